package org.payfile.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;

/** A member that is a collection, matched with a list. Immutable. */
final class ListBinding implements MemberBinding {
  final ListDef list;
  final MemberBinding item;
  private final Component component;

  ListBinding(Component component, RecordPlan record, ListDef list, Scope scope) {
    this.component = component;
    this.list = list;
    if (!component.list() || !(list.ofValues() || component.hasMembers())) {
      throw component.error(
          "repeats; declare it as a List" + (list.ofValues() ? "" : " of Java records or beans"));
    }
    RecordPlan plan = record.items[list.index()];
    item =
        list.ofValues()
            ? new FieldBinding(component.item(), plan.codecs.get(0), scope)
            : RecordBinding.ofItem(plan, null, component, scope);
  }

  @Override
  public Stream<FieldBinding> fields() {
    return Stream.empty();
  }

  @Override
  public Stream<ListBinding> lists() {
    return Stream.of(this);
  }

  @Override
  public Function<Row, @Nullable Object> reader() {
    Function<Row, @Nullable Object> reader = item.reader();
    Function<List<@Nullable Object>, Object> collector = component.collector();
    return row -> {
      Items items = row.lists[list.index()];
      List<@Nullable Object> values = new ArrayList<>(items.size);
      for (int i = 0; i < items.size; i++) {
        values.add(reader.apply(items.get(i)));
      }
      return collector.apply(values);
    };
  }

  @Override
  public void put(Object value, Draft draft) {
    List<?> values = Component.items(value);
    for (Object each : draft.lists.fits(list, values.size()) ? values : List.of()) {
      Draft added = draft.lists.add(list);
      if (each != null) {
        item.put(each, added);
      }
    }
  }

  @Override
  public @Nullable String pathTo(String field) {
    if (!field.startsWith(list.name() + "[")) {
      return field.equals(list.name()) ? "" : null;
    }
    int end = field.indexOf(']') + 1;
    String rest = end < field.length() ? item.pathTo(field.substring(end + 1)) : null;
    return field.substring(list.name().length(), end) + (rest == null ? "" : rest);
  }
}
