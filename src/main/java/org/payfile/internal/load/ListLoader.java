package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/**
 * Loads the lists of a record in a syntax whose records are trees. Each item is loaded as a record.
 */
final class ListLoader {
  private static final String[] OF_LIST = {"repeat", "item"};

  /** The record without its lists. */
  final Node rest;

  final List<ListDef> lists = new ArrayList<>();

  /** Loads an item as a record that occurs so many times. */
  interface Items {
    RecordDef load(String name, Node item, int min, int max);
  }

  ListLoader(Node record, SyntaxLoader syntax, Items items, LayoutErrors errors) {
    List<Node> own = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Node field : record.items("fields")) {
      field.refuseIf(
          PartLoader.isPart(field.without("repeat")),
          "choose, cases and split are only for a fixed-width or CSV record");
      String name = FieldLoader.name(field.get("name"));
      field.refuseIf(!names.add(name), "the field name " + name + " is used twice; choose another");
      if (!field.has("repeat")) {
        own.add(field);
        continue;
      }
      ListDef list = errors.attempt(() -> list(record, name, field, own.size(), syntax, items));
      if (list == null) {
        errors.broken(name);
      } else {
        lists.add(list);
      }
    }
    rest = record.with("fields", own);
  }

  private ListDef list(
      Node record, String name, Node field, int position, SyntaxLoader syntax, Items items) {
    Node how = field.get("repeat");
    how.allow(
        "repeat",
        how.has("times") ? Language.REPEAT.only("times") : Language.REPEAT.only("min", "max"));
    how.refuseIf(!how.has("times") && !how.has("max"), "repeat needs times or max");
    int max =
        how.text("max", "").equals("*")
            ? Integer.MAX_VALUE
            : how.number(how.has("times") ? "times" : "max", 1, 999_999_999, 0);
    int min = how.has("times") ? max : how.number("min", 0, Math.min(max, Language.MAX_REPEATS), 0);
    boolean grouped = field.has("fields");
    Node sample = field.child("sample");
    Node item;
    if (grouped) {
      field.allow("the list " + name, Language.REPEATED_FIELDS, syntax.table("repeatedFields"));
      sample.allow("the sample hint of a list", Language.HINT.only("items"));
      item = field.without(OF_LIST);
    } else {
      item =
          Node.empty(field.place())
              .with("name", name)
              .with("fields", List.of(field.without("repeat").with("required", true)));
    }
    String itemName = field.has("item") ? FieldLoader.name(field.get("item")) : singular(name);

    return new ListDef(
        lists.size(),
        name,
        field.text("label", ""),
        min,
        max,
        items.load(grouped ? itemName : name, syntax.item(record, item, grouped), min, max),
        !grouped,
        position,
        -1,
        false,
        sampleSizes(field, max));
  }

  /** Returns the numbers of items that a repeat's samples choose from. */
  static List<Integer> sampleSizes(Node repeat, int max) {
    Node sample = repeat.child("sample");
    return (sample.isMap() ? sample.items("items") : List.<Node>of())
        .stream()
            .map(size -> size.asNumber("items", 0, Math.min(max, Language.MAX_REPEATS)))
            .toList();
  }

  static String singular(String name) {
    if (name.matches(".+(x|ss|ch|sh)es")) {
      return name.substring(0, name.length() - 2);
    }
    if (name.matches(".+ies")) {
      return name.substring(0, name.length() - 3) + "y";
    }
    return name.matches(".*[^s]s") ? name.substring(0, name.length() - 1) : name + "Item";
  }
}
