package org.payfile.internal.bind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.BindingException;
import org.payfile.bind.Binding;
import org.payfile.internal.compile.Deferred;
import org.payfile.internal.compile.ObjectCode;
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
 * A class matched with a kind of record, with an item, or with some of their fields. An underscore
 * may end a name that Java would forbid. Immutable and thread-safe.
 */
public final class RecordBinding implements MemberBinding {
  public final RecordPlan record;
  public final Class<?> type;

  private final List<Member> parts = new ArrayList<>();
  private final boolean keepInitial;
  private final Deferred<ObjectCode.Reader> reading =
      new Deferred<>(() -> ObjectCode.reader(readers(true), constructor()));
  private final Deferred<ObjectCode.Writer<Draft>> writing =
      new Deferred<>(() -> ObjectCode.writer(parts.stream().map(Member::written).toList()));

  /** The binding whose functions give further fields, or null if there are none. */
  private final @Nullable Binding<?> deriving;

  private record Member(
      Component component, Function<Object, @Nullable Object> getter, MemberBinding binding) {
    ObjectCode.Member<Draft> written() {
      return binding instanceof FieldBinding field
          ? field.written(getter)
          : new ObjectCode.Member<>(
              getter,
              null,
              UnaryOperator.identity(),
              (value, draft) -> {
                draft.share();
                binding.put(value, draft);
              });
    }
  }

  /** Matches a class with a record by its names and annotations alone. */
  RecordBinding(RecordPlan record, Class<?> type) {
    this(record, Scope.of(Binding.of(record.def.name(), type)));
  }

  /**
   * Matches a class with a record.
   *
   * @throws BindingException if a name or type does not fit
   */
  RecordBinding(Plan plan, Binding<?> binding) {
    this(named(plan, binding.record()), Scope.of(binding));
  }

  private RecordBinding(RecordPlan record, Scope scope) {
    this(record, scope.binding().type(), new Matcher(record, null, scope), scope, true);
  }

  /** Matches the class of a nested object or an item. */
  RecordBinding(RecordPlan record, Class<?> type, Matcher matcher, Scope scope) {
    this(record, type, matcher, scope, false);
  }

  private RecordBinding(
      RecordPlan record, Class<?> type, Matcher matcher, Scope scope, boolean whole) {
    this.record = record;
    this.type = type;
    keepInitial = scope.has(Binding.Option.KEEP_INITIAL_VALUES);
    deriving = whole && !scope.binding().derived().isEmpty() ? scope.binding() : null;
    for (Matcher.Match match : matcher.match(type)) {
      parts.add(new Member(match.component(), match.component().getter(), match.binding()));
    }
    if (whole) {
      scope.checkPaths();
      matcher.checkFurther(this);
      checkWhole(scope);
    }
  }

  /** Matches the class of the items of a list, or of one occurrence of a repeat. */
  static RecordBinding ofItem(
      RecordPlan record, Run.@Nullable Step within, Component list, Scope scope) {
    Matcher matcher = new Matcher(record, within, scope.item(list.source()));
    RecordBinding item = new RecordBinding(record, list.type(), matcher, scope);
    matcher.checkFurther(item);
    if (item.parts.isEmpty() && !list.type().isRecord()) {
      throw list.error(
          "holds %s, which has no member that is a field of the items",
          list.type().getSimpleName());
    }
    return item;
  }

  private void checkWhole(Scope scope) {
    for (String name : derived()) {
      if (record.def.find(name) == null
          && record.def.list(name) == null
          && record.def.repeat(name) == null) {
        throw new BindingException(
            type.getSimpleName() + " cannot derive " + name + ": " + record.def.noField(name));
      }
    }
    if (parts.isEmpty() && deriving == null && !type.isRecord() && !scope.onlyNamed()) {
      throw new BindingException(
          Words.format(
              "%s has no member that is a field of %s; name its members with Binding.map or @Bound",
              type.getSimpleName(), record.def.name()));
    }
  }

  private Set<String> derived() {
    return deriving == null ? Set.of() : deriving.derived().keySet();
  }

  static RecordPlan named(Plan plan, String name) {
    RecordPlan record = plan.find(name);
    if (record == null) {
      throw new BindingException(plan.noRecord(name));
    }
    return record;
  }

  /** Returns the names of the members that are bound. */
  Stream<String> members() {
    return parts.stream().map(part -> part.component.name());
  }

  /** Returns the path of the member that stands for a problem's field, or null if none does. */
  public @Nullable String memberPath(String field) {
    String path = pathTo(field);
    return path == null ? null : path.substring(1);
  }

  @Override
  public @Nullable String pathTo(String field) {
    for (Member part : parts) {
      String rest = part.binding.pathTo(field);
      if (rest != null) {
        return "." + part.component.name() + rest;
      }
    }
    return null;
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
   * Returns what makes objects from rows. Whatever the class's constructor throws is passed on.
   *
   * @throws BindingException if a component could not hold every valid value
   */
  public Function<Row, Object> maker() {
    List<Function<Row, @Nullable Object>> readers = readers(false);
    ObjectCode.Maker maker = constructor();
    return row -> {
      @Nullable Object[] values = new Object[readers.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = readers.get(i).apply(row);
      }
      return maker.make(values);
    };
  }

  /**
   * Counts an object that is to be made, and returns generated code for it once there have been
   * enough.
   */
  public ObjectCode.@Nullable Reader generated(int after) {
    return reading.use(after);
  }

  /**
   * Returns the members that are read. A getter that only works its value out has nowhere to keep
   * one.
   */
  private Stream<Member> kept() {
    return parts.stream()
        .filter(
            part ->
                part.component.source().field() != null
                    || part.component.source().setter() != null
                    || part.component.list());
  }

  private List<Function<Row, @Nullable Object>> readers(boolean generated) {
    return kept().map(part -> readerOf(part, generated)).toList();
  }

  private ObjectCode.Maker constructor() {
    return Makers.of(type, kept().map(part -> part.component.source()).toList(), keepInitial);
  }

  private static Function<Row, @Nullable Object> readerOf(Member part, boolean generated) {
    Component component = part.component;
    if (!(part.binding instanceof RecordBinding nested)) {
      return part.binding.reader();
    }
    ObjectCode.Reader code = generated ? nested.generated(0) : null;
    Function<Row, Object> maker = code == null ? nested.maker() : code::read;
    if (!component.optional() && component.source().owner().isRecord()) {
      return row -> maker.apply(row);
    }
    // Such a nested object is absent when none of its fields has a value.
    List<FieldBinding> fields = nested.fields().toList();
    List<ListBinding> lists = nested.lists().toList();
    return row -> {
      boolean present =
          fields.stream().anyMatch(field -> field.present(row))
              || lists.stream().anyMatch(each -> row.lists[each.list.index()].size > 0);
      Object value = present ? maker.apply(row) : null;
      return component.optional() ? Optional.ofNullable(value) : value;
    };
  }

  /**
   * Prepares for writing.
   *
   * @throws BindingException if the class lacks a field that must be given, or has one twice
   */
  public RecordBinding forWriting() {
    List<String> given =
        Stream.of(
                fields().map(field -> field.codec.def.name()),
                lists().map(each -> each.list.name()),
                derived().stream())
            .flatMap(names -> names)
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
              advice(lacking.size() == 1)));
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

  private String advice(boolean one) {
    if (type.isRecord()) {
      return one ? "that component" : "those components";
    }
    return (one ? "that member" : "those members") + ", or use Binding.map or Binding.derive";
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
      if (step.part() instanceof Part.Repeat repeat && derived().contains(repeat.name())) {
        return true;
      }
      if (step.part() instanceof Part.Repeat repeat
          && step.index() >= repeat.min()
          && (given.get(repeat.from(), repeat.to()).isEmpty()
              || (steps.size() == 1
                  && parts.stream()
                      .noneMatch(
                          part ->
                              part.binding instanceof RepeatBinding own
                                  && own.repeat.name().equals(repeat.name()))))) {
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
    ObjectCode.Writer<Draft> code = writing.use(draft.compileAfter());
    if (code != null) {
      draft.putWith(code, object);
    } else {
      for (Member part : parts) {
        Object value = part.getter.apply(object);
        if (value != null) {
          part.binding.put(value, draft);
        }
      }
    }
    if (deriving != null) {
      draft.putAll(derive(deriving, object));
    }
  }

  private static <T> Map<String, Object> derive(Binding<T> binding, Object object) {
    Map<String, Object> values = new HashMap<>();
    binding
        .derived()
        .forEach(
            (field, function) ->
                values.compute(field, (name, none) -> function.apply(binding.type().cast(object))));
    return values;
  }
}
