package org.payfile.internal.container.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.payfile.internal.line.Sheet;

/** The number formats of a workbook, which say what a number shows and whether it is a date. */
final class CellFormats {
  /** The digits that a spreadsheet keeps; any beyond are noise from binary fractions. */
  private static final MathContext KEPT = new MathContext(15);

  /** The formats that show a date in the way of whichever computer opens the workbook. */
  private static final int LOCAL_DATE = 14;

  private static final int LOCAL_DATE_AND_TIME = 22;

  /** What a date's format has besides the letters for its parts. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|;.*|[^dmy]");

  /**
   * The letters of a format with no date, the month's name, or a whole year and no day before it.
   */
  private static final Pattern CLEAR = Pattern.compile("m*|.*mmm.*|y{3,}m+d*m*|m+y{3,}");

  /** A place for a digit, or text that a format shows as it is. */
  private static final Pattern PART = Pattern.compile("[0 ()-]|\\\\.|\"[^\"]*\"");

  private static final Pattern MASK = Pattern.compile("(?=.*0)(?:" + PART + "){1,40}");

  /** A currency's sign or code in brackets, perhaps with a locale after it. */
  private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^-\\]]+)[^\\]]*]");

  private final DataFormatter formatter = new DataFormatter(Locale.UK);

  /** The formats that the workbook defines, by number. */
  final Map<Integer, String> own = new HashMap<>();

  /** The format number of each style. */
  final List<Integer> styles = new ArrayList<>();

  private final Map<String, Boolean> unclear = new HashMap<>();

  boolean from1904;

  Sheet.Cell number(double value, int style, boolean formula) {
    if (!Double.isFinite(value)) {
      return new Sheet.Cell("#NUM!", null, formula);
    }
    int id = style >= 0 && style < styles.size() ? styles.get(style) : 0;
    String format = Objects.requireNonNullElseGet(own.get(id), () -> builtIn(id));
    BigDecimal number = withoutNoise(value);
    if (number.precision() - number.scale() > KEPT.getPrecision()) {
      // Its last digits are gone, which this form lets a text field point out.
      return new Sheet.Cell(String.format(Locale.ROOT, "%.5E", value), null, formula);
    }
    if (DateUtil.isADateFormat(id, format) && value >= 0 && value < 2_900_000) {
      LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
      return new Sheet.Cell(
          id == LOCAL_DATE || id == LOCAL_DATE_AND_TIME || hidesOrder(format)
              ? inIsoForm(moment)
              : shown(value, id, format, number),
          moment,
          formula);
    }
    boolean plain =
        format.equalsIgnoreCase("General") || format.equals("@") || format.contains("E+");
    // 5.8% is stored as 0.058, and neither can be taken for the other.
    return new Sheet.Cell(
        plain ? number.toPlainString() : amount(value, id, format, number),
        format.contains("%") ? null : number,
        formula);
  }

  /** A built-in format shows the currency of whichever computer opens it, so it has none here. */
  private static String builtIn(int id) {
    String format = BuiltinFormats.getBuiltinFormat(id);
    return format == null || format.startsWith("reserved")
        ? "General"
        : format.replace("\"$\"", "");
  }

  /** Shows a number with the currency that its format names, which POI may leave out. */
  private String amount(double value, int id, String format, BigDecimal number) {
    Matcher currency = CURRENCY.matcher(format);
    if (!currency.find()) {
      return shown(value, id, format, number);
    }
    String sign = currency.group(1).strip();
    String quoted =
        currency.replaceAll(each -> Matcher.quoteReplacement('"' + each.group(1) + '"'));
    String text = shown(value, id, quoted, number);
    return text.contains(sign) ? text : text + " " + sign;
  }

  /** Returns whether a format shows numbers that a reader could take in another order. */
  private boolean hidesOrder(String format) {
    return unclear.computeIfAbsent(format, CellFormats::isUnclear);
  }

  private static boolean isUnclear(String format) {
    return !CLEAR
        .matcher(DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll(""))
        .matches();
  }

  static String inIsoForm(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  /** A difference such as 1234.56 - 1234.5 has noise even within the digits that are kept. */
  private static BigDecimal withoutNoise(double value) {
    BigDecimal kept = new BigDecimal(value, KEPT).stripTrailingZeros();
    BigDecimal near = kept.setScale(9, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return near.scale() <= 4 ? near : kept;
  }

  private String shown(double value, int id, String format, BigDecimal number) {
    if (MASK.matcher(format).matches() && number.signum() >= 0 && number.scale() <= 0) {
      return masked(number.toPlainString(), format);
    }
    try {
      return formatter.formatRawCellContents(value, id, format, from1904).strip();
    } catch (RuntimeException unknownFormat) {
      return number.toPlainString();
    }
  }

  /** Sets digits into a format such as 00-00-00, which POI gets wrong. */
  private static String masked(String digits, String format) {
    List<String> parts = PART.matcher(format).results().map(MatchResult::group).toList();
    int places = Collections.frequency(parts, "0");
    String rest = "0".repeat(Math.max(0, places - digits.length())) + digits;
    StringBuilder out = new StringBuilder();
    for (String part : parts) {
      // The first place also takes the digits for which there is no other.
      int taken = part.equals("0") ? rest.length() - --places : 0;
      out.append(taken > 0 ? rest.substring(0, taken) : part.replaceAll("^[\\\\\"]|\"$", ""));
      rest = rest.substring(taken);
    }
    return out.toString().strip();
  }
}
