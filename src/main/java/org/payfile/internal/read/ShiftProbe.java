package org.payfile.internal.read;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.text.Bytes;

/**
 * Shows what the cells of a fitted line would hold if they were shifted: by cells in a table's row,
 * and otherwise by characters. Cells are counted in the order in which the file has them.
 */
final class ShiftProbe {
  /** The cells that the line has a place for. */
  final int[] order;

  private final Line line;

  ShiftProbe(Line line, int cells) {
    this.line = line;
    order =
        line instanceof TableLine row
            ? IntStream.range(0, cells)
                .filter(cell -> row.tokenOf(cell) >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(row::tokenOf))
                .mapToInt(Integer::intValue)
                .toArray()
            : IntStream.range(0, cells).toArray();
  }

  /** Returns what a cell would hold if it were some way to the right. */
  String text(int at, int distance) {
    if (line instanceof TableLine row) {
      int token = row.tokenOf(order[at]) + distance;
      return token >= 0 && token < row.tokens ? row.token(token) : "";
    }
    int first = Math.min(line.to, Math.max(line.from, line.start[at] + distance));
    int last = Math.max(first, Math.min(line.to, line.end[at] + distance));
    return Bytes.string(line.bytes, first, last);
  }

  /** Returns whether text would follow the last cell if that were some way to the right. */
  boolean runsOn(int distance) {
    if (order.length == 0) {
      return false;
    }
    int last = order[order.length - 1];
    return line instanceof TableLine row
        ? row.filledTokens() > row.tokenOf(last) + distance + 1
        : Bytes.trimEnd(line.bytes, line.from, line.to) > line.end[last] + distance;
  }
}
