package org.payfile.internal.draft;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Translates a pattern of XML Schema into one that a layout takes. */
final class SchemaPattern {
  private static final int CHARS = 0x10000;
  private static final int ASCII = 128;

  /** The most characters of a set that is spelt out beyond ASCII. */
  private static final int SMALL = 400;

  private final String source;
  private int at;
  private boolean widened;

  /** The pattern for a layout. */
  final String translated;

  /** The characters, as a layout's character set, if the pattern does no more than list them. */
  final @Nullable String charset;

  /**
   * Translates a pattern.
   *
   * @throws IllegalArgumentException if it cannot be translated
   */
  SchemaPattern(String source) {
    this.source = source;
    if (source.chars().anyMatch(c -> Character.isSurrogate((char) c))) {
      throw new IllegalArgumentException("it has characters beyond the basic plane");
    }
    StringBuilder out = new StringBuilder();
    while (at < source.length()) {
      out.append(atom());
    }
    translated = out.toString().replaceAll("(?<!\\\\)\\{([0-9]+),\\1}", "{$1}");
    charset = listedCharacters();
  }

  /** Returns whether the translation allows every character beyond ASCII, for only some. */
  boolean widened() {
    return widened;
  }

  private @Nullable String listedCharacters() {
    if (!source.startsWith("[")) {
      return null;
    }
    at = 1;
    BitSet set = set();
    if (!source.substring(at).matches("[*+]") || set.cardinality() > SMALL) {
      return null;
    }
    StringBuilder out = new StringBuilder();
    for (String range : List.of("A-Z", "a-z", "0-9")) {
      int end = range.charAt(2) + 1;
      if (set.nextClearBit(range.charAt(0)) >= end) {
        set.clear(range.charAt(0), end);
        out.append(range);
      }
    }
    set.stream().filter(c -> c != '-').forEach(out::appendCodePoint);
    return set.get('-') ? out + "-" : out.toString();
  }

  private char next() {
    if (at == source.length()) {
      throw new IllegalArgumentException("it ends too early");
    }
    return source.charAt(at++);
  }

  private boolean take(String text) {
    boolean there = source.startsWith(text, at);
    at += there ? text.length() : 0;
    return there;
  }

  private String atom() {
    int from = at;
    char c = next();
    if (c == '[') {
      BitSet set = set();
      String given = source.substring(from, at);
      return given.matches("\\[([^\\\\\\[&]|&(?!&)|\\\\[^A-Za-z])+") ? given : spell(set);
    }
    if (c == '\\') {
      BitSet set = escape();
      String given = source.substring(from, at);
      return given.matches("\\\\(d|[^A-Za-z])") ? given : spell(set);
    }
    return c == '^' || c == '$' ? "\\" + c : String.valueOf(c);
  }

  private BitSet set() {
    boolean negated = take("^");
    BitSet set = new BitSet();
    BitSet without = new BitSet();
    while (!take("]")) {
      if (take("-[")) {
        without = set();
        continue;
      }
      BitSet member = member();
      if (!source.startsWith("-]", at)
          && !source.startsWith("-[", at)
          && member.cardinality() == 1
          && take("-")) {
        int low = member.nextSetBit(0);
        member.set(low, Math.max(low, member().length()));
      }
      set.or(member);
    }
    if (negated) {
      set.flip(0, CHARS);
    }
    set.andNot(without);
    return set;
  }

  private BitSet member() {
    char c = next();
    return c == '\\' ? escape() : single(c);
  }

  private static BitSet single(char c) {
    BitSet set = new BitSet();
    set.set(c);
    return set;
  }

  private BitSet escape() {
    char c = next();
    int control = "tnr".indexOf(c);
    if (control >= 0 || !Character.isLetter(c)) {
      return single(control >= 0 ? "\t\n\r".charAt(control) : c);
    }
    String members =
        switch (Character.toLowerCase(c)) {
          case 'd' -> "[0-9]";
          case 's' -> "[ \t\n\r]";
          case 'w' -> "[^\\p{P}\\p{Z}\\p{C}]";
          case 'i' -> "[\\p{L}_:]";
          case 'c' -> "[\\p{L}\\p{M}\\p{Nd}._:\u00B7-]";
          case 'p' -> category();
          default -> throw new IllegalArgumentException("it has an unknown escape");
        };
    Matcher matcher = Pattern.compile(members).matcher("");
    BitSet set = new BitSet();
    for (int each = 0; each < CHARS; each++) {
      set.set(each, matcher.reset(Character.toString(each)).matches() != Character.isUpperCase(c));
    }
    return set;
  }

  private String category() {
    StringBuilder name = new StringBuilder("\\p");
    do {
      name.append(next());
    } while (name.charAt(name.length() - 1) != '}');
    return name.toString().replace("{Is", "{In");
  }

  private String spell(BitSet set) {
    BitSet others = (BitSet) set.clone();
    others.flip(0, CHARS);
    if (set.get(ASCII, CHARS).cardinality() <= SMALL) {
      return "[" + ranges(set) + "]";
    }
    if (others.get(ASCII, CHARS).cardinality() > SMALL) {
      widened = true;
      others.clear(ASCII, CHARS);
    }
    // No XML document holds this character, and a set cannot be empty.
    others.set(0, others.isEmpty() || others.get(0));
    return "[^" + ranges(others) + "]";
  }

  private static String ranges(BitSet set) {
    StringBuilder out = new StringBuilder();
    for (int low = set.nextSetBit(0); low >= 0; low = set.nextSetBit(set.nextClearBit(low))) {
      int high = set.nextClearBit(low) - 1;
      out.append(literal(low))
          .append(high > low + 1 ? "-" : "")
          .append(high > low ? literal(high) : "");
    }
    return out.toString();
  }

  private static String literal(int c) {
    return ("\\[]^-&".indexOf(c) >= 0 ? "\\" : "") + (char) c;
  }
}
