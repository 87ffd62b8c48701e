package org.payfile.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.support.Verdicts;

/** Dates with a time of day, and patterns on numbers and dates. */
class DateTimeTest {
  private static final Layout ISO = csv("{name: at, type: datetime}");

  @ParameterizedTest
  @CsvSource({
    "2026-04-06T09:30:01, 2026-04-06T09:30:01",
    "2026-04-06T09:30:01.250Z, 2026-04-06T09:30:01.250Z",
    "2026-04-06T09:30:01.1234567890-14:00, 2026-04-06T09:30:01.123456789-14:00",
    "2026-12-31T24:00:00, 2027-01-01T00:00"
  })
  void theFormsOfXmlSchemaAreRead(String text, String value) {
    assertThat(shown(ISO, text)).isEqualTo("row{at=" + value + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-04-06", "2026-04-06T09:30", "2026-04-06 09:30:00", "2026-02-29T09:30:00",
        "2026-04-06T24:00:01", "2026-04-06T09:30:000", "2026-04-06T09:30:00+14:01",
            "0000-01-01T00:00:00"
      })
  void othersAreRefused(String text) {
    assertThat(Verdicts.of(ISO, text + "\r\n")).isEqualTo("field.date at");
  }

  @Test
  void aFormatNeverDropsPartOfAValue() {
    Layout layout = fixed("{name: at, type: datetime, format: yyyyMMddHHmm, width: 12}");

    assertThat(written(layout, generic("row", "at", "2026-04-06 09:30")))
        .isEqualTo("202604060930\r\n");
    assertThat(Verdicts.ofWriting(layout, generic("row", "at", "2026-04-06T09:30:01")))
        .isEqualTo("field.date at");
    assertThat(Verdicts.ofWriting(layout, generic("row", "at", "2026-04-06T09:30:00Z")))
        .isEqualTo("field.date at");
  }

  @Test
  void rulesSeeItsDateAndWritersTheClock() {
    Layout layout =
        csv(
            "{is: R}, {name: at, type: datetime, format: yyyyMMddHHmm, defaultFrom: now,"
                + " check: {id: t.late, message: Late, require: date(value) <= today}}");

    assertThat(written(layout, generic("row"))).isEqualTo("R,202612181200\r\n");
    assertThat(Verdicts.of(layout, "R,202612182359\r\n")).isEmpty();
    assertThat(Verdicts.of(layout, "R,202612190000\r\n")).isEqualTo("t.late at");
  }

  @Test
  void aPatternLimitsTheSpellingOfANumberOrDate() {
    Layout layout =
        csv(
            "{name: n, type: decimal, scale: 2, pattern: '\\d+\\.\\d\\d'}, {name: on, type: date,"
                + " pattern: '20.*'}");

    assertThat(Verdicts.of(layout, "1.50,2026-01-01\r\n")).isEmpty();
    assertThat(problem(layout, "\"2,005\",2026-01-01\r\n").message()).endsWith("write \"2005.00\"");
    assertThat(Verdicts.of(layout, "1.5,1999-01-01\r\n"))
        .isEqualTo("field.pattern n; field.pattern on");
    assertThat(Verdicts.ofWriting(layout, generic("row", "n", "1.5", "on", "1999-01-01")))
        .isEqualTo("field.pattern on");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: datetime | needs a format
          type: datetime, format: yyyyMMdd | needs yyyy, MM, dd, HH and mm
          type: datetime, format: yyyyMMddHHmmZ | may have only
          type: integer, pattern: "1.*" | only without a fixed width
          mayBeEmpty: true | only for a field in a tree
          """)
  void keysThatCannotWorkAreRefused(String keys, String message) {
    assertThatThrownBy(() -> fixed("{name: a, width: 14, " + keys + "}"))
        .hasMessageContaining(message);
  }
}
