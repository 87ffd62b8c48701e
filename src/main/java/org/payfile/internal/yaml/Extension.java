package org.payfile.internal.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.payfile.internal.text.Words;

/** Lays a layout over the one that it extends. */
final class Extension {
  private final Map<String, Node> amendments;
  private final List<String> names = new ArrayList<>();

  private Extension(Map<String, Node> amendments) {
    this.amendments = amendments;
  }

  static Node apply(Node own, Node base) {
    if (own.has("records")) {
      throw own.get("records")
          .error("a layout that extends another keeps its records; change them under amend");
    }
    // The marks would make the two layouts rivals for every file.
    Node kept = Samples.applyToRecords(base).without("detect", "id", "title");
    Node merged =
        own.without("extends", "amend")
            .over(
                kept.has("family") || !base.has("id") ? kept : kept.with("family", base.get("id")));
    Extension extension = new Extension(own.section("amend"));
    Node amended = extension.members(merged);
    extension.amendments.forEach(
        (name, node) -> {
          if (!extension.names.contains(name)) {
            throw node.error(
                "unknown record or group " + name + Words.suggest(name, extension.names));
          }
        });
    return amended;
  }

  private Node members(Node owner) {
    Node records = owner.get("records");
    return owner.with(
        "records", Node.list(records.items().stream().map(this::member).toList(), records.place()));
  }

  private Node member(Node given) {
    if (given.has("headings")) {
      return given;
    }
    boolean group = given.has("group");
    String name = given.get(group ? "group" : "name").text();
    names.add(name);
    Node node = group ? members(given) : given;
    Node change = amendments.get(name);
    if (change == null) {
      return node;
    }
    change.allow(
        "the amendment of " + name,
        group ? "label occurs judged rules" : "label ref occurs let rules fields");
    return change
        .without("fields")
        .over(change.has("fields") ? fields(node, change.section("fields")) : node);
  }

  /** Changes a field, or the fields of a repeat. */
  private static Node field(Node field, Node change) {
    return field.has("fields") && change.has("fields")
        ? change.without("fields").over(fields(field, change.section("fields")))
        : change.over(field);
  }

  private static Node fields(Node record, Map<String, Node> changes) {
    List<String> known =
        record.items("fields").stream()
            .map(field -> field.text("name", ""))
            .filter(name -> !name.isEmpty())
            .toList();
    changes.forEach(
        (name, change) -> {
          if (!known.contains(name)) {
            throw change.error("unknown field " + name + Words.suggest(name, known));
          }
        });
    return record.with(
        "fields",
        Node.list(
            record.items("fields").stream()
                .map(
                    field ->
                        changes.containsKey(field.text("name", ""))
                            ? field(field, requireNonNull(changes.get(field.text("name", ""))))
                            : field)
                .toList(),
            record.get("fields").place()));
  }
}
