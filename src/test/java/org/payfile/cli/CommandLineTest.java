package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layouts;
import org.payfile.support.Fixtures;

class CommandLineTest {
  private static final String GOOD =
      "H,EMP000000042,CS,2026-11-30,Main,,Monthly,,,,\r\n"
          + "D,,AB123456C,,100.00,,3.00,4.00,,,,,,,,,,,,,\r\n"
          + "T,1,4\r\n";
  private static final String BAD = GOOD.replace("AB123456C", "AC123456C");
  private static final String HEADER =
      "{\"record\":\"header\",\"fields\":{\"employerReference\":\"EMP000000042\",\"processType\":\"CS\",\"earningsPeriodEndDate\":\"2026-11-30\",\"paymentSource\":\"Main\",\"frequency\":\"Monthly\"}}\n";
  private static final String DETAIL =
      "{\"record\":\"detail\",\"fields\":{\"nino\":\"AB123456C\",\"pensionableEarnings\":\"100.00\",\"employerContribution\":\"3.00\",\"memberContribution\":\"4.00\"}}\n";
  private static final String NEST = "--layout=nest/contributions";

  @TempDir Path folder;

  record Run(int status, String out, String err) {}

  static Run run(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Streams(Fixtures.stream(input), out, err, false),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8).replace("\r\n", "\n"));
  }

  @Test
  void sampleWritesTheEdgesInOneFileOrInAsManyAsTheyNeed() throws IOException {
    Run one = run("", "sample", "dwp/cpf-request", "--edges");
    assertThat(one.err()).contains("one file cannot hold every edge");
    assertThat(run(one.out(), "validate", "--layout=dwp/cpf-request", "-").status()).isZero();

    Run all = run("", "sample", "dwp/cpf-request", "--edges", "-o", folder.resolve("e{n}.txt"));
    assertThat(all.err()).isEqualTo("payfile: wrote " + folder.toFile().list().length + " files\n");
    assertThat(Files.readString(folder.resolve("e1.txt"))).isEqualTo(one.out());
    assertThat(run("", "validate", "--layout=dwp/cpf-request", folder.resolve("e2.txt")).status())
        .isZero();

    assertThat(run("", "sample", "nest/contributions", "--edges", "--records=9").out())
        .hasLineCount(11);
  }

  @Test
  void validateAsText() {
    assertThat(run(GOOD, "validate", NEST, "-"))
        .isEqualTo(
            new Run(0, "-: valid as nest/contributions: 3 records, 0 errors, 0 warnings\n", ""));
    assertThat(run(BAD, "validate", NEST, "-"))
        .isEqualTo(
            new Run(
                1,
                """
                -:2:3: error: NI number starts with AC, a prefix that NEST does not accept; check it against a payslip or P45 [uk.nino-prefix]
                    D,,*********,,100.00,,3.00,4.00,,,,,,,,,,,,,
                       ^^^^^^^^^
                -: not valid as nest/contributions: 3 records, 1 error, 0 warnings
                """,
                ""));
  }

  @Test
  void validateAsJsonGoesOnPastAMissingFile() throws IOException {
    String bad = Files.writeString(folder.resolve("bad.csv"), BAD).toString();
    Run run = run(GOOD, "validate", NEST, "--format", "json", bad, folder.resolve("gone.csv"), "-");
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).endsWith("gone.csv: no such file\n");
    assertThat(run.out.replace('"', '\'').lines())
        .containsExactly(
            "{'file':'"
                + bad.replace("\\", "\\\\")
                + "','layout':'nest/contributions','valid':false,'records':3,'problems':[{'severity':'error','rule':'uk.nino-prefix','line':2,'column':3,'record':'detail','field':'nino','message':'NI"
                + " number starts with AC, a prefix that NEST does not accept; check it against a"
                + " payslip or P45','repairable':false}]}",
            "{'file':'-','layout':'nest/contributions','valid':true,'records':3,'problems':[]}");
  }

  @Test
  void readFailsOnlyForWhatCannotBeRepaired() {
    String trailer = "{\"record\":\"trailer\",\"fields\":{\"recordCount\":1,\"version\":4}}\n";
    assertThat(run(GOOD, "read", NEST, "-")).isEqualTo(new Run(0, HEADER + DETAIL + trailer, ""));
    Run repaired = run(GOOD.replace(',', ';'), "read", NEST, "-");
    assertThat(List.of(repaired.status, repaired.out))
        .containsExactly(0, HEADER + DETAIL + trailer);
    assertThat(repaired.err).contains("file.separator");
    Run bad = run(BAD, "read", NEST, "-");
    assertThat(List.of(bad.status, bad.out)).containsExactly(1, HEADER + trailer);
    assertThat(bad.err).contains("-:2:3: error", "printed 2 of 3 records");
  }

  @Test
  void optionsReachTheLayout() {
    String ambiguous = GOOD.replace("2026-11-30", "03/04/2026");
    assertThat(run(ambiguous, "read", NEST, "-").status).isEqualTo(1);
    assertThat(run(ambiguous, "read", NEST, "--dates", "day-first", "-").out)
        .contains("2026-04-03");
    String exception = GOOD.replace("CS,2026-11-30,Main,,Monthly,,", "ES,,Main,,,6,2030-01-02");
    assertThat(run(exception, "validate", NEST, "--today", "2030-01-02", "-").status).isZero();
    assertThat(run(exception, "validate", NEST, "--today", "2030-01-01", "-").status).isEqualTo(1);
    assertThat(run(HEADER + DETAIL, "write", NEST, "--param", "lineEnding=LF", "-o", "-", "-").out)
        .isEqualTo(GOOD.replace("\r", ""));
    assertThat(run("x,y,z\n".repeat(5), "validate", NEST, "--max-problems", "2", "-").out)
        .contains("3 not listed");
  }

  @Test
  void writeAddsTheTrailer() throws IOException {
    Path file = folder.resolve("out.csv");
    assertThat(run(HEADER + DETAIL.replace("\"3.00\"", "3"), "write", NEST, "-o", file, "-"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Files.readString(file)).isEqualTo(GOOD);
  }

  @Test
  void aFailedWritePointsIntoTheInputAndKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    Run run =
        run(
            HEADER
                + "\n"
                + DETAIL.replace("AB", "AC")
                + DETAIL.replace("nino", "nin")
                + "{\"record\":AB123456C}",
            "write",
            NEST,
            "-o",
            file,
            "-");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err.lines()).hasSize(4);
    assertThat(run.err)
        .contains(
            "-:3:30: error: NI number starts with AC",
            "-:4:1: error: detail has no field nin; did you mean nino?",
            "-:5:",
            "was not written")
        .doesNotContain("123456");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
    assertThat(file).hasContent("old");
  }

  @Test
  void layoutsDescribeAndSample() {
    assertThat(run("", "layouts").out.lines().map(line -> line.split(" ")[0]))
        .containsExactlyElementsOf(Layouts.ids());
    assertThat(run("", "describe", "dwp/cpf-reply").out)
        .contains(
            "Record detail",
            "06 = Date of death held",
            "cpf.reply.order (error; detail: sequence)",
            "Assumptions",
            "lineEnding");
    Run sample = run("", "sample", "papdis/csv", "--records", "7", "--seed", "3");
    assertThat(run(sample.out, "validate", "--layout", "papdis/csv", "-").out)
        .endsWith("7 records, 0 errors, 0 warnings\n");
    assertThat(run("", "--version").out).startsWith("payfile ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          valdate                                                   | validate
          validate --layout nest/enrolments -                       | did you mean nest/enrolment?
          validate --layout missing.yaml -                          | missing.yaml: no such file
          validate --layout papdis/csv --today 2026-02-30 -         | --today must be a real date
          validate --layout papdis/csv --param rate=1 -             | no parameter rate
          validate --layout papdis/csv --format xml -               | --format
          read --layout papdis/csv .                                | this is a folder
          sample papdis/csv --records 0                             | at least 1 record
          sample papdis/csv -o no/such/folder.csv                   | its folder does not exist
          """)
  void wrongUsageGivesStatusTwoAndNoStackTrace(String command, String words) {
    Run run = run("", (Object[]) command.split(" "));
    assertThat(List.of(run.status, run.out)).containsExactly(2, "");
    assertThat(run.err).startsWith("payfile: ").contains(words).doesNotContain("Exception");
  }

  @Test
  void helpIsACommandToo() {
    assertThat(run("", "help", "repair")).isEqualTo(run("", "repair", "--help"));
    assertThat(run("", "help").out).contains("validate", "completion");
  }

  @Test
  void aPartOfAnIdListsTheLayoutsThatHaveIt() {
    assertThat(run("", "describe", "papdis").err)
        .isEqualTo("payfile: papdis: no such layout; expected papdis/csv or papdis/xml\n");
  }

  @Test
  void describeShowsWhatRepeatsAsAGroup() {
    assertThat(run("", "describe", "nacha/ach").out)
        .contains(
            "batch (0 to 999999): batchHeader, entry, batchControl",
            "Record batchHeader (once in each batch)",
            "Record header (once)");
    assertThat(run("", "describe", "hmrc/p46-edifact").out)
        .contains("message (1 to 999999 in each interchange)");
  }

  @Test
  void aTableIsWrittenOverOnlyIfNoColumnIsLost() throws IOException {
    String layout =
        Files.writeString(
                folder.resolve("t.yaml"),
                "id: t\n"
                    + "syntax: {kind: csv}\n"
                    + "records:\n"
                    + "  - {name: row, occurs: 1..*, fields: [{name: a}, {name: b}]}")
            .toString();
    Path table = Files.writeString(folder.resolve("t.csv"), "b,a,team\n1,2,Sales\n");
    Run refused = run("", "write", "--layout", layout, "-o", table, table);
    assertThat(refused.status).isEqualTo(2);
    assertThat(refused.err).contains("is the table itself");
    assertThat(table).hasContent("b,a,team\n1,2,Sales\n");
    Files.writeString(table, "b,a\n1,2\n");
    assertThat(run("", "write", "--layout", layout, "-o", table, table).status).isZero();
    assertThat(table).hasContent("2,1");
  }

  @Test
  void aLineOfTheWrongLengthIsShownFromItsStart() {
    String file =
        run("", "sample", "dwp/cpf-request", "--records", "1").out.replaceFirst("(\n.{20}).", "$1");
    assertThat(run(file, "validate", "--layout", "dwp/cpf-request", "-").out)
        .containsPattern("\\[record.length]\n    \\*{9}[A-Z]{2}");
  }
}
