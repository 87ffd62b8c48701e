package org.payfile.internal.line;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Repeat;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/** Where the cells of one line are, given how often its repeats occur. */
public final class Occurrences {
  /** Each cell's offset in characters or cells, or -1 if its occurrence is absent. */
  public final int[] position;

  /** The length that the line must have. */
  public int length;

  private final List<Cell> cells;
  private final boolean[] skipped;
  private @Nullable String complaint;
  private int faultyCell;

  /** Gives the text at a position of the line, which is empty beyond its end. */
  public interface Texts {
    String at(int position, int width);
  }

  /** Places the cells of a line that has this many characters or cells. */
  public Occurrences(Line line, Shape shape, int found, Texts texts) {
    cells = shape.def.cells();
    position = new int[shape.cells];
    skipped = new boolean[shape.cells];
    line.skipped = skipped;
    int next = 0;
    for (Repeat repeat : shape.def.extent().repeats()) {
      if (repeat.varies() || repeat.count() >= 0) {
        place(next, repeat.first());
        next = repeat.cell(repeat.max(), 0);
        int end =
            repeat.cell(repeat.count() < 0 ? fitting(repeat, found) : counted(repeat, texts), 0);
        place(repeat.first(), end);
        for (int i = end; i < next; i++) {
          position[i] = -1;
          skipped[i] = true;
        }
      }
    }
    place(next, shape.cells);
  }

  private void place(int from, int to) {
    for (int i = from; i < to; i++) {
      position[i] = length;
      length += size(i, i + 1);
    }
  }

  private int size(int from, int to) {
    int size = 0;
    for (int i = from; i < to; i++) {
      size += Math.max(1, cells.get(i).width());
    }
    return size;
  }

  /** Returns how many occurrences have begun in the room that the other cells leave. */
  private int fitting(Repeat repeat, int found) {
    int room = found - length - size(repeat.cell(repeat.max(), 0), cells.size());
    int each = size(repeat.first(), repeat.cell(1, 0));
    return Math.max(repeat.min(), Math.min(repeat.max(), (room + each - 1) / each));
  }

  private int counted(Repeat repeat, Texts texts) {
    Cell cell = cells.get(repeat.count());
    String text = texts.at(position[repeat.count()], cell.width()).strip();
    int times = 0;
    for (int i = 0; i < text.length() && times >= 0; i++) {
      int digit = text.charAt(i) - '0';
      times = digit < 0 || digit > 9 || times > repeat.max() ? -1 : 10 * times + digit;
    }
    if (times >= repeat.min() && times <= repeat.max()) {
      return times;
    }
    if (complaint == null) {
      FieldDef field = cell.field();
      String found =
          field != null && field.sensitive() ? Words.quote(text, true) : Quoted.value(text);
      String demand =
          " says how often " + repeat.label() + " occurs, and must be " + repeat.range();
      complaint = cell.label() + demand + ", but is " + (text.isEmpty() ? "empty" : found);
      faultyCell = repeat.count();
    }
    return repeat.min();
  }

  /** Returns the fault of a count that cannot be followed, once the line's cells are set. */
  public @Nullable Fault fault(Line line) {
    if (complaint == null) {
      return null;
    }
    int offset = line.textStart(faultyCell) - line.from;
    return Fault.inLine(EngineRule.RECORD_REPEAT, complaint, position[faultyCell] + 1, offset);
  }
}
