package org.payfile.internal.container.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.UnreadableException;

/** The rows of a sheet in order, with remarks on what a person who looks at it does not see. */
public final class GridSheet implements Sheet, Closeable {
  private static final EngineRule HIDDEN = EngineRule.WORKBOOK_HIDDEN;

  private final Workbook book;
  private final Workbook.Tab tab;
  private final Grid grid;
  private boolean scanned;

  /** What ended the scan early, which is thrown after the rows that came before it. */
  private @Nullable UnreadableException fault;

  private int next;
  private int hiddenUntil = -1;

  GridSheet(Workbook book, Workbook.Tab tab, Grid grid) {
    this.book = book;
    this.tab = tab;
    this.grid = grid;
  }

  @Override
  public @Nullable Row next() throws IOException, UnreadableException {
    if (!scanned) {
      scanned = true;
      try {
        book.scan(tab, grid);
      } catch (UnreadableException e) {
        fault = e;
        // The last row may be incomplete.
        grid.filledRows.clear(Math.max(0, grid.filledRows.length() - 1));
      }
    }
    int row = grid.filledRows.nextSetBit(next);
    if (row < 0) {
      if (fault != null) {
        throw fault;
      }
      return null;
    }
    next = row + 1;
    List<Cell> cells = grid.row(row);
    List<Fault> remarks = new ArrayList<>(0);
    remarkOnRow(row, remarks);
    remarkOnColumns(cells, remarks);
    grid.merges.apply(row, cells, remarks);
    return new Row(row + 1L, cells, remarks);
  }

  private void remarkOnRow(int row, List<Fault> remarks) {
    if (row > hiddenUntil && grid.hiddenRows.get(row)) {
      hiddenUntil = grid.filledRows.previousSetBit(grid.hiddenRows.nextClearBit(row) - 1);
      String message =
          hiddenUntil == row
              ? "Row %s is hidden or filtered out, but is read like the others; show it, and delete"
                  + " it if it does not belong"
              : "Rows %s to %s are hidden or filtered out, but are read like the others; show them,"
                  + " and delete those that do not belong";
      remarks.add(Fault.atColumn(HIDDEN, 1, message.formatted(row + 1, hiddenUntil + 1)));
    }
  }

  /** Reports each hidden column at its first value. */
  private void remarkOnColumns(List<Cell> cells, List<Fault> remarks) {
    BitSet hidden = grid.hiddenColumns;
    for (int i = hidden.nextSetBit(0); i >= 0 && i < cells.size(); i = hidden.nextSetBit(i + 1)) {
      if (cells.get(i).filled()) {
        hidden.clear(i);
        String message =
            "Column %s is hidden, but holds values, which are read like the others; show it, and"
                + " check them";
        remarks.add(Fault.atColumn(HIDDEN, i + 1, message.formatted(SheetRows.letters(i))));
      }
    }
  }

  @Override
  public boolean hasNotes() {
    return book.notes;
  }

  @Override
  public void close() throws IOException {
    grid.close();
  }
}
