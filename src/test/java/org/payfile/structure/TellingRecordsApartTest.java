package org.payfile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;

/** Which record a line is, which layouts leave that in doubt, and what is said to be expected. */
class TellingRecordsApartTest {
  private static Layout rowsThenEnd(String cells) {
    return layout(
        "syntax: {kind: fixed}\ncharsets: {digits: 0-9, capitals: A-Z}\nrecords:\n"
            + "  - {name: row, occurs: 1..*, fields: ["
            + cells
            + "]}\n"
            + "  - {name: end, fields: [{is: ZY, identifies: true}]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{name: a, width: 2, pattern: 'A.'}|{name: a, width: 2, pattern: 'Z.'}",
        "{is: AB}, {name: a, width: 1}|{is: [AB, ZY]}, {name: a, width: 1}",
        "{filler: blank, width: 2}, {name: a, width: 1}|{filler: any, width: 2}, {name: a, width:"
            + " 1}",
        "{is: ZXW}, {name: a, width: 1}|{is: ZYW}, {name: a, width: 1}",
        "{filler: blank, width: 3}, {name: a, width: 1}|{filler: any, width: 3}, {name: a, width:"
            + " 1}",
        "{name: a, width: 3, charset: digits}|{name: a, width: 3, charset: capitals}",
        "{name: a, width: 3, codes: [ABC]}|{name: a, width: 3, codes: [ZYX]}",
        "{name: a, width: 3, type: integer}|{name: a, width: 3, type: integer, absent: ZYX}"
      })
  void aRowMayNotBeAbleToHoldTheTextOfTheEnd(String apart, String inDoubt) {
    assertThat(rowsThenEnd(apart).records()).hasSize(2);
    assertThatThrownBy(() -> rowsThenEnd(inDoubt))
        .hasMessageContaining("a line could be either row or end");
  }

  @Test
  void aSpaceThatIdentifiesADelimitedLineIsWritten() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv, lineEndings: [LF]}
            records:
              - {name: row, occurs: 1..*, fields: [{is: ' ', identifies: true}, {name: n}]}
              - {name: end, fields: [{is: T, identifies: true}, {name: n}]}
            """);
    String file = written(layout, generic("row", "n", "a"), generic("end", "n", "b"));
    assertThat(file.replace("\"", "")).isEqualTo(" ,a\nT,b\n");
    assertThat(shown(layout, file)).isEqualTo("row{n=a} end{n=b}");
  }

  @Test
  void theLongerTextWins() {
    Layout layout =
        layout(
            """
            syntax: {kind: fixed}
            records:
              - {name: row, occurs: 0..*, fields: [{is: A, identifies: true}, {name: n, type: integer, width: 2}]}
              - {name: end, fields: [{is: AZ, identifies: true}, {name: n, type: integer, width: 1}]}
            """);
    assertThat(shown(layout, "A12\nAZ1\n")).isEqualTo("row{n=12} end{n=1}");
  }

  @Test
  void aValueThatSpellsTheTextOfAnotherRecordIsOneError() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {name: head, fields: [{is: "0", identifies: true}, {name: day, type: date}, {name: run, type: integer}]}
              - name: row
                occurs: 1..*
                fields: [{name: n, type: integer, min: 1, computed: index()}, {name: name, pattern: "[A-Z]+"}, {name: sex, codes: [F, M]}]
              - {name: end, fields: [{is: T, identifies: true}, {name: rows, type: integer, computed: count(row)}]}
            """);
    String head = "0,2026-01-31,7\n";
    assertThat(problems(layout, head + "0,ANN,F\n2,BOB,M\nT,2\n"))
        .containsExactly("2:1 field.range");
    assertThat(problems(layout, head + head + "1,BOB,M\nT,1\n"))
        .containsExactly("2:1 record.unexpected");
  }

  private static final Layout BATCHES =
      layout(
          """
          syntax: {kind: csv}
          records:
            - {name: head, fields: [{is: H, identifies: true}]}
            - group: batch
              occurs: 1..*
              records:
                - {name: open, order: 1, fields: [{is: O, identifies: true}]}
                - {name: pay, occurs: 2..3, order: 2, fields: [{is: P, identifies: true}]}
                - {name: note, occurs: 1..*, order: 2, fields: [{is: N, identifies: true}]}
            - {name: end, occurs: 0..1, fields: [{is: Z, identifies: true}]}
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H O P ?,x P N|expected a pay record (P) or a note record (N)",
        "H O P P P N ?,x|expected a note record (N), the open record (O), the end record (Z) or the"
            + " end of the file",
        "H O N P Z|There must be at least 2 pay records, but only 1 came before this",
        "H O P P Z|There must be at least 1 note record, but only 0 came before this",
        "H Z|The open record (O), a pay record (P) and a note record (N) must come before this end"
            + " record"
      })
  void theMessageSaysWhatIsDue(String file, String message) {
    assertThat(problem(BATCHES, file.replace(' ', '\n')).message()).endsWith(message);
  }

  @Test
  void aLostSeparatorInASegmentIsOneError() {
    Layout layout =
        layout(
            """
            syntax: {kind: edifact}
            records:
              - name: pay
                fields: [{name: id, maxLength: 3}, {name: amount, type: integer, required: true}, {name: day, type: date, required: true}]
                lines: ["PAY+{id}+GBP+{amount}+{day}"]
            """);
    assertThat(problems(layout, "PAY+ABC+GBP+12+2026-01-31'")).isEmpty();
    assertThat(problems(layout, "PAY+ABCGBP+12+2026-01-31'"))
        .singleElement()
        .asString()
        .endsWith("field.constant");
    assertThat(problems(layout, "PAY+ABCD+GBP+x+2026-01-31'")).hasSize(2);
  }
}
