package org.payfile;

import java.util.Optional;

/**
 * One fault in a file, with its place. Immutable. The message, the excerpt and {@code toString}
 * mask sensitive values and are safe to log; {@link #value} is not masked.
 */
public interface Problem {
  /** Returns whether the receiver would refuse the file for this. */
  Severity severity();

  /** Returns the stable id of the rule, such as {@code uk.nino-prefix}. */
  String rule();

  /**
   * Returns the physical line, from 1; in EDIFACT the segment's number, and in other files without
   * line ends the record's.
   */
  long line();

  /** Returns the character position from 1, or in CSV the cell's number. */
  int column();

  /** Returns the name of the record, unless the problem concerns the file as a whole. */
  Optional<String> record();

  /** Returns the name of the field, if the problem concerns one. */
  Optional<String> field();

  /** Returns what was expected, what was found and what to do. */
  String message();

  /** Returns whether only the form is off, so that reading gives the clean file's records. */
  boolean repairable();

  /** Returns the text at fault as the file has it, sensitive or not, up to 1,000 characters. */
  Optional<String> value();

  /** Returns the line at fault, for display. */
  Optional<Excerpt> excerpt();

  /**
   * A line of the file, with sensitive values masked and control characters made visible.
   *
   * @param text the line, or of a very long line the part around the fault
   * @param start the index in {@code text} at which the fault starts
   * @param end the index after the fault; equal to {@code start} for a missing value
   */
  record Excerpt(String text, int start, int end) {}
}
