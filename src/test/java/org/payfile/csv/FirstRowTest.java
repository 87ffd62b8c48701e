package org.payfile.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;

/** Where headings may say anything, a faulty first record must not pass for them. */
class FirstRowTest {
  private static final Layout LAYOUT =
      layout(
          """
          syntax: {kind: csv}
          records:
            - {headings: row, optional: true, spelling: any}
            - name: row
              occurs: 1..*
              fields: [{name: who}, {name: born, type: date}, {name: place}, {name: pay, type: decimal, scale: 2}]
          """);
  private static final String ROW = "\nBo,1991-05-06,York,2.00";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Al,1990-01-02,Hull,-1.00    | 1:4 field.range
          Al,1990-01-02,Hull,lots     | 1:4 field.number
          Al,unknown,Hull,1.00        | 1:2 field.date
          Al,Jr,1990-01-02,Hull,1.00  | 1:5 record.cells
          """)
  void aFaultyFirstRecordIsReported(String first, String problem) {
    assertThat(problems(LAYOUT, first + ROW)).containsExactly(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Name,Birthday,Town,Wage", "Name 1,Birthday,Town,Wage to 2026-04-05"})
  void otherWordsAreHeadings(String first) {
    assertThat(problems(LAYOUT, first + ROW)).isEmpty();
  }
}
