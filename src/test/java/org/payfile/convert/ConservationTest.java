package org.payfile.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Report;
import org.payfile.support.Fixtures;

/** What a file holds is carried over or named, and a file that is replaced loses nothing. */
class ConservationTest {
  private static final Layout BATCHES =
      layout(
          """
          syntax: {kind: csv}
          records:
            - group: batch
              occurs: 1..*
              records:
                - name: head
                  fields: [{is: H, identifies: true}, {name: kind}]
                  rules: [{id: other, severity: warning, skip: true, require: kind == 'PAY', message: Not covered}]
                - {name: pay, occurs: 1..*, fields: [{is: P, identifies: true}, {name: amount, type: integer}]}
                - {name: control, fields: [{is: C, identifies: true}, {name: total, type: integer, computed: "sum(pay, amount)"}]}
            - {name: end, fields: [{is: E, identifies: true}, {name: total, type: integer, computed: "sum(control, total)"}]}
          """);
  private static final String MIXED = "H,PAY\nP,1\nC,1\nH,TAX\nP,x,y\nC,5\nE,6\n";

  @TempDir Path folder;

  private static Layout of(String syntax, String record) {
    return layout(
        "syntax: {lineEndings: [LF], "
            + syntax
            + "}\nrecords: [{name: row, occurs: 1..*, "
            + record
            + "}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          kind: fixed | fields: [{name: a, width: 2}, {filler: any, width: 6}]          | A STATE ~B       ~
          kind: fixed | fields: [{name: a, width: 2}, {filler: blank, width: 3}]        | A X Y~
          kind: fixed | maxLength: 9, fields: [{name: a, width: 2}]                     | A  more~
          kind: fixed | fields: [{name: a, width: 6, type: date, format: yyMMdd, lenient: true}, {name: b, width: 1}] | 260631B~
          kind: csv   | fields: [{name: a}, {filler: any}, {is: V1, severity: warning}] | A,"x,y",V2~
          kind: csv   | fields: [{name: a, type: integer, lenient: true}]               | lots~
          kind: csv, extraCells: allowed | fields: [{name: a}]                          | A,,"x,y"~B~
          kind: csv, comments: ['#']     | fields: [{name: a}, {name: b}]               | `# first, of all~A,B~#~# "and"~C,D~# last~`
          kind: csv   | fields: [{name: a}, {name: b}], lines: [{cells: [{is: A, identifies: true}, {field: a}]}, {mayBeEmpty: true, cells: [{is: B, identifies: true}, {field: b}, {filler: any}]}] | A,1~B,,note~
          """)
  void repairKeepsWhatItDoesNotRead(String syntax, String record, String lines) throws IOException {
    String clean = lines.replace('~', '\n');
    Path file = Files.writeString(folder.resolve("file"), clean.replace("\n", "\r\n"));
    of(syntax, record).repair(file, file);
    assertThat(Files.readString(file)).isEqualTo(clean);
  }

  @Test
  void aFileWithAColumnThatIsNotReadIsNotReplaced() throws IOException {
    Layout headed =
        layout(
            "syntax: {kind: csv}\n"
                + "records: [{headings: row}, {name: row, occurs: 1..*, fields: [{name: a}, {name:"
                + " b}]}]");
    Path file = Files.writeString(folder.resolve("file"), "a,b,note\n1,2,keep\n");
    assertThatThrownBy(() -> headed.repair(file, file)).hasMessageContaining("convert.overwrite");
    assertThatThrownBy(
            () -> {
              try (RecordWriter writer = headed.writer().open(file)) {
                writer.writeTable(file, Map.of());
                writer.commit();
              }
            })
        .hasMessageContaining("convert.overwrite");
    assertThat(file).content().contains("keep");
    assertThat(headed.repair(file, folder.resolve("other")).problems())
        .map(Problem::rule)
        .containsExactly("headings.extra");
    assertThat(headed.validate(file).complete()).isFalse();
    Files.writeString(file, "a,b,\n1,2,12.50\n");
    assertThatThrownBy(() -> headed.repair(file, folder.resolve("other")))
        .hasMessageContaining("convert.skipped");
  }

  @Test
  void aSkippedGroupLeavesTheCheckIncompleteAndFailsAReader() {
    assertThat(report(BATCHES, MIXED.getBytes(UTF_8)))
        .matches(Report::valid)
        .matches(each -> !each.complete());
    assertThat(report(BATCHES, "H,PAY\nP,1\nC,1\nE,1\n".getBytes(UTF_8)).complete()).isTrue();
    assertThatThrownBy(() -> BATCHES.reader().readAll(stream(MIXED)))
        .hasMessageContaining("read.skipped");
  }

  @Test
  void totalsAreCheckedAcrossASkippedGroup() {
    assertThat(problems(BATCHES, MIXED.replace("E,6", "E,7")))
        .containsExactly("4:2 other warning", "7:2 field.computed");
    assertThat(problems(BATCHES, MIXED.replace("C,5", "C,x")))
        .containsExactly("4:2 other warning", "6:2 field.number");
    assertThat(problems(BATCHES, MIXED.replace("C,5\n", "")))
        .containsExactly("4:2 other warning", "6:1 record.missing");
  }

  @Test
  void falseDoesNotGiveWayToADefault() {
    String flag = "{name: id}, {name: f, type: boolean, codes: [Y], default: 'true'";
    GenericRecord no = Fixtures.generic("row", "id", "1", "f", false);
    assertThat(Fixtures.written(Fixtures.csv(flag + "}"), no)).isEqualTo("1,\r\n");
    assertThat(Fixtures.refusals(Fixtures.csv(flag + ", readDefault: true}"), no))
        .containsExactly("1:2 field.range");
  }

  @Test
  void aValueThatWouldReadAsAbsentAfterItsPrefixIsRefused() {
    assertThat(
            Fixtures.refusals(
                Fixtures.csv("{name: a, absent: '**', prefix: £}"),
                Fixtures.generic("row", "a", "**")))
        .containsExactly("1:1 field.range");
  }

  @Test
  void aReaderNamesTheCellsThatItLeavesOut() {
    List<String> heard = new ArrayList<>();
    of("kind: csv, extraCells: allowed", "fields: [{name: a}]")
        .reader()
        .onProblem(problem -> heard.add(Fixtures.brief(problem)))
        .open(stream("A,\nB,x\nC,y\n"))
        .stream()
        .forEach(record -> {});
    assertThat(heard).containsExactly("2:1 read.dropped warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,Too low, expected "60", at least,, | Too low, expected "60", at least
          1,"Too low, by far",added            | Too low, by far
          1,Too low                            | Too low
          """)
  void theLastFieldCanTakeTheRestOfItsLine(String line, String message) {
    Layout log =
        of(
            "kind: csv, extraCells: allowed, innerQuotes: bare",
            "fields: [{name: id}, {name: message, restOfLine: true}]");
    assertThat(Fixtures.shown(log, line)).isEqualTo("row{id=1, message=" + message + "}");
  }
}
