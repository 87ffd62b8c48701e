package org.payfile.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.payfile.Severity;
import org.payfile.internal.container.Preview;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.read.RecordInput;

/** How the start of a file fares under a layout: the evidence for it, and the errors. */
public record Trial(
    String id, long good, long errors, long warnings, boolean misshapen, int distance) {
  static Trial of(Plan plan, Settings settings, Preview preview) throws IOException {
    long[] counts = new long[2];
    long lastLine = preview.whole ? Long.MAX_VALUE : preview.text.lines().count();
    ProblemLog log =
        new ProblemLog(
            plan.def,
            settings.limits(),
            problem ->
                counts[problem.severity() == Severity.ERROR ? 0 : 1] +=
                    !problem.repairable() && (problem.line() < lastLine || lastLine == 1) ? 1 : 0);
    Input input =
        new Input(
            new ByteArrayInputStream(preview.text.getBytes(UTF_8)),
            plan.def.syntax().encoding(),
            settings.limits(),
            log);
    long good = evidence(new RecordInput(plan, settings, log, plan.syntax.open(input, log), null));
    return new Trial(
        plan.def.about().id(),
        good,
        counts[0],
        counts[1],
        log.blocking().stream()
            .anyMatch(
                problem ->
                    problem.line() < Math.max(2, lastLine)
                        && problem.field().isEmpty()
                        && ((LocatedProblem) problem).source() instanceof EngineRule rule
                        && EnumSet.of(
                                EngineRule.Subject.RECORD,
                                EngineRule.Subject.HEADINGS,
                                EngineRule.Subject.XML)
                            .contains(rule.subject())),
        distance(plan, preview.text));
  }

  /**
   * Returns whether the first rows of a sheet may be a layout's. Rows of the right width count even
   * if all are at fault, or a clean sheet of another month would be read in their place.
   */
  public static boolean fits(Plan plan, Settings settings, List<Sheet.Row> rows)
      throws IOException {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width > 1
        && plan.def.records().stream()
            .flatMap(record -> record.lines().stream())
            .anyMatch(line -> line.cells().size() == width)) {
      return true;
    }
    ProblemLog log = new ProblemLog(plan.def, settings.limits(), problem -> {});
    Tokenizer tokenizer = plan.syntax.open(new SheetRows(Sheet.of(rows), 0, log), log);
    return evidence(new RecordInput(plan, settings, log, tokenizer, null)) > 0;
  }

  private static long evidence(RecordInput records) throws IOException {
    long good = 0;
    while (!records.ended()) {
      RecordPlan record = records.step();
      good += record == null ? 0 : record.evidence(records.row(record));
    }
    return good;
  }

  /** Returns how far the first line is, in cells or characters, from any line of a layout. */
  private static int distance(Plan plan, String text) {
    String first = text.lines().findFirst().orElse("");
    SyntaxDef.Kind kind = plan.def.syntax().kind();
    if (kind instanceof SyntaxDef.Edifact || kind instanceof SyntaxDef.Xml) {
      return first.stripLeading().startsWith(kind instanceof SyntaxDef.Xml ? "<" : "UN")
          ? 0
          : Integer.MAX_VALUE;
    }
    int cells = first.split("[,;\t|]", -1).length;
    if ((kind instanceof SyntaxDef.Csv) != (cells > 2)) {
      return Integer.MAX_VALUE - 1;
    }
    return plan.def.records().stream()
        .flatMap(record -> record.lines().stream())
        .mapToInt(
            line ->
                Math.abs(cells > 2 ? line.cells().size() - cells : line.width() - first.length()))
        .min()
        .orElseThrow();
  }
}
