package org.payfile.internal.container.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.payfile.Limits;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.problem.UnreadableException;

/** An open workbook, of which one sheet is read at a time. Belongs to one thread. */
public abstract class Workbook implements Closeable {
  /** How many rows make the start of a sheet. */
  private static final int FIRST_ROWS = 20;

  /** The characters after which the start of a sheet takes no further row. */
  private static final int FIRST_TEXT = 1 << 17;

  final TextBudget budget;
  final CellFormats formats = new CellFormats();
  final SharedStrings strings = new SharedStrings();

  /** Whether comments, drawings or macros have been seen so far. */
  boolean notes;

  private final List<Tab> tabs = new ArrayList<>();
  private final Limits limits;

  /** A sheet, with its place among all sheets from 0. */
  public record Tab(int index, String name, boolean hidden) {}

  /** The first rows of a sheet that hold anything, and whether it has no others. */
  public record Start(List<Sheet.Row> rows, boolean whole) {}

  Workbook(Limits limits) {
    this.limits = limits;
    budget = new TextBudget(limits);
  }

  /** Reads what the sheets share. Called once, before anything else. */
  abstract void load() throws IOException, UnreadableException;

  /** Puts a sheet's cells into a grid, until the grid has enough. */
  abstract void scan(Tab tab, Grid grid) throws IOException, UnreadableException;

  void addTab(String name, boolean hidden) throws UnreadableException {
    tabs.add(new Tab(tabs.size(), budget.held(name, 50), hidden));
  }

  /** Returns the sheets in their order. */
  public List<Tab> tabs() {
    return tabs;
  }

  /** Returns whether a sheet holds anything. One that cannot be read may. */
  public boolean holdsValues(Tab tab) throws IOException {
    try (Grid grid = new Grid(limits, 0)) {
      scan(tab, grid);
      return !grid.filledRows.isEmpty();
    } catch (UnreadableException unreadable) {
      return true;
    }
  }

  /** Reads the start of a sheet. */
  public Start start(Tab tab) throws IOException, UnreadableException {
    try (GridSheet sheet = new GridSheet(this, tab, new Grid(limits, FIRST_ROWS))) {
      List<Sheet.Row> rows = new ArrayList<>();
      for (long text = 0; rows.size() < FIRST_ROWS && text < FIRST_TEXT; ) {
        Sheet.Row row = sheet.next();
        if (row == null) {
          return new Start(rows, true);
        }
        rows.add(row);
        text += row.cells().stream().mapToLong(cell -> cell.text().length()).sum();
      }
      return new Start(rows, false);
    }
  }

  /** Opens a sheet, of which nothing is read before its first row is asked for. */
  public GridSheet open(Tab tab) {
    return new GridSheet(this, tab, new Grid(limits, Grid.ROWS));
  }

  @Override
  public void close() throws IOException {
    strings.close();
  }
}
