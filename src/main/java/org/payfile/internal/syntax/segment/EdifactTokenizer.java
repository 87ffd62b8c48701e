package org.payfile.internal.syntax.segment;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Splits segments into components. Only those that hold something become tokens. */
final class EdifactTokenizer implements Tokenizer {
  private static final int ELEMENT = EdifactSettings.ELEMENT;

  /** Positions stop growing here, far beyond those of any layout. */
  private static final int LAST_ELEMENT = 30_000 * ELEMENT;

  private final SegmentReader segments;

  EdifactTokenizer(SegmentReader segments) {
    this.segments = segments;
  }

  @Override
  public @Nullable Line next() throws IOException {
    Line line = segments.next();
    if (line != null) {
      split(line, segments.separators());
    }
    return line;
  }

  @Override
  public long size() {
    return segments.size();
  }

  private static void split(Line line, Separators separators) {
    byte[] bytes = line.bytes;
    byte element = separators.element();
    byte component = separators.component();
    int release = separators.release() == ' ' ? Integer.MAX_VALUE : separators.release();
    int to = line.to;
    line.reserveTokens((to - line.from) / 2 + 1);
    line.reservePositions();
    int count = 0;
    int position = 0;
    int start = line.from;
    boolean escaped = false;
    for (int at = start; at <= to; at++) {
      byte b = at == to ? element : bytes[at];
      if (b == element || b == component) {
        if (at > start) {
          if (escaped) {
            line.escaped(count);
          }
          line.tokenStart[count] = start;
          line.tokenEnd[count] = at;
          line.tokenPosition[count++] = position;
        }
        position =
            Math.min(LAST_ELEMENT, b == element ? (position & -ELEMENT) + ELEMENT : position + 1);
        start = at + 1;
        escaped = false;
      } else if (b == release && at + 1 < to) {
        escaped = true;
        if (!separators.isService(bytes[++at]) && line.fault == null) {
          String message =
              Words.format(
                  "A value holds a lone %s, which the receiver would drop; %s",
                  Words.character(b), separators.howToWrite(b));
          line.fault =
              Fault.inLine(
                  EngineRule.RECORD_NEEDLESS_RELEASE,
                  message,
                  Bytes.characters(bytes, line.from, at),
                  at - 1 - line.from);
        }
      }
    }
    line.tokens = count;
    if (line.movedLength > 0) {
      line.unescape(release);
    }
  }

  @Override
  public boolean matches(Line line, Shape shape) {
    int token = 0;
    for (int i = 0; i < shape.mark.length; i++) {
      while (token < line.tokens && line.tokenPosition[token] < shape.markPosition[i]) {
        token++;
      }
      if (token == line.tokens
          || line.tokenPosition[token] != shape.markPosition[i]
          || !shape.mark[i].is(line.bytes, line.tokenStart[token], line.tokenEnd[token])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Fault fit(Line line, Shape shape) {
    int[] tokenOf = line.useOwnTokens(shape.cells);
    int surplus = -1;
    line.overfull = false;
    int token = 0;
    for (int i = 0; i < shape.cells; i++) {
      int next = i + 1 < shape.cells ? shape.position[i + 1] : Integer.MAX_VALUE;
      boolean present =
          token < line.tokens
              && line.tokenPosition[token] < next
              && covers(shape, i, line.tokenPosition[token]);
      tokenOf[i] = present ? token : -1;
      line.overfull |= present && line.tokenPosition[token] != shape.position[i];
      line.start[i] =
          present
              ? line.tokenStart[token]
              : token < line.tokens ? Math.max(line.from, line.origin(token) - 1) : line.to;
      line.end[i] = present ? line.tokenEnd[token++] : line.start[i];
      for (; token < line.tokens && line.tokenPosition[token] < next; token++) {
        line.overfull = true;
        surplus = surplus < 0 && !covers(shape, i, line.tokenPosition[token]) ? token : surplus;
      }
    }
    if (segments.decimalComma()) {
      mendDecimalMarks(line, shape);
    }
    return surplus < 0
            || (line.fault != null && line.fault.rule() != EngineRule.RECORD_NEEDLESS_RELEASE)
        ? line.fault
        : surplus(line, surplus);
  }

  /** Returns whether a position is a cell's. A filler that stands alone takes its whole element. */
  private static boolean covers(Shape shape, int cell, int position) {
    if (position == shape.position[cell]) {
      return true;
    }
    Cell def = shape.def.cells().get(cell);
    return def.field() == null && def.text() == null && def.position() == (position & -ELEMENT);
  }

  private static void mendDecimalMarks(Line line, Shape shape) {
    for (int i = 0; i < shape.cells; i++) {
      FieldDef field = shape.def.cells().get(i).field();
      if (field != null && field.type() == FieldType.DECIMAL) {
        int comma = -1;
        int marks = 0;
        for (int at = line.start[i]; at < line.end[i]; at++) {
          comma = line.bytes[at] == ',' ? at : comma;
          marks += line.bytes[at] == ',' || line.bytes[at] == '.' ? 1 : 0;
        }
        if (comma >= 0 && marks == 1) {
          line.bytes[comma] = '.';
        }
      }
    }
  }

  private Fault surplus(Line line, int token) {
    Separators separators = segments.separators();
    int position = line.tokenPosition[token];
    boolean component = position % ELEMENT > 0;
    byte separator = component ? separators.component() : separators.element();
    int at = line.origin(token);
    return Fault.inLine(
        EngineRule.RECORD_CELLS,
        Words.format(
            "The segment has data in %selement %s, where it has no place; if the %s before it"
                + " belongs to a value, %s",
            component ? "component " + (position % ELEMENT + 1) + " of " : "",
            position / ELEMENT,
            Words.character(separator),
            separators.howToWrite(separator)),
        Bytes.characters(line.bytes, line.from, at) + 1,
        at - line.from);
  }
}
