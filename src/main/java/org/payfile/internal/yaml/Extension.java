package org.payfile.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays a layout over the one that it extends. */
final class Extension {
  private final Map<String, Node> amendments;
  private final List<String> names = new ArrayList<>();

  private Extension(Map<String, Node> amendments) {
    this.amendments = amendments;
  }

  static Node apply(Node own, Node base) {
    own.refuseIf(
        own.has("records"),
        "records",
        "a layout that extends another keeps its records; change them under amend");
    // With the same signature, the two layouts would compete for every file.
    Node kept = Samples.applyToRecords(base).without("detect", "id", "title");
    if (!kept.has("family") && base.has("id")) {
      kept = kept.with("family", base.get("id"));
    }
    Extension extension = new Extension(own.section("amend"));
    Node amended = extension.members(own.without("extends", "amend").over(kept));
    requireKnown(extension.amendments, "record or group", extension.names);
    return amended;
  }

  private static void requireKnown(Map<String, Node> changes, String what, List<String> known) {
    changes.forEach(
        (name, change) -> {
          if (!known.contains(name)) {
            throw change.place().unknown(what, name, known);
          }
        });
  }

  private Node members(Node owner) {
    return owner.with("records", owner.get("records").items().stream().map(this::member).toList());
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
    KeyTable keys =
        group
            ? Language.AMENDMENT.except("ref", "let", "fields")
            : Language.AMENDMENT.except("judged");
    change.allow("the amendment of " + name, keys);
    return FieldChanges.apply(node, change);
  }
}
