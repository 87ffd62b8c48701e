package org.payfile.internal.bind;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;

/**
 * A member that is bound, with the shape of its value.
 *
 * @param type its type, or the type inside its {@code Optional}, collection or array
 */
record Component(Property source, Class<?> type, boolean optional, boolean list) {
  /** Describes a member; the class of its value or items is as declared unless one is given. */
  static Component of(Property source, @Nullable Class<?> given) {
    Class<?> raw = source.raw();
    boolean list = Collection.class.isAssignableFrom(raw) || raw.isArray();
    boolean optional = raw == Optional.class;
    Class<?> declared = list || optional ? inside(source.generic(), source.owner()) : raw;
    if (given != null && declared != null && !declared.isAssignableFrom(given)) {
      throw source.error(
          "holds %s, so it cannot take %s", declared.getSimpleName(), given.getSimpleName());
    }
    Class<?> type = given != null ? given : declared;
    if (type == null) {
      throw source.error(
          "needs a plain class between its angle brackets, as in %s<String>", raw.getSimpleName());
    }
    return new Component(source, type, optional, list);
  }

  /** Returns the class of the items or content of a type, or null if it names no plain class. */
  static @Nullable Class<?> inside(Type type, Class<?> owner) {
    if (type instanceof ParameterizedType generic) {
      Type inner = generic.getActualTypeArguments()[0];
      Type bound = inner instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : inner;
      Class<?> raw = Property.raw(bound, owner);
      return bound instanceof ParameterizedType || (raw == Object.class && inner != raw)
          ? null
          : raw;
    }
    return Property.raw(type, owner).getComponentType();
  }

  /** Returns the class of a type, or of what it holds if it is an {@code Optional}. */
  static @Nullable Class<?> valueType(Type type, Class<?> owner) {
    Class<?> raw = Property.raw(type, owner);
    return raw == Optional.class ? inside(type, owner) : raw;
  }

  String name() {
    return source.name();
  }

  /** Returns this member as one of its items. */
  Component item() {
    return new Component(source, type, false, false);
  }

  /** Returns whether its value, or each item, has members of its own. */
  boolean hasMembers() {
    return !Property.isValue(type);
  }

  BindingException error(String message, Object... values) {
    return source.error(message, values);
  }

  /** Returns what gets the member's value from its object, out of any {@code Optional}. */
  Function<Object, @Nullable Object> getter() {
    MethodHandle accessor = source.accessor();
    if (accessor == null) {
      return owner -> {
        throw error("has no getter, so it cannot be written; add one, or ignore the member");
      };
    }
    if (source.getter() != null) {
      return owner -> Handles.get(accessor, owner);
    }
    return owner -> {
      if (owner.getClass() != source.owner() && Handles.isProxy(owner.getClass())) {
        throw error("has no getter, and the fields of a proxy are empty; add one");
      }
      return Handles.get(accessor, owner);
    };
  }

  /** Returns the items of a collection or array. */
  static List<?> items(Object value) {
    if (value instanceof Collection<?> items) {
      return items instanceof List<?> list ? list : new ArrayList<>(items);
    }
    return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  /** Returns what puts items into the kind of collection that the member is. */
  @SuppressWarnings("JdkObsolete") // The member may be declared as a LinkedList.
  Function<List<@Nullable Object>, Object> collector() {
    Class<?> raw = source.raw();
    if (raw.isArray()) {
      return items -> {
        Object array = Array.newInstance(raw.getComponentType(), items.size());
        IntStream.range(0, items.size()).forEach(i -> Array.set(array, i, items.get(i)));
        return array;
      };
    }
    if (source.owner().isRecord() && raw.isAssignableFrom(List.class)) {
      return Collections::unmodifiableList;
    }
    Supplier<Collection<@Nullable Object>> empty =
        Stream.<Supplier<Collection<@Nullable Object>>>of(
                ArrayList::new, LinkedHashSet::new, LinkedList::new)
            .filter(each -> raw.isInstance(each.get()))
            .findFirst()
            .orElseThrow(
                () ->
                    error("is a %s; declare it as a List, a Set or an array", raw.getSimpleName()));
    return items -> {
      Collection<@Nullable Object> all = empty.get();
      all.addAll(items);
      if (all.size() < items.size()) {
        throw new IllegalArgumentException(
            name() + " has equal items, which a Set would lose; declare it as a List");
      }
      return all;
    };
  }
}
