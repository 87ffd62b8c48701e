package org.payfile.internal.syntax.segment;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/**
 * The service characters of segments.
 *
 * @param component {@link #NONE} if elements have no components
 * @param release the character that makes the next one plain text; a space if there is none
 */
public record Separators(
    byte component, byte element, byte decimal, byte release, byte terminator) {
  static final char NONE = 0;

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
    return advised.usable() && advised.component != NONE ? advised : null;
  }

  /**
   * Returns these with the separators that a header names, or null if those could not separate
   * anything.
   */
  @Nullable Separators named(byte element, byte component, byte terminator) {
    Separators named = new Separators(component, element, decimal, release, terminator);
    return named.usable() && component != NONE ? named : null;
  }

  boolean usable() {
    return IntStream.of(component, element, release, terminator)
                .filter(c -> c >= 0 && !Character.isLetterOrDigit(c))
                .distinct()
                .count()
            == 4
        && IntStream.of(element, release, terminator).noneMatch(c -> c == NONE)
        && IntStream.of(component, element, terminator).noneMatch(c -> c == ' ');
  }

  /** Returns whether the terminator is a line ending. */
  boolean endsLines() {
    return terminator == '\n' || terminator == '\r';
  }

  boolean releases(byte b) {
    return b == release && b != ' ';
  }

  boolean isService(byte b) {
    return b == component || b == element || b == terminator || releases(b);
  }

  /**
   * Returns the fault at a place in a line of a service character that should be plain text.
   *
   * @param message with a {@code %s} for the character, and one for how to write it
   */
  Fault misplaced(EngineRule rule, String message, byte b, Line line, int at) {
    String advice =
        release == ' '
            ? "remove it"
            : "write it as " + (char) release + Words.visible(String.valueOf((char) b));
    int column = Bytes.characters(line.bytes, line.from, at) + 1;
    return Fault.inLine(
        rule, Words.format(message, Words.character(b), advice), column, at - line.from);
  }
}
