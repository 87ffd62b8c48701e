package org.payfile.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One physical line of a record.
 *
 * @param parent the position of the line that it belongs under, or -1
 * @param rank its place among the lines under that one; lines of one rank may come in any order
 * @param optional whether it may be left out even where its parent is present
 * @param mayBeEmpty whether it may appear in the file without a value
 * @param lengths those that it may have, rising, if there are several; otherwise none
 * @param summary whether it is a row of totals, known by holding little else than a few figures
 */
public record LineDef(
    String label,
    List<Cell> cells,
    int parent,
    int rank,
    boolean optional,
    boolean mayBeEmpty,
    List<Integer> lengths,
    boolean summary,
    Extent extent,
    Place place) {
  /** Returns a required line that has just its cells, and belongs under no other. */
  public static LineDef of(String label, List<Cell> cells, Place place) {
    return new LineDef(label, cells, -1, 0, false, false, List.of(), false, Extent.EXACT, place);
  }

  /** Returns a copy that belongs under another line. */
  public LineDef under(int parent, int rank) {
    return new LineDef(
        label, cells, parent, rank, optional, mayBeEmpty, lengths, summary, extent, place);
  }

  /** Returns a copy that may be left out, or appear without a value. */
  public LineDef withPresence(boolean optional, boolean mayBeEmpty) {
    return new LineDef(
        label, cells, parent, rank, optional, mayBeEmpty, lengths, summary, extent, place);
  }

  /** Returns a copy whose length may vary. */
  public LineDef withLengths(List<Integer> lengths, Extent extent) {
    return new LineDef(
        label, cells, parent, rank, optional, mayBeEmpty, lengths, summary, extent, place);
  }

  /** Returns a copy that is a row of totals. */
  public LineDef asSummary() {
    return new LineDef(
        label, cells, parent, rank, optional, mayBeEmpty, lengths, true, extent, place);
  }

  /** Returns the number of characters, where the cells have widths. */
  public int width() {
    return cells.stream().mapToInt(cell -> cell.position() + cell.width()).max().orElseThrow();
  }

  /** Returns the last cell's field if that takes the rest of the line, or null. */
  public @Nullable FieldDef rest() {
    FieldDef last = cells.isEmpty() ? null : cells.get(cells.size() - 1).field();
    return last != null && last.spelling().restOfLine() ? last : null;
  }

  /** Returns the cells that identify the line. */
  public List<Cell> marks() {
    return cells.stream().filter(Cell::identifies).toList();
  }
}
