package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.GenericRecord;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Words;

/** The lists of a record or item that is being written. Each item is a draft of its own. */
public final class ListOutput {
  private final Draft draft;

  /** The draft of each item's row, which is reused with that row. */
  private final IdentityHashMap<Row, Draft> drafts = new IdentityHashMap<>();

  ListOutput(Draft draft) {
    this.draft = draft;
  }

  /** Returns whether a list can have this many items, and reports it if not. */
  public boolean fits(ListDef list, int size) {
    if (size > list.maxItems()) {
      refuse(
          list,
          EngineRule.RECORD_REPEAT,
          " has " + Words.count(size, "item") + ", but may have at most " + list.maxItems());
    }
    return size <= list.maxItems();
  }

  /** Adds an empty item to a list. */
  public Draft add(ListDef list) {
    Row row = draft.row.lists[list.index()].add();
    Draft item = drafts.get(row);
    if (item == null) {
      item = new Draft(draft, draft.record.items[list.index()], row);
      drafts.put(row, item);
    }
    item.beginItem();
    return item;
  }

  /** Sets a list from values, or from maps or generic records of values. */
  public void put(ListDef list, Object value) {
    if (!(value instanceof List<?> items)
        || !(list.ofValues()
            || items.stream()
                .allMatch(item -> item instanceof Map || item instanceof GenericRecord))) {
      refuse(
          list,
          EngineRule.FIELD_TYPE,
          " must be given as a list, even of one item"
              + (list.ofValues() ? "" : ", and each item must have named fields"));
      return;
    }
    for (Object given : fits(list, items.size()) ? items : List.of()) {
      Draft item = add(list);
      if (list.ofValues()) {
        item.put(item.record.codecs.get(0), given);
      } else {
        item.putAll(given instanceof GenericRecord generic ? generic.fields() : (Map<?, ?>) given);
      }
    }
  }

  /** Reports a list that cannot be used, so that nothing more is said about it. */
  void refuse(ListDef list, EngineRule rule, String afterName) {
    draft.fault(rule, Fault.Spot.inCell(0, list.cell(), -1), "The list " + list.name() + afterName);
    draft.row.lists[list.index()].clear(true);
  }

  /** Fills in what the user left out of each item. */
  void complete() {
    for (Items items : draft.row.lists) {
      for (int i = 0; i < items.size; i++) {
        requireNonNull(drafts.get(items.get(i))).complete(false);
      }
    }
  }

  /** Returns the finished lines of each list's items. */
  List<List<Line>> finishLines() {
    List<List<Line>> all = new ArrayList<>(draft.row.lists.length);
    for (Items items : draft.row.lists) {
      List<Line> lines = items.size == 0 ? List.of() : new ArrayList<>(items.size);
      for (int i = 0; i < items.size; i++) {
        requireNonNull(drafts.get(items.get(i))).finishLine(0);
        lines.add(items.get(i).ownLine(0));
      }
      all.add(lines);
    }
    return all;
  }
}
