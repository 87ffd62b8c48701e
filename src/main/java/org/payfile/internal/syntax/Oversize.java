package org.payfile.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.payfile.Limits;

/** Refuses a row with more cells, or a longer value, than the limits allow. */
public final class Oversize {
  private Oversize() {}

  /** Returns the line, or null after reporting the limit that it is past. */
  public static @Nullable Line refuse(@Nullable Line line, Limits limits, Notices notices) {
    if (line == null) {
      return null;
    }
    if (line.tokens > limits.cells()) {
      notices.fatal(
          "limit.cells",
          line.number,
          1,
          message("The row has more than " + limits.cells() + " cells", "cells"));
      return null;
    }
    for (int i = 0; line.to - line.from > limits.fieldLength() && i < line.tokens; i++) {
      if (line.tokenEnd[i] - line.tokenStart[i] > limits.fieldLength()) {
        notices.fatal(
            "limit.field-length",
            line.number,
            line.byCell && line.origins == null ? i + 1 : 1,
            longValue(limits));
        return null;
      }
    }
    return line;
  }

  /** Returns the message for a value that is too long. */
  public static String longValue(Limits limits) {
    return message("A value is longer than " + limits.fieldLength() + " bytes", "fieldLength");
  }

  /** Returns the message for a limit, from what is past it and the name of its setting. */
  public static String message(String what, String setting) {
    return what
        + ", so the check stops here; see that the file is of the right kind, or raise Limits."
        + setting;
  }
}
