package org.payfile.internal.line;

import java.util.List;
import java.util.Map;

/**
 * What one line of a record holds besides its fields' values.
 *
 * @param part the position of the line among the record's lines
 * @param cells by position, the text of fillers, of unusual fixed text and of unreadable values
 * @param surplus what follows the last cell that the layout knows
 * @param lost whether the line has more text than this, for which no cell has room
 * @param line the number of the line
 * @param column that of the first of the cells, or 1
 */
public record Remainder(
    int part,
    Map<Integer, String> cells,
    List<String> surplus,
    boolean lost,
    long line,
    int column) {
  /** Returns whether the line holds nothing but its fields' values. */
  public boolean isEmpty() {
    return cells.isEmpty() && surplus.isEmpty() && !lost;
  }
}
