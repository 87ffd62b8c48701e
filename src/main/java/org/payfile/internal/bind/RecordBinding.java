package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.FieldType;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.Repeat;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.RecordOutput;

/**
 * A Java record class matched with a kind of record. A component that is itself a Java record takes
 * further fields of the same record. An underscore may end a name that Java would forbid. Immutable
 * and thread-safe.
 */
public final class RecordBinding {
  private static final int MAX_DEPTH = 10;

  public final RecordPlan record;
  public final Class<?> type;

  private final List<Part> parts = new ArrayList<>();

  private record Part(
      Component component,
      MethodHandle accessor,
      @Nullable FieldBinding field,
      @Nullable RecordBinding nested,
      @Nullable RepeatBinding list) {}

  /** Makes Java records from rows. */
  public interface Maker {
    /** Makes one; whatever the class's constructor throws is passed on. */
    Object make(Row row);
  }

  /**
   * Matches a class with a record.
   *
   * @throws BindingException if a name or type does not fit
   */
  public RecordBinding(RecordPlan record, Class<?> type) {
    this(record, type, null, 0, 0);
  }

  /** Matches a class with one occurrence of a repeat. */
  RecordBinding(RecordPlan record, Class<?> type, Repeat within, int occurrence) {
    this(record, type, within, occurrence, 0);
  }

  private RecordBinding(
      RecordPlan record, Class<?> type, @Nullable Repeat within, int occurrence, int depth) {
    this.record = record;
    this.type = type;
    for (Component component : Component.of(type)) {
      String name = component.name().replaceFirst("_$", "");
      FieldDef field = within == null ? record.def.find(name) : member(within, occurrence, name);
      Repeat repeat = within == null ? record.def.repeat(name) : null;
      if (repeat != null) {
        parts.add(
            new Part(
                component,
                component.accessor(),
                null,
                null,
                new RepeatBinding(component, record, repeat)));
      } else if (field != null
          && (field.type() == FieldType.CUSTOM || !component.type().isRecord())) {
        parts.add(
            new Part(
                component,
                component.accessor(),
                new FieldBinding(component, record.codecs.get(field.index())),
                null,
                null));
      } else if (component.type().isRecord() && !component.list() && depth < MAX_DEPTH) {
        parts.add(
            new Part(
                component,
                component.accessor(),
                null,
                new RecordBinding(record, component.type(), within, occurrence, depth + 1),
                null));
      } else {
        throw component.error(
            Words.format(
                "does not fit: %s",
                within == null
                    ? record.def.noField(component.name())
                    : within.name()
                        + " has no field "
                        + component.name()
                        + Words.suggest(component.name(), within.members())));
      }
    }
  }

  private @Nullable FieldDef member(Repeat repeat, int occurrence, String name) {
    int member = repeat.members().indexOf(name);
    return member < 0 ? null : requireNonNull(record.codec(repeat.cell(occurrence, member))).def;
  }

  /** Finds the kind of record that an unbound class stands for. */
  public static RecordBinding infer(Plan plan, Class<?> type) {
    String simple = type.getSimpleName().replaceFirst("_+$", "");
    for (RecordPlan record : plan.records) {
      // Records whose names differ only in case are told apart first.
      if (record.def.name().equalsIgnoreCase(simple)
          && simple.endsWith(record.def.name().substring(1))) {
        return new RecordBinding(record, type);
      }
    }
    List<String> names = leaves(type, 0);
    Map<Long, List<RecordPlan>> byScore = new TreeMap<>(Comparator.reverseOrder());
    for (RecordPlan record : plan.records) {
      if (Words.key(record.def.name()).equals(Words.key(type.getSimpleName()))) {
        return new RecordBinding(record, type);
      }
      long shared = record.def.fieldNames().stream().filter(names::contains).count();
      byScore.computeIfAbsent(shared, score -> new ArrayList<>()).add(record);
    }
    List<RecordPlan> best = byScore.values().iterator().next();
    if (best.size() > 1) {
      throw new BindingException(
          Words.format(
              "%s could be %s; say which with bind(name, %s.class)",
              type.getSimpleName(),
              Words.list(best.stream().map(record -> record.def.name()).toList(), "or"),
              type.getSimpleName()));
    }
    return new RecordBinding(best.get(0), type);
  }

  private static List<String> leaves(Class<?> type, int depth) {
    return Component.of(type).stream()
        .flatMap(
            each ->
                each.type().isRecord() && depth < MAX_DEPTH
                    ? leaves(each.type(), depth + 1).stream()
                    : Stream.of(each.name()))
        .toList();
  }

  List<FieldBinding> fields() {
    return parts.stream()
        .flatMap(
            part ->
                part.nested != null
                    ? part.nested.fields().stream()
                    : part.list != null
                        ? part.list.fields()
                        : Stream.of(requireNonNull(part.field)))
        .toList();
  }

  /**
   * Prepares for reading.
   *
   * @throws BindingException if a component could not hold every valid value
   */
  public Maker maker() {
    FieldBinding[] fields = parts.stream().map(Part::field).toArray(FieldBinding[]::new);
    if (Arrays.asList(fields).contains(null)) {
      return maker(reader());
    }
    Arrays.stream(fields).forEach(FieldBinding::checkReadable);
    // A tree of handles for a wide record is too large to be compiled as one, so values go by an
    // array.
    MethodHandle constructor =
        Component.constructor(type)
            .asSpreader(Object[].class, fields.length)
            .asType(MethodType.methodType(Object.class, Object[].class));
    return row -> {
      @Nullable Object[] values = new Object[fields.length];
      for (int i = 0; i < fields.length; i++) {
        values[i] = fields[i].read(row);
      }
      try {
        return (Object) constructor.invokeExact(values);
      } catch (Throwable e) {
        throw Component.unchecked(e);
      }
    };
  }

  static Maker maker(MethodHandle reader) {
    MethodHandle handle = reader.asType(MethodType.methodType(Object.class, Row.class));
    return row -> invoke(handle, row);
  }

  private static Object invoke(MethodHandle handle, Row row) {
    try {
      return (Object) handle.invokeExact(row);
    } catch (Throwable e) {
      throw Component.unchecked(e);
    }
  }

  private MethodHandle reader() {
    MethodHandle[] values =
        parts.stream()
            .map(
                part ->
                    part.nested != null
                        ? part.nested.nestedReader(part.component)
                        : part.list != null
                            ? part.list.reader()
                            : requireNonNull(part.field).reader())
            .toArray(MethodHandle[]::new);
    MethodHandle filled = MethodHandles.filterArguments(Component.constructor(type), 0, values);
    return MethodHandles.permuteArguments(
        filled, MethodType.methodType(type, Row.class), new int[values.length]);
  }

  private MethodHandle nestedReader(Component component) {
    if (!component.optional()) {
      return reader();
    }
    // An optional nested record is empty when none of its fields has a value.
    List<FieldBinding> fields = fields();
    Maker inner = maker();
    return handle(
        row ->
            fields.stream().anyMatch(field -> field.present(row))
                ? Optional.of(inner.make(row))
                : Optional.empty(),
        Optional.class);
  }

  static MethodHandle handle(Maker maker, Class<?> result) {
    try {
      return MethodHandles.lookup()
          .findVirtual(Maker.class, "make", MethodType.methodType(Object.class, Row.class))
          .bindTo(maker)
          .asType(MethodType.methodType(result, Row.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("make", e);
    }
  }

  /**
   * Prepares for writing.
   *
   * @throws BindingException if the class lacks a field that must be given, or has one twice
   */
  public RecordBinding forWriting() {
    List<String> given = fields().stream().map(field -> field.codec.def.name()).toList();
    List<String> lacking =
        record.def.fieldDefs().stream()
            .filter(
                field -> field.required() && !field.derivable() && !given.contains(field.name()))
            .filter(
                field ->
                    record.repeats.stream()
                        .noneMatch(
                            each ->
                                each.count() == field.slot().cell()
                                    || (field.slot().cell() >= each.cell(each.min(), 0)
                                        && field.slot().cell() < each.cell(each.max(), 0)
                                        && parts.stream()
                                            .noneMatch(
                                                part ->
                                                    part.component.name().equals(each.name())))))
            .map(FieldDef::name)
            .toList();
    if (!lacking.isEmpty()) {
      throw new BindingException(
          Words.format(
              "%s cannot be written as %s, which needs %s; add %s",
              type.getSimpleName(),
              record.def.name(),
              Words.list(lacking, "and"),
              lacking.size() == 1 ? "that component" : "those components"));
    }
    for (String name : given) {
      if (given.indexOf(name) != given.lastIndexOf(name)) {
        throw new BindingException(
            type.getSimpleName() + " has two components for the field " + name + "; remove one");
      }
    }
    return this;
  }

  /** Sets the fields of the record that has been begun from an object of this class. */
  public void put(Object object, RecordOutput output) {
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Object value = Component.get(part.accessor, object);
      if (part.field != null) {
        output.put(part.field.codec, part.field.unadapt(value));
      } else if (part.list != null) {
        part.list.put(value, output);
      } else if (value != null) {
        requireNonNull(part.nested).put(value, output);
      }
    }
  }
}
