package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;

/**
 * Conditions as a graph of simple tests, each with a way on for yes and one for no. Walking it
 * gives the same answers as the expressions do, without a call for each operator. Immutable.
 */
public final class Branch {
  private static final int END = 0;
  private static final int STATE = 1;
  private static final int CODE = 2;
  private static final int ORDER = 3;
  private static final int OTHER = 4;

  /** What the owner wants to know of the end that a walk reaches; -1 on the way. */
  public final int outcome;

  private final int test;
  private final Branch yes;
  private final Branch no;
  private int row;
  private int field;
  private int wanted;
  private boolean[] members = {};
  private @Nullable Comparison comparison;
  private @Nullable Expr condition;

  private Branch(int test, Branch yes, Branch no) {
    this.test = test;
    this.yes = yes;
    this.no = no;
    outcome = -1;
  }

  /** Makes an end. */
  public Branch(int outcome) {
    this.outcome = outcome;
    test = END;
    yes = this;
    no = this;
  }

  /**
   * Returns the way to {@code yes} if a condition has the wanted answer, and to {@code no} if it
   * has another or none.
   */
  public static Branch of(Expr condition, boolean wanted, Branch yes, Branch no) {
    if (condition instanceof Logic.Not not) {
      return of(not.operand, !wanted, yes, no);
    }
    if (condition instanceof Logic.Junction junction) {
      Branch second = of(junction.right, wanted, yes, no);
      return wanted == (junction.settles == Expr.TRUE)
          ? of(junction.left, wanted, yes, second)
          : of(junction.left, wanted, second, no);
    }
    Branch branch;
    if (condition instanceof Logic.Has has && has.operand instanceof FieldRef field) {
      branch = new Branch(STATE, yes, no);
      branch.row = field.row;
      branch.field = field.field;
    } else if (condition instanceof Logic.CodeIn code) {
      branch = new Branch(CODE, yes, no);
      branch.row = code.row;
      branch.field = code.field;
      branch.members = code.members;
    } else if (condition instanceof Comparison comparison) {
      branch = new Branch(ORDER, yes, no);
      branch.comparison = comparison;
    } else {
      branch = new Branch(OTHER, yes, no);
      branch.condition = condition;
    }
    branch.wanted = wanted ? Expr.TRUE : Expr.FALSE;
    return branch;
  }

  /** Follows the tests, and returns the outcome of the end that they lead to. */
  public int walk(Frame frame) {
    Branch at = this;
    while (at.test != END) {
      int answer;
      if (at.test == STATE) {
        answer = frame.rows[at.row].state[at.field];
      } else if (at.test == CODE) {
        Row values = frame.rows[at.row];
        answer = values.state[at.field];
        answer =
            answer != Row.PRESENT
                ? answer
                : at.members[(int) values.number[at.field]] ? Expr.TRUE : Expr.FALSE;
      } else if (at.comparison != null) {
        answer = at.comparison.test(frame);
      } else {
        answer = requireNonNull(at.condition).test(frame);
      }
      at = answer == at.wanted ? at.yes : at.no;
    }
    return at.outcome;
  }
}
