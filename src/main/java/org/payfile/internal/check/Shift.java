package org.payfile.internal.check;

import java.util.function.IntFunction;
import org.payfile.internal.problem.EngineRule;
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
  public static final EngineRule RULE = EngineRule.RECORD_SHIFTED;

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
    return Words.format(
        "The values are shifted %s to the %s, starting %s; look for %s there",
        Words.count(Math.abs(distance), fixed ? "character" : "column"),
        distance < 0 ? "left" : "right",
        where(labels),
        cause);
  }
}
