package org.payfile.internal.convert;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;

/** Merges records into the first one that has their key. Belongs to one thread. */
final class Merger {
  /** Stands for a value that is stated to be empty, and so replaces an earlier one. */
  static final String CLEARED = "";

  private final Made whole;
  private final ProblemLog log;

  /** The record that was merged last, as it came. */
  private @Nullable Made previous;

  Merger(Made first, ProblemLog log) {
    whole = first;
    this.log = log;
  }

  void add(Made later) {
    warnIfRepeated(previous == null ? whole : previous, later);
    previous = later;
    for (int column = 0; column < whole.values.length; column++) {
      Object held = whole.values[column];
      Object value = later.values[column];
      int order = Integer.compare(rank(later, column), rank(whole, column));
      if (order > 0 || (order == 0 && later.yielding.get(column))) {
        whole.take(later, column);
      } else if (order == 0 && value != null && held != null && held != Wire.FAULTY) {
        combine(later, column, held, value);
      }
    }
    if (!whole.lists.equals(later.lists)) {
      log.report(
          EngineRule.CONVERT_CONFLICT,
          later.place(-1),
          "The lists differ from those on line "
              + whole.line
              + ", and both go into one record; make them agree");
    }
  }

  /** Returns the merged record. */
  Made whole() {
    for (int column = 0; column < whole.values.length; column++) {
      if (CLEARED.equals(whole.values[column])) {
        whole.values[column] = null;
      }
    }
    return whole;
  }

  /** Ranks what a column holds: nothing, a question, a fallback, a value, and last a fault. */
  private static int rank(Made made, int column) {
    Object value = made.values[column];
    if (made.yielding.get(column)) {
      return value == null ? 1 : 2;
    }
    if (value == null) {
      return 0;
    }
    return value == Wire.FAULTY ? 4 : 3;
  }

  /** Warns of a record that adds the very same amounts again, as a duplicated row does. */
  private void warnIfRepeated(Made earlier, Made later) {
    int amount = -1;
    for (int column = later.values.length - 1; column >= 0; column--) {
      if (later.mapping.combine[column] == RecordMapping.Combine.SUM) {
        if (!Objects.equals(earlier.values[column], later.values[column])) {
          return;
        }
        if (later.mapping.column(column).type() == FieldType.DECIMAL
            && later.values[column] instanceof BigDecimal number
            && number.signum() != 0
            && !later.yielding.get(column)) {
          amount = column;
        }
      }
    }
    if (amount >= 0) {
      log.report(
          EngineRule.CONVERT_REPEATED,
          later.place(amount),
          Words.format(
              "The amounts are the same as on line %s, and are added to those in one %s; if they"
                  + " were paid only once, remove one set",
              earlier.line, whole.mapping.target.def.label()));
    }
  }

  private void combine(Made later, int column, Object held, Object value) {
    RecordMapping.Combine how = later.mapping.combine[column];
    if (how == RecordMapping.Combine.ONLY && number(held).signum() * number(value).signum() != 0) {
      FieldDef field = whole.mapping.column(column);
      log.report(
          EngineRule.CONVERT_CONFLICT,
          later.place(column),
          Words.format(
              "%s has an amount on line %s too, and both rows go into one %s; say in the conversion"
                  + " how they are merged, as with combine: {%s: sum}",
              field.label(),
              whole.place(column).line(),
              whole.mapping.target.def.label(),
              field.name()));
    } else if (how == RecordMapping.Combine.SUM || how == RecordMapping.Combine.ONLY) {
      whole.values[column] = number(held).add(number(value));
    } else if (how == RecordMapping.Combine.LAST
        || (how == RecordMapping.Combine.MIN && compare(column, value, held) < 0)
        || (how == RecordMapping.Combine.MAX && compare(column, value, held) > 0)) {
      whole.take(later, column);
    } else if (how == RecordMapping.Combine.SAME && compare(column, value, held) != 0) {
      boolean secret = whole.mapping.secret(column) || later.mapping.secret(column);
      log.report(
          EngineRule.CONVERT_CONFLICT,
          later.place(column),
          Words.format(
              "%s would be %s, but is %s from line %s, and both rows go into one %s; make them"
                  + " agree",
              whole.mapping.column(column).label(),
              Quoted.show(value, secret, false),
              Quoted.show(held, secret, false),
              whole.place(column).line(),
              whole.mapping.target.def.label()));
    }
  }

  /** Compares two values of one field. Dates and times sort as their text does. */
  private int compare(int column, Object a, Object b) {
    return Kind.of(whole.mapping.column(column).type()) == Kind.NUMBER
        ? number(a).compareTo(number(b))
        : a.toString().compareTo(b.toString());
  }

  private static BigDecimal number(Object value) {
    return CLEARED.equals(value) ? BigDecimal.ZERO : new BigDecimal(value.toString());
  }
}
