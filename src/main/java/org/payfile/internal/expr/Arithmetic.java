package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.math.MathContext;
import org.payfile.internal.field.Row;

/** Exact arithmetic: on longs where they suffice, and on BigDecimals where they do not. */
public final class Arithmetic extends Expr {
  private static final int MAX_SCALE = 18;

  public final char operator;
  public final Expr left;
  public final Expr right;

  Arithmetic(char operator, Expr left, Expr right) {
    super(Kind.NUMBER, scaleOf(operator, left, right));
    this.operator = operator;
    this.left = left;
    this.right = right;
  }

  @Override
  public boolean addsUp() {
    return operator == '+' || operator == '-';
  }

  private static int scaleOf(char operator, Expr left, Expr right) {
    int common = commonScale(left, right);
    if (operator == '/'
        || common == INEXACT
        || (operator == '*' && left.scale + right.scale > MAX_SCALE)) {
      return INEXACT;
    }
    return operator == '*' ? left.scale + right.scale : common;
  }

  static int commonScale(Expr a, Expr b) {
    return a.scale == INEXACT || b.scale == INEXACT ? INEXACT : Math.max(a.scale, b.scale);
  }

  /** Returns a number unscaled at a scale that is no less than its own. */
  static long atScale(Expr expr, int scale, Frame frame) {
    long number = expr.number(frame);
    for (int i = expr.scale; i < scale; i++) {
      number = Math.multiplyExact(number, 10);
    }
    return number;
  }

  @Override
  public int state(Frame frame) {
    int state = both(left.state(frame), right.state(frame));
    boolean divides = operator == '/' || operator == '%';
    return state == Row.PRESENT && divides && right.decimal(frame).signum() == 0
        ? Row.ABSENT
        : state;
  }

  @Override
  public long number(Frame frame) {
    if (scale == INEXACT) {
      throw new ArithmeticException("not held as a long");
    }
    if (operator == '*') {
      return Math.multiplyExact(left.number(frame), right.number(frame));
    }
    long a = atScale(left, scale, frame);
    long b = atScale(right, scale, frame);
    return switch (operator) {
      case '+' -> Math.addExact(a, b);
      case '-' -> Math.subtractExact(a, b);
      default -> a % b;
    };
  }

  @Override
  public BigDecimal decimal(Frame frame) {
    BigDecimal a = left.decimal(frame);
    BigDecimal b = right.decimal(frame);
    return switch (operator) {
      case '+' -> a.add(b);
      case '-' -> a.subtract(b);
      case '*' -> a.multiply(b);
      case '/' -> a.divide(b, MathContext.DECIMAL128);
      default -> a.remainder(b);
    };
  }

  @Override
  boolean constant() {
    return left.constant() && right.constant();
  }
}
