package org.payfile.internal.line;

import static java.util.Objects.requireNonNull;
import static org.payfile.internal.problem.EngineRule.LIMIT_CELLS;
import static org.payfile.internal.problem.EngineRule.LIMIT_FIELD_LENGTH;
import static org.payfile.internal.problem.EngineRule.LIMIT_LINE_LENGTH;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Words;

/** Refuses a row with more cells, or a longer value, than the limits allow, read or written. */
public final class Oversize {
  /** The most bytes that one of a value, or a separator, can become by escaping. */
  private static final int GROWTH = 6;

  private static final Map<EngineRule, String> SETTINGS =
      Map.of(
          EngineRule.LIMIT_CELLS, "cells",
          EngineRule.LIMIT_FIELD_LENGTH, "fieldLength",
          EngineRule.LIMIT_LINE_LENGTH, "lineLength",
          EngineRule.LIMIT_XML_DEPTH, "xmlDepth",
          EngineRule.LIMIT_UNPACKED_SIZE, "unpackedSize",
          EngineRule.LIMIT_EXPANSION, "expansion",
          EngineRule.LIMIT_UNIQUE_KEYS, "uniqueKeys",
          EngineRule.LIMIT_WORKBOOK_TEXT, "workbookText");

  private Oversize() {}

  /** Returns the line, or null after reporting the limit that it exceeds. */
  public static <L extends Line> @Nullable L refuse(
      @Nullable L line, Limits limits, Reporter reporter) {
    if (!(line instanceof TokenLine row)) {
      return line;
    }
    if (row.tokens > limits.cells()) {
      String what = "The row has more than " + limits.cells() + " cells";
      reporter.fatal(refusal(LIMIT_CELLS, what), row.number);
      return null;
    }
    for (int i = 0; row.to - row.from > limits.fieldLength() && i < row.tokens; i++) {
      if (row.tokenEnd[i] - row.tokenStart[i] > limits.fieldLength()) {
        String message = message(LIMIT_FIELD_LENGTH, longValue(limits));
        reporter.fatal(
            LIMIT_FIELD_LENGTH, row.number, row instanceof TableLine ? i + 1 : 1, message);
        return null;
      }
    }
    return line;
  }

  /** Returns the limit that a line of delimited cells would exceed once written, or null. */
  static @Nullable Fault ofCells(Syntax syntax, Line line, Shape shape, Limits limits) {
    int cells = 0;
    boolean small = line.bytes.length <= limits.fieldLength() && shape.cells <= limits.cells();
    for (int i = 0; !small && i < shape.cells; i++) {
      cells += shape.varies && line.skipped[i] ? 0 : 1;
      if (line.end[i] - line.start[i] > limits.fieldLength()) {
        return unwritable(
            LIMIT_FIELD_LENGTH,
            shape.label(i) + " is longer than " + limits.fieldLength() + " bytes");
      }
    }
    return cells > limits.cells()
        ? unwritable(LIMIT_CELLS, "The row would have more than " + limits.cells() + " cells")
        : ofLine(syntax, line, shape, limits);
  }

  /** Returns the fault of a line that would be too long once written, or null. */
  public static @Nullable Fault ofLine(Syntax syntax, Line line, Shape shape, Limits limits) {
    long padding = shape.def.cells().get(0).width() > 0 ? shape.width : 0;
    long bytes = shape.cells + padding + line.bytes.length;
    int most = limits.lineLength();
    return GROWTH * bytes > most && syntax.size(line, shape) > most
        ? unwritable(LIMIT_LINE_LENGTH, "The line would be longer than " + most + " bytes")
        : null;
  }

  /** Returns the fault of a line that would exceed a limit when read back. */
  public static Fault unwritable(EngineRule limit, String what) {
    String message = what + ", so it could not be read back; check the values" + orRaise(limit);
    return Fault.inLine(limit, message, 1, 0);
  }

  /** Says that a value is too long. */
  public static String longValue(Limits limits) {
    return "A value is longer than " + limits.fieldLength() + " bytes";
  }

  /** Returns the refusal of an input that exceeds a limit. */
  public static UnreadableException refusal(EngineRule limit, String what) {
    return new UnreadableException(limit, message(limit, what));
  }

  /** Returns the message for a limit, from what exceeds it. */
  public static String message(EngineRule limit, String what) {
    return what + ", so the check stops here; check that this is the right file" + orRaise(limit);
  }

  private static String orRaise(EngineRule limit) {
    return ", or " + Words.raise(requireNonNull(SETTINGS.get(limit)));
  }
}
