package org.payfile.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Faults;
import org.payfile.internal.text.Quoted;

/** Tries a record without writing it or remembering anything of it. */
public final class DryRun {
  private DryRun() {}

  /**
   * Why a record would be refused.
   *
   * @param row that of the record or item at fault
   * @param fields those of its fields that have a part in that
   * @param lists whether its lists have one
   */
  public record Failure(String message, Row row, List<FieldDef> fields, boolean lists) {}

  /** Returns the first failure of the record that has been begun, or null if there is none. */
  public static @Nullable Failure of(RecordOutput output, boolean warningsToo) {
    Draft draft = output.draft;
    draft.complete(false);
    Failure failure = malformed(draft.record, draft.row, draft.coding.faults, warningsToo);
    if (failure != null) {
      return failure;
    }
    String unprintable = unprintable(output, draft);
    return unprintable != null
        ? new Failure(unprintable, draft.row, draft.record.def.fieldDefs(), true)
        : broken(output.checker, draft.record, draft.row, warningsToo);
  }

  private static @Nullable Failure malformed(
      RecordPlan record, Row row, Faults faults, boolean warningsToo) {
    for (Fault fault : faults.list()) {
      FieldDef field =
          fault.cell() < 0
              ? null
              : record.def.lines().get(fault.part()).cells().get(fault.cell()).field();
      if (warningsToo || fault.severity() == Severity.ERROR) {
        boolean alone = field != null && !field.derivable() && !field.slot().conditional();
        return new Failure(
            fault.message(),
            row,
            field != null && alone ? List.of(field) : record.def.fieldDefs(),
            !alone);
      }
    }
    return inItems(record, row, (item, each) -> malformed(item, each, each.faults(), warningsToo));
  }

  private static @Nullable Failure inItems(
      RecordPlan record, Row row, BiFunction<RecordPlan, Row, @Nullable Failure> trial) {
    for (Items items : row.lists) {
      for (int i = 0; i < items.size; i++) {
        Failure failure = trial.apply(record.items[items.def.index()], items.get(i));
        if (failure != null) {
          return failure;
        }
      }
    }
    return null;
  }

  private static @Nullable Failure broken(
      Checker checker, RecordPlan record, Row row, boolean warningsToo) {
    checker.rules.beginItems(record);
    Failure inner =
        inItems(
            record,
            row,
            (item, each) -> {
              checker.frame.show(item.id, each);
              return broken(checker, item, each, warningsToo);
            });
    if (inner != null) {
      return inner;
    }
    List<Failure> failures = new ArrayList<>();
    checker.rules.run(
        record.id,
        row.firstLine,
        false,
        (rule, at, message) -> {
          if (warningsToo || rule.severity() == Severity.ERROR) {
            List<FieldDef> inputs =
                record.def.fieldDefs().stream().filter(rule.inputs::contains).toList();
            failures.add(new Failure(Quoted.plain(message), row, inputs, rule.usesLists));
          }
        });
    return failures.isEmpty() ? null : failures.get(0);
  }

  /** Returns why the lines of a completed record could not be written, or null. */
  private static @Nullable String unprintable(RecordOutput output, Draft draft) {
    if (draft.lines.blank()) {
      return "it has no values";
    }
    for (int part = 0; part < draft.record.shapes.length; part++) {
      Fault fault =
          draft.lines.written(part)
              ? output.output.misread(draft.row.ownLine(part), draft.finishLine(part))
              : null;
      if (fault != null) {
        return fault.message();
      }
    }
    return output.placement.misread(draft);
  }
}
