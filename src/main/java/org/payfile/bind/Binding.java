package org.payfile.bind;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Says how a class stands for a kind of record, where their names or types differ. Immutable, and
 * thread-safe if its functions are. It is checked when it is given to a reader or writer.
 *
 * <p>A member is a record component, a property or a field. One in a nested object, or in the items
 * of a list, has a path such as {@code address.postcode}.
 *
 * <pre>{@code
 * Binding<Employee> members = Binding.of("detail", Employee.class)
 *     .map("niNumber", "nino")
 *     .include("pension");
 * Report report = layout.writer().bind(members).validate(List.of(header, employees));
 * }</pre>
 *
 * @param <T> the class
 */
public final class Binding<T> {
  private final String record;
  private final Class<T> type;
  private final Map<String, Member> members;
  private final Map<String, Function<? super T, ? extends @Nullable Object>> derived;
  private final Set<Option> options;

  /** A choice that holds for all the members. */
  public enum Option {
    /** Lets a Java record have components that are no fields, as any other class may. */
    IGNORE_OTHERS,
    /** Binds only the members that the binding names, and matches none by its own name. */
    ONLY_NAMED,
    /**
     * Leaves a member at its initial value when its field is absent. A primitive may then take an
     * optional field.
     */
    KEEP_INITIAL_VALUES
  }

  private Binding(
      String record,
      Class<T> type,
      Map<String, Member> members,
      Map<String, Function<? super T, ? extends @Nullable Object>> derived,
      Set<Option> options) {
    this.record = requireNonNull(record, "record");
    this.type = requireNonNull(type, "type");
    this.members = Collections.unmodifiableMap(members);
    this.derived = Collections.unmodifiableMap(derived);
    this.options = Collections.unmodifiableSet(options);
  }

  /** Starts a binding in which members are matched to fields by name. */
  public static <T> Binding<T> of(String record, Class<T> type) {
    return new Binding<>(record, type, Map.of(), Map.of(), Set.of());
  }

  /** Binds a member to a field or list of another name. */
  public Binding<T> map(String member, String field) {
    requireNonNull(field, "field");
    return with(member, old -> new Member(field, false, old.type, old.converter));
  }

  /** Has the members of a nested object matched to further fields of the same record. */
  public Binding<T> include(String member) {
    return with(member, old -> new Member(old.field, false, old.type, old.converter));
  }

  /**
   * Names the class to make for a nested object, or for the items of a list, where the declaration
   * gives only an interface, a superclass or no class.
   */
  public Binding<T> include(String member, Class<?> concrete) {
    requireNonNull(concrete, "concrete");
    return with(member, old -> new Member(old.field, false, concrete, old.converter));
  }

  /** Leaves members out of reading and writing. */
  public Binding<T> ignore(String... names) {
    Binding<T> result = this;
    for (String member : names) {
      result = result.with(member, old -> new Member(null, true, null, null));
    }
    return result;
  }

  /**
   * Converts between a member, or each item of a list, and a class that its field takes. Neither
   * function is given null.
   */
  public <M, F> Binding<T> convert(
      String member,
      Class<M> memberType,
      Class<F> fieldType,
      Function<? super M, ? extends @Nullable F> toField,
      Function<? super F, ? extends @Nullable M> toMember) {
    Converter<M, F> converter = new Converter<>(memberType, fieldType, toField, toMember);
    return with(member, old -> new Member(old.field, false, old.type, converter));
  }

  /**
   * Works out a field or list when writing. The value is as in a {@link org.payfile.GenericRecord},
   * or null for none. Reading does not use it.
   */
  public Binding<T> derive(String field, Function<? super T, ? extends @Nullable Object> value) {
    Map<String, Function<? super T, ? extends @Nullable Object>> more =
        new LinkedHashMap<>(derived);
    more.put(requireNonNull(field, "field"), requireNonNull(value, "value"));
    return new Binding<>(record, type, members, more, options);
  }

  /** Turns an option on. */
  public Binding<T> with(Option option) {
    Set<Option> more = EnumSet.of(option);
    more.addAll(options);
    return new Binding<>(record, type, members, derived, more);
  }

  private Binding<T> with(String member, UnaryOperator<Member> change) {
    Map<String, Member> more = new LinkedHashMap<>(members);
    Member old = more.getOrDefault(member, new Member(null, false, null, null));
    more.put(requireNonNull(member, "member"), change.apply(old));
    return new Binding<>(record, type, more, derived, options);
  }

  /** Returns the name of the kind of record. */
  public String record() {
    return record;
  }

  /** Returns the class. */
  public Class<T> type() {
    return type;
  }

  /** Returns what has been said of members, by their paths. */
  public Map<String, Member> members() {
    return members;
  }

  /** Returns the functions of the derived fields, by field name. */
  public Map<String, Function<? super T, ? extends @Nullable Object>> derived() {
    return derived;
  }

  /** Returns the options that are on. */
  public Set<Option> options() {
    return options;
  }

  /** What a binding says of one member. */
  public static final class Member {
    private final @Nullable String field;
    private final boolean ignored;
    private final @Nullable Class<?> type;
    private final @Nullable Converter<?, ?> converter;

    private Member(
        @Nullable String field,
        boolean ignored,
        @Nullable Class<?> type,
        @Nullable Converter<?, ?> converter) {
      this.field = field;
      this.ignored = ignored;
      this.type = type;
      this.converter = converter;
    }

    /** Returns the name of its field, if one was given. */
    public Optional<String> field() {
      return Optional.ofNullable(field);
    }

    /** Returns whether it is left out. */
    public boolean ignored() {
      return ignored;
    }

    /** Returns the class to make for it or its items, if one was given. */
    public Optional<Class<?>> type() {
      return Optional.ofNullable(type);
    }

    /** Returns its converter, if it has one. */
    public Optional<Converter<?, ?>> converter() {
      return Optional.ofNullable(converter);
    }
  }

  /**
   * The arguments of {@link #convert}.
   *
   * @param <M> the class of the member
   * @param <F> a class that the field takes
   */
  public record Converter<M, F>(
      Class<M> memberType,
      Class<F> fieldType,
      Function<? super M, ? extends @Nullable F> toField,
      Function<? super F, ? extends @Nullable M> toMember) {}
}
