package org.payfile.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.payfile.DateOrder;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.Slice;

/** Collects the faults of one record. Belongs to one thread. */
public final class Faults {
  private final List<Fault> list = new ArrayList<>();
  private final DateOrder dateOrder;
  private final Slice scratch = new Slice();
  private int blocking;

  /** Makes an empty collection for a reader with this setting. */
  public Faults(DateOrder dateOrder) {
    this.dateOrder = dateOrder;
  }

  DateOrder dateOrder() {
    return dateOrder;
  }

  Slice scratch() {
    return scratch;
  }

  public List<Fault> list() {
    return list;
  }

  /** Returns the number of errors that cannot be repaired. */
  public int blocking() {
    return blocking;
  }

  /** Forgets all but the first few faults. */
  public void truncate(int size) {
    while (list.size() > size) {
      blocking -= list.remove(list.size() - 1).blocks() ? 1 : 0;
    }
  }

  /** Adds a fault. */
  public void add(Fault fault) {
    list.add(fault);
    blocking += fault.blocks() ? 1 : 0;
  }

  /** Adds a fault in a field. */
  public void add(
      FieldDef field, String rule, Severity severity, boolean repairable, String message) {
    add(
        new Fault(
            field.slot().line(), field.slot().cell(), -1, rule, severity, repairable, message));
  }
}
