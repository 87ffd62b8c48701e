package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Repeat;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.RepeatValues;
import org.payfile.internal.write.RecordOutput;

/** A List component of a Java record, matched with a repeat. Immutable. */
final class RepeatBinding {
  private final Repeat repeat;
  private final RecordPlan record;

  /** For each occurrence, the binding of its one value or else of its fields. */
  private final List<FieldBinding> values = new ArrayList<>();

  private final List<RecordBinding> groups = new ArrayList<>();

  RepeatBinding(Component component, RecordPlan record, Repeat repeat) {
    this.record = record;
    this.repeat = repeat;
    if (!component.list() || (repeat.grouped() && !component.type().isRecord())) {
      throw component.error(
          "repeats; declare it as a List" + (repeat.grouped() ? " of Java records" : ""));
    }
    Component item = new Component(component.source(), component.type(), false, false);
    for (int i = 0; i < repeat.max(); i++) {
      if (repeat.grouped()) {
        groups.add(new RecordBinding(record, item.type(), repeat, i));
      } else {
        values.add(new FieldBinding(item, requireNonNull(record.codec(repeat.cell(i, 0)))));
      }
    }
  }

  Stream<FieldBinding> fields() {
    return Stream.concat(values.stream(), groups.stream().flatMap(each -> each.fields().stream()));
  }

  /** Returns a handle from a row to the list. */
  MethodHandle reader() {
    List<RecordBinding.Maker> makers =
        Stream.concat(
                values.stream().map(value -> RecordBinding.maker(value.reader(Object.class))),
                groups.stream().map(RecordBinding::maker))
            .toList();
    return RecordBinding.handle(
        row -> {
          List<Object> items = new ArrayList<>();
          int times = RepeatValues.times(repeat, row);
          for (int i = 0; i < times; i++) {
            items.add(makers.get(i).make(row));
          }
          return Collections.unmodifiableList(items);
        },
        List.class);
  }

  void put(@Nullable Object list, RecordOutput output) {
    if (!(list instanceof List<?> items)) {
      return;
    }
    int size = output.repeats.begin(record, repeat, items.size());
    for (int i = 0; i < size; i++) {
      Object item = items.get(i);
      if (!repeat.grouped()) {
        output.put(values.get(i).codec, values.get(i).unadapt(item));
      } else if (item != null) {
        groups.get(i).put(item, output);
      }
    }
  }
}
