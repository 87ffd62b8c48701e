package org.payfile.internal.engine;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Fit;
import org.payfile.internal.text.Words;

/**
 * A place from which the values of a line stand beside their cells, because something before them
 * is missing or extra. Cells are counted from 0 in the line's order.
 *
 * @param earliest the first cell at which the fault may lie; free text fits either way
 * @param latest the last such cell
 * @param distance how many cells or characters too far to the right the values after it stand
 */
public record Shift(int earliest, int latest, int distance) {
  /** The rule under which it is reported. */
  public static final String RULE = "record.shifted";

  private static final int REACH = 3;

  /** Tries a cell with the text that stands some way to its right or, if negative, left. */
  public interface Trial {
    Fit fit(int cell, int distance);
  }

  /**
   * Returns the shift that accounts for at least half of a line's errors, or null.
   *
   * @param leftOver whether a distance would leave text beyond the last cell
   */
  public static @Nullable Shift find(int cells, Trial trial, IntPredicate leftOver) {
    Fit[][] fits = new Fit[cells][2 * REACH + 1];
    // The least number of faults from a cell on at each distance, where each new shift counts as
    // one.
    int[][] rest = new int[cells + 1][2 * REACH + 1];
    Arrays.setAll(rest[cells], k -> leftOver.test(k - REACH) ? 1 : 0);
    for (int cell = cells - 1; cell >= 0; cell--) {
      int again = 1 + Arrays.stream(rest[cell + 1]).min().orElseThrow();
      for (int k = 0; k <= 2 * REACH; k++) {
        fits[cell][k] = trial.fit(cell, k - REACH);
        rest[cell][k] = Math.min(again, rest[cell + 1][k] + (fits[cell][k] == Fit.WRONG ? 1 : 0));
      }
    }
    int errors = (int) Arrays.stream(fits).filter(cell -> cell[REACH] == Fit.WRONG).count();
    int least = errors / 2 + 1;
    Shift best = null;
    int before = 0;
    for (int cell = -1; cell < cells - 1; cell++) {
      for (int distance : new int[] {-1, 1, -2, 2, -3, 3}) {
        int faults = before + 1 + rest[cell + 1][distance + REACH];
        boolean later = best != null && faults == least && distance == best.distance;
        if ((faults < least || later) && explains(fits, cell + 1, distance)) {
          best =
              new Shift(
                  later && best != null ? best.earliest : Math.max(0, cell),
                  Math.max(0, cell),
                  distance);
          least = faults;
        }
      }
      before += cell >= 0 && fits[cell][REACH] == Fit.WRONG ? 1 : 0;
    }
    return best;
  }

  /**
   * Returns whether a cell that is in error gets, at this distance, a value that is plainly its
   * own, or gives one up.
   */
  private static boolean explains(Fit[][] fits, int from, int distance) {
    for (int cell = from; cell < fits.length; cell++) {
      int source = Math.max(0, Math.min(fits.length - 1, cell + distance));
      if (fits[cell][distance + REACH] == Fit.TELLING
          && (fits[cell][REACH] == Fit.WRONG || fits[source][REACH] == Fit.WRONG)) {
        return true;
      }
    }
    return false;
  }

  /** Returns where the fault lies, as in "at Surname". */
  public String where(IntFunction<String> labels) {
    return earliest == latest
        ? "at " + labels.apply(latest)
        : "between " + labels.apply(earliest) + " and " + labels.apply(latest);
  }

  /** Returns the message, given the label of each cell and whether the line has fixed widths. */
  public String message(IntFunction<String> labels, boolean fixed) {
    String cause = distance < 0 ? "a missing cell" : "an extra cell or a stray separator";
    if (fixed) {
      cause = "a value that is too " + (distance < 0 ? "short" : "long");
    }
    return "The values are shifted "
        + Words.count(Math.abs(distance), fixed ? "character" : "column")
        + " to the "
        + (distance < 0 ? "left" : "right")
        + ", starting "
        + where(labels)
        + "; look for "
        + cause
        + " there";
  }
}
