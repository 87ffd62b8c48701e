package org.payfile.internal.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;

/** Calls into users' classes, through method handles that take and give Objects. */
final class Handles {
  private Handles() {}

  private interface Unreflect {
    MethodHandle with(MethodHandles.Lookup lookup) throws IllegalAccessException;
  }

  static MethodHandle of(Method method) {
    MethodHandle handle = reach(method, lookup -> lookup.unreflect(method));
    return handle.asType(handle.type().generic());
  }

  /** Returns a constructor, as a handle from an array to Object. */
  static MethodHandle of(Constructor<?> constructor) {
    return reach(constructor, lookup -> lookup.unreflectConstructor(constructor))
        .asSpreader(Object[].class, constructor.getParameterCount())
        .asType(MethodType.methodType(Object.class, Object[].class));
  }

  static MethodHandle getter(Field field) {
    return reach(field, lookup -> lookup.unreflectGetter(field))
        .asType(MethodType.genericMethodType(1));
  }

  static MethodHandle setter(Field field) {
    return reach(field, lookup -> lookup.unreflectSetter(field))
        .asType(MethodType.genericMethodType(2));
  }

  private static <M extends AccessibleObject & Member> MethodHandle reach(
      M member, Unreflect unreflect) {
    Class<?> owner = member.getDeclaringClass();
    // This module cannot name the caller's in advance.
    Handles.class.getModule().addReads(owner.getModule());
    member.trySetAccessible();
    try {
      return unreflect.with(MethodHandles.lookup()).asFixedArity();
    } catch (IllegalAccessException e) {
      throw new BindingException(
          owner.getName() + " cannot be reached; open its package to the module org.payfile");
    }
  }

  /** Calls a getter, taking the value out of any {@code Optional}. */
  static @Nullable Object get(MethodHandle accessor, Object owner) {
    try {
      Object value = (Object) accessor.invokeExact(owner);
      return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Calls a setter, and returns its result if it has one. */
  static @Nullable Object set(MethodHandle setter, Object owner, @Nullable Object value) {
    try {
      return (Object) setter.invokeExact(owner, value);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Calls a constructor. */
  static Object make(MethodHandle constructor, @Nullable Object[] values) {
    try {
      return (Object) constructor.invokeExact(values);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Returns whether a class is a subclass that a framework has generated, as for a lazy entity. */
  static boolean isProxy(Class<?> type) {
    return type.getName().contains("$HibernateProxy") || type.getName().contains("$$");
  }

  /** Passes on what a user's code threw. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException runtime ? runtime : new IllegalStateException(thrown);
  }
}
