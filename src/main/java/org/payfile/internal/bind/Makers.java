package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.internal.compile.ObjectCode.Maker;
import org.payfile.internal.text.Words;

/** Finds how to make an object of a user's class from the values of its bound members. */
final class Makers {
  private final Class<?> type;
  private final List<Property> bound;
  private final boolean keepInitial;

  private Makers(Class<?> type, List<Property> bound, boolean keepInitial) {
    this.type = type;
    this.bound = bound;
    this.keepInitial = keepInitial;
  }

  /**
   * Returns the way to make a class: through setters, a constructor or a builder.
   *
   * @param keepInitial whether no setter is called for an absent value
   * @throws BindingException if there is none
   */
  static Maker of(Class<?> type, List<Property> bound, boolean keepInitial) {
    Makers makers = new Makers(type, bound, keepInitial);
    if (type.isRecord()) {
      return makers.canonical();
    }
    List<Constructor<?>> constructors =
        Modifier.isAbstract(type.getModifiers())
            ? List.of()
            : Arrays.stream(type.getDeclaredConstructors())
                .filter(each -> !each.isSynthetic())
                .sorted(
                    Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .toList();
    return constructors.stream()
        .map(each -> makers.through(each, parameterNames(each)))
        .flatMap(Optional::stream)
        .findFirst()
        .or(makers::builder)
        .or(
            () ->
                constructors.stream()
                    .map(makers::inFieldOrder)
                    .flatMap(Optional::stream)
                    .findFirst())
        .orElseThrow(makers::impossible);
  }

  private BindingException impossible() {
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    return new BindingException(
        Words.format(
            "%s cannot be made, so it cannot be read; %s",
            type.getSimpleName(),
            inner
                ? "declare it as a static class"
                : "give it setters and a constructor without parameters, a constructor of all its"
                    + " fields, or a builder()"));
  }

  private Maker canonical() {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    Constructor<?> constructor =
        Arrays.stream(type.getDeclaredConstructors())
            .filter(each -> Arrays.equals(each.getParameterTypes(), types))
            .findFirst()
            .orElseThrow();
    if (bound.size() == components.length && !keepInitial) {
      MethodHandle handle = Handles.of(constructor);
      return values -> Handles.make(handle, values);
    }
    return through(constructor, Arrays.stream(components).map(RecordComponent::getName).toList())
        .orElseThrow();
  }

  /** Returns the names that the class file gives a constructor's parameters, or null. */
  private static @Nullable List<String> parameterNames(Constructor<?> constructor) {
    for (Annotation each : constructor.getAnnotations()) {
      // Its module, java.desktop, may be absent.
      if (each.annotationType().getName().equals("java.beans.ConstructorProperties")) {
        Method value = requireNonNull(method(each.annotationType(), "value", 0));
        return List.of((String[]) requireNonNull(Handles.get(Handles.of(value), each)));
      }
    }
    List<Parameter> parameters = List.of(constructor.getParameters());
    return parameters.stream().allMatch(Parameter::isNamePresent)
        ? parameters.stream().map(Parameter::getName).toList()
        : null;
  }

  /** Returns a maker that calls a constructor and then setters, if they cover the members. */
  private Optional<Maker> through(Constructor<?> constructor, @Nullable List<String> names) {
    Class<?>[] types = constructor.getParameterTypes();
    List<String> members = bound.stream().map(Property::name).toList();
    if (names == null
        || names.size() != types.length
        || !Property.of(type).stream().map(Property::name).toList().containsAll(names)) {
      return Optional.empty();
    }
    int[] from = names.stream().mapToInt(members::indexOf).toArray();
    List<BiConsumer<Object, @Nullable Object[]>> setters = new ArrayList<>();
    for (int i = 0; i < bound.size(); i++) {
      Property member = bound.get(i);
      int at = names.indexOf(member.name());
      if (at >= 0
          ? !takes(constructor.getParameters()[at], member)
          : !member.settable() && !fillable(member, types.length)) {
        return Optional.empty();
      }
      if (at < 0) {
        setters.add(setter(member, i));
      }
    }
    MethodHandle handle = Handles.of(constructor);
    return Optional.of(
        values -> {
          @Nullable Object[] arguments = new Object[from.length];
          for (int i = 0; i < from.length; i++) {
            arguments[i] = from[i] < 0 ? nothing(types[i]) : fit(values[from[i]], types[i]);
          }
          Object made = Handles.make(handle, arguments);
          setters.forEach(setter -> setter.accept(made, values));
          return made;
        });
  }

  private boolean takes(Parameter parameter, Property member) {
    Class<?> taken = Component.valueType(parameter.getParameterizedType(), type);
    Class<?> held = Component.valueType(member.generic(), type);
    return parameter.getType() == member.raw()
        || (taken != null && held != null && taken.isAssignableFrom(held));
  }

  /** Returns whether a member is a collection that its object makes for itself. */
  private boolean fillable(Property member, int parameters) {
    return Collection.class.isAssignableFrom(member.raw())
        && (parameters > 0 || bound.stream().anyMatch(Property::settable));
  }

  private BiConsumer<Object, @Nullable Object[]> setter(Property member, int index) {
    Method method = member.setter();
    if (!member.settable()) {
      Function<Object, @Nullable Object> getter = Component.of(member, null).getter();
      return (made, values) -> fill(member, getter.apply(made), values[index]);
    }
    MethodHandle handle =
        method != null ? Handles.of(method) : Handles.setter(requireNonNull(member.field()));
    Class<?> taken =
        method != null ? method.getParameterTypes()[0] : requireNonNull(member.field()).getType();
    return (made, values) -> {
      if (!keepInitial || fit(values[index], Object.class) != null) {
        Handles.set(handle, made, fit(values[index], taken));
      }
    };
  }

  @SuppressWarnings("unchecked") // The items are of the class that the member declares.
  private static void fill(Property member, @Nullable Object own, @Nullable Object items) {
    if (own == null) {
      throw member.error("is null and has no setter; add one");
    }
    ((Collection<Object>) own).clear();
    ((Collection<Object>) own).addAll((Collection<?>) requireNonNull(items));
  }

  /**
   * Returns a maker that uses a static {@code builder()}, as Lombok's, if it covers the members.
   */
  private Optional<Maker> builder() {
    Method start = method(type, "builder", 0);
    Method build = start == null ? null : method(start.getReturnType(), "build", 0);
    if (start == null || build == null || !Modifier.isStatic(start.getModifiers())) {
      return Optional.empty();
    }
    List<Method> steps = new ArrayList<>();
    for (Property member : bound) {
      String capital = StringUtils.capitalize(member.name());
      Arrays.stream(start.getReturnType().getMethods())
          .filter(
              each ->
                  List.of(member.name(), "set" + capital, "with" + capital)
                      .contains(each.getName()))
          .filter(each -> each.getParameterCount() == 1 && takes(each.getParameters()[0], member))
          .findFirst()
          .ifPresent(steps::add);
    }
    if (steps.size() < bound.size()) {
      return Optional.empty();
    }
    MethodHandle first = Handles.of(start).asSpreader(Object[].class, 0);
    MethodHandle last = Handles.of(build);
    List<MethodHandle> handles = steps.stream().map(Handles::of).toList();
    List<Class<?>> types =
        steps.stream().<Class<?>>map(each -> each.getParameterTypes()[0]).toList();
    return Optional.of(
        values -> {
          Object builder = Handles.make(first, ArrayUtils.EMPTY_OBJECT_ARRAY);
          for (int i = 0; i < values.length; i++) {
            if (!keepInitial || fit(values[i], Object.class) != null) {
              Object next = Handles.set(handles.get(i), builder, fit(values[i], types.get(i)));
              builder = start.getReturnType().isInstance(next) ? requireNonNull(next) : builder;
            }
          }
          return requireNonNull(Handles.get(last, builder));
        });
  }

  /**
   * Returns a maker for a constructor that has the types of the fields in their order, as Lombok's
   * has. Its names are unknown, so each object is checked: two amounts must never change places.
   */
  private Optional<Maker> inFieldOrder(Constructor<?> constructor) {
    List<Field> all = Property.fields(type);
    List<Field> finals =
        all.stream().filter(each -> Modifier.isFinal(each.getModifiers())).toList();
    List<Field> fields = all.size() == constructor.getParameterCount() ? all : finals;
    List<Class<?>> types = fields.stream().<Class<?>>map(Field::getType).toList();
    if (!types.equals(List.of(constructor.getParameterTypes()))) {
      return Optional.empty();
    }
    List<BiConsumer<Object, @Nullable Object[]>> checks = new ArrayList<>();
    for (Property member : bound) {
      Field field = member.field();
      if (field != null
          && fields.contains(field)
          && types.indexOf(field.getType()) != types.lastIndexOf(field.getType())) {
        MethodHandle getter = Handles.getter(field);
        int index = bound.indexOf(member);
        checks.add(
            (made, values) -> {
              if (!Objects.deepEquals(
                  Handles.get(getter, made), fit(values[index], Object.class))) {
                throw member.error(
                    "did not keep its value, so the constructor may take the fields in another"
                        + " order; compile the class with -parameters");
              }
            });
      }
    }
    return through(constructor, fields.stream().map(Field::getName).toList())
        .map(
            maker ->
                values -> {
                  Object made = maker.make(values);
                  checks.forEach(check -> check.accept(made, values));
                  return made;
                });
  }

  private static @Nullable Method method(Class<?> owner, String name, int parameters) {
    return Arrays.stream(owner.getMethods())
        .filter(each -> each.getName().equals(name) && each.getParameterCount() == parameters)
        .findFirst()
        .orElse(null);
  }

  /** Puts a value into an {@code Optional}, or takes it out, as a parameter needs. */
  private static @Nullable Object fit(@Nullable Object value, Class<?> parameter) {
    Object bare = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (bare == null) {
      return parameter == Optional.class || parameter.isPrimitive() ? nothing(parameter) : null;
    }
    return parameter == Optional.class ? Optional.of(bare) : bare;
  }

  /** Returns the argument for a member that is not bound. */
  private static @Nullable Object nothing(Class<?> parameter) {
    if (parameter.isPrimitive()) {
      return Array.get(Array.newInstance(parameter, 1), 0);
    }
    if (parameter == List.class) {
      return List.of();
    }
    return parameter == Optional.class ? Optional.empty() : null;
  }
}
