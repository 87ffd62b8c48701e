package org.payfile.internal.expr;

import java.util.Arrays;
import java.util.List;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.Slice;

/** Compares two values of one kind. Absent equals only absent, and has no order. */
public final class Comparison extends Expr.Condition {
  private static final List<String> OPERATORS = List.of("<", "==", "<=", ">", "!=", ">=");

  public final Expr left;
  public final Expr right;
  public final int commonScale;

  /** One bit each for less, equal and greater, set where the comparison holds. */
  public final int holds;

  public final boolean ordering;

  /** Makes a comparison; the operands are of one kind. */
  public Comparison(String operator, Expr left, Expr right) {
    commonScale = Arithmetic.commonScale(left, right);
    this.left = left;
    this.right = right;
    holds = OPERATORS.indexOf(operator) + 1;
    ordering = !operator.equals("==") && !operator.equals("!=");
  }

  @Override
  public int test(Frame frame) {
    int a = left.state(frame);
    if (a == Row.INVALID) {
      return UNKNOWN;
    }
    int b = right.state(frame);
    if (b == Row.INVALID) {
      return UNKNOWN;
    }
    if (a == Row.ABSENT || b == Row.ABSENT) {
      return ordering ? NO_ANSWER : holds >> (a == b ? 1 : 0) & 1;
    }
    return holds >> (compare(frame) + 1) & 1;
  }

  private int compare(Frame frame) {

    if (left.kind == Kind.TEXT) {
      Slice a = left.text(frame);
      Slice b = right.text(frame);
      return ordering
          ? Integer.signum(Arrays.compareUnsigned(a.bytes, a.from, a.to, b.bytes, b.from, b.to))
          : a.is(b) ? 0 : 1;
    }
    if (commonScale == INEXACT) {
      return left.decimal(frame).compareTo(right.decimal(frame));
    }
    try {
      return Long.compare(
          Arithmetic.atScale(left, commonScale, frame),
          Arithmetic.atScale(right, commonScale, frame));
    } catch (ArithmeticException overflow) {
      return left.decimal(frame).compareTo(right.decimal(frame));
    }
  }
}
