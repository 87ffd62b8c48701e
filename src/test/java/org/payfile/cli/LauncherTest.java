package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs a copy of {@code bin/payfile} with stand-ins for Maven and Java, where links cannot be made.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path root;

  @BeforeEach
  void install() throws IOException {
    for (String folder : List.of("bin", "src/main", "src/generated", "src/build", "target")) {
      Files.createDirectories(root.resolve(folder));
    }
    Files.copy(Path.of("bin/payfile"), root.resolve("bin/payfile"));
    Files.createFile(root.resolve("pom.xml"));
    tool("ln", "exit 1");
    tool("java", "echo started");
    tool("mvn", "echo build >> builds; sleep 0.5; touch target/cli/payfile-0-cli.jar");
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.writeString(root.resolve("bin/" + name), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Process launch(String... args) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("bash", root.resolve("bin/payfile").toString());
    builder.directory(root.toFile()).command().addAll(List.of(args));
    builder.environment().put("XDG_CACHE_HOME", root.resolve("cache").toString());
    builder.environment().put("JAVA_HOME", root.toString());
    builder
        .environment()
        .merge("PATH", root.resolve("bin").toString(), (old, own) -> own + ":" + old);
    return builder.start();
  }

  private void assertOneBuild(Process... runs) throws IOException, InterruptedException {
    for (Process run : runs) {
      assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).isEqualTo("started\n");
      assertThat(run.waitFor()).isZero();
    }
    assertThat(root.resolve("builds")).hasContent("build");
    assertThat(root.resolve("target/cli.lock")).doesNotExist();
  }

  /** Returns the arguments that Java gets from a launcher that has been unpacked from the zip. */
  private String unpacked(String... args) throws IOException {
    Files.deleteIfExists(root.resolve("pom.xml"));
    Files.writeString(Files.createDirectories(root.resolve("lib")).resolve("payfile-cli.jar"), "");
    return new String(launch(args).getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void theZipNeedsNoMavenAndTriesOnceToMakeAnArchive() throws IOException {
    tool("java", "echo \"$*\" | tee -a calls");
    assertThat(unpacked("layouts")).contains("lib/payfile-cli.jar").doesNotContain("SharedArchive");
    unpacked("layouts");
    assertThat(Files.readString(root.resolve("calls"))).containsOnlyOnce("-Xshare:dump");
    assertThat(root.resolve("builds")).doesNotExist();
  }

  @Test
  void onlyShortRunsGoWithoutTheOptimisingCompiler() throws IOException {
    tool("java", "echo \"$*\"");
    Files.write(root.resolve("half"), new byte[600_000]);
    String quick = "TieredStopAtLevel";
    assertThat(unpacked("validate", "--layout", "acme/bonus", "half")).contains(quick);
    assertThat(unpacked("validate", "half", "half")).doesNotContain(quick).endsWith("half half\n");
    assertThat(unpacked("read", "--layout", "half", "-")).doesNotContain(quick);
    assertThat(unpacked("sample", "half")).doesNotContain(quick);
  }

  @Test
  void runsAtOnceShareOneBuild() throws IOException, InterruptedException {
    assertOneBuild(launch(), launch(), launch());
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws IOException, InterruptedException {
    Process gone = new ProcessBuilder("true").start();
    gone.waitFor();
    Files.writeString(root.resolve("target/cli.lock"), gone.pid() + "\n");
    assertOneBuild(launch());
  }
}
