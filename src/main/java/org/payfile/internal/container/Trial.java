package org.payfile.internal.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.internal.line.Delimiters;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Trait;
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
  public static Trial of(Plan plan, Settings settings, Preview preview) throws IOException {
    // The last line of a preview may be incomplete.
    long lastLine = preview.whole() ? Long.MAX_VALUE : preview.text().lines().count();
    List<Severity> found = new ArrayList<>();
    ProblemLog log =
        new ProblemLog(
            plan.def,
            settings.limits(),
            problem -> {
              if (!problem.repairable() && (problem.line() < lastLine || lastLine == 1)) {
                found.add(problem.severity());
              }
            });
    InputStream text = new ByteArrayInputStream(preview.text().getBytes(UTF_8));
    Input input = new Input(text, plan.def.syntax().encoding(), settings.limits(), log);
    long good = evidence(new RecordInput(plan, settings, log, plan.syntax.open(input, log), null));
    int errors = Collections.frequency(found, Severity.ERROR);
    return new Trial(
        plan.def.about().id(),
        good,
        errors,
        found.size() - errors,
        log.blocking().stream()
            .anyMatch(each -> each.line() < Math.max(2, lastLine) && isOfForm(each)),
        distance(plan.def, preview.text().lines().findFirst().orElse("")));
  }

  /** Reads the content, and returns whether a rule finds a part of it to be of another format. */
  public static boolean skips(Plan plan, Settings settings, Content content) throws IOException {
    if (plan.rules.stream().noneMatch(rule -> rule.def.skip())) {
      return false;
    }
    InputStream text =
        content.sheet == null && !content.preview.tape()
            ? content.stream
            : new ByteArrayInputStream(content.preview.text().getBytes(UTF_8));
    ProblemLog log = new ProblemLog(plan.def, settings.limits(), problem -> {});
    Input input = new Input(text, plan.def.syntax().encoding(), settings.limits(), log);
    RecordInput records = new RecordInput(plan, settings, log, plan.syntax.open(input, log), null);
    try {
      while (!records.ended() && !records.skipping()) {
        records.step();
      }
      return records.skipping();
    } finally {
      records.close();
    }
  }

  private static boolean isOfForm(Problem problem) {
    return problem.field().isEmpty()
        && ((LocatedProblem) problem).source() instanceof EngineRule rule
        && switch (rule.subject()) {
          case RECORD, HEADINGS, XML -> true;
          default -> false;
        };
  }

  /**
   * Returns whether the first rows of a sheet may be a layout's. Rows of the right width count even
   * if all are at fault, or a clean sheet of another month would be read in their place.
   */
  static boolean fits(Plan plan, Settings settings, List<Sheet.Row> rows) throws IOException {
    if (!(plan.syntax instanceof Syntax.OfRows table)) {
      return false;
    }
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width > 1 && Syntax.lines(plan.def).anyMatch(line -> line.cells().size() == width)) {
      return true;
    }
    ProblemLog log = new ProblemLog(plan.def, settings.limits(), problem -> {});
    Sheet sheet = new ArrayDeque<>(rows)::poll;
    Tokenizer tokenizer = table.open(new SheetRows(sheet, 0, log), log);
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
  private static int distance(LayoutDef layout, String first) {
    String opening = layout.syntax().settings().opening();
    if (!opening.isEmpty()) {
      return first.stripLeading().startsWith(opening) ? 0 : Integer.MAX_VALUE;
    }
    int cells = new Delimiters(first, false).total() + 1;
    if (layout.syntax().has(Trait.TABLE) != (cells > 2)) {
      return Integer.MAX_VALUE - 1;
    }
    return Syntax.lines(layout)
        .mapToInt(line -> cells > 2 ? line.cells().size() - cells : line.width() - first.length())
        .map(Math::abs)
        .min()
        .orElseThrow();
  }
}
