package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.bind.Binding;
import org.payfile.bind.Coded;
import org.payfile.internal.compile.ObjectCode;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.Draft;

/** One member of a class, matched with a field. Immutable. */
final class FieldBinding implements MemberBinding {
  final Codec codec;
  private final Component component;
  private final Class<?> boxed;
  private final int index;
  private final boolean adapted;
  private final boolean optional;
  private final boolean keepInitial;
  private final Binding.@Nullable Converter<?, ?> converter;

  /** What stands for an absent value. */
  private final @Nullable Object none;

  private final Map<String, Object> constants = new HashMap<>();
  private final Map<Object, String> codes = new HashMap<>();

  FieldBinding(Component component, Codec codec, Scope scope) {
    this.component = component;
    this.codec = codec;
    FieldDef field = codec.def;
    index = field.index();
    converter = ConvertedValues.of(component, field.javaType(), scope);
    keepInitial = scope.has(Binding.Option.KEEP_INITIAL_VALUES);
    Class<?> own = component.list() ? component.source().raw() : component.type();
    boxed = ClassUtils.primitiveToWrapper(converter == null ? own : converter.fieldType());
    adapted = !boxed.isAssignableFrom(field.javaType());
    optional = component.optional();
    Object nothing = component.type() == boolean.class && !keepInitial ? (Object) false : null;
    none = optional ? Optional.empty() : nothing;
    boolean whole =
        field.type() == FieldType.INTEGER
            && List.of(Short.class, Integer.class, BigInteger.class, BigDecimal.class)
                .contains(boxed);
    boolean moment =
        field.spec() instanceof ValueSpec.Moment spec
            && spec.formatter() == null
            && (boxed == LocalDateTime.class || boxed == OffsetDateTime.class);
    if (boxed.isEnum() && field.type() == FieldType.CODE) {
      field.codes().forEach(this::matchConstant);
    } else if (!(whole || moment || boxed.isAssignableFrom(field.javaType()))) {
      throw component.error(
          "is a %s, but the field holds %s values; declare it as %s%s",
          (converter == null ? component.source().raw() : boxed).getSimpleName(),
          field.type().name().toLowerCase(Locale.ROOT),
          field.javaType().getSimpleName(),
          (field.type() == FieldType.CODE ? " or an enum" : "")
              + (component.source().owner().isRecord()
                  ? ""
                  : ", or use convert or ignore on a Binding"));
    }
  }

  /** Finds the constant that is named after a code, or after its meaning up to any colon. */
  private void matchConstant(String code, String meaning) {
    List<Object> all = List.of(boxed.getEnumConstants());
    if (Coded.class.isAssignableFrom(boxed)) {
      all.stream()
          .filter(each -> ((Coded) each).code().equals(code))
          .findFirst()
          .ifPresent(each -> constants.put(code, each));
      if (constants.containsKey(code)) {
        codes.put(constants.get(code), code);
        return;
      }
    }
    for (String name : List.of(code, meaning.split(":", 2)[0])) {
      for (Object constant : all) {
        if (!constants.containsKey(code)
            && Words.key(((Enum<?>) constant).name()).equals(Words.key(name))) {
          constants.put(code, constant);
          codes.putIfAbsent(constant, code);
        }
      }
    }
  }

  @Override
  public Stream<FieldBinding> fields() {
    return Stream.of(this);
  }

  @Override
  public Function<Row, @Nullable Object> reader() {
    FieldDef field = codec.def;
    boolean flag = field.type() == FieldType.BOOLEAN && field.codes().size() == 1;
    if (component.type().isPrimitive() && !field.required() && !flag && !keepInitial) {
      throw component.error(
          "is a %s, but the field may be absent; declare it as %s or an Optional",
          component.type(), ClassUtils.primitiveToWrapper(component.type()).getSimpleName());
    }
    for (String code :
        boxed.isEnum() && field.type() == FieldType.CODE
            ? field.codes().keySet()
            : Set.<String>of()) {
      if (!constants.containsKey(code)) {
        String meaning = requireNonNull(field.codes().get(code)).split(":", 2)[0];
        String name =
            (Character.isLetter(code.charAt(0)) || meaning.isEmpty() ? code : meaning)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]+", "_");
        throw component.error(
            "is a %s, which has no constant for the code %s; add %s, or use String",
            boxed.getSimpleName(), code, name);
      }
    }
    return converter != null || optional ? this::read : bare();
  }

  /**
   * Returns a reader that has all that it needs in itself, where the JIT compiler takes it for
   * constant.
   */
  private Function<Row, @Nullable Object> bare() {
    int at = index;
    Object absent = none;
    Codec own = codec;
    if (boxed.isEnum()
        && codec.def.spec() instanceof ValueSpec.Coded coded
        && codec.def.type() == FieldType.CODE) {
      Object[] byPosition =
          IntStream.range(0, coded.list().lookup().size())
              .mapToObj(i -> constants.get(coded.list().lookup().word(i).toString()))
              .toArray();
      return row -> row.state[at] == Row.PRESENT ? byPosition[(int) row.number[at]] : absent;
    }
    if (adapted) {
      return row -> row.state[at] == Row.PRESENT ? adapt(own.value(row)) : absent;
    }
    if (codec.def.spec() instanceof ValueSpec.Text text && text.custom() == null) {
      int line = codec.def.slot().line();
      return row -> row.state[at] == Row.PRESENT ? row.string(at, line) : absent;
    }
    return row -> row.state[at] == Row.PRESENT ? own.value(row) : absent;
  }

  private @Nullable Object read(Row row) {
    if (row.state[index] != Row.PRESENT) {
      return none;
    }
    Object value = codec.value(row);
    value = adapted ? adapt(value) : value;
    Object own = converter == null ? value : ConvertedValues.toMember(converter, value);
    return optional ? Optional.ofNullable(own) : own;
  }

  boolean present(Row row) {
    return row.state[index] == Row.PRESENT;
  }

  private Object adapt(Object value) {
    if (codec.def.spec() instanceof ValueSpec.Moment) {
      if (!boxed.isInstance(value)) {
        String has = value instanceof LocalDateTime ? " has no offset" : " has an offset";
        throw new IllegalArgumentException(
            component.name() + has + "; declare it as Temporal, which takes both");
      }
      return value;
    }
    if (!(value instanceof Long number)) {
      return requireNonNull(constants.get((String) value));
    }
    if (boxed == Short.class) {
      if (number != number.shortValue()) {
        throw new IllegalArgumentException(
            component.name() + " is too large for a short; declare it as long");
      }
      return number.shortValue();
    }
    if (boxed != Integer.class) {
      return boxed == BigInteger.class ? BigInteger.valueOf(number) : BigDecimal.valueOf(number);
    }
    if (number != number.intValue()) {
      throw new IllegalArgumentException(
          component.name() + " is too large for an int; declare it as long");
    }
    return number.intValue();
  }

  @Override
  public @Nullable String pathTo(String field) {
    return field.equals(codec.def.name()) ? "" : null;
  }

  /** Returns the member as generated code writes it. */
  ObjectCode.Member<Draft> written(Function<Object, @Nullable Object> getter) {
    UnaryOperator<Object> plain = UnaryOperator.identity();
    if (boxed.isEnum() && codec.def.type() == FieldType.CODE) {
      Object[] byOrdinal =
          Arrays.stream(boxed.getEnumConstants())
              .map(each -> codes.containsKey(each) ? codes.get(each) : each)
              .toArray();
      plain = byOrdinal(byOrdinal);
    }
    return new ObjectCode.Member<>(getter, converter == null ? codec : null, plain, this::put);
  }

  @SuppressWarnings("EnumOrdinal")
  private static UnaryOperator<Object> byOrdinal(Object[] values) {
    return value -> values[((Enum<?>) value).ordinal()];
  }

  @Override
  public void put(Object given, Draft draft) {
    Object value = converter == null ? given : ConvertedValues.toField(converter, given);
    value = value instanceof Short number ? (Object) number.longValue() : value;
    // A constant with no code fails in the codec.
    if (value instanceof Enum<?> constant && codec.def.type() == FieldType.CODE) {
      value =
          codes.getOrDefault(
              constant, constant instanceof Coded coded ? coded.code() : constant.name());
    }
    draft.put(codec, value);
  }
}
