package org.payfile.internal.compile;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.field.Row;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordCode;
import org.payfile.internal.plan.RecordPlan;

/** Writes {@link RecordCode#check} and {@link RecordCode#track}. */
record CheckWriter(ClassBuilder builder, Plan plan, RecordPlan record) {
  private static final int STEPS_IN_A_METHOD = 6;
  private static final MethodType CHECK =
      MethodType.methodType(void.class, Frame.class, RecordCode.Interpreter.class);
  private static final MethodType TRACK = MethodType.methodType(void.class, Frame.class);
  private static final int FRAME = 0;
  private static final int INTERPRETER = 1;

  void write() {
    List<BiConsumer<Code, ExprWriter>> steps = new ArrayList<>();
    Arrays.stream(record.computed)
        .forEach(field -> steps.add((code, exprs) -> computed(code, exprs, field)));
    Arrays.stream(plan.rulesOf(record.id))
        .forEach(rule -> steps.add((code, exprs) -> rule(code, exprs, rule)));
    List<Consumer<Code>> checks = methods(CHECK, steps);
    builder.override(
        "check",
        code -> {
          checks.forEach(run -> run.accept(code.load(1).load(2)));
          code.op(RETURN);
        });
    List<Consumer<Code>> tracks =
        methods(
            TRACK,
            Arrays.stream(plan.trackersOf(record.id))
                .<BiConsumer<Code, ExprWriter>>map(
                    tracker -> (code, exprs) -> track(code, exprs, tracker))
                .toList());
    builder.override(
        "track",
        code -> {
          tracks.forEach(run -> run.accept(code.load(1)));
          code.op(RETURN);
        });
  }

  private List<Consumer<Code>> methods(MethodType type, List<BiConsumer<Code, ExprWriter>> steps) {
    return Generator.runs(steps, STEPS_IN_A_METHOD).stream()
        .map(
            run ->
                builder.helper(
                    type,
                    code -> {
                      ExprWriter exprs = new ExprWriter(code, FRAME, record.id);
                      run.forEach(step -> step.accept(code, exprs));
                      code.op(RETURN);
                    }))
        .toList();
  }

  /**
   * Writes a step that ends at one of two labels, and what the interpreter does after the first, or
   * if a number outgrows a long.
   */
  private static void guarded(Code code, BiConsumer<Label, Label> step, Runnable interpreted) {
    Label start = new Label();
    Label overflow = new Label();
    Label doubt = new Label();
    Label next = new Label();
    code.out.visitTryCatchBlock(
        start, overflow, overflow, Type.getInternalName(ArithmeticException.class));
    code.here(start);
    step.accept(doubt, next);
    code.here(overflow).op(POP).here(doubt);
    interpreted.run();
    code.here(next);
  }

  private static void computed(Code code, ExprWriter exprs, RecordPlan.Derived field) {
    Label right = new Label();
    Label end = new Label();
    guarded(
        code,
        (doubt, next) -> {
          exprs.ownState(field.codec().def.index()).push(Row.PRESENT).jump(IF_ICMPNE, next);
          exprs.branch(
              requireNonNull(field.agrees()), false, doubt, field.sequential() ? right : next);
        },
        () ->
            code.load(INTERPRETER)
                .constant(field, RecordPlan.Derived.class)
                .call(RecordCode.Interpreter.class, "check"));
    if (field.sequential()) {
      code.go(end)
          .here(right)
          .load(INTERPRETER)
          .call(RecordCode.Interpreter.class, "inSequence")
          .here(end);
    }
  }

  private static void rule(Code code, ExprWriter exprs, CompiledRule rule) {
    Label applies = new Label();
    Label end = new Label();
    boolean unique = rule.key.length > 0;
    guarded(
        code,
        (doubt, next) -> {
          if (rule.when != null) {
            exprs.branch(rule.when, true, applies, next);
          } else {
            code.go(applies);
          }
          if (!unique) {
            code.here(applies);
            for (CompiledRule.Clause clause : rule.clauses) {
              Label holds = new Label();
              exprs.branch(requireNonNull(clause.require()), false, doubt, holds);
              code.here(holds);
            }
            code.go(next);
          }
        },
        () ->
            code.load(INTERPRETER)
                .constant(rule, CompiledRule.class)
                .call(RecordCode.Interpreter.class, "run"));
    if (unique) {
      code.go(end)
          .here(applies)
          .load(INTERPRETER)
          .constant(rule, CompiledRule.class)
          .call(RecordCode.Interpreter.class, "lookUp")
          .here(end);
    }
  }

  private static void track(Code code, ExprWriter exprs, Tracker tracker) {
    guarded(
        code,
        (doubt, next) -> exprs.update(tracker, doubt, next),
        () -> code.constant(tracker, Tracker.class).load(FRAME).call(Tracker.class, "update"));
  }
}
