package org.payfile.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** Dates whose day is counted through the year. */
class DayOfYearTest {
  private static final Layout DAYS = fixed("{name: day, type: date, width: 5, format: yyDDD}");

  @ParameterizedTest
  @CsvSource({
    "26001, 2026-01-01",
    "26233, 2026-08-21",
    "26365, 2026-12-31",
    "28060, 2028-02-29",
    "28366, 2028-12-31"
  })
  void areReadAndWritten(String text, String iso) {
    assertThat(shown(DAYS, text)).isEqualTo("row{day=" + iso + "}");
    assertThat(written(DAYS, generic("row", "day", iso))).isEqualTo(text + "\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"26000", "26366", "28367", "2610A", "26A01"})
  void mustExist(String text) {
    assertThat(problems(DAYS, text)).containsExactly("1:1 field.date");
  }

  @ParameterizedTest
  @CsvSource({"yyyy-DDD, 2026-032", "yyyyDDD, 2026032", "DDD/yyyy, 032/2026"})
  void goWithAYearOfFourDigits(String format, String text) {
    Layout layout = Fixtures.csv("{name: day, type: date, format: " + format + "}");
    assertThat(shown(layout, text)).isEqualTo("row{day=2026-02-01}");
  }

  @Test
  void haveNoMonth() {
    assertThatThrownBy(() -> fixed("{name: day, type: date, width: 7, format: yyMMDDD}"))
        .hasMessageContaining("may replace the month and day");
  }
}
