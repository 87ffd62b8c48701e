package org.payfile.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Predicate;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** What generated code does with cells and rows. Each method is small enough to be inlined. */
final class Cells {
  private Cells() {}

  /** Returns the end of a narrow cell without its trailing spaces. */
  static int trim(byte[] bytes, int from, int to) {
    return to == from || bytes[to - 1] != ' ' ? to : Bytes.trimEnd(bytes, from, to);
  }

  /** Does the same for a wide one, which is mostly spaces. */
  static int trimWide(byte[] bytes, int from, int to) {
    return Bytes.trimEnd(bytes, from, to);
  }

  /**
   * Returns the position of the first delimiter, or byte that is not printable ASCII. There has to
   * be one.
   */
  static int end(byte[] bytes, int from, long delimiters) {
    int at = from;
    int step;
    do {
      long word = Bytes.word(bytes, at);
      long stops =
          (word - Bytes.ONES * ' ') | (word + Bytes.ONES) | ((word ^ delimiters) - Bytes.ONES);
      step = Long.numberOfTrailingZeros(stops & Bytes.HIGH) >>> 3;
      if (step < 8) {
        return at + step;
      }
      at += 8;
    } while (true);
  }

  static void clear(byte[] states) {
    Arrays.fill(states, Row.ABSENT);
  }

  static boolean printable(byte[] bytes, int from, int to) {
    return Bytes.skipPrintable(bytes, from, to) == to;
  }

  static boolean equal(Slice text, byte[] bytes, int from, int to) {
    return text.is(bytes, from, to);
  }

  /** Returns whether the bytes from a position on are some text, or are too few to tell. */
  static boolean startsWith(Slice text, byte[] bytes, int from, int end) {
    return from + text.to > end || text.is(bytes, from, from + text.to);
  }

  /** Returns whether a cell is text of at most eight bytes. */
  static boolean is(Line line, int cell, long word, int length) {
    int from = line.start[cell];
    return line.end[cell] - from == length
        && (length == 0 || Bytes.word(line.bytes, from, length) == word);
  }

  /** Does the same for a cell that may have spaces after it. */
  static boolean padded(Line line, int cell, long word, int length) {
    int from = line.start[cell];
    return Bytes.trimEnd(line.bytes, from, line.end[cell]) - from == length
        && (length == 0 || Bytes.word(line.bytes, from, length) == word);
  }

  /**
   * Fills a cell that starts at a position up to its width, and returns whether it fits. A value on
   * the right has to fill it.
   */
  static boolean pad(ByteBuilder text, int start, int width, boolean right) {
    int spare = width - (text.length - start);
    text.repeat(' ', spare);
    return right ? spare == 0 : spare >= 0;
  }

  /** Returns whether a present text field holds some text. */
  static boolean holds(Row row, int field, int line, Slice text) {
    long range = row.number[field];
    return range < 0
        ? row.text(field, line, text).is(text)
        : text.is(requireNonNull(row.lines[line]).bytes, (int) (range >>> 32), (int) range);
  }

  /** Returns the answer of a junction whose left side has not settled it. */
  static int join(int left, int right, int settles) {
    if (right == settles) {
      return right;
    }
    return left == Expr.UNKNOWN || right == Expr.UNKNOWN ? Expr.UNKNOWN : Math.max(left, right);
  }

  static int not(int answer) {
    return answer > Expr.TRUE ? answer : answer ^ 1;
  }

  /** Returns the state of a condition that has this answer. */
  static int stateOf(int answer) {
    if (answer == Expr.UNKNOWN) {
      return Row.INVALID;
    }
    return answer == Expr.NO_ANSWER ? Row.ABSENT : Row.PRESENT;
  }

  static int both(int a, int b) {
    return a == Row.INVALID || b == Row.INVALID ? Row.INVALID : a & b;
  }

  static long add(long a, long b) {
    return Math.addExact(a, b);
  }

  static long subtract(long a, long b) {
    return Math.subtractExact(a, b);
  }

  static long multiply(long a, long b) {
    return Math.multiplyExact(a, b);
  }

  static int test(Predicate<Slice> test, Slice text) {
    return test.test(text) ? Expr.TRUE : Expr.FALSE;
  }

  static boolean same(Slice a, Slice b) {
    return a.is(b);
  }
}
