package org.payfile.internal.quick;

import java.time.LocalDate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Dates;

/**
 * A date of eight to twelve characters with a year of four digits, in two words that may overlap.
 *
 * @param head the first eight characters of the form, with zeros for its digits
 * @param headRoom what takes each of those to its limit
 * @param tail the last eight, likewise
 */
public record QuickDate(
    int length,
    int yearAt,
    int monthAt,
    int dayAt,
    long head,
    long headRoom,
    long tail,
    long tailRoom)
    implements Quick {
  /** Returns one for a form, or null if the form is of another sort. */
  public static @Nullable QuickDate of(String form) {
    String zeros =
        form.replaceFirst("yyyy", "\0\0\0\0").replaceFirst("MM", "\0\0").replaceFirst("dd", "\0\0");
    int length = form.length();
    if (length > 12
        || zeros.chars().filter(c -> c == 0).count() != 8
        || zeros.chars().anyMatch(c -> c > '~' || Character.isLetter(c))) {
      return null;
    }
    byte[] text = new byte[length + Bytes.SLACK];
    byte[] room = new byte[text.length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) (zeros.charAt(i) == 0 ? '0' : zeros.charAt(i));
      room[i] = (byte) (zeros.charAt(i) == 0 ? 0x7F - 9 : 0x7F);
    }
    return new QuickDate(
        length,
        form.indexOf("yyyy"),
        form.indexOf("MM"),
        form.indexOf("dd"),
        Bytes.word(text, 0),
        Bytes.word(room, 0),
        Bytes.word(text, length - 8),
        Bytes.word(room, length - 8));
  }

  @Override
  public long read(byte[] bytes, int from, int to, boolean plain) {
    if (to - from != length) {
      return REFUSED;
    }
    long first = Bytes.word(bytes, from) ^ head;
    long last = length == 8 ? first : Bytes.word(bytes, to - 8) ^ tail;
    if ((((first + headRoom) | first | (last + tailRoom) | last) & Bytes.HIGH) != 0) {
      return REFUSED;
    }
    // Each byte becomes the number that it makes with the next one.
    first = first * 10 + (first >>> 8);
    last = last * 10 + (last >>> 8);
    long date =
        Dates.pack(
            100 * pair(first, last, yearAt) + pair(first, last, yearAt + 2),
            pair(first, last, monthAt),
            pair(first, last, dayAt));
    return date < 0 ? REFUSED : date;
  }

  @Override
  public int usualLength(char delimiter, char quote) {
    return LongStream.of(head, tail)
            .anyMatch(
                word ->
                    (Bytes.equalBytes(word, Bytes.ONES * delimiter)
                            | Bytes.equalBytes(word, Bytes.ONES * quote))
                        != 0)
        ? 0
        : length;
  }

  private int pair(long first, long last, int at) {
    return (int) (at < 7 ? first >>> (8 * at) : last >>> (8 * (at + 8 - length))) & 0xFF;
  }

  @Override
  public long write(Object value, ByteBuilder out) {
    if (!(value instanceof LocalDate date) || date.getYear() < 1 || date.getYear() > 9999) {
      return REFUSED;
    }
    long digits =
        QuickNumber.spell(
            date.getYear() * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth());
    out.addWord(head | placed(digits, 0), length - 8 == 0 ? 8 : length - 8);
    if (length > 8) {
      out.addWord(tail | placed(digits, length - 8), 8);
    }
    return Dates.pack(date);
  }

  /**
   * Returns the digits of year, month and day at their places in the word that starts at a
   * position.
   */
  private long placed(long digits, int start) {
    return moved(digits & 0xFFFFFFFFL, yearAt - start)
        | moved(digits >>> 32 & 0xFFFF, monthAt - start)
        | moved(digits >>> 48, dayAt - start);
  }

  private static long moved(long digits, int places) {
    if (places >= 8 || places <= -8) {
      return 0;
    }
    return places >= 0 ? digits << (8 * places) : digits >>> (-8 * places);
  }
}
