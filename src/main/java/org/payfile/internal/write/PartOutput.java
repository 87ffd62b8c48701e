package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.field.Slots;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Decides which occurrences and cases the record that is being written has, and checks that a
 * reader would find the same.
 */
final class PartOutput {
  private final Draft draft;
  private final RepeatOutput repeats;
  private final RecordPlan record;
  private final Row row;
  private final Frame frame;
  private final boolean[] skipped;

  /** For each cell of an unused occurrence, what it is filled with. */
  private final Part.@Nullable Unused[] spare;

  /** What is to be checked once all the values are there. */
  private final List<Runnable> checks = new ArrayList<>();

  /** Fills in or checks the counts, and marks the cells that are left out of the line. */
  PartOutput(Draft draft, Run whole, Frame frame) {
    this.draft = draft;
    this.frame = frame;
    repeats = draft.repeats;
    record = draft.record;
    row = draft.row;
    skipped = new boolean[whole.to()];
    spare = new Part.Unused[whole.to()];
    row.ownLine(0).skipped = skipped;
    Arrays.fill(skipped, true);
    Arrays.fill(row.idle, true);
    settle(whole);
  }

  private void settle(Run run) {
    row.runs[run.id()] = Row.PRESENT;
    for (Part part : run.parts()) {
      if (part instanceof Part.Repeat repeat) {
        settle(repeat);
      } else if (part instanceof Part.Choice choice) {
        settle(choice);
      } else {
        skipped[part.from()] = false;
        row.idle[part.from()] = false;
        part.runs().forEach(this::settle);
      }
    }
  }

  private void settle(Part.Repeat repeat) {
    BitSet used = new BitSet();
    for (int i = 0; i < repeat.max(); i++) {
      used.set(i, repeats.wanted(repeat.runs().get(i)));
    }
    if (repeat.unused() == Part.Unused.NOTHING || repeat.count() != null) {
      int times = Math.max(repeat.min(), used.length());
      used.set(0, repeat.count() == null ? times : counted(repeat, repeat.count(), times));
    } else {
      Slots.atLeast(repeat, used);
      checks.add(() -> refuseBlank(repeat, used));
    }
    for (int i = 0; i < repeat.max(); i++) {
      Run run = repeat.runs().get(i);
      if (used.get(i)) {
        settle(run);
      } else if (repeat.unused() != Part.Unused.NOTHING) {
        keepRoom(run, repeat.unused());
      }
      if (repeats.refused(repeat)) {
        Slots.lose(run, row);
      }
    }
  }

  private int counted(Part.Repeat repeat, Part.Selector selector, int times) {
    Codec count = selector.cell() < 0 ? null : record.codec(selector.cell());
    if (count != null && repeats.refused(repeat)) {
      draft.skip(count);
    } else if (count != null && row.absent(count.def)) {
      draft.put(count, times);
    }
    String value = repeats.refused(repeat) ? null : record.selections().value(selector, row, frame);
    int told = value == null ? times : NumberUtils.toInt("0" + value, -1);
    if (told >= times && told <= (repeats.sized(repeat) ? times : repeat.max())) {
      return told;
    }
    String items = ", but " + repeat.label() + " has " + Words.count(times, "item");
    if (count == null) {
      repeats.fault(
          repeat.runs().get(0),
          EngineRule.RECORD_REPEAT,
          selector.source().text() + " is " + Quoted.value(String.valueOf(value)) + items);
    } else {
      draft.fault(
          EngineRule.RECORD_REPEAT,
          Fault.Spot.of(count.def),
          count.def.label() + " is " + count.show(row) + items);
      draft.skip(count);
    }
    return times;
  }

  private void keepRoom(Run run, Part.Unused unused) {
    for (Part part : run.parts()) {
      if (part instanceof Part.Repeat) {
        part.runs().forEach(inner -> keepRoom(inner, unused));
      } else if (part instanceof Part.Choice) {
        keepRoom(part.runs().get(part.runs().size() - 1), Part.Unused.BLANK);
      } else {
        skipped[part.from()] = false;
        spare[part.from()] = unused;
        part.runs().forEach(inner -> keepRoom(inner, Part.Unused.BLANK));
      }
    }
  }

  private void settle(Part.Choice choice) {
    Part.Selector by = choice.by();
    Codec own = by == null || by.cell() < 0 ? null : record.codec(by.cell());
    if (own != null && row.absent(own.def)) {
      draft.derived.supplyEarly(own);
    }
    String value = by == null ? "" : record.selections().value(by, row, frame);
    boolean lacking = own != null && row.absent(own.def);
    if (own != null && lacking) {
      checks.add(() -> refuseLate(own));
    }
    if (value == null || (own != null && lacking && own.def.needed())) {
      // The value that decides has a fault of its own.
      choice.runs().forEach(repeats::skip);
      choice.runs().forEach(run -> Slots.lose(run, row));
      return;
    }
    List<Part.Case> possible = record.selections().cases(choice, value);
    Part.Case chosen =
        possible.stream()
            .filter(each -> repeats.wanted(each.run()))
            .findFirst()
            .orElse(possible.get(possible.size() - 1));
    for (Part.Case other : choice.cases()) {
      Codec stray = other.run().id() == chosen.run().id() ? null : repeats.firstValue(other.run());
      if (stray != null && row.present(stray.def)) {
        draft.fault(
            EngineRule.FIELD_CHOICE,
            Fault.Spot.of(stray.def),
            stray.def.label()
                + " has no place "
                + why(choice, chosen, other, possible)
                + "; leave it out");
        repeats.skip(other.run());
      }
    }
    settle(chosen.run());
    checks.add(() -> refuseLead(choice, chosen, possible));
  }

  /** Reports a field that has been worked out only after it was needed to choose a case. */
  private void refuseLate(Codec selector) {
    if (!row.absent(selector.def)) {
      draft.fault(
          EngineRule.FIELD_CHOICE,
          Fault.Spot.of(selector.def),
          selector.def.label()
              + " decides which fields follow, and cannot be worked out before them; give its"
              + " value");
    }
  }

  private String why(
      Part.Choice choice, Part.Case chosen, Part.Case other, List<Part.Case> possible) {
    Part.Selector by = choice.by();
    if (by == null || possible.stream().anyMatch(each -> each.run().id() == other.run().id())) {
      return "beside the values of " + chosen.label();
    }
    String name = by.cell() < 0 ? by.source().text() : record.shapes[0].label(by.cell());
    List<String> values =
        (other.values().isEmpty() ? chosen : other)
            .values().stream().map(each -> each.isEmpty() ? "empty" : each).toList();
    return (other.values().isEmpty() ? "where " : "unless ")
        + name
        + " is "
        + Words.list(values, "or");
  }

  /** Reports what a reader would take for another case, or for an occurrence that is not used. */
  void check() {
    if (draft.coding.faults.blocking() == 0) {
      checks.forEach(Runnable::run);
    }
  }

  private String text(int cell) {
    Cell def = record.shapes[0].def.cells().get(cell);
    if (row.idle[cell] || def.field() != null) {
      return row.ownLine(0).cell(cell);
    }
    return StringUtils.rightPad(
        Objects.toString(def.text(), ""), record.shapes[0].split(cell) == null ? def.width() : 0);
  }

  private void refuseBlank(Part.Repeat repeat, BitSet used) {
    BitSet lost = (BitSet) used.clone();
    lost.andNot(
        Slots.atLeast(repeat, requireNonNull(record.lines[0].slots).filled(repeat, this::text)));
    if (!lost.isEmpty()) {
      int index = lost.nextSetBit(0);
      repeats.fault(
          repeat.runs().get(index),
          EngineRule.RECORD_REPEAT,
          Words.format(
              "%s %s would be read as a place that is not used; give it a value%s, or leave it out",
              repeat.label(),
              index + 1,
              repeat.unused() == Part.Unused.ZEROS ? " other than zero" : ""));
    }
  }

  private void refuseLead(Part.Choice choice, Part.Case chosen, List<Part.Case> possible) {
    Shape shape = record.shapes[0];
    boolean fixed = shape.def.cells().get(0).width() > 0;
    for (int i = 0; possible.get(i).run().id() != chosen.run().id(); i++) {
      String lead = possible.get(i).lead();
      StringBuilder start = new StringBuilder();
      for (int cell = choice.from(); cell < shape.cells && start.length() < lead.length(); cell++) {
        Part.Split split = shape.split(cell);
        if (!skipped[cell]) {
          start.append(
              split == null
                  ? text(cell) + (fixed ? "" : "\n")
                  : StringUtils.rightPad(
                      split.join(this::text), shape.def.cells().get(cell).width()));
        }
        cell = split == null ? cell : split.to() - 1;
      }
      if (start.toString().startsWith(fixed ? lead : lead + "\n")) {
        repeats.fault(
            chosen.run(),
            EngineRule.FIELD_CHOICE,
            Words.format(
                "Text that starts with %s is read as %s; give it in the fields of that case",
                lead, possible.get(i).label()));
        return;
      }
    }
  }

  /** Fills the cells of the occurrences that are not used. */
  void pad(Line line, ByteBuilder text) {
    for (int cell = 0; cell < spare.length; cell++) {
      if (spare[cell] != null) {
        line.start[cell] = text.length;
        requireNonNull(record.lines[0].slots).pad(cell, spare[cell] == Part.Unused.ZEROS, text);
        line.end[cell] = text.length;
      }
    }
  }
}
