package org.payfile.syntax;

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
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;

/** The settings of the segment syntax, and the envelopes that use it. */
class SegmentTest {
  private static final String STAR = "element: '*', terminator: '~'";

  private static Layout segments(String keys, String line) {
    return layout(
        """
        syntax: {kind: segment, %s}
        records: [{name: row, occurs: 1..*, fields: [{name: a}, {name: b}], lines: ["%s"]}]
        """
            .formatted(keys, line));
  }

  @Test
  void trailingEmptiesAreDroppedOrKept() {
    GenericRecord row = generic("row", "a", "x");
    assertThat(written(segments(STAR, "R*{a}*{b}"), row)).isEqualTo("R*x~");
    assertThat(written(segments(STAR + ", trailingEmpties: kept", "R*{a}*{b}"), row))
        .isEqualTo("R*x*~");
    assertThat(shown(segments(STAR, "R*{a}*{b}"), "R*x***~R*x~")).isEqualTo("row{a=x} row{a=x}");
  }

  @Test
  void aSeparatorThatCannotBeEscapedIsRefused() {
    Layout layout = segments(STAR, "R*{a}*{b}");
    assertThat(refusals(layout, generic("row", "a", "x*y"))).hasSize(1);
    assertThat(refusals(layout, generic("row", "a", "x~y"))).hasSize(1);
    assertThat(written(layout, generic("row", "a", "x:y?'"))).isEqualTo("R*x:y?'~");
    assertThat(problems(layout, "R*x*y*z~")).containsExactly("1:7 record.cells");
  }

  @Test
  void aLineFeedMayBeTheTerminator() {
    Layout layout = segments("element: '|', component: '^', terminator: \"\\n\"", "PID|{a}^{b}");
    assertThat(shown(layout, "PID|x^y\r\nPID|^z")).isEqualTo("row{a=x, b=y} row{b=z}");
    assertThat(written(layout, generic("row", "b", "z"))).isEqualTo("PID|^z\n");
  }

  @Test
  void aPaddedElementKeepsItsWidth() {
    Layout layout = segments(STAR, "R*{a:3}*{b}");
    assertThat(written(layout, generic("row", "a", "x", "b", "y"))).isEqualTo("R*x  *y~");
    assertThat(shown(layout, "R*x  *y~R*   *y~")).isEqualTo("row{a=x, b=y} row{b=y}");
    assertThat(problems(layout, "R*x*y~")).containsExactly("1:3 record.padding repairable");
    assertThat(problems(layout, "R*wxyz*y~")).containsExactly("1:3 field.length");
    assertThat(refusals(layout, generic("row", "a", "wxyz"))).containsExactly("1:1 field.length");
  }

  @Test
  void theLastLineEndingMayBeLeftOff() {
    Layout layout = segments(STAR + ", lineEndings: LF, finalLineEnding: false", "R*{a}*{b}");
    assertThat(written(layout, generic("row", "a", "x"), generic("row", "a", "y")))
        .isEqualTo("R*x~\nR*y~");
  }

  @Test
  void aHeaderNamesTheComponentSeparatorForReaderAndWriter() {
    Layout layout =
        layout(
            """
            syntax: {kind: segment, element: "*", component: ":", terminator: "~", separatorsFrom: HDR}
            records:
              - {name: head, fields: [{name: mark, required: true}], lines: ["HDR*{mark}"]}
              - {name: row, fields: [{name: a}, {name: b}], lines: ["R*{a}:{b}"]}
            """);
    GenericRecord row = generic("row", "a", "9:30", "b", "y");
    assertThat(shown(layout, "HDR|>!R|9:30>y!")).isEqualTo("head{mark=>} row{a=9:30, b=y}");
    assertThat(written(layout, generic("head", "mark", ">"), row)).isEqualTo("HDR*>~R*9:30>y~");
    assertThat(refusals(layout, generic("head", "mark", ":"), row)).hasSize(1);
    assertThat(refusals(layout, generic("head", "mark", "*"), generic("row", "a", "x"))).hasSize(1);
    assertThat(problems(layout, "HDR*A~R*x~")).containsExactly("1:1 file.separators-unusable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          element: '*'                                      | terminator
          element: '*', terminator: '*'                     | must all differ
          element: '*', terminator: X                       | cannot be letters
          element: '*', terminator: '~', separatorsFrom: H  | one segment must have the tag H
          """)
  void unusableSettingsAreRefused(String keys, String message) {
    assertThatThrownBy(() -> segments(keys, "R*{a}*{b}"))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }

  @Test
  void edifactMessagesMayBeInFunctionalGroups() {
    Layout layout =
        layout(
            """
            syntax: {kind: edifact}
            records:
              - include: parts/edifact#groupedEnvelope
                with:
                  {type: PAY, version: D, release: 96A, agency: UN,
                   records: [{name: pay, fields: [{name: id}], lines: ["BGM+{id}"]}]}
            """);
    String group =
        "UNG+PAY+A+B+260601:0930+%1$s+UN+D:96A'UNH+1+PAY:D:96A:UN'BGM+x'UNT+3+1'UNE+1+%1$s'";
    String file =
        "UNB+UNOC:3+A+B+260601:0930+R'" + group.formatted(1) + group.formatted(2) + "UNZ+2+R'";
    GenericRecord header =
        generic(
            "interchangeHeader",
            "sender",
            "A",
            "recipient",
            "B",
            "date",
            "2026-06-01",
            "time",
            "09:30:00",
            "reference",
            "R");
    GenericRecord pay = generic("pay", "id", "x");
    assertThat(written(layout, header, pay, generic("groupHeader"), pay)).isEqualTo(file);
    assertThat(problems(layout, file)).isEmpty();
    assertThat(problems(layout, file.replace("UNE+1+2", "UNE+2+2")))
        .containsExactly("11:5 field.computed");
    assertThat(problems(layout, file.replace("UNE+1+2", "UNE+1+3")))
        .containsExactly("11:7 field.computed");
    assertThat(problems(layout, file.replace("UNZ+2", "UNZ+1")))
        .containsExactly("12:5 field.computed");
    assertThat(problems(layout, file.replace(group.formatted(2), group.formatted(1))))
        .containsExactly("7:25 edifact.group-reference");
  }
}
