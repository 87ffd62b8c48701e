package org.payfile.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.payfile.GenericRecord;
import org.payfile.Layout;

/** Lines that fill up the last block of a file. */
class BlockFillerTest {
  private static final String RECORDS =
      """
      records:
        - {name: row, occurs: 1..*, fields: [{is: D, identifies: true}, {name: id, width: 2}]}
        - name: end
          fields: [{is: "9", identifies: true}, {name: rows, type: integer, width: 2, computed: count(row)}]
      """;
  private static final Layout BLOCKED =
      layout(
          "syntax: {kind: fixed, length: 3, lineEndings: [LF, none], block: {lines: 4, filler:"
              + " 9}}\n"
              + RECORDS);
  private static final GenericRecord ROW = generic("row", "id", "AB");

  @Test
  void isWrittenAsNeeded() {
    assertThat(written(BLOCKED, ROW)).isEqualTo("DAB\n901\n999\n999\n");
    assertThat(written(BLOCKED, ROW, ROW, ROW)).isEqualTo("DAB\nDAB\nDAB\n903\n");
  }

  @Test
  void isNotHandedToTheUser() {
    assertThat(shown(BLOCKED, "DAB\n901\n999\n999\n")).isEqualTo("row{id=AB} end{rows=1}");
    assertThat(shown(BLOCKED, "DAB901999999\n")).isEqualTo("row{id=AB} end{rows=1}");
  }

  @Test
  void isNeverTakenForTheRecordThatStartsLikeIt() {
    assertThat(problems(BLOCKED, "DAB\n999\n999\n999\n")).containsExactly("1:1 record.missing");
  }

  @Test
  void standsOnlyAtTheEnd() {
    assertThat(problems(BLOCKED, "DAB\n999\n999\n901\n")).containsExactly("2:1 record.unexpected");
  }

  @Test
  void aWrongNumberSaysHowManyToAddOrRemove() {
    assertThat(problem(BLOCKED, "DAB\n901\n").message()).endsWith("add 2");
    assertThat(problem(BLOCKED, "DAB\n901\n999\n999\n999\n").message()).endsWith("remove 1");
  }

  @Test
  void needsALengthAndACharacter() {
    assertThatThrownBy(
            () -> layout("syntax: {kind: fixed, block: {lines: 4, filler: 9}}\n" + RECORDS))
        .hasMessageContaining("block needs");
    assertThatThrownBy(
            () -> layout("syntax: {kind: fixed, length: 3, block: {lines: 4}}\n" + RECORDS))
        .hasMessageContaining("block needs");
  }

  @Test
  void aDamagedOneIsReportedAtItsFault() {
    Layout wide =
        layout(
            "syntax: {kind: fixed, length: 5, block: {lines: 2, filler: 9}}\n"
                + "records:\n"
                + "  - {name: row, fields: [{is: D, identifies: true}, {name: id, width: 4}]}");
    assertThat(problems(wide, "Dabcd\n999x9\n")).containsExactly("2:4 field.constant");
    assertThat(problems(wide, "Dabcd\n999\n")).containsExactly("2:4 record.padding repairable");
    assertThat(problems(wide, "Dabcd\n999999\n")).containsExactly("2:6 record.padding repairable");
    assertThat(problems(wide, "Dabcd\n99xx9\n")).containsExactly("2:1 record.unknown");
  }
}
