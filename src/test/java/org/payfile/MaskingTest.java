package org.payfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.Fixtures.layout;
import static org.payfile.Fixtures.problem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sensitive values stay out of messages and excerpts even where they stand in the wrong cell. */
class MaskingTest {
  private static final Layout LAYOUT =
      layout(
          """
          syntax: {kind: csv}
          rulesets: [uk]
          records:
            - name: row
              occurs: 1..*
              fields:
                - {name: surname}
                - {name: nino, sensitive: true, check: uk.nino-shape}
                - {name: born, type: date, sensitive: true}
                - {name: sex, codes: [F, M]}
                - {name: pay, type: integer, sensitive: true}
          rules:
            - {id: total, require: "sum(row, pay) < 1000", message: "The total is {sum(row, pay)}"}
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JC204817A,Day,1978-10-21,F,1 | 204817
          Day,,1978-10-21,JC204817A,1  | 204817
          Day,JC204817A,,1978-10-21,1  | 1978
          Day,,,F,4321                 | 4321
          """)
  void aValueInTheWrongCellIsMaskedToo(String row, String secret) {
    Problem problem = problem(LAYOUT, row);
    assertThat(problem + problem.excerpt().map(Problem.Excerpt::text).orElse(""))
        .doesNotContain(secret)
        .contains("****");
  }

  @Test
  void otherValuesAreShown() {
    Problem problem = problem(LAYOUT, "Day 7654321,,,1234567,");
    assertThat(problem.message()).contains("\"1234567\"");
    assertThat(problem.excerpt().orElseThrow().text()).isEqualTo("Day 7654321,,,1234567,");
  }
}
