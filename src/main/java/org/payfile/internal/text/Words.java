package org.payfile.internal.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The small pieces of wording that messages share. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /**
   * Returns a message with each {@code %s} replaced by the next value. Unlike the JDK's, it is fast
   * and knows no locale.
   */
  public static String format(String message, @Nullable Object... values) {
    StringBuilder out = new StringBuilder(message.length() + 40);
    int done = 0;
    for (Object value : values) {
      int at = message.indexOf("%s", done);
      out.append(message, done, at).append(value);
      done = at + 2;
    }
    return out.append(message, done, message.length()).toString();
  }

  /** Returns a value as text, and a number without an exponent. */
  public static String plain(Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  /** Returns a value as text that is the same for equal values; empty for null. */
  public static String comparable(@Nullable Object value) {
    return value == null
        ? ""
        : plain(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
  }

  /** Joins items as in "a, b or c". */
  public static String list(Collection<String> items, String conjunction) {
    List<String> all = List.copyOf(items);
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " " + conjunction + " " + all.get(last);
  }

  /** Returns a count with its noun, as in "1 cell" and "2 cells". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the advice that ends a message about a limit. */
  public static String raise(String limit) {
    return "raise Limits." + limit;
  }

  /** Returns the letters and digits of a name in lower case, for comparing spellings. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return key.toString();
  }

  /** Returns text from a file in quotes: visible, of bounded length, and masked if sensitive. */
  public static String quote(String text, boolean sensitive) {
    return '"' + clip(sensitive ? mask(text) : text) + '"';
  }

  /** Returns text from a file as a message can hold it: visible, and of bounded length. */
  static String clip(String text) {
    return visible(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }

  /** Hides all but the spaces and separators of a value, keeping its length. */
  public static String mask(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = " -/.".indexOf(chars[i]) >= 0 ? chars[i] : '*';
    }
    return new String(chars);
  }

  /** Replaces each control or formatting character by one visible character. */
  public static String visible(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] < ' ') {
        chars[i] = (char) (chars[i] + 0x2400);
      } else if (chars[i] > '~' && invisible(chars[i])) {
        chars[i] = 0xFFFD;
      }
    }
    return new String(chars);
  }

  private static boolean invisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  /** Names a character so that the reader can find it. */
  public static String character(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    return switch (c) {
      case ' ' -> "a space";
      case ',' -> "a comma";
      case '"' -> "a double quote";
      case '\t' -> "a tab";
      case '\r', '\n' -> "a line break";
      case 0xA0 -> "a no-break space (" + code + ")";
      case 0xFFFD -> "a damaged character (" + code + ")";
      default ->
          invisible(c)
              ? "the invisible character " + code
              : "\"" + Character.toString(c) + (c > '~' ? "\" (" + code + ")" : "\"");
    };
  }

  /** Returns the known name that the given one is most likely a misspelling of, or null. */
  public static @Nullable String nearest(String given, Collection<String> known) {
    String key = key(given);
    String best = null;
    int least = Math.max(1, key.length() / 3) + 1;
    for (String name : known) {
      String other = key(name);
      int distance = Math.abs(key.length() - other.length()) < least ? distance(key, other) : least;
      if (distance < least && (distance == 0 || key.length() > 2)) {
        least = distance;
        best = name;
      }
    }
    if (best == null && key.length() > 3) {
      List<String> containing = known.stream().filter(name -> key(name).contains(key)).toList();
      return containing.size() == 1 ? containing.get(0) : null;
    }
    return best;
  }

  /** Returns the end of a message about an unknown name: the likely one, or else the choices. */
  public static String suggest(String given, Collection<String> known) {
    String nearest = nearest(given, known);
    if (nearest != null) {
      return "; did you mean " + nearest + "?";
    }
    return known.isEmpty() ? "; there are none" : "; expected " + list(known, "or");
  }

  /**
   * Does as {@link #suggest} for a name that may be a rule set's member, such as {@code uk.nino}.
   */
  public static String suggestMember(String given, Collection<String> known) {
    String set = given.substring(0, given.indexOf('.') + 1);
    return set.isEmpty()
            || nearest(given, known) != null
            || known.stream().anyMatch(name -> name.startsWith(set))
        ? suggest(given, known)
        : "; if " + set.substring(0, set.length() - 1) + " is a rule set, list it under rulesets";
  }

  /** Returns the number of insertions, deletions, changes and swaps between two words. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
