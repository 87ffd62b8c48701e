package org.payfile.internal.line;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** A line of a layout, as flat arrays for the tokenizers. Immutable. */
public final class Shape {
  public final LineDef def;
  public final int cells;

  /** Whether a line has to be read to know where its cells are. */
  public final boolean varies;

  /** Whether any delimited cell has a width. */
  public final boolean padded;

  /** Whether its last cell takes the rest of the line. */
  public final boolean endsWithText;

  public final int width;
  public final int[] position;
  public final int[] markPosition;
  public final Slice[] mark;

  /** Each mark's first seven bytes, with its length above them. */
  private final long[] markKey;

  /** The cells that share the width of the one before. */
  public final int[] joined;

  private final Map<Integer, Part.Split> splits = new HashMap<>();

  /** The fillers that take whatever room is left of a choice's width. */
  public final BitSet rests = new BitSet();

  /** Compiles a line. */
  public Shape(LineDef def) {
    this.def = def;
    cells = def.cells().size();
    width = def.width();
    endsWithText = def.rest() != null;
    padded =
        def.cells().stream()
            .anyMatch(
                cell ->
                    cell.width() == 0 && cell.field() != null && cell.field().slot().width() > 0);
    varies = def.extent().moves();
    def.extent()
        .all()
        .filter(Part.Split.class::isInstance)
        .forEach(part -> splits.put(part.from(), (Part.Split) part));
    def.extent()
        .all()
        .filter(Part.Choice.class::isInstance)
        .flatMap(part -> ((Part.Choice) part).cases().stream())
        .filter(each -> each.rest() >= 0)
        .forEach(each -> rests.set(each.rest()));
    position = def.cells().stream().mapToInt(Cell::position).toArray();
    joined =
        IntStream.range(0, cells)
            .filter(i -> def.cells().get(i).role() == Cell.Role.JOINED)
            .toArray();
    markPosition = def.marks().stream().mapToInt(Cell::position).toArray();
    mark = def.marks().stream().map(cell -> Slice.of(padded(cell))).toArray(Slice[]::new);
    markKey = Arrays.stream(mark).mapToLong(text -> key(text.bytes, 0, text.to)).toArray();
  }

  private static long key(byte[] bytes, int from, int length) {
    return (Bytes.word(bytes, from) & ~(-1L << (8 * Math.min(7, length))))
        | (long) Math.min(8, length) << 56;
  }

  /** Returns whether a range is one of the texts that identify the line. */
  public boolean hasMark(int index, byte[] bytes, int from, int to) {
    return key(bytes, from, to - from) == markKey[index]
        && (to - from < 8 || mark[index].is(bytes, from, to));
  }

  /** Returns the delimited cells that a cell's width holds, or null. */
  public Part.@Nullable Split split(int cell) {
    return splits.isEmpty() ? null : splits.get(cell);
  }

  public String label(int cell) {
    return def.cells().get(cell).label();
  }

  public @Nullable FieldDef field(int cell) {
    return def.cells().get(cell).field();
  }

  /** Returns whether nothing identifies the line. */
  public boolean unmarked() {
    return mark.length == 0 && !def.summary();
  }

  /** Returns the most values that a summary may have: its own, a label and one that is unknown. */
  public int mostValues() {
    return cells + 2;
  }

  /** Returns the fixed text of a cell with what fills its width. */
  public static String padded(Cell cell) {
    return StringUtils.rightPad(requireNonNull(cell.text()), cell.width(), cell.fill());
  }
}
