package org.payfile.laws.layouts;

import org.payfile.support.Keys;

/** A generated record or group. */
public abstract class DrawnNode {
  static final int MANY = Integer.MAX_VALUE;

  public final Drawing drawing;
  public final String name;
  public final Keys keys;
  final int least;
  final int most;

  DrawnNode(Drawing drawing, String definition, String nameKey, int least, int most) {
    this.drawing = drawing;
    this.least = least;
    this.most = most;
    name = drawing.name(definition);
    keys = new Keys(definition).set(nameKey, name).maybe(drawing.dice, "label", "label of " + name);
    String occurs = least == most ? "" + least : least + ".." + (most == MANY ? "*" : most);
    keys.setIf(!occurs.equals("1") || drawing.dice.oneIn(4), "occurs", occurs);
  }

  /** Draws how often it occurs. */
  int times(Contents contents) {
    return contents.dice.between(least, Math.min(most, least + 2));
  }

  /** Adds one occurrence. */
  abstract void fill(Contents contents);
}
