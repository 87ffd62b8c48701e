package org.payfile.layouts;

import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.Rule;

/**
 * Runs the cases in {@code src/test/resources/cases/<layout id>.yaml}, and sees that every rule of
 * every built-in layout has a case that fails it and one that passes it. A case edits a good file
 * and lists all the problems that the specification leads one to expect. {@code -Dcases=nest/} runs
 * only the layouts whose ids start so.
 *
 * <pre>{@code
 * today: 2026-12-18
 * bases:
 *   monthly: {file: acme/monthly.csv}
 * cases:
 *   unissued prefix: {cell: {2/7: [AC123456A, ZZ123456A]}, expect: error uk.nino-prefix 2 nino}
 *   issued prefix: {cell: {2/7: AB123456A}, passes: uk.nino-prefix}
 * }</pre>
 *
 * <p>Every scalar is text, so {@code 01} and {@code NO} need no quotes. Anchors and {@code <<}
 * work, and {@code define} is a place for them. Each base is a case itself, and must have no
 * problem.
 *
 * <p><b>Settings</b> stand at the top, in a base or in a case; the nearest wins.
 *
 * <ul>
 *   <li>{@code file}: the good file, under {@code src/test/resources/files}.
 *   <li>{@code charset}: its encoding, such as IBM037; UTF-8 by default. {@code encode}: that of
 *       the edited file, if it differs.
 *   <li>{@code split}: what a line is, where there are no line ends. A number is a record's length;
 *       {@code "'"} ends an EDIFACT segment, unless released by {@code ?}.
 *   <li>{@code separator}: what stands between cells, such as {@code +}; a comma by default.
 *   <li>{@code name}: the file's name; a list gives one run for each. Without it, the rules on
 *       names do not apply.
 *   <li>{@code template}: XML into which the edited table is poured. Its four lines replace the
 *       headings, go before the first row, stand for each row, and go after the last; {@code {7}}
 *       is a cell.
 *   <li>{@code today}: an ISO date; 2026-12-18 by default. {@code params}: names and values.
 * </ul>
 *
 * <p><b>Edits</b> apply in the order written, each to the result of the last. L is a line from 1,
 * or a range such as {@code 2-5}. To use one kind twice, number it: {@code replace2}.
 *
 * <ul>
 *   <li>{@code cell: {L/7: text}} sets a cell, quotes and all, adding empty cells to reach it.
 *   <li>{@code put: {L/19: text}} overwrites from a column; {@code L/19-53} pads with spaces.
 *   <li>{@code replace: {old: new}} replaces throughout, line ends included, and {@code replaceIn:
 *       {L/old: new}} within lines. The old text must be there.
 *   <li>{@code line: {L: text}} sets a line; {@code insert: {L: text}} adds one that becomes line
 *       L. Both supply the line's end, or pad to the record's length.
 *   <li>{@code delete: L} or {@code [L, L]}; {@code duplicate: {L: copies}}; {@code cut: {L:
 *       cells}} keeps a row's first cells; {@code prepend: text}; {@code append: text}.
 * </ul>
 *
 * <p>A list in place of a text gives one run for each item. In a text, {@code (ab*3)} is {@code
 * ababab}, and {@code (#007)} counts 007, 008 and so on down a range of lines. After the edits,
 * {@code (irmark)} becomes the digest of an HMRC return.
 *
 * <p><b>A case</b> may also have these.
 *
 * <ul>
 *   <li>{@code base}: the base's name; the first by default.
 *   <li>{@code expect}: a problem or a list of them in the report's order, each as {@code
 *       error|warning rule line [field] [repairable]}. Left out, there must be none.
 *   <li>{@code passes}: the rule, or rules, of which this is a near miss on the allowed side. The
 *       rule must apply to the file, which {@link Probes} shows.
 *   <li>{@code exempt}: the rule, or rules, that must not apply, because a condition is false or a
 *       value is absent. This does not count as a passing case.
 * </ul>
 *
 * <p><b>Several layouts</b> share a file that lists their ids under {@code layouts}; the file's own
 * name is then free. At the top, in a base or in a case, {@code for: {id: {...}}} adds or replaces
 * keys for one layout, and {@code only} names the layouts that a base or case is for. A case is
 * left out where its base is.
 */
class LayoutCasesTest {
  private static final String SELECTED = System.getProperty("cases", "");
  private static final List<Case> CASES = CaseFile.readAll();

  @TestFactory
  Stream<DynamicTest> eachCaseGivesExactlyItsProblems() {
    return CASES.stream()
        .filter(each -> each.layout().startsWith(SELECTED))
        .map(each -> dynamicTest(each.title(), () -> check(each)));
  }

  @TestFactory
  Stream<DynamicTest> everyRuleHasAFailingAndAPassingCase() {
    return Layouts.ids().stream()
        .filter(id -> id.startsWith(SELECTED))
        .map(id -> dynamicTest(id, () -> checkCoverage(id)));
  }

  @TestFactory
  Stream<DynamicTest> aRuleAppliesWhereItIsSaidToPass(@TempDir Path folder) throws IOException {
    Probes probes = new Probes(folder);
    return CASES.stream()
        .filter(each -> each.layout().startsWith(SELECTED))
        .filter(each -> !each.passes().isEmpty() || !each.exempt().isEmpty())
        .map(each -> dynamicTest(each.title(), () -> checkApplied(each, probes)));
  }

  private static void checkApplied(Case each, Probes probes) throws IOException {
    Layout probe = probes.of(each.layout());
    List<String> applied = each.brokenRules(probe);
    // A case that serves several layouts may name a rule that only some of them have.
    List<String> rules = probe.rules().stream().map(Rule::id).toList();
    assertThat(each.passes().stream().filter(rules::contains).filter(not(applied::contains)))
        .as("%s: rules that are said to pass, but do not apply", each.title())
        .isEmpty();
    assertThat(each.exempt().stream().filter(applied::contains))
        .as("%s: rules that are said to be exempt, but apply", each.title())
        .isEmpty();
  }

  private static void check(Case each) throws IOException {
    List<Problem> problems = each.validate(Layouts.get(each.layout())).problems();
    List<Expected> expected = each.expected();
    Expected[] found = new Expected[problems.size()];
    for (int i = 0; i < found.length; i++) {
      boolean withField = i >= expected.size() || !expected.get(i).field().isEmpty();
      found[i] = Expected.of(problems.get(i), withField);
    }
    assertThat(List.of(found))
        .withFailMessage(
            "%s: expected %s but found %s %s",
            each.title(),
            expected,
            List.of(found),
            problems.stream().limit(3).map(Problem::message).toList())
        .isEqualTo(expected);
  }

  private static void checkCoverage(String id) {
    List<Case> cases = CASES.stream().filter(each -> each.layout().equals(id)).toList();
    List<Expected> failed = cases.stream().flatMap(each -> each.expected().stream()).toList();
    List<String> passed = cases.stream().flatMap(each -> each.passes().stream()).toList();
    Set<String> missing = new TreeSet<>();
    if (cases.isEmpty()) {
      missing.add("a case file");
    }
    for (Rule rule : Layouts.get(id).rules()) {
      if (failed.stream().noneMatch(each -> each.breaks(rule))) {
        missing.add("a case that fails " + rule.id() + " (" + rule.severity() + ")");
      }
      if (!passed.contains(rule.id())) {
        missing.add("a case that passes " + rule.id());
      }
    }
    assertThat(missing).as("what %s lacks", id).isEmpty();
  }
}
