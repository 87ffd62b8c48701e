package org.payfile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.payfile.cli.CommandLineTest.run;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Limits;

class ReportTest {
  static final String NEST = "--layout=nest/contributions";

  /** Returns a schedule with one member for each pair of NI number and earnings. */
  static String schedule(List<String> members) {
    return "H,EMP000000042,CS,2026-11-30,Main,,Monthly,,,,\r\n"
        + members.stream()
            .map(member -> "D,," + member.replaceFirst(" ", ",,") + ",,3.00,4.00,,,,,,,,,,,,,\r\n")
            .collect(Collectors.joining())
        + "T,"
        + members.size()
        + ",4\r\n";
  }

  private static String report(String format, String... members) {
    return run(schedule(List.of(members)), "validate", NEST, "--format", format, "-").out();
  }

  private static List<List<String>> cells(String csv) {
    return CsvReader.builder().ofCsvRecord(csv.substring(1)).stream()
        .map(CsvRecord::getFields)
        .toList();
  }

  @Test
  void csvHasARowForEachProblem() {
    List<List<String>> rows = cells(report("csv", "AC123456C 1.00", "AB123456C 1.005"));
    assertThat(rows.get(0))
        .containsExactly(
            "file",
            "line",
            "column",
            "severity",
            "rule",
            "record",
            "field",
            "label",
            "value",
            "message",
            "repairable");
    assertThat(rows.subList(1, rows.size()))
        .map(row -> row.subList(1, 9))
        .containsExactly(
            List.of(
                "2", "3", "error", "uk.nino-prefix", "detail", "nino", "NI number", "*********"),
            List.of(
                "3",
                "5",
                "error",
                "field.scale",
                "detail",
                "pensionableEarnings",
                "Pensionable earnings",
                "1.005"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=A1", "+A1", "-A1", "@A1", " =A1", "x;=A1"})
  void csvHoldsNoFormula(String value) {
    List<String> row = cells(report("csv", "AB123456C " + value)).get(1);
    assertThat(row.get(8).replace("'", "")).isEqualTo(value);
    assertThat(row)
        .flatMap(cell -> List.of(cell.split(";")))
        .noneMatch(cell -> cell.toString().matches("[ \"]*[-=+@].*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "html"})
  void sensitiveValuesAreShownOnlyOnRequest(String format) {
    assertThat(report(format, "AC123456C 1.00"))
        .contains("uk.nino-prefix")
        .doesNotContain("123456");
    assertThat(
            run(
                    schedule(List.of("AC123456C 1.00")),
                    "validate",
                    NEST,
                    "--unmasked",
                    "--format",
                    format,
                    "-")
                .out())
        .contains("AC123456C");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "html"})
  void noEscapeGetsThrough(String format) {
    String hostile = "\033[2J\u009b1m\u202e\007";
    CommandLineTest.Run run =
        run(
            schedule(List.of("AB123456C " + hostile)),
            "validate",
            NEST,
            "--unmasked",
            "--format",
            format,
            "-",
            "gone\033[2J");
    assertThat(run.out() + run.err())
        .contains("[2J")
        .doesNotContain("\033", "\u009b", "\u202e", "\007", "\\u001B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "html"})
  void whatIsNotListedIsCounted(String format) {
    assertThat(
            run(
                    "x,y,z\n".repeat(5),
                    "validate",
                    NEST,
                    "--limit",
                    "problems=2",
                    "--format",
                    format,
                    "-")
                .out())
        .containsPattern("3 (more )?not listed");
  }

  @Test
  void htmlGivesTheVerdictAndThenGroupsWithTheLargestFirst() {
    String[] members =
        IntStream.rangeClosed(0, 3000)
            .mapToObj(i -> i == 0 ? "AC123456C 1.00" : "AB" + (100_000 + i) + "C 1.005")
            .toArray(String[]::new);
    assertThat(report("html", members))
        .containsPattern(
            "(?s)<h1>Not valid.*?3001 errors.*?3000 errors</span> Pensionable earnings"
                + ".*?<mark>1.005</mark>.*?2997 more like this.*?1 error</span> NI number")
        .doesNotContain("class=\"ruler\"", "http:", "https:");
    assertThat(report("html", "AB123456C 1.00")).contains("<h1>Valid").doesNotContain("<article");
  }

  @Test
  void htmlShowsMarkupAsText() {
    assertThat(report("html", "AB123456C <img/src=x>&amp;"))
        .contains("<mark>&lt;img/src=x&gt;&amp;amp;</mark>")
        .doesNotContain("<img");
  }

  @Test
  void htmlPutsARulerOverFixedWidth(@TempDir Path folder) throws IOException {
    Path layout =
        Files.writeString(
            folder.resolve("t.yaml"),
            "id: t\n"
                + "syntax: {kind: fixed}\n"
                + "records: [{name: row, fields: [{name: a, width: 119}, {name: b, width: 3, type:"
                + " integer}]}]");
    String page =
        run("a".repeat(119) + "x23\r\n", "validate", "--layout", layout, "--format", "html", "-")
            .out();
    // The 0 of 120 stands over the 120th character.
    assertThat(page)
        .contains(
            ">   +....+..100....+..110....+..120..\n</span>..."
                + "a".repeat(30)
                + "<mark>x23</mark>");
  }

  @Test
  void htmlNamesAFileThatWasNotChecked() {
    CommandLineTest.Run run = run("", "validate", NEST, "--format", "html", "gone.csv");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).containsSubsequence("Not checked: gone.csv", "no such file", "</html>");
  }

  @Test
  void limitsCanBeSetByName() {
    assertThat(
            run(schedule(List.of("AB123456C 1.00")), "validate", NEST, "--limit", "cells=20", "-")
                .out())
        .contains("more than 20 cells");
    assertThat(run("", "validate", NEST, "--limit", "cels=20", "-").err())
        .contains("no limit cels", "cells");
    Limits large = Limits.defaults().with("cells", 1L << 40).with("unpackedSize", 1L << 40);
    assertThat(large.cells()).isEqualTo(Integer.MAX_VALUE);
    assertThat(large.unpackedSize()).isEqualTo(1L << 40);
  }

  @Test
  void everyCommandHasAnExampleAndCompletes(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> commands =
        run("", "--help")
            .out()
            .lines()
            .dropWhile(line -> !line.equals("Commands:"))
            .filter(line -> line.matches("  [a-z].*"))
            .map(line -> line.strip().split(" ")[0])
            .toList();
    assertThat(commands)
        .contains("validate", "completion")
        .allSatisfy(
            name ->
                assertThat(run("", name, "--help").out())
                    .containsPattern("Example: .*payfile " + name));
    assumeTrue(Files.exists(Path.of("/bin/bash")), "Needs Bash");
    Path script =
        Files.writeString(
            folder.resolve("c.sh"),
            run("", "completion").out()
                + "\n"
                + "try() { COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); COMP_LINE=\"$*\";"
                + " _complete_payfile; echo \"${COMPREPLY[@]}\"; }\n"
                + "try payfile val; try payfile validate --unm; try payfile validate --layout"
                + " papdis/x; try payfile describe aba\n");
    Process bash =
        new ProcessBuilder("/bin/bash", script.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines().map(String::strip))
        .containsExactly("validate", "--unmasked", "papdis/xml", "aba/direct-entry");
  }
}
