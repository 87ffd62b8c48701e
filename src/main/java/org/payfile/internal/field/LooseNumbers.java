package org.payfile.internal.field;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people and spreadsheets write them. */
final class LooseNumbers {
  private static final Pattern DRESSED =
      Pattern.compile("([-+\u2212]?) ?[£$€]? ?([-+]?)([0-9.,][0-9., \u00A0\u202F]*?) ?[£$€]?");
  private static final Pattern NO_BREAK = Pattern.compile("[\u00A0\u202F]");
  private static final Pattern THREE_PLACES = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");
  private static final Pattern UNGROUPED = Pattern.compile("[0-9]*\\.[0-9]+|[0-9]+\\.?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9][0-9]{0,2}((,[0-9]{3})+|( [0-9]{3})+)(\\.[0-9]+)?");
  private static final Pattern ONE_COMMA = Pattern.compile("[0-9]+,[0-9]{3}");
  private static final Pattern CONTINENTAL =
      Pattern.compile("([0-9]+|[1-9][0-9]{0,2}([. ][0-9]{3})+),[0-9]{1,2}");
  static final Pattern PLAIN = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
  static final Pattern ZEROS_BEFORE_SIGN = Pattern.compile("^(0+)-");
  static final Pattern SCIENTIFIC = Pattern.compile("-?[0-9.,]+[Ee][+-][0-9]+");
  static final Pattern TWO_READINGS = Pattern.compile("-?[1-9][0-9]{0,2}\\.[0-9]{2}0");

  private LooseNumbers() {}

  /** Returns the plain form of a number that has one meaning, and any other text unchanged. */
  static String mend(String text, int places) {

    boolean brackets = text.startsWith("(") && text.endsWith(")");
    Matcher parts = DRESSED.matcher(brackets ? text.substring(1, text.length() - 1) : text);
    if (text.length() > 60 || !parts.matches()) {
      return text;
    }
    String sign = parts.group(1) + parts.group(2) + (brackets ? "-" : "");
    String digits = digits(NO_BREAK.matcher(parts.group(3)).replaceAll(" "), places);
    if (sign.length() > 1 || digits == null) {
      return text;
    }
    int point = digits.indexOf('.');
    int end = digits.length();
    while (point >= 0 && end > point + 1 + places && digits.charAt(end - 1) == '0') {
      end--;
    }
    // 2.000 may be two, or two thousand with a continental separator.
    if (end < digits.length() && THREE_PLACES.matcher(digits).matches()) {
      return text;
    }
    return (sign.isEmpty() || sign.equals("+") ? "" : "-")
        + digits.substring(0, end == point + 1 ? point : end);
  }

  private static @Nullable String digits(String body, int places) {
    if (UNGROUPED.matcher(body).matches()) {
      return body.startsWith(".") ? "0" + body : body;
    }
    // Where three decimal places are allowed, 1,234 has two readings.
    if (GROUPED.matcher(body).matches() && !(places > 2 && ONE_COMMA.matcher(body).matches())) {
      return body.replace(",", "").replace(" ", "");
    }
    if (CONTINENTAL.matcher(body).matches()) {
      return body.replace(".", "").replace(" ", "").replace(',', '.');
    }
    return null;
  }
}
