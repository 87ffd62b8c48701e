package org.payfile.internal.expr;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.Slice;

/** A value gathered from the records that have gone by, within one occurrence of a group. */
public abstract class Tracker extends Expr {
  /** The id of the record or group whose every occurrence updates it. */
  public final int source;

  /** The id of the group whose every occurrence starts it afresh. */
  public final int scope;

  public final int memo;

  Tracker(Kind kind, int scale, int source, int scope, int memo) {
    super(kind, scale);
    this.source = source;
    this.scope = scope;
    this.memo = memo;
  }

  /** Takes in the occurrence that has just ended. */
  public abstract void update(Frame frame);

  /** Starts afresh. */
  public abstract void reset(Frame frame);

  /** Gives up, because a record may have been lost. */
  public void invalidate(Frame frame) {
    frame.memos[memo].state = Row.INVALID;
  }

  @Override
  public final int state(Frame frame) {
    return frame.memos[memo].state;
  }

  @Override
  public final BigDecimal decimal(Frame frame) {
    Frame.Memo held = frame.memos[memo];
    return held.big != null ? held.big : BigDecimal.valueOf(held.number, scale);
  }

  @Override
  public final long number(Frame frame) {
    Frame.Memo held = frame.memos[memo];
    if (held.big != null) {
      throw new ArithmeticException("not held as a long");
    }
    return held.number;
  }

  /** A sum over the occurrences that pass a filter. A count is a sum of ones. */
  public static final class Sum extends Tracker {
    public final Expr term;
    public final @Nullable Expr filter;

    Sum(Expr term, @Nullable Expr filter, int source, int scope, int memo) {
      super(Kind.NUMBER, term.scale, source, scope, memo);
      this.term = term;
      this.filter = filter;
    }

    @Override
    public void reset(Frame frame) {
      Frame.Memo total = frame.memos[memo];
      total.state = Row.PRESENT;
      total.number = 0;
      total.big = scale == INEXACT ? BigDecimal.ZERO : null;
    }

    @Override
    public void update(Frame frame) {
      int wanted = filter == null ? TRUE : filter.test(frame);
      int state = wanted == TRUE ? term.state(frame) : wanted == UNKNOWN ? Row.INVALID : Row.ABSENT;
      Frame.Memo total = frame.memos[memo];
      if (state == Row.INVALID) {
        total.state = Row.INVALID;
      } else if (state == Row.PRESENT && total.big != null) {
        total.big = total.big.add(term.decimal(frame));
      } else if (state == Row.PRESENT) {
        try {
          total.number = Math.addExact(total.number, term.number(frame));
        } catch (ArithmeticException overflow) {
          total.big = decimal(frame).add(term.decimal(frame));
        }
      }
    }
  }

  /** A field's value in the previous record, or in the first that had one. */
  public static final class Remembered extends Tracker {
    public final FieldRef field;
    public final boolean first;

    Remembered(FieldRef field, boolean first, int scope, int memo) {
      super(field.kind, field.scale, field.row, scope, memo);
      this.field = field;
      this.first = first;
    }

    @Override
    public void reset(Frame frame) {
      frame.memos[memo].state = Row.ABSENT;
    }

    @Override
    public void invalidate(Frame frame) {
      if (!first) {
        super.invalidate(frame);
      }
    }

    @Override
    public void update(Frame frame) {
      Frame.Memo held = frame.memos[memo];
      if (first && held.state == Row.PRESENT) {
        return;
      }
      int state = field.state(frame);
      held.state = first && state == Row.INVALID ? Row.ABSENT : state;
      if (state == Row.PRESENT && kind == Kind.TEXT) {
        held.keep(field.text(frame));
        // The position of a code serves generated code, which compares that.
        held.number = field.number(frame);
      } else if (state == Row.PRESENT) {
        held.number = field.number(frame);
      }
    }

    @Override
    public Slice text(Frame frame) {
      return frame.memos[memo].slice;
    }
  }
}
