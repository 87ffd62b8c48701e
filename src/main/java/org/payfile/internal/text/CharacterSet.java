package org.payfile.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The characters that a text field may hold. Immutable and thread-safe. */
public final class CharacterSet {
  /** The set of text that is taken as it stands. */
  public static final CharacterSet ANY = new CharacterSet(c -> true, "any characters, unchecked");

  /** The characters that XML 1.0 can carry. */
  public static final CharacterSet XML =
      new CharacterSet(
          c -> c >= ' ' ? c != 0xFFFE && c != 0xFFFF : c == '\t' || c == '\n' || c == '\r',
          "characters that XML allows");

  private final IntPredicate members;
  private final String description;
  private final boolean[] ascii = new boolean[256];
  private final boolean allPrintable;
  private volatile @Nullable Dfa run;

  private CharacterSet(IntPredicate members, String description) {
    this.members = members;
    this.description = description;
    boolean all = true;
    for (int c = 0; c < 128; c++) {
      ascii[c] = members.test(c);
      all &= ascii[c] || c < ' ' || c > '~';
    }
    allPrintable = all;
  }

  /** Returns every character of an encoding that is not a control character. */
  public static CharacterSet printable(Charset encoding) {
    boolean unicode = encoding.name().startsWith("UTF-");
    return new CharacterSet(
        c ->
            !Character.isISOControl(c)
                && c != 0xFFFD
                && c != 0xFEFF
                && (c < 128 || unicode || encoding.newEncoder().canEncode(Character.toString(c))),
        unicode ? "printable characters" : "printable " + encoding.name() + " characters");
  }

  /** Returns every character of an encoding. */
  public static CharacterSet encodable(Charset encoding) {
    return new CharacterSet(
        c -> encoding.newEncoder().canEncode(Character.toString(c)),
        encoding.name() + " characters");
  }

  /**
   * Parses a list of characters. A hyphen between two letters or two digits makes a range.
   *
   * @throws IllegalArgumentException if a range runs backwards
   */
  public static CharacterSet parse(String list) {
    int[] points = list.codePoints().toArray();
    BitSet members = new BitSet();
    List<String> parts = new ArrayList<>();
    StringJoiner singles = new StringJoiner(" ");
    for (int i = 0; i < points.length; i++) {
      int first = points[i];
      if (i + 2 < points.length
          && points[i + 1] == '-'
          && Character.isLetterOrDigit(first)
          && Character.isLetterOrDigit(points[i + 2])) {
        String range = new String(points, i, 3);
        if (points[i + 2] < first) {
          throw new IllegalArgumentException("the range " + range + " runs backwards");
        }
        members.set(first, points[i + 2] + 1);
        parts.add(range);
        i += 2;
      } else {
        members.set(first);
        if (first != ' ') {
          singles.add(Words.visible(Character.toString(first)));
        }
      }
    }
    if (members.get(' ')) {
      parts.add("space");
    }
    if (singles.length() > 0) {
      parts.add(singles.toString());
    }
    return new CharacterSet(members::get, Words.list(parts, "and"));
  }

  /** Returns the printable characters that are not in this set. */
  public CharacterSet others() {
    return new CharacterSet(
        printable(StandardCharsets.UTF_8).members.and(members.negate()),
        "printable characters other than " + description);
  }

  /** Returns the characters that are in both sets, described as this one. */
  public CharacterSet within(CharacterSet other) {
    return new CharacterSet(members.and(other.members.or(Character::isISOControl)), description);
  }

  /** Returns this set with the line feed. */
  public CharacterSet withLineFeed() {
    return new CharacterSet(members.or(c -> c == '\n'), description);
  }

  /** Returns this set, described with the name under which a file asked for it. */
  public CharacterSet from(String name) {
    return new CharacterSet(members, description + " (" + name + ")");
  }

  /** Returns whether the set has a character. */
  public boolean contains(int codePoint) {
    return codePoint < 128 ? ascii[codePoint] : members.test(codePoint);
  }

  /** Returns whether the set has all of printable ASCII. */
  public boolean allPrintable() {
    return allPrintable;
  }

  /** Returns the automaton for any run of its ASCII members. */
  public Dfa ascii() {
    Dfa known = run;
    if (known == null) {
      known = Dfa.anyOf(c -> ascii[c]);
      run = known;
    }
    return known;
  }

  /** Returns the index of the first character outside the set, or -1. */
  public int firstDisallowed(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (!contains(text.codePointAt(i))) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public String toString() {
    return description;
  }
}
