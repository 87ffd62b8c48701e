package org.payfile.internal.model;

import java.util.List;

/**
 * One physical line of a record.
 *
 * @param parent the position of the line that it belongs under, or -1
 * @param rank its place among the lines under that one; lines of one rank may come in any order
 * @param optional whether it may be left out even where its parent is present
 * @param mayBeEmpty whether it may stand in the file without a value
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
  /** Describes a line that has just its cells. */
  public LineDef(
      String label,
      List<Cell> cells,
      int parent,
      int rank,
      boolean optional,
      boolean mayBeEmpty,
      List<Integer> lengths,
      boolean summary,
      Place place) {
    this(label, cells, parent, rank, optional, mayBeEmpty, lengths, summary, Extent.EXACT, place);
  }

  /** Describes a line that is not a summary and has one length. */
  public LineDef(
      String label,
      List<Cell> cells,
      int parent,
      int rank,
      boolean optional,
      boolean mayBeEmpty,
      Place place) {
    this(label, cells, parent, rank, optional, mayBeEmpty, List.of(), false, place);
  }

  /** Returns the number of characters, where the cells have widths. */
  public int width() {
    Cell last = cells.get(cells.size() - 1);
    return last.position() + last.width();
  }

  /** Returns the cells that identify the line. */
  public List<Cell> marks() {
    return cells.stream().filter(Cell::identifies).toList();
  }
}
