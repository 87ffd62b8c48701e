package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.payfile.Severity;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Repeat;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.Words;

/** Spreads lists over the numbered fields of a record that is being written. */
public final class RepeatOutput {
  private final Draft draft;
  private final Coding coding;
  private final IdentityHashMap<Repeat, Integer> sizes = new IdentityHashMap<>();

  RepeatOutput(Draft draft, Coding coding) {
    this.draft = draft;
    this.coding = coding;
  }

  void clear() {
    if (!sizes.isEmpty()) {
      sizes.clear();
    }
  }

  /** Notes the size of a list, and returns how many of its items are to be put. */
  public int begin(RecordPlan record, Repeat repeat, int size) {
    if (size > repeat.max()) {
      refuse(
          record,
          repeat,
          EngineRule.RECORD_REPEAT,
          " has " + Words.count(size, "item") + ", but may have at most " + repeat.max());
      return 0;
    }
    sizes.put(repeat, size);
    return size;
  }

  /** Sets a repeat from a list of values, or of maps of values. */
  public void put(RecordPlan record, Repeat repeat, Object value) {
    if (!(value instanceof List<?> items)
        || (repeat.grouped()
            && !items.stream().allMatch(item -> item == null || item instanceof Map))) {
      refuse(
          record,
          repeat,
          EngineRule.FIELD_TYPE,
          " must be a list" + (repeat.grouped() ? " whose items have named fields" : ""));
      return;
    }
    int size = begin(record, repeat, items.size());
    for (int i = 0; i < size; i++) {
      if (!repeat.grouped()) {
        draft.put(requireNonNull(record.codec(repeat.cell(i, 0))), items.get(i));
      } else if (items.get(i) instanceof Map<?, ?> members) {
        for (Map.Entry<?, ?> entry : members.entrySet()) {
          String name = String.valueOf(entry.getKey());
          int member = name.isEmpty() ? -1 : repeat.members().indexOf(name);
          if (member >= 0) {
            draft.put(requireNonNull(record.codec(repeat.cell(i, member))), entry.getValue());
          } else {
            fault(
                record,
                repeat,
                EngineRule.FIELD_UNKNOWN,
                " has no field " + Words.visible(name) + Words.suggest(name, repeat.members()));
          }
        }
      }
    }
  }

  /** Reports a list that cannot be used, so that nothing more is said about it or its count. */
  private void refuse(RecordPlan record, Repeat repeat, EngineRule rule, String afterLabel) {
    fault(record, repeat, rule, afterLabel);
    for (int cell = repeat.first(); cell < repeat.cell(repeat.max(), 0); cell++) {
      Codec codec = record.codec(cell);
      if (codec != null) {
        draft.skip(codec);
      }
    }
    sizes.put(repeat, -1);
  }

  private void fault(RecordPlan record, Repeat repeat, EngineRule rule, String afterLabel) {
    Codec first =
        IntStream.range(repeat.first(), repeat.cell(1, 0))
            .mapToObj(record::codec)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    coding.faults.add(first.def, rule, Severity.ERROR, repeat.label() + afterLabel);
  }

  /** Fills in or checks the counts, and returns which cells are left out of the line. */
  boolean[] settle(RecordPlan record, Row row) {
    boolean[] skipped = new boolean[record.shapes[0].cells];
    for (Repeat repeat : record.repeats) {
      int given = sizes.getOrDefault(repeat, 0);
      int times = Math.max(repeat.min(), Math.max(given, filled(record, repeat, row)));
      Codec count = repeat.count() < 0 ? null : record.codec(repeat.count());
      int index = count == null ? -1 : count.def.index();
      if (count != null && given < 0) {
        draft.skip(count);
      } else if (count != null && row.state[index] == Row.ABSENT) {
        draft.put(count, times);
      } else if (count != null && row.state[index] == Row.PRESENT) {
        long told = row.number[index];
        if (told < times || told > (sizes.containsKey(repeat) ? times : repeat.max())) {
          String items = repeat.label() + " has " + Words.count(times, "item");
          String message = count.def.label() + " is " + count.show(row) + ", but " + items;
          coding.faults.add(count.def, EngineRule.RECORD_REPEAT, Severity.ERROR, message);
          draft.skip(count);
        } else {
          times = (int) told;
        }
      }
      Arrays.fill(skipped, repeat.cell(times, 0), repeat.cell(repeat.max(), 0), true);
    }
    return skipped;
  }

  /** Returns the number of the last occurrence that has a value. */
  private static int filled(RecordPlan record, Repeat repeat, Row row) {
    for (int cell = repeat.cell(repeat.max(), 0) - 1; cell >= repeat.first(); cell--) {
      Codec codec = record.codec(cell);
      if (codec != null && row.state[codec.def.index()] != Row.ABSENT) {
        return (cell - repeat.first()) / repeat.members().size() + 1;
      }
    }
    return 0;
  }
}
