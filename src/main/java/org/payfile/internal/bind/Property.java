package org.payfile.internal.bind;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.internal.text.Words;

/** A member of a user's class: a record component, or a field, getter and setter of one name. */
record Property(
    Class<?> owner,
    String name,
    Type generic,
    @Nullable Field field,
    @Nullable Method getter,
    @Nullable Method setter) {

  /** Returns the members of a class: first those with fields, in their order. */
  static List<Property> of(Class<?> owner) {
    if (owner.isRecord()) {
      return Arrays.stream(owner.getRecordComponents())
          .map(
              each ->
                  new Property(
                      owner,
                      each.getName(),
                      each.getGenericType(),
                      field(owner, each.getName()),
                      each.getAccessor(),
                      null))
          .toList();
    }
    if (isValue(owner)) {
      throw new BindingException(
          owner.getName() + " is not a Java record or a bean; use one of those or a GenericRecord");
    }
    List<Method> methods = methods(owner);
    List<Property> all = new ArrayList<>();
    for (Field field : fields(owner)) {
      all.add(of(owner, field.getName(), field, methods));
    }
    Map<String, Property> computed = new TreeMap<>();
    for (Method method : methods) {
      String name = propertyName(method);
      if (name != null && all.stream().noneMatch(each -> each.covers(name, method))) {
        computed.computeIfAbsent(name, key -> of(owner, key, null, methods));
      }
    }
    all.addAll(computed.values());
    return all;
  }

  private static Property of(
      Class<?> owner, String name, @Nullable Field field, List<Method> methods) {
    // The accessors of a boolean isPaid are isPaid and setPaid.
    String stem =
        field != null && field.getType() == boolean.class && name.matches("is[A-Z].*")
            ? name.substring(2)
            : name;
    Predicate<Method> named =
        method ->
            stem.equalsIgnoreCase(propertyName(method))
                || name.equalsIgnoreCase(propertyName(method))
                || (field != null && method.getName().equals(name));
    Method getter =
        methods.stream()
            .filter(named)
            .filter(
                method -> method.getParameterCount() == 0 && method.getReturnType() != void.class)
            .findFirst()
            .orElse(null);
    List<Method> setters =
        methods.stream().filter(named).filter(method -> method.getParameterCount() == 1).toList();
    Type type;
    if (getter != null) {
      type = getter.getGenericReturnType();
    } else {
      type = field != null ? field.getGenericType() : setters.get(0).getGenericParameterTypes()[0];
    }
    Class<?> held = Component.valueType(type, owner);
    Method setter =
        setters.stream()
            .filter(
                method -> Component.valueType(method.getGenericParameterTypes()[0], owner) == held)
            // A fluent method of an immutable class returns a copy, and so sets nothing.
            .filter(
                method ->
                    field == null
                        || !Modifier.isFinal(field.getModifiers())
                        || method.getName().startsWith("set"))
            .findFirst()
            .orElse(null);
    return new Property(owner, name, type, field, getter, setter);
  }

  private boolean covers(String property, Method method) {
    return name.equalsIgnoreCase(property)
        || Stream.of(getter, setter)
            .anyMatch(own -> own != null && own.getName().equals(method.getName()));
  }

  private static @Nullable Field field(Class<?> owner, String name) {
    return fields(owner).stream()
        .filter(each -> each.getName().equals(name))
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns the fields that hold state, those of superclasses first, without any that are hidden.
   */
  static List<Field> fields(Class<?> owner) {
    List<Field> fields = new ArrayList<>();
    for (Field field : FieldUtils.getAllFieldsList(owner)) {
      if (!Modifier.isStatic(field.getModifiers())
          && !field.isSynthetic()
          && !field.getName().contains("$")
          && !isValue(field.getDeclaringClass())
          && fields.stream().noneMatch(each -> each.getName().equals(field.getName()))) {
        fields.add(field);
      }
    }
    fields.sort(
        Comparator.comparingInt(
            each -> ClassUtils.getAllSuperclasses(each.getDeclaringClass()).size()));
    return fields;
  }

  private static List<Method> methods(Class<?> owner) {
    Stream<Method> declared =
        Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass)
            .flatMap(
                type ->
                    Arrays.stream(type.getDeclaredMethods())
                        .sorted(Comparator.comparing(Method::toString)));
    return Stream.concat(declared, Arrays.stream(owner.getMethods()))
        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isSynthetic())
        .filter(method -> !isValue(method.getDeclaringClass()))
        .toList();
  }

  /** Returns the name of the property that a method gets or sets, or null. */
  private static @Nullable String propertyName(Method method) {
    String name = method.getName();
    Class<?> result = method.getReturnType();
    int count = method.getParameterCount();
    boolean accessor =
        (name.matches("get\\p{Lu}.*") && count == 0 && result != void.class)
            || (name.matches("is\\p{Lu}.*")
                && count == 0
                && ClassUtils.primitiveToWrapper(result) == Boolean.class)
            || (name.matches("set\\p{Lu}.*") && count == 1);
    if (!accessor) {
      return null;
    }
    String rest = name.substring(name.startsWith("is") ? 2 : 3);
    return StringUtils.isAllUpperCase(rest)
        ? rest.toLowerCase(Locale.ROOT)
        : StringUtils.uncapitalize(rest);
  }

  /** Returns whether a class is one value, so that its members are of no concern. */
  static boolean isValue(Class<?> type) {
    return type.isPrimitive()
        || type.isArray()
        || type.isEnum()
        || type.getName().startsWith("java.");
  }

  Class<?> raw() {
    return raw(generic, owner);
  }

  /** Returns the class of a type, with any variable as an owner's declaration fills it in. */
  static Class<?> raw(Type type, Class<?> owner) {
    Class<?> raw = TypeUtils.getRawType(type, owner);
    return raw == null ? Object.class : raw;
  }

  Stream<Annotation> annotations() {
    return Stream.<@Nullable AnnotatedElement>of(field, getter, setter)
        .filter(Objects::nonNull)
        .flatMap(each -> Arrays.stream(each.getAnnotations()));
  }

  /** Returns what gets the value, from Object to Object; or null if there is only a setter. */
  @Nullable MethodHandle accessor() {
    if (getter != null) {
      return Handles.of(getter);
    }
    return field == null ? null : Handles.getter(field);
  }

  /** Returns whether the member can be given a value after its object has been made. */
  boolean settable() {
    return setter != null
        || (field != null
            && !Modifier.isFinal(field.getModifiers())
            && Component.valueType(field.getGenericType(), owner)
                == Component.valueType(generic, owner));
  }

  BindingException error(String message, Object... values) {
    return new BindingException(
        owner.getSimpleName() + "." + name + " " + Words.format(message, values));
  }
}
