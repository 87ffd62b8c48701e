package org.payfile.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.LayoutException;

/** Other quotes, terminators, continuation lines, and lines given as text. */
class RowFormsTest {
  private static final Layout TEXT =
      layout(
          """
          syntax: {kind: csv, lineEndings: LF}
          records:
            - name: person
              occurs: 1..*
              fields: [{name: surname, required: true}, {name: pay, type: integer}, {name: unit}]
              lines: ["[N.1],'{surname}'", "[N.10]={pay} ({unit})"]
          """);

  private static Layout rows(String keys) {
    return layout(
        """
        syntax: {kind: csv, lineEndings: LF, %s}
        records:
          - {name: row, occurs: 1..*, fields: [{is: R, identifies: true}, {name: n, type: integer}, {name: text, restOfLine: true}]}
        """
            .formatted(keys));
  }

  @Test
  void anotherCharacterMayQuote() {
    Layout layout = rows("quote: \"'\"");
    assertThat(
            written(layout, generic("row", "text", "O'Neil, A"), generic("row", "text", "\"B\"")))
        .isEqualTo("R,,'O''Neil, A'\nR,,\"B\"\n");
    assertThat(shown(layout, "R,'1','O''Neil, A'\nR,2,\"B\nR,3,O'Neil\n"))
        .isEqualTo("row{n=1, text=O'Neil, A} row{n=2, text=\"B} row{n=3, text=O'Neil}");
    assertThat(problems(layout, "R,1,'open\n")).containsExactly("1:3 record.quote");
  }

  @Test
  void aTerminatorEndsEachRow() {
    Layout layout = rows("terminator: ';'");
    assertThat(shown(layout, "R,1,a;R,2,\"b;\"; \nR,3,;\n"))
        .isEqualTo("row{n=1, text=a} row{n=2, text=b;} row{n=3}");
    assertThat(written(layout, generic("row", "n", 1, "text", "a"))).isEqualTo("R,1,a;\n");
    assertThat(problems(layout, "R,1,a\nR,2,b;\n")).containsExactly("1:3 record.terminator");
  }

  @Test
  void aTerminatorInAValueIsQuotedOrRefused() {
    assertThat(written(rows("terminator: ';'"), generic("row", "text", "a;b")))
        .isEqualTo("R,,\"a;b\";\n");
    assertThat(refusals(rows("terminator: ';', quotes: none"), generic("row", "text", "a;b")))
        .hasSize(1);
  }

  @Test
  void anOptionalTerminatorMayBeData() {
    Layout layout = rows("terminator: {text: /, optional: true}, quotes: none");
    assertThat(shown(layout, "R,1,a/b\nR,2,c/ R,3,d//\n"))
        .isEqualTo("row{n=1, text=a/b} row{n=2, text=c} row{n=3, text=d/}");
    assertThat(written(layout, generic("row", "text", "d/"))).isEqualTo("R,,d//\n");
    assertThat(refusals(layout, generic("row", "text", "c/ R,3"))).hasSize(1);
  }

  @Test
  void aFoldedRowIsJoinedWithAWarning() {
    Layout layout = rows("terminator: /");
    assertThat(problems(layout, "R,1,ab\ncd/\n"))
        .containsExactly("1:1 record.folded warning repairable");
    assertThat(shown(layout, "R,1,ab\ncd/\n")).isEqualTo("row{n=1, text=abcd}");
  }

  @Test
  void aRowGoesOnInContinuationLines() {
    Layout layout = rows("continuation: {text: C, length: 8}");
    assertThat(shown(layout, "R\nC,1\nC,a,b\nC,c\n")).isEqualTo("row{n=1, text=a,b\nc}");
    assertThat(written(layout, generic("row", "n", 1234, "text", "ab\ncd")))
        .isEqualTo("R,1234\nC,ab\nC,cd\n");
    assertThat(problems(layout, "R,1,a\nR\nC,x,a\n")).containsExactly("3:2 field.number");
    assertThat(problems(layout, "C,1\nR,1,a\n")).containsExactly("1:1 record.unknown");
  }

  @Test
  void continuedTextKeepsItsLastSeparator() {
    Layout layout = rows("continuation: C");
    assertThat(shown(layout, "R,1,a,\nC,b,\n")).isEqualTo("row{n=1, text=a,\nb,}");
    assertThat(written(layout, generic("row", "text", "a,\nb,"))).isEqualTo("R,,a,\nC,b,\n");
    assertThat(refusals(layout, generic("row", "text", ",\n"))).hasSize(1);
  }

  @Test
  void aFieldMayGiveTheLengthOfLines() {
    Layout layout = rows("continuation: {text: C, lengthFrom: n}");
    assertThat(
            written(
                layout,
                generic("row", "n", 6, "text", "ab"),
                generic("row", "n", 6, "text", "abc")))
        .isEqualTo("R,6,ab\nR,6\nC,abc\n");
  }

  @Test
  void theLastLineEndingMayBeLeftOff() {
    assertThat(
            written(rows("finalLineEnding: false"), generic("row", "n", 1), generic("row", "n", 2)))
        .isEqualTo("R,1,\nR,2,");
    assertThat(problems(rows("finalLineEnding: false"), "R,1,\n")).isEmpty();
  }

  @Test
  void aLineMayBeTextAroundItsFields() {
    String file = "N.1,'D'Arc, J'\nN.10=5 (EUR)\nN.1,'Roy'\n";
    assertThat(shown(TEXT, file))
        .isEqualTo("person{surname=D'Arc, J, pay=5, unit=EUR} person{surname=Roy}");
    assertThat(
            written(
                TEXT,
                generic("person", "surname", "D'Arc, J", "pay", 5, "unit", "EUR"),
                generic("person", "surname", "Roy")))
        .isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          N.1,Roy                 | 1:4 record.cells
          N.1,'Roy                | 1:9 record.cells
          N.1,'Roy',              | 1:11 record.cells
          N.1,''                  | 1:6 field.required
          N.1,'Roy';N.10=x (EUR)  | 2:6 field.number
          N.1,'Roy';N.11=5 (EUR)  | 2:1 record.unknown
          """)
  void aFaultInSuchALineIsPlaced(String file, String expected) {
    assertThat(problems(TEXT, file.replace(';', '\n') + "\n")).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quote: Q                                  | punctuation
          terminator: ","                           | without spaces, the delimiter or the quote
          continuation: {text: C, lengthFrom: text} | an integer field
          terminator: /, workbooks: allowed         | a workbook has no terminators
          """)
  void unusableSettingsAreRefused(String keys, String message) {
    assertThatThrownBy(() -> rows(keys))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
