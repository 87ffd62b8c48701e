package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.Slice;

/**
 * A compiled expression. Immutable; what changes lives in the {@link Frame}.
 *
 * <p>A condition is asked {@link #test}. Anything else is asked {@link #state} and, if that is
 * present, for its value.
 */
public abstract class Expr {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** The answer depends on a value that already has a problem. */
  public static final int UNKNOWN = 2;

  /** The answer depends on a value that is absent. */
  public static final int NO_ANSWER = 3;

  /** The scale of a number that only {@link #decimal} can give. */
  public static final int INEXACT = -1;

  public final Kind kind;
  public final int scale;

  Expr(Kind kind, int scale) {
    this.kind = kind;
    this.scale = scale;
  }

  /** Returns one of the states of {@link Row}. */
  public abstract int state(Frame frame);

  /** Evaluates a condition. */
  public int test(Frame frame) {
    int state = state(frame);
    return state == Row.PRESENT ? (int) number(frame) : state;
  }

  /**
   * Returns an unscaled number, a packed date, seconds, or 1 for true.
   *
   * @throws ArithmeticException if a long cannot hold it, so that {@link #decimal} is needed
   */
  public long number(Frame frame) {
    throw new IllegalStateException(kind + " has no number");
  }

  /** Returns a number exactly. */
  public BigDecimal decimal(Frame frame) {
    return BigDecimal.valueOf(number(frame), scale);
  }

  /** Returns text, valid until this expression is asked again. */
  public Slice text(Frame frame) {
    throw new IllegalStateException(kind + " has no text");
  }

  /** Returns whether it is a sum or a difference, which has no value if either part has none. */
  public boolean addsUp() {
    return false;
  }

  /** Returns zero with the decimal places that a number has. */
  public final BigDecimal zero() {
    return BigDecimal.valueOf(0, Math.max(0, scale));
  }

  /** Returns whether the value is the same throughout a file. */
  boolean constant() {
    return false;
  }

  /** Returns the value as an object, or null if there is none. */
  public final @Nullable Object value(Frame frame) {
    if (state(frame) != Row.PRESENT) {
      return null;
    }
    return switch (kind) {
      case BOOLEAN -> number(frame) == TRUE;
      case NUMBER -> decimal(frame);
      case TEXT -> text(frame).toString();
      case DATE -> Dates.unpack(number(frame));
      case TIME -> LocalTime.ofSecondOfDay(number(frame));
    };
  }

  /** Returns the state of something that needs two values. */
  static int both(int a, int b) {
    return a == Row.INVALID || b == Row.INVALID ? Row.INVALID : a & b;
  }

  /** A condition that is defined by its test. */
  public abstract static class Condition extends Expr {
    Condition() {
      super(Kind.BOOLEAN, 0);
    }

    @Override
    public abstract int test(Frame frame);

    @Override
    public final int state(Frame frame) {
      int answer = test(frame);
      return answer == UNKNOWN ? Row.INVALID : answer == NO_ANSWER ? Row.ABSENT : Row.PRESENT;
    }

    @Override
    public final long number(Frame frame) {
      return test(frame);
    }
  }
}
