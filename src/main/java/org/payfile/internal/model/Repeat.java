package org.payfile.internal.model;

import java.util.List;

/**
 * A field, or a run of cells, that a line holds several times. The line has cells for every
 * occurrence that there can be, and each of their fields has a numbered name.
 *
 * @param first the position of its first cell among the line's cells
 * @param members the name of each cell within one occurrence; empty if it is no field
 * @param grouped whether an occurrence is a map of its members rather than one value
 * @param count the position of the cell that says how many there are, or -1
 */
public record Repeat(
    String name,
    String label,
    int min,
    int max,
    int first,
    List<String> members,
    boolean grouped,
    int count) {
  /** Returns the position of a member's cell in an occurrence, both counted from 0. */
  public int cell(int occurrence, int member) {
    return first + occurrence * members.size() + member;
  }

  /** Returns whether a line may lack some of the cells. */
  public boolean varies() {
    return min < max;
  }

  /** Returns in words how many there may be. */
  public String range() {
    return varies() ? "from " + min + " to " + max : String.valueOf(max);
  }
}
