package org.payfile.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.payfile.internal.yaml.Language;

/** Gives one record, or one list's item, its fields and its tree of elements. */
final class SchemaRecord {
  private static final int MOST_ITEMS = 999_999_999;

  private final Entry record;

  /** The names of the layout's records, groups and items. */
  private final Names global;

  private final List<Field> fields = new ArrayList<>();

  /** A field, which is named once all the others are known. The tree prints it as its name. */
  private static final class Field {
    final List<String> path;
    final Entry entry = Entry.of("name", "");
    int steps = 1;

    Field(List<String> path) {
      this.path = path;
    }

    String name() {
      return Names.camel(
          String.join(" ", path.subList(Math.max(0, path.size() - steps), path.size())), "text");
    }

    @Override
    public String toString() {
      return String.valueOf(entry.keys.get("name"));
    }
  }

  private SchemaRecord(Entry record, Names global) {
    this.record = record;
    this.global = global;
  }

  /** Adds the fields and sections of an element's content to a record or list. */
  static Entry fill(Entry record, SchemaPart element, Names global) {
    SchemaRecord maker = new SchemaRecord(record, global);
    Map<String, Object> tree = maker.content(element, List.of(), element.namespace);
    maker.nameFields();
    record.comments.addAll(element.comments);
    return record
        .put("fields", maker.fields.stream().map(field -> field.entry).toList())
        .put("elements", tree);
  }

  /** Names each field by the shortest end of its path that no other field shares. */
  private void nameFields() {
    boolean longer = true;
    while (longer) {
      longer = false;
      for (List<Field> alike :
          fields.stream().collect(Collectors.groupingBy(Field::name)).values()) {
        for (Field field : alike) {
          if ((alike.size() > 1 || Language.RESERVED.contains(field.name()))
              && field.steps < field.path.size()) {
            field.steps++;
            longer = true;
          }
        }
      }
    }
    Names names = new Names();
    fields.forEach(field -> field.entry.put("name", names.unique(field.name())));
  }

  private Field field(List<String> path) {
    Field field = new Field(path);
    fields.add(field);
    return field;
  }

  private static List<String> extend(List<String> path, String step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }

  private Object value(SchemaPart.Value value, List<String> path, boolean required) {
    if (value.fixed() != null) {
      return Entry.of("is", value.fixed());
    }
    Field field = field(path);
    boolean personal = !path.isEmpty() && Names.isPersonal(path.get(path.size() - 1));
    field
        .entry
        .putAll(value.keys())
        .putIf(required, "required", true)
        .putIf(personal, "sensitive", true);
    return field;
  }

  private Map<String, Object> content(SchemaPart element, List<String> path, String namespace) {
    Map<String, Object> tree = new LinkedHashMap<>();
    if (!element.namespace.equals(namespace)) {
      tree.put("@xmlns", element.namespace);
    }
    for (SchemaPart.Value attribute : element.attributes) {
      String optional = attribute.fixed() != null && !attribute.required() ? "?" : "";
      tree.put(
          "@" + attribute.name() + optional,
          value(attribute, extend(path, attribute.name()), attribute.required()));
    }
    if (element.text != null) {
      tree.put(".", value(element.text, path.isEmpty() ? List.of(element.name) : path, true));
    }
    members(tree, element, path, element.namespace);
    return tree;
  }

  private void members(
      Map<String, Object> tree, SchemaPart owner, List<String> path, String namespace) {
    boolean chosen = owner.kind == SchemaPart.Kind.CHOICE;
    for (SchemaPart part : owner.parts) {
      if (part.isElement()) {
        element(tree, part, extend(path, part.name), namespace, chosen);
        continue;
      }
      String kind = part.kind == SchemaPart.Kind.CHOICE ? "(choice" : "(sequence";
      long earlier = tree.keySet().stream().filter(key -> key.startsWith(kind)).count();
      Map<String, Object> inner = new LinkedHashMap<>();
      tree.put(
          kind + (earlier == 0 ? "" : " " + (earlier + 1)) + (part.min == 0 ? ")?" : ")"), inner);
      members(inner, part, path, namespace);
    }
  }

  private void element(
      Map<String, Object> tree,
      SchemaPart element,
      List<String> path,
      String namespace,
      boolean chosen) {
    String optional = element.min == 0 ? "?" : "";
    SchemaPart.Value text = element.text;
    boolean leaf =
        text != null && element.attributes.isEmpty() && element.namespace.equals(namespace);
    if (element.unread) {
      String once = chosen ? "" : "?";
      tree.put(element.name + (element.max > 1 ? "*" : once), "(unread)");
    } else if (element.max > 1) {
      tree.put(element.name, list(element, path, namespace, leaf));
      return;
    } else if (leaf && text != null) {
      tree.put(
          element.name + (text.fixed() == null ? "" : optional),
          value(text, path, element.min > 0));
    } else {
      Map<String, Object> content = new LinkedHashMap<>();
      if ((element.min == 0 || chosen) && mayHoldNothing(element)) {
        content.put(
            "(present)",
            field(extend(path.subList(0, path.size() - 1), element.name + " present")));
      }
      content.putAll(content(element, path, namespace));
      tree.put(element.name + optional, content);
    }
    element.comments.forEach(comment -> record.comment(String.join("/", path) + ": " + comment));
  }

  /** Returns whether an element says something by being there, with no field to show it. */
  private static boolean mayHoldNothing(SchemaPart element) {
    return element.text == null
        && element.parts.isEmpty()
        && element.attributes.stream().noneMatch(SchemaPart.Value::required);
  }

  private Field list(SchemaPart element, List<String> path, String namespace, boolean leaf) {
    Field list = field(path);
    Entry repeat =
        new Entry()
            .putIf(element.min > 0, "min", Math.min(element.min, Language.MAX_REPEATS))
            .put("max", element.max > MOST_ITEMS ? "*" : element.max);
    SchemaPart.Value text = element.text;
    list.entry.comments.addAll(element.comments);
    if (leaf && text != null) {
      list.entry
          .putAll(text.fixed() == null ? text.keys() : Entry.of("codes", List.of(text.fixed())))
          .putIf(Names.isPersonal(element.name), "sensitive", true)
          .put("repeat", repeat);
      return list;
    }
    list.entry
        .put("item", global.unique(Names.camel(element.name, "element") + "Item"))
        .put("repeat", repeat);
    SchemaRecord item = new SchemaRecord(list.entry, global);
    Map<String, Object> tree = new LinkedHashMap<>();
    if (mayHoldNothing(element)) {
      tree.put("(present)", item.field(List.of("present")));
    }
    tree.putAll(item.content(element, List.of(), namespace));
    item.nameFields();
    list.entry
        .put("fields", item.fields.stream().map(field -> field.entry).toList())
        .put("elements", tree);
    return list;
  }
}
