package org.payfile.internal.read;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.payfile.internal.check.ShiftSearch;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Fit;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Bytes;

/**
 * Tries the cells of a fitted line as if they were shifted: by cells in a table's row, and
 * otherwise by characters. Cells are counted in the order in which the file has them.
 */
final class ShiftProbe implements ShiftSearch.Trial {
  /** The cells that the line has a place for. */
  final int[] order;

  private final Line line;
  private final LineCodec codec;
  private final Row scratch;
  private final Coding coding;

  ShiftProbe(RecordPlan record, int part, Line line, Coding coding) {
    this.line = line;
    this.coding = coding;
    codec = record.lines[part];
    scratch = new Row(record.def);
    IntStream cells = IntStream.range(0, record.shapes[part].cells);
    if (line instanceof TableLine row) {
      Stream<Integer> present = cells.filter(cell -> row.tokenOf(cell) >= 0).boxed();
      cells = present.sorted(Comparator.comparingInt(row::tokenOf)).mapToInt(Integer::intValue);
    }
    order = cells.toArray();
  }

  @Override
  public Fit fit(int at, int distance) {
    return codec.fit(order[at], text(at, distance), scratch, coding);
  }

  @Override
  public String text(int at, int distance) {
    if (line instanceof TableLine row) {
      int token = row.tokenOf(order[at]) + distance;
      return token >= 0 && token < row.tokens ? row.token(token) : "";
    }
    int first = Math.min(line.to, Math.max(line.from, line.start[at] + distance));
    int last = Math.max(first, Math.min(line.to, line.end[at] + distance));
    return Bytes.string(line.bytes, first, last);
  }

  @Override
  public boolean runsOn(int distance) {
    if (order.length == 0) {
      return false;
    }
    int last = order[order.length - 1];
    return line instanceof TableLine row
        ? row.filledTokens() > row.tokenOf(last) + distance + 1
        : Bytes.trimEnd(line.bytes, line.from, line.to) > line.end[last] + distance;
  }

  @Override
  public boolean fixed() {
    return !(line instanceof TableLine);
  }
}
