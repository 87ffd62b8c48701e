package org.payfile.internal.container.sheet;

import org.payfile.Limits;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;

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
  String shared(String text) throws UnreadableException {
    use(text.length() + 4L);
    return text;
  }

  /** Counts a text that stays in memory, with about what its entry costs besides. */
  String held(String text, int overhead) throws UnreadableException {
    use(IN_MEMORY * ((long) text.length() + overhead));
    return text;
  }

  private void use(long more) throws UnreadableException {
    used += more;
    if (used > limit) {
      throw Oversize.refusal(
          EngineRule.LIMIT_WORKBOOK_TEXT,
          "The workbook has more than " + limit + " characters of text and formats");
    }
  }
}
