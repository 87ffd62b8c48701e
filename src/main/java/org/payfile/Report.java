package org.payfile;

import java.util.List;

/** The outcome of checking a file. Immutable. */
public interface Report {
  /** Returns whether the file has no error. Repairable errors count: the receiver refuses them. */
  boolean valid();

  /** Returns the number of records, good and bad. Heading rows are not records. */
  long records();

  /** Returns the problems in order of line and column, up to {@link Limits#problems}. */
  List<Problem> problems();

  /** Returns the number of errors, listed or not. */
  long errors();

  /** Returns how many of the errors are {@link Problem#repairable}. */
  long repairableErrors();

  /** Returns the number of warnings, listed or not. */
  long warnings();
}
