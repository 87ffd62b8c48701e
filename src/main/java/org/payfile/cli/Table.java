package org.payfile.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Rows of text in aligned columns. */
final class Table {
  private final String indent;
  private final List<String[]> rows = new ArrayList<>();

  Table(String indent) {
    this.indent = indent;
  }

  /** Adds a row. All rows have the same number of cells. */
  void add(String... cells) {
    rows.add(cells);
  }

  void write(Writer out) throws IOException {
    int[] widths =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).length)
            .map(i -> rows.stream().mapToInt(row -> row[i].length()).max().orElse(0))
            .toArray();
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.length; i++) {
        line.append(StringUtils.rightPad(row[i], widths[i] + 2));
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
  }
}
