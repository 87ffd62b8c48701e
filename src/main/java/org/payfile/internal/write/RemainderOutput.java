package org.payfile.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/** Puts back into a line that is being written what the reader left of it. */
final class RemainderOutput {
  private RemainderOutput() {}

  /** Sets the cells in the line, and returns the shape that has room for all of them. */
  static Shape restore(
      Remainder remainder, Line line, Shape shape, ByteBuilder text, boolean inBytes) {
    remainder
        .cells()
        .forEach(
            (cell, value) -> {
              set(line, cell, value, text);
              // The line may have lost its padding.
              int size =
                  inBytes
                      ? text.length - line.start[cell]
                      : Bytes.characters(text.bytes, line.start[cell], text.length);
              text.repeat(' ', Math.max(0, shape.def.cells().get(cell).width() - size));
              line.end[cell] = text.length;
            });
    if (remainder.surplus().isEmpty()) {
      return shape;
    }
    List<Cell> cells = new ArrayList<>(shape.def.cells());
    int count = cells.size() + remainder.surplus().size();
    line.widen(shape.cells, count);
    for (String value : remainder.surplus()) {
      set(line, cells.size(), value, text);
      Cell last = cells.get(cells.size() - 1);
      int position = last.position() + Math.max(1, last.width());
      cells.add(Cell.filler(position, 0, "Further text", Cell.Role.PLAIN, null, ' '));
    }
    LineDef def = shape.def;
    line.skipped = Arrays.copyOf(line.skipped, count);
    return new Shape(
        LineDef.of(def.label(), cells, def.place())
            .under(def.parent(), def.rank())
            .withLengths(def.lengths(), def.extent()));
  }

  private static void set(Line line, int cell, String value, ByteBuilder text) {
    line.start[cell] = text.length;
    text.add(value);
    line.end[cell] = text.length;
  }
}
