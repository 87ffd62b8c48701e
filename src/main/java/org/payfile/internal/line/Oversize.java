package org.payfile.internal.line;

import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;

/** Refuses a row with more cells, or a longer value, than the limits allow, read or written. */
public final class Oversize {
  /** The most bytes that one of a value, or a separator, can become by escaping. */
  private static final int GROWTH = 6;

  private Oversize() {}

  /** Returns the line, or null after reporting the limit that it is past. */
  public static @Nullable Line refuse(@Nullable Line line, Limits limits, Reporter reporter) {
    if (line == null) {
      return null;
    }
    if (line.tokens > limits.cells()) {
      reporter.fatal(
          EngineRule.LIMIT_CELLS,
          line.number,
          1,
          message("The row has more than " + limits.cells() + " cells", "cells"));
      return null;
    }
    for (int i = 0; line.to - line.from > limits.fieldLength() && i < line.tokens; i++) {
      if (line.tokenEnd[i] - line.tokenStart[i] > limits.fieldLength()) {
        reporter.fatal(
            EngineRule.LIMIT_FIELD_LENGTH,
            line.number,
            line.byCell && line.origins == null ? i + 1 : 1,
            longValue(limits));
        return null;
      }
    }
    return line;
  }

  /** Returns the limit that a line of delimited cells would be past once written, or null. */
  public static @Nullable Fault ofCells(Syntax syntax, Line line, Shape shape, Limits limits) {
    int cells = 0;
    for (int i = 0; i < shape.cells; i++) {
      cells += shape.varies && line.skipped[i] ? 0 : 1;
      if (line.end[i] - line.start[i] > limits.fieldLength()) {
        return past(
            EngineRule.LIMIT_FIELD_LENGTH,
            shape.def.cells().get(i).label() + " is longer than " + limits.fieldLength() + " bytes",
            "fieldLength");
      }
    }
    if (cells > limits.cells()) {
      return past(
          EngineRule.LIMIT_CELLS,
          "The row would have more than " + limits.cells() + " cells",
          "cells");
    }
    return ofLine(syntax, line, shape, limits);
  }

  /** Returns the flaw of a line that would be too long once written, or null. */
  public static @Nullable Fault ofLine(Syntax syntax, Line line, Shape shape, Limits limits) {
    long bytes = shape.cells;
    for (int i = 0; i < shape.cells; i++) {
      bytes += Math.max(line.end[i] - line.start[i], shape.def.cells().get(i).width());
    }
    return GROWTH * bytes > limits.lineLength() && syntax.size(line, shape) > limits.lineLength()
        ? past(
            EngineRule.LIMIT_LINE_LENGTH,
            "The line would be longer than " + limits.lineLength() + " bytes",
            "lineLength")
        : null;
  }

  public static Fault past(EngineRule rule, String what, String setting) {
    return Fault.inLine(
        rule,
        what + ", so it could not be read back; check the values, or raise Limits." + setting,
        1,
        0);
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
