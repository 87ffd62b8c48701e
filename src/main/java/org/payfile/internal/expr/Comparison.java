package org.payfile.internal.expr;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.Slice;

/** Compares two values of one kind. Absent equals only absent, and has no order. */
public final class Comparison extends Expr.Condition {
  private static final List<String> OPERATORS = List.of("<", "==", "<=", ">", "!=", ">=");

  private final Expr left;
  private final Expr right;
  private final int commonScale;

  /** One bit each for less, equal and greater, set where the comparison holds. */
  private final int holds;

  private final boolean ordering;

  /** Whether both sides are always longs at one scale. */
  private final boolean asLongs;

  /** Makes a comparison; the operands are of one kind. */
  public Comparison(String operator, Expr left, Expr right) {
    commonScale = Arithmetic.commonScale(left, right);
    this.left = rescaled(left, commonScale);
    this.right = rescaled(right, commonScale);
    asLongs =
        left.kind != Kind.TEXT
            && (left.kind != Kind.NUMBER || (isLong(this.left) && isLong(this.right)));
    holds = OPERATORS.indexOf(operator) + 1;
    ordering = !operator.equals("==") && !operator.equals("!=");
  }

  private static Expr rescaled(Expr operand, int scale) {
    if (operand instanceof Values.Literal literal && literal.scale < scale) {
      BigInteger unscaled =
          BigInteger.TEN.pow(scale - literal.scale).multiply(BigInteger.valueOf(literal.value));
      return unscaled.bitLength() < Long.SIZE
          ? new Values.Literal(Kind.NUMBER, scale, unscaled.longValue())
          : operand;
    }
    return operand;
  }

  private boolean isLong(Expr operand) {
    return operand.scale == commonScale
        && (operand instanceof FieldRef
            || operand instanceof Values.Literal
            || operand instanceof Values.FromFrame);
  }

  @Override
  public int test(Frame frame) {
    int a = left.quickState(frame);
    if (a == Row.INVALID) {
      return UNKNOWN;
    }
    int b = right.quickState(frame);
    if (b == Row.INVALID) {
      return UNKNOWN;
    }
    if (a == Row.ABSENT || b == Row.ABSENT) {
      return ordering ? NO_ANSWER : holds >> (a == b ? 1 : 0) & 1;
    }
    return holds >> (compare(frame) + 1) & 1;
  }

  private int compare(Frame frame) {
    return asLongs
        ? Long.compare(left.quickNumber(frame), right.quickNumber(frame))
        : compareAnything(frame);
  }

  private int compareAnything(Frame frame) {
    if (left.kind == Kind.TEXT) {
      Slice a = left.quickText(frame);
      Slice b = right.quickText(frame);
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
