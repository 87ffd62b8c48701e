package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the command line in a JVM of its own, to show that memory does not grow with the file. */
class SmallHeapTest {
  private static ProcessBuilder payfile(String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  @ParameterizedTest
  @CsvSource({"dwp/cpf-request, 1000000, 1000002", "hmrc/p46-edifact, 999999, 1000005"})
  void writesAndValidatesInSixtyFourMegabytes(String layout, String details, long records)
      throws IOException, InterruptedException {
    List<Process> pipeline =
        ProcessBuilder.startPipeline(
            List.of(
                payfile("sample", layout, "--records", details),
                payfile("validate", "--layout", layout, "-")));
    assertThat(new String(pipeline.get(1).getInputStream().readAllBytes(), UTF_8))
        .endsWith("-: valid as " + layout + ": " + records + " records, 0 errors, 0 warnings\n");
    assertThat(List.of(pipeline.get(0).waitFor(), pipeline.get(1).waitFor())).containsOnly(0);
  }
}
