package org.payfile.internal.field;

import org.payfile.Severity;

/**
 * A problem with one cell, before it is given a line and a column.
 *
 * @param offset how many characters into the cell the fault lies, or -1 for the whole value
 */
public record Fault(
    int line,
    int cell,
    int offset,
    String rule,
    Severity severity,
    boolean repairable,
    String message) {
  /** Returns whether the fault keeps the record from being read. */
  public boolean blocks() {
    return severity == Severity.ERROR && !repairable;
  }
}
