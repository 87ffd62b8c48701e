package org.payfile.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;

/** Gathers the values of a row, with its lists. */
public final class ListValues {
  private ListValues() {}

  /** Returns the values by name, in the layout's order. An empty list has no entry. */
  static Map<String, Object> of(RecordPlan record, Row row) {
    Map<String, Object> values = new LinkedHashMap<>();
    int next = 0;
    for (Items items : row.lists) {
      add(record, row, next, items.def.position(), values);
      next = items.def.position();
      if (items.size > 0) {
        values.put(items.def.name(), of(record, items));
      }
    }
    add(record, row, next, record.codecs.size(), values);
    return values;
  }

  /** Returns the items of one of a record's lists: values, or maps of values. */
  public static List<@Nullable Object> of(RecordPlan record, Items items) {
    RecordPlan item = record.items[items.def.index()];
    List<@Nullable Object> list = new ArrayList<>(items.size);
    for (int i = 0; i < items.size; i++) {
      Map<String, Object> values = of(item, items.get(i));
      list.add(
          items.def.ofValues()
              ? values.get(items.def.name())
              : Collections.unmodifiableMap(values));
    }
    return Collections.unmodifiableList(list);
  }

  private static void add(RecordPlan record, Row row, int from, int to, Map<String, Object> into) {
    for (int field = from; field < to; field++) {
      if (row.state[field] == Row.PRESENT) {
        Codec codec = record.codecs.get(field);
        into.put(codec.def.name(), codec.value(row));
      }
    }
  }
}
