package org.payfile.internal.model;

import java.util.List;

/**
 * One physical line of a record.
 *
 * @param rank its place in the record; lines of one rank may come in any order
 * @param attached whether it comes right after the line before it, and only then
 */
public record LineDef(
    String label, List<Cell> cells, boolean optional, int rank, boolean attached, Place place) {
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
