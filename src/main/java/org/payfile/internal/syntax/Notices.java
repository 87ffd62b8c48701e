package org.payfile.internal.syntax;

import java.util.Currency;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FormRule;

/** Receives the problems that belong to no record. */
public interface Notices {
  /** Ignores every problem. */
  Notices NONE =
      new Notices() {
        @Override
        public void form(FormRule rule, long line, int column, String message) {}

        @Override
        public void warning(String rule, long line, int column, String message) {}

        @Override
        public void error(String rule, long line, int column, String message) {}

        @Override
        public void fatal(String rule, long line, int column, String message) {}
      };

  /** Reports a repairable fault of form. */
  void form(FormRule rule, long line, int column, String message);

  /** Reports a warning that cannot be repaired. */
  void warning(String rule, long line, int column, String message);

  /** Reports an error that cannot be repaired. */
  void error(String rule, long line, int column, String message);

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

  /** Reports an error after which the rest of the file is not read. */
  void fatal(String rule, long line, int column, String message);
}
