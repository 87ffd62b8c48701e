package org.payfile.internal.write;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TextOutput;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;

/**
 * Passes finished lines to a printer while the file has no error, and holds them back behind a
 * record whose values look ahead. Belongs to one thread.
 */
final class LineOutput {
  private final Plan plan;
  private final Printer printer;
  private final ProblemLog log;
  private final Limits limits;
  private final HeldLines held = new HeldLines();

  /** The name of the record that each shape's first cell belongs to. */
  private final IdentityHashMap<Cell, String> owners = new IdentityHashMap<>();

  LineOutput(Plan plan, Printer printer, ProblemLog log, Limits limits) {
    this.plan = plan;
    this.printer = printer;
    this.log = log;
    this.limits = limits;
    for (RecordDef record : plan.def.records()) {
      record.lines().forEach(line -> owners.put(line.cells().get(0), record.name()));
    }
  }

  /** Returns why a line would not be read back as it is, or null. */
  @Nullable Fault misread(Line line, Shape shape) {
    String objection = printer.objection(line, shape);
    return objection == null
        ? plan.syntax.oversize(line, shape, limits)
        : Fault.inLine(EngineRule.RECORD_UNEXPECTED, objection, 1, 0);
  }

  void add(Line line, Shape shape) throws IOException {
    if (log.errors() > 0) {
      return;
    }
    if (held.holding()) {
      held.add(line, shape);
    } else {
      print(line, shape);
    }
  }

  private void print(Line line, Shape shape) throws IOException {
    Fault fault = log.errors() == 0 ? misread(line, shape) : null;
    if (fault != null) {
      LocatedProblem.Where where =
          LocatedProblem.Where.at(line.number, 1, owners.get(shape.def.cells().get(0)));
      log.add(LocatedProblem.of(fault.rule(), Severity.ERROR, where, fault.marked()));
    }
    if (log.errors() == 0) {
      printer.print(line, shape);
    }
  }

  /** Adds a comment line, and returns whether the output can hold one. */
  boolean addComment(String text) throws IOException {
    TextOutput comments = printer.comments();
    if (comments != null && log.errors() == 0) {
      if (held.holding()) {
        held.addComment(text);
      } else {
        comments.print(text);
      }
    }
    return comments != null;
  }

  /** Keeps a place for a record whose values are not known yet. */
  void leaveGap(RecordPlan record) throws IOException {
    if (log.errors() == 0) {
      held.leaveGap(record.id);
    }
  }

  /** Puts the lines of a draft in the place that was kept for them. */
  void fillGap(Draft draft) throws IOException {
    if (log.errors() > 0) {
      return;
    }
    RecordPlan record = draft.record;
    for (int part = 0; part < record.shapes.length; part++) {
      if (draft.lines.written(part)) {
        held.fill(record.id, draft.row.ownLine(part), draft.finishLine(part));
      }
    }
    held.closeGap(
        record.id,
        new HeldLines.Target() {
          @Override
          public void line(Line line, Shape shape) throws IOException {
            // The printer has seen later lines since, which may have named another character set.
            printer.repertoire(line, shape);
            print(line, shape);
          }

          @Override
          public void comment(String text) throws IOException {
            addComment(text);
          }
        });
  }

  /** Deletes any temporary files. */
  void close() throws IOException {
    try {
      held.close();
    } finally {
      printer.release();
    }
  }
}
