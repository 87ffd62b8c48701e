package org.payfile.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Changes, adds and removes the fields of a record or list, as an amendment says. */
final class FieldChanges {
  private FieldChanges() {}

  /** Returns a record, group or list with an amendment laid over it. */
  static Node apply(Node owner, Node change) {
    Node result = owner;
    for (Node name : change.items("remove")) {
      result = remove(result, name);
    }
    for (Map.Entry<String, Node> each : change.section("fields").entrySet()) {
      Node field = each.getValue();
      result =
          field.has("after")
              ? add(result, each.getKey(), field)
              : change(result, each.getKey(), field);
    }
    return change.without("fields", "remove").over(result);
  }

  private static List<String> names(Node owner, String list, String key) {
    return owner.items(list).stream().map(item -> item.text(key, "")).toList();
  }

  private static int find(Node owner, String name, Node at) {
    List<String> names = names(owner, "fields", "name");
    if (name.isEmpty() || !names.contains(name)) {
      throw at.place()
          .unknown("field", name, names.stream().filter(each -> !each.isEmpty()).toList());
    }
    return names.indexOf(name);
  }

  private static Node change(Node owner, String name, Node change) {
    List<String> names = new ArrayList<>();
    Node result = owner.mapItems("fields", cell -> change(cell, name, change, names));
    if (!names.contains(name)) {
      throw change.place().unknown("field", name, names);
    }
    return result;
  }

  /**
   * Changes the field of a name if it is this cell, or is in this choice, and notes the names seen.
   */
  private static Node change(Node cell, String name, Node change, List<String> names) {
    if (!cell.has("name")) {
      return cell.mapInnerCells(inner -> change(inner, name, change, names));
    }
    names.add(cell.get("name").text());
    if (!cell.get("name").text().equals(name)) {
      return cell;
    }
    return cell.has("fields") ? apply(cell, change) : change.over(cell);
  }

  private static Node add(Node owner, String name, Node field) {
    Node after = field.get("after");
    List<Node> fields = new ArrayList<>(owner.items("fields"));
    fields.add(
        find(owner, after.text(), after) + 1, field.without("after", "element").with("name", name));
    if (!owner.has("elements")) {
      field.refuseIf(field.has("element"), "element", "element is only for a field in XML");
      return owner.with("fields", fields);
    }
    Node.Entry leaf = new Node.Entry(field.place(), Node.text(name, field.place()));
    return owner
        .with("fields", fields)
        .with(
            "elements",
            insert(owner.get("elements"), after.text(), field.get("element").text(), leaf));
  }

  /** Adds an element after the one that holds a field. */
  private static Node insert(Node tree, String after, String key, Node.Entry added) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    tree.entries()
        .forEach(
            (name, entry) -> {
              Node value = entry.value();
              // An attribute goes beside the text of an element, and an element beside that
              // element.
              boolean follows =
                  holds(value, after)
                      ? key.startsWith("@") || !name.matches("[.@].*")
                      : !key.startsWith("@") && ownsValue(value, after);
              entries.put(
                  name,
                  value.isMap() && !follows
                      ? new Node.Entry(entry.key(), insert(value, after, key, added))
                      : entry);
              if (follows) {
                added.value().refuseIf(tree.has(key), "the element " + key + " is already there");
                entries.put(key, added);
              }
            });
    return Node.map(entries, tree.place());
  }

  private static boolean holds(Node value, String field) {
    return value.isText() && value.text().equals(field);
  }

  /** Returns whether a field is an element's own text or attribute. */
  private static boolean ownsValue(Node element, String field) {
    return element.isMap()
        && element.values().entrySet().stream()
            .anyMatch(each -> each.getKey().matches("[.@].*") && holds(each.getValue(), field));
  }

  private static Node remove(Node owner, Node name) {
    String text = name.text();
    if (names(owner, "rules", "id").contains(text)) {
      return owner.with(
          "rules",
          owner.items("rules").stream().filter(rule -> !rule.text("id", "").equals(text)).toList());
    }
    if (!names(owner, "fields", "name").contains(text)) {
      Stream<String> known =
          Stream.concat(
              names(owner, "fields", "name").stream(), names(owner, "rules", "id").stream());
      throw name.place()
          .unknown(
              "field or rule", text, known.filter(each -> !each.isEmpty()).distinct().toList());
    }
    List<Node> fields = new ArrayList<>(owner.items("fields"));
    fields.remove(find(owner, text, name));
    Node rest = owner.with("fields", fields);
    return owner.has("elements") ? rest.with("elements", prune(owner.get("elements"), text)) : rest;
  }

  /** Takes out the element that holds a field, and any that this leaves empty. */
  private static Node prune(Node tree, String field) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    tree.entries()
        .forEach(
            (name, entry) -> {
              Node value = entry.value();
              boolean pruned = value.isMap() && !value.entries().isEmpty();
              Node rest = pruned ? prune(value, field) : value;
              if (!holds(value, field) && !(pruned && rest.entries().isEmpty())) {
                entries.put(name, new Node.Entry(entry.key(), rest));
              }
            });
    return Node.map(entries, tree.place());
  }
}
