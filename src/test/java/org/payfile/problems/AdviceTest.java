package org.payfile.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;

import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.formats.nest.NestContributions;
import org.payfile.spi.RuleSet;
import org.payfile.support.Fixtures;

/** The usual slips, in data and in layouts, get advice that leads to the right mend. */
class AdviceTest {
  @Test
  void aRecordWithAnEmptyLabelIsStillNamed() {
    Layout layout =
        Fixtures.layout(
            "syntax: {kind: csv}\n"
                + "records: [{name: row, label: '', occurs: 1..2, fields: [{is: R, identifies:"
                + " true}]}]");
    assertThat(Fixtures.problem(layout, "").message()).endsWith("it needs a record (R)");
  }

  @Test
  void aDoubledBraceStandsForItselfInEveryKindOfMessage() {
    Layout layout =
        Fixtures.layout(
            """
            syntax: {kind: csv}
            records:
              - name: row
                fields:
                  - {name: a, check: {id: own.a, pattern: 'A+', message: '{{{label}}} {value} {value:1} x{2}'}}
                  - {name: b}
                rules:
                  - {id: own.b, require: "b == 'B'", message: '{{{label}}} {value} {size(b)}'}
            """);
    assertThat(Fixtures.problem(layout, "XY,B\n").message()).isEqualTo("{a} \"XY\" X x{2}");
    assertThat(Fixtures.problem(layout, "A,XY\n").message()).isEqualTo("{b} \"XY\" 2");
  }

  private static final String BATCHES =
      """
      syntax: {kind: csv}
      records:
        - {name: head, fields: [{is: H, identifies: true}, {name: cap, type: integer}]}
        - group: batch
          occurs: 1..*
          records:
            - {name: open, fields: [{is: O, identifies: true}, {name: n, type: integer}]}
            - {name: pay, occurs: 1..*, fields: [{is: P, identifies: true}, {name: amount, type: integer}]}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AB 12-34.56|(it would be right without its spaces and punctuation)",
        "ab123456|(it would be right in upper case)",
        "ab 123456|(it would be right in upper case, without its spaces and punctuation)"
      })
  void anIdentifierInAnotherSpelling(String given, String advice) {
    Layout ids = csv("{name: id, pattern: '[A-Z]{2}[0-9]{6}'}");
    assertThat(problem(ids, given).message()).endsWith(advice);
    assertThat(problem(ids, given + "7").message()).doesNotContain("would be right");
  }

  @Test
  void wordsAreNotToBeRunTogether() {
    assertThat(problem(csv("{name: a, maxLength: 10}"), "12 Long Row").message())
        .endsWith("at most 10");
  }

  @Test
  void aCodeIsSuggestedForASlipButNotForAnotherMeaning() {
    Layout pay = csv("{name: every, codes: [Weekly, Monthly]}");
    assertThat(problem(pay, "Weekley").message()).endsWith("did you mean Weekly?");
    assertThat(problem(pay, "4 Weekly").message()).doesNotContain("did you mean");
    assertThat(problem(pay, "Bi-monthly").message()).doesNotContain("did you mean");
  }

  @Test
  void aThousandsCommaIsFound() {
    Layout pay =
        csv(
            "{name: id}, {name: n, type: integer}, {name: pay, label: Pay, type: decimal, scale:"
                + " 2}, {name: job}");
    assertThat(problem(pay, "A,7,2,005.00,Cook").message()).endsWith("as there seems to be in Pay");
    assertThat(problem(pay, "A,7,2005.00,Cook, senior").message()).endsWith("inside a value");
  }

  @Test
  void aShiftedLineSaysWhereItGoesWrong() {
    Layout people =
        fixed(
            "{name: name, width: 6}, {name: born, label: Born, type: date, format: yyyyMMdd, width:"
                + " 8}, {name: sex, codes: [M, F], required: true, width: 1}");
    assertThat(problem(people, "Annie  19900131F").message())
        .endsWith("(in or before Born, at column 7)");
    assertThat(problem(people, "Ann  19900131F").message())
        .endsWith("(in or before Born, at column 7)");
    assertThat(problem(people, "Annie 19900131FX").message()).endsWith("moved the rest");
  }

  @Test
  void aLenientNumberMayBeMisaligned() {
    Layout counts = fixed("{name: n, type: integer, width: 2, lenient: true}, {name: a, width: 1}");
    assertThat(problems(counts, "8 x")).containsExactly("1:1 field.length warning");
    assertThat(shown(counts, "8 x")).isEqualTo("row{a=x}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", above: {1: LINE, 3: WHO}"})
  void aMissingFirstRecordAboveHeadingsIsOneError(String above) {
    Layout table =
        layout(
            "syntax: {kind: csv}\n"
                + "records:\n"
                + "  - {name: head, fields: [{is: VERSION}, {is: '1'}]}\n"
                + "  - {headings: row"
                + above
                + "}\n"
                + "  - {name: row, occurs: 1..*, fields: [{name: id}, {name: pay, type: integer},"
                + " {name: job}]}");
    String rest = (above.isEmpty() ? "" : "LINE,,WHO\n") + "id,pay,job\nA,1,Cook\n";
    assertThat(problems(table, "VERSION,1\n" + rest)).isEmpty();
    assertThat(problems(table, rest)).containsExactly("1:1 record.missing");
    assertThat(problem(table, rest).message()).endsWith("starting with VERSION");
  }

  @Test
  void aRequiredRowOfTotalsIsNotToBeDeleted() {
    Layout wages =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {name: row, occurs: 1..*, fields: [{name: id, pattern: '[0-9]+'}, {name: day, type: date}, {name: pay, type: integer}]}
              - {name: total, fields: [{is: TOTAL, identifies: true}, {name: n, type: integer}, {name: pay, type: integer}]}
            """);
    assertThat(problems(wages, "1,2026-01-31,5\nTotal,1,5\n"))
        .singleElement()
        .asString()
        .startsWith("2:1 field.constant");
  }

  @Test
  void guessingStopsInALongRunOfStrayLinesAndStartsAgainAfterIt() {
    Layout batches = layout(BATCHES);
    String start = "H,1\nO,1\nP,1\n";
    for (int strays : new int[] {99, 100}) {
      String run = IntStream.range(0, strays).mapToObj(i -> "?,x\n").collect(Collectors.joining());
      assertThat(problems(batches, start + run + "p,2\nP,3\np,4\n").subList(strays, strays + 2))
          .satisfiesExactly(
              first ->
                  assertThat(first).contains(strays == 99 ? "field.constant" : "record.unknown"),
              second -> assertThat(second).contains("field.constant"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "amount < 9|amount is a field of pay, which repeats; to check each, make this a rule of"
            + " pay",
        "pay.amount < 9|pay repeats, so this would see only the last one",
        "open.n < 9|open repeats",
        "cap < 9|did you mean head.cap?",
        "head.cap != null|test for a value with has(field)",
        "text(head.cap) == A|put text in quotes: 'A'",
        "uk.taxYear(today) > 1|if uk is a rule set, list it under rulesets"
      })
  void aSlipInARuleOfTheFile(String expression, String advice) {
    assertThatThrownBy(
            () ->
                layout(BATCHES + "rules: [{id: t.r, message: m, require: \"" + expression + "\"}]"))
        .hasMessageContaining(advice);
  }

  @Test
  void aRuleOfTheFileMayGatherFromRecordsThatRepeatAndPointAtThem() {
    Layout capped =
        layout(
            BATCHES
                + "rules: [{id: t.r, message: m, at: pay.amount, require: 'sum(pay, amount) +"
                + " first(pay.amount) < head.cap'}]");
    assertThat(problems(capped, "H,8\nO,1\nP,2\nP,3\n")).isEmpty();
    assertThat(problems(capped, "H,7\nO,1\nP,2\nP,3\n")).containsExactly("4:2 t.r");
  }

  @Test
  void aSlipInAField() {
    assertThatThrownBy(() -> csv("{name: a, check: uk.nino}"))
        .hasMessageEndingWith("list it under rulesets");
    assertThatThrownBy(() -> csv("{name: a, type: boolean, codes: [N, Y]}"))
        .hasMessageEndingWith("write [Y, N]");
  }

  @Test
  void aReadyMadeTypeNeedsItsOwnReader() {
    assertThatThrownBy(
            () ->
                NestContributions.layout().reader().open(Fixtures.stream("")).stream(
                    NestContributions.Detail.class))
        .hasMessageEndingWith("or start from NestContributions.reader()");
  }

  @Test
  void aCustomTypeIsNotSecondGuessed() {
    RuleSet acme = Fixtures.refusingTypes(Map.of("month", YearMonth.class));
    Layout months =
        layout(
            "syntax: {kind: csv}\n"
                + "rulesets: [acme]\n"
                + "records: [{name: row, fields: [{name: a, type: acme.month}]}]",
            acme);
    assertThat(problem(months, "2026-13").message()).endsWith("expected nothing");
    assertThat(problem(months, "202613").message()).endsWith("expected nothing");
  }
}
