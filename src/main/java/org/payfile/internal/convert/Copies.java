package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.ListValues;
import org.payfile.internal.plan.RecordPlan;

/** What a record keeps, besides its fields, when it is copied within its family. */
final class Copies {
  private Copies() {}

  /** Completes a copy of the record that is in the source's frame. */
  static void finish(Made made, RecordPlan from, SourceFile source) {
    RecordPlan to = made.mapping.target;
    Row row = source.frame().rows[from.id];
    for (RecordPlan.Derived each : from.derived) {
      FieldDef own = each.codec().def;
      FieldDef other =
          each.countsLines() && own.computed() && own.required() ? to.def.find(own.name()) : null;
      if (other != null) {
        // Other lines may be written, so the count is worked out again.
        made.values[other.index()] = null;
      }
    }
    Map<String, Object> lists = new HashMap<>();
    for (Items items : row.lists) {
      if (items.size > 0) {
        // The writer refuses a list, or a value in it, that the target lacks.
        lists.put(items.def.name(), ListValues.of(from, items));
      }
    }
    made.lists = lists;
    if (from.parts != null && to.parts != null) {
      List<Integer> runs = new ArrayList<>();
      addRuns(from.parts, to.parts, row, runs);
      made.runs = runs;
    }
    if (to == from) {
      made.remainders = source.remainders(from).stream().filter(left -> !left.lost()).toList();
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static void addRuns(Run from, Run to, Row row, List<Integer> runs) {
    runs.add(to.id());
    for (Part part : from.parts()) {
      Part other = from == to ? part : to.member(Run.name(part));
      for (int i = 0; other != null && i < Math.min(part.runs().size(), other.runs().size()); i++) {
        if (row.uses(part.runs().get(i))) {
          addRuns(part.runs().get(i), other.runs().get(i), row, runs);
        }
      }
    }
  }
}
