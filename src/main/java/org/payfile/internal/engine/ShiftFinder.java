package org.payfile.internal.engine;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Faults;
import org.payfile.internal.field.Fit;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.syntax.Flaw;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.syntax.Shape;

/** Looks for a {@link Shift} in the faulty lines of one file. */
final class ShiftFinder {
  /**
   * Looking is costly, and after this many failures in a row the file's faults are of another sort.
   */
  private static final int PATIENCE = 100;

  private final Faults trial;
  private int failures;

  /** The last shift that was found. A program that makes one makes it in every line. */
  private @Nullable Found last;

  private record Found(LineCodec codec, Shift shift) {}

  ShiftFinder(Faults trial) {
    this.trial = trial;
  }

  /**
   * Returns the one flaw of a fitted line whose cells are shifted, or null. It replaces any other
   * that is given.
   */
  @Nullable Flaw find(RecordPlan record, int part, Line line, @Nullable Flaw miscount) {
    Shape shape = record.shapes[part];
    boolean fixed = shape.def.cells().get(0).width() > 0;
    if (failures >= PATIENCE
        || shape.varies
        || shape.def.summary()
        || record.joins
        || !(fixed || line.isRow())) {
      return null;
    }
    int[] order = line.cellsInOrder(shape.cells);
    Row scratch = new Row(record.def);
    LineCodec codec = record.lines[part];
    Shift.Trial fit =
        (at, distance) -> codec.fit(order[at], line.beside(order[at], distance), scratch, trial);
    Shift shift =
        last != null && last.codec.equals(codec) && holds(last.shift, order.length, fit)
            ? last.shift
            : Shift.find(
                order.length, fit, distance -> line.runsOn(order[order.length - 1], distance));
    failures = shift == null ? failures + 1 : 0;
    if (shift == null) {
      return null;
    }
    last = new Found(codec, shift);
    IntFunction<String> labels = at -> shape.def.cells().get(order[at]).label();
    int cell = order[shift.latest()];
    return miscount != null
        ? miscount.extended(
            " (the cells are out of place from "
                + shift.where(labels).replaceFirst("^at ", "")
                + ")")
        : Flaw.broken(
            Shift.RULE,
            shift.message(labels, fixed),
            line.column(cell, 0),
            line.span(cell)[0] - line.from);
  }

  /** Returns whether a shift alone accounts for a line, and could lie nowhere else. */
  private static boolean holds(Shift shift, int cells, Shift.Trial trial) {
    int distance = shift.distance();
    return IntStream.range(0, shift.latest()).noneMatch(cell -> trial.fit(cell, 0) == Fit.WRONG)
        && trial.fit(shift.latest(), 0) == Fit.WRONG
        && (shift.earliest() == 0 || trial.fit(shift.earliest(), distance) == Fit.WRONG)
        && IntStream.range(shift.earliest() + 1, cells)
            .noneMatch(cell -> trial.fit(cell, distance) == Fit.WRONG);
  }
}
