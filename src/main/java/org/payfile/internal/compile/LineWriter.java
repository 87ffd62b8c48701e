package org.payfile.internal.compile;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.RETURN;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** Writes {@link RecordCode#decode}. */
record LineWriter(ClassBuilder builder, RecordPlan record) {
  private static final int FIELDS_IN_A_METHOD = 7;
  private static final MethodType DECODE =
      MethodType.methodType(void.class, Line.class, Row.class, Coding.class);
  private static final int LINE = 0;
  private static final int ROW = 1;
  private static final int CODING = 2;

  /** The variables that hold the arrays of the line and the row. */
  private record Variables(int bytes, int start, int end, int state, int number) {}

  void write() {
    List<Consumer<Code>> lines =
        IntStream.range(0, record.lines.length).mapToObj(this::line).toList();
    builder.override(
        "decode",
        code -> {
          Label[] labels = Code.labels(lines.size());
          code.loadInt(1).choose(labels[0], labels);
          for (int part = 0; part < labels.length; part++) {
            lines.get(part).accept(code.here(labels[part]).load(2).load(3).load(4));
            code.op(RETURN);
          }
        });
  }

  private Consumer<Code> line(int part) {
    LineCodec codec = record.lines[part];
    Extent extent = record.shapes[part].def.extent();
    if (extent.parts() != null) {
      return builder.helper(
          DECODE,
          code ->
              code.constant(codec, LineCodec.class)
                  .load(LINE)
                  .load(ROW)
                  .load(CODING)
                  .call(LineCodec.class, "decode")
                  .op(RETURN));
    }
    List<Codec> fields =
        record.codecs.stream().filter(field -> field.def.slot().line() == part).toList();
    List<Consumer<Code>> runs =
        Generator.runs(fields, FIELDS_IN_A_METHOD).stream()
            .map(run -> builder.helper(DECODE, code -> fields(code, run, extent.moves())))
            .toList();
    return builder.helper(
        DECODE,
        code -> {
          runs.forEach(run -> run.accept(code.load(LINE).load(ROW).load(CODING)));
          List<Cell> cells = record.shapes[part].def.cells();
          for (int cell = 0; cell < cells.size(); cell++) {
            if (cells.get(cell).field() == null) {
              other(code, codec, cells.get(cell), cell, extent.moves());
            }
          }
          code.op(RETURN);
        });
  }

  private static void fields(Code code, List<Codec> fields, boolean sections) {
    Variables arrays =
        new Variables(
            code.load(LINE).get(Line.class, "bytes").store(ASTORE),
            code.load(LINE).get(Line.class, "start").store(ASTORE),
            code.load(LINE).get(Line.class, "end").store(ASTORE),
            code.load(ROW).get(Row.class, "state").store(ASTORE),
            code.load(ROW).get(Row.class, "number").store(ASTORE));
    for (Codec field : fields) {
      Label next = new Label();
      int cell = field.def.slot().cell();
      if (sections) {
        Label present = new Label();
        code.load(LINE).get(Line.class, "skipped").push(cell).op(BALOAD).jump(IFEQ, present);
        if (field.def.spelling().readDefault()) {
          code.constant(field, Codec.class)
              .load(LINE)
              .load(ROW)
              .load(CODING)
              .call(Codec.class, "skipIn");
        } else {
          code.load(arrays.state)
              .push(field.def.index())
              .load(LINE)
              .push(cell)
              .call(Line.class, "lost")
              .push(Row.INVALID)
              .op(IMUL)
              .op(BASTORE);
        }
        code.go(next).here(present);
      }
      Quick quick = field.quick();
      if (quick != null || field.blankIsAbsent()) {
        accept(code, field, quick, arrays, next);
      }
      code.constant(field, Codec.class)
          .load(LINE)
          .load(ROW)
          .load(CODING)
          .call(Codec.class, "decodeIn")
          .here(next);
    }
    code.op(RETURN);
  }

  /** Goes to a label once it has set a field that is in order, and otherwise goes on. */
  private static void accept(
      Code code, Codec field, @Nullable Quick quick, Variables arrays, Label next) {
    FieldDef.Slot slot = field.def.slot();
    Label doubt = new Label();
    Label filled = new Label();
    int from = code.load(arrays.start).push(slot.cell()).op(IALOAD).store(ISTORE);
    int to = code.load(arrays.end).push(slot.cell()).op(IALOAD).store(ISTORE);
    if (slot.width() > 0) {
      code.load(arrays.bytes)
          .loadInt(from)
          .loadInt(to)
          .call(Cells.class, slot.width() > 8 ? "trimWide" : "trim")
          .variable(ISTORE, to);
    }
    code.loadInt(from).loadInt(to).jump(IF_ICMPNE, filled);
    if (field.blankIsAbsent()) {
      code.load(arrays.state).push(field.def.index()).push(Row.ABSENT).op(BASTORE).go(next);
    }
    code.go(doubt).here(filled);
    if (quick != null) {
      if (field.dependsOnColumn()) {
        code.constant(field, Codec.class)
            .load(CODING)
            .call(Codec.class, "columnSettled")
            .jump(IFEQ, doubt);
      }
      if (slot.right()) {
        code.loadInt(to).loadInt(from).op(ISUB).push(slot.width()).jump(IF_ICMPNE, doubt);
      }
      int value =
          new QuickWriter(code, quick, doubt)
              .read(arrays.bytes, from, to, each -> each.load(LINE).get(Line.class, "plain"));
      code.load(arrays.number).push(field.def.index()).variable(LLOAD, value).op(LASTORE);
      code.load(arrays.state).push(field.def.index()).push(Row.PRESENT).op(BASTORE).go(next);
    }
    code.here(doubt);
  }

  /** Checks a cell of fixed text, or a filler. */
  private static void other(Code code, LineCodec codec, Cell cell, int index, boolean sections) {
    Label next = new Label();
    String text = Objects.requireNonNullElse(cell.text(), "");
    Slice wanted = Slice.of(text);
    if (sections) {
      code.load(LINE).get(Line.class, "skipped").push(index).op(BALOAD).jump(IFNE, next);
    } else if (cell.severity() == null) {
      code.load(LINE).get(Line.class, "plain").jump(IFNE, next);
    }
    if (wanted.to <= 8 && cell.fill() != 0 && text.equals(text.stripTrailing())) {
      code.load(LINE)
          .push(index)
          .pushLong(Bytes.word(wanted.bytes, 0))
          .push(wanted.to)
          .call(Cells.class, cell.width() > 0 ? "padded" : "is")
          .jump(IFNE, next);
    }
    code.constant(codec, LineCodec.class)
        .push(index)
        .load(LINE)
        .load(CODING)
        .call(LineCodec.class, "checkOther")
        .here(next);
  }
}
