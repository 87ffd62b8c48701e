package org.payfile.internal.write;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;

/**
 * Follows the lines that are written as a reader will, which gives each line to the first free
 * place that it fits. Where optional lines are left out, that may be another place than was meant.
 */
final class LinePlacement {
  private final BitSet seen = new BitSet();
  private @Nullable RecordPlan previous;
  private int last;

  /** Returns why a record with just these lines would be read as something else, or null. */
  @Nullable String misread(Draft draft) {
    RecordPlan record = draft.record;
    if (record.shapes.length == 1 && previous == null) {
      return null;
    }
    BitSet own = new BitSet();
    int before = -1;
    for (int part = 0; part < record.shapes.length; part++) {
      if (!draft.lines.written(part)) {
        continue;
      }
      String label = record.order.lines[part].label();
      if (before < 0 && previous != null && place(previous, seen, last, record.kinds[part]) >= 0) {
        return Words.format(
            "The line %s would be read as part of the record before, which lacks one; give that"
                + " record a value for it, or change the order of the records",
            label);
      }
      if (place(record, own, before, record.kinds[part]) != part) {
        return Words.format(
            "The line %s would be read as an earlier one that looks the same and is left out; give"
                + " that one a value too",
            label);
      }
      own.set(part);
      before = part;
    }
    return null;
  }

  /** Notes a record that has been written. */
  void note(Draft draft) {
    RecordPlan record = draft.record;
    previous = record.shapes.length == 1 ? null : record;
    seen.clear();
    for (int part = 0; previous != null && part < record.shapes.length; part++) {
      if (draft.lines.written(part)) {
        seen.set(part);
        last = part;
      }
    }
  }

  /** Returns the part that a reader gives a line to after another, or at the start; or -1. */
  private static int place(RecordPlan record, BitSet taken, int after, int kind) {
    for (int part = 0; part < record.shapes.length; part++) {
      boolean reachable =
          after < 0 ? record.order.lines[part].parent() < 0 : record.order.follows(after, part);
      if (record.kinds[part] == kind && !taken.get(part) && reachable) {
        return part;
      }
    }
    return -1;
  }
}
