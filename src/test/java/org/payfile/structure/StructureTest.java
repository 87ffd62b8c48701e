package org.payfile.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Layouts;

/** The order and number of records and groups. */
public class StructureTest {
  private static final Layout FLAT =
      layout(
          """
          syntax: {kind: csv}
          records:
            - {name: header, fields: [{is: H, identifies: true}, {name: run, required: true, pattern: "r."}]}
            - name: detail
              occurs: 1..4
              fields: [{is: D, identifies: true}, {name: n, type: integer, computed: index()}, {name: pay, type: integer}]
            - name: trailer
              fields:
                - {is: T, identifies: true}
                - {name: run, computed: header.run}
                - {name: count, type: integer, computed: count(detail)}
                - {name: total, type: integer, maxLength: 3, computed: "sum(detail, pay)"}
          """);

  public static final Layout NESTED =
      layout(
          """
          syntax: {kind: csv}
          records:
            - group: batch
              occurs: 1..*
              records:
                - name: opening
                  fields: [{is: B, identifies: true}, {name: n, type: integer, computed: index(batch)}, {name: cap, type: integer}]
                - name: entry
                  occurs: 1..*
                  fields: [{is: E, identifies: true}, {name: id}, {name: amount, type: integer}]
                  rules: [{id: twice, unique: id, within: batch, message: m}]
                - name: closing
                  fields:
                    - {is: C, identifies: true}
                    - {name: large, type: integer, computed: "count(entry, amount > 50)"}
                    - {name: lines, type: integer, computed: lineCount()}
              rules: [{id: over, require: "sum(entry, amount) <= opening.cap", at: opening.cap, message: m}]
            - name: end
              fields:
                - {is: Z, identifies: true}
                - {name: batches, type: integer, computed: count(batch)}
                - {name: hash, type: integer, computed: "sum(entry, amount) % 100"}
          """);

  private static List<String> expected(String problems) {
    return problems == null ? List.of() : List.of(problems.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H,r1 D,1,5 D,2,6 T,r1,2,11                    |
          H,r1 D,1,5 D,2, T,r1,2,5                      |
          H,r1 D,1,5 D,2,6 T,r1,3,11                    | 4:3 field.computed
          H,r1 D,1,5 D,2,6 T,r2,2,12                    | 4:2 field.computed, 4:4 field.computed
          H,r1 D,1,x D,2,6 T,r1,2,11                    | 2:3 field.number
          H,x D,1,5 T,r1,1,5                            | 1:2 field.pattern
          H,r1 D,1,1 D,3,1 D,4,1 T,r1,3,3               | 3:2 field.computed
          H,r1 D,1,1 D,9,1 D,3,1 T,r1,3,3               | 3:2 field.computed
          D,1,5 D,2,6 T,r1,2,11                         | 1:1 record.missing
          H,r1 D,1,5 D,2,6                              | 3:1 record.missing
          H,r1 T,r1,2,11                                | 2:1 record.missing
          D,1,5 H,r1 T,r1,1,5                           | 1:1 record.unexpected
          H,r1 D,1,5 H,r1 D,2,6 T,r1,2,11               | 3:1 record.unexpected
          H,r1 D,1,5 T,r1,1,5 T,r1,1,5                  | 4:1 record.unexpected
          H,r1 D,1,5 T,r1,1,5 D,2,6                     | 4:1 record.unexpected
          H,r1 D,1,5 T,r1,1,5 D,2,1 D,3,1 T,r1,3,7      | 4:1 record.unexpected
          H,r1 D,1,5 T,r1,1,5 H,r2 D,1,6 T,r2,1,6       | 4:1 record.unexpected
          H,r1 D,1,5 X,2,6 D,3,1 T,r1,3,12              | 3:1 field.constant
          H,r1 D,1,5 d,2,6 T,r1,2,11                    | 3:1 field.constant repairable
          H,r1 D,1,5 ?,?,? D,3,1 T,r1,3,12              | 3:1 record.unknown
          H,r1 D,1,5 ?,?,?                              | 3:1 record.unknown
          H,r1 D,1,5,5 D,2,6 T,r1,2,11                  | 2:4 record.cells
          Payroll H,r1 D,1,5 T,r1,1,5                   | 1:1 file.title-row repairable
          H,r1,, D,1,5, T,r1,1,5                        | 1:3 record.empty-cells warning repairable
          H,r1 D,1, D,2, D,3, D,4, D,5, D,6, T,r1,6,0   | 6:1 record.too-many
          """)
  void oneFaultGivesOneProblem(String lines, String problems) {
    assertThat(problems(FLAT, lines.replace(' ', '\n'))).isEqualTo(expected(problems));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          B,1, E,a,60 E,b, C,1,4 B,2,70 E,a,70 C,1,3 Z,2,30   |
          B,1,59 E,a,60 C,1,3 B,2,99 E,a,70 C,1,3 Z,2,30      | 1:3 over
          B,1, E,a,1 E,a,1 C,0,4 Z,1,2                        | 3:2 twice
          B,1, E,a,1 C,0,3 B,1, E,a,1 C,0,3 Z,2,2             | 4:2 field.computed
          B,1, E,a,1 B,2, E,a,1 C,0,3 Z,2,2                   | 3:1 record.missing
          B,1, E,a,1 C,0,3 E,a,1 C,0,2 Z,2,2                  | 4:1 record.missing
          B,1, E,a,x C,1,3 B,2, E,a,1 C,1,3 Z,2,2             | 2:3 field.number, 6:2 field.computed
          """)
  void groupsScopeCountsAndKeys(String lines, String problems) {
    assertThat(problems(NESTED, lines.replace(' ', '\n'))).isEqualTo(expected(problems));
  }

  @Test
  void aWrongCountStatesBothFigures() {
    assertThat(problem(FLAT, "H,r1\nD,1,\nD,2,\nT,r1,3,0").message())
        .isEqualTo("count is 3, but must be 2");
  }

  @Test
  void theWriterClosesGroupsAndWrapsADeclaredHash() {
    assertThat(
            written(
                NESTED,
                generic("opening"),
                generic("entry", "amount", 60),
                generic("opening"),
                generic("entry", "amount", 70)))
        .isEqualTo("B,1,\r\nE,,60\r\nC,1,3\r\nB,2,\r\nE,,70\r\nC,1,3\r\nZ,2,30\r\n");
  }

  @Test
  void theWriterRefusesWrongOrderWrongFiguresAndATotalThatOutgrowsItsField() {
    GenericRecord header = generic("header", "run", "r1");
    assertThat(refusals(FLAT, generic("detail"))).containsExactly("1:1 record.missing");
    assertThat(refusals(FLAT, header)).containsExactly("1:1 record.missing");
    assertThat(refusals(FLAT, header, header)).containsExactly("2:1 record.unexpected");
    assertThat(refusals(FLAT, header, generic("detail", "n", 2)))
        .containsExactly("2:2 field.computed");
    assertThat(refusals(FLAT, header, generic("detail", "pay", 600), generic("detail", "pay", 500)))
        .containsExactly("4:4 field.length");
  }

  @Test
  void aDamagedMarkIsOneFaultWhereDetailsHaveNone() {
    Layout cpf = Layouts.get("dwp/cpf-request").withClock(CLOCK);
    String good = new String(write(cpf, cpf.sample(2, 1).toList()), UTF_8);
    assertThat(problems(cpf, "1" + good.substring(1))).containsExactly("1:1 field.constant");
    assertThat(problems(cpf, good.replace("999999999", "999999990")))
        .containsExactly("4:1 field.constant");
  }
}
