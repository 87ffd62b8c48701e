package org.payfile.laws.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** Spreads a record's fields over several lines, in any syntax that has them. */
public final class LineDraws {
  private LineDraws() {}

  /** Makes the keys of one line. */
  interface Maker {
    Keys line(String mark, List<DrawnField> fields);
  }

  static void draw(DrawnRecord record, Maker maker) {
    Dice dice = record.drawing.dice;
    record.keys.set("fields", record.fields.stream().map(field -> field.keys).toList());
    List<Keys> top = new ArrayList<>();
    Keys last = null;
    for (int from = 0, to; from < record.fields.size(); from = to) {
      to = dice.between(from + 1, Math.min(from + 2, record.fields.size()));
      Keys line =
          maker.line(
              from == 0 ? record.mark : record.drawing.medium.mark(),
              record.fields.subList(from, to));
      line.setIf(dice.oneIn(6), "label", "line " + from).setIf(dice.oneIn(6), "mayBeEmpty", true);
      if (last != null && dice.oneIn(3)) {
        dice.pick(last, top.get(top.size() - 1)).add("then", line);
      } else {
        top.add(line);
      }
      last = line;
    }
    dice.among(top).setIf(dice.oneIn(3), "optional", false);
    List<Object> entries = new ArrayList<>();
    for (Keys line : top) {
      boolean alone =
          line.entries.keySet().equals(Set.of("line")) && !record.drawing.medium.keys.has("length");
      entries.add(alone ? line.text("line", "") : line);
    }
    if (entries.size() > 1 && dice.oneIn(3)) {
      int from = dice.between(0, entries.size() - 2);
      List<Object> rest = entries.subList(from, entries.size());
      Keys set = new Keys("lineSet").set("anyOrder", List.copyOf(rest));
      rest.clear();
      // Where the first lines come in any order, only a line that is always there ends a record.
      top.forEach(line -> line.setIf(from == 0 && dice.flip(), "optional", false));
      entries.add(set);
    }
    record.keys.set("lines", entries);
  }

  public static Keys mark(String text) {
    return new Keys("fixedText").set("is", text).set("identifies", true);
  }

  /** Makes a line that lists its cells. */
  static Keys ofCells(String mark, List<DrawnField> fields) {
    Keys line = new Keys("line").add("cells", mark(mark));
    fields.forEach(
        field ->
            line.add(
                "cells", field.keys.move(new Keys("field").set("field", field.name), "width")));
    return line;
  }
}
