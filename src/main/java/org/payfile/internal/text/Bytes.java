package org.payfile.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Scanning eight bytes at a time. Every array passed here has {@link #SLACK} readable bytes after
 * the range in question.
 */
public final class Bytes {
  public static final int SLACK = 8;
  public static final long ONES = 0x0101010101010101L;
  public static final long HIGH = 0x8080808080808080L;
  private static final long LOW = ~HIGH;
  private static final long SPACES = ONES * ' ';
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  /** Returns eight bytes, the first in the lowest bits. */
  public static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** Returns the first one to eight bytes as a word, the rest zero. */
  public static long word(byte[] bytes, int at, int length) {
    return word(bytes, at) & (-1L >>> (64 - 8 * length));
  }

  /** Returns the high bit of each byte of the word that equals the byte repeated in the pattern. */
  public static long equalBytes(long word, long pattern) {
    long x = word ^ pattern;
    return ~(((x & LOW) + LOW) | x | LOW);
  }

  /** Returns the index of the first byte that is not printable ASCII, or {@code to}. */
  public static int skipPrintable(byte[] bytes, int from, int to) {
    int i = from;
    while (i + 32 <= to
        && ((odd(word(bytes, i))
                    | odd(word(bytes, i + 8))
                    | odd(word(bytes, i + 16))
                    | odd(word(bytes, i + 24)))
                & HIGH)
            == 0) {
      i += 32;
    }
    for (; i < to; i += 8) {
      long hits = odd(word(bytes, i)) & HIGH;
      if (hits != 0) {
        return Math.min(to, i + (Long.numberOfTrailingZeros(hits) >>> 3));
      }
    }
    return to;
  }

  /**
   * Sets the high bit of each byte that is not printable. Carries spoil only those after the first.
   */
  private static long odd(long word) {
    return (word - SPACES) | (word + ONES);
  }

  /** Returns the high bits of a word's bytes as the eight lowest bits. */
  public static long gather(long highBits) {
    return ((highBits >>> 7) * 0x0102040810204080L) >>> 56;
  }

  /** Copies a range by words. The target has {@link #SLACK} too, which this may overwrite. */
  static void copy(byte[] source, int from, int to, byte[] target, int at) {
    if (to - from > 32 || source == target) {
      System.arraycopy(source, from, target, at, to - from);
      return;
    }
    WORDS.set(target, at, word(source, from));
    for (int i = 8; i < to - from; i += 8) {
      WORDS.set(target, at + i, word(source, from + i));
    }
  }

  /** Stores eight bytes, the first from the lowest bits. */
  public static void put(byte[] bytes, int at, long word) {
    WORDS.set(bytes, at, word);
  }

  /** Returns the end of the range without its trailing spaces. */
  public static int trimEnd(byte[] bytes, int from, int to) {
    int end = to;
    while (end - from >= 32
        && ((word(bytes, end - 8) ^ SPACES)
                | (word(bytes, end - 16) ^ SPACES)
                | (word(bytes, end - 24) ^ SPACES)
                | (word(bytes, end - 32) ^ SPACES))
            == 0) {
      end -= 32;
    }
    while (end - from >= 8) {
      long other = word(bytes, end - 8) ^ SPACES;
      if (other != 0) {
        return end - (Long.numberOfLeadingZeros(other) >>> 3);
      }
      end -= 8;
    }
    if (end == from) {
      return from;
    }
    long other = (word(bytes, from) ^ SPACES) << (64 - 8 * (end - from));
    return other == 0 ? from : end - (Long.numberOfLeadingZeros(other) >>> 3);
  }

  /** Returns the end of the range without a byte that is repeated there. */
  public static int trimEnd(byte[] bytes, int from, int to, int pad) {
    int end = to;
    while (end > from && bytes[end - 1] == pad) {
      end--;
    }
    return end;
  }

  /** Returns the start of the range without its leading spaces. */
  public static int trimStart(byte[] bytes, int from, int to) {
    int start = from;
    while (start < to && bytes[start] == ' ') {
      start++;
    }
    return start;
  }

  /** Returns whether two ranges of one length hold the same bytes. */
  public static boolean same(byte[] a, int aFrom, byte[] b, int bFrom, int length) {
    int i = 0;
    for (; i + 8 <= length; i += 8) {
      if (word(a, aFrom + i) != word(b, bFrom + i)) {
        return false;
      }
    }
    return i == length || (word(a, aFrom + i) ^ word(b, bFrom + i)) << (64 - 8 * (length - i)) == 0;
  }

  /** Hashes a range. */
  public static long hash(byte[] bytes, int from, int to, long seed) {
    long hash = seed + to - from;
    for (int i = from; i < to; i += 8) {
      hash = (hash ^ word(bytes, i, Math.min(8, to - i))) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash * 0x9E3779B97F4A7C15L;
  }

  /** Counts the characters in a range of UTF-8. */
  public static int characters(byte[] bytes, int from, int to) {
    int count = to - from;
    for (int i = from; i < to; i += 8) {
      long word = word(bytes, i, Math.min(8, to - i));
      count -= Long.bitCount(word & ~(word << 1) & HIGH);
    }
    return count;
  }

  /** Returns the index after a number of UTF-8 characters, or {@code to} if there are fewer. */
  public static int skipCharacters(byte[] bytes, int from, int to, int count) {
    int i = from;
    for (int left = count; left > 0 && i < to; left--) {
      do {
        i++;
      } while (i < to && (bytes[i] & 0xC0) == 0x80);
    }
    return i;
  }

  /** Decodes a range of UTF-8. */
  public static String string(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }
}
