package org.payfile.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.plan.RecordPlan;

/** Fills in the computed values and defaults of a record that is being written. */
public final class DerivedValues {
  private final Draft draft;

  /** The fields that look ahead and are still to be filled in. */
  private List<RecordPlan.Derived> pending = new ArrayList<>();

  /** What it takes to go on with a record whose values look ahead. */
  record Suspended(
      RecordPlan record, List<RecordPlan.Derived> pending, List<Remainder> remainders) {}

  DerivedValues(Draft draft) {
    this.draft = draft;
  }

  void clear() {
    pending.clear();
  }

  /**
   * Fills in the values that a writer supplies, or only those before the first that needs the
   * lists.
   */
  void fillIn(boolean automatic, boolean listsComplete) {
    for (RecordPlan.Derived field : draft.record.derived) {
      FieldDef def = field.codec().def;
      if (field.usesLists() && !listsComplete) {
        return;
      }
      if (field.countsLines()
          && def.computed()
          && draft.checker.plan.def.syntax().has(Trait.CONTINUED)
          && draft.row.present(def)) {
        // Whoever gave the count could not know how many continuation lines this writer takes.
        draft.row.state[def.index()] = Row.ABSENT;
      }
      // Such a value brings in the sections around it. Any other waits for them to be there.
      boolean brings =
          draft.sections != null
              && def.slot().conditional()
              && (!def.needed() || field.wanted() != null);
      if ((brings ? draft.row.absent(def) && !draft.excludes(def.slot().cell()) : draft.lacks(def))
          && !draft.blankOnPurpose.get(def.index())
          && due(field, def.needed() && !brings, automatic)) {
        draft.numberLines();
        if (field.ahead() != null) {
          pending.add(field);
          draft.skip(field.codec());
        } else {
          supply(field);
        }
      }
    }
  }

  /** Fills in a field that decides a case, before the others. */
  public void supplyEarly(Codec codec) {
    for (RecordPlan.Derived field : draft.record.derived) {
      if (field.codec() == codec
          && field.ahead() == null
          && !draft.blankOnPurpose.get(codec.def.index())
          && due(field, codec.def.needed(), false)) {
        supply(field);
      }
    }
  }

  /** Returns whether a field without a value is to be given one. */
  private boolean due(RecordPlan.Derived field, boolean needed, boolean automatic) {
    FieldDef def = field.codec().def;
    return (needed || automatic || !draft.keepAbsent)
        && (field.wanted() != null
            ? field.wanted().test(draft.checker.frame) == Expr.TRUE
            : def.needed() || automatic || !def.computed());
  }

  void supply(RecordPlan.Derived field) {
    Expr formula = field.formula();
    if (formula != null
        && formula.state(draft.checker.frame) == Row.INVALID
        && (draft.checker.log.errors() > 0 || draft.faulty())) {
      draft.skip(field.codec());
    } else {
      draft.put(field.codec(), field.value().apply(draft.checker.frame));
    }
  }

  /** Returns what it takes to fill in the values that look ahead, or null if there are none. */
  @Nullable Suspended suspend() {
    if (pending.isEmpty()) {
      return null;
    }
    Suspended rest = new Suspended(draft.record, pending, draft.remainders);
    pending = new ArrayList<>();
    return rest;
  }
}
