package org.payfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.Fixtures.csv;
import static org.payfile.Fixtures.fixed;
import static org.payfile.Fixtures.generic;
import static org.payfile.Fixtures.layout;
import static org.payfile.Fixtures.problems;
import static org.payfile.Fixtures.refusals;
import static org.payfile.Fixtures.shown;
import static org.payfile.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys work together as documented, or are refused. */
class KeyCombinationTest {
  private static Layout of(String syntax, String records) {
    return layout("syntax: {" + syntax + "}\nrecords: [" + records + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind: csv   | {name: r, fields: [{name: a, restOfLine: true}, {name: b}]}                 | restOfLine is only
          kind: fixed | {name: r, fields: [{name: a, width: 3, restOfLine: true}]}                  | restOfLine is only
          kind: csv   | {name: r, fields: [{name: a, restOfLine: true, repeat: {times: 1}}]}        | restOfLine is only
          kind: csv   | {headings: r}, {name: r, fields: [{name: a, restOfLine: true}]}             | restOfLine is only
          kind: csv, encoding: US-ASCII | {name: r, fields: [{is: £}, {name: a}]}                   | cannot be written in US-ASCII
          kind: fixed | {name: r, fields: [{name: a}], lines: [{line: "[A]{a:1}", optional: true}]} | always there
          """)
  void isRefused(String syntax, String records, String message) {
    assertThatThrownBy(() -> of(syntax, records))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theFirstLineIsOptionalWhereAnotherIsNot() {
    Layout layout =
        of(
            "kind: fixed",
            "{name: r, fields: [{name: a}, {name: b}], lines: [{line: '[A]{a:1}', optional: true},"
                + " {line: '[B]{b:1}', optional: false}]}");
    assertThat(shown(layout, "B1")).isEqualTo("r{b=1}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: r, fields: [{name: a}, {name: b, codes: [€, £], defaultFrom: \"'€'\"}]}",
        "{name: r, fields: [{name: a}, {name: b, absent: €}]}",
        "{name: r, fields: [{name: a, prefix: €}]}",
        "{name: r, fields: [{name: a}, {is: [€, E]}]}",
        "{headings: r}, {name: r, fields: [{name: a, label: Pay €}]}",
        "{headings: r, above: {1: €}}, {name: r, fields: [{name: a}]}"
      })
  void textOutsideTheEncodingIsNotWritten(String records) {
    GenericRecord record = generic("r", "a", "x");
    assertThat(refusals(of("kind: csv, encoding: ISO-8859-1", records), record)).hasSize(1);
    assertThat(refusals(of("kind: csv, encoding: US-ASCII", records), record)).hasSize(1);
    assertThat(written(of("kind: csv", records), record)).contains("€");
  }

  @Test
  void aLineOfSpacesIsARecordOfDefaults() {
    Layout layout = fixed("{name: a, width: 3, default: GBP, readDefault: true}");
    assertThat(shown(layout, "EUR\n   \n")).isEqualTo("row{a=EUR} row{a=GBP}");
    assertThat(shown(layout, "EUR\n\n")).isEqualTo("row{a=EUR}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "A[0-9]+? A1 A",
        "(a|)b b ab)",
        ".{2} 😀x 😀",
        "[^a] 😀 a",
        "😀+ 😀😀 😁",
        "[]a] ] b"
      })
  void aPatternMeansWhatItDoesInJava(String pattern, String good, String bad) {
    Layout layout = csv("{name: a, pattern: '" + pattern + "'}");
    assertThat(problems(layout, good)).isEmpty();
    assertThat(problems(layout, bad)).containsExactly("1:1 field.pattern");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[A-Z&&[^IO]]", "[a[b]]", "a*+a", "a{2}{3}", "+44", "[z-a]", "a{3,2}"})
  void anyOtherPatternIsRefused(String pattern) {
    assertThatThrownBy(() -> csv("{name: a, pattern: '" + pattern + "'}"))
        .isInstanceOf(LayoutException.class);
  }
}
