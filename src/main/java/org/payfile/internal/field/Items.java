package org.payfile.internal.field;

import java.util.Arrays;
import org.payfile.internal.model.ListDef;

/** The items of one list in a row. Their rows are reused from record to record. */
public final class Items {
  public final ListDef def;
  public int size;

  /** Whether a problem has been reported for the list, so that nothing is judged by it. */
  public boolean faulty;

  /** The row that has the list. */
  public final Row holder;

  private Row[] rows = {};

  Items(ListDef def, Row holder) {
    this.def = def;
    this.holder = holder;
  }

  public Row get(int index) {
    return rows[index];
  }

  /** Adds an item, whose row still has to be filled. */
  public Row add() {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size + 1);
    }
    if (rows[size] == null) {
      rows[size] = new Row(this, size);
    }
    return rows[size++];
  }

  /** Empties the list. */
  public void clear(boolean asFaulty) {
    size = 0;
    faulty = asFaulty;
  }
}
