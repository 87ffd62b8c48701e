package org.payfile.internal.field;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people and spreadsheets write them. */
final class LooseNumbers {
  private static final Pattern DRESSED =
      Pattern.compile("([-+\u2212]?) ?[£$€]? ?([-+]?)([0-9.,][0-9., \u00A0\u202F]*?) ?[£$€]?");

  private LooseNumbers() {}

  /** Returns the plain form of a number that has one meaning, and any other text unchanged. */
  static String mend(String text, int places) {
    boolean brackets = text.startsWith("(") && text.endsWith(")");
    Matcher parts = DRESSED.matcher(brackets ? text.substring(1, text.length() - 1) : text);
    if (text.length() > 60 || !parts.matches()) {
      return text;
    }
    String sign = parts.group(1) + parts.group(2) + (brackets ? "-" : "");
    String digits = digits(parts.group(3).replaceAll("[\u00A0\u202F]", " "), places);
    if (sign.length() > 1 || digits == null) {
      return text;
    }
    int point = digits.indexOf('.');
    int end = digits.length();
    while (point >= 0 && end > point + 1 + places && digits.charAt(end - 1) == '0') {
      end--;
    }
    // 2.000 may be two, or two thousand with a continental separator.
    if (end < digits.length() && digits.matches("[1-9][0-9]{0,2}\\.[0-9]{3}")) {
      return text;
    }
    return (sign.isEmpty() || sign.equals("+") ? "" : "-")
        + digits.substring(0, end == point + 1 ? point : end);
  }

  private static @Nullable String digits(String body, int places) {
    if (body.matches("[0-9]*\\.[0-9]+|[0-9]+\\.?")) {
      return body.startsWith(".") ? "0" + body : body;
    }
    // Where three decimal places are allowed, 1,234 has two readings.
    if (body.matches("[1-9][0-9]{0,2}((,[0-9]{3})+|( [0-9]{3})+)(\\.[0-9]+)?")
        && !(places > 2 && body.matches("[0-9]+,[0-9]{3}"))) {
      return body.replaceAll("[, ]", "");
    }
    if (body.matches("([0-9]+|[1-9][0-9]{0,2}([. ][0-9]{3})+),[0-9]{1,2}")) {
      return body.replaceAll("[. ]", "").replace(',', '.');
    }
    return null;
  }
}
