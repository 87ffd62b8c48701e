package org.payfile.internal.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;

/** A List component of a Java record, matched with a list. Immutable. */
final class ListBinding implements Binding {
  final ListDef list;
  final Binding item;

  ListBinding(Component component, RecordPlan record, ListDef list) {
    this.list = list;
    if (!component.list() || !(list.ofValues() || component.type().isRecord())) {
      throw component.error(
          "repeats; declare it as a List" + (list.ofValues() ? "" : " of Java records"));
    }
    RecordPlan plan = record.items[list.index()];
    item =
        list.ofValues()
            ? new FieldBinding(
                new Component(component.source(), component.type(), false, false),
                plan.codecs.get(0))
            : new RecordBinding(plan, component.type());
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
    return row -> {
      Items items = row.lists[list.index()];
      List<@Nullable Object> values = new ArrayList<>(items.size);
      for (int i = 0; i < items.size; i++) {
        values.add(reader.apply(items.get(i)));
      }
      return Collections.unmodifiableList(values);
    };
  }

  @Override
  public void put(Object value, Draft draft) {
    List<?> values = (List<?>) value;
    for (Object each : draft.lists.fits(list, values.size()) ? values : List.of()) {
      Draft added = draft.lists.add(list);
      if (each != null) {
        item.put(each, added);
      }
    }
  }
}
