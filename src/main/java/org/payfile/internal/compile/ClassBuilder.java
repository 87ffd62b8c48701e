package org.payfile.internal.compile;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Builds one hidden class, whose constants are objects of the plan. */
final class ClassBuilder {
  private static final String NAME =
      Type.getInternalName(ClassBuilder.class).replace("ClassBuilder", "Generated");

  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Class<?> parent;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private int helpers;

  /** Starts a subclass of a public class. */
  ClassBuilder(Class<?> parent) {
    this.parent = parent;
    out.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        NAME,
        null,
        Type.getInternalName(parent),
        null);
  }

  /** Implements a method of the parent. The object itself is variable 0. */
  void override(String name, Consumer<Code> body) {
    method(Opcodes.ACC_PUBLIC, name, Type.getMethodDescriptor(Code.method(parent, name)), body);
  }

  /**
   * Adds a static method, and returns what calls it. The JIT compiler inlines only so much into one
   * method, so a long run of steps is divided among several.
   */
  Consumer<Code> helper(MethodType type, Consumer<Code> body) {
    String name = "part" + helpers++;
    String descriptor = type.toMethodDescriptorString();
    method(Opcodes.ACC_STATIC, name, descriptor, body);
    return code -> code.out.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, descriptor, false);
  }

  private void method(int access, String name, String descriptor, Consumer<Code> body) {
    MethodVisitor method = out.visitMethod(access, name, descriptor, null, null);
    method.visitCode();
    body.accept(new Code(this, method, Type.getArgumentsAndReturnSizes(descriptor) >> 2));
    method.visitMaxs(0, 0);
    method.visitEnd();
  }

  /** Pushes an object from a static final field, which the JIT compiler takes for a constant. */
  void constant(MethodVisitor code, Object value, Class<?> type) {
    int number = numbers.computeIfAbsent(value, any -> constants.size());
    if (number == constants.size() || types.get(number) != type) {
      number = constants.size();
      constants.add(value);
      types.add(type);
    }
    code.visitFieldInsn(Opcodes.GETSTATIC, NAME, "constant" + number, Type.getDescriptor(type));
  }

  /** Defines the class, and returns an instance. It can be unloaded once that is unreachable. */
  Object build() throws ReflectiveOperationException {
    method(
        Opcodes.ACC_PUBLIC,
        "<init>",
        "()V",
        code -> {
          code.load(0);
          code.out.visitMethodInsn(
              Opcodes.INVOKESPECIAL, Type.getInternalName(parent), "<init>", "()V", false);
          code.op(Opcodes.RETURN);
        });
    method(Opcodes.ACC_STATIC, "<clinit>", "()V", this::setConstants);
    out.visitEnd();
    return MethodHandles.lookup()
        .defineHiddenClassWithClassData(out.toByteArray(), constants.toArray(), true)
        .lookupClass()
        .getDeclaredConstructor()
        .newInstance();
  }

  private void setConstants(Code code) {
    code.call(MethodHandles.class, "lookup")
        .text(ConstantDescs.DEFAULT_NAME)
        .out
        .visitLdcInsn(Type.getType(Object[].class));
    code.call(MethodHandles.class, "classData").cast(Object[].class);
    for (int i = 0; i < constants.size(); i++) {
      String descriptor = Type.getDescriptor(types.get(i));
      out.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "constant" + i, descriptor, null, null)
          .visitEnd();
      code.op(Opcodes.DUP)
          .push(i)
          .op(Opcodes.AALOAD)
          .cast(types.get(i))
          .out
          .visitFieldInsn(Opcodes.PUTSTATIC, NAME, "constant" + i, descriptor);
    }
    code.op(Opcodes.POP).op(Opcodes.RETURN);
  }
}
