package org.payfile.internal.line;

import java.nio.charset.Charset;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells EBCDIC from ASCII, and converts it. */
public final class Ebcdic {
  private Ebcdic() {}

  /** Returns code page 037, whose letters and digits all the others share. */
  public static Charset common() {
    return Charset.forName("IBM037");
  }

  /** Returns whether a single-byte encoding has its letters elsewhere than ASCII has. */
  public static boolean is(Charset encoding) {
    return !"A\n".equals(new String(new byte[] {'A', '\n'}, encoding));
  }

  static boolean looksLikeAscii(byte[] bytes, int from, int to) {
    // Punctuation in EBCDIC has the bytes of ASCII's letters, but not of its digits or spaces.
    return mostly(bytes, from, to, b -> b == ' ' || (b < 128 && Character.isLetterOrDigit(b)), 2)
        && mostly(bytes, from, to, b -> b == '\n' || (b >= ' ' && b < '@' && b != '%'), 0);
  }

  static boolean looksLikeEbcdic(byte[] bytes, int from, int to) {
    return to - from >= 8
        && mostly(bytes, from, to, b -> b > 0xC0, 0)
        && mostly(bytes, from, to, b -> b == 0x40 || (b > 0xC0 && (b & 15) <= 9), 3);
  }

  private static boolean mostly(byte[] bytes, int from, int to, IntPredicate test, int quarters) {
    return 4 * IntStream.range(from, to).filter(i -> test.test(bytes[i] & 0xFF)).count()
        > (long) quarters * (to - from);
  }

  /**
   * Returns the ISO 8859-1 byte for each byte of an encoding. A character that ISO 8859-1 lacks
   * takes a place above ASCII that is left over, and is noted there in {@code characters}.
   */
  static byte[] toLatin1(Charset encoding, char[] characters) {
    byte[] table = new byte[256];
    IntStream.range(0, 256).forEach(b -> table[b] = (byte) b);
    String all = new String(table, encoding);
    IntStream.range(0, 256).forEach(b -> characters[b] = (char) b);
    int free = 255;
    for (int b = 0; b < 256; b++) {
      char c = all.charAt(b);
      while (free > 0x7F && (all.indexOf(free) >= 0 || characters[free] != free)) {
        free--;
      }
      if (c > 0xFF && free > 0x7F) {
        characters[free] = c;
      }
      // Where no place is left, DEL is used, which no field allows.
      int place = c > 0xFF ? free : c;
      table[b] = (byte) (c == 0x85 ? '\n' : place);
    }
    return table;
  }
}
