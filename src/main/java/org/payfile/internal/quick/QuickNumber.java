package org.payfile.internal.quick;

import java.math.BigDecimal;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * A number of up to sixteen characters that is not negative, and has its point where its scale puts
 * it.
 *
 * @param places the digits after the point in the file, at most six
 * @param longest the most characters
 * @param digits the fewest that are written before the point
 * @param template the last eight characters of a zero
 * @param headroom what takes each of those to its limit
 * @param whole the bytes before the point among them
 */
public record QuickNumber(
    int scale,
    int places,
    long min,
    long max,
    int longest,
    int digits,
    long template,
    long headroom,
    long whole)
    implements Quick {
  private static final long ZEROS = Bytes.ONES * '0';
  private static final long ROOM = Bytes.ONES * (0x7F - 9);
  private static final long EIGHT_DIGITS = 100_000_000;

  public static QuickNumber of(int scale, int places, long min, long max, int longest, int digits) {
    long point = places == 0 ? 0 : 1L << (8 * (7 - places));
    return new QuickNumber(
        scale,
        places,
        Math.max(0, min),
        max,
        Math.min(16, longest),
        digits,
        ZEROS ^ (point * ('0' ^ '.')),
        ROOM + point * 9,
        point == 0 ? 0 : point - 1);
  }

  @Override
  public long read(byte[] bytes, int from, int to, boolean plain) {
    int length = to - from;
    if (length > longest || length < (places == 0 ? 1 : places + 2)) {
      return REFUSED;
    }
    long value;
    if (length <= 8) {
      int spare = 64 - 8 * length;
      value = last((Bytes.word(bytes, from) << spare) ^ (template & -1L << spare));
    } else {
      long first = (Bytes.word(bytes, from) ^ ZEROS) << (128 - 8 * length);
      long last = last(Bytes.word(bytes, to - 8) ^ template);
      value =
          (((first + ROOM) | first) & Bytes.HIGH) != 0 || last < 0
              ? -1
              : value(first) * (places == 0 ? EIGHT_DIGITS : EIGHT_DIGITS / 10) + last;
    }
    return value >= min && value <= max ? value : REFUSED;
  }

  /**
   * Returns the value of the last eight characters, given as their distances from those of a zero;
   * or -1.
   */
  private long last(long word) {
    return (((word + headroom) | word) & Bytes.HIGH) != 0
        ? -1
        : value((word & whole) << 8 | (word & ~whole));
  }

  private static long value(long digits) {
    long pairs = ((digits * 2561) >>> 8) & 0x00FF00FF00FF00FFL;
    return ((((pairs * 6553601) >>> 16) & 0x0000FFFF0000FFFFL) * 42949672960001L) >>> 32;
  }

  @Override
  public long write(Object given, ByteBuilder out) {
    long value = -1;
    if (given instanceof BigDecimal number && number.scale() == scale && number.precision() <= 15) {
      value = number.scaleByPowerOfTen(scale).longValue();
    } else if (scale == 0 && (given instanceof Long || given instanceof Integer)) {
      value = ((Number) given).longValue();
    }
    if (value < min || value > max || value >= EIGHT_DIGITS * EIGHT_DIGITS / 10) {
      return REFUSED;
    }
    long unit = places == 0 ? EIGHT_DIGITS : EIGHT_DIGITS / 10;
    long first = value < unit ? 0 : spell((int) (value / unit));
    long last = spell((int) (value % unit));
    last = (last >>> 8 & whole) | (last & ~(whole << 8 | (places == 0 ? 0 : 0xFF)));
    int needed =
        first != 0
            ? 16 - (Long.numberOfTrailingZeros(first) >>> 3)
            : 8 - (Long.numberOfTrailingZeros(last) >>> 3);
    int length = Math.max(needed, digits + (places == 0 ? 0 : places + 1));
    if (length > longest) {
      return REFUSED;
    }
    if (length > 8) {
      out.addWord((first ^ ZEROS) >>> (128 - 8 * length), length - 8);
    }
    out.addWord((last ^ template) >>> (64 - 8 * Math.min(8, length)), Math.min(8, length));
    return value;
  }

  /** Returns the eight digits of a number, one in each byte, with the first in the lowest. */
  static long spell(int value) {
    long halves = value / 10_000 | (long) (value % 10_000) << 32;
    long hundreds = ((halves * 10_486) >>> 20) & 0x0000007F0000007FL;
    long pairs = (halves - 100 * hundreds) << 16 | hundreds;
    long tens = ((pairs * 103) >>> 10) & 0x000F000F000F000FL;
    return (pairs - 10 * tens) << 8 | tens;
  }
}
