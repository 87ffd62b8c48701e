package org.payfile.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;

/** Text that is taken as it stands. */
class VerbatimTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"1.23457E+13", " a ", "a\tb"})
  void keepsWhatOtherTextReports(String value) {
    String file = "x,y," + value + "\r\n";
    Layout layout = csv("{name: a}, {name: b}, {name: c, verbatim: true}");
    assertThat(problems(csv("{name: a}, {name: b}, {name: c}"), file)).hasSize(1);
    assertThat(problems(layout, file)).isEmpty();
    assertThat(shown(layout, file)).isEqualTo("row{a=x, b=y, c=" + value + "}");
    assertThat(written(layout, generic("row", "a", "x", "b", "y", "c", value))).isEqualTo(file);
  }

  @Test
  void needsCsv() {
    assertThatThrownBy(() -> fixed("{name: a, width: 3, verbatim: true}"))
        .hasMessageContaining("verbatim text needs CSV");
  }
}
