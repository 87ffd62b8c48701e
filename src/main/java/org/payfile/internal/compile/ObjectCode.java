package org.payfile.internal.compile;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.RETURN;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.ByteBuilder;

/**
 * Generates the loops over the members of a user's class as straight code. Each member's functions
 * become constants, which lets the JIT compiler inline them and the method handles in them.
 */
public final class ObjectCode {
  private static final int MEMBERS_IN_A_METHOD = 4;
  private static final MethodType READ =
      MethodType.methodType(void.class, Row.class, Object[].class);
  private static final MethodType PUT =
      MethodType.methodType(void.class, Object.class, Row.class, ByteBuilder.class, Object.class);

  private ObjectCode() {}

  /** Makes an object from values in the order of its members. */
  public interface Maker {
    Object make(@Nullable Object[] values);
  }

  /** Makes an object from a row. */
  public abstract static class Reader {
    public abstract Object read(Row row);
  }

  /** Sets the fields of a row from an object, and appends their cells to a text. */
  public abstract static class Writer<D> {
    public abstract void put(Object object, Row row, ByteBuilder text, D draft);
  }

  /**
   * One member of an object that is written.
   *
   * @param field the field that it stands for, or null if it is left to the interpreter
   * @param plain what turns the member's value into that field's
   * @param interpreted what takes the member's value otherwise
   */
  public record Member<D>(
      Function<Object, @Nullable Object> getter,
      @Nullable Codec field,
      UnaryOperator<Object> plain,
      BiConsumer<Object, D> interpreted) {}

  /** Returns what reads each member and then makes their object, or null. */
  public static @Nullable Reader reader(
      List<Function<Row, @Nullable Object>> members, Maker maker) {
    return Generator.attempt(
        () -> {
          ClassBuilder builder = new ClassBuilder(Reader.class);
          List<Consumer<Code>> parts =
              Generator.runs(
                      IntStream.range(0, members.size()).boxed().toList(), 2 * MEMBERS_IN_A_METHOD)
                  .stream()
                  .map(
                      run ->
                          builder.helper(
                              READ,
                              code -> {
                                run.forEach(
                                    i ->
                                        code.load(1)
                                            .push(i)
                                            .constant(members.get(i), Function.class)
                                            .load(0)
                                            .call(Function.class, "apply")
                                            .op(AASTORE));
                                code.op(RETURN);
                              }))
                  .toList();
          builder.override(
              "read",
              code -> {
                code.push(members.size()).out.visitTypeInsn(ANEWARRAY, "java/lang/Object");
                int values = code.store(ASTORE);
                parts.forEach(part -> part.accept(code.load(1).load(values)));
                code.constant(maker, Maker.class)
                    .load(values)
                    .call(Maker.class, "make")
                    .op(ARETURN);
              });
          return (Reader) builder.build();
        });
  }

  /** Returns what writes the members in their order, or null. */
  @SuppressWarnings("unchecked") // The draft is only passed on to the members.
  public static <D> @Nullable Writer<D> writer(List<Member<D>> members) {
    return Generator.attempt(
        () -> {
          ClassBuilder builder = new ClassBuilder(Writer.class);
          List<Consumer<Code>> parts =
              Generator.runs(members, MEMBERS_IN_A_METHOD).stream()
                  .map(
                      run ->
                          builder.helper(
                              PUT,
                              code -> {
                                run.forEach(member -> put(builder, code, member));
                                code.op(RETURN);
                              }))
                  .toList();
          builder.override(
              "put",
              code -> {
                parts.forEach(part -> part.accept(code.load(1).load(2).load(3).load(4)));
                code.op(RETURN);
              });
          return (Writer<D>) builder.build();
        });
  }

  private static void put(ClassBuilder builder, Code code, Member<?> member) {
    Label next = new Label();
    int value =
        code.constant(member.getter, Function.class)
            .load(0)
            .call(Function.class, "apply")
            .store(ASTORE);
    code.load(value).jump(IFNULL, next);
    if (member.field != null) {
      code.constant(member.plain, Function.class)
          .load(value)
          .call(Function.class, "apply")
          .load(1)
          .load(2);
      PutWriter.field(builder, member.field).accept(code);
      code.jump(IFNE, next);
    }
    code.constant(member.interpreted, BiConsumer.class)
        .load(value)
        .load(3)
        .call(BiConsumer.class, "accept")
        .here(next);
  }
}
