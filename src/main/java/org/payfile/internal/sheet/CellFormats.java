package org.payfile.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.payfile.internal.syntax.Sheet;

/** The number formats of a workbook, which say what a number shows and whether it is a date. */
final class CellFormats {
  /** The digits that a spreadsheet keeps; any beyond are noise from binary fractions. */
  private static final MathContext KEPT = new MathContext(15);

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
    BigDecimal number = new BigDecimal(value, KEPT).stripTrailingZeros();
    if (number.precision() - number.scale() > KEPT.getPrecision()) {
      // Its last digits are gone, which this form lets a text field point out.
      return new Sheet.Cell(String.format(Locale.ROOT, "%.5E", value), null, formula);
    }
    if (DateUtil.isADateFormat(id, format) && value >= 0 && value < 2_900_000) {
      return new Sheet.Cell(
          shown(value, id, format, number),
          DateUtil.getLocalDateTime(value, from1904, true),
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

  private String shown(double value, int id, String format, BigDecimal number) {
    try {
      return formatter.formatRawCellContents(value, id, format, from1904).strip();
    } catch (RuntimeException unknownFormat) {
      return number.toPlainString();
    }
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
