package org.payfile.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.support.Books;
import org.payfile.support.Tables;

/** One cause gives one problem, which names it. */
class DiagnosisTest {
  private static final Layout COUNTED =
      layout(
          """
          syntax: {kind: csv}
          records:
            - {name: row, occurs: 1..*, fields: [{is: D, identifies: true}, {name: pay, type: integer}]}
            - {name: end, fields: [{is: T, identifies: true}, {name: rows, type: integer, computed: count(row)}]}
          """);
  private static final Layout PAY =
      csv(
          "{name: id, type: integer, required: true}, {name: first}, {name: last}, {name: start,"
              + " type: date}, {name: sex, codes: [F, M]}, {name: pay, type: decimal, scale: 2},"
              + " {name: paid, type: date}, {name: note}");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,Ann,2020-01-02,F,5.00,2026-01-31,,     | 1:4 | 1 column to the left, starting between id and start
          1,Ann,,Lee,2020-01-02,F,5.00,2026-01-31  | 1:4 | 1 column to the right, starting between id and start
          1,2020-01-02,F,5.00,2026-01-31,,,        | 1:4 | 2 columns to the left
          1,Ann,Lee,2020-01-02,5.00,2026-01-31,x,  | 1:5 | 1 column to the left, starting at sex
          """)
  void shiftedCellsAreOneErrorThatSaysWhereTheyStart(String row, String place, String words) {
    Problem problem = problem(PAY, row);
    assertThat(problem.rule()).isEqualTo("record.shifted");
    assertThat(problem.message()).contains(words);
    assertThat(problem.line() + ":" + problem.column()).isEqualTo(place);
    assertThat(problems(PAY, row + "\n" + row)).hasSize(2);
    assertThat(Tables.made(PAY, "id,first,last,start,sex,pay,paid,note~" + row))
        .isEqualTo("2" + place.substring(1) + " record.shifted");
  }

  @Test
  void aRowWithTooFewCellsSaysWhereOneIsMissing() {
    assertThat(problem(PAY, "1,Ann,Lee,2020-01-02,5.00,2026-01-31,x").message())
        .contains("7 cells", "at sex");
  }

  @Test
  void unrelatedErrorsAreNoShift() {
    assertThat(problems(PAY, "1,Ann,Lee,soon,X,lots,never,")).hasSize(4);
    assertThat(problems(PAY, "1,Ann,Lee,F,2020-01-02,5.00,2026-01-31,"))
        .containsExactly("1:4 field.date", "1:5 field.code");
  }

  @Test
  void aFixedWidthLineOfTheRightLengthCanBeShiftedToo() {
    Layout layout =
        fixed(
            "{name: name, width: 4}, {name: start, width: 10, type: date}, {name: sex, width: 1,"
                + " codes: [F, M]}, {name: paid, width: 10, type: date}, {filler: blank, width:"
                + " 2}");
    assertThat(problem(layout, "Annie2020-01-02F2026-01-31 ").message())
        .contains("1 character to the right");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `A1  ~B2  ~C3  ~` | 1:4 record.padding repairable
          `A ~B ~C ~`       | 1:3 record.padding repairable
          `A12~~B12~~C12~`  | 2:1 file.empty-row repairable
          """)
  void oneFaultOfFormOnEveryLineIsOneProblem(String lines, String problem) {
    assertThat(problems(fixed("{name: a, width: 3}"), lines.replace('~', '\n')))
        .containsExactly(problem);
  }

  @Test
  void soIsASeparatorAtTheEndOfEveryRow() {
    Layout headed =
        layout(
            "syntax: {kind: csv}\n"
                + "records: [{headings: row}, {name: row, occurs: 1..*, fields: [{name: a}, {name:"
                + " b}]}]");
    assertThat(problems(headed, "a,b\n1,2,\n3,4,\n"))
        .containsExactly("2:3 record.trailing-delimiter repairable");
  }

  @Test
  void aTitleBetweenTheHeaderAndTheHeadingsIsSkipped() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {name: head, fields: [{is: H, identifies: true}, {name: payer}]}
              - {headings: row}
              - {name: row, occurs: 1..*, fields: [{name: id}, {name: surname}, {name: pay, type: integer}]}
            """);
    assertThat(problems(layout, "H,ACME\nMay payroll,,\nid,surname,pay\n1,Lee,5\n"))
        .containsExactly("2:1 file.title-row repairable");
  }

  @Test
  void aRecordInsideAnotherIsNamedAndIsNotAlsoMissing() {
    List<String> lines = new ArrayList<>(Books.file("nacha/payroll.ach").lines().toList());
    int control =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).startsWith("9"))
            .findFirst()
            .orElseThrow();
    Collections.swap(lines, control - 1, control);
    assertThat(problem(Books.builtIn("nacha/ach"), String.join("\r\n", lines)).message())
        .contains("file control record")
        .doesNotContain("cut short");
  }

  @Test
  void aTrailerThatComesEarlyIsTheOneFault() {
    assertThat(problem(COUNTED, "D,1\nT,2\nD,2\n").message())
        .startsWith("The end record (T) is out of place");
    assertThat(problems(COUNTED, "D,1\nT,2\n")).containsExactly("2:2 field.computed");
  }

  @Test
  void anEmptyFirstColumnIsOneShift() {
    assertThat(problems(COUNTED, ",D,1\n,D,2\n,T,2\n")).containsExactly("1:1 record.shifted");
  }

  @Test
  void aSpellingInRecordAfterRecordIsOneProblem() {
    assertThat(problem(COUNTED, "D,£1\nD,£2\nD,£3\nT,3\n").message())
        .endsWith("(and likewise 2 more times from here on)");
    assertThat(problems(COUNTED, "D,£1\nD,2\nD,£3\nT,3\n")).hasSize(2);
    assertThat(problems(PAY, "1, Ann, Lee,,,,,\n2, Bo, Day,,,,,")).hasSize(1);
  }

  @Test
  void aRowInOneCellIsNoTitle() {
    assertThat(problem(PAY, "\"1,Ann,Lee,,,5.00,,\"\n2,Bo,Day,,,,,").message())
        .contains("all its values are in the first");
  }

  @Test
  void aThousandsCommaIsNotTakenForASpareCell() {
    Layout headed =
        layout(
            "syntax: {kind: csv}\n"
                + "records: [{headings: row}, {name: row, occurs: 1..*, fields: [{name: pay, type:"
                + " decimal, scale: 2}, {name: note}]}]");
    assertThat(problems(headed, "pay,note\n1,840.00,\n")).containsExactly("2:3 record.cells");
    assertThat(Tables.made(headed, "pay,note~1,840.00,")).isEqualTo("2:3 record.cells");
  }

  @Test
  void aLabelThatSaysRecordIsNotToldSoTwice() {
    Layout layout =
        layout(
            "syntax: {kind: csv}\n"
                + "records: [{name: row, fields: [{name: a}]}, {name: end, label: total record,"
                + " fields: [{is: T, identifies: true}]}]");
    assertThat(problem(layout, "A").message()).contains("the total record (T)");
  }
}
