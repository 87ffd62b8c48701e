package org.payfile.laws.layouts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.WordField;
import org.payfile.laws.layouts.DrawnRecord.Part;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** Draws a run of cells in a flat line, with repeats, choices and splits inside each other. */
final class PartDraws implements Part {
  final List<Keys> cells = new ArrayList<>();

  /** The characters that it takes at most, in a fixed syntax. */
  int width;

  private final Drawing drawing;
  private final Dice dice;
  private final boolean sized;
  private final boolean mayVary;
  private final int depth;
  private final List<Part> parts = new ArrayList<>();

  /** Starts a run, in which cells may take more or less room if {@code mayVary}. */
  PartDraws(Drawing drawing, boolean mayVary, int depth) {
    this.drawing = drawing;
    this.mayVary = mayVary;
    this.depth = depth;
    dice = drawing.dice;
    sized = drawing.medium.sized();
  }

  @Override
  public void fill(Contents contents, Map<String, Object> given, Map<String, Object> expected) {
    parts.forEach(part -> part.fill(contents, given, expected));
  }

  /** Adds a part at a position of its line, which is 0 if that is not known. */
  PartDraws more(int position) {
    switch (dice.between(0, 4)) {
      case 0, 1 -> {
        if (sized || mayVary) {
          choice();
        }
      }
      case 2 -> {
        if (sized) {
          split(position);
        }
      }
      default -> repeat();
    }
    return this;
  }

  private DrawnField add(DrawnField field) {
    cells.add(field.keys);
    parts.add(field::fill);
    width += field.width;
    return field;
  }

  private PartDraws fields(int count) {
    for (int i = 0; i < count; i++) {
      add(dice.among(DrawnField.TYPES).apply(drawing).require());
    }
    return depth < 3 && dice.oneIn(4) ? more(0) : this;
  }

  private void repeat() {
    int most = dice.between(1, 3);
    boolean unused = dice.oneIn(3);
    boolean varies = unused || (mayVary && dice.flip());
    int least = varies ? dice.between(0, most - 1) : most;
    Keys how = new Keys("repeat").set(varies ? "max" : "times", most);
    how.setIf(varies && least > 0, "min", least)
        .setIf(unused, "unused", dice.pick("blank", "zeros"));
    boolean open = varies && !unused && depth == 0 && dice.flip();
    String count = varies && !open && (!unused || dice.flip()) ? count(how) : null;
    PartDraws item = new PartDraws(drawing, mayVary && !unused && !open, depth + 1);
    if (unused) {
      // An occurrence of nothing but zeros would be taken for one that is not used.
      item.add(new WordField(drawing, true, "AB", "CD"));
    }
    item.fields(dice.between(unused ? 0 : 1, 2));
    width += most * item.width;
    boolean grouped = item.cells.size() > 1 || dice.oneIn(4);
    Keys own = grouped ? group(item, least, most) : item.cells.get(0);
    cells.add(own.set("repeat", how));
    String name = own.text("name", "");
    parts.add(
        (contents, given, expected) -> {
          List<Object> givenItems = new ArrayList<>();
          List<Object> expectedItems = new ArrayList<>();
          for (int i = dice.between(least, most); i > 0; i--) {
            Map<String, Object> givenItem = new LinkedHashMap<>();
            Map<String, Object> expectedItem = new LinkedHashMap<>();
            item.fill(contents, givenItem, expectedItem);
            expectedItem.values().removeIf(Objects::isNull);
            givenItems.add(grouped ? givenItem : givenItem.get(name));
            expectedItems.add(grouped ? expectedItem : expectedItem.get(name));
          }
          given.put(name, givenItems);
          expected.put(name, expectedItems);
          if (count != null) {
            expected.put(count, (long) expectedItems.size());
          }
        });
  }

  private String count(Keys how) {
    String name = drawing.name("count");
    Keys field =
        new Keys("field").set("name", name).set("type", "integer").setIf(sized, "width", 1);
    cells.add(
        field.setIf(
            drawing.medium.binary() && dice.flip(), "storage", dice.pick("binary", "packed")));
    how.set("count", name);
    width++;
    return name;
  }

  private Keys group(PartDraws item, int least, int most) {
    String name = drawing.name("list");
    Keys group = new Keys("repeatedFields").set("name", name).set("fields", item.cells);
    group.maybe(dice, "label", "Label of " + name).maybe(dice, "item", name + "Entry");
    group.maybe(dice, "sample", new Keys("hint").set("items", List.of(least, most)));
    Keys rule =
        new Keys("rule")
            .set("id", "drawn.place")
            .set("require", "index() <= " + most)
            .set("message", "Too far");
    return group.setIf(dice.oneIn(4), "rules", List.of(rule));
  }

  private void choice() {
    boolean byValue = !dice.oneIn(4);
    boolean varies = !sized || (mayVary && dice.oneIn(3));
    Keys choice = new Keys("choice").maybe(dice, "label", "Spare");
    WordField selector = new WordField(drawing, true, "A", "B", "C", "D");
    if (byValue) {
      cells.add(selector.keys);
      choice.set("choose", selector.name);
      width++;
    }
    Map<String, PartDraws> cases = new LinkedHashMap<>();
    for (String key : List.of("A", "B, C (either)")) {
      PartDraws run = new PartDraws(drawing, varies, depth + 1);
      if (!byValue) {
        run.cells.add(LineDraws.mark("=" + key.charAt(0)));
        run.width = 2;
      }
      choice.section("cases").set(key, run.fields(dice.between(1, 2)).cells);
      cases.put(key.substring(0, 1), run);
    }
    cases.put("C", cases.get("B"));
    PartDraws otherwise = new PartDraws(drawing, varies, depth + 1);
    if (!byValue || dice.flip()) {
      otherwise.add(new WordField(drawing, true, "ELSE"));
      choice.set("otherwise", otherwise.cells);
    }
    cases.put("D", otherwise);
    int widest = cases.values().stream().mapToInt(run -> run.width).max().orElseThrow();
    int room = widest + (varies ? 0 : dice.between(0, 1));
    cells.add(choice.setIf(sized && (varies || room > widest), "width", varies ? "varies" : room));
    width += room;
    parts.add(
        (contents, given, expected) -> {
          Object value = selector.plain();
          if (byValue) {
            given.put(selector.name, value);
            expected.put(selector.name, value);
          }
          cases.get(value).fill(contents, given, expected);
        });
  }

  private void split(int position) {
    String first = drawing.name("piece");
    String second = drawing.name("piece");
    Keys split = new Keys("split").set("split", "*").set("width", 9).maybe(dice, "end", "\\");
    split.maybe(dice, "label", "Addendum").setIf(position > 0 && dice.flip(), "start", position);
    split.add(
        "fields", new Keys("field").set("name", first).set("maxLength", 3).set("spaces", "keep"));
    split.add(
        "fields", new Keys("field").set("name", second).set("type", "integer").set("max", 9999));
    cells.add(split);
    width += 9;
    parts.add(
        (contents, given, expected) -> {
          String text =
              dice.pick("ABC", null, contents.edges ? dice.pick("A*", "\\", " A", "A ", "é") : "A");
          Long number = dice.pick(9999L, 0L, null);
          for (Map<String, Object> values : List.of(given, expected)) {
            values.put(first, text);
            values.put(second, number);
          }
        });
  }
}
