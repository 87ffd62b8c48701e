package org.payfile.internal.markup;

import java.util.Arrays;

/**
 * Finds where each start tag ends, in the characters on their way to a parser. Parsers disagree
 * about columns, so problems are placed by this instead. A place is its line in the high half of a
 * long and its column in the low half.
 */
final class TagPlaces {
  /** The characters that matter, all of which are below 64. */
  private static final long MARKS =
      "<>/!?-\"'\n\r".chars().mapToLong(c -> 1L << c).reduce(0, (a, b) -> a | b);

  private enum State {
    TEXT,
    TAG,
    END_TAG,
    QUOTES,
    COMMENT,
    CDATA,
    INSTRUCTION
  }

  private long[] places = new long[1024];
  private int first;
  private int size;
  private State state = State.TEXT;
  private char quote;
  private long line = 1;

  /**
   * Offsets in the document: of the next block, of the line, and of the latest {@code <} and
   * return.
   */
  private long offset;

  private long lineStart;
  private long opened;
  private long lastReturn = -2;

  /** How many start and end tags there have been, and the offset after the latest. */
  private long tags;

  private long tagEnd;

  /** The two characters before the next block. */
  private final char[] before = new char[2];

  /** Takes in the next characters of the document. */
  void scan(char[] chars, int from, int to) {
    System.arraycopy(places, first, places, 0, size - first);
    size -= first;
    first = 0;
    long base = offset - from;
    for (int i = from; i < to; i++) {
      char c = chars[i];
      if (c < 64 && (MARKS >>> c & 1) != 0) {
        if (c == '>') {
          close(base + i, back(chars, from, i, 1), back(chars, from, i, 2));
        } else {
          mark(c, base + i);
        }
      }
    }
    char last = back(chars, from, to, 1);
    before[1] = back(chars, from, to, 2);
    before[0] = last;
    offset = base + to;
  }

  private char back(char[] chars, int from, int at, int distance) {
    return at - distance >= from ? chars[at - distance] : before[from - at + distance - 1];
  }

  private void mark(char c, long at) {
    if (c == '\n' || c == '\r') {
      line += c == '\n' && lastReturn == at - 1 ? 0 : 1;
      lastReturn = c == '\r' ? at : lastReturn;
      lineStart = at + 1;
    } else if (state == State.TEXT) {
      if (c == '<') {
        state = State.TAG;
        opened = at;
      }
    } else if (state == State.TAG) {
      inTag(c, at);
    } else if (state == State.QUOTES && c == quote) {
      state = State.TAG;
    } else if (state == State.CDATA && c == '-' && at == opened + 2) {
      state = State.COMMENT;
    }
  }

  private void inTag(char c, long at) {
    if (at == opened + 1) {
      state =
          switch (c) {
            case '!' -> State.CDATA;
            case '?' -> State.INSTRUCTION;
            default -> State.END_TAG;
          };
    } else if (c == '"' || c == '\'') {
      state = State.QUOTES;
      quote = c;
    }
  }

  private void close(long at, char last, char lastButOne) {
    if (state == State.TAG || state == State.END_TAG) {
      if (size == places.length) {
        places = Arrays.copyOf(places, 2 * size);
      }
      if (state == State.TAG) {
        places[size++] = line << 32 | Math.min(Integer.MAX_VALUE, at - lineStart + 2);
      }
      tags += last == '/' ? 2 : 1;
      tagEnd = at + 1;
      state = State.TEXT;
    } else if ((state == State.COMMENT && last == '-' && lastButOne == '-' && at >= opened + 6)
        || (state == State.CDATA && last == ']' && lastButOne == ']')
        || (state == State.INSTRUCTION && last == '?')) {
      state = State.TEXT;
    }
  }

  /** Returns the place of the next character to be scanned. */
  long here() {
    return line << 32 | Math.min(Integer.MAX_VALUE, offset - lineStart + 1);
  }

  /** Returns whether the characters so far end with the last of so many start and end tags. */
  boolean endsWithTag(long count) {
    return tags == count && tagEnd == offset;
  }

  /** Goes on at a later place, past whole elements that the parser does not get. */
  void jump(long place) {
    line = XmlEvents.line(place);
    lineStart = offset + 1 - XmlEvents.column(place);
  }

  /** Returns the place after the next start tag that the parser reports. */
  long next() {
    return first < size ? places[first++] : line << 32 | 1;
  }
}
