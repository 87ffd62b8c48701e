package org.payfile.internal.draft;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.payfile.internal.line.Sheet;

/** The rows of a CSV file or sheet, which can be read more than once. */
interface Table {
  /** Passes on each row that holds anything, until the visitor returns false. */
  void scan(Predicate<Sheet.Row> visitor) throws IOException;

  /** Returns the {@code syntax} of a layout that reads the table. Call it after a whole scan. */
  Entry syntax();

  default List<Sheet.Row> first(int count) throws IOException {
    List<Sheet.Row> rows = new ArrayList<>();
    scan(row -> rows.add(row) && rows.size() < count);
    return rows;
  }

  /** Returns a cell's text without the spaces around it, or an empty string beyond the row. */
  static String text(Sheet.Row row, int column) {
    return column >= 0 && column < row.cells().size() ? row.cells().get(column).text().strip() : "";
  }
}
