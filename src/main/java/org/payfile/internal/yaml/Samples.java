package org.payfile.internal.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;

/**
 * Moves the hints of a layout's {@code samples} block to its fields and types. A hint under a
 * record overrides the field's own {@code sample}, which overrides a hint by field or by type.
 */
public final class Samples {
  private static final String BY_FIELD = "by field";
  public static final String BY_TYPE = "by type";

  private final Node block;
  private final String ownFile;
  private final Consumer<LayoutException> errors;
  private final Set<String> records = new LinkedHashSet<>();
  private final Set<String> fields = new LinkedHashSet<>();
  private Node byField;

  private Samples(Node layout, Consumer<LayoutException> errors) {
    block = layout.child("samples");
    ownFile = layout.place().file();
    byField = Node.empty(layout.place());
    this.errors = errors;
  }

  /** Returns the layout with every hint in its place. */
  public static Node apply(Node layout, Consumer<LayoutException> errors) {
    Samples samples = new Samples(layout, errors);
    samples.byField = byName(samples.block.child(BY_FIELD));
    Node result = samples.records(layout);
    samples.requireKnown(samples.byField, "field", samples.fields);
    Node byType = byName(samples.block.child(BY_TYPE));
    Node types = layout.child("types");
    samples.requireKnown(byType, "type", types.entries().keySet());
    for (String name : byType.entries().keySet()) {
      if (types.has(name)) {
        types = types.with(name, withDefault(types.get(name), byType.get(name)));
      }
    }
    return (layout.has("types") ? result.with("types", types) : result).without("samples");
  }

  /** Moves the hints of each record's fields to a block of that record, for printing. */
  static Node gather(Node owner) {
    return owner.mapItems(
        "records",
        node -> {
          if (node.has("records")) {
            return gather(node);
          }
          Keys hints = new Keys(node.place());
          Node record =
              node.mapItems(
                  "fields",
                  field -> {
                    // Under samples, the hints of a list with fields would be those of its fields.
                    if (!field.has("name") || !field.has("sample") || field.has("fields")) {
                      return field;
                    }
                    hints.set(field.get("name").text(), field.get("sample"));
                    return field.without("sample");
                  });
          return hints.node().entries().isEmpty() ? record : record.with("samples", hints);
        });
  }

  /** Places only the hints under records, so that an amendment can override them. */
  static Node applyToRecords(Node layout) {
    List<LayoutException> errors = new ArrayList<>();
    Node result = new Samples(layout, errors::add).records(layout);
    if (!errors.isEmpty()) {
      throw new LayoutException(errors);
    }
    return keep(result, BY_FIELD, BY_TYPE);
  }

  /** Returns a layout with only these sections of its block. */
  static Node keep(Node layout, String... sections) {
    return layout.has("samples")
        ? layout.with("samples", layout.get("samples").only(sections))
        : layout;
  }

  /** Gives each name its own entry, where a key lists several with commas. */
  private static Node byName(Node hints) {
    Node result = Node.empty(hints.place());
    for (Map.Entry<String, Node.Entry> each : hints.entries().entrySet()) {
      for (String name : each.getKey().split(",", -1)) {
        result = Node.map(Map.of(name.strip(), each.getValue()), hints.place()).over(result);
      }
    }
    return result;
  }

  private Node records(Node layout) {
    Node result = members(layout);
    requireKnown(block.without(BY_FIELD, BY_TYPE), "record", records);
    return result;
  }

  private Node members(Node owner) {
    return owner.mapItems("records", node -> node.has("records") ? members(node) : record(node));
  }

  private Node record(Node record) {
    Node name = record.find("name");
    if (name == null || !name.isText()) {
      return record;
    }
    records.add(name.text());
    Node hints = byName(block.child(name.text())).over(byName(record.child("samples")));
    return fields(record, hints).without("samples");
  }

  /** Places the hints for the fields of a record, or of a repeat. */
  private Node fields(Node owner, Node hints) {
    List<String> names = new ArrayList<>();
    Node result = owner.mapItems("fields", field -> field(field, hints, names));
    requireKnown(hints, "field", names);
    return result;
  }

  private Node field(Node field, Node hints, List<String> names) {
    Node nameNode = field.find("name");
    if (nameNode == null) {
      return field.mapInnerCells(inner -> field(inner, hints, names));
    }
    if (!nameNode.isText()) {
      return field;
    }
    String name = nameNode.text();
    names.add(name);
    if (field.has("fields")) {
      return fields(field, byName(hints.child(name)).over(byName(field.child("samples"))))
          .without("samples");
    }
    fields.add(name);
    Node own = withDefault(field, byField.find(name));
    return hints.has(name)
        ? Node.empty(own.place()).with("sample", hints.get(name)).over(own)
        : own;
  }

  private static Node withDefault(Node field, @Nullable Node hint) {
    return hint == null ? field : field.over(hint.under("sample"));
  }

  /** Checks the layout's own hints. A shared file may have some that only other layouts use. */
  private void requireKnown(Node hints, String what, Collection<String> known) {
    hints
        .entries()
        .forEach(
            (name, entry) -> {
              if (!known.contains(name) && entry.key().file().equals(ownFile)) {
                errors.accept(entry.key().unknown(what, name, known));
              }
            });
  }
}
