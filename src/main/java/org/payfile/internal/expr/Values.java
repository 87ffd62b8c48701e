package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.Slice;

/** Expressions that stand for one value: literals, and what the frame knows. */
public final class Values {
  private Values() {}

  /** A number, date or boolean known at load. */
  public static final class Literal extends Expr {
    public final long value;

    Literal(Kind kind, int scale, long value) {
      super(kind, scale);
      this.value = value;
    }

    @Override
    public int state(Frame frame) {
      return Row.PRESENT;
    }

    @Override
    public long number(Frame frame) {
      return value;
    }

    @Override
    boolean constant() {
      return true;
    }
  }

  /** Text known at load. */
  public static final class TextLiteral extends Expr {
    final String value;
    private final Slice slice;

    TextLiteral(String value) {
      super(Kind.TEXT, 0);
      this.value = value;
      slice = Slice.of(value);
    }

    @Override
    public int state(Frame frame) {
      return Row.PRESENT;
    }

    @Override
    public Slice text(Frame frame) {
      return slice;
    }
  }

  /** A number or date that the frame always has. */
  static final class FromFrame extends Expr {
    private final java.util.function.ToLongFunction<Frame> getter;

    FromFrame(Kind kind, java.util.function.ToLongFunction<Frame> getter) {
      super(kind, 0);
      this.getter = getter;
    }

    @Override
    public int state(Frame frame) {
      return Row.PRESENT;
    }

    @Override
    public long number(Frame frame) {
      return getter.applyAsLong(frame);
    }

    @Override
    boolean constant() {
      return kind == Kind.DATE;
    }
  }

  /** The file's name. A stream has none, and nothing about it is judged. */
  static final class FileName extends Expr {
    FileName() {
      super(Kind.TEXT, 0);
    }

    @Override
    public int state(Frame frame) {
      return frame.fileName == null ? Row.INVALID : Row.PRESENT;
    }

    @Override
    public Slice text(Frame frame) {
      return Slice.of(requireNonNull(frame.fileName));
    }
  }

  /** The date and time of day. */
  static final class Now extends Expr {
    Now() {
      super(Kind.TEXT, 0);
    }

    @Override
    public int state(Frame frame) {
      return Row.PRESENT;
    }

    @Override
    public Slice text(Frame frame) {
      return Slice.of(frame.now());
    }
  }

  /** One of two values, by a condition. */
  public static final class Choice extends Expr {
    public final Expr condition;
    public final Expr then;
    public final Expr otherwise;

    Choice(Expr condition, Expr then, Expr otherwise) {
      super(then.kind, Arithmetic.commonScale(then, otherwise));
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    private Expr chosen(Frame frame) {
      return condition.test(frame) == TRUE ? then : otherwise;
    }

    @Override
    public int state(Frame frame) {
      return condition.test(frame) == UNKNOWN ? Row.INVALID : chosen(frame).state(frame);
    }

    @Override
    public long number(Frame frame) {
      return Arithmetic.atScale(chosen(frame), scale, frame);
    }

    @Override
    public BigDecimal decimal(Frame frame) {
      return chosen(frame).decimal(frame);
    }

    @Override
    public Slice text(Frame frame) {
      return chosen(frame).text(frame);
    }
  }

  /** The lines of a group so far. */
  static final class LineCount extends Expr {
    private final int group;

    LineCount(int group) {
      super(Kind.NUMBER, 0);
      this.group = group;
    }

    @Override
    public int state(Frame frame) {
      return frame.linesBefore[group] < 0 ? Row.INVALID : Row.PRESENT;
    }

    @Override
    public long number(Frame frame) {
      return frame.lines - frame.linesBefore[group];
    }
  }
}
