package org.payfile.internal.bind;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.FieldType;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Extent;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.Draft;

/**
 * A Java record class matched with a kind of record. A component that is itself a Java record takes
 * further fields of the same record. An underscore may end a name that Java would forbid. Immutable
 * and thread-safe.
 */
public final class RecordBinding implements Binding {
  private static final int MAX_DEPTH = 10;

  public final RecordPlan record;
  public final Class<?> type;

  private final List<Member> parts = new ArrayList<>();

  private record Member(Component component, MethodHandle accessor, Binding binding) {}

  /**
   * Matches a class with a record.
   *
   * @throws BindingException if a name or type does not fit
   */
  public RecordBinding(RecordPlan record, Class<?> type) {
    this(record, type, null, 0);
  }

  /**
   * Matches a class, which may be nested some levels deep, with a record or one occurrence of its
   * repeat.
   */
  RecordBinding(RecordPlan record, Class<?> type, Run.@Nullable Step within, int depth) {
    this.record = record;
    this.type = type;
    for (Component component : Component.of(type)) {
      parts.add(new Member(component, component.accessor(), bind(component, within, depth)));
    }
  }

  private Binding bind(Component component, Run.@Nullable Step within, int depth) {
    String name = component.name().replaceFirst("_$", "");
    Part member = within == null ? record.def.repeat(name) : within.run().member(name);
    FieldDef field = within == null ? record.def.find(name) : null;
    ListDef list = record.def.list(name);
    if (list != null) {
      return new ListBinding(component, record, list);
    }
    if (member instanceof Part.Repeat repeat) {
      return new RepeatBinding(component, record, repeat);
    }
    field = member == null ? field : record.shapes[0].field(member.from());
    if (field != null && (field.type() == FieldType.CUSTOM || !component.type().isRecord())) {
      return new FieldBinding(component, record.codecs.get(field.index()));
    }
    if (component.type().isRecord() && !component.list() && depth < MAX_DEPTH) {
      return new RecordBinding(record, component.type(), within, depth + 1);
    }
    String wrong = component.name();
    throw component.error(
        "does not fit: %s",
        within == null
            ? record.def.noField(wrong)
            : Run.name(within.part())
                + " has no field "
                + wrong
                + Words.suggest(wrong, within.run().memberNames()));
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
    List<String> names = new ArrayList<>();
    for (Component each : Component.of(type)) {
      boolean nested = each.type().isRecord() && depth < MAX_DEPTH;
      names.addAll(nested ? leaves(each.type(), depth + 1) : List.of(each.name()));
    }
    return names;
  }

  @Override
  public Stream<FieldBinding> fields() {
    return parts.stream().flatMap(part -> part.binding.fields());
  }

  @Override
  public Stream<ListBinding> lists() {
    return parts.stream().flatMap(part -> part.binding.lists());
  }

  @Override
  public Function<Row, @Nullable Object> reader() {
    Function<Row, Object> maker = maker();
    return row -> maker.apply(row);
  }

  /**
   * Returns what makes Java records from rows. Whatever the class's constructor throws is passed
   * on.
   *
   * @throws BindingException if a component could not hold every valid value
   */
  public Function<Row, Object> maker() {
    List<Function<Row, @Nullable Object>> readers = new ArrayList<>();
    parts.forEach(part -> readers.add(readerOf(part)));
    MethodHandle constructor = Component.constructor(type);
    return row -> {
      @Nullable Object[] values = new Object[readers.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = readers.get(i).apply(row);
      }
      return Component.make(constructor, values);
    };
  }

  private static Function<Row, @Nullable Object> readerOf(Member part) {
    if (!(part.component.optional() && part.binding instanceof RecordBinding nested)) {
      return part.binding.reader();
    }
    // An optional nested record is empty when none of its fields has a value.
    List<FieldBinding> fields = nested.fields().toList();
    List<ListBinding> lists = nested.lists().toList();
    Function<Row, Object> maker = nested.maker();
    return row ->
        Optional.of(row)
            .filter(
                any ->
                    fields.stream().anyMatch(field -> field.present(row))
                        || lists.stream().anyMatch(each -> row.lists[each.list.index()].size > 0))
            .map(maker);
  }

  /**
   * Prepares for writing.
   *
   * @throws BindingException if the class lacks a field that must be given, or has one twice
   */
  public RecordBinding forWriting() {
    List<String> given =
        Stream.concat(
                fields().map(field -> field.codec.def.name()),
                lists().map(each -> each.list.name()))
            .toList();
    lists()
        .map(each -> each.item)
        .filter(RecordBinding.class::isInstance)
        .forEach(item -> ((RecordBinding) item).forWriting());
    BitSet cells = new BitSet();
    fields().forEach(field -> cells.set(field.codec.def.slot().cell()));
    Set<String> distinct = new HashSet<>();
    List<String> twice = given.stream().filter(name -> !distinct.add(name)).toList();
    List<String> lacking =
        Stream.concat(
                record.def.fieldDefs().stream()
                    .filter(
                        field ->
                            field.required()
                                && !field.derivable()
                                && !distinct.contains(field.name())
                                && !spared(field, cells))
                    .map(FieldDef::name),
                record.def.listDefs().stream()
                    .filter(list -> list.minItems() > 0)
                    .map(ListDef::name))
            .filter(name -> !distinct.contains(name))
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
    if (!twice.isEmpty()) {
      throw new BindingException(
          type.getSimpleName()
              + " has two components for the field "
              + twice.get(0)
              + "; remove one");
    }
    return this;
  }

  /**
   * Returns whether a field is a repeat's count, or in an optional occurrence of one that the class
   * leaves out.
   */
  private boolean spared(FieldDef field, BitSet given) {
    Extent extent = record.shapes[0].def.extent();
    int cell = field.slot().cell();
    List<Run.Step> steps = extent.around(cell);
    for (Run.Step step : steps) {
      if (step.part() instanceof Part.Repeat repeat
          && step.index() >= repeat.min()
          && (given.get(repeat.from(), repeat.to()).isEmpty()
              || (steps.size() == 1
                  && parts.stream()
                      .noneMatch(part -> part.component.name().equals(repeat.name()))))) {
        return true;
      }
    }
    return extent
        .all()
        .anyMatch(
            part ->
                part instanceof Part.Repeat repeat
                    && repeat.count() != null
                    && repeat.count().cell() == cell);
  }

  @Override
  public void put(Object object, Draft draft) {
    for (int i = 0; i < parts.size(); i++) {
      Member part = parts.get(i);
      Object value = Component.get(part.accessor, object);
      if (value != null) {
        part.binding.put(value, draft);
      }
    }
  }
}
