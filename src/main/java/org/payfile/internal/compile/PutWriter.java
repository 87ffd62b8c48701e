package org.payfile.internal.compile;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.POP;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.text.ByteBuilder;

/** Writes {@link RecordCode#put}. */
record PutWriter(ClassBuilder builder, RecordPlan record) {
  private static final MethodType PUT =
      MethodType.methodType(boolean.class, Object.class, Row.class, ByteBuilder.class);
  private static final int VALUE = 0;
  private static final int ROW = 1;
  private static final int TEXT = 2;

  void write() {
    List<Consumer<Code>> fields =
        record.codecs.stream().map(field -> field(builder, field)).toList();
    builder.override(
        "put",
        code -> {
          Label[] labels = Code.labels(fields.size());
          Label none = new Label();
          if (labels.length > 0) {
            code.load(2).load(3).load(4).loadInt(1).choose(none, labels);
          }
          for (int i = 0; i < labels.length; i++) {
            fields.get(i).accept(code.here(labels[i]));
            code.op(IRETURN);
          }
          code.here(none).push(0).op(IRETURN);
        });
  }

  /**
   * Adds the method that puts one field, and returns what calls it with a value, a row and a text.
   */
  static Consumer<Code> field(ClassBuilder builder, Codec field) {
    return builder.helper(
        PUT,
        code -> {
          FieldDef.Slot slot = field.def.slot();
          Quick quick = field.quick();
          Label refused = new Label();
          Label given = new Label();
          int start = code.load(TEXT).get(ByteBuilder.class, "length").store(ISTORE);
          code.load(VALUE).jump(IFNONNULL, given);
          if (field.blankIsAbsent() && field.def.spelling().absent() == null) {
            code.load(TEXT)
                .loadInt(start)
                .push(slot.width())
                .push(0)
                .call(Cells.class, "pad")
                .op(POP);
            place(code, field, start, Row.ABSENT);
          }
          code.go(refused).here(given);
          if (quick != null && field.writesQuickly()) {
            int value = new QuickWriter(code, quick, refused).write(VALUE, TEXT, start);
            if (slot.width() > 0) {
              code.load(TEXT)
                  .loadInt(start)
                  .push(slot.width())
                  .push(slot.right() ? 1 : 0)
                  .call(Cells.class, "pad")
                  .jump(IFEQ, refused);
            }
            code.load(ROW)
                .get(Row.class, "number")
                .push(field.def.index())
                .variable(LLOAD, value)
                .op(LASTORE);
            place(code, field, start, Row.PRESENT);
          }
          code.here(refused)
              .load(TEXT)
              .loadInt(start)
              .set(ByteBuilder.class, "length")
              .push(0)
              .op(IRETURN);
        });
  }

  private static void place(Code code, Codec field, int start, int state) {
    FieldDef.Slot slot = field.def.slot();
    int line = code.load(ROW).push(slot.line()).call(Row.class, "ownLine").store(ASTORE);
    code.load(line).get(Line.class, "start").push(slot.cell()).loadInt(start).op(IASTORE);
    code.load(line)
        .get(Line.class, "end")
        .push(slot.cell())
        .load(TEXT)
        .get(ByteBuilder.class, "length")
        .op(IASTORE);
    code.load(ROW)
        .get(Row.class, "state")
        .push(field.def.index())
        .push(state)
        .op(BASTORE)
        .push(1)
        .op(IRETURN);
  }
}
