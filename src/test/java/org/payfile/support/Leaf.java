package org.payfile.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.RecordList;
import org.payfile.RecordType;

/** One value of a record, at any depth of its lists, with the path that a problem would give. */
public record Leaf(String path, Field field, Object value) {
  public static List<Leaf> of(Layout layout, GenericRecord record) {
    List<Leaf> leaves = new ArrayList<>();
    collect(layout.record(record.name()), record.fields(), "", leaves);
    return leaves;
  }

  /** Returns the fields of a record and of the items of its lists. */
  public static Stream<Field> fields(RecordType record) {
    return Stream.concat(
        record.fields().stream(), record.lists().stream().flatMap(list -> fields(list.item())));
  }

  private static void collect(RecordType type, Map<?, ?> values, String prefix, List<Leaf> leaves) {
    for (Field field : type.fields()) {
      if (values.containsKey(field.name())) {
        leaves.add(new Leaf(prefix + field.name(), field, values.get(field.name())));
      }
    }
    for (RecordList list : type.lists()) {
      List<?> items = values.get(list.name()) instanceof List<?> given ? given : List.of();
      for (int i = 0; i < items.size(); i++) {
        String path = prefix + list.name() + "[" + i + "]";
        if (list.ofValues()) {
          leaves.add(new Leaf(path, list.item().fields().get(0), items.get(i)));
        } else {
          collect(list.item(), (Map<?, ?>) items.get(i), path + ".", leaves);
        }
      }
    }
  }
}
