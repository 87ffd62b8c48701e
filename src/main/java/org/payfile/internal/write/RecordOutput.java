package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Checker;
import org.payfile.internal.check.Rules;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.FillingPrinter;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.plan.Wording;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;

/**
 * Makes one file record by record, adding the heading rows and the records that can be worked out.
 * Belongs to one thread.
 */
public final class RecordOutput {

  /** The record that has been begun. */
  public final Draft draft;

  final Checker checker;
  final LinePlacement placement = new LinePlacement();

  private final Plan plan;
  private final ProblemLog log;
  private final Printer printer;
  final LineOutput output;

  /** By record id, what is left to do for a record whose values look ahead. */
  private final DerivedValues.@Nullable Suspended[] suspended;

  private Consumer<RecordPlan> onSettled = each -> {};

  /** Whether the lines go nowhere, so that they need not wait for values that look ahead. */
  private boolean dry;

  private boolean everyGood;
  private long lines;
  private Consumer<RecordPlan> onRecord = each -> {};

  /** Starts writing; the file's name is null if it has none. */
  public RecordOutput(
      Plan plan, Settings settings, ProblemLog log, Printer printer, @Nullable String fileName) {
    this.plan = plan;
    this.log = log;

    this.printer = FillingPrinter.around(printer, plan.def);
    checker = new Checker(plan, settings, log, fileName, true);
    draft = new Draft(checker, this.printer);
    output = new LineOutput(plan, this.printer, log, settings.limits());
    suspended = new DerivedValues.Suspended[checker.frame.rows.length];
    checker.rules.supplyWith(new GroupEnds());
  }

  /**
   * Returns an output that only checks, and that announces each record whose group has ended after
   * looking ahead.
   */
  public static RecordOutput dry(
      Plan plan, Settings settings, ProblemLog log, Consumer<RecordPlan> onSettled) {
    RecordOutput output = new RecordOutput(plan, settings, log, plan.syntax.dryPrinter(), null);
    output.dry = true;
    output.onSettled = onSettled;
    return output;
  }

  /**
   * Returns an output that only checks, and that announces each good record even after an error in
   * another.
   */
  public static RecordOutput unwritten(Plan plan, Settings settings, ProblemLog log) {
    RecordOutput output = dry(plan, settings, log, record -> {});
    output.everyGood = true;
    return output;
  }

  /** What the writer does when a group ends. */
  private final class GroupEnds implements Rules.Writer {
    @Override
    public void fill(RecordPlan record) {
      DerivedValues.Suspended rest = suspended[record.id];
      if (rest != null) {
        draft.resume(rest);
      }
    }

    @Override
    public void settled(RecordPlan record) {
      try {
        if (suspended[record.id] != null && !dry) {
          output.fillGap(draft);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      suspended[record.id] = null;
      onSettled.accept(record);
    }

    @Override
    public void endFile() {
      try {
        if (log.errors() == 0) {
          checker.frame.fileSize = printer.end();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void enter(Move move, long line) throws IOException {
    try {
      checker.enter(move, line);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public Frame frame() {
    return checker.frame;
  }

  /** Has each finished record announced, the automatic ones too, while its row is in the frame. */
  public void onRecord(Consumer<RecordPlan> listener) {
    onRecord = listener;
  }

  /** Begins a record, after any heading rows and automatic records that must come before it. */
  public void begin(RecordPlan next) throws IOException {
    Move move;
    do {
      move = plan.structure.towards(checker.position(), next, checker.frame.occurrences);
    } while (move != null && supply(move));
    if (move == null) {
      refuse(
          EngineRule.RECORD_UNEXPECTED,
          next.def.name(),
          "Expected " + checker.expected() + ", but was given " + Wording.describe(next.def));
    } else {
      enter(move, lines + 1);
    }
    draft.begin(next, lines);
    draft.row.ownLine(0).opens = move == null ? 0 : move.outermost();
  }

  /**
   * Returns the first record that must come before another, and that cannot be made unasked; or
   * null.
   */
  public @Nullable RecordPlan lacking(RecordPlan next) {
    Move move = plan.structure.towards(checker.position(), next, checker.frame.occurrences);
    for (NodeDef node : move == null ? List.<NodeDef>of() : move.skips) {
      if (node instanceof RecordDef && !plan.record(node.id()).automatic()) {
        return plan.record(node.id());
      }
    }
    return null;
  }

  /** Writes the first thing that a move would skip, if that can be done unasked. */
  private boolean supply(Move move) throws IOException {
    RecordPlan wanted =
        draft.keepAbsent
            ? null
            : plan.structure.wantedBefore(checker.position(), move, checker.frame);
    if (wanted == null && move.skips.isEmpty()) {
      return false;
    }
    NodeDef skipped = wanted == null ? move.skips.get(0) : wanted.def;
    if (skipped instanceof HeadingsDef headings) {
      writeHeadings(headings);
      return true;
    }
    if (!plan.record(skipped.id()).automatic()) {
      return false;
    }
    begin(plan.record(skipped.id()));
    finish(true);
    return true;
  }

  private void writeHeadings(HeadingsDef headings) throws IOException {
    enter(
        Arrays.stream(plan.structure.from(checker.position()))
            .filter(move -> move.target.id() == headings.id())
            .findFirst()
            .orElseThrow(),
        lines + 1);
    Shape shape = requireNonNull(plan.find(headings.record())).shapes[0];
    if (!headings.above().isEmpty()) {
      writeTexts(headings.above(), shape);
    }
    writeTexts(shape.def.cells().stream().map(Cell::label).toList(), shape);
  }

  private void writeTexts(List<String> cells, Shape shape) throws IOException {
    checker.frame.lines = ++lines;
    Line line = Line.ofCells(cells, shape.cells);
    line.number = lines;
    output.add(line, shape);
  }

  /** From now on, adds no optional record, and no optional field to a record that is given. */
  public void keepAbsent() {
    draft.keepAbsent = true;
  }

  /** Writes a comment line before the next record, and returns whether the output can hold one. */
  public boolean comment(String text) throws IOException {
    return output.addComment(text);
  }

  /** Reports something that the user gave and that is no record of this layout. */
  public void refuse(EngineRule rule, @Nullable String recordName, String message) {
    log.report(rule, LocatedProblem.Where.at(lines + 1, 1, recordName), message);
    checker.recovery.invalidateTotals();
  }

  /** Checks the record that has been begun and, unless the file has an error, writes it. */
  public void finish() throws IOException {
    finish(false);
  }

  private void finish(boolean automatic) throws IOException {
    RecordPlan record = draft.record;
    draft.complete(automatic);
    if (draft.lines.blank()) {
      draft.fault(
          EngineRule.RECORD_EMPTY,
          "The "
              + Wording.noun(record.def)
              + " has no values, so it would be read as an empty line");
    }
    String misread = placement.misread(draft);
    if (misread != null && checker.coding.faults.blocking() == 0) {
      draft.fault(EngineRule.RECORD_ORDER, misread);
    }
    placement.note(draft);
    boolean good;
    try {
      good = checker.rules.finish(record);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    suspended[record.id] = draft.derived.suspend();
    boolean waits = suspended[record.id] != null && !dry;
    if (waits) {
      output.leaveGap(record);
    }
    for (int part = 0; part < record.shapes.length; part++) {
      if (draft.lines.written(part)) {
        Line line = draft.row.ownLine(part);
        Shape shape = draft.finishLine(part);
        lines += printer.lines(line, shape);
        if (!waits) {
          output.add(line, shape);
        }
      }
    }
    checker.frame.lines = lines;
    if (everyGood
        ? good && !ArrayUtils.contains(draft.row.state, Row.INVALID)
        : log.errors() == 0) {
      onRecord.accept(record);
    }
  }

  /** Adds the automatic records that end the file, runs the file rules and writes what is left. */
  public void end() throws IOException {
    Move end;
    do {
      end = plan.structure.end(checker.position());
    } while (supply(end));
    enter(end, lines);
    close();
  }

  /** Deletes any temporary files. */
  public void close() throws IOException {
    checker.rules.close();
    output.close();
  }
}
