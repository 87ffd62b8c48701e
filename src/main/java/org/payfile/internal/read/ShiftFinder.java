package org.payfile.internal.read;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Shift;
import org.payfile.internal.check.ShiftSearch;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Fit;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.Fault;

/** Looks for a {@link Shift} in the faulty lines of one file. */
final class ShiftFinder {
  /**
   * Looking is costly, and after this many failures in a row the file's faults are of another sort.
   */
  private static final int PATIENCE = 100;

  private final Coding trial;
  private int failures;

  /** The last shift that was found. A program that makes one makes it in every line. */
  private @Nullable Found last;

  private record Found(LineCodec codec, Shift shift) {}

  ShiftFinder(Coding trial) {
    this.trial = trial;
  }

  /**
   * Returns the one fault of a fitted line whose cells are shifted, or null. It replaces any other
   * that is given.
   */
  @Nullable Fault find(RecordPlan record, int part, Line line, @Nullable Fault miscount) {
    Shape shape = record.shapes[part];
    boolean fixed = shape.def.cells().get(0).width() > 0;
    if (failures >= PATIENCE
        || shape.varies
        || shape.def.extent().spares()
        || shape.def.summary()
        || record.joins
        || !(fixed || line instanceof TableLine)) {
      return null;
    }
    ShiftProbe cells = new ShiftProbe(record, part, line, trial);
    int[] order = cells.order;
    LineCodec codec = record.lines[part];

    Shift shift =
        last != null && last.codec.equals(codec) && holds(last.shift, order.length, cells)
            ? last.shift
            : ShiftSearch.find(order.length, cells);
    failures = shift == null ? failures + 1 : 0;
    if (shift == null) {
      return null;
    }
    last = new Found(codec, shift);
    IntFunction<String> labels = at -> shape.def.cells().get(order[at]).label();
    int cell = order[shift.latest()];
    return miscount != null
        ? miscount.extended(" (the shift starts " + shift.where(labels) + ")")
        : Fault.inLine(
            Shift.RULE,
            shift.message(labels, fixed),
            line.column(cell, 0),
            line.textStart(cell) - line.from);
  }

  /** Returns whether a shift alone accounts for a line, and could lie nowhere else. */
  private static boolean holds(Shift shift, int cells, ShiftSearch.Trial trial) {
    int distance = shift.distance();
    return IntStream.range(0, shift.latest()).noneMatch(cell -> trial.fit(cell, 0) == Fit.WRONG)
        && trial.fit(shift.latest(), 0) == Fit.WRONG
        && (shift.earliest() == 0 || trial.fit(shift.earliest(), distance) == Fit.WRONG)
        && IntStream.range(shift.earliest() + 1, cells)
            .noneMatch(cell -> trial.fit(cell, distance) == Fit.WRONG);
  }
}
