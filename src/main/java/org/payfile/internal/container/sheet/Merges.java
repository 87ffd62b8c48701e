package org.payfile.internal.container.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Words;

/** A sheet's merged cells, each of which shows one value in several places and stores it in one. */
final class Merges {

  private final TextBudget budget;
  private final Queue<Range> waiting =
      new PriorityQueue<>(Comparator.comparingInt(Range::top).thenComparingInt(Range::left));

  /** By column, the ranges that reach down from an earlier row with a value. */
  private final Map<Integer, Shown> open = new HashMap<>();

  /** The spans of columns that have been reported, each as a range in the first row. */
  private final Set<Range> reported = new HashSet<>();

  private boolean belowTitles;

  /** Rows and columns from 0, with both ends included. */
  record Range(int top, int left, int bottom, int right) {
    String name() {
      return SheetRows.reference(left, top + 1L) + ":" + SheetRows.reference(right, bottom + 1L);
    }
  }

  private record Shown(Range range, String text) {}

  Merges(TextBudget budget) {
    this.budget = budget;
  }

  void add(int top, int left, int bottom, int right) throws UnreadableException {
    if (top >= 0 && top <= bottom && left >= 0 && left <= right && (top < bottom || left < right)) {
      budget.held("", 20);
      waiting.add(new Range(top, left, bottom, right));
    }
  }

  /**
   * Marks the cells of the next row that show a value from above, and reports where merges start.
   */
  void apply(int row, List<Sheet.Cell> cells, List<Fault> remarks) {
    belowTitles = belowTitles || cells.stream().filter(Sheet.Cell::filled).count() > 1;
    open.values().removeIf(shown -> shown.range.bottom < row);
    open.values().forEach(shown -> cover(shown, row, cells));
    while (!waiting.isEmpty() && waiting.element().top <= row) {
      Range range = waiting.remove();
      if (range.bottom < row || range.left >= cells.size()) {
        continue;
      }
      Sheet.Cell first = cells.get(range.left);
      if (range.top == row && range.bottom > row && first.filled()) {
        open.put(range.left, new Shown(range, first.text()));
      }
      if (belowTitles
          && cells.subList(range.left, Math.min(cells.size(), range.right + 1)).stream()
              .anyMatch(Sheet.Cell::filled)
          && reported.add(new Range(0, range.left, 0, range.right))) {
        String message =
            "The cells "
                + range.name()
                + " are merged, but each is read by itself; unmerge them, and any others in the"
                + " same columns";
        remarks.add(Fault.atColumn(EngineRule.WORKBOOK_MERGED, range.left + 1, message));
      }
    }
  }

  private static void cover(Shown shown, int row, List<Sheet.Cell> cells) {
    int column = shown.range.left;
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Sheet.Cell.of("")));
    Sheet.Cell cell = cells.get(column);
    if (!cell.filled() || !cell.text().equals(shown.text)) {
      String message =
          Words.format(
              "Cell %s shows the value of the merged cells %s, but does not hold it; unmerge them,"
                  + " and give each row its own value",
              SheetRows.reference(column, row + 1L), shown.range.name());
      Fault fault = Fault.atColumn(EngineRule.WORKBOOK_MERGED_VALUE, column + 1, message);
      cells.set(column, new Sheet.Cell("", null, false, fault));
    }
  }
}
