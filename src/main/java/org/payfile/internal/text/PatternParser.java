package org.payfile.internal.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Translates a pattern for the automaton library, so that it means what it means in {@code
 * java.util.regex}. What cannot be given that meaning is refused.
 *
 * <p>An automaton reads chars. Each character beyond them stands as one surrogate, which it shares
 * with the characters that the pattern does not tell from it.
 */
final class PatternParser {
  private static final Pattern COUNT = Pattern.compile("\\{([0-9]{1,9})(?:,([0-9]{0,9}))?}");
  private static final String DOT = "[^\n\r\u0085\u2028\u2029]";

  private final String source;

  /** Where the pattern divides the characters beyond the chars, rising. */
  private final int[] bounds;

  private int at;

  PatternParser(String source) {
    this.source = source;
    bounds =
        source
            .codePoints()
            .filter(Character::isSupplementaryCodePoint)
            .flatMap(c -> IntStream.of(c, c + 1))
            .distinct()
            .sorted()
            .toArray();
    if (bounds.length > Character.MAX_SURROGATE - Character.MIN_SURROGATE) {
      throw new IllegalArgumentException("it names too many characters; use ranges");
    }
  }

  /** Returns the char that stands for a character. */
  char symbol(int c) {
    if (Character.isBmpCodePoint(c)) {
      return (char) c;
    }
    int found = Arrays.binarySearch(bounds, c);
    return (char) (Character.MIN_SURROGATE + Math.abs(found + 1));
  }

  /** Returns the pattern in the library's syntax. */
  String translate() {
    at = 0;
    String whole = alternatives();
    if (at < source.length()) {
      throw unescaped(')', "closes no group");
    }
    return whole;
  }

  private boolean sees(String any) {
    return at < source.length() && any.indexOf(source.charAt(at)) >= 0;
  }

  private boolean take(String any) {
    boolean seen = sees(any);
    at += seen ? 1 : 0;
    return seen;
  }

  private int next() {
    int c = source.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private String alternatives() {
    StringBuilder out = new StringBuilder(sequence());
    while (take("|")) {
      out.append('|').append(sequence());
    }
    return out.toString();
  }

  private String sequence() {
    StringBuilder out = new StringBuilder();
    while (at < source.length() && !sees("|)")) {
      boolean group = sees("(");
      out.append(atom()).append(count(group));
    }
    return out.isEmpty() ? "()" : out.toString();
  }

  private String atom() {
    if (source.startsWith("\\d", at)) {
      at += 2;
      return "[0-9]";
    }
    int c = next();
    return switch (c) {
      case '(' -> group();
      case '[' -> set();
      case '.' -> DOT;
      case '\\' -> "\\" + symbol(escaped());
      case '?', '*', '+', '{' -> throw unescaped(c, "has nothing before it to repeat");
      case '^', '$' ->
          throw new IllegalArgumentException(
              "leave out "
                  + (char) c
                  + ", as a pattern always covers the whole value, or write \\"
                  + (char) c
                  + " for the character");
      default -> "\\" + symbol(c);
    };
  }

  private String group() {
    if (sees("?")) {
      throw new IllegalArgumentException("(? is not supported; use plain ( ) groups");
    }
    String inner = alternatives();
    if (!take(")")) {
      throw unescaped('(', "is not closed");
    }
    return "(" + inner + ")";
  }

  private String count(boolean ofGroup) {
    int from = at;
    if (sees("{")) {
      Matcher count = COUNT.matcher(source).region(at, source.length());
      if (!count.lookingAt()) {
        throw unescaped('{', "begins no count such as {2,5}");
      }
      String most = count.group(2);
      if (most != null
          && !most.isEmpty()
          && Integer.parseInt(most) < Integer.parseInt(count.group(1))) {
        throw new IllegalArgumentException("the count " + count.group() + " runs backwards");
      }
      at = count.end();
    } else if (!take("?*+")) {
      return "";
    }
    String count = source.substring(from, at);
    // A lazy count admits the same values, as does a possessive one of a character at the very end.
    if (!take("?") && take("+") && (ofGroup || at < source.length())) {
      throw new IllegalArgumentException(
          "the possessive " + count + "+ is not supported; leave out the last +");
    }
    return count;
  }

  private String set() {
    StringBuilder out = new StringBuilder(take("^") ? "[^" : "[");
    do {
      if (source.startsWith("\\d", at)) {
        at += 2;
        out.append("0-9");
        continue;
      }
      int low = member();
      boolean range = sees("-") && !source.startsWith("-]", at) && take("-");
      int high = range ? member() : low;
      if (high < low) {
        throw new IllegalArgumentException("a range in [ ] runs backwards; put a hyphen last");
      }
      span(out, low, Math.min(high, Character.MIN_SURROGATE - 1));
      span(out, Math.max(low, Character.MAX_SURROGATE + 1), Math.min(high, Character.MAX_VALUE));
      span(out, Math.max(low, Character.MIN_SUPPLEMENTARY_CODE_POINT), high);
    } while (!take("]"));
    return out.append(']').toString();
  }

  private void span(StringBuilder out, int low, int high) {
    if (low <= high) {
      out.append('\\').append(symbol(low)).append("-\\").append(symbol(high));
    }
  }

  private int member() {
    if (at == source.length()) {
      throw unescaped('[', "is not closed");
    }
    if (sees("[") || source.startsWith("&&", at)) {
      throw new IllegalArgumentException(
          "[ and && are not supported inside [ ]; list the characters, with \\ before [ or &");
    }
    return take("\\") ? escaped() : next();
  }

  private int escaped() {
    if (at == source.length()) {
      throw unescaped('\\', "ends the pattern");
    }
    int c = next();
    if (Character.isLetterOrDigit(c)) {
      throw new IllegalArgumentException(
          "\\" + Character.toString(c) + " is not supported; list the characters in [ ]");
    }
    return c;
  }

  private static IllegalArgumentException unescaped(int c, String fault) {
    return new IllegalArgumentException(
        (char) c + " " + fault + "; write \\" + (char) c + " for the character");
  }
}
