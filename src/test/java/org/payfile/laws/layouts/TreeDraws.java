package org.payfile.laws.layouts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.layouts.DrawnRecord.Part;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** Draws the elements of one record or item: its fields' places, sections, choices and lists. */
final class TreeDraws {
  private final TreeMedium medium;
  private final Drawing drawing;
  private final Dice dice;
  private final Keys owner;
  private final Keys elements;
  private final List<Part> parts;
  private final int depth;

  TreeDraws(TreeMedium medium, Keys owner, List<Part> parts, int depth) {
    this.medium = medium;
    this.owner = owner;
    this.parts = parts;
    this.depth = depth;
    drawing = medium.drawing;
    dice = medium.dice;
    elements = owner.section("elements");
  }

  /** Declares a field and gives it a place. Returns its path, or null if it has a selector. */
  String place(DrawnField field, boolean takesAttributes) {
    owner.add("fields", field.keys);
    String name = "E" + field.name;
    switch (dice.between(0, 7)) {
      case 0 -> {
        name = takesAttributes ? "@" + name : name;
        elements.set(name, field.name);
      }
      case 1 -> {
        String leaf = dice.pick("V", "@v") + field.name;
        elements.section(name).set(leaf, field.name).setIf(dice.flip(), "@xmlns", "urn:leaf");
        return name + "/" + leaf;
      }
      case 2 -> {
        elements
            .section("Keys" + owner.text("name", ""))
            .set("Key[@Type=" + name + "]", field.name);
        return null;
      }
      case 3 ->
          elements.set(
              name,
              field.required
                  ? Keys.names().set(dice.pick("@unit", "@unit?"), fixed()).set(".", field.name)
                  : field.name);
      default -> elements.set(name, field.name);
    }
    return name;
  }

  private static Keys fixed() {
    return new Keys("fixedText").set("is", "A&B");
  }

  /** Adds parts that have fields of their own, or none. */
  void more() {
    for (int i = dice.between(0, depth == 0 ? 2 : 1); i > 0; i--) {
      switch (dice.between(0, 7)) {
        case 0 -> optional();
        case 1 -> choice();
        case 2, 3 -> values();
        case 4, 5 -> items();
        case 6 -> unread();
        default -> mayBeEmpty();
      }
    }
  }

  /** Declares a required field whose values are never blank. */
  private Part needed(Keys around) {
    DrawnField field = dice.among(DrawnField.TYPES).apply(drawing).require();
    owner.add("fields", field.keys);
    around.set("E" + field.name, field.name);
    return (contents, given, expected) -> field.fill(new Contents(dice, false), given, expected);
  }

  private void optional() {
    String name = drawing.name("part");
    Keys section = elements.section(dice.flip() ? name + "?" : "(sequence " + name + ")?");
    section.setIf(dice.flip(), "Kind" + name, fixed());
    List<Part> inside = new ArrayList<>(List.of(needed(section)));
    if (dice.flip()) {
      inside.add(needed(section));
    }
    if (dice.flip()) {
      owner.add("fields", new Keys("field").set("name", name));
      section.set("(present)", name);
      inside.add(
          (contents, given, expected) -> {
            given.put(name, dice.flip() ? true : null);
            expected.put(name, true);
          });
    }
    parts.add(
        (contents, given, expected) -> {
          if (dice.flip()) {
            inside.forEach(part -> part.fill(contents, given, expected));
          }
        });
  }

  private void choice() {
    boolean optional = dice.flip();
    Keys choice = elements.section("(choice " + drawing.name("of") + ")" + (optional ? "?" : ""));
    List<List<Part>> alternatives = new ArrayList<>();
    for (int i = dice.between(2, 3); i > 0; i--) {
      String name = drawing.name("way");
      Keys around =
          dice.flip() ? choice : choice.section(dice.pick(name, "(sequence " + name + ")"));
      alternatives.add(
          around == choice ? List.of(needed(around)) : List.of(needed(around), needed(around)));
    }
    if (optional) {
      alternatives.add(List.of());
    }
    parts.add(
        (contents, given, expected) ->
            dice.among(alternatives).forEach(part -> part.fill(contents, given, expected)));
  }

  /** Draws how often the items of a list occur, and returns the most to put in a file. */
  private int repeat(Keys list, int least) {
    int most = Math.max(1, least + dice.between(0, 2));
    Keys how = new Keys("repeat");
    if (most == least) {
      how.set("times", most);
    } else {
      how.setIf(least > 0, "min", least).set("max", dice.flip() ? "*" : most);
    }
    owner.add("fields", list.set("repeat", how));
    return most;
  }

  private void values() {
    int least = dice.between(0, 2);
    DrawnField field = dice.among(DrawnField.TYPES).apply(drawing).require();
    int most = repeat(field.keys, least);
    (dice.flip() ? elements : elements.section("All" + field.name))
        .set("E" + field.name, field.name);
    parts.add(list(field.name, least, most, List.of(field::fill), true));
  }

  private void items() {
    String name = drawing.name("list");
    Keys list = new Keys("repeatedFields").set("name", name).maybe(dice, "item", name + "Entry");
    list.maybe(dice, "label", "Label of " + name).maybe(dice, "namespace", "urn:item");
    int least = dice.between(0, 2);
    int most = repeat(list, least);
    list.maybe(dice, "sample", new Keys("hint").set("items", List.of(least, most)));
    elements.set("E" + name, name);
    List<Part> members = new ArrayList<>();
    TreeDraws inner = new TreeDraws(medium, list, members, depth + 1);
    for (int i = dice.between(1, 2); i > 0; i--) {
      DrawnField field = dice.among(DrawnField.TYPES).apply(drawing).withOptions();
      inner.place(field, true);
      members.add(field::fill);
      if (field.keys.has("sample")) {
        list.section("samples").set(field.name, field.keys.entries.remove("sample"));
      }
    }
    if (dice.oneIn(3)) {
      list.section("let").set("position", "index()");
      list.add(
          "rules",
          new Keys("rule")
              .set("id", "drawn.position")
              .set("require", "position >= 1")
              .set("message", "It is item {position}"));
    }
    if (depth < 2) {
      inner.more();
    }
    parts.add(list(name, least, most, members, false));
  }

  private Part list(String name, int least, int most, List<Part> members, boolean ofValues) {
    return (contents, given, expected) -> {
      List<Object> givenItems = new ArrayList<>();
      List<Object> expectedItems = new ArrayList<>();
      for (int i = dice.between(least, most); i > 0; i--) {
        Map<String, Object> givenItem = new LinkedHashMap<>();
        Map<String, Object> expectedItem = new LinkedHashMap<>();
        members.forEach(member -> member.fill(contents, givenItem, expectedItem));
        expectedItem.values().removeIf(Objects::isNull);
        givenItems.add(ofValues ? givenItem.get(name) : givenItem);
        expectedItems.add(ofValues ? expectedItem.get(name) : expectedItem);
      }
      given.put(name, givenItems);
      expected.put(name, expectedItems.isEmpty() ? null : expectedItems);
    };
  }

  private void unread() {
    String name = drawing.name("Other");
    boolean supported = dice.flip();
    elements.set("Before" + name, fixed());
    elements.set(name + dice.pick("?", "*"), supported ? "(unread)" : "(unsupported)");
    String end = "</Before" + name + ">";
    medium.changed(
        "unread",
        text -> text.replaceFirst(end, end + "<" + name + "><A>1</A></" + name + ">"),
        supported ? "xml.unread warning" : "xml.unsupported");
  }

  private void mayBeEmpty() {
    String name = drawing.name("note");
    owner.add(
        "fields",
        new Keys("field").set("name", name).set("required", true).set("mayBeEmpty", true));
    elements.set("E" + name, name);
    parts.add(
        (contents, given, expected) -> {
          String value = dice.flip() ? "NOTE" : null;
          given.put(name, value);
          expected.put(name, value);
        });
  }
}
