package org.payfile.internal.draft;

import java.util.List;
import java.util.regex.Pattern;
import org.payfile.internal.line.Sheet;

/**
 * Finds a sample's heading row. Headings are copied into the draft, so a row that may be a person's
 * data is not taken for them.
 */
final class HeadingRow {
  /** How many rows are searched, and how many more are needed to judge them. */
  private static final int SEARCHED = 6;

  static final int NEEDED = 30;

  private static final Pattern USUAL =
      Pattern.compile(
          "\\b(\\w*name|id|number|no|date|amount|pay|code|type|reference|ref|address|email|salary"
              + "|hours|rate|total|department|title|nino|ssn|dob|gross|net|tax|period|description"
              + "|nom|prenom|montant|datum|betrag|nombre|fecha|importe|naam|bedrag)\\b");
  private static final Pattern DATA =
      Pattern.compile(
          "(?si)[^\\p{L}#%]+|.*(@|[0-9]{5}).*|[0-9]+.{3,5}[0-9]+|n/?a|tb[acd]|none|nil|null|unknown");

  private HeadingRow() {}

  /** Returns the index of the heading row among a table's first rows, or -1. */
  static int find(List<Sheet.Row> rows) {
    int best = -1;
    for (int i = 0; i < Math.min(SEARCHED, rows.size()); i++) {
      if ((best < 0 || filled(rows.get(i)) > filled(rows.get(best)))
          && heads(rows.get(i), rows.subList(i + 1, rows.size()), i == 0)
          && filled(rows.get(i)) > mostFilled(rows.subList(0, i))) {
        best = i;
      }
    }
    return best;
  }

  private static long mostFilled(List<Sheet.Row> rows) {
    return rows.stream().mapToLong(HeadingRow::filled).max().orElse(0);
  }

  static long filled(Sheet.Row row) {
    return row.cells().stream().filter(Sheet.Cell::filled).count();
  }

  /** Returns whether a row holds only words. */
  static boolean isWords(Sheet.Row row) {
    return row.cells().stream().noneMatch(HeadingRow::isData);
  }

  private static boolean isData(Sheet.Cell cell) {
    return cell.filled() && (cell.value() != null || DATA.matcher(cell.text().strip()).matches());
  }

  private static boolean heads(Sheet.Row row, List<Sheet.Row> below, boolean first) {
    int usual = 0;
    int overData = 0;
    int data = 0;
    for (int i = 0; i < row.cells().size(); i++) {
      String text = Table.text(row, i);
      int column = i;
      if (isData(row.cells().get(i))) {
        // A year or a month's number may head a column of amounts.
        data += text.matches("[0-9]{1,4}") ? 1 : row.cells().size();
      } else if (!text.isEmpty()) {
        if (below.stream()
                .anyMatch(
                    other ->
                        Table.text(other, column).equals(text)
                            && !other.cells().equals(row.cells()))
            && !USUAL.matcher(Names.spaced(text)).find()) {
          return false;
        }
        usual += USUAL.matcher(Names.spaced(text)).find() ? 1 : 0;
        overData += mostlyData(below, i) ? 1 : 0;
      }
    }
    if (filled(row) * 2 <= mostFilled(below) || (data > 0 && usual < Math.max(2, data))) {
      return false;
    }
    return (overData >= 2 && first)
        || (usual > 0 && overData > 0)
        || usual * 2L > filled(row)
        || usual >= 3;
  }

  private static boolean mostlyData(List<Sheet.Row> rows, int column) {
    List<Sheet.Cell> cells =
        rows.stream()
            .filter(row -> !Table.text(row, column).isEmpty())
            .map(row -> row.cells().get(column))
            .toList();
    return cells.stream().filter(HeadingRow::isData).count() * 2 > cells.size();
  }
}
