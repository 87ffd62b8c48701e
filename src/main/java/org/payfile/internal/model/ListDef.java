package org.payfile.internal.model;

import java.util.List;
import org.payfile.RecordList;

/**
 * A list inside a record. Each item is a record of its own, with its own fields and rules.
 *
 * @param index its position among the record's lists
 * @param min the fewest items where the section that holds it is present
 * @param cell the cell that stands for it in the record's line
 * @param conditional whether the section that holds it may be absent
 * @param sampleSizes the numbers of items that samples choose from; empty to leave that open
 */
public record ListDef(
    int index,
    String name,
    String label,
    int min,
    int maxItems,
    RecordDef item,
    boolean ofValues,
    int position,
    int cell,
    boolean conditional,
    List<Integer> sampleSizes)
    implements RecordList {

  @Override
  public int minItems() {
    return conditional ? 0 : min;
  }

  /** Returns a copy that has its place in the record's line, in an element. */
  public ListDef at(int cell, boolean conditional, String element) {
    return new ListDef(
        index,
        name,
        label.isEmpty() ? element : label,
        min,
        maxItems,
        item,
        ofValues,
        position,
        cell,
        conditional,
        sampleSizes);
  }

  @Override
  public String toString() {
    return name;
  }
}
