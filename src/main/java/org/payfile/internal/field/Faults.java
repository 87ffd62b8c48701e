package org.payfile.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Slice;

/** Collects the faults of one record. Belongs to one thread. */
public final class Faults {
  private final List<Fault> list = new ArrayList<>();
  private final DateOrder dateOrder;
  private final Slice scratch = new Slice();
  private final boolean replacing;
  private int blocking;

  /** Whether the text is what will be written, so that it has to stand as it is. */
  public boolean writing;

  /** The form of the file's first date, where all must keep to one. */
  @Nullable DatePattern dateForm;

  /** Makes an empty collection for a reader with this setting. */
  public Faults(DateOrder dateOrder) {
    this(dateOrder, false);
  }

  /** Makes one for a reader that may replace forbidden characters by their plain forms. */
  public Faults(DateOrder dateOrder, boolean replacing) {
    this.dateOrder = dateOrder;
    this.replacing = replacing;
  }

  boolean replacing() {
    return replacing;
  }

  /** Turns all but the first few faults into warnings, with more said at the end. */
  void soften(int size, String more) {
    List<Fault> later = List.copyOf(list.subList(size, list.size()));
    truncate(size);
    later.forEach(
        fault ->
            add(
                new Fault(
                    fault.line(),
                    fault.cell(),
                    fault.offset(),
                    fault.rule(),
                    Severity.WARNING,
                    false,
                    fault.message() + more)));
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

  /** Says more at the end of the last fault's message. */
  void extendLast(String more) {
    Fault last = list.get(list.size() - 1);
    list.set(
        list.size() - 1,
        new Fault(
            last.line(),
            last.cell(),
            last.offset(),
            last.rule(),
            last.severity(),
            last.repairable(),
            last.message() + more));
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
