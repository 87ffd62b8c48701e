package org.payfile.internal.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;

/** A List component of a Java record, matched with a repeat. Immutable. */
final class RepeatBinding implements Binding {
  private final Part.Repeat repeat;
  private final List<Binding> occurrences = new ArrayList<>();

  RepeatBinding(Component component, RecordPlan record, Part.Repeat repeat) {
    this.repeat = repeat;
    if (!component.list() || (repeat.grouped() && !component.type().isRecord())) {
      throw component.error(
          "repeats; declare it as a List" + (repeat.grouped() ? " of Java records" : ""));
    }
    Component item = new Component(component.source(), component.type(), false, false);
    for (int i = 0; i < repeat.max(); i++) {
      occurrences.add(
          repeat.grouped()
              ? new RecordBinding(record, item.type(), new Run.Step(repeat, i), 0)
              : new FieldBinding(item, requireNonNull(record.codec(repeat.runs().get(i).from()))));
    }
  }

  @Override
  public Stream<FieldBinding> fields() {
    return occurrences.stream().flatMap(Binding::fields);
  }

  @Override
  public Function<Row, @Nullable Object> reader() {
    List<Function<Row, @Nullable Object>> readers =
        occurrences.stream().map(Binding::reader).toList();
    return row -> {
      List<@Nullable Object> items = new ArrayList<>();
      for (int i = 0; i < readers.size(); i++) {
        if (row.uses(repeat.runs().get(i))) {
          items.add(readers.get(i).apply(row));
        }
      }
      return Collections.unmodifiableList(items);
    };
  }

  @Override
  public void put(Object list, Draft draft) {
    List<?> items = (List<?>) list;
    int size = draft.repeats.begin(repeat, items.size());
    for (int i = 0; i < size; i++) {
      Object item = items.get(i);
      if (item != null) {
        occurrences.get(i).put(item, draft);
      }
    }
  }
}
