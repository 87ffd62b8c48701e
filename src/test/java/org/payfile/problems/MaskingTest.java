package org.payfile.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;

import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.support.Fixtures;

/** Sensitive values stay out of messages and excerpts even where they stand in the wrong cell. */
class MaskingTest {
  @Test
  void aSecretThatEndsLikeAnOverpunchedSignIsNotShown() {
    Layout layout =
        Fixtures.csv(
            "{name: a, type: integer, sign: overpunch}, {name: n, sensitive: true, pattern:"
                + " '[A-Z]{2}[0-9]{6}[A-D]'}");
    assertThat(Fixtures.problem(layout, "AJC204817A,\n").message()).doesNotContain("204817");
  }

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
    Problem problem = problem(LAYOUT, "Day 7654321,,,Female,");
    assertThat(problem.message()).contains("\"Female\"");
    assertThat(problem.excerpt().orElseThrow().text()).isEqualTo("Day 7654321,,,Female,");
  }

  @ParameterizedTest
  @CsvSource({
    "jc 20 48 17 a, 48",
    "21 October 1978, 1978",
    "21/10/78, 78",
    "NI JC204817A, 204817",
    "12th Mar 84, 84",
    "30753, 30753",
    "MJC204817A, 204817"
  })
  void anotherSpellingOfAMisplacedValueIsMaskedInReadingAndWriting(String value, String secret) {
    assertThat(problem(LAYOUT, "Day,,," + value + ",").message()).doesNotContain(secret);
    assertThatThrownBy(() -> Fixtures.written(LAYOUT, Fixtures.generic("row", "sex", value)))
        .hasMessageContaining("field.code")
        .hasMessageNotContaining(secret);
  }

  @Test
  void aValueThatHasRunIntoAnotherRecordIsMasked() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            rulesets: [uk]
            records:
              - {name: head, fields: [{is: H, identifies: true}, {is: V}]}
              - {name: row, occurs: 0..*, fields: [{is: D, identifies: true}, {name: nino, sensitive: true, check: uk.nino-shape}]}
            """);
    Problem problem = problem(layout, "H,VJC204817A");
    assertThat(problem + problem.excerpt().orElseThrow().text()).doesNotContain("204817");
  }

  @Test
  void adviceDoesNotRestateAHiddenDate() {
    Layout dates =
        Fixtures.csv("{name: born, type: date, sensitive: true}, {name: start, type: date}");
    assertThat(problem(dates, ",21/10/1978").message() + problem(dates, ",02/10/1978").message())
        .doesNotContain("1978");
  }

  record Person(String nino, LocalDate born) {
    Person {
      throw new IllegalArgumentException(
          nino.toLowerCase(Locale.ROOT)
              + " of "
              + born.getYear()
              + " is over 100: "
              + nino.substring(2, 8));
    }
  }

  @Test
  void aConstructorsMessageIsMasked() {
    assertThatThrownBy(
            () ->
                LAYOUT
                    .reader()
                    .bind("row", Person.class)
                    .readAll(Fixtures.stream("Day,JC204817A,1978-10-21,F,")))
        .hasMessageContaining("********* of **** is over 100: ******");
  }

  @Test
  void aGenericRecordHidesItsSensitiveValuesButStillHoldsThem() {
    GenericRecord record =
        Fixtures.read(
                Fixtures.csv(
                    "{name: id}, {name: banks, repeat: {times: 1}, fields: [{name: account,"
                        + " sensitive: true}]}, {name: nino, sensitive: true}"),
                "S1,555,JC204817A".getBytes(UTF_8))
            .get(0);
    assertThat(record.with("id", "S2")).hasToString("row{id=S2, banks=[{account=***}], nino=***}");
    assertThat(record.get("nino", String.class)).isEqualTo("JC204817A");
  }
}
