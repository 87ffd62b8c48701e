package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;

/**
 * One occurrence of a repeat, within those around it, whose members an expression names without
 * numbers.
 *
 * @param steps the occurrences, from the outermost
 * @param hides whether the members come before the record's own names
 */
record Occurrence(RecordDef record, List<Run.Step> steps, boolean hides) {
  /** Returns the occurrences around a cell, up to that of a run if one is given. */
  static Occurrence around(RecordDef record, int cell, @Nullable Run innermost, boolean hides) {
    return new Occurrence(
        record,
        record.lines().get(0).extent().around(cell).stream()
            .filter(
                step ->
                    step.part() instanceof Part.Repeat
                        && (innermost == null || step.run().id() >= innermost.id()))
            .toList(),
        hides);
  }

  /** Returns the occurrence that is a step further in. */
  Occurrence inner(Part.Repeat repeat, int index) {
    return new Occurrence(
        record,
        Stream.concat(steps.stream(), Stream.of(new Run.Step(repeat, index))).toList(),
        true);
  }

  Run.Step last() {
    return steps.get(steps.size() - 1);
  }

  /**
   * Returns the field or repeat that a name, or an item's name with a dot and a name, stands for;
   * or null.
   */
  @Nullable Part member(String path) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      Part.Repeat repeat = (Part.Repeat) steps.get(i).part();
      String name =
          path.startsWith(repeat.item() + ".") ? path.substring(repeat.item().length() + 1) : path;
      Part member =
          steps
              .get(i)
              .run()
              .member(name.equals("value") && !repeat.grouped() ? repeat.name() : name);
      if (member != null) {
        return member;
      }
    }
    return null;
  }

  /** Returns the numbered name of a member that is a field. */
  String fieldName(Part member) {
    return requireNonNull(record.lines().get(0).cells().get(member.from()).field()).name();
  }

  /** Returns a demand on a field that is also met where the field's case does not apply. */
  static Expr inCaseOf(FieldRef field, Expr demand) {
    FieldDef.Slot slot = field.codec.def.slot();
    Expr result = demand;
    for (LineDef line : field.record.lines()) {
      for (Run.Step step : line.extent().around(slot.cell())) {
        if (step.part() instanceof Part.Choice) {
          result =
              new Logic.Junction(new Logic.Not(inUse(field.row, step.run().id())), result, true);
        }
      }
    }
    return result;
  }

  /** Returns the condition that the occurrence is in use. */
  Expr inUse() {
    return inUse(record.id(), last().run().id());
  }

  private static Expr inUse(int row, int run) {
    return new Expr.Condition() {
      @Override
      public int test(Frame frame) {
        return frame.rows[row].runs[run];
      }
    };
  }
}
