package org.payfile.sample;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.payfile.Field;
import org.payfile.FieldType;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.RecordList;
import org.payfile.RecordType;

/** The records, fields and codes of a layout that some records lack, by the public API alone. */
final class Reach {
  private final Layout layout;

  /** Such as {@code detail}, {@code detail.reason} and {@code detail.reason=2}. */
  final Set<String> missing = new LinkedHashSet<>();

  Reach(Layout layout) {
    this.layout = layout;
    for (RecordType record : layout.records()) {
      missing.add(record.name());
      expect(record, record.name());
    }
  }

  private void expect(RecordType type, String path) {
    List<Field> fields = type.fields();
    for (int i = 0; i < fields.size(); i++) {
      int at = i;
      if (type.lists().stream()
          .noneMatch(
              list -> at >= list.position() && at < list.position() + list.numberedFields())) {
        expect(fields.get(i), path + "." + fields.get(i).name());
      }
    }
    for (RecordList list : type.lists()) {
      if (list.ofValues()) {
        expect(list.item().fields().get(0), path + "." + list.name());
      } else {
        expect(list.item(), path + "." + list.name());
      }
    }
  }

  private void expect(Field field, String path) {
    missing.add(path);
    List<?> codes =
        field.type() == FieldType.BOOLEAN
            ? List.of(true, false).subList(0, Math.min(2, field.codes().size()))
            : List.copyOf(field.codes().keySet());
    codes.forEach(code -> missing.add(path + "=" + code));
  }

  void add(GenericRecord record) {
    add(layout.record(record.name()).name(), record.fields());
  }

  private void add(String path, Object value) {
    missing.remove(path);
    if (value instanceof Map<?, ?> members) {
      members.forEach((name, member) -> add(path + "." + name, member));
    } else if (value instanceof List<?> items) {
      items.stream().filter(item -> item != null).forEach(item -> add(path, item));
    } else {
      missing.remove(path + "=" + value);
    }
  }
}
