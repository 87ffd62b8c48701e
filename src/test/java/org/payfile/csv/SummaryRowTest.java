package org.payfile.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** A row of totals that has no fixed text. */
class SummaryRowTest {
  private static final String YAML =
      """
      syntax: {kind: csv}
      types:
        word: {required: true}
        number: {type: integer, required: true}
      records:
        - {headings: row, optional: true}
        - name: row
          occurs: 1..*
          fields: [{name: a, type: word}, {name: b, type: word}, {name: c, type: word}, {name: d, type: word},
                   {name: x, type: number}, {name: y, type: number}]
        - name: totals
          occurs: 0..1
          summary: true
          fields:
            - {name: x, type: number, computed: "sum(row, x)"}
            - {name: y, type: number, computed: "sum(row, y)"}
            - {name: both, type: number, computed: x + y}
      """;
  private static final Layout LAYOUT = layout(YAML);
  private static final String ROW = "p,q,r,s,1,2\n";

  @Test
  void isNotWrittenIfItWouldBeReadAsAnotherRecord() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv, lineEndings: [LF]}
            records:
              - {name: row, occurs: 1..*, fields: [{is: '2', identifies: true}, {name: x, type: integer}]}
              - name: totals
                summary: true
                fields:
                  - {name: n, type: integer, required: true, computed: count(row)}
                  - {name: x, type: integer, required: true, computed: "sum(row, x)"}
            """);
    Object row = Fixtures.generic("row", "x", 5);
    assertThat(Fixtures.written(layout, row)).isEqualTo("2,5\n1,5\n");
    assertThat(Fixtures.refusals(layout, row, row))
        .singleElement()
        .asString()
        .endsWith("record.unexpected");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,3", "1,2,3,,,", "Sum,1,2,3", ",,,,1,2,3", "Totals,,,,1,2,,3"})
  void isFoundInAnyColumnsWithOrWithoutHeadings(String totals) {
    for (String headings : new String[] {"", "a,b,c,d,x,y\n"}) {
      assertThat(problems(LAYOUT, headings + ROW + totals)).isEmpty();
      assertThat(shown(LAYOUT, headings + ROW + totals)).endsWith("totals{x=1, y=2, both=3}");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,5,3            | 2:2 field.computed
          Totals,,,,1,2,4  | 2:7 field.computed
          one,2,3          | 2:1 field.number
          ,2,3             | 2:1 field.required
          1,,3             | 2:2 field.required
          1,2              | 2:3 field.required
          Total,1,,3       | 2:3 field.required
          1,2,3,4          | 2:4 record.cells
          p,q,r            | 2:4 record.cells
          """)
  void oneFaultGivesOneProblem(String totals, String problem) {
    assertThat(problems(LAYOUT, ROW + totals)).containsExactly(problem);
  }

  @Test
  void aFullRowOfFiguresIsNotOne() {
    assertThat(shown(LAYOUT, ROW + "1,2,3,4,5,6")).endsWith("row{a=1, b=2, c=3, d=4, x=5, y=6}");
  }

  @Test
  void isRefusedBesideARecordThatCouldPassForIt() {
    assertThatThrownBy(() -> layout(YAML.replace("{name: a, type: word}", "{name: a}")))
        .hasMessageContaining("a line could be either row or totals");
  }

  @Test
  void holdsOnlyNumbers() {
    assertThatThrownBy(() -> layout(YAML + "      - {name: note}"))
        .hasMessageContaining("only integers and decimals");
  }
}
