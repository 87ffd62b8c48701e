package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;

/** A member that is a collection, matched with a repeat. Immutable. */
final class RepeatBinding implements MemberBinding {
  final Part.Repeat repeat;
  private final Component component;
  private final List<MemberBinding> occurrences = new ArrayList<>();

  RepeatBinding(Component component, RecordPlan record, Part.Repeat repeat, Scope scope) {
    this.component = component;
    this.repeat = repeat;
    if (!component.list() || (repeat.grouped() && !component.hasMembers())) {
      throw component.error(
          "repeats; declare it as a List" + (repeat.grouped() ? " of Java records or beans" : ""));
    }
    Component item = component.item();
    for (int i = 0; i < repeat.max(); i++) {
      occurrences.add(
          repeat.grouped()
              ? RecordBinding.ofItem(record, new Run.Step(repeat, i), component, scope)
              : new FieldBinding(
                  item, requireNonNull(record.codec(repeat.runs().get(i).from())), scope));
    }
  }

  @Override
  public Stream<FieldBinding> fields() {
    return occurrences.stream().flatMap(MemberBinding::fields);
  }

  @Override
  public Function<Row, @Nullable Object> reader() {
    List<Function<Row, @Nullable Object>> readers =
        occurrences.stream().map(MemberBinding::reader).toList();
    Function<List<@Nullable Object>, Object> collector = component.collector();
    return row -> {
      List<@Nullable Object> items = new ArrayList<>();
      for (int i = 0; i < readers.size(); i++) {
        if (row.uses(repeat.runs().get(i))) {
          items.add(readers.get(i).apply(row));
        }
      }
      return collector.apply(items);
    };
  }

  @Override
  public void put(Object list, Draft draft) {
    List<?> items = Component.items(list);
    int size = draft.repeats.begin(repeat, items.size());
    for (int i = 0; i < size; i++) {
      Object item = items.get(i);
      if (item != null) {
        occurrences.get(i).put(item, draft);
      }
    }
  }

  @Override
  public @Nullable String pathTo(String field) {
    for (int i = 0; i < occurrences.size(); i++) {
      String rest = occurrences.get(i).pathTo(field);
      if (rest != null) {
        return "[" + i + "]" + rest;
      }
    }
    return field.equals(repeat.name()) ? "" : null;
  }
}
