package org.payfile.internal.syntax;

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
    return mostly(bytes, from, to, b -> b == ' ' || (b < 128 && Character.isLetterOrDigit(b)), 2);
  }

  static boolean looksLikeEbcdic(byte[] bytes, int from, int to) {
    return to - from >= 8
        && mostly(bytes, from, to, b -> b == 0x40 || (b > 0xC0 && (b & 15) <= 9), 3);
  }

  private static boolean mostly(byte[] bytes, int from, int to, IntPredicate test, int quarters) {
    return 4 * IntStream.range(from, to).filter(i -> test.test(bytes[i] & 0xFF)).count()
        > (long) quarters * (to - from);
  }

  /** Returns the ISO 8859-1 byte for each byte of an encoding. */
  static byte[] toLatin1(Charset encoding) {
    byte[] table = new byte[256];
    for (int b = 0; b < 256; b++) {
      char c = new String(new byte[] {(byte) b}, encoding).charAt(0);
      // A control character, which no field allows, stands for one that ISO 8859-1 lacks.
      table[b] = (byte) (c == 0x85 ? '\n' : c < 256 ? c : 0x7F);
    }
    return table;
  }
}
