package org.payfile.internal.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.Content;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Words;

/** One pass over a user's table: its headings, and then its rows. */
final class TableReader implements Closeable {
  /** How many rows may stand above the headings. */
  private static final int TITLE_ROWS = 10;

  private final Content content;
  private final RecordDef record;
  private final LayoutDef layout;
  private final Settings settings;
  private final ProblemLog log;
  private @Nullable TableRows rows;

  TableReader(
      TableSource source, RecordDef record, LayoutDef layout, Settings settings, ProblemLog log)
      throws IOException {
    content = source.open();
    this.record = record;
    this.layout = layout;
    this.settings = settings;
    this.log = log;
  }

  /**
   * Reads up to the row of headings, and returns its columns; or null after reporting why there is
   * none.
   */
  @Nullable TableColumns headings() throws IOException {
    Reporter reporter = log.withoutForm();
    if (!content.unwrapTable(settings, this::hasHeadings, reporter)) {
      return null;
    }
    rows =
        content.sheet != null
            ? new SheetRows(content.sheet, content.size, reporter)
            : TableRows.of(new Input(content.stream, UTF_8, settings.limits(), reporter), reporter);
    List<Sheet.Row> above = new ArrayList<>();
    Line line = next();
    for (int i = 0; line != null && i < TITLE_ROWS; i++, line = next()) {
      TableColumns columns = columns(line.tableCells(), line.number);
      if (columns.areHeadings()) {
        above.forEach(columns::checkAbove);
        return columns;
      }
      above.add(new Sheet.Row(line.number, line.tableCells(), List.of()));
    }
    if (!log.stopped()) {
      log.report(
          EngineRule.TABLE_HEADINGS,
          1,
          1,
          Words.format(
              "The table needs a row of headings that name the fields of %s: %s",
              record.name(), Words.list(record.fieldNames(), "and")));
    }
    return null;
  }

  private boolean hasHeadings(List<Sheet.Row> first) {
    return first.stream()
        .limit(TITLE_ROWS)
        .anyMatch(row -> columns(row.cells(), row.number()).areHeadings());
  }

  private TableColumns columns(List<Sheet.Cell> cells, long row) {
    return new TableColumns(
        record, layout.about().currency(), cells.stream().map(Sheet.Cell::text).toList(), row, log);
  }

  /** Returns the next row that holds anything, or null at the end. */
  @Nullable Line next() throws IOException {
    return log.stopped() || rows == null
        ? null
        : Oversize.refuse(rows.next(false), settings.limits(), log);
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
