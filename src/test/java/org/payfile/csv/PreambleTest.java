package org.payfile.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.support.Fixtures;

/** A table with a header record and a row of sections over its headings. */
class PreambleTest {
  private static final String YAML =
      """
      syntax: {kind: csv, extraCells: empty, lineEndings: LF}
      ruleIds: {top/record.cells: acme.01, record.cells: acme.02}
      records:
        - name: top
          fields: [{is: [MY FILE, MYFILE], case: ignore}, {is: "1.0"}, {name: run, default: A}]
        - {headings: row, spelling: loose, above: {1: WHO, 3: WHAT}}
        - name: row
          occurs: 1..*
          fields:
            - {name: id, label: Staff ID, ignoredPrefix: "#", headings: [Number]}
            - {name: note, label: Note, maxLength: 3, lenient: true}
            - {name: from, label: From, type: date, format: [yyyy-MM-dd, dd/MM/yyyy], oneForm: true}
            - {name: pay, label: Pay, type: integer, ignoredPrefix: $}
      """;

  private static final Layout LAYOUT = Fixtures.layout(YAML);
  private static final String GOOD =
      "MY FILE,1.0,A\nWHO,,WHAT,\nStaff ID,Note,From,Pay\n07,ok,2026-03-04,5\n";

  private static String with(String old, String replacement) {
    assertThat(GOOD).contains(old);
    return GOOD.replace(old, replacement);
  }

  @Test
  void theWriterAddsAllThreeRowsAndNoPrefix() {
    assertThat(
            written(
                LAYOUT, generic("row", "id", "07", "note", "ok", "from", "2026-03-04", "pay", 5)))
        .isEqualTo(GOOD);
  }

  @Test
  void fixedTextMayIgnoreCase() {
    assertThat(problems(LAYOUT, with("MY FILE", "My file"))).isEmpty();
    assertThat(problems(LAYOUT, with("MY FILE", "myFile"))).isEmpty();
    assertThat(problem(LAYOUT, with("MY FILE", "FILE")).message())
        .isEqualTo("Fixed text must be \"MY FILE\" or \"MYFILE\", but is \"FILE\"");
  }

  @Test
  void fixedTextThatLostItsDecimalsIsRepairable() {
    assertThat(problems(LAYOUT, with("1.0", "1"))).containsExactly("1:2 field.constant repairable");
    assertThat(problem(LAYOUT, with("1.0", "1")).message()).contains("spreadsheet");
    assertThat(problems(LAYOUT, with("1.0", "10"))).containsExactly("1:2 field.constant");
  }

  @Test
  void emptyExtraCellsAreAllowedButNotUnderTheHeadings() {
    assertThat(problems(LAYOUT, with(",A\n", ",A,,\n"))).isEmpty();
    assertThat(problems(LAYOUT, with(",5\n", ",5,\n")))
        .containsExactly("4:5 record.trailing-delimiter repairable");
  }

  @Test
  void aRecordsOwnRuleIdComesBeforeTheGeneralOne() {
    assertThat(problems(LAYOUT, with(",A\n", ",A,B\n"))).containsExactly("1:4 acme.01");
    assertThat(problems(LAYOUT, with(",5\n", ",5,6\n"))).containsExactly("4:5 acme.02");
    assertThatThrownBy(() -> Fixtures.layout(YAML.replace("top/", "tops/")))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("unknown record tops");
  }

  @Test
  void theRowAboveTheHeadingsMayHoldAnythingButMustBeThere() {
    assertThat(problems(LAYOUT, with("WHO,,WHAT,", ""))).isEmpty();
    assertThat(problems(LAYOUT, with("WHO,,WHAT,", "1,2,3,4"))).isEmpty();
    assertThat(problems(LAYOUT, with("WHO,,WHAT,\n", "")))
        .containsExactly("2:1 headings.missing warning repairable");
  }

  @Test
  void otherSpellingsGiveTheSameRecords() {
    String other = "MY FILE,1.0,A\n\nNUMBER,note,FROM,Pay\n#07,ok,04/03/2026,$5\n";
    assertThat(problems(LAYOUT, other)).isEmpty();
    assertThat(shown(LAYOUT, other)).isEqualTo(shown(LAYOUT, GOOD));
  }

  @Test
  void aSecondDateFormIsAnErrorAndALenientFaultAWarning() {
    assertThat(problems(LAYOUT, GOOD + "08,long,25/03/2026,5\n"))
        .containsExactly("5:2 field.length warning", "5:3 field.date-form repairable");
  }
}
