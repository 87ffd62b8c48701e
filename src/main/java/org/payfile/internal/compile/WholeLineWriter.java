package org.payfile.internal.compile;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LLOAD;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.objectweb.asm.Label;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.Cell;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** Writes {@link RecordCode#read}, which cuts a line and checks its cells in one pass. */
record WholeLineWriter(ClassBuilder builder, Plan plan, RecordPlan record) {
  private static final int CELLS_IN_A_METHOD = 7;

  /** Marks the position at which a row has ended, as against that of its next cell. */
  private static final int ENDED = 1 << 30;

  private static final MethodType PART =
      MethodType.methodType(int.class, byte[].class, int.class, Row.class, Coding.class);
  private static final int BYTES = 0;
  private static final int AT = 1;
  private static final int ROW = 2;
  private static final int CODING = 3;

  void write() {
    Syntax.Cuts cuts = plan.syntax.cuts();
    Shape shape = record.shapes[0];
    List<Shape> rivals = record.shapes.length == 1 ? plan.kinds.rivals(shape) : List.of();
    if (cuts == null
        || record.shapes.length > 1
        || record.parts != null
        || shape.def.summary()
        || record.joins
        || !shape.def.lengths().isEmpty()
        || rivals.stream()
            .anyMatch(
                rival ->
                    rival.mark.length == 0
                        || (!cuts.fixed() && rival.markPosition[0] != 0)
                        || rival.markPosition[0] + rival.mark[0].to
                            > (cuts.fixed() ? shape.width : Integer.MAX_VALUE))
        || IntStream.range(0, shape.cells).allMatch(this::mayBeEmpty)) {
      return;
    }
    List<Consumer<Code>> parts =
        Generator.runs(IntStream.range(0, shape.cells).boxed().toList(), CELLS_IN_A_METHOD).stream()
            .map(run -> builder.helper(PART, code -> part(code, run, cuts)))
            .toList();
    builder.override(
        "read",
        code -> {
          Label refused = new Label();
          Label ended = new Label();
          if (cuts.fixed()) {
            code.loadInt(2).push(shape.width).op(IADD).loadInt(3).jump(IF_ICMPGT, refused);
          }
          for (Shape rival : rivals) {
            code.constant(rival.mark[0], Slice.class)
                .load(1)
                .loadInt(2)
                .push(rival.markPosition[0])
                .op(IADD)
                .loadInt(3)
                .call(Cells.class, "startsWith")
                .jump(IFNE, refused);
          }
          code.load(4).get(Row.class, "state").call(Cells.class, "clear");
          for (Consumer<Code> part : parts) {
            part.accept(code.load(1).loadInt(2).load(4).load(5));
            code.op(DUP)
                .variable(ISTORE, 2)
                .push(ENDED | Integer.MIN_VALUE)
                .op(IAND)
                .jump(IFNE, ended);
          }
          code.loadInt(2).push(shape.width).op(IADD).op(IRETURN);
          code.here(ended).loadInt(2).push(~ENDED).op(IAND).op(IRETURN);
          code.here(refused).push(-1).op(IRETURN);
        });
  }

  private boolean mayBeEmpty(int cell) {
    Codec field = record.codec(cell);
    return field == null
        ? StringUtils.isBlank(record.shapes[0].def.cells().get(cell).text())
        : field.blankIsAbsent();
  }

  private void part(Code code, List<Integer> cells, Syntax.Cuts cuts) {
    Label refused = new Label();
    int states = code.load(ROW).get(Row.class, "state").store(ASTORE);
    int numbers = code.load(ROW).get(Row.class, "number").store(ASTORE);
    Step step = new Step(code, states, numbers, code.variable(), code.variable(), refused);
    for (int cell : cells) {
      if (cuts.fixed()) {
        fixed(step, cell);
      } else {
        delimited(step, cell, cuts);
      }
    }
    code.loadInt(AT).op(IRETURN).here(refused).push(-1).op(IRETURN);
  }

  /** The variables of a method that takes some cells, with the range of the one at hand. */
  private record Step(Code code, int states, int numbers, int from, int to, Label refused) {
    /** Sets a field from the range and goes to a label, if the value is in its usual form. */
    void accept(Codec field, boolean printable, Label next) {
      Quick quick = field.quick();
      Label doubt = new Label();
      if (quick != null) {
        if (field.dependsOnColumn()) {
          code.constant(field, Codec.class)
              .load(CODING)
              .call(Codec.class, "columnSettled")
              .jump(IFEQ, doubt);
        }
        int value =
            new QuickWriter(code, quick, doubt)
                .read(BYTES, from, to, each -> each.push(printable ? 1 : 0));
        code.load(numbers).push(field.def.index()).variable(LLOAD, value).op(LASTORE);
        code.load(states)
            .push(field.def.index())
            .push(Row.PRESENT)
            .op(BASTORE)
            .go(next)
            .here(doubt);
      }
    }

    /** Does the same for any other valid value, and refuses the line if it is not that. */
    void acceptAny(Codec field) {
      code.constant(field, Codec.class)
          .load(BYTES)
          .loadInt(from)
          .loadInt(to)
          .load(ROW)
          .load(CODING)
          .call(Codec.class, "acceptsAsItStands")
          .jump(IFEQ, refused);
    }

    void fixedText(Cell cell) {
      String text = Objects.requireNonNullElse(cell.text(), "");
      if (text.equals(text.strip())
          && text.chars().allMatch(c -> c >= ' ' && c <= '~')
          && cell.fill() != 0) {
        code.constant(Slice.of(text), Slice.class)
            .load(BYTES)
            .loadInt(from)
            .loadInt(to)
            .call(Cells.class, "equal")
            .jump(IFEQ, refused);
      } else {
        code.go(refused);
      }
    }
  }

  private void fixed(Step step, int index) {
    Code code = step.code;
    Cell cell = record.shapes[0].def.cells().get(index);
    Codec field = record.codec(index);
    Label next = new Label();
    code.loadInt(AT).push(cell.position()).op(IADD).variable(ISTORE, step.from);
    code.load(BYTES).loadInt(step.from).op(DUP).push(cell.width()).op(IADD);
    if (field == null && cell.severity() == null) {
      code.call(Cells.class, "printable").jump(IFEQ, step.refused);
      return;
    }
    code.call(
            Cells.class,
            cell.width() > 8 && (field == null || !field.def.slot().right()) ? "trimWide" : "trim")
        .variable(ISTORE, step.to);
    if (field == null) {
      step.fixedText(cell);
      return;
    }
    code.loadInt(step.from)
        .loadInt(step.to)
        .jump(IF_ICMPEQ, field.blankIsAbsent() ? next : step.refused);
    if (field.def.slot().right()) {
      code.loadInt(step.to)
          .loadInt(step.from)
          .op(ISUB)
          .push(cell.width())
          .jump(IF_ICMPNE, step.refused);
    }
    step.accept(field, false, next);
    step.acceptAny(field);
    code.here(next);
  }

  private void delimited(Step step, int index, Syntax.Cuts cuts) {
    Code code = step.code;
    Shape shape = record.shapes[0];
    Codec field = record.codec(index);
    boolean last = index == shape.cells - 1;
    Label next = new Label();
    Label read = new Label();
    Label other = new Label();
    code.loadInt(AT).op(DUP).variable(ISTORE, step.from).variable(ISTORE, step.to);
    if (mayBeEmpty(index) && !last) {
      code.load(BYTES).loadInt(AT).op(BALOAD).push(cuts.delimiter()).jump(IF_ICMPEQ, next);
    }
    Quick quick = field == null || last ? null : field.quick();
    int usual = quick == null ? 0 : quick.usualLength(cuts.delimiter(), cuts.quote());
    if (field != null && usual > 0) {
      code.loadInt(AT).push(usual).op(IADD).variable(ISTORE, step.to);
      code.load(BYTES).loadInt(step.to).op(BALOAD).push(cuts.delimiter()).jump(IF_ICMPNE, other);
      step.accept(field, false, next);
    }
    code.here(other)
        .load(BYTES)
        .loadInt(AT)
        .op(BALOAD)
        .push(cuts.quote())
        .jump(IF_ICMPEQ, step.refused);
    code.load(BYTES)
        .loadInt(AT)
        .pushLong(Bytes.ONES * cuts.delimiter())
        .call(Cells.class, "end")
        .variable(ISTORE, step.to);
    if (field == null) {
      step.fixedText(shape.def.cells().get(index));
    } else {
      code.loadInt(step.from)
          .loadInt(step.to)
          .jump(IF_ICMPEQ, field.blankIsAbsent() ? read : step.refused);
      if (usual == 0) {
        step.accept(field, true, read);
      }
      step.acceptAny(field);
    }
    boolean mayEnd =
        last
            || (cuts.shortRows()
                && IntStream.range(index + 1, shape.cells).allMatch(this::mayBeEmpty));
    code.here(read);
    if (!last) {
      code.load(BYTES).loadInt(step.to).op(BALOAD).push(cuts.delimiter()).jump(IF_ICMPEQ, next);
    }
    if (mayEnd) {
      code.loadInt(step.to).push(ENDED).op(IOR).op(IRETURN);
    } else {
      code.go(step.refused);
    }
    code.here(next).loadInt(step.to).push(1).op(IADD).variable(ISTORE, AT);
  }
}
