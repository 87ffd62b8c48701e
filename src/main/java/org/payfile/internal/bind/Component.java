package org.payfile.internal.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.internal.text.Words;

/**
 * A component of a Java record.
 *
 * @param type its type, or the type inside its {@code Optional} or {@code List}
 */
record Component(RecordComponent source, Class<?> type, boolean optional, boolean list) {
  static List<Component> of(Class<?> owner) {
    if (!owner.isRecord()) {
      throw new BindingException(
          owner.getName() + " is not a Java record; use a record class or a GenericRecord");
    }
    return Arrays.stream(owner.getRecordComponents()).map(Component::of).toList();
  }

  private static Component of(RecordComponent source) {
    Class<?> raw = source.getType();
    Component plain = new Component(source, raw, false, false);
    if (raw != Optional.class && raw != List.class) {
      return plain;
    }
    if (source.getGenericType() instanceof ParameterizedType generic
        && generic.getActualTypeArguments()[0] instanceof Class<?> inner) {
      return new Component(source, inner, raw == Optional.class, raw == List.class);
    }
    throw plain.error(
        "needs a plain class between its angle brackets, as in "
            + raw.getSimpleName()
            + "<String>");
  }

  String name() {
    return source.getName();
  }

  BindingException error(String message, Object... values) {
    String owner = source.getDeclaringRecord().getSimpleName();
    return new BindingException(owner + "." + name() + " " + Words.format(message, values));
  }

  /** Returns the accessor, as a handle from Object to Object. */
  MethodHandle accessor() {
    try {
      read(source.getDeclaringRecord());
      Method method = source.getAccessor();
      method.trySetAccessible();
      return MethodHandles.lookup().unreflect(method).asType(MethodType.genericMethodType(1));
    } catch (IllegalAccessException e) {
      throw closed(source.getDeclaringRecord());
    }
  }

  /** Calls an {@link #accessor}, taking the value out of any {@code Optional}. */
  static @Nullable Object get(MethodHandle accessor, Object owner) {
    try {
      Object value = (Object) accessor.invokeExact(owner);
      return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Calls a {@link #constructor}. */
  static Object make(MethodHandle constructor, @Nullable Object[] values) {
    try {
      return (Object) constructor.invokeExact(values);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Returns the canonical constructor of a Java record, as a handle from an array to Object. */
  static MethodHandle constructor(Class<?> owner) {
    try {
      read(owner);
      Constructor<?> constructor =
          owner.getDeclaredConstructor(
              Arrays.stream(owner.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.trySetAccessible();
      return MethodHandles.lookup()
          .unreflectConstructor(constructor)
          .asFixedArity()
          .asSpreader(Object[].class, constructor.getParameterCount())
          .asType(MethodType.methodType(Object.class, Object[].class));
    } catch (ReflectiveOperationException e) {
      throw closed(owner);
    }
  }

  /** Lets this module use a class of the caller's, which it cannot name in advance. */
  private static void read(Class<?> owner) {
    Component.class.getModule().addReads(owner.getModule());
  }

  private static BindingException closed(Class<?> owner) {
    return new BindingException(
        owner.getName() + " cannot be reached; open its package to the module org.payfile");
  }

  /** Passes on what a constructor or accessor threw. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
  }
}
