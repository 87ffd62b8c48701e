package org.payfile.internal.problem;

import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** Receives the problems that belong to no record. */
public interface Reporter {
  /** Ignores every problem. */
  Reporter NONE = (rule, line, column, message) -> {};

  /** Reports a problem, with the severity of its rule. */
  void report(EngineRule rule, long line, int column, String message);

  /** Reports a problem that lies in a record. */
  default void report(EngineRule rule, LocatedProblem.Where where, String message) {
    report(rule, where.line(), where.column(), message);
  }

  /** Reports a fault that has a column. */
  default void report(Fault fault, long line) {
    report((EngineRule) fault.rule(), line, fault.column(), fault.marked());
  }

  /** Reports an error after which the rest of the file is not read. */
  default void fatal(EngineRule rule, long line, int column, String message) {
    report(rule, line, column, message);
  }

  /** Does the same for an exception, at this line unless it has its own place. */
  default void fatal(UnreadableException cause, long line) {
    fatal(
        cause.rule,
        cause.line > 0 ? cause.line : line,
        cause.column,
        String.valueOf(cause.getMessage()));
  }

  /**
   * Notes that the input holds something that is not read. A problem must name it too, unless it is
   * only notes.
   */
  default void unread(Unread what) {}

  /** Returns the currency that the file's amounts are judged by, or null if there is none. */
  default @Nullable Currency currency() {
    return null;
  }

  /** Receives a line that is a comment. */
  default void comment(long line, String text) {}
}
