package org.payfile.internal.convert;

import java.math.BigDecimal;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;

/** Merges records into the first one that has their key. */
record Merger(Made whole, ProblemLog log) {
  void add(Made later) {
    for (int column = 0; column < whole.values.length; column++) {
      Object held = whole.values[column];
      Object value = later.values[column];
      if (value != null && (held == null || value == Wire.FAULTY)) {
        whole.take(later, column);
      } else if (value != null && held != null && held != Wire.FAULTY) {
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

  private void combine(Made later, int column, Object held, Object value) {
    RecordMapping.Combine how = whole.mapping.combine[column];
    if (how == RecordMapping.Combine.SUM) {
      whole.values[column] = new BigDecimal(held.toString()).add(new BigDecimal(value.toString()));
      return;
    }
    int order = compare(value, held, Kind.of(whole.mapping.column(column).type()) == Kind.NUMBER);
    if (how == RecordMapping.Combine.LAST
        || (how == RecordMapping.Combine.MIN && order < 0)
        || (how == RecordMapping.Combine.MAX && order > 0)) {
      whole.take(later, column);
    } else if (how == RecordMapping.Combine.SAME && order != 0) {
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
  private static int compare(Object a, Object b, boolean numbers) {
    return numbers
        ? new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString()))
        : a.toString().compareTo(b.toString());
  }
}
