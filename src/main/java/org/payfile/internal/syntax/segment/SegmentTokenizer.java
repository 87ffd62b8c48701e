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
    line.reserveTokens((to - line.from) / 2 + 2);
    int[] starts = line.tokenStart;
    int[] ends = line.tokenEnd;
    int[] positions = line.position;

    int count = 0;
    int position = 0;
    int start = line.from;
    int released = -1;
    for (int base = start; base <= to; base += Long.SIZE) {
      long stops =
          stops(
              bytes,
              base,
              to,
              element,
              component,
              release == Integer.MAX_VALUE ? element : (byte) release);
      for (; stops != 0; stops &= stops - 1) {
        int at = base + Long.numberOfTrailingZeros(stops);
        byte b = at == to ? element : bytes[at];
        if (at == released) {
          continue;
        }
        if (b != element && b != component) {
          released = at + 1 < to ? release(line, at, separators) : released;
          continue;
        }
        if (released >= start) {
          line.escaped(count);
        }
        starts[count] = start;
        ends[count] = at;
        positions[count] = position;
        count += (start - at) >>> 31;
        position = Math.min(LAST_ELEMENT, (position | (b == element ? ELEMENT - 1 : 0)) + 1);
        start = at + 1;
      }
    }
    line.endTokens(count, release);
  }

  /** Returns a bit for each of the next 64 bytes that is one of three, or is at the end. */
  private static long stops(byte[] bytes, int from, int to, byte a, byte b, byte c) {
    long stops = 0;
    int length = Math.min(Long.SIZE, to - from);
    for (int i = 0; i < length; i += 8) {
      long word = Bytes.word(bytes, from + i);
      stops |=
          Bytes.gather(
                  Bytes.equalBytes(word, Bytes.ONES * (a & 0xFF))
                      | Bytes.equalBytes(word, Bytes.ONES * (b & 0xFF))
                      | Bytes.equalBytes(word, Bytes.ONES * (c & 0xFF)))
              << i;
    }
    return length == Long.SIZE ? stops : (stops & ~(-1L << length)) | 1L << length;
  }

  /** Checks a release character, and returns the position of what it releases. */
  private static int release(Segment line, int at, Separators separators) {
    if (!separators.isService(line.bytes[at + 1]) && line.fault == null) {
      line.fault =
          separators.misplaced(
              EngineRule.RECORD_NEEDLESS_RELEASE,
              "A value holds a lone %s, which the receiver would drop; %s",
              line.bytes[at],
              line,
              at);
    }
    return at + 1;
  }

  @Override
  public boolean matches(Line segment, Shape shape) {
    Segment line = (Segment) segment;
    int[] positions = line.position;
    int tokens = line.tokens;
    int token = 0;
    for (int i = 0; i < shape.mark.length; i++) {
      int wanted = shape.markPosition[i];
      while (token < tokens && positions[token] < wanted) {
        token++;
      }
      if (token == tokens
          || positions[token] != wanted
          || !shape.hasMark(i, line.bytes, line.tokenStart[token], line.tokenEnd[token])) {
        return false;
      }
      token++;
    }
    return true;
  }

  @Override
  public @Nullable Fault fit(Line segment, Shape shape) {
    Segment line = (Segment) segment;
    int[] tokenOf = line.useOwnTokens(shape.cells);
    line.overfull = false;
    int surplus = placeExactly(line, shape, tokenOf) ? -1 : place(line, shape, tokenOf);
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

  /** Sets the cells, and returns whether each token is at the position of one. */
  private static boolean placeExactly(Segment line, Shape shape, int[] tokenOf) {
    int[] wanted = shape.position;
    int[] positions = line.position;
    int[] start = line.start;
    int[] end = line.end;
    int tokens = line.tokens;
    int token = 0;
    for (int i = 0; i < wanted.length; i++) {
      if (token < tokens && positions[token] == wanted[i]) {
        tokenOf[i] = token;
        start[i] = line.tokenStart[token];
        end[i] = line.tokenEnd[token++];
      } else {
        tokenOf[i] = -1;
        start[i] = before(line, token);
        end[i] = start[i];
      }
    }
    return token == tokens;
  }

  /** Returns where an absent cell is said to be, given the next token. */
  private static int before(Segment line, int token) {
    return token < line.tokens ? Math.max(line.from, line.origin(token) - 1) : line.to;
  }

  /**
   * Sets the cells of a line with further tokens, and returns the first that no cell covers, or -1.
   */
  private static int place(Segment line, Shape shape, int[] tokenOf) {
    int surplus = -1;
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
        line.start[i] = before(line, token);
        line.end[i] = line.start[i];
      }
      for (; token < line.tokens && line.position[token] < next; token++) {
        line.overfull = true;
        surplus = surplus < 0 && !covers(shape, i, line.position[token]) ? token : surplus;
      }
    }
    return surplus;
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
