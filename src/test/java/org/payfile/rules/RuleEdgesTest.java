package org.payfile.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.CLOCK;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.write;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;
import org.payfile.Problem;
import org.payfile.Report;

/** Uniqueness, counts and lists of problems at their edges. */
class RuleEdgesTest {
  private static Layout withRule(String rule) {
    return layout(
        "syntax: {kind: csv}\nrecords:\n  - {name: row, occurs: 1..*, rules: ["
            + rule
            + "], fields: [{name: a}, {name: n, type: decimal, scale: 2}, {name: d, type: date,"
            + " format: yyyy-MM-dd}]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n", "n * 2", "d"})
  void numbersAndDatesAreUniqueByValue(String key) {
    Layout layout = withRule("{id: t.once, unique: " + key + ", at: a, message: m}");
    assertThat(
            problems(
                layout,
                "x,1.50,2026-01-02\r\n"
                    + "x,1.05,2026-02-01\r\n"
                    + "x,42949674.46,2027-01-02\r\n"
                    + "x,1.5,2026-01-02\r\n"))
        .containsExactly("4:1 t.once");
  }

  @Test
  void longKeysAreComparedWhole() {
    String start = "k".repeat(5000);
    assertThat(
            problems(
                withRule("{id: t.once, unique: a, message: m}"),
                start + "a,,\r\n" + start + "b,,\r\n" + start + "a,,\r\n"))
        .containsExactly("3:1 t.once");
  }

  @Test
  void aRuleOnNoFieldPointsAtItsRecord() {
    assertThat(
            problems(withRule("{id: t.one, require: index() < 2, message: m}"), "a,,\r\nb,,\r\n"))
        .containsExactly("2:1 t.one");
  }

  @Test
  void tooFewRecords() {
    Layout layout =
        layout(
            "syntax: {kind: csv}\n"
                + "records: [{name: row, occurs: 2..3, fields: [{is: D, identifies: true}]}, {name:"
                + " tail, fields: [{is: T, identifies: true}]}]");
    assertThat(problems(layout, "D\r\nD\r\nT\r\n")).isEmpty();
    assertThat(problems(layout, "D\r\nT\r\n")).containsExactly("2:1 record.missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"error", "warning"})
  void theLimitListsExactlyThatMany(String severity) {
    Layout layout =
        withRule("{id: t.no, severity: " + severity + ", require: '!has(a)', message: m}")
            .withLimits(Limits.defaults().withProblems(2));
    Report report = report(layout, "a,,\r\n".repeat(3).getBytes(UTF_8));
    assertThat(report.problems()).extracting(Problem::line).containsExactly(1L, 2L);
    assertThat(report.errors() + report.warnings()).isEqualTo(3);
  }

  @Test
  void theExcerptOfALongLineMarksTheValue() {
    Problem.Excerpt shown =
        problem(withRule(""), "a".repeat(9000) + ",bad,\r\n").excerpt().orElseThrow();
    assertThat(shown.text()).hasSizeLessThanOrEqualTo(2000);
    assertThat(shown.text().substring(shown.start(), shown.end())).isEqualTo("bad");
  }

  @Test
  void theExcerptOfAnXmlElementIsMasked() {
    Layout layout = Layouts.get("papdis/xml").withClock(CLOCK);
    String file =
        new String(write(layout, layout.sample(1, 1).toList()), UTF_8)
            .replaceFirst("(<BirthDate>)[^<]*", "$11980-02-31");
    Problem.Excerpt shown = problem(layout, file).excerpt().orElseThrow();
    assertThat(shown.text()).isEqualTo("<BirthDate>****-**-**</BirthDate>");
    assertThat(List.of(shown.start(), shown.end())).containsExactly(11, 21);
  }
}
