package org.payfile.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.payfile.internal.syntax.Sheet;

/** The number formats of a workbook, which say what a number shows and whether it is a date. */
final class CellFormats {
  /** The digits that a spreadsheet keeps; any beyond are noise from binary fractions. */
  private static final MathContext KEPT = new MathContext(15);

  /** The format that shows a date in the way of whichever computer opens the workbook. */
  private static final int LOCAL_DATE = 14;

  /** A place for a digit, or text that a format shows as it stands. */
  private static final Pattern PART = Pattern.compile("[0 ()-]|\\\\.|\"[^\"]*\"");

  private static final Pattern MASK = Pattern.compile("(?=.*0)(?:" + PART + "){1,40}");

  private final DataFormatter formatter = new DataFormatter(Locale.UK);

  /** The formats that the workbook defines, by number. */
  final Map<Integer, String> own = new HashMap<>();

  /** The format number of each style. */
  final List<Integer> styles = new ArrayList<>();

  boolean from1904;

  Sheet.Cell number(double value, int style, boolean formula) {
    if (!Double.isFinite(value)) {
      return new Sheet.Cell("#NUM!", null, formula);
    }
    int id = style >= 0 && style < styles.size() ? styles.get(style) : 0;
    String format =
        Objects.requireNonNullElse(
            own.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)), "General");
    BigDecimal number = withoutNoise(value);
    if (number.precision() - number.scale() > KEPT.getPrecision()) {
      // Its last digits are gone, which this form lets a text field point out.
      return new Sheet.Cell(String.format(Locale.ROOT, "%.5E", value), null, formula);
    }
    if (DateUtil.isADateFormat(id, format) && value >= 0 && value < 2_900_000) {
      LocalDateTime moment = DateUtil.getLocalDateTime(value, from1904, true);
      return new Sheet.Cell(
          id == LOCAL_DATE ? moment.toLocalDate().toString() : shown(value, id, format, number),
          moment,
          formula);
    }
    boolean plain =
        format.equalsIgnoreCase("General") || format.equals("@") || format.contains("E+");
    // 5.8% is stored as 0.058, and neither can be taken for the other.
    return new Sheet.Cell(
        plain ? number.toPlainString() : shown(value, id, format, number),
        format.contains("%") ? null : number,
        formula);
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

  /** Puts a cell in its column, after empty ones for those that the workbook leaves out. */
  static void put(List<Sheet.Cell> row, int column, Sheet.Cell cell) throws Sheet.Fault {
    if (column < row.size() || column >= 16_384) {
      throw Sheet.Fault.damaged();
    }
    row.addAll(Collections.nCopies(column - row.size(), Sheet.Cell.of("")));
    row.add(cell);
  }
}
