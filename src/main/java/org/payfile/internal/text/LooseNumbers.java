package org.payfile.internal.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Numbers as people and spreadsheets write them. */
public final class LooseNumbers {
  private static final String CURRENCY = "((?:A|AU|C|CA|HK|NZ|S|US)\\$|\\p{Sc}|[A-Z]{3})?";
  private static final Pattern DRESSED =
      Pattern.compile(
          "([-+\u2212]?) ?" + CURRENCY + " ?(\\(?)([-+]?)([0-9.,][0-9., ]*?)(\\)?) ?" + CURRENCY);
  private static final Pattern NO_BREAK = Pattern.compile("[\u00A0\u202F]");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "[0-9]*\\.[0-9]+|[0-9]+\\.?|[1-9][0-9]{0,2}((,[0-9]{3})+|( [0-9]{3})+)(\\.[0-9]+)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("([0-9]+|[1-9][0-9]{0,2}((\\.[0-9]{3})+|( [0-9]{3})+))(,[0-9]+)?");
  private static final Pattern MISGROUPED = Pattern.compile("[0-9]{4,},[0-9]{3}");

  public static final Pattern PLAIN = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
  public static final Pattern ZEROS_BEFORE_SIGN = Pattern.compile("^(0+)-");

  private LooseNumbers() {}

  /**
   * What a text could mean as a number.
   *
   * @param currency the sign or code that stands with it, or an empty string
   * @param byPoint its plain form if a point is the decimal mark, or null if it then has none
   * @param byComma the same for a decimal comma
   * @param doubtful whether nothing but its column can say which mark it has
   */
  public record Amount(
      String currency, @Nullable String byPoint, @Nullable String byComma, boolean doubtful) {
    /** Returns the mark that the text proves, or 0. */
    public char mark() {
      if (doubtful || (byPoint != null && byComma != null)) {
        return 0;
      }
      return byPoint != null ? '.' : ',';
    }
  }

  /** Returns the readings of a text, or null if it is no number. */
  public static @Nullable Amount read(String given) {
    String text = NO_BREAK.matcher(given).replaceAll(" ");
    boolean brackets = text.startsWith("(") && text.endsWith(")");
    Matcher parts = DRESSED.matcher(brackets ? text.substring(1, text.length() - 1) : text);
    if (text.length() > 60
        || !parts.matches()
        || parts.group(3).length() != parts.group(6).length()
        || (parts.group(2) != null && parts.group(7) != null)) {
      return null;
    }
    String signs = parts.group(1) + parts.group(3) + parts.group(4) + (brackets ? "-" : "");
    String currency =
        Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(7), ""));
    String sign = signs.isEmpty() || signs.equals("+") ? "" : "-";
    String body = parts.group(5);
    String byPoint =
        WITH_POINT.matcher(body).matches() ? sign + tidy(body.replaceAll("[, ]", "")) : null;
    String byComma =
        WITH_COMMA.matcher(body).matches()
            ? sign + body.replaceAll("[. ]", "").replace(',', '.')
            : null;
    if (signs.length() > 1
        || (byPoint == null && byComma == null)
        || !(currency.isEmpty() || Units.isCurrency(currency))) {
      return null;
    }
    return new Amount(
        currency,
        byPoint,
        byComma,
        (byPoint != null && byComma != null && !byPoint.equals(byComma))
            || MISGROUPED.matcher(body).matches());
  }

  private static String tidy(String digits) {
    return (digits.startsWith(".") ? "0" : "") + StringUtils.stripEnd(digits, ".");
  }

  /** Returns a plain number without the zeros at its end that go beyond some decimal places. */
  public static String trim(String plain, int places) {
    int point = plain.indexOf('.');
    int end = plain.length();
    while (point >= 0 && end > point + 1 + places && plain.charAt(end - 1) == '0') {
      end--;
    }
    return plain.substring(0, end == point + 1 ? point : end);
  }
}
