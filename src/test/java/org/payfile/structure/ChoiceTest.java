package org.payfile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Problem;

/** Fields that depend on another value, and delimited fields inside a width. */
class ChoiceTest {
  private static final Layout FUNDS =
      csv(
          """
          {name: kind, codes: [V, D, Z, "0"], default: Z},
          {choose: kind, cases: {
            V: [{name: day, type: date, format: yyMMdd, required: true}],
            D: [{name: n, type: integer}, {name: parts, type: integer, repeat: {max: 3, count: n}}]}},
          {name: note, required: true}\
          """);

  private static final Layout OVERLAY =
      fixed(
          """
          {name: kind, width: 1, codes: [A, N, X], required: true},
          {choose: kind, cases: {
            A: [{name: secret, width: 4, required: true, sensitive: true}],
            N: [{name: number, type: integer, width: 2, required: true}]}},
          {name: end, width: 1, start: 6}\
          """);

  private static final Layout NOTES =
      layout(
          """
          syntax: {kind: fixed, lineEndings: LF}
          records:
            - {name: head, fields: [{is: H, identifies: true}, {name: sort, width: 1, codes: [C, P], required: true}]}
            - name: note
              occurs: 1..*
              fields:
                - {is: N, identifies: true}
                - choose: head.sort
                  cases:
                    C (a tax payment):
                      - split: "*"
                        end: "/"
                        width: 14
                        fields:
                          - {is: TX, identifies: true}
                          - {name: id, required: true}
                          - {name: sums, type: integer, repeat: {max: 2, unused: blank}}
                          - {name: proof}
                  otherwise: [{name: text, width: 14}]
                - {is: "."}
          """);

  @Test
  void aValueChoosesTheCellsThatFollow() {
    assertThat(shown(FUNDS, "V,260403,a\nD,2,5,6,b\nZ,c\n,d\n"))
        .isEqualTo(
            "row{kind=V, day=2026-04-03, note=a} row{kind=D, n=2, parts=[5, 6], note=b} row{kind=Z,"
                + " note=c} row{note=d}");
    assertThat(
            written(
                FUNDS,
                generic("row", "kind", "D", "parts", List.of(5), "note", "a"),
                generic("row", "note", "b")))
        .isEqualTo("D,1,5,a\r\nZ,b\r\n");
  }

  @Test
  void aFaultyValueIsTheOnlyProblemOfItsRow() {
    assertThat(problems(FUNDS, "Q,260403,a\nV,,a\nV,a\n"))
        .containsExactly("1:1 field.code", "2:2 field.required", "3:3 record.cells");
  }

  @Test
  void aValueOfAnotherCaseIsRefused() {
    assertThat(refusals(FUNDS, generic("row", "kind", "Z", "day", "2026-04-03", "note", "a")))
        .containsExactly("1:2 field.choice");
    assertThat(refusals(OVERLAY, generic("row", "secret", "abcd")))
        .containsExactly("1:1 field.required");
  }

  @Test
  void casesShareAWidth() {
    assertThat(shown(OVERLAY, "AabcdZ\nN07  Z\nX    Z\n"))
        .isEqualTo(
            "row{kind=A, secret=abcd, end=Z} row{kind=N, number=7, end=Z} row{kind=X, end=Z}");
    assertThat(written(OVERLAY, generic("row", "kind", "N", "number", 7, "end", "Z")))
        .isEqualTo("N07  Z\r\n");
    assertThat(problems(OVERLAY, "N07x Z\nXabcdZ\n"))
        .containsExactly("1:4 field.unused warning", "2:2 field.unused warning");
  }

  @Test
  void theTextOfAnUnknownCaseIsNotShown() {
    Problem problem = problem(OVERLAY, "?abcdZ\n");
    assertThat(problem.rule()).isEqualTo("field.code");
    assertThat(problem.excerpt().orElseThrow().text()).doesNotContain("abcd");
  }

  @Test
  void casesMayHaveTheirOwnWidths() {
    Layout layout =
        fixed(
            "{name: long, type: boolean, codes: [Y, N], width: 1}, {choose: long, width: varies,"
                + " cases: {Y: [{name: a, width: 3}]}, otherwise: [{name: b, width: 1}]}, {name: c,"
                + " width: 1}");
    assertThat(shown(layout, "Yaaac\nNbc\n"))
        .isEqualTo("row{long=true, a=aaa, c=c} row{long=false, b=b, c=c}");
    assertThat(written(layout, generic("row", "long", false, "b", "b", "c", "c")))
        .isEqualTo("Nbc\r\n");
  }

  @Test
  void aCaseOfOneWidthMayHoldCellsThatMove() {
    Layout layout =
        fixed(
            """
            {name: kind, width: 1, codes: [A, B, C], required: true},
            {choose: kind, width: 6, cases: {"A, B": [
              {choose: kind, width: varies, cases: {B: [{is: "--"}]}}, {name: id, width: 3}]}},
            {name: end, width: 1, start: 8}\
            """);
    String file = "Aabc   Z\r\nB--abc Z\r\nC      Z\r\n";
    assertThat(shown(layout, file))
        .isEqualTo("row{kind=A, id=abc, end=Z} row{kind=B, id=abc, end=Z} row{kind=C, end=Z}");
    assertThat(
            written(
                layout,
                generic("row", "kind", "A", "id", "abc", "end", "Z"),
                generic("row", "kind", "B", "id", "abc", "end", "Z"),
                generic("row", "kind", "C", "end", "Z")))
        .isEqualTo(file);
    assertThat(problems(layout, "Aabc  xZ\nAabc   ZZ\n"))
        .containsExactly("1:7 field.unused warning", "2:9 record.length");
  }

  @Test
  void aSplitMayHaveSeveralEnds() {
    Layout layout =
        fixed("{split: '*', end: [/, '~', ''], width: 5, fields: [{name: a}, {name: b}]}");
    assertThat(shown(layout, "x*y/ \nx*y~ \nx*y  \n"))
        .isEqualTo("row{a=x, b=y} row{a=x, b=y} row{a=x, b=y}");
    assertThat(written(layout, generic("row", "a", "x"))).isEqualTo("x/   \r\n");
    assertThat(refusals(layout, generic("row", "a", "x~"))).hasSize(1);
  }

  @Test
  void eachSkipsTheFieldsOfOtherCasesAndAMessageGivesAMeaning() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - name: row
                occurs: 1..*
                fields: [{name: kind, codes: {A: An apple, B: A box}}, {choose: kind, cases: {A: [{name: a}], B: [{name: b}]}}]
                rules: {id: x.missing, each: [a, b], require: has(value), message: "{meaning(kind)} needs {label}"}
            """);
    assertThat(problem(layout, "A,1\nB,\n").message()).isEqualTo("A box needs b");
  }

  @Test
  void aSampleLeavesOutAnOptionalRecordThatEarlierOnesForbid() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {name: row, occurs: 1..*, fields: [{is: R, identifies: true}, {name: kind, required: true, sample: [A]}]}
              - {name: a, occurs: 0..1, fields: [{is: A, identifies: true}, {name: x}], rules: {id: x.a, require: row.kind == 'A', message: No}}
              - {name: b, occurs: 0..1, fields: [{is: B, identifies: true}, {name: x}], rules: {id: x.b, require: row.kind == 'B', message: No}}
            """);
    assertThat(layout.sample(1, 1).map(GenericRecord::name)).containsExactly("row", "a");
  }

  @Test
  void anEarlierRecordAndLeadingTextChoose() {
    assertThat(shown(NOTES, "HC\nNTX*7*10**P/   .\nNThanks        .\n"))
        .isEqualTo("head{sort=C} note{id=7, sums=[10], proof=P} note{text=Thanks}");
    assertThat(shown(NOTES, "HP\nNTX*7/         .\n")).isEqualTo("head{sort=P} note{text=TX*7/}");
    assertThat(
            written(
                NOTES,
                generic("head", "sort", "C"),
                generic("note", "id", "7", "sums", List.of(10))))
        .isEqualTo("HC\nNTX*7*10/      .\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NTX*7*1x/      . | 2:7 field.number",
        "NTX**10/       . | 2:5 field.required",
        "NTX*7*10       . | 2:2 record.terminator",
        "NTX*7/10       . | 2:2 record.terminator",
        "NTX*7*1*2*P*Q/ . | 2:2 record.cells"
      })
  void aFaultBetweenSeparatorsIsPlaced(String line, String expected) {
    assertThat(problems(NOTES, "HC\n" + line + "\n")).containsExactly(expected);
  }

  @Test
  void whatWouldBeReadOtherwiseIsNotWritten() {
    GenericRecord head = generic("head", "sort", "C");
    assertThat(refusals(NOTES, head, generic("note", "text", "TX*7/")))
        .containsExactly("2:2 field.choice");
    assertThat(refusals(NOTES, head, generic("note", "text", "a", "id", "7")))
        .containsExactly("2:2 field.choice");
    assertThat(refusals(NOTES, head, generic("note", "id", "7*8"))).hasSize(1);
    assertThat(refusals(NOTES, head, generic("note", "id", "12345678901"))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void samplesAreValid(int seed) {
    for (Layout layout : List.of(FUNDS, OVERLAY, NOTES)) {
      List<GenericRecord> records = layout.sample(20, seed).toList();
      assertThat(read(layout, write(layout, records))).isEqualTo(records);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{choose: a, cases: {X: [{name: b}]}}, {name: a} | choose must name a field that comes"
            + " before it",
        "{name: a, codes: [X]}, {choose: a, cases: {Y: [{name: b}]}} | the case Y can never apply",
        "{name: a}, {choose: a, cases: {X: [{name: b}], \"Y, X\": [{name: c}]}} | an earlier one"
            + " always does",
        "{name: a}, {choose: a, cases: {X: [{name: b}], Y: [{name: b}]}} | the field name b is used"
            + " twice",
        "{cases: {X: [{name: b}]}} | each case must start with fixed text",
        "{split: /, fields: [{name: b}]} | only for a width in a fixed-width line"
      })
  void whatCannotWorkIsRefused(String fields, String message) {
    assertThatThrownBy(() -> csv(fields))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
