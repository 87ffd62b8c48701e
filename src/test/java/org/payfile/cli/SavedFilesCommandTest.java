package org.payfile.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.cli.CommandLineTest.run;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.zip;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.cli.CommandLineTest.Run;

/** The commands on workbooks, zips, tables and files whose layout is not named. */
class SavedFilesCommandTest {
  private static final String TODAY = "--today=2026-12-18";
  private static final String SCHEDULE = file("nest/schedule.csv");
  private static final String PEOPLES = file("peoples-pension/monthly.csv");

  @TempDir Path folder;

  @Test
  void standardInputIsDetectedAndThenRead() {
    assertThat(run(SCHEDULE, "detect", "-")).isEqualTo(new Run(0, "nest/contributions\n", ""));
    assertThat(run(SCHEDULE, "validate", TODAY, "-").out())
        .startsWith("-: valid as nest/contributions: 4 records");
    assertThat(run(SCHEDULE, "read", TODAY, "-").out()).hasLineCount(4);
    assertThat(run(SCHEDULE.replace(',', ';'), "repair", TODAY, "-o", "-", "-").out())
        .startsWith("H,EMP");
    Run none = run("a,b,c\n", "validate", "-");
    assertThat(none.status()).isEqualTo(2);
    assertThat(none.err()).contains("No layout fits", "--layout");
  }

  @Test
  void writeFromATable() {
    String table =
        "nino,Pensionable earnings,employerContribution,memberContribution\nAB120456C,100,3,4\n";
    Object[] args = {
      "write",
      "--layout=nest/contributions",
      TODAY,
      "--set=header.employerReference=EMP000123456",
      "--set=header.processType=CS",
      "--set=header.earningsPeriodEndDate=30/11/2026",
      "--set=header.paymentSource=Main",
      "--set=header.frequency=Monthly",
      "-o",
      "-",
      "-"
    };
    assertThat(run(table, args).out())
        .startsWith("H,EMP000123456,CS,2026-11-30,Main,")
        .contains(",100.00,,3.00,4.00,")
        .endsWith("T,1,4\r\n");
    Run bad = run(table.replace(",3,", ",x,"), args);
    assertThat(bad.status()).isEqualTo(1);
    assertThat(bad.err()).startsWith("-:2:3: error");
  }

  @Test
  void repairReplacesCharactersOnlyOnRequest() {
    String saved = file("papdis/monthly.csv").replace("Ngozi", "Zoë");
    Path out = folder.resolve("out.csv");
    assertThat(run(saved, "repair", TODAY, "-o", out, "-").err()).contains("--replace-characters");
    assertThat(out).doesNotExist();
    assertThat(run(saved, "repair", TODAY, "--replace-characters", "-o", out, "-").err())
        .contains("-:2:12:", "Zoe");
    assertThat(out).content().contains(",Zoe,");
  }

  @Test
  void theOutputsNameAsksForAWorkbook() throws IOException {
    Path out = folder.resolve("out.xlsx");
    assertThat(run(PEOPLES, "repair", TODAY, "-o", out, "-").status()).isZero();
    assertThat(Files.readString(out, ISO_8859_1)).startsWith("PK");
    assertThat(run("", "read", TODAY, out)).isEqualTo(run(PEOPLES, "read", TODAY, "-"));
    assertThat(run(SCHEDULE, "repair", TODAY, "-o", out, "-").err())
        .contains("cannot be written as .xlsx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx", "zip", "damaged zip"})
  void aStreamLeavesNoTemporaryFileAndNoNoise(String kind)
      throws IOException, InterruptedException {
    byte[] input = kind.startsWith("xls") ? book(kind, PEOPLES) : zip("a.csv", PEOPLES);
    boolean sound = !kind.startsWith("damaged");
    Run run = inOwnJvm(sound ? input : Arrays.copyOf(input, 100), "");
    assertThat(run.status()).isEqualTo(kind.startsWith("xls") ? 0 : 1);
    assertThat(run.out()).contains(sound ? "4 records" : "damaged");
    assertThat(run.err()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void withoutPoiTheDependencyIsNamed(String kind) throws IOException, InterruptedException {
    Run run = inOwnJvm(book(kind, PEOPLES), "poi-.*");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("org.apache.poi:poi").hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  private Run inOwnJvm(byte[] input, String jarsLeftOut) throws IOException, InterruptedException {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(jar -> !new File(jar).getName().matches(jarsLeftOut))
            .collect(Collectors.joining(File.pathSeparator));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                path,
                Main.class.getName(),
                "validate",
                "--layout=peoples-pension/full-file",
                TODAY,
                "-")
            .start();
    try (OutputStream in = java.getOutputStream()) {
      in.write(input);
    }
    String out = new String(java.getInputStream().readAllBytes(), UTF_8);
    String err = new String(java.getErrorStream().readAllBytes(), UTF_8);
    return new Run(java.waitFor(), out, err);
  }
}
