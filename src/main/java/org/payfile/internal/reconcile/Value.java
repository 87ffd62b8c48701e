package org.payfile.internal.reconcile;

import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Program;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.Source;
import org.payfile.internal.text.Words;

/** An expression, and whether it draws on a sensitive field. */
record Value(Expr expr, boolean sensitive) {
  static Value of(Program program, NodeDef owner, Source source) {
    int before = program.references().size();
    Expr expr = program.compiler(owner).compile(source);
    return new Value(
        expr,
        program.references().stream().skip(before).anyMatch(field -> field.codec.def.sensitive()));
  }

  /**
   * Returns the value in the form in which values are compared. A field at fault gives its text,
   * which is what a reply repeats.
   */
  String text(Frame frame) {
    return expr instanceof FieldRef field && field.state(frame) == Row.INVALID
        ? frame.rows[field.record.id()].text(field.codec.def).strip()
        : Words.comparable(expr.value(frame)).strip();
  }

  /** Returns the same, but zero for a number that is absent. */
  String textOrZero(Frame frame) {
    return expr.kind == Kind.NUMBER && expr.state(frame) == Row.ABSENT ? "0" : text(frame);
  }

  /** Returns the value for people, before any masking. */
  String shown(Frame frame) {
    Object typed = expr.value(frame);
    return Words.visible(typed == null ? text(frame) : Words.plain(typed));
  }
}
