package org.payfile.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** One form of date for a file, lenient fields, and character sets given by exception. */
class FieldOptionsTest {
  @Test
  void aBlankOnlyCellIsRefusedEvenIfAReaderHasADefaultForIt() {
    Layout layout = Fixtures.csv("{name: a, maxLength: 1, default: F, readDefault: true}");
    assertThat(Fixtures.refusals(layout, Fixtures.generic("row", "a", " ")))
        .anyMatch(each -> each.endsWith("record.empty"));
    assertThat(Fixtures.written(layout, Fixtures.generic("row")).strip()).isEqualTo("F");
  }

  private static final String DAY =
      "type: date, oneForm: true, format: [dd/MM/yyyy, ddMMyyyy, yyyy-MM-dd, yyyyMMdd]";
  private static final Layout DATES = csv("{name: a, " + DAY + "}, {name: b, " + DAY + "}");
  private static final Layout LENIENT =
      layout(
          """
          syntax: {kind: csv}
          records:
            - name: row
              occurs: 1..*
              fields: [{name: state}, {name: born, type: date, lenient: true}]
              rules: [{id: needed, when: state == 'ok', require: has(born), message: Give it}]
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20/11/2012,19/01/2001",
        "20112012,19012001",
        "2012-11-20,2001-01-19",
        "20121120,20010119"
      })
  void anyOneFormGivesTheSameDates(String file) {
    assertThat(problems(DATES, file)).isEmpty();
    assertThat(shown(DATES, file)).isEqualTo("row{a=2012-11-20, b=2001-01-19}");
  }

  @Test
  void eachOtherFormIsReportedOnceAndReadRightly() {
    String file = "20112012,20121120\n20121120,2012-11-20\n2012-11-20,20112012\n";
    assertThat(problems(DATES, file))
        .containsExactly("1:2 field.date-form repairable", "2:2 field.date-form repairable");
    assertThat(shown(DATES, file)).isEqualTo("row{a=2012-11-20, b=2012-11-20} ".repeat(3).strip());
  }

  @Test
  void anotherFormIsStillReportedAmongSpaces() {
    assertThat(problems(DATES, "20/11/2012, 2012-11-20"))
        .containsExactly("1:2 field.date-form repairable");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"20121120,20110229", "20112012,20110229", ",20110229", "20112012,31111201"})
  void anImpossibleDateIsNotReadBackwardsIntoAnotherMillennium(String file) {
    assertThat(problems(DATES, file)).containsExactly("1:2 field.date");
  }

  @Test
  void aRepairIsSuggestedInTheFilesOwnForm() {
    assertThat(problem(DATES, "2012-11-20,25 Dec 2026").message()).endsWith("write 2026-12-25");
  }

  @Test
  void aLenientFieldsFaultIsAWarningAndReadsAsAbsent() {
    assertThat(problems(LENIENT, "no,1981-02-29")).containsExactly("1:2 field.date warning");
    assertThat(shown(LENIENT, "no,1981-02-29")).isEqualTo("row{state=no}");
  }

  @Test
  void aRuleThatNeedsALenientFieldMakesItsFaultOneError() {
    assertThat(problems(LENIENT, "ok,1981-02-29\nno,1981-02-29\nok,"))
        .containsExactly("1:2 field.date", "2:2 field.date warning", "3:2 needed");
  }

  @Test
  void aCharacterSetMayNameWhatItLacks() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv, charset: most}
            charsets: {most: {except: "=0-9"}}
            records: [{name: row, occurs: 1..*, fields: [{name: text}]}]
            """);
    assertThat(problems(layout, "T\u0177 #\na=b\na5\na\u0007b"))
        .containsExactly("2:1 field.character", "3:1 field.character", "4:1 field.character");
  }
}
