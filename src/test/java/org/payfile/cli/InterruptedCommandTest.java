package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line in a JVM of its own, and takes its disk, its reader or its life. */
class InterruptedCommandTest {
  @TempDir Path folder;

  private static ProcessBuilder endless(Object output) {
    return SmallHeapTest.payfile(
            "sample", "dwp/cpf-request", "--records", "9000000", "-o", output.toString())
        .redirectError(ProcessBuilder.Redirect.PIPE);
  }

  private static String errors(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void aClosedPipeEndsItQuietly() throws IOException, InterruptedException {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "Needs POSIX pipes");
    Process process = endless("-").start();
    assertThat(process.getInputStream().readNBytes(100)).hasSize(100);
    process.getInputStream().close();
    assertThat(errors(process)).isEmpty();
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void aFullDiskLeavesTheOldFile() throws IOException, InterruptedException {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "Needs ulimit");
    Path file = Files.writeString(folder.resolve("pay.txt"), "old");
    ProcessBuilder command = endless(file);
    // Past this size, a write fails as it does on a full disk.
    command.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 500 && exec \"$@\"", "sh"));
    Process process = command.start();
    assertThat(errors(process)).startsWith("payfile: ").doesNotContain("internal error");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("pay.txt");
  }

  @Test
  void aKilledWriterLeavesTheOldFile() throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("pay.txt"), "old");
    Process process = endless(file).start();
    while (process.isAlive()
        && Stream.of(folder.toFile().listFiles()).noneMatch(each -> each.length() > 1000)) {
      Thread.sleep(20);
    }
    assertThat(process.destroyForcibly().waitFor()).isNotZero();
    assertThat(folder.toFile().list()).hasSize(2);
    assertThat(file).hasContent("old");
  }
}
