package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.Slice;

/**
 * A function on boxed values. It has no value if an argument has none or if it returns null, and is
 * worked out once a file if its arguments are constant.
 */
final class Apply extends Expr {
  private final List<Expr> arguments;
  private final Body body;
  private final int memo;
  private final boolean constant;

  /** The computation. */
  interface Body {
    @Nullable Object apply(List<Object> arguments);
  }

  Apply(Kind kind, int scale, List<Expr> arguments, Body body, int memo) {
    super(kind, scale);
    this.arguments = List.copyOf(arguments);
    this.body = body;
    this.memo = memo;
    constant = kind != Kind.TEXT && arguments.stream().allMatch(Expr::constant);
  }

  /** Works the value out and leaves it in the memo, for the call that asks for it next. */
  @Override
  public int state(Frame frame) {
    Frame.Memo result = frame.memos[memo];
    if (constant && result.state == Row.PRESENT) {
      return Row.PRESENT;
    }
    int state = Row.PRESENT;
    for (int i = 0; i < arguments.size(); i++) {
      state = both(state, arguments.get(i).state(frame));
    }
    if (state != Row.PRESENT) {
      return state;
    }
    List<Object> values = new ArrayList<>(arguments.size());
    arguments.forEach(argument -> values.add(requireNonNull(argument.value(frame))));
    Object value = body.apply(values);
    if (value == null) {
      return Row.ABSENT;
    }
    switch (kind) {
      case BOOLEAN -> result.number = (Boolean) value ? TRUE : FALSE;
      case NUMBER ->
          result.big =
              value instanceof BigDecimal decimal ? decimal : new BigDecimal(value.toString());
      case TEXT -> result.slice.set((String) value);
      case DATE -> result.number = Dates.pack((LocalDate) value);
      case TIME -> result.number = ((LocalTime) value).toSecondOfDay();
    }
    result.state = Row.PRESENT;
    return Row.PRESENT;
  }

  @Override
  public long number(Frame frame) {
    if (kind != Kind.NUMBER) {
      return frame.memos[memo].number;
    }
    if (scale == INEXACT) {
      throw new ArithmeticException("not held as a long");
    }
    return decimal(frame).movePointRight(scale).longValueExact();
  }

  @Override
  public BigDecimal decimal(Frame frame) {
    return requireNonNull(frame.memos[memo].big);
  }

  @Override
  public Slice text(Frame frame) {
    return frame.memos[memo].slice;
  }

  @Override
  boolean constant() {
    return constant;
  }
}
