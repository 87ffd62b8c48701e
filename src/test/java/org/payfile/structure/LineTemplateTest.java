package org.payfile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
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
import org.payfile.support.Fixtures;

/** Lines that are written as text, and the ways in which a writer fills fields in. */
class LineTemplateTest {
  private static final Layout PEOPLE =
      layout(
          """
          syntax: {kind: fixed, lineEndings: [LF]}
          records:
            - name: person
              occurs: 1..*
              fields:
                - {name: forename, required: true}
                - {name: surname}
                - {name: note}
                - {name: pay, type: integer}
                - {name: tax, type: integer}
              lines:
                - "[NAM] {forename surname:10}{:2}V1"
                - anyOrder:
                    - line: "[TAX] [1] {note:3}"
                      then:
                        - line: "[MOA] {pay:3}{unit:3}"
                          optional: false
                          where: {unit: {is: ["", GBP], tolerated: UKL}, pay: {max: 500}}
                    - line: "[TAX] [2]"
                      then: ["[MOA] {tax:3}{:3}"]
          """);
  private static final String NAME = "NAM AL DE WIT   V1\n";
  private static final String PAY = "TAX 1    \nMOA 100   \n";
  private static final String TAX = "TAX 2\nMOA 020   \n";

  @Test
  void aNestedLineTakesItsMeaningFromTheOneAbove() {
    String person = "person{forename=AL, surname=DE WIT, pay=100, tax=20}";
    assertThat(shown(PEOPLE, NAME + PAY + TAX)).isEqualTo(person);
    assertThat(shown(PEOPLE, NAME + TAX + PAY)).isEqualTo(person);
    assertThat(
            written(
                PEOPLE,
                generic("person", "forename", "AL", "surname", "DE WIT", "pay", 100, "tax", 20)))
        .isEqualTo(NAME + PAY + TAX);
    assertThat(written(PEOPLE, generic("person", "forename", "AL", "surname", "DE WIT", "tax", 20)))
        .isEqualTo(NAME + TAX);
  }

  @Test
  void nestedLinesComeTogether() {
    assertThat(problems(PEOPLE, NAME + "TAX 1    \n" + TAX))
        .containsExactly("1:1 record.missing-line");
    assertThat(problems(PEOPLE, NAME + "MOA 100   \n" + NAME)).hasSize(1);
    assertThat(problems(PEOPLE, NAME + TAX + "MOA 100   \n" + NAME))
        .containsExactly("4:1 record.unexpected");
    assertThat(problems(PEOPLE, NAME + "TAX 2\n" + NAME)).isEmpty();
    assertThat(problems(PEOPLE, NAME + TAX + TAX + NAME)).hasSize(1);
    assertThat(refusals(PEOPLE, generic("person", "forename", "AL", "note", "X")))
        .singleElement()
        .asString()
        .endsWith("field.required");
  }

  @Test
  void whereAddsToAFieldOrDefinesFixedText() {
    assertThat(problems(PEOPLE, NAME + PAY.replace("100", "501")))
        .containsExactly("3:5 field.range");
    assertThat(problems(PEOPLE, NAME + PAY.replace("100   ", "100GBP"))).isEmpty();
    assertThat(problems(PEOPLE, NAME + PAY.replace("100   ", "100UKL")))
        .containsExactly("3:8 field.constant warning repairable");
    assertThat(problems(PEOPLE, NAME + PAY.replace("100   ", "100EUR")))
        .containsExactly("3:8 field.constant");
    assertThat(problems(PEOPLE, NAME.replace("V1", "V2"))).containsExactly("1:17 field.constant");
    assertThat(problems(PEOPLE, NAME.replace(" V1", "XV1"))).containsExactly("1:15 field.constant");
  }

  @Test
  void otherSpellingsOfFixedTextArePadded() {
    Layout layout =
        Fixtures.fixed("{is: [GBP, '', P], tolerated: UK, width: 3}, {name: a, width: 1}");
    assertThat(problems(layout, "GBPa\n   a\nP  a\nUK a\n"))
        .containsExactly("4:1 field.constant warning repairable");
  }

  @Test
  void joinedFieldsShareAWidth() {
    assertThat(shown(PEOPLE, "NAM ALEXANDRIA  V1\n")).isEqualTo("person{forename=ALEXANDRIA}");
    assertThat(written(PEOPLE, generic("person", "forename", "ALEXANDRIA")))
        .isEqualTo("NAM ALEXANDRIA  V1\n");
    assertThat(written(PEOPLE, generic("person", "forename", "ALEX", "surname", "SMITH")))
        .isEqualTo("NAM ALEX SMITH  V1\n");
    assertThat(refusals(PEOPLE, generic("person", "forename", "ALEX", "surname", "SMYTHE")))
        .singleElement()
        .asString()
        .endsWith("field.length");
    assertThat(refusals(PEOPLE, generic("person", "forename", "A B", "surname", "C")))
        .singleElement()
        .asString()
        .endsWith("field.character");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          fixed   | "[A]{a}{n:1}"                                       | cannot read "{a}{n:1}"
          fixed   | "[A{a:1}{n:1}"                                      | cannot read
          fixed   | "A{a:1}{n:1}"                                       | put that text in [ ]
          fixed   | "[A]{a:0}{n:1}"                                     | whole number
          fixed   | "[A]{a:1}{n:1}{b:1}"                                | unknown field b
          fixed   | "[A]{a:1}"                                          | n is on none of the record's lines
          fixed   | "[A]{a:1}{a:1}{n:1}"                                | appears in two cells
          fixed   | "[A]{a n:5}"                                        | only text can share a width
          fixed   | {line: "[A]{a:1}{n:1}", where: {b: {is: X}}}        | where names b
          fixed   | {line: "[A]{a:1}{n:1}", attached: true}             | unknown key attached
          fixed   | {line: "[A]{a:1}{n:1}{k:1}", where: {k: {is: YY}}}  | whole number
          csv     | "[A]{a:1}{n:1}"                                     | has no width
          edifact | "nad+{a}+{n}"                                       | starts with a tag
          edifact | "NAD:X+{a}+{n}"                                     | starts with a tag
          edifact | "NAD+{a:x}+{n}"                                     | cannot read
          edifact | "NAD+X{a}+{n}"                                      | cannot read
          edifact | {cells: [{is: NAD, identifies: true}, {field: a}]}  | write an EDIFACT segment as text
          """)
  void aBrokenLineIsRefused(String kind, String line, String words) {
    String yaml =
        "syntax: {kind: %s}\n"
            + "records:\n"
            + "  - name: row\n"
            + "    fields: [{name: a}, {name: n, type: integer}]\n"
            + "    lines: [%s]";
    assertThatThrownBy(() -> layout(yaml.formatted(kind, line)))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(words);
  }

  @Test
  void fixedTextInASegmentMayBeReleased() {
    Layout layout =
        layout(
            "syntax: {kind: edifact}\n"
                + "records: [{name: row, fields: [{name: a}], lines: [\"FTX+[A]+B?+C:{a}'\"]}]");
    assertThat(written(layout, generic("row", "a", "X"))).isEqualTo("FTX+A+B?+C:X'");
    assertThat(shown(layout, "FTX+A+B?+C:X'")).isEqualTo("row{a=X}");
  }

  @Test
  void fillWhenDecidesWhetherAnOptionalValueIsWritten() {
    Layout layout =
        csv(
            "{name: a, type: integer}, {name: b, type: integer, computed: a * 2, required: false,"
                + " fillWhen: a > 1}");
    assertThat(written(layout, generic("row", "a", 1), generic("row", "a", 2)))
        .isEqualTo("1,\r\n2,4\r\n");
    assertThat(problems(layout, "1,2\n2,\n2,5\n")).containsExactly("3:2 field.computed");
  }

  @Test
  void theDefaultOfAnOptionalFieldIsWrittenButNotRead() {
    Layout layout =
        csv(
            "{name: a}, {name: b, default: X}, {name: c, defaultFrom: a}, {name: d, computed: a,"
                + " required: false}");
    assertThat(written(layout, generic("row", "a", "1"), generic("row", "a", "2", "b", "Y")))
        .isEqualTo("1,X,1,\r\n2,Y,2,\r\n");
    assertThat(shown(layout, "1,,,\n")).isEqualTo("row{a=1}");
  }

  @Test
  void firstMayLookAcrossAnOuterGroup() {
    String yaml =
        """
        syntax: {kind: csv}
        records:
          - group: batch
            occurs: 1..*
            records:
              - {name: head, fields: [{is: H, identifies: true}]}
              - group: item
                occurs: 1..*
                records:
                  - name: row
                    fields: [{is: R, identifies: true}, {name: unit}]
                    rules: [{id: same, require: "unit == orElse(first(unit, %s), unit)", message: Differs}]
        """;
    String file = "H\nR,A\nR,A\nH\nR,B\nR,A\n";
    assertThat(problems(layout(yaml.formatted("item")), file)).isEmpty();
    assertThat(problems(layout(yaml.formatted("batch")), file)).containsExactly("6:2 same");
    assertThat(problems(layout(yaml.formatted("file")), file)).containsExactly("5:2 same");
    assertThatThrownBy(() -> layout(yaml.formatted("head")))
        .hasMessageContaining("must be file, or a group that holds the field");
  }
}
