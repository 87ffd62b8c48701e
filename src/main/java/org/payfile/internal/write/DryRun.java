package org.payfile.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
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
   * @param fields its fields that have a part in that, and then those of other records
   * @param own how many of the fields are its own
   * @param lists whether its lists have one
   * @param malformed whether the fault is in a value or line, so that the rules have not been run
   */
  public record Failure(
      String message, Row row, List<FieldDef> fields, int own, boolean lists, boolean malformed) {
    private Failure(String message, Row row, List<FieldDef> fields, boolean lists) {
      this(message, row, fields, fields.size(), lists, true);
    }

    /** Returns the fields of the record or item at fault. */
    public List<FieldDef> ownFields() {
      return fields.subList(0, own);
    }
  }

  /** Returns the first failure of the record that has been begun, or null if there is none. */
  public static @Nullable Failure of(RecordOutput output, boolean warningsToo) {
    List<Failure> failures = all(output, warningsToo);
    return failures.isEmpty() ? null : failures.get(0);
  }

  /** Returns the malformed values of the record that has been begun, or else its broken rules. */
  public static List<Failure> all(RecordOutput output, boolean warningsToo) {
    Draft draft = output.draft;
    draft.complete(false);
    List<Failure> failures = new ArrayList<>();
    malformed(draft.record, draft.row, draft.coding.faults, warningsToo, failures);
    String unprintable = failures.isEmpty() ? unprintable(output, draft) : null;
    if (unprintable != null) {
      failures.add(new Failure(unprintable, draft.row, draft.record.def.fieldDefs(), true));
    }
    if (failures.isEmpty()) {
      broken(output.checker, draft.record, draft.row, warningsToo, failures);
    }
    return failures;
  }

  private static void malformed(
      RecordPlan record, Row row, Faults faults, boolean warningsToo, List<Failure> failures) {
    for (Fault fault : faults.list()) {
      FieldDef field =
          fault.cell() < 0
              ? null
              : record.def.lines().get(fault.part()).cells().get(fault.cell()).field();
      if (warningsToo || fault.severity() == Severity.ERROR) {
        boolean alone = field != null && !field.derivable() && !field.slot().conditional();
        failures.add(
            new Failure(
                fault.message(),
                row,
                field != null && alone ? List.of(field) : record.def.fieldDefs(),
                !alone));
      }
    }
    inItems(
        record, row, (item, each) -> malformed(item, each, each.faults(), warningsToo, failures));
  }

  private static void inItems(RecordPlan record, Row row, BiConsumer<RecordPlan, Row> trial) {
    for (Items items : row.lists) {
      for (int i = 0; i < items.size; i++) {
        trial.accept(record.items[items.def.index()], items.get(i));
      }
    }
  }

  private static void broken(
      Checker checker, RecordPlan record, Row row, boolean warningsToo, List<Failure> failures) {
    checker.rules.beginItems(record);
    inItems(
        record,
        row,
        (item, each) -> {
          checker.frame.show(item.id, each);
          broken(checker, item, each, warningsToo, failures);
        });
    checker.rules.run(
        record.id,
        row.firstLine,
        false,
        (rule, at, message) -> {
          if (warningsToo || rule.severity() == Severity.ERROR || rule.def.skip()) {
            List<FieldDef> fields = new ArrayList<>();
            record.def.fieldDefs().stream().filter(rule.inputs::contains).forEach(fields::add);
            int own = fields.size();
            rule.reads.stream().filter(field -> !rule.inputs.contains(field)).forEach(fields::add);
            failures.add(
                new Failure(Quoted.plain(message), row, fields, own, rule.usesLists, false));
          }
        });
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
