package org.payfile.internal.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Fit;

/**
 * Finds the reading of one line that has the fewest faults, where a shift counts as one. The cell
 * at which a shift starts may hold anything.
 */
public final class ShiftSearch {
  private static final int REACH = 3;
  private static final int[] DISTANCES = {-1, 1, -2, 2, -3, 3};

  private final Trial trial;
  private final int cells;
  private final Fit[][] fits;

  /** The fewest faults from each cell on, at each distance. */
  private final int[][] rest;

  /**
   * A line whose cells, counted from 0, can be tried with the text that stands some way to their
   * right or, if negative, left.
   */
  public interface Trial {
    Fit fit(int cell, int distance);

    String text(int cell, int distance);

    /** Returns whether a distance would leave text beyond the last cell. */
    boolean runsOn(int distance);

    /** Returns whether distances count characters rather than cells. */
    boolean fixed();
  }

  private ShiftSearch(int cells, Trial trial) {
    this.cells = cells;
    this.trial = trial;
    fits = new Fit[cells][2 * REACH + 1];
    rest = new int[cells + 1][2 * REACH + 1];
    Arrays.setAll(rest[cells], k -> trial.runsOn(k - REACH) ? 1 : 0);
    for (int cell = cells - 1; cell >= 0; cell--) {
      for (int from = -REACH; from <= REACH; from++) {
        fits[cell][from + REACH] = trial.fit(cell, from);
        int least = rest[cell + 1][from + REACH] + (wrong(cell, from) ? 1 : 0);
        for (int to = -REACH; to <= REACH && least > 1; to++) {
          least = to == from ? least : Math.min(least, shifting(cell, from, to));
        }
        rest[cell][from + REACH] = least;
      }
    }
  }

  /** Returns the shift that accounts for at least half of a line's errors, or null. */
  public static @Nullable Shift find(int cells, Trial trial) {
    return new ShiftSearch(cells, trial).best();
  }

  private boolean wrong(int cell, int distance) {
    return fits[cell][distance + REACH] == Fit.WRONG;
  }

  /** Returns the fewest faults from a cell on, if the distance changes there. */
  private int shifting(int cell, int from, int to) {
    if (trial.fixed()) {
      return 1 + rest[cell + 1][to + REACH];
    }
    // A stray separator makes two values of one. Any more that would be lost are faults too.
    int values = 0;
    for (int distance = from; distance <= to; distance++) {
      values += trial.text(Math.max(0, cell), distance + Math.min(0, cell)).isBlank() ? 0 : 1;
    }
    return 1
        + Math.max(0, values - 2)
        + rest[Math.min(cells, cell + Math.max(1, from - to))][to + REACH];
  }

  private @Nullable Shift best() {
    int least = (int) IntStream.range(0, cells).filter(cell -> wrong(cell, 0)).count() / 2 + 1;
    Shift best = null;
    int before = 0;
    for (int cell = -1; cell < cells - 1; cell++) {
      for (int distance : DISTANCES) {
        int faults = before + shifting(cell, 0, distance);
        if (best != null && faults == least && distance == best.distance()) {
          best = new Shift(best.earliest(), Math.max(0, cell), distance);
        } else if (faults < least && explains(cell + 1, distance)) {
          best = new Shift(Math.max(0, cell), Math.max(0, cell), distance);
          least = faults;
        }
      }
      before += cell >= 0 && wrong(cell, 0) ? 1 : 0;
    }
    return best;
  }

  /**
   * Returns whether, at this distance, a value that plainly suits a cell comes to one in error, or
   * from one.
   */
  private boolean explains(int from, int distance) {
    return IntStream.range(from, cells)
        .anyMatch(
            cell ->
                fits[cell][distance + REACH] == Fit.TELLING
                    && (wrong(cell, 0)
                        || wrong(Math.max(0, Math.min(cells - 1, cell + distance)), 0)));
  }
}
