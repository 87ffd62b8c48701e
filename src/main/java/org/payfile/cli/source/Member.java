package org.payfile.cli.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.Field;
import org.payfile.RecordList;
import org.payfile.RecordType;

/**
 * A component of a generated record: a field, or a list.
 *
 * @param field the field; for a list of values, that of an item; null for any other list
 * @param list the list, or null
 */
record Member(String name, @Nullable Field field, @Nullable RecordList list) {

  /** Returns the members of a record or item, in the layout's order. */
  static List<Member> of(RecordType record) {
    List<Member> members = new ArrayList<>();
    record.fields().forEach(field -> members.add(new Member(field.name(), field, null)));
    int added = 0;
    for (RecordList list : record.lists()) {
      Field value = list.ofValues() ? list.item().fields().get(0) : null;
      int at = list.position() + added;
      members.subList(at, at + list.numberedFields()).clear();
      members.add(at, new Member(list.name(), value, list));
      added += 1 - list.numberedFields();
    }
    return members;
  }

  String id() {
    return JavaNames.component(name);
  }

  boolean nullable() {
    return list == null && field != null && (!field.required() || field.derivable());
  }

  boolean sensitive() {
    return field != null && field.sensitive();
  }

  /** Returns its Javadoc tag. */
  String tag() {
    List<String> parts = new ArrayList<>();
    if (list != null) {
      parts.addAll(List.of(list.label(), "Items: " + Occurs.of(list)));
    }
    if (field != null) {
      parts.add(list == null ? field.label() : "");
      parts.add(field.description());
      parts.add(field.limits().isEmpty() ? "" : "Limits: " + field.limits());
      parts.add(origin(field));
      parts.add(field.sensitive() ? "Sensitive" : "");
    }
    return parts.stream()
        .filter(text -> !text.isBlank())
        .map(JavaText::sentence)
        .collect(Collectors.joining(" ", "@param " + id() + " ", ""));
  }

  private static String origin(Field field) {
    if (field.computed()) {
      return field.required() ? "A writer computes it if it is null" : "Computed";
    }
    return field.derivable() ? "Default: " + field.defaultValue().orElse("from other values") : "";
  }
}
