package org.payfile.internal.sample;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.RecordPlan;

/**
 * One edge of a layout, which some record of some file should show.
 *
 * @param top the record that is, or that holds, {@code record}
 * @param path the lists that lead from {@code top} to {@code record}
 * @param codec the field that it concerns, if any
 * @param way how to give that field its value
 * @param steps the occurrences and cases that the line must have
 * @param shown whether a row of {@code record} shows it
 */
record Goal(
    int id,
    Kind kind,
    RecordPlan top,
    List<ListDef> path,
    RecordPlan record,
    @Nullable Codec codec,
    @Nullable Way way,
    List<Run.Step> steps,
    Predicate<Row> shown) {

  enum Kind {
    /** A record, or a case of a choice. */
    SHAPE,
    /** Any value of a field. */
    PRESENT,
    CODE,
    /** Another value, or none. */
    VALUE,
    /** A number so large that it may leave no room in a total. */
    EXTREME,
    /** As many items as the last list of the path may have. */
    FULL;

    /** Returns whether it is sought for as long as the search lasts, and not only a few times. */
    boolean essential() {
      return this == SHAPE || this == PRESENT || this == CODE;
    }
  }

  boolean concerns(Set<FieldDef> fields) {
    return codec != null && fields.contains(codec.def);
  }

  /** Returns whether a test holds for any row of its record within a row of the top record. */
  boolean anyRow(Row row, Predicate<Row> test) {
    return anyRow(row, 0, test);
  }

  private boolean anyRow(Row row, int depth, Predicate<Row> test) {
    if (depth == path.size()) {
      return test.test(row);
    }
    var items = row.lists[path.get(depth).index()];
    for (int i = 0; i < items.size; i++) {
      if (anyRow(items.get(i), depth + 1, test)) {
        return true;
      }
    }
    return false;
  }
}
