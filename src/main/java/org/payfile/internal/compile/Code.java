package org.payfile.internal.compile;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The instructions of one generated method. Each step returns this object, for the next. */
final class Code {
  final MethodVisitor out;
  private final ClassBuilder owner;
  private int variables;

  Code(ClassBuilder owner, MethodVisitor out, int variables) {
    this.owner = owner;
    this.out = out;
    this.variables = variables;
  }

  /** Returns the only method of a name that a class declares. */
  static Method method(Class<?> type, String name) {
    List<Method> found =
        Arrays.stream(type.getDeclaredMethods())
            .filter(
                each ->
                    each.getName().equals(name)
                        && !each.isSynthetic()
                        && !Modifier.isPrivate(each.getModifiers())
                        && (type != MethodHandles.class || Modifier.isPublic(each.getModifiers())))
            .toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          type.getName() + " has " + found.size() + " methods " + name);
    }
    return found.get(0);
  }

  /** Returns a new variable, with room for a long. */
  int variable() {
    variables += 2;
    return variables - 2;
  }

  Code op(int opcode) {
    out.visitInsn(opcode);
    return this;
  }

  /** Pushes the object in a variable. */
  Code load(int variable) {
    return variable(Opcodes.ALOAD, variable);
  }

  Code variable(int opcode, int variable) {
    out.visitVarInsn(opcode, variable);
    return this;
  }

  /** Moves the value on the stack to a new variable, and returns that. */
  int store(int opcode) {
    int variable = variable();
    variable(opcode, variable);
    return variable;
  }

  Code loadInt(int variable) {
    return variable(Opcodes.ILOAD, variable);
  }

  Code push(int value) {
    if (value >= -1 && value <= 5) {
      return op(Opcodes.ICONST_0 + value);
    }
    out.visitLdcInsn(value);
    return this;
  }

  Code pushLong(long value) {
    out.visitLdcInsn(value);
    return this;
  }

  Code text(String value) {
    out.visitLdcInsn(value);
    return this;
  }

  /** Pushes an object, as one of a class that the generated code can see. */
  <T> Code constant(T value, Class<? extends T> type) {
    owner.constant(out, value, type);
    return this;
  }

  Code cast(Class<?> type) {
    out.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
    return this;
  }

  Code call(Class<?> type, String name) {
    Method method = method(type, name);
    int opcode = type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    out.visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : opcode,
        Type.getInternalName(type),
        name,
        Type.getMethodDescriptor(method),
        type.isInterface());
    return this;
  }

  /** Replaces the object on the stack by one of its fields. */
  Code get(Class<?> type, String name) {
    return field(Opcodes.GETFIELD, type, name);
  }

  Code set(Class<?> type, String name) {
    return field(Opcodes.PUTFIELD, type, name);
  }

  private Code field(int opcode, Class<?> type, String name) {
    try {
      out.visitFieldInsn(
          opcode,
          Type.getInternalName(type),
          name,
          Type.getDescriptor(type.getField(name).getType()));
      return this;
    } catch (NoSuchFieldException e) {
      throw new IllegalArgumentException(e);
    }
  }

  Code jump(int opcode, Label label) {
    out.visitJumpInsn(opcode, label);
    return this;
  }

  Code go(Label label) {
    return jump(Opcodes.GOTO, label);
  }

  Code here(Label label) {
    out.visitLabel(label);
    return this;
  }

  /** Goes to the label for the number on the stack, which counts from 0. */
  Code choose(Label otherwise, Label[] labels) {
    out.visitTableSwitchInsn(0, labels.length - 1, otherwise, labels);
    return this;
  }

  static Label[] labels(int count) {
    return Stream.generate(Label::new).limit(count).toArray(Label[]::new);
  }
}
