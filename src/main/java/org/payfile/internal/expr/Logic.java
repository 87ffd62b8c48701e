package org.payfile.internal.expr;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.text.Slice;

/** Conditions made of conditions, and tests of presence and membership. */
public final class Logic {
  private Logic() {}

  /** Both or either. One side can settle it even when the other has no answer. */
  public static final class Junction extends Expr.Condition {
    public final Expr left;
    public final Expr right;
    public final int settles;

    Junction(Expr left, Expr right, boolean either) {
      this.left = left;
      this.right = right;
      settles = either ? TRUE : FALSE;
    }

    @Override
    public int test(Frame frame) {
      int a = left.test(frame);
      if (a == settles) {
        return a;
      }
      int b = right.test(frame);
      return b == settles ? b : a == UNKNOWN || b == UNKNOWN ? UNKNOWN : Math.max(a, b);
    }
  }

  /** The opposite. */
  public static final class Not extends Expr.Condition {
    public final Expr operand;

    Not(Expr operand) {
      this.operand = operand;
    }

    @Override
    public int test(Frame frame) {
      int answer = operand.test(frame);
      return answer > TRUE ? answer : answer ^ 1;
    }
  }

  /** Whether there is a value. The states are numbered as the answers are. */
  public static final class Has extends Expr.Condition {
    public final Expr operand;

    Has(Expr operand) {
      this.operand = operand;
    }

    @Override
    public int test(Frame frame) {
      return operand.state(frame);
    }
  }

  /** Whether a record has a section. */
  static final class Present extends Expr.Condition {
    private final int row;
    private final int cell;

    Present(int row, int cell) {
      this.row = row;
      this.cell = cell;
    }

    @Override
    public int test(Frame frame) {
      Line line = frame.rows[row].lines[0];
      if (line == null || line.lost(cell)) {
        return UNKNOWN;
      }
      return line.skipped[cell] ? FALSE : TRUE;
    }
  }

  /** Whether a coded field has one of some codes. */
  public static final class CodeIn extends Expr.Condition {
    public final int row;
    public final int field;
    public final boolean[] members;

    CodeIn(FieldRef code, Collection<String> wanted) {
      row = code.row;
      field = code.field;
      List<String> all = List.copyOf(code.codec.def.codes().keySet());
      members = new boolean[all.size()];
      for (int i = 0; i < members.length; i++) {
        members[i] = wanted.contains(all.get(i));
      }
    }

    @Override
    public int test(Frame frame) {
      Row values = frame.rows[row];
      int state = values.state[field];
      return state != Row.PRESENT ? state : members[(int) values.number[field]] ? TRUE : FALSE;
    }
  }

  /** Whether text passes a test. Absent text passes none. */
  public static final class TextIs extends Expr.Condition {
    public final Expr operand;
    public final Predicate<Slice> test;

    TextIs(Expr operand, Predicate<Slice> test) {
      this.operand = operand;
      this.test = test;
    }

    @Override
    public int test(Frame frame) {
      int state = operand.state(frame);
      return state != Row.PRESENT ? state : test.test(operand.text(frame)) ? TRUE : FALSE;
    }
  }
}
