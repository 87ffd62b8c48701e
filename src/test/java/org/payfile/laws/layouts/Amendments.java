package org.payfile.laws.layouts;

import java.util.ArrayList;
import java.util.List;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** Moves keys and fields of a base layout into amendments, which must restore it. */
final class Amendments {
  private final Drawing drawing;
  private final Dice dice;

  Amendments(Drawing drawing) {
    this.drawing = drawing;
    dice = drawing.dice;
  }

  /** Takes an amendment out of a record or group. */
  Keys of(Keys node) {
    Keys change =
        node.move(
            new Keys("amendment"), "label", "ref", "occurs", "let", "judged", "rules", "namespace");
    fields(node, change);
    return change;
  }

  private void fields(Keys owner, Keys change) {
    if (!(owner.entries.get("fields") instanceof List<?> cells)) {
      return;
    }
    boolean hinted = owner.has("samples") || drawing.files.get("base.yaml").has("samples");
    Keys added = !hinted && dice.flip() ? takeOut(owner, cells) : null;
    for (Object cell : (List<?>) owner.entries.get("fields")) {
      if (cell instanceof Keys field && field.has("name") && dice.flip()) {
        Keys own =
            field.move(
                new Keys(field.has("fields") ? "repeatAmendment" : "field"),
                "label",
                "required",
                "repeat",
                "let",
                "rules",
                "sample");
        own.maybe(dice, "name", field.text("name", ""));
        fields(field, own);
        change.section("fields").set(field.text("name", ""), own);
      }
    }
    if (added != null) {
      change.section("fields").set((String) added.entries.remove("name"), added);
    }
    if (dice.oneIn(4)) {
      addSurplus(owner, change);
    }
  }

  /** Removes a field that follows another, and returns it as a new field; or null. */
  private Keys takeOut(Keys owner, List<?> cells) {
    for (int i = cells.size() - 1; i > 0; i--) {
      if (cells.get(i) instanceof Keys field
          && cells.get(i - 1) instanceof Keys before
          && field.has("name")
          && before.has("name")
          && !field.has("repeat")) {
        Keys added = new Keys("newField").set("after", before.text("name", ""));
        if (!owner.has("elements") || takeElement(owner.section("elements"), field, added)) {
          added.entries.putAll(field.entries);
          owner.set("fields", cells.stream().filter(cell -> cell != field).toList());
          return added;
        }
      }
    }
    return null;
  }

  /** Moves the element of a field, if it is a leaf that follows that of the field before. */
  private static boolean takeElement(Keys elements, Keys field, Keys added) {
    List<Object> values = new ArrayList<>(elements.entries.values());
    List<String> keys = List.copyOf(elements.entries.keySet());
    int at = values.indexOf(field.text("name", ""));
    if (at < 1
        || !values.get(at - 1).equals(added.text("after", ""))
        || keys.get(at - 1).startsWith("@")) {
      return false;
    }
    added.set("element", keys.get(at));
    elements.entries.remove(keys.get(at));
    return true;
  }

  /** Gives the base a field and a rule that no file would satisfy, and removes them again. */
  private void addSurplus(Keys owner, Keys change) {
    String name = drawing.name("surplus");
    owner.add("fields", new Keys("field").set("name", name).set("required", true));
    change.add("remove", name);
    if (owner.has("elements")) {
      owner.section("elements").section("Around" + name).set("Surplus", name);
    }
    if (owner.definition.equals("record")) {
      owner.add(
          "rules",
          new Keys("rule").set("id", "drawn.surplus").set("require", "false").set("message", "No"));
      change.add("remove", "drawn.surplus");
    }
  }
}
