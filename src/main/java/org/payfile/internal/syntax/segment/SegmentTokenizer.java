package org.payfile.internal.syntax.segment;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Splits segments into components. Only those that hold something become tokens. */
final class SegmentTokenizer implements Tokenizer {
  private static final int ELEMENT = SegmentSettings.ELEMENT;

  /** Positions stop growing here, far beyond those of any layout. */
  private static final int LAST_ELEMENT = 30_000 * ELEMENT;

  private final SegmentReader segments;

  SegmentTokenizer(SegmentReader segments) {
    this.segments = segments;
  }

  @Override
  public @Nullable Segment next() throws IOException {
    Segment line = segments.next();
    if (line != null) {
      split(line, segments.separators());
    }
    return line;
  }

  @Override
  public long size() {
    return segments.size();
  }

  private static void split(Segment line, Separators separators) {
    byte[] bytes = line.bytes;
    byte element = separators.element();
    byte component =
        line.header || separators.component() == Separators.NONE ? element : separators.component();
    int release =
        separators.release() == ' ' || line.header ? Integer.MAX_VALUE : separators.release();
    int to = line.to;
    line.reserveTokens((to - line.from) / 2 + 1);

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
          line.position[count++] = position;
        }
        position =
            Math.min(LAST_ELEMENT, b == element ? (position & -ELEMENT) + ELEMENT : position + 1);
        start = at + 1;
        escaped = false;
      } else if (b == release && at + 1 < to) {
        escaped = true;
        if (!separators.isService(bytes[++at]) && line.fault == null) {
          line.fault =
              separators.misplaced(
                  EngineRule.RECORD_NEEDLESS_RELEASE,
                  "A value holds a lone %s, which the receiver would drop; %s",
                  b,
                  line,
                  at - 1);
        }
      }
    }
    line.endTokens(count, release);
  }

  @Override
  public boolean matches(Line segment, Shape shape) {
    Segment line = (Segment) segment;
    int token = 0;
    for (int i = 0; i < shape.mark.length; i++) {
      while (token < line.tokens && line.position[token] < shape.markPosition[i]) {
        token++;
      }
      if (!line.tokenIs(token, shape.mark[i]) || line.position[token] != shape.markPosition[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Fault fit(Line segment, Shape shape) {
    Segment line = (Segment) segment;
    int[] tokenOf = line.useOwnTokens(shape.cells);
    int surplus = -1;
    line.overfull = false;
    int token = 0;
    for (int i = 0; i < shape.cells; i++) {
      int next = i + 1 < shape.cells ? shape.position[i + 1] : Integer.MAX_VALUE;
      boolean present =
          token < line.tokens
              && line.position[token] < next
              && covers(shape, i, line.position[token]);
      tokenOf[i] = present ? token : -1;
      if (present) {
        line.overfull |= line.position[token] != shape.position[i];
        line.start[i] = line.tokenStart[token];
        line.end[i] = line.tokenEnd[token++];
      } else {
        line.start[i] = token < line.tokens ? Math.max(line.from, line.origin(token) - 1) : line.to;
        line.end[i] = line.start[i];
      }
      for (; token < line.tokens && line.position[token] < next; token++) {
        line.overfull = true;
        surplus = surplus < 0 && !covers(shape, i, line.position[token]) ? token : surplus;
      }
    }
    if (segments.decimalComma()) {
      useDecimalPoints(line, shape);
    }
    if (surplus < 0 && line.fault == null && shape.padded) {
      return unpadded(line, shape);
    }
    return surplus < 0
            || (line.fault != null && line.fault.rule() != EngineRule.RECORD_NEEDLESS_RELEASE)
        ? line.fault
        : surplus(line, surplus);
  }

  /** Returns the fault of the first element that does not fill its width, or null. */
  private static @Nullable Fault unpadded(Segment line, Shape shape) {
    for (int i = 0; i < shape.cells; i++) {
      FieldDef field = shape.field(i);
      int size = Bytes.characters(line.bytes, line.start[i], line.end[i]);
      int width = field == null ? 0 : field.slot().width();
      int end = Bytes.trimEnd(line.bytes, line.start[i], line.end[i]);
      // A value that is too long is its field's fault.
      if (width > 0 && size != width && Bytes.characters(line.bytes, line.start[i], end) <= width) {
        String message =
            Words.format(
                "%s has %s, but must have %s",
                shape.label(i), Words.count(size, "character"), width);
        Fault fault =
            Fault.inLine(
                EngineRule.RECORD_LENGTH,
                message,
                line.column(i, 0),
                line.textStart(i) - line.from);
        return fault.unlessReadable(
            Integer.MAX_VALUE,
            EngineRule.RECORD_PADDING,
            message + "; pad it to that width",
            false);
      }
    }
    return null;
  }

  /** Returns whether a position is a cell's. A filler that is alone takes its whole element. */
  private static boolean covers(Shape shape, int cell, int position) {
    if (position == shape.position[cell]) {
      return true;
    }
    Cell def = shape.def.cells().get(cell);
    return def.field() == null && def.text() == null && def.position() == (position & -ELEMENT);
  }

  private static void useDecimalPoints(Segment line, Shape shape) {
    for (int i = 0; i < shape.cells; i++) {
      FieldDef field = shape.field(i);
      if (field != null
          && field.spec() instanceof ValueSpec.Numeric number
          && number.type() == FieldType.DECIMAL
          && !number.comma()) {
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

  private Fault surplus(Segment line, int token) {
    Separators separators = segments.separators();
    int position = line.position[token];
    boolean component = position % ELEMENT > 0;
    byte separator = component ? separators.component() : separators.element();
    String place =
        (component ? "component " + (position % ELEMENT + 1) + " of " : "")
            + "element "
            + position / ELEMENT;
    String message =
        "The segment has data in "
            + place
            + ", where none is expected; if the %s before it belongs to a value, %s";
    return separators.misplaced(
        EngineRule.RECORD_CELLS, message, separator, line, line.origin(token));
  }
}
