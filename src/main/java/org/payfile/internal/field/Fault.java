package org.payfile.internal.field;

import org.payfile.Severity;
import org.payfile.internal.text.Quoted;

/**
 * A problem with one cell, before it is given a line and a column.
 *
 * @param offset how many characters into the cell the fault lies, or -1 for the whole value
 * @param marked the message, with the file's values {@link Quoted}
 */
public record Fault(
    int line,
    int cell,
    int offset,
    String rule,
    Severity severity,
    boolean repairable,
    String marked) {
  /** Returns the message with every value shown, for text that is no part of a data file. */
  public String message() {
    return Quoted.plain(marked);
  }

  /** Returns whether the fault keeps the record from being read. */
  public boolean blocks() {
    return severity == Severity.ERROR && !repairable;
  }
}
