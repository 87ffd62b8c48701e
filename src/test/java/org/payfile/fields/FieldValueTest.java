package org.payfile.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.DateOrder;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.support.Fixtures;

class FieldValueTest {
  private static final Map<String, String> DELIMITED =
      Map.of(
          "money", "type: decimal, scale: 2, signed: true",
          "rate", "type: decimal, scale: 3, maxLength: 6",
          "count", "type: integer, min: 1, max: 56",
          "date", "type: date",
          "time", "type: time",
          "code", "codes: [Weekly, M1]",
          "flag", "type: boolean, codes: [Y, N]",
          "text", "minLength: 2, maxLength: 11");

  /** Asserts the problem with a one-field file, and the value read if it can be. */
  private static void check(Layout layout, String file, String rule, String value) {
    assertThat(problems(layout, file))
        .isEqualTo(rule == null ? List.of() : List.of("1:2 field." + rule));
    if (value != null) {
      assertThat(shown(layout, file))
          .isEqualTo(value.equals("absent") ? "row{k=k}" : "row{k=k, v=" + value + "}");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          money | 7                    |                     | 7.00
          money | -007.5               |                     | -7.50
          money | 9999999999999999.99  |                     | 9999999999999999.99
          money | 99999999999999999    | range               |
          money | 18446744073709551617 | range               |
          money | £2,005.00            | number repairable   | 2005.00
          money | (5.00)               | number repairable   | -5.00
          money | .15                  | number repairable   | 0.15
          money | 60,15                | number repairable   | 60.15
          money | 1.234,50             | number repairable   | 1234.50
          money | 60.1500              | number repairable   | 60.15
          money | ' 5'                 | spaces repairable   | 5.00
          money | 60.155               | scale               |
          money | 2.000                | scale               |
          money | 12,34,56             | number              |
          money | 1.23457E+13          | number              |
          money | -                    | number              |
          money | ١٢                   | number              |
          rate  | 1,234                | number              |
          rate  | -1                   | range               |
          rate  | 100.000              | length              |
          count | 56                   |                     | 56
          count | 57                   | range               |
          count | 0                    | range               |
          count | 1.5                  | scale               |
          count | '  '                 |                     | absent
          date  | 2024-02-29           |                     | 2024-02-29
          date  | 2100-02-29           | date                |
          date  | 2026-04-31           | date                |
          date  | 0000-01-01           | date                |
          date  | 25/12/2026           | date repairable     | 2026-12-25
          date  | 12/25/2026           | date repairable     | 2026-12-25
          date  | 3.3.2026             | date repairable     | 2026-03-03
          date  | 4 Mar 2026           | date repairable     | 2026-03-04
          date  | 2026-03-04 00:00:00  | date repairable     | 2026-03-04
          date  | 2026-03-04 23:00:00  | date                |
          date  | 03/04/2026           | ambiguous-date      |
          date  | 25/12/26             | date                |
          time  | 23:59:59             |                     | 23:59:59
          time  | 24:00:00             | time                |
          code  | M1                   |                     | M1
          code  | weekly               | case repairable     | Weekly
          code  | M2                   | code                |
          flag  | N                    |                     | false
          flag  | 0                    | code                |
          text  | 007                  |                     | 007
          text  | ééééééééééé          |                     | ééééééééééé
          text  | 'ab '                | spaces warning repairable | ab
          text  | a                    | length              |
          text  | abcdefghijkl         | length              |
          text  | 1.23457E+13          | spreadsheet         |
          """)
  void delimited(String type, String text, String rule, String value) {
    check(
        csv("{name: k}, {name: v, " + DELIMITED.get(type) + "}"),
        "k,\"" + text + "\"",
        rule,
        value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: decimal, scale: 2, point: implied       | 000007   |        | 0.07
          type: decimal, scale: 2                       | 024.56   |        | 24.56
          type: decimal, scale: 2                       | 002456   | scale  |
          type: integer                                 | 000000   |        | 0
          type: integer                                 | '      ' |        | absent
          type: integer                                 | '    12' | number |
          type: integer                                 | '12    ' | length |
          type: integer, signed: true                   | -00005   |        | -5
          type: integer, signed: true                   | 0000-5   | number repairable |
          type: integer, maxLength: 3                   | 000999   |        | 999
          type: integer, maxLength: 3                   | 001000   | length |
          type: integer, pad: " "                       | '    12' |        | 12
          type: date, format: yyMMdd                    | 691231   |        | 2069-12-31
          type: date, format: ddMMyy                    | 000000   | date   |
          type: date, format: ddMMyy, absent: "000000"  | 000000   |        | absent
          required: true                                | '      ' | required |
          align: right                                  | '   abc' |        | abc
          label: Name                                   | 'JOSÉ  ' |        | JOSÉ
          """)
  void fixedWidth(String field, String text, String rule, String value) {
    Layout layout = fixed("{name: k, width: 1}, {name: v, width: 6, " + field + "}");
    check(layout, "k" + text, rule, value);
    if (value != null) {
      assertThat(
              written(layout, generic("row", "k", "k", "v", value.equals("absent") ? null : value)))
          .isEqualTo("k" + text + "\r\n");
    }
  }

  @Test
  void anAmbiguousDateNamesBothReadingsUntilAnOrderIsChosen() {
    Layout layout = csv("{name: d, type: date}");
    assertThat(problem(layout, "03/04/2026").message())
        .contains("3 April 2026 or 4 March 2026", "withDateOrder");
    assertThat(shown(layout.withDateOrder(DateOrder.DAY_FIRST), "03/04/2026"))
        .isEqualTo("row{d=2026-04-03}");
    assertThat(shown(layout.withDateOrder(DateOrder.MONTH_FIRST), "03/04/2026"))
        .isEqualTo("row{d=2026-03-04}");
    assertThat(problems(layout.withDateOrder(DateOrder.DAY_FIRST), "12/25/2026"))
        .containsExactly("1:1 field.date");
  }

  @Test
  void aBadCharacterIsReportedAtItsOwnColumn() {
    assertThat(problem(fixed("{name: a, width: 2}, {name: b, width: 4}"), "é a\tc ").toString())
        .startsWith("1:4: error: b contains a tab");
  }

  @Test
  void sensitiveValuesAreMaskedEverywhereButInValue() {
    Layout layout = csv("{name: born, type: date, sensitive: true}, {name: n, type: integer}");
    for (String file :
        List.of(
            "1987-13-01,1",
            "03/04/1987,1",
            "25/12/1987,1",
            "1987-01-01,x",
            "1987-01-01,1,2",
            "\"1987-01-01,1")) {
      Problem problem = problem(layout, file);
      assertThat(problem + " " + problem.excerpt().orElseThrow()).doesNotContain("1987");
    }
    assertThat(problem(layout, "1987-13-01,1").value()).contains("1987-13-01");
  }

  @Test
  void anExcerptMarksTheValueAndCarriesNoControlCharacter() {
    Problem.Excerpt excerpt =
        problem(csv("{name: a}, {name: b}"), "\"é\"\"\",x\u001B[2J").excerpt().orElseThrow();
    assertThat(excerpt).isEqualTo(new Problem.Excerpt("\"é\"\"\",x␛[2J", 7, 8));
  }

  @Test
  void allProblemsComeInOnePassWithTheirPlaces() {
    Layout layout =
        csv("{name: id}, {name: amount, type: integer}, {name: day, type: date, format: yyyyMMdd}");
    assertThat(report(layout, "1,x,20260101\n2,5,20261301\n".getBytes(UTF_8)).problems())
        .extracting(Fixtures::brief, p -> p.record().orElseThrow(), p -> p.field().orElseThrow())
        .containsExactly(
            tuple("1:2 field.number", "row", "amount"), tuple("2:3 field.date", "row", "day"));
  }

  @ParameterizedTest
  @CsvSource({
    "120.00, field.scale",
    "120.50, field.scale",
    "£120, field.number",
    "'1 200', field.number"
  })
  void poundsAreNeverMendedIntoPence(String text, String rule) {
    Layout layout = csv("{name: pay, type: decimal, scale: 2, point: implied}");
    assertThat(problems(layout, text)).containsExactly("1:1 " + rule);
  }

  @Test
  void leadingZerosCountWhereTheyAreNotPadding() {
    Layout layout = fixed("{name: year, type: integer, width: 6, align: left, maxLength: 4}");
    assertThat(problems(layout, "2011  ")).isEmpty();
    assertThat(problems(layout, "02011 ")).containsExactly("1:1 field.length");
  }
}
