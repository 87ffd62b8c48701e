package org.payfile.internal.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.Content;
import org.payfile.internal.container.Library;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;

/** One pass over a user's table: its headings, and then its rows. */
final class TableReader implements Closeable {
  /** How many rows may appear above the headings. */
  private static final int TITLE_ROWS = 10;

  private final Library library;
  private final Content content;
  private final RecordDef record;
  private final LayoutDef layout;
  private final Settings settings;
  private final ProblemLog log;
  private @Nullable TableRows rows;

  TableReader(
      TableSource source, RecordDef record, LayoutDef layout, Settings settings, ProblemLog log)
      throws IOException {
    library = source.library;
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
    rows = Containers.readTable(library, settings, log.withoutForm(), content, this::hasHeadings);
    if (rows == null) {
      return null;
    }
    List<Sheet.Row> above = new ArrayList<>();
    TableLine line = next();
    for (int i = 0; line != null && i < TITLE_ROWS; i++, line = next()) {
      TableColumns columns = columns(line.tableCells(), line.number);
      if (columns.areHeadings()) {
        above.forEach(columns::checkAbove);
        return columns;
      }
      above.add(new Sheet.Row(line.number, line.tableCells(), List.of()));
    }
    if (!log.stopped()) {
      String fields = record.name() + ": " + Words.list(record.fieldNames(), "and");
      String message = "The table needs a row of headings that name the fields of " + fields;
      log.report(EngineRule.TABLE_HEADINGS, 1, 1, message);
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
  @Nullable TableLine next() throws IOException {
    return log.stopped() || rows == null
        ? null
        : Oversize.refuse(rows.next(false), settings.limits(), log);
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
