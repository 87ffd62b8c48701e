package org.payfile.cli.source;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Field;
import org.payfile.FieldType;
import org.payfile.Layout;
import org.payfile.RecordList;
import org.payfile.RecordType;

/**
 * A record or an item of a list, as pages and descriptions show it.
 *
 * @param path its name, after that of the record and the lists that it is in
 * @param occurs in words, how often it occurs and in what
 */
public record Outline(String path, String occurs, RecordType type) {

  /**
   * Returns a layout's records, each followed by the items of its lists that have several fields.
   */
  public static List<Outline> of(Layout layout) {
    return layout.records().stream()
        .flatMap(
            record -> new Outline(record.name(), Occurs.of(layout, record), record).withItems())
        .toList();
  }

  private Stream<Outline> withItems() {
    return Stream.concat(
        Stream.of(this),
        type.lists().stream()
            .filter(list -> !list.ofValues())
            .flatMap(
                list ->
                    new Outline(
                            path + "." + list.name(),
                            Occurs.of(list) + " in each " + type.name(),
                            list.item())
                        .withItems()));
  }

  /**
   * Passes on the fields and lists in the layout's order. A list of values comes with the field of
   * its items.
   */
  public void forEach(Consumer<Field> fields, BiConsumer<RecordList, @Nullable Field> lists) {
    for (Member member : Member.of(type)) {
      if (member.list() != null) {
        lists.accept(member.list(), member.field());
      } else {
        fields.accept(requireNonNull(member.field()));
      }
    }
  }

  /** Returns the name of a field's type. */
  public static String typeOf(Field field) {
    boolean moment =
        field.type() == FieldType.CUSTOM
            && (field.javaType() == java.time.temporal.Temporal.class
                || field.javaType() == LocalDateTime.class);
    return moment ? "datetime" : field.type().name().toLowerCase(Locale.ROOT);
  }
}
