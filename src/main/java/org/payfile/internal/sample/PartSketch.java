package org.payfile.internal.sample;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.SampleHint;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;

/** The random choices of how often a record's repeats occur, and of which cases apply. */
final class PartSketch {
  private final RecordPlan record;
  private final Draft draft;
  private final Frame frame;
  private final long seed;
  private final Extent extent;

  /** The cells that count a repeat, which the writer fills in. */
  private final BitSet counts = new BitSet();

  /** For each cell that chooses a case, the values that have one. */
  private final Map<Integer, List<String>> choosers = new HashMap<>();

  /** The occurrences and cases that the line must have, where it can. */
  private final List<Run.Step> wanted;

  PartSketch(RecordPlan record, Draft draft, Frame frame, long seed, List<Run.Step> wanted) {
    this.wanted = wanted;
    this.record = record;
    this.draft = draft;
    this.frame = frame;
    this.seed = seed;
    extent = record.shapes[0].def.extent();
    extent
        .all()
        .forEach(
            part -> {
              if (part instanceof Part.Repeat repeat
                  && repeat.count() != null
                  && repeat.count().cell() >= 0) {
                counts.set(repeat.count().cell());
              } else if (part instanceof Part.Choice choice && choice.by() != null) {
                choosers.put(
                    choice.by().cell(),
                    choice.cases().stream()
                        .flatMap(each -> each.values().stream())
                        .filter(value -> !value.isEmpty())
                        .toList());
              }
            });
  }

  private int pick(int salt, int choices) {
    return Math.floorMod(Sampler.scramble(seed + salt), choices);
  }

  /**
   * Returns whether a field is to be drawn, given the values so far, and has the runs around it
   * written if so.
   */
  boolean wants(FieldDef field) {
    for (Run.Step step : extent.around(field.slot().cell())) {
      if (step.index() >= size(step.part())
          || (step.part() instanceof Part.Choice choice && !applies(choice, step.run()))) {
        return false;
      }
      draft.repeats.use(step.run());
    }
    return !counts.get(field.slot().cell());
  }

  private int size(Part part) {
    if (!(part instanceof Part.Repeat repeat)) {
      return Integer.MAX_VALUE;
    }
    Part.Selector count = repeat.count();
    List<Integer> sizes =
        repeat.sampleSizes().isEmpty() ? List.of(0, 1, 2, 3) : repeat.sampleSizes();
    int size =
        count != null && count.cell() < 0
            ? NumberUtils.toInt(record.selections().value(count, draft.row(), frame))
            : sizes.get(pick(count == null ? repeat.from() : count.cell(), sizes.size()));
    for (Run.Step step : wanted) {
      if (step.part().runs().get(0).id() == repeat.runs().get(0).id()
          && (count == null || count.cell() >= 0)) {
        size = Math.max(size, step.index() + 1);
      }
    }
    return Math.max(repeat.min(), size);
  }

  private boolean applies(Part.Choice choice, Run run) {
    Part.Selector by = choice.by();
    Codec own = by == null || by.cell() < 0 ? null : record.codec(by.cell());
    if (own != null && draft.row().absent(own.def)) {
      draft.derived.supplyEarly(own);
    }
    String value = by == null ? "" : record.selections().value(by, draft.row(), frame);
    List<Part.Case> cases = value == null ? List.of() : record.selections().cases(choice, value);
    for (Run.Step step : wanted) {
      if (cases.stream().anyMatch(each -> each.run().id() == step.run().id())) {
        return step.run().id() == run.id();
      }
    }
    return !cases.isEmpty()
        && cases.get(pick(-1 - choice.from(), cases.size())).run().id() == run.id();
  }

  /**
   * Returns a value that has a case, for a field that chooses one and has nothing else to go by;
   * otherwise null.
   */
  @Nullable String choosing(FieldDef field) {
    List<String> values = choosers.getOrDefault(field.slot().cell(), List.of());
    return values.isEmpty()
            || !field.codes().isEmpty()
            || field.derivable()
            || !field.sample().equals(SampleHint.NONE)
        ? null
        : values.get(pick(field.slot().cell(), values.size()));
  }
}
