package org.payfile.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.support.Fixtures;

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
          kind: fixed | {name: r, fields: [{name: a, width: 3, restOfLine: true, align: right}]}    | restOfLine needs text
          kind: csv   | {name: r, fields: [{name: a, restOfLine: true, repeat: {times: 1}}]}        | restOfLine is only
          kind: csv   | {headings: r}, {name: r, fields: [{name: a, restOfLine: true}]}             | restOfLine is only
          kind: csv   | {name: r, fields: [{name: a, type: date, oneForm: true}, {name: b, type: time, format: [HHmm, HH.mm], oneForm: true}]} | no format in common
          kind: csv   | {name: r, fields: [{name: a, field: b}, {name: b}]}                         | combined with name
          kind: csv, encoding: US-ASCII | {name: r, fields: [{is: £}, {name: a}]}                   | cannot be written in US-ASCII
          kind: fixed | {name: r, fields: [{name: a}], lines: [{line: "[A]{a:1}", optional: true}]} | a required line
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
  void aNumberWithASignTakesTheKeysOfOtherFields() {
    Layout layout =
        csv(
            "{name: a, type: integer, sign: trailing, prefix: £, aliases: {NIL: 0+}, lenient:"
                + " true}");
    assertThat(written(layout, generic("row", "a", -5))).isEqualTo("£5-\r\n");
    assertThat(shown(layout, "£5-\nNIL\n")).isEqualTo("row{a=-5} row{a=0}");
    assertThat(problems(layout, "five")).containsExactly("1:1 field.number warning");
    assertThat(
            problems(
                fixed("{name: a, type: integer, sign: overpunch, width: 2, lenient: true}"), "x1"))
        .containsExactly("1:1 field.number warning");
  }

  @Test
  void severalLengthsAndSharedWidthsCountBytes() {
    String bytes = "kind: fixed, widths: bytes";
    Layout lengths =
        of(bytes, "{name: r, length: [3, 4], fields: [{name: a, width: 3}, {name: b, width: 1}]}");
    assertThat(written(lengths, generic("r", "a", "é"))).isEqualTo("é \r\n");
    Layout shared = of(bytes, "{name: r, fields: [{name: a}, {name: b}], lines: ['[A]{a b:5}']}");
    assertThat(written(shared, generic("r", "a", "é", "b", "x"))).isEqualTo("Aé x \r\n");
    assertThat(refusals(shared, generic("r", "a", "éé", "b", "é"))).hasSize(1);
  }

  @Test
  void aFileOfOneLengthMayBeginWithALongComment() {
    Layout layout =
        of("kind: fixed, length: 2, comments: ['#']", "{name: r, fields: [{name: a, width: 2}]}");
    assertThat(problems(layout, "# made on Monday\nAB\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "IBM01140, 5€",
    "IBM870, Łódź",
    "IBM037, !!!!!!!!!",
    "US-ASCII, @@@@@@@@@@",
    "ISO-8859-2, Łódź"
  })
  void textIsReadInTheLayoutsEncoding(String encoding, String text) {
    Layout layout = of("kind: csv, encoding: " + encoding, "{name: r, fields: [{name: a}]}");
    assertThat(problems(layout, text.getBytes(Charset.forName(encoding)))).isEmpty();
    assertThat(shown(layout, text.getBytes(Charset.forName(encoding))))
        .isEqualTo("r{a=" + text + "}");
  }

  @Test
  void textThatWouldBeTakenForUtf8IsNotWritten() {
    Layout layout = of("kind: csv, encoding: ISO-8859-1", "{name: r, fields: [{name: a}]}");
    assertThat(refusals(layout, generic("r", "a", "RenÃ©"))).hasSize(1);
  }

  @Test
  void anInterchangeInEbcdicStaysInIt() {
    Layout layout =
        of(
            "kind: edifact, encoding: IBM037",
            "{name: r, fields: [{name: a}], lines: ['UNB+UNOC:3+{a}']}");
    assertThat(Fixtures.write(layout, List.of(generic("r", "a", "é"))))
        .isEqualTo("UNB+UNOC:3+é'".getBytes(Charset.forName("IBM037")));
  }

  @Test
  void linesThatWouldBeReadInAnotherPlaceAreNotWritten() {
    String record = "{name: r, occurs: 1..*, fields: [{name: a}, {name: b}], lines: [%s]}";
    Layout anyOrder =
        of(
            "kind: fixed",
            record.formatted("{anyOrder: ['[A]{a:1}', {line: '[B]{b:1}', optional: false}]}"));
    assertThat(refusals(anyOrder, generic("r", "b", "1"), generic("r", "a", "2", "b", "3")))
        .hasSize(1);
    Layout alike = of("kind: fixed", record.formatted("'[H]', '[A]{a:1}', '[A]{b:1}'"));
    assertThat(refusals(alike, generic("r", "b", "1"))).hasSize(1);
    assertThat(written(alike, generic("r", "a", "1"))).isEqualTo("H\r\nA1\r\n");
  }

  @Test
  void aRowOfEmptyCellsIsARecordOfDefaults() {
    Layout layout = csv("{name: a, default: GBP, readDefault: true}, {name: b}");
    assertThat(shown(layout, "x,1\n,\n")).isEqualTo("row{a=x, b=1} row{a=GBP}");
  }

  @Test
  void aSampleOfOptionalFieldsHasAValueInEachRecord() {
    assertThat(csv("{name: a}, {name: b}").sample(100, 1))
        .hasSize(100)
        .noneMatch(row -> row.fields().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pattern: '[0-9]+', length: 90", "pattern: '[Ж-Я]{3}'", "charset: cyrillic"})
  void unusualTextHasASample(String keys) {
    Layout layout =
        layout(
            "charsets: {cyrillic: Ж-Я}\n"
                + "syntax: {kind: csv}\n"
                + "records: {name: r, occurs: 1..*, fields: {name: a, required: true, "
                + keys
                + "}}");
    assertThat(problems(layout, Fixtures.write(layout, layout.sample(3, 1).toList()))).isEmpty();
  }

  @Test
  void aSampleKeepsToTheSetThatUnbNames() {
    Layout layout =
        of(
            "kind: edifact",
            "{name: r, occurs: 1..*, fields: [{name: a, required: true}], lines:"
                + " ['UNB+UNOA:3+{a}']}");
    assertThat(layout.sample(3, 1))
        .hasSize(3)
        .allMatch(record -> record.get("a", String.class).matches("[A-Z]+"));
  }

  @Test
  void aRecordThatLooksLikeFillerIsNotWritten() {
    Layout layout =
        of(
            "kind: fixed, length: 5, block: {lines: 2, filler: '9'}",
            "{name: r, occurs: 1..*, fields: [{name: a, width: 5}]}");
    assertThat(refusals(layout, generic("r", "a", "99999"))).hasSize(1);
    assertThat(written(layout, generic("r", "a", "99900"))).isEqualTo("99900\r\n99999\r\n");
  }

  @Test
  void aSampleOfTextWithoutCharactersIsGivenUp() {
    Layout layout =
        layout(
            "charsets: {blank: ' '}\n"
                + "syntax: {kind: csv}\n"
                + "records: {name: r, fields: {name: a, required: true, charset: blank}}");
    assertThatThrownBy(() -> layout.sample(1, 1).toList()).hasMessageContaining("cannot generate");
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

  @ParameterizedTest
  @CsvSource({
    "[a[b], [a\\[b], [, c",
    "[a&&b], [a\\&\\&b], &, c",
    "{a, \\{a, {a, a",
    "a{2}{3}, (a{2}){3}, aaaaaa, aa"
  })
  void anEditGivesAReleasedPatternItsOldMeaning(
      String old, String edited, String good, String bad) {
    assertThatThrownBy(() -> csv("{name: a, pattern: '" + old + "'}"))
        .isInstanceOf(LayoutException.class);
    Layout layout = csv("{name: a, pattern: '" + edited + "'}");
    assertThat(problems(layout, good)).isEmpty();
    assertThat(problems(layout, bad)).containsExactly("1:1 field.pattern");
  }
}
