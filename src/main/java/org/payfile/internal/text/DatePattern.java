package org.payfile.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A form of a date or time, such as {@code yyyyMMdd}, {@code yyDDD} or {@code HHmm}. Dates are
 * packed by {@link Dates}, and times are seconds of the day. Immutable and thread-safe.
 */
public final class DatePattern {
  /** A two-digit year stands for one of the hundred years from this one. */
  private static final int FIRST_YEAR = 1970;

  /** The form, if it is not one of fixed length with a day. The rest is then unused. */
  private final @Nullable SpeltDate spelt;

  private final String given;
  private final String source;
  private final boolean time;

  /** Where year, month and day, or hour, minute and second, start; -1 for absent seconds. */
  private final int[] at = new int[3];

  /** Whether the day is counted through the year, in the place of the month. */
  private final boolean ordinal;

  private final int firstWidth;
  private final int[] literals;

  private final int length;
  private final Slice text;

  /**
   * Parses a form.
   *
   * @throws IllegalArgumentException with the reason, if it is not valid
   */
  public DatePattern(String form, boolean time) {
    this(form, time, List.of());
  }

  /** Does the same, with the names of the twelve months, or none for the English ones. */
  public DatePattern(String form, boolean time, List<String> monthNames) {
    given = form;
    spelt = SpeltDate.describes(form, time) ? new SpeltDate(form, time, monthNames) : null;
    String usual = time ? "HHmm" : "yyMMdd";
    source = spelt == null ? form : usual;
    this.time = time;
    firstWidth = !time && source.contains("yyyy") ? 4 : 2;
    ordinal = !time && source.contains("DDD");
    String year = "y".repeat(firstWidth);
    List<String> parts =
        time
            ? List.of("HH", "mm", "ss")
            : ordinal ? List.of(year, "DDD") : List.of(year, "MM", "dd");
    String rest = source;
    at[2] = -1;
    for (int i = 0; i < parts.size(); i++) {
      at[i] = rest.indexOf(parts.get(i));
      rest = rest.replaceFirst(parts.get(i), "\0".repeat(parts.get(i).length()));
    }
    if (at[0] < 0
        || at[1] < 0
        || (at[2] < 0 && !time && !ordinal)
        || rest.chars().anyMatch(c -> c > '~' || Character.isLetter(c))) {
      throw invalid(time);
    }
    String marked = rest;
    literals = IntStream.range(0, source.length()).filter(i -> marked.charAt(i) != 0).toArray();
    length = source.length();
    text = Slice.of(source);
  }

  static IllegalArgumentException invalid(boolean time) {
    return new IllegalArgumentException(
        time
            ? "a time is made of HH or H, mm and optionally ss, as in HHmmss"
            : "a date is made of yyyy or yy, a month as M, MM, MMM or MMMM, and optionally d or dd,"
                + " as in yyyy-MM-dd; DDD, the day of the year, may replace the month and day");
  }

  static int fullYear(int twoDigits) {
    return FIRST_YEAR + Math.floorMod(twoDigits - FIRST_YEAR, 100);
  }

  /** Returns the most characters that a value has. */
  public int length() {
    return spelt == null ? length : spelt.length();
  }

  /** Returns whether the range has digits and separators in the right places. */
  public boolean hasShape(byte[] bytes, int from, int to) {
    if (spelt != null) {
      return spelt.parts(Bytes.string(bytes, from, to)) != null;
    }
    return separated(bytes, from, to)
        && (first(bytes, from) | second(bytes, from) | third(bytes, from)) >= 0;
  }

  /** Returns the value of the range, or -1 if it is not a real date or time in this form. */
  public long parse(byte[] bytes, int from, int to) {

    if (spelt != null) {
      return spelt.parse(Bytes.string(bytes, from, to));
    }
    if (!separated(bytes, from, to)) {
      return -1;
    }
    int first = first(bytes, from);
    int second = second(bytes, from);
    int third = third(bytes, from);
    if ((first | second | third) < 0) {
      return -1;
    }
    if (time) {
      return first < 24 && second < 60 && third < 60 ? first * 3600L + second * 60L + third : -1;
    }
    int year = firstWidth == 4 ? first : fullYear(first);
    return ordinal ? Dates.packDayOfYear(year, second) : Dates.pack(year, second, third);
  }

  private boolean separated(byte[] bytes, int from, int to) {
    if (to - from != source.length()) {
      return false;
    }
    for (int literal : literals) {
      if (bytes[from + literal] != source.charAt(literal)) {
        return false;
      }
    }
    return true;
  }

  private int first(byte[] bytes, int from) {
    int high = pair(bytes, from + at[0]);
    if (firstWidth == 2) {
      return high;
    }
    int low = pair(bytes, from + at[0] + 2);
    return (high | low) < 0 ? -1 : high * 100 + low;
  }

  private int second(byte[] bytes, int from) {
    int high = pair(bytes, from + at[1]);
    if (!ordinal) {
      return high;
    }
    int low = pair(bytes, from + at[1] + 1);
    return (high | low) < 0 ? -1 : high / 10 * 100 + low;
  }

  private int third(byte[] bytes, int from) {
    return at[2] < 0 ? 0 : pair(bytes, from + at[2]);
  }

  private static int pair(byte[] bytes, int from) {
    int tens = bytes[from] - '0';
    int units = bytes[from + 1] - '0';
    return (tens | units | (9 - tens) | (9 - units)) < 0 ? -1 : tens * 10 + units;
  }

  /** Returns whether this form can hold a value without loss. */
  public boolean holds(long value) {
    if (spelt != null) {
      return spelt.holds(value);
    }
    if (time) {
      return at[2] >= 0 || value % 60 == 0;
    }
    long year = value >> 9;
    return firstWidth == 4
        ? year >= 1 && year <= 9999
        : year >= FIRST_YEAR && year < FIRST_YEAR + 100;
  }

  /** Appends a value that this form {@link #holds}. */
  public void format(long value, ByteBuilder out) {
    if (spelt != null) {
      out.add(spelt.format(value));
      return;
    }
    int from = out.length;
    out.add(text);
    put(out.bytes, from + at[0], firstWidth, time ? value / 3600 : value >> 9);
    if (ordinal) {
      put(out.bytes, from + at[1], 3, Dates.unpack(value).getDayOfYear());
    } else {
      put(out.bytes, from + at[1], 2, time ? value / 60 % 60 : value >> 5 & 15);
    }
    if (at[2] >= 0) {
      put(out.bytes, from + at[2], 2, time ? value % 60 : value & 31);
    }
  }

  private static void put(byte[] bytes, int from, int width, long value) {
    int rest = (int) value;
    for (int i = from + width - 1; i >= from; i--) {
      bytes[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
  }

  /** Returns the form as a layout spells it. */
  public String form() {
    return given;
  }

  /** Returns the form as publishers print it, such as YYYY-MM-DD. */
  @Override
  public String toString() {
    return given.toUpperCase(Locale.ROOT);
  }
}
