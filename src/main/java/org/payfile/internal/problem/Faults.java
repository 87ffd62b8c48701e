package org.payfile.internal.problem;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;

/** The faults of one record. Belongs to one thread. */
public final class Faults {
  private final List<Fault> list = new ArrayList<>();
  private int blocking;

  /** Each warning about a lenient field, with the fault that it stands for. */
  private final IdentityHashMap<Fault, Fault> softened = new IdentityHashMap<>();

  public List<Fault> list() {
    return list;
  }

  public int size() {
    return list.size();
  }

  /** Returns the number of errors that cannot be repaired. */
  public int blocking() {
    return blocking;
  }

  /** Adds a fault. */
  public void add(Fault fault) {
    list.add(fault);
    blocking += fault.blocks() ? 1 : 0;
  }

  /** Adds a fault in a field that cannot be repaired. */
  public void add(FieldDef field, RuleId rule, Severity severity, String message) {
    add(Fault.of(rule, severity, Fault.Spot.of(field), message));
  }

  /** Forgets all but the first few faults. */
  public void truncate(int size) {
    while (list.size() > size) {
      Fault last = list.remove(list.size() - 1);
      blocking -= last.blocks() ? 1 : 0;
      if (!softened.isEmpty()) {
        softened.remove(last);
      }
    }
  }

  /** Says more at the end of the last fault's message. */
  public void extendLast(String more) {
    list.set(list.size() - 1, list.get(list.size() - 1).extended(more));
  }

  /** Turns all but the first few faults into warnings, with more said at the end. */
  public void soften(int size, String more) {
    List<Fault> later = List.copyOf(list.subList(size, list.size()));
    truncate(size);
    for (Fault fault : later) {
      Fault warning = Fault.of(fault.rule(), Severity.WARNING, fault.spot(), fault.marked() + more);
      softened.put(warning, fault);
      add(warning);
    }
  }

  /** Returns whether a lenient field has a fault that has been turned into a warning. */
  public boolean softened(FieldDef field) {
    return !softened.isEmpty() && softened.keySet().stream().anyMatch(fault -> isIn(fault, field));
  }

  /** Turns the warnings about a lenient field back into errors, and returns whether it had any. */
  public boolean harden(FieldDef field) {
    int before = blocking;
    for (int i = 0; i < list.size(); i++) {
      Fault fault = softened.get(list.get(i));
      if (fault != null && isIn(fault, field)) {
        softened.remove(list.set(i, fault));
        blocking += fault.blocks() ? 1 : 0;
      }
    }
    return blocking > before;
  }

  private static boolean isIn(Fault fault, FieldDef field) {
    return fault.part() == field.slot().line() && fault.cell() == field.slot().cell();
  }
}
