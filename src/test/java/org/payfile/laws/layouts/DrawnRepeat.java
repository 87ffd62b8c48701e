package org.payfile.laws.layouts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** A generated repeat of one field or several. */
final class DrawnRepeat implements DrawnRecord.Part {
  /** Its entries among the record's fields: perhaps a count, and then itself. */
  final List<Keys> cells = new ArrayList<>();

  /** The characters that it takes at most, in a fixed syntax. */
  final int width;

  final boolean varies;
  private final List<DrawnField> members = new ArrayList<>();
  private final String name;
  private final int least;
  private final int most;
  private String count;

  DrawnRepeat(Drawing drawing, boolean mayVary) {
    Dice dice = drawing.dice;
    varies = mayVary && !dice.oneIn(3);
    most = dice.between(1, 3);
    least = varies ? dice.between(0, most - 1) : most;
    for (int i = dice.between(1, 2); i > 0; i--) {
      members.add(dice.among(DrawnField.TYPES).apply(drawing).require());
    }
    Keys how =
        new Keys("repeat")
            .set(varies ? "max" : "times", most)
            .setIf(varies && least > 0, "min", least);
    if (varies && dice.flip()) {
      count = drawing.name("count");
      how.set("count", count);
      cells.add(
          new Keys("field")
              .set("name", count)
              .set("type", "integer")
              .setIf(drawing.medium.sized(), "width", 1));
    }
    width = most * members.stream().mapToInt(member -> member.width).sum() + cells.size();
    name = members.size() == 1 ? members.get(0).name : drawing.name("list");
    Keys own =
        members.size() == 1
            ? members.get(0).keys
            : new Keys("repeatedFields")
                .set("name", name)
                .maybe(dice, "label", "Label of " + name)
                .set("fields", members.stream().map(member -> member.keys).toList());
    cells.add(own.set("repeat", how));
  }

  @Override
  public void fill(Contents contents, Map<String, Object> given, Map<String, Object> expected) {
    List<Object> givenItems = new ArrayList<>();
    List<Object> expectedItems = new ArrayList<>();
    for (int i = contents.dice.between(least, most); i > 0; i--) {
      Map<String, Object> givenItem = new LinkedHashMap<>();
      Map<String, Object> expectedItem = new LinkedHashMap<>();
      members.forEach(member -> member.fill(contents, givenItem, expectedItem));
      givenItems.add(members.size() == 1 ? givenItem.get(name) : givenItem);
      expectedItems.add(members.size() == 1 ? expectedItem.get(name) : expectedItem);
    }
    given.put(name, givenItems);
    expected.put(name, expectedItems);
    if (count != null) {
      expected.put(count, (long) expectedItems.size());
    }
  }
}
