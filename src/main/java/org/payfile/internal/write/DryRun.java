package org.payfile.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Quoted;

/** Tries a record without writing it or remembering anything of it. */
public final class DryRun {
  private DryRun() {}

  /** Why a record would be refused, and the fields that have a part in that. */
  public record Failure(String message, List<FieldDef> fields) {}

  /** Returns the first failure of the record that has been begun, or null if there is none. */
  public static @Nullable Failure of(RecordOutput output, boolean warningsToo) {
    Draft draft = output.draft;
    RecordDef def = draft.record.def;
    draft.complete(false);
    for (Fault fault : output.checker.coding.faults.list()) {
      FieldDef field = def.lines().get(fault.part()).cells().get(fault.cell()).field();
      if (warningsToo || fault.severity() == Severity.ERROR) {
        return new Failure(
            fault.message(), field == null || field.derivable() ? def.fieldDefs() : List.of(field));
      }
    }
    String unprintable = unprintable(output, draft);
    if (unprintable != null) {
      return new Failure(unprintable, def.fieldDefs());
    }
    List<Failure> failures = new ArrayList<>();
    output.checker.rules.run(
        def.id(),
        draft.row.firstLine,
        false,
        (rule, at, message) -> {
          if (warningsToo || rule.severity() == Severity.ERROR) {
            List<FieldDef> inputs = def.fieldDefs().stream().filter(rule.inputs::contains).toList();
            failures.add(new Failure(Quoted.plain(message), inputs));
          }
        });
    return failures.isEmpty() ? null : failures.get(0);
  }

  /** Returns why the lines of a completed record could not be written, or null. */
  private static @Nullable String unprintable(RecordOutput output, Draft draft) {
    if (draft.blank()) {
      return "it has no values";
    }
    for (int part = 0; part < draft.record.shapes.length; part++) {
      Fault fault =
          draft.written(part)
              ? output.misread(draft.row.ownLine(part), draft.finishLine(part))
              : null;
      if (fault != null) {
        return fault.message();
      }
    }
    return output.placement.misread(draft);
  }
}
