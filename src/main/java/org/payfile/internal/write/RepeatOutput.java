package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Words;

/** Spreads lists over the numbered fields of a record that is being written. */
public final class RepeatOutput {
  private final Draft draft;

  /** The runs that have been given, with or without values, by id. */
  private final BitSet given = new BitSet();

  /**
   * The repeats whose size has been given, and those that cannot be used, by the id of their first
   * run.
   */
  private final BitSet sized = new BitSet();

  private final BitSet refused = new BitSet();

  RepeatOutput(Draft draft) {
    this.draft = draft;
  }

  void clear() {
    given.clear();
    sized.clear();
    refused.clear();
  }

  private static int key(Part.Repeat repeat) {
    return repeat.runs().get(0).id();
  }

  boolean sized(Part.Repeat repeat) {
    return sized.get(key(repeat));
  }

  boolean refused(Part.Repeat repeat) {
    return refused.get(key(repeat));
  }

  /** Has a run written even if it gets no value. */
  public void use(Run run) {
    use(run.id());
  }

  /** Does the same by its id. */
  public void use(int run) {
    given.set(run);
  }

  /** Returns whether a run has been given, or has a value, valid or not. */
  boolean wanted(Run run) {
    return given.get(run.id())
        || firstValue(run) != null
        || run.parts().stream()
            .anyMatch(part -> part instanceof Part.Repeat && given.get(part.runs().get(0).id()));
  }

  /** Returns the first field of a run that has a value, valid or not. */
  @Nullable Codec firstValue(Run run) {
    for (int cell = run.from(); cell < run.to(); cell++) {
      Codec codec = draft.record.codec(cell);
      if (codec != null && !draft.row.absent(codec.def)) {
        return codec;
      }
    }
    return null;
  }

  /** Notes the size of a list, and returns how many of its items are to be put. */
  public int begin(Part.Repeat repeat, int size) {
    if (size > repeat.max()) {
      refuse(
          repeat,
          EngineRule.RECORD_REPEAT,
          " has " + Words.count(size, "item") + ", but may have at most " + repeat.max());
      return 0;
    }
    sized.set(key(repeat));
    repeat.runs().subList(0, size).forEach(this::use);
    return size;
  }

  /** Sets a repeat from a list of values, or of maps of values. */
  public void put(Part.Repeat repeat, Object value) {
    if (!(value instanceof List<?> items)
        || (repeat.grouped()
            && !items.stream()
                .allMatch(
                    item ->
                        item == null || item instanceof Map || item instanceof GenericRecord))) {
      refuse(
          repeat,
          EngineRule.FIELD_TYPE,
          " must be a list" + (repeat.grouped() ? " whose items have named fields" : ""));
      return;
    }
    int size = begin(repeat, items.size());
    for (int i = 0; i < size; i++) {
      Run run = repeat.runs().get(i);
      Object item = items.get(i);
      if (!repeat.grouped()) {
        draft.put(requireNonNull(draft.record.codec(run.from())), item);
      } else if (item != null) {
        Map<?, ?> members =
            item instanceof GenericRecord generic ? generic.fields() : (Map<?, ?>) item;
        members.forEach((name, member) -> put(repeat, run, String.valueOf(name), member));
      }
    }
  }

  private void put(Part.Repeat repeat, Run run, String name, @Nullable Object value) {
    Part member = run.member(name);
    if (member == null) {
      fault(
          run,
          EngineRule.FIELD_UNKNOWN,
          repeat.label()
              + " has no field "
              + Words.visible(name)
              + Words.suggest(name, run.memberNames()));
    } else if (member instanceof Part.One) {
      draft.put(requireNonNull(draft.record.codec(member.from())), value);
    } else if (value != null) {
      put((Part.Repeat) member, value);
    }
  }

  /** Reports a list that cannot be used, so that nothing more is said about it or its count. */
  private void refuse(Part.Repeat repeat, EngineRule rule, String afterLabel) {
    fault(repeat.runs().get(0), rule, repeat.label() + afterLabel);
    repeat.runs().forEach(this::skip);
    refused.set(key(repeat));
  }

  /** Leaves the fields of a run out without complaint. */
  void skip(Run run) {
    IntStream.range(run.from(), run.to())
        .mapToObj(draft.record::codec)
        .filter(Objects::nonNull)
        .forEach(draft::skip);
  }

  /** Reports an error at the first field of a run. */
  void fault(Run run, EngineRule rule, String message) {
    Fault.Spot spot =
        IntStream.range(run.from(), run.to())
            .mapToObj(draft.record::codec)
            .filter(Objects::nonNull)
            .findFirst()
            .map(codec -> Fault.Spot.of(codec.def))
            .orElse(Fault.Spot.RECORD);
    draft.fault(rule, spot, message);
  }
}
