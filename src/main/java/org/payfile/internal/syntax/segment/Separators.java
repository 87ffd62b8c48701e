package org.payfile.internal.syntax.segment;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Words;

/**
 * The service characters of an EDIFACT interchange.
 *
 * @param release the character that makes the next one plain text; a space if there is none
 */
record Separators(byte component, byte element, byte decimal, byte release, byte terminator) {
  static final Separators STANDARD =
      new Separators((byte) ':', (byte) '+', (byte) '.', (byte) '?', (byte) '\'');

  /** The control characters that level B uses unless a UNA segment says otherwise. */
  static final Separators LEVEL_B =
      new Separators((byte) 0x1F, (byte) 0x1D, (byte) '.', (byte) ' ', (byte) 0x1C);

  /** The length of a UNA segment. */
  static final int ADVICE = 9;

  /** Reads a UNA segment, or returns null if its characters could not separate anything. */
  static @Nullable Separators advised(byte[] bytes, int at) {
    Separators advised =
        new Separators(bytes[at + 3], bytes[at + 4], bytes[at + 5], bytes[at + 6], bytes[at + 8]);
    boolean sound =
        IntStream.of(advised.component, advised.element, advised.release, advised.terminator)
                    .filter(c -> c > 0 && !Character.isLetterOrDigit(c))
                    .distinct()
                    .count()
                == 4
            && advised.component != ' '
            && advised.element != ' '
            && advised.terminator != ' ';
    return sound ? advised : null;
  }

  boolean releases(byte b) {
    return b == release && b != ' ';
  }

  boolean isService(byte b) {
    return b == component || b == element || b == terminator || b == release;
  }

  /** Returns the advice to write a service character as plain text. */
  String howToWrite(byte b) {
    return release == ' '
        ? "remove it"
        : "write it as " + (char) release + Words.visible(String.valueOf((char) b));
  }
}
