package org.payfile.internal.line;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/** Where the cells of one line are, given how often its repeats occur and which cases apply. */
public final class Occurrences {
  /** Each cell's offset in characters or cells, or -1 if the line lacks it. */
  public final int[] position;

  /** The room that each cell takes there. */
  public final int[] size;

  /** The length that the line must have. */
  public int length;

  /** Whether that length is not known, because a value that decides it has a fault. */
  public boolean adrift;

  private final Line line;
  private final List<Cell> cells;
  private final boolean fixed;
  private final int found;
  private final Texts texts;
  private final Selectors selectors;
  private @Nullable Complaint complaint;

  private record Complaint(EngineRule rule, int cell, String message) {}

  /** Gives the text at a position of the line, which is empty beyond its end. */
  public interface Texts {
    String at(int position, int width);

    /** Returns the room that some text takes in a fixed-width line. */
    default int room(String text) {
      return text.codePointCount(0, text.length());
    }
  }

  /** Knows what the values that decide counts and cases mean. */
  public interface Selectors {
    /**
     * Returns a value in its plain form: empty if it is absent, and null if it has a fault. The
     * text is that of its cell, if it has one.
     */
    @Nullable String value(Part.Selector selector, String text);

    /** Returns the cases that are for a value, in order. The last is for any. */
    List<Part.Case> cases(Part.Choice choice, String value);
  }

  /** Places the cells of a line that has this many characters or cells. */
  public Occurrences(Line line, Shape shape, int found, Texts texts) {
    this.line = line;
    this.found = found;
    this.texts = texts;
    selectors = requireNonNull(line.selectors);
    cells = shape.def.cells();
    fixed = cells.get(0).width() > 0;
    position = new int[shape.cells];
    size = new int[shape.cells];
    line.skipped = new boolean[shape.cells];
    line.unplaced = new BitSet(0);
    Arrays.fill(position, -1);
    Arrays.fill(line.skipped, true);
    place(requireNonNull(shape.def.extent().parts()), () -> 0);
  }

  private int room(int cell) {
    return fixed ? cells.get(cell).width() : 1;
  }

  private void put(int cell, int at, int room) {
    position[cell] = at;
    size[cell] = room;
    line.skipped[cell] = false;
  }

  /** Places a run, which is followed by cells that need some room. */
  private void place(Run run, IntSupplier after) {
    List<Part> parts = run.parts();
    for (int i = 0; i < parts.size() && !adrift; i++) {
      Part part = parts.get(i);
      int next = i + 1;
      if (part instanceof Part.Repeat repeat) {
        place(
            repeat,
            () -> after.getAsInt() + Run.least(parts.subList(next, parts.size()), this::room));
      } else if (part instanceof Part.Choice choice) {
        place(
            choice,
            () -> after.getAsInt() + Run.least(parts.subList(next, parts.size()), this::room));
      } else {
        put(part.from(), length, room(part.from()));
        if (part instanceof Part.Split split) {
          place(split);
        }
        length += room(part.from());
      }
    }
  }

  private void place(Part.Repeat repeat, IntSupplier after) {
    Part.Selector count = repeat.unused() == Part.Unused.NOTHING ? repeat.count() : null;
    if (count == null && repeat.varies()) {
      int end = found - after.getAsInt();
      for (int i = 0; i < repeat.max() && !adrift && (i < repeat.min() || length < end); i++) {
        place(repeat.runs().get(i), after);
      }
      return;
    }
    int times = count == null ? repeat.max() : counted(repeat, count);
    for (int i = 0; i < times; i++) {
      place(repeat.runs().get(i), after);
    }
  }

  private String text(Part.Selector selector) {
    return selector.cell() < 0 ? "" : texts.at(position[selector.cell()], size[selector.cell()]);
  }

  private int counted(Part.Repeat repeat, Part.Selector count) {
    FieldDef field = count.cell() < 0 ? null : cells.get(count.cell()).field();
    String text = text(count);
    // Any other fault of plain digits is the field's own, and does not hide the number.
    boolean plain =
        field != null
            && field.spec() instanceof ValueSpec.Numeric number
            && number.signs() == null
            && text.strip().matches("[0-9]*");
    String value = plain ? text.strip() : selectors.value(count, text);
    if (value == null && field == null) {
      drift(repeat.from());
      return 0;
    }
    int times = value == null ? -1 : NumberUtils.toInt("0" + value, -1);
    if (times >= repeat.min() && times <= repeat.max()) {
      return times;
    }
    String shown = value == null ? text.strip() : value;
    String quoted =
        field != null && field.sensitive() ? Words.quote(shown, true) : Quoted.value(shown);
    String label = field == null ? count.source().text() : field.label();
    complain(
        EngineRule.RECORD_REPEAT,
        count.cell(),
        Words.format(
            "%s says how often %s occurs, and must be %s, but is %s",
            label, repeat.label(), repeat.range(), shown.isEmpty() ? "empty" : quoted));
    return repeat.min();
  }

  private void place(Part.Choice choice, IntSupplier after) {
    Part.Selector by = choice.by();
    String value = by == null ? "" : selectors.value(by, text(by));
    if (value == null && choice.width() == 0) {
      drift(choice.from());
    } else if (value == null) {
      // The first cell covers the width, though nothing is read from it.
      position[choice.from()] = length;
      size[choice.from()] = choice.width();
      line.unplaced.set(choice.from(), choice.to());
      length += choice.width();
    } else {
      selectors.cases(choice, value).stream()
          .filter(
              each ->
                  each.lead().isEmpty()
                      || each.lead().equals(texts.at(length, each.lead().length())))
          .findFirst()
          .ifPresent(each -> place(choice, each, after));
    }
  }

  private void place(Part.Choice choice, Part.Case chosen, IntSupplier after) {
    int end = length + choice.width();
    place(chosen.run(), after);
    if (chosen.rest() >= 0) {
      if (!adrift) {
        size[chosen.rest()] = end - position[chosen.rest()];
      } else {
        // The cells after the choice keep their places, whatever is wrong inside it.
        adrift = false;
        line.unplaced.clear(choice.to(), cells.size());
      }
      length = end;
    }
  }

  /** Gives up on the cells from this one on. */
  private void drift(int cell) {
    adrift = true;
    line.unplaced.set(cell, cells.size());
  }

  private void place(Part.Split split) {
    int holder = split.from();
    String label = cells.get(holder).label();
    String text = StringUtils.stripEnd(texts.at(length, size[holder]), " \0");
    String mark = split.endOf(text);
    int end = mark.isEmpty() || text.isEmpty() ? text.length() : text.indexOf(mark);
    if (end < 0 || end + mark.length() < text.length()) {
      complain(
          EngineRule.RECORD_TERMINATOR,
          holder,
          label
              + " must end with "
              + mark
              + (end < 0
                  ? "; add it, and check that nothing is cut off"
                  : ", but more text follows; remove that"));
    }
    String[] pieces =
        StringUtils.splitPreserveAllTokens(
            end < 0 ? text : text.substring(0, end), split.separator());
    int most = split.to() - holder - 1;
    if (Arrays.stream(pieces).skip(most).anyMatch(piece -> !piece.isEmpty())) {
      complain(
          EngineRule.RECORD_CELLS,
          holder,
          Words.format(
              "%s has %s, but may have at most %s; look for a stray %s",
              label, Words.count(pieces.length, "value"), most, split.separator()));
    }
    int at = length;
    for (int i = 0; i < most; i++) {
      int room = i < pieces.length ? texts.room(pieces[i]) : 0;
      put(holder + 1 + i, at, room);
      at += room + (i + 1 < pieces.length ? 1 : 0);
    }
    size[holder] = 0;
  }

  private void complain(EngineRule rule, int cell, String message) {
    if (complaint == null) {
      complaint = new Complaint(rule, cell, message);
    }
  }

  /** Returns the fault that keeps the cells from being placed, once they are set in the line. */
  public @Nullable Fault fault() {
    if (complaint == null) {
      return null;
    }
    int cell = Math.max(0, complaint.cell);
    return Fault.inLine(
        complaint.rule,
        complaint.message,
        Math.max(0, position[cell]) + 1,
        line.textStart(cell) - line.from);
  }
}
