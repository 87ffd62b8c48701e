package org.payfile.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;

/** Gathers the numbered fields of a row into lists. */
public final class RepeatValues {
  private RepeatValues() {}

  /** Returns the values of a run by name. A repeat has a list wherever its case applies. */
  static Map<String, Object> of(RecordPlan record, Run run, Row row) {
    Map<String, Object> values = new LinkedHashMap<>();
    add(record, run, row, values);
    return values;
  }

  private static void add(RecordPlan record, Run run, Row row, Map<String, Object> into) {
    for (Part part : run.parts()) {
      Object value = part instanceof Part.One ? value(record, row, part.from()) : null;
      if (value != null) {
        into.put(Run.name(part), value);
      } else if (part instanceof Part.Repeat repeat) {
        into.put(repeat.name(), list(record, repeat, row));
      } else {
        part.runs().stream().filter(row::uses).forEach(inner -> add(record, inner, row, into));
      }
    }
  }

  /** Returns the occurrences that are in use: values, or maps of values. */
  public static List<@Nullable Object> list(RecordPlan record, Part.Repeat repeat, Row row) {
    List<@Nullable Object> items = new ArrayList<>();
    for (Run run : repeat.runs()) {
      if (row.uses(run)) {
        items.add(
            repeat.grouped()
                ? Collections.unmodifiableMap(of(record, run, row))
                : value(record, row, run.from()));
      }
    }
    return Collections.unmodifiableList(items);
  }

  private static @Nullable Object value(RecordPlan record, Row row, int cell) {
    Codec codec = record.codec(cell);
    return codec != null && row.present(codec.def) ? codec.value(row) : null;
  }
}
