package org.payfile.internal.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A form of date or time whose length varies or that lacks a day, such as {@code M/d/yyyy}, {@code
 * dd-MMM-yyyy} or {@code yyyyMM}. Immutable and thread-safe.
 */
final class SpeltDate {
  private static final List<String> MONTHS =
      List.of(
          "January February March April May June July August September October November December"
              .split(" "));
  private static final Pattern TOKEN = Pattern.compile("([A-Za-z])\\1*|[^A-Za-z]+");
  private static final Pattern DATE = Pattern.compile("yyyy|yy|M{1,4}|dd?");
  private static final Pattern TIME = Pattern.compile("HH?|mm|ss");
  private static final Pattern NEEDED =
      Pattern.compile("MMM|(?<!M)M(?!M)|(?<!d)d(?!d)|(?<!H)H(?!H)");

  private final List<String> tokens;
  private final boolean time;
  private final List<String> months;

  /** The letter of each part: year, month and day, or hour, minute and second. */
  private final String letters;

  /**
   * Parses a form.
   *
   * @param names those of the twelve months, or none for the English ones
   * @throws IllegalArgumentException with the reason, if it is not valid
   */
  SpeltDate(String source, boolean time, List<String> names) {
    this.time = time;
    letters = time ? "Hms" : "yMd";
    tokens = TOKEN.matcher(source).results().map(MatchResult::group).toList();
    List<String> parts = tokens.stream().filter(SpeltDate::isPart).toList();
    String used =
        parts.stream().map(part -> part.substring(0, 1)).distinct().collect(Collectors.joining());
    if (!parts.stream().allMatch((time ? TIME : DATE).asMatchPredicate())
        || used.length() < parts.size()
        || used.indexOf(letters.charAt(0)) < 0
        || used.indexOf(letters.charAt(1)) < 0
        || source.chars().anyMatch(c -> c > '~')) {
      throw DatePattern.invalid(time);
    }
    for (int i = 1; i < tokens.size(); i++) {
      String before = tokens.get(i - 1);
      String after = tokens.get(i);
      if ((varies(before) || varies(after))
          && hasDigits(before, before.length() - 1)
          && hasDigits(after, 0)) {
        throw new IllegalArgumentException(
            "a part without its leading zero needs a separator on each side");
      }
    }
    months =
        names.isEmpty()
            ? MONTHS.stream()
                .map(name -> source.contains("MMMM") ? name : name.substring(0, 3))
                .toList()
            : names;
  }

  /** Returns whether a form is one of these, rather than one of fixed length. */
  static boolean describes(String source, boolean time) {
    return NEEDED.matcher(source).find()
        || (!time && source.contains("MM") && !source.contains("dd"));
  }

  private static boolean isPart(String token) {
    return Character.isLetter(token.charAt(0));
  }

  private static boolean isName(String token) {
    return token.startsWith("MMM");
  }

  private static boolean varies(String token) {
    return isPart(token) && token.length() == 1;
  }

  private static boolean hasDigits(String token, int at) {
    return isPart(token) ? !isName(token) : Character.isDigit(token.charAt(at));
  }

  /** Returns the most characters that a value has. */
  int length() {
    int name = months.stream().mapToInt(String::length).max().orElseThrow();
    return tokens.stream()
        .mapToInt(token -> isName(token) ? name : Math.max(isPart(token) ? 2 : 0, token.length()))
        .sum();
  }

  /** Returns the three numbers of a text that has this shape, or null. */
  int @Nullable [] parts(String text) {
    int[] parts = {0, 0, time ? 0 : 1};
    int at = 0;
    for (String token : tokens) {
      int end = at;
      if (!isPart(token)) {
        end = text.startsWith(token, at) ? at + token.length() : at;
      } else if (isName(token)) {
        for (int i = 0; i < months.size(); i++) {
          String name = months.get(i);
          if (at + name.length() > end && text.regionMatches(true, at, name, 0, name.length())) {
            parts[1] = i + 1;
            end = at + name.length();
          }
        }
      } else {
        end = number(text, at, token, parts);
      }
      if (end == at) {
        return null;
      }
      at = end;
    }
    return at == text.length() ? parts : null;
  }

  /** Reads the digits of a part, and returns their end; or their start if they are not there. */
  private int number(String text, int at, String token, int[] parts) {
    int end = at;
    while (end < Math.min(text.length(), at + Math.max(2, token.length()))
        && text.charAt(end) >= '0'
        && text.charAt(end) <= '9') {
      end++;
    }
    if (end - at < token.length()) {
      return at;
    }
    int value = Integer.parseInt(text, at, end, 10);
    parts[letters.indexOf(token.charAt(0))] =
        token.equals("yy") ? DatePattern.fullYear(value) : value;
    return end;
  }

  /** Returns the packed date or the seconds, or -1 if the text is no real one in this form. */
  long parse(String text) {
    int[] parts = parts(text);
    if (parts == null) {
      return -1;
    }
    if (time) {
      return parts[0] < 24 && parts[1] < 60 && parts[2] < 60
          ? parts[0] * 3600L + parts[1] * 60L + parts[2]
          : -1;
    }
    return Dates.pack(parts[0], parts[1], parts[2]);
  }

  boolean holds(long value) {
    return value >= 0 && parse(format(value)) == value;
  }

  String format(long value) {
    long[] parts =
        time
            ? new long[] {value / 3600, value / 60 % 60, value % 60}
            : new long[] {value >> 9, value >> 5 & 15, value & 31};
    StringBuilder out = new StringBuilder();
    for (String token : tokens) {
      if (!isPart(token)) {
        out.append(token);
      } else if (isName(token)) {
        out.append(months.get((int) parts[1] - 1));
      } else {
        long part = parts[letters.indexOf(token.charAt(0))];
        out.append(
            StringUtils.leftPad(
                Long.toString(token.equals("yy") ? part % 100 : part), token.length(), '0'));
      }
    }
    return out.toString();
  }
}
