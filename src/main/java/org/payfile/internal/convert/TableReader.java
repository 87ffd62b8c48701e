package org.payfile.internal.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.Content;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;

/** One pass over a user's table: its headings, and then its rows. */
final class TableReader implements Closeable {
  /** How many rows may appear above the headings. */
  private static final int TITLE_ROWS = 10;

  private final Content content;
  private final RecordDef record;
  private final Containers containers;
  private final ProblemLog log;
  private @Nullable TableRows rows;

  TableReader(TableSource source, RecordDef record, Plan plan, Settings settings, ProblemLog log)
      throws IOException {
    content = source.opener().open();
    containers = new Containers(source.library(), plan, settings, log);
    this.record = record;
    this.log = log;
  }

  /**
   * Reads up to the row of headings, and returns its columns; or null after reporting why there is
   * none.
   */
  @Nullable TableColumns headings() throws IOException {
    rows = containers.readTable(content, this::hasHeadings);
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
    List<String> texts = cells.stream().map(Sheet.Cell::text).toList();
    return new TableColumns(record, texts, row, log);
  }

  /** Returns the next row that holds anything, or null at the end. */
  @Nullable TableLine next() throws IOException {
    return log.stopped() || rows == null
        ? null
        : Oversize.refuse(rows.next(false), containers.settings().limits(), log);
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
