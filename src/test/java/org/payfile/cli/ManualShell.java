package org.payfile.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs a console block in Bash. Its {@code bin/payfile} hands each call to this JVM, since starting
 * one for each would take minutes.
 */
final class ManualShell {
  /** Takes in all its input before it calls, so the commands of a pipeline call in turn. */
  private static final String LAUNCHER =
      """
      #!/usr/bin/env bash
      if [ -n "${PAYFILE_PATH:-}" ]; then
        exec java -XX:TieredStopAtLevel=1 -cp "$TEST_CLASSES:$PAYFILE_PATH" org.payfile.cli.Main "$@"
      fi
      call=$CALLS/$$
      printf '%s\\0' "$@" >"$call.args"
      cat >"$call.in"
      mkfifo "$call.status"
      status=$(<"$call.status")
      cat "$call.out"
      cat "$call.err" >&2
      exit "$status"
      """;

  private final Path calls;

  ManualShell(Path scratch) throws IOException {
    calls = Files.createDirectories(scratch.resolve("calls"));
  }

  /** Puts {@code bin/payfile} in the working folder. */
  void install() throws IOException {
    Path launcher = Files.createDirectories(Path.of("bin")).resolve("payfile");
    Files.writeString(launcher, LAUNCHER).toFile().setExecutable(true);
  }

  /** Returns the block as it turns out: each command, and then what it prints. */
  String replay(String block) throws IOException, InterruptedException {
    StringBuilder script = new StringBuilder();
    for (String command : commands(block)) {
      // The echo keeps the exit status, so that a page can show it.
      script.append("last=$?; printf '$ %s\\n' '").append(command.replace("'", "'\\''"));
      script.append("'; (exit $last)\n").append(command).append('\n');
    }
    Path output = calls.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder("bash", Files.writeString(calls.resolve("script"), script).toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    Map<String, String> environment = builder.environment();
    environment.remove("PAYFILE_PATH");
    environment.put("CALLS", calls.toString());
    environment.put("TEST_CLASSES", System.getProperty("java.class.path"));
    environment.merge(
        "PATH",
        Path.of(System.getProperty("java.home"), "bin").toString(),
        (path, jdk) -> jdk + File.pathSeparator + path);
    Process bash = builder.start();
    bash.getOutputStream().close();
    while (!bash.waitFor(2, TimeUnit.MILLISECONDS)) {
      try (Stream<Path> files = Files.list(calls)) {
        for (Path status : files.filter(file -> file.toString().endsWith(".status")).toList()) {
          answer(status);
        }
      }
    }
    return Files.readString(output).replace("\r\n", "\n");
  }

  private static List<String> commands(String block) {
    List<String> commands = new ArrayList<>();
    String open = "";
    for (String line : block.lines().toList()) {
      if (open.isEmpty() && !line.startsWith("$ ")) {
        continue;
      }
      open = open.isEmpty() ? line.substring(2) : open + "\n" + line;
      if (open.contains("<<'END'") ? line.equals("END") : !line.matches(".*(\\\\|&&|\\|)")) {
        commands.add(open);
        open = "";
      }
    }
    return commands;
  }

  private static void answer(Path status) throws IOException {
    String call = status.toString().replaceFirst("status$", "");
    String[] args = Files.readString(Path.of(call + "args")).split("\0");
    int result;
    try (InputStream in = Files.newInputStream(Path.of(call + "in"));
        OutputStream out = Files.newOutputStream(Path.of(call + "out"));
        OutputStream err = Files.newOutputStream(Path.of(call + "err"))) {
      result = Main.run(new Streams(in, out, err, false), args);
    }
    Files.writeString(status, String.valueOf(result));
    Files.delete(status);
  }
}
