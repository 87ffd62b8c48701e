package org.payfile.internal.line;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.Slice;

/** The rows of a workbook as lines. A typed cell is spelt as the field that takes it wants. */
public final class SheetRows implements TableRows {
  private final Sheet sheet;
  private final long size;
  private final Reporter reporter;
  private final TableLine line = new TableLine();
  private Sheet.@Nullable Row held;
  private long last;

  /** The form in which dates are handed on, where a file must keep to one. */
  private @Nullable DatePattern dateForm;

  /** The form of the first date that the sheet holds as text. */
  private @Nullable DatePattern textForm;

  private boolean ended;

  /** Reads a sheet from a file of this many bytes. */
  public SheetRows(Sheet sheet, long size, Reporter reporter) {
    this.sheet = sheet;
    this.size = size;
    this.reporter = reporter;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public @Nullable TableLine next(boolean evenEmpty) throws IOException {
    Sheet.Row row = held != null ? held : filledRow();
    held = null;
    if (row == null) {
      return null;
    }
    long empties = row.number() - last - 1;
    if (empties > 0 && evenEmpty) {
      held = row;
      row = new Sheet.Row(last + 1, List.of(Sheet.Cell.of("")), List.of());
    } else if (empties > 0) {
      reporter.report(
          EngineRule.FILE_EMPTY_ROW, last + 1, 1, LineReader.empties(empties, "row", ""));
    }
    last = row.number();
    for (Fault remark : row.remarks()) {
      reporter.report(remark, last);
    }
    if (row.cells().stream().anyMatch(Sheet.Cell::formula)) {
      // Only the result is read.
      reporter.unread(Unread.NOTES);
    }
    line.number = last;
    line.typed = row.cells();
    line.setTokens(row.cells().stream().map(Sheet.Cell::text).toList());
    return line;
  }

  /** Returns the next row that holds something, without the empty cells at its end. */
  private Sheet.@Nullable Row filledRow() throws IOException {
    try {
      Sheet.Row row = ended ? null : sheet.next();
      if (row != null) {
        List<Sheet.Cell> cells = row.cells();
        int count = cells.size();
        while (!cells.get(count - 1).filled() && cells.get(count - 1).unusable() == null) {
          count--;
        }
        return new Sheet.Row(row.number(), cells.subList(0, count), row.remarks());
      }
      ended = true;
      reporter.unread(sheet.hasNotes() ? Unread.NOTES : Unread.NOTHING);
    } catch (UnreadableException fault) {
      ended = true;
      reporter.fatal(fault, last + 1);
    }
    return null;
  }

  /** Spells a row's typed cells as a shape's fields do. */
  public void adapt(TableLine line, Shape shape, int @Nullable [] tokenOfCell) {
    List<Sheet.Cell> cells = requireNonNull(line.typed);
    List<String> texts = new ArrayList<>(cells.stream().map(Sheet.Cell::text).toList());
    Fault fault = null;
    for (int i = 0; i < shape.cells; i++) {
      int token = tokenOfCell == null ? i : tokenOfCell[i];
      if (token >= 0 && token < cells.size()) {
        texts.set(token, spell(cells.get(token), shape.def.cells().get(i)));
        fault = fault == null ? cells.get(token).unusable() : fault;
      }
    }
    line.setTokens(texts);
    fault = fault == null ? firstFormula(cells, line.number) : fault;
    if (fault != null) {
      int offset = line.tokenStart[fault.column() - 1];
      line.fault = Fault.inLine((EngineRule) fault.rule(), fault.message(), fault.column(), offset);
    }
  }

  private static @Nullable Fault firstFormula(List<Sheet.Cell> cells, long row) {
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).formula()) {
        return Fault.atColumn(
            EngineRule.WORKBOOK_FORMULA,
            i + 1,
            "Cell "
                + reference(i, row)
                + " holds a formula; replace the formulas in this row by their values");
      }
    }
    return null;
  }

  /** Returns a cell's name, such as AB7, from its column counted from 0. */
  public static String reference(int column, long row) {
    return letters(column) + row;
  }

  /** Returns the name of a column that is counted from 0. */
  public static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString();
  }

  private String spell(Sheet.Cell cell, Cell place) {
    ValueSpec spec = place.field() == null ? null : place.field().spec();
    if (spec instanceof ValueSpec.Temporal temporal && temporal.oneForm()) {
      if (cell.value() instanceof LocalDateTime) {
        dateForm = dateForm == null ? temporal.forms().get(0) : dateForm;
      } else {
        return inOneForm(cell.text(), temporal);
      }
    }
    if (cell.value() instanceof BigDecimal number) {
      String fixed = place.text();
      if (fixed != null
          && fixed.matches("[0-9]+(\\.[0-9]+)?")
          && number.compareTo(new BigDecimal(fixed)) == 0) {
        return fixed;
      }
      return spec instanceof ValueSpec.Numeric own
          ? number.toPlainString().replace('.', own.comma() ? ',' : '.')
          : cell.text();
    }
    if (cell.value() instanceof LocalDateTime moment
        && spec instanceof ValueSpec.Temporal temporal) {
      boolean time = temporal.type() == FieldType.TIME;
      long packed = time ? moment.toLocalTime().toSecondOfDay() : Dates.pack(moment.toLocalDate());
      DatePattern form =
          temporal.oneForm() && dateForm != null ? dateForm : temporal.forms().get(0);
      boolean whole = time || moment.toLocalTime().equals(LocalTime.MIDNIGHT);
      return whole ? inForm(packed, form, moment.toString()) : moment.toString();
    }
    return cell.text();
  }

  /** Keeps typed dates, which have no form, from deciding how the others must be spelt. */
  private String inOneForm(String text, ValueSpec.Temporal temporal) {
    Slice date = Slice.of(text);
    if (textForm == null && !text.isEmpty()) {
      textForm =
          temporal.forms().stream()
              .filter(form -> form.parse(date.bytes, 0, date.to) >= 0)
              .findFirst()
              .orElse(null);
      dateForm = dateForm == null ? textForm : dateForm;
    }
    long packed = textForm == null ? -1 : textForm.parse(date.bytes, 0, date.to);
    return packed < 0 || dateForm == null ? text : inForm(packed, dateForm, text);
  }

  private static String inForm(long packed, DatePattern form, String otherwise) {
    if (!form.holds(packed)) {
      return otherwise;
    }
    ByteBuilder text = new ByteBuilder();
    form.format(packed, text);
    return text.toString();
  }
}
