package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Repeat;

/** Gathers the numbered fields of a row into lists. */
public final class RepeatValues {
  private RepeatValues() {}

  /** Returns how many occurrences stand in a row's line. */
  public static int times(Repeat repeat, Row row) {
    if (!repeat.varies()) {
      return repeat.max();
    }
    boolean[] skipped = requireNonNull(row.lines[0]).skipped;
    int times = repeat.min();
    while (times < repeat.max() && !skipped[repeat.cell(times, 0)]) {
      times++;
    }
    return times;
  }

  /** Returns the values of a record that has repeats, by name. */
  static Map<String, Object> of(RecordPlan record, Row row) {
    Map<String, Object> values = new LinkedHashMap<>();
    int cell = 0;
    for (Repeat repeat : record.repeats) {
      add(record, row, cell, repeat.first(), values);
      values.put(repeat.name(), list(record, repeat, row));
      cell = repeat.cell(repeat.max(), 0);
    }
    add(record, row, cell, record.shapes[0].cells, values);
    return values;
  }

  private static void add(RecordPlan record, Row row, int from, int to, Map<String, Object> into) {
    for (int cell = from; cell < to; cell++) {
      Object value = value(record, row, cell);
      if (value != null) {
        into.put(requireNonNull(record.codec(cell)).def.name(), value);
      }
    }
  }

  private static List<@Nullable Object> list(RecordPlan record, Repeat repeat, Row row) {
    List<@Nullable Object> items = new ArrayList<>();
    int times = times(repeat, row);
    for (int i = 0; i < times; i++) {
      items.add(
          repeat.grouped()
              ? members(record, repeat, row, i)
              : value(record, row, repeat.cell(i, 0)));
    }
    return Collections.unmodifiableList(items);
  }

  private static Map<String, Object> members(
      RecordPlan record, Repeat repeat, Row row, int occurrence) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int member = 0; member < repeat.members().size(); member++) {
      Object value = value(record, row, repeat.cell(occurrence, member));
      if (value != null) {
        members.put(repeat.members().get(member), value);
      }
    }
    return Collections.unmodifiableMap(members);
  }

  private static @Nullable Object value(RecordPlan record, Row row, int cell) {
    Codec codec = record.codec(cell);
    return codec != null && row.state[codec.def.index()] == Row.PRESENT ? codec.value(row) : null;
  }
}
