package org.payfile.laws.fields;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.payfile.laws.layouts.Contents;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.Medium;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** A generated field, with the manual's account of its values and how they are spelt. */
public abstract class DrawnField {
  public static final List<Function<Drawing, DrawnField>> TYPES =
      List.of(
          TextField::new,
          TextField::new,
          NumberField::new,
          drawing -> drawing.medium.binary() ? new BinaryField(drawing) : new NumberField(drawing),
          TimeField::new,
          MomentField::new,
          CodeField::new,
          CustomField::new);

  public final Drawing drawing;
  public final Dice dice;
  public final Medium medium;
  public final String name;
  public final Keys keys = new Keys("field");

  /** Cells besides those that a writer makes, each with what reading it gives. */
  public final List<Reading> readings = new ArrayList<>();

  /** Values that a writer must refuse. */
  public final List<Object> unwritable = new ArrayList<>();

  /** The characters that the value needs; in a fixed syntax, the width. */
  public int width;

  boolean right;
  char pad = ' ';
  public boolean required;

  /** Whether a file holds its value only once. */
  public boolean shared;

  /** What a writer fills in, or null. */
  public Object fallback;

  /** A cell, with the value that it is read as or null, and its problem or null. */
  public record Reading(String cell, Object value, String problem) {}

  protected DrawnField(Drawing drawing) {
    this.drawing = drawing;
    dice = drawing.dice;
    medium = drawing.medium;
    name = drawing.name("f");
    keys.set("name", name);
  }

  /** Returns a value that any writer must take. */
  public abstract Object plain();

  /** Returns a value within the field's limits that may be awkward for a syntax. */
  public Object edge() {
    return plain();
  }

  /** Returns a value as it is written, without padding or prefix. */
  public abstract String spell(Object value);

  /** Returns what is read where a value was written, or null. */
  Object readBack(Object value) {
    return value;
  }

  /** Returns whether its check is an expression, which runs as a rule of the record. */
  public boolean checkedByRule;

  /** Returns whether the cell is filled in a way of its own, which rules out other spellings. */
  private boolean rigid() {
    return pad == '0' || keys.is("storage", "packed");
  }

  /** Returns the cell that a writer makes of a value, or of null. */
  public final String cell(Object value) {
    Object written = value == null ? fallback : value;
    if (written == null) {
      return padded(keys.text("absent", ""));
    }
    String text = spell(written);
    return padded(text.isEmpty() ? "" : keys.text("prefix", "") + text);
  }

  public final String padded(String text) {
    if (!medium.sized()) {
      return text;
    }
    String fill =
        String.valueOf(text.isEmpty() && pad == '0' ? ' ' : pad)
            .repeat(Math.max(0, width - medium.measure(text)));
    return right ? fill + text : text + fill;
  }

  /** Notes a spelling, if there is room for it. */
  final void reads(String text, Object value, String problem) {
    if (medium.holds(text) && (!medium.sized() || medium.measure(text) <= width)) {
      readings.add(new Reading(padded(text), value, problem));
    }
  }

  /** Gives a field of a fixed syntax its width, and perhaps the alignment that is not its own. */
  public final void size(int needed, boolean numeric) {
    width = needed;
    if (medium.sized()) {
      keys.set("width", width).maybe(dice, "align", "left", "right");
      right = keys.is("align", "right") || (numeric && !keys.has("align"));
      keys.setIf(dice.oneIn(4), "pad", numeric && right ? dice.pick(" ", "0") : " ");
      pad = keys.text("pad", numeric && right ? "0" : " ").charAt(0);
      keys.setIf(!right && medium.binary() && dice.oneIn(4), "pad", "low-values");
      if (!right && keys.text("pad", medium.keys.text("pad", "")).equals("low-values")) {
        pad = '\0';
      }
    }
  }

  public final DrawnField require() {
    required = true;
    keys.set("required", true);
    return this;
  }

  /** Draws the keys that any type has. */
  public final DrawnField withOptions() {
    keys.maybe(dice, "label", "Label of " + name)
        .maybe(dice, "description", "What it is")
        .maybe(dice, "ref", "4.2");
    keys.setIf(dice.oneIn(6), "sensitive", true).setIf(dice.oneIn(8), "rule", "own." + name);
    if (dice.oneIn(3)) {
      require();
    } else {
      keys.setIf(!required && dice.oneIn(6), "lenient", true);
    }
    if (dice.oneIn(6)) {
      drawDefault();
    }
    Object blank = keys.has("readDefault") ? readBack(fallback) : null;
    if (!keys.is("storage", "binary")) {
      reads("", blank, required ? "field.required" : null);
    }
    if (!rigid() && width >= 2 && dice.oneIn(6)) {
      keys.set("absent", "**");
      reads("**", blank, required ? "field.required" : null);
    }
    Object value = plain();
    if (!rigid() && width >= 2 && !spell(value).isEmpty() && dice.oneIn(6)) {
      keys.section("aliases").set("&&", spell(value));
      reads("&&", readBack(value), null);
    }
    if (!medium.sized() && !spell(value).isEmpty() && dice.oneIn(6)) {
      String prefix = medium.holds("£") && dice.flip() ? "£" : "%";
      keys.set(dice.pick("prefix", "ignoredPrefix"), prefix);
      reads(prefix + spell(value), readBack(value), null);
      reads(spell(value), readBack(value), null);
    }
    if (dice.oneIn(8)) {
      List<String> values = List.of(json(plain()), json(plain()));
      keys.set(
          "sample",
          dice.flip()
              ? values
              : new Keys("hint")
                  .set("values", values)
                  .maybe(dice, "chance", "0.8", "1")
                  .maybe(dice, "same", true)
                  .maybe(dice, "when", "year(today) > 2000"));
    }
    return this;
  }

  private void drawDefault() {
    Object value = plain();
    if (readBack(value) != null) {
      fallback = value;
      keys.set("default", json(value)).setIf(!required && dice.flip(), "readDefault", true);
      keys.setIf(dice.oneIn(4), "fillWhen", "year(today) > 2000");
    }
  }

  /** Returns a value as JSON Lines spells it. */
  public static String json(Object value) {
    if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  /** Draws a value, and notes it as given and as it must be read. */
  public void fill(Contents contents, Map<String, Object> given, Map<String, Object> expected) {
    Object value = contents.edges && dice.flip() ? edge() : plain();
    if (shared) {
      value = contents.shared.merge(name, value, (earlier, later) -> earlier);
    } else if ((!required || fallback != null) && contents.edges && dice.oneIn(3)) {
      value = null;
    }
    given.put(name, value != null && dice.oneIn(4) ? json(value) : value);
    expected.put(name, expected(value));
  }

  /** Returns what is read where a writer was given a value, or null. */
  public final Object expected(Object value) {
    Object written = value == null ? fallback : value;
    Object read = written == null ? null : readBack(written);
    // Text of nothing but spaces is no value.
    return read == null && fallback != null && value instanceof String ? readBack(fallback) : read;
  }
}
