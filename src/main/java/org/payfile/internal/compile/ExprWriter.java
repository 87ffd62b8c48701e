package org.payfile.internal.compile;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.POP;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.payfile.FieldType;
import org.payfile.internal.expr.Arithmetic;
import org.payfile.internal.expr.Comparison;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Logic;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.expr.Values;
import org.payfile.internal.field.Row;

/**
 * Writes expressions as instructions. An expression of a sort that it does not know is called, so
 * that the result is always the interpreter's.
 */
final class ExprWriter {
  /** The jump that is taken where two longs compare as each set of less, equal and greater says. */
  private static final int[] JUMPS = {0, IFLT, IFEQ, IFLE, IFGT, IFNE, IFGE};

  private final Code code;
  private final int frame;
  private final int own;
  private final int row;
  private final int states;
  private final int numbers;

  /**
   * Starts a method in which a variable holds the frame, and that is about the record with an id.
   */
  ExprWriter(Code code, int frame, int own) {
    this.code = code;
    this.frame = frame;
    this.own = own;
    row = code.load(frame).get(Frame.class, "rows").push(own).op(AALOAD).store(ASTORE);
    states = code.load(row).get(Row.class, "state").store(ASTORE);
    numbers = code.load(row).get(Row.class, "number").store(ASTORE);
  }

  Code ownState(int field) {
    return code.load(states).push(field).op(BALOAD);
  }

  private Code row(int id) {
    return id == own
        ? code.load(row)
        : code.load(frame).get(Frame.class, "rows").push(id).op(AALOAD);
  }

  private Code state(int id, int field) {
    return id == own ? ownState(field) : row(id).get(Row.class, "state").push(field).op(BALOAD);
  }

  private Code number(int id, int field) {
    return (id == own ? code.load(numbers) : row(id).get(Row.class, "number"))
        .push(field)
        .op(LALOAD);
  }

  private Code memo(Tracker tracker) {
    return code.load(frame).get(Frame.class, "memos").push(tracker.memo).op(AALOAD);
  }

  private Code call(Expr expr, String method) {
    return code.constant(expr, Expr.class).load(frame).call(Expr.class, method);
  }

  /**
   * Goes to the first label if a condition has the wanted answer, and to the second if it has
   * another or none.
   */
  void branch(Expr condition, boolean wanted, Label yes, Label no) {
    if (condition instanceof Logic.Not not) {
      branch(not.operand, !wanted, yes, no);
    } else if (condition instanceof Logic.Junction junction) {
      Label second = new Label();
      boolean settles = wanted == (junction.settles == Expr.TRUE);
      branch(junction.left, wanted, settles ? yes : second, settles ? second : no);
      code.here(second);
      branch(junction.right, wanted, yes, no);
    } else if (condition instanceof Comparison comparison && knows(comparison)) {
      compare(comparison, wanted ? yes : no, wanted ? no : yes, no, no);
    } else {
      answer(condition).push(wanted ? Expr.TRUE : Expr.FALSE).jump(IF_ICMPEQ, yes).go(no);
    }
  }

  /** Pushes what {@link Expr#test} gives. */
  private Code answer(Expr condition) {
    Label end = new Label();
    if (condition instanceof Logic.Has has) {
      return state(has.operand);
    } else if (condition instanceof Logic.Not not) {
      return answer(not.operand).call(Cells.class, "not");
    } else if (condition instanceof Logic.Junction junction) {
      answer(junction.left).op(DUP).push(junction.settles).jump(IF_ICMPEQ, end);
      return answer(junction.right).push(junction.settles).call(Cells.class, "join").here(end);
    } else if (condition instanceof Logic.CodeIn in) {
      ifPresent(state(in.row, in.field), end).constant(in.members, boolean[].class);
      return number(in.row, in.field).op(L2I).op(BALOAD).here(end);
    } else if (condition instanceof Logic.TextIs is) {
      ifPresent(state(is.operand), end).constant(is.test, Predicate.class);
      return text(is.operand).call(Cells.class, "test").here(end);
    } else if (condition instanceof Comparison comparison && knows(comparison)) {
      Label[] answers = Code.labels(4);
      compare(
          comparison,
          answers[Expr.TRUE],
          answers[Expr.FALSE],
          answers[Expr.UNKNOWN],
          answers[Expr.NO_ANSWER]);
      IntStream.range(0, answers.length)
          .forEach(answer -> code.here(answers[answer]).push(answer).go(end));
      return code.here(end);
    } else if (condition instanceof Expr.Condition) {
      return call(condition, "test");
    }
    ifPresent(state(condition), end);
    return number(condition).op(L2I).here(end);
  }

  /**
   * Takes a state off the stack if it is that of a present value, and otherwise goes to a label
   * with it.
   */
  private static Code ifPresent(Code code, Label otherwise) {
    return code.op(DUP).push(Row.PRESENT).jump(IF_ICMPNE, otherwise).op(POP);
  }

  private static boolean knows(Comparison comparison) {
    return comparison.left.kind == Kind.TEXT
        ? !comparison.ordering
        : comparison.commonScale != Expr.INEXACT;
  }

  private void compare(
      Comparison comparison, Label holds, Label fails, Label unknown, Label noAnswer) {
    Label present = new Label();
    int a = state(comparison.left).store(ISTORE);
    code.loadInt(a).push(Row.INVALID).jump(IF_ICMPEQ, unknown);
    int b = state(comparison.right).store(ISTORE);
    code.loadInt(a)
        .loadInt(b)
        .op(IAND)
        .jump(IFNE, present)
        .loadInt(b)
        .push(Row.INVALID)
        .jump(IF_ICMPEQ, unknown);
    Label equal = (comparison.holds & 2) != 0 ? holds : fails;
    Label unequal = equal == holds ? fails : holds;
    if (comparison.ordering) {
      code.go(noAnswer);
    } else {
      code.loadInt(a).loadInt(b).jump(IF_ICMPEQ, equal).go(unequal);
    }
    code.here(present);
    if (comparison.left.kind != Kind.TEXT) {
      number(comparison.left, comparison.commonScale);
      number(comparison.right, comparison.commonScale)
          .op(LCMP)
          .jump(JUMPS[comparison.holds], holds)
          .go(fails);
    } else if (comparison.left instanceof FieldRef field
        && field.codec.def.type() != FieldType.CODE) {
      row(field.record.id()).push(field.codec.def.index()).push(field.codec.def.slot().line());
      text(comparison.right).call(Cells.class, "holds").jump(IFNE, equal).go(unequal);
    } else if (sameCodes(comparison.left, comparison.right)) {
      code(comparison.left);
      code(comparison.right).op(LCMP).jump(IFEQ, equal).go(unequal);
    } else {
      text(comparison.left);
      text(comparison.right).call(Cells.class, "same").jump(IFNE, equal).go(unequal);
    }
  }

  /** Returns whether two values are codes of one list, so that their positions can be compared. */
  private static boolean sameCodes(Expr a, Expr b) {
    return a instanceof FieldRef field
        && b instanceof Tracker.Remembered earlier
        && earlier.field.codec == field.codec;
  }

  private Code code(Expr expr) {
    return expr instanceof FieldRef field
        ? number(field.record.id(), field.codec.def.index())
        : memo((Tracker) expr).get(Frame.Memo.class, "number");
  }

  /** Pushes what {@link Expr#state} gives. */
  private Code state(Expr expr) {
    if (expr instanceof FieldRef field) {
      return state(field.record.id(), field.codec.def.index());
    } else if (expr instanceof Values.Literal || expr instanceof Values.TextLiteral) {
      return code.push(Row.PRESENT);
    } else if (expr instanceof Tracker tracker) {
      return memo(tracker).get(Frame.Memo.class, "state");
    } else if (expr instanceof Expr.Condition) {
      return answer(expr).call(Cells.class, "stateOf");
    } else if (expr instanceof Arithmetic sum && knows(sum)) {
      state(sum.left);
      return state(sum.right).call(Cells.class, "both");
    } else if (expr instanceof Values.Choice choice) {
      Label unknown = new Label();
      Label end = new Label();
      choose(choice, unknown, end, this::state);
      return code.here(unknown).push(Row.INVALID).here(end);
    }
    return call(expr, "state");
  }

  private static boolean knows(Arithmetic sum) {
    return sum.scale != Expr.INEXACT && "+-*".indexOf(sum.operator) >= 0;
  }

  /**
   * Pushes something of the value that a choice takes, and goes to the end; or goes to a label, if
   * one is given, where that is not known.
   */
  private void choose(
      Values.Choice choice, @Nullable Label unknown, Label end, Function<Expr, Code> value) {
    Label otherwise = new Label();
    int answer = answer(choice.condition).store(ISTORE);
    code.loadInt(answer).push(Expr.TRUE).jump(IF_ICMPNE, otherwise);
    value.apply(choice.then).go(end).here(otherwise);
    if (unknown != null) {
      code.loadInt(answer).push(Expr.UNKNOWN).jump(IF_ICMPEQ, unknown);
    }
    value.apply(choice.otherwise).go(end);
  }

  /**
   * Pushes what {@link Expr#number} gives, for a value whose state has been found to be present.
   */
  private Code number(Expr expr) {
    if (expr instanceof FieldRef field) {
      if (field.kind == Kind.BOOLEAN) {
        code.pushLong(1);
        return number(field.record.id(), field.codec.def.index()).op(LSUB);
      }
      return number(field.record.id(), field.codec.def.index());
    } else if (expr instanceof Values.Literal literal) {
      return code.pushLong(literal.value);
    } else if (expr instanceof Expr.Condition) {
      return answer(expr).op(I2L);
    } else if (expr instanceof Arithmetic sum && knows(sum)) {
      boolean product = sum.operator == '*';
      number(sum.left, product ? sum.left.scale : sum.scale);
      number(sum.right, product ? sum.right.scale : sum.scale);
      return code.call(
          Cells.class,
          product
              ? "multiply"
              : Map.of('+', "add", '-', "subtract").getOrDefault(sum.operator, ""));
    } else if (expr instanceof Values.Choice choice && choice.scale != Expr.INEXACT) {
      Label end = new Label();
      choose(choice, null, end, chosen -> number(chosen, choice.scale));
      return code.here(end);
    }
    return call(expr, "number");
  }

  private Code number(Expr expr, int scale) {
    number(expr);
    for (int i = expr.scale; i < scale; i++) {
      code.pushLong(10).call(Cells.class, "multiply");
    }
    return code;
  }

  private Code text(Expr expr) {
    return expr instanceof Tracker tracker
        ? memo(tracker).get(Frame.Memo.class, "slice")
        : call(expr, "text");
  }

  /**
   * Does as {@link Tracker#update} and goes to the second label, or goes to the first without
   * having changed anything.
   */
  void update(Tracker tracker, Label doubt, Label next) {
    if (tracker instanceof Tracker.Sum sum && sum.scale != Expr.INEXACT) {
      if (sum.filter != null) {
        int wanted = answer(sum.filter).store(ISTORE);
        code.loadInt(wanted)
            .push(Expr.UNKNOWN)
            .jump(IF_ICMPEQ, doubt)
            .loadInt(wanted)
            .push(Expr.TRUE)
            .jump(IF_ICMPNE, next);
      }
      int state = state(sum.term).store(ISTORE);
      code.loadInt(state).jump(IFEQ, next).loadInt(state).push(Row.PRESENT).jump(IF_ICMPNE, doubt);
      memo(sum).get(Frame.Memo.class, "big").jump(IFNONNULL, doubt);
      memo(sum).op(DUP).get(Frame.Memo.class, "number");
      number(sum.term).call(Cells.class, "add").set(Frame.Memo.class, "number").go(next);
    } else if (tracker instanceof Tracker.Remembered held && held.first) {
      state(held).push(Row.PRESENT).jump(IF_ICMPEQ, next).go(doubt);
    } else if (tracker instanceof Tracker.Remembered held) {
      memo(held);
      state(held.field).set(Frame.Memo.class, "state");
      state(held.field).push(Row.PRESENT).jump(IF_ICMPNE, next);
      memo(held);
      number(held.field).set(Frame.Memo.class, "number");
      if (held.kind == Kind.TEXT) {
        memo(held);
        text(held.field).call(Frame.Memo.class, "keep");
      }
      code.go(next);
    } else {
      code.go(doubt);
    }
  }
}
