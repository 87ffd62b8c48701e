package org.payfile.internal.sheet;

import org.payfile.Limits;
import org.payfile.internal.syntax.Oversize;
import org.payfile.internal.syntax.Sheet;

/** Holds what a workbook has besides its cells to {@link Limits#workbookText}. */
final class TextBudget {
  /** How many times more it costs to stay in memory, which keeps that to 16 MiB by default. */
  private static final int IN_MEMORY = 4;

  private final int limit;
  private long used;

  TextBudget(Limits limits) {
    limit = limits.workbookText();
  }

  /** Counts a shared text, which can move to a file. */
  String shared(String text) throws Sheet.Fault {
    use(text.length() + 4L);
    return text;
  }

  /** Counts a text that stays in memory, with about what its entry costs besides. */
  String held(String text, int overhead) throws Sheet.Fault {
    use(IN_MEMORY * ((long) text.length() + overhead));
    return text;
  }

  private void use(long more) throws Sheet.Fault {
    used += more;
    if (used > limit) {
      throw new Sheet.Fault(
          "limit.workbook-text",
          Oversize.message(
              "The workbook has more than " + limit + " characters of text and formats",
              "workbookText"));
    }
  }
}
