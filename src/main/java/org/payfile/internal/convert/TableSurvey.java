package org.payfile.internal.convert;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.ProblemLog;

/** What a first pass over a whole table shows of its columns, before any row is written. */
final class TableSurvey {
  final Conventions conventions;
  final TotalRows totals;
  private final FlatRecord record;
  private long shortRows;
  private boolean anyExact;
  private boolean keepsEmptyEnds;

  TableSurvey(TableSource source, FlatRecord record, Plan plan, Settings settings)
      throws IOException {
    this.record = record;
    conventions = Conventions.ofTable(settings.leeway(), plan.def);
    // The second pass meets the same problems, and reports them.
    ProblemLog silent = new ProblemLog(plan.def, settings.limits(), problem -> {});
    try (TableReader table = new TableReader(source, record.def, plan, settings, silent)) {
      TableColumns columns = table.headings();
      totals = new TotalRows(columns == null ? List.of() : columns.fields());
      if (columns != null) {
        observe(table, columns);
      }
    }
  }

  private void observe(TableReader table, TableColumns columns) throws IOException {
    List<@Nullable FieldDef> fields = columns.fields();
    for (TableLine line = table.next(); line != null; line = table.next()) {
      List<Sheet.Cell> cells = line.tableCells();
      if (line.fault != null || line.filledTokens() > fields.size()) {
        continue;
      }
      for (int i = 0; i < line.filledTokens(); i++) {
        FieldDef column = fields.get(i);
        conventions.observe(
            column == null ? null : record.source(column).codec().def, cells.get(i));
      }
      totals.observe(cells);
      conventions.semicolons = line.semicolons;
      anyExact |= cells.size() <= fields.size();
      shortRows += cells.size() < columns.width() ? 1 : 0;
      keepsEmptyEnds |= line.filledTokens() < cells.size();
    }
  }

  /**
   * Returns whether every row has more cells than the headings, so that those at its end are only
   * padding.
   */
  boolean padsRows() {
    return !anyExact;
  }

  /**
   * Returns whether the table's maker leaves out the empty cells at the end of a row, so that a
   * short row has lost nothing.
   */
  boolean dropsEmptyEnds() {
    return shortRows > 1 && !keepsEmptyEnds;
  }
}
