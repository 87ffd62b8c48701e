package org.payfile.internal.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Slice;

/** Collects the faults of one record. Belongs to one thread. */
public final class Faults {
  private final List<Fault> list = new ArrayList<>();

  private final Slice scratch = new Slice();

  private int blocking;

  /** Those of the file that the values come from. */
  public Conventions conventions;

  /** Whether a default is being read, which may itself stand for no value. */
  boolean defaulting;

  /** Where a number is spelt plainly on its way to being parsed. */
  final ByteBuilder digits = new ByteBuilder();

  /** Whether the text is what will be written, so that it has to stand as it is. */
  public boolean writing;

  /** The form of the file's first date, where all must keep to one. */
  @Nullable DatePattern dateForm;

  /**
   * Each other form that has been met, with the place of its fault in the list or -1 if reported.
   */
  private final Map<String, Integer> otherForms = new HashMap<>();

  /** Each warning about a lenient field, with the fault that it stands for. */
  private final Map<Fault, Fault> softened = new HashMap<>();

  /** Makes an empty collection for a reader with this setting. */
  public Faults(DateOrder dateOrder) {
    this(new Conventions(Leeway.NONE.with(dateOrder)));
  }

  /** Makes one for a file with these conventions. */
  public Faults(Conventions conventions) {
    this.conventions = conventions;
  }

  boolean replacing() {
    return conventions.leeway.replacing();
  }

  /** Turns all but the first few faults into warnings, with more said at the end. */
  void soften(int size, String more) {
    List<Fault> later = List.copyOf(list.subList(size, list.size()));
    truncate(size);
    for (Fault fault : later) {
      Fault warning =
          new Fault(
              fault.line(),
              fault.cell(),
              fault.offset(),
              fault.rule(),
              Severity.WARNING,
              false,
              fault.marked() + more);
      softened.put(warning, fault);
      add(warning);
    }
  }

  /** Returns whether a lenient field has a fault that has been turned into a warning. */
  public boolean softened(FieldDef field) {
    return softened.keySet().stream()
        .anyMatch(
            fault -> fault.line() == field.slot().line() && fault.cell() == field.slot().cell());
  }

  /** Turns the warnings about a lenient field back into errors, and returns whether it had any. */
  public boolean harden(FieldDef field) {
    int before = blocking;
    for (int i = 0; i < list.size(); i++) {
      Fault fault = softened.get(list.get(i));
      if (fault != null
          && fault.line() == field.slot().line()
          && fault.cell() == field.slot().cell()) {
        softened.remove(list.set(i, fault));
        blocking += fault.blocks() ? 1 : 0;
      }
    }
    return blocking > before;
  }

  /** Returns whether the fault that is added next is the file's first about a form of date. */
  boolean firstIn(DatePattern form) {
    return otherForms.putIfAbsent(form.toString(), list.size()) == null;
  }

  /** Forgets all faults, now that they have been reported. */
  public void reported() {
    otherForms.replaceAll((form, place) -> -1);
    truncate(0);
  }

  DateOrder dateOrder() {
    return conventions.leeway.dateOrder();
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
      Fault last = list.remove(list.size() - 1);
      blocking -= last.blocks() ? 1 : 0;
      // Even an empty map would hash the fault's message.
      if (!softened.isEmpty()) {
        softened.remove(last);
      }
      if (!otherForms.isEmpty()) {
        otherForms.values().remove(list.size());
      }
    }
  }

  /** Says more at the end of the last fault's message. */
  void extendLast(String more) {
    if (more.isEmpty()) {
      return;
    }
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
            last.marked() + more));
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
