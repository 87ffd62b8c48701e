package org.payfile.laws.layouts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.laws.fields.CustomField;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.GivenField;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** A generated layout, with a model of the files that the manual says it has. */
public final class Drawing {
  static final String MAIN = "layout.yaml";

  public final long seed;
  public final Dice dice;

  /** The most fields in a record, besides those that totals and rules need. */
  public final int size;

  public final Keys top = new Keys("layout");
  public final Map<String, Keys> files = new LinkedHashMap<>(Map.of(MAIN, top));
  public final List<DrawnRecord> records = new ArrayList<>();
  public final List<Effect> effects = new ArrayList<>();
  public final Medium medium;
  public DrawnGroup file;
  Consumer<DrawnRecord> more;
  private final Set<String> asked = new HashSet<>();
  private int names;

  /** What a key is documented to do, as a test on a file of plain values. */
  public record Effect(String key, Consumer<Trial> test) {}

  private Drawing(long seed, int size, List<Function<Drawing, Medium>> syntaxes) {
    this.seed = seed;
    this.size = size;
    dice = new Dice(seed);
    top.set("id", "drawn/layout");
    medium = dice.among(syntaxes).apply(this);
    top.set("syntax", medium.keys);
  }

  /** Draws a whole layout. */
  public static Drawing whole(long seed, int size) {
    return whole(seed, size, Medium.ALL);
  }

  public static Drawing whole(long seed, int size, List<Function<Drawing, Medium>> syntaxes) {
    return whole(seed, size, syntaxes, record -> {});
  }

  /** Draws a whole layout, with a say in the fields of its records. */
  public static Drawing whole(
      long seed, int size, List<Function<Drawing, Medium>> syntaxes, Consumer<DrawnRecord> more) {
    Drawing drawing = new Drawing(seed, size, syntaxes);
    drawing.more = more;
    drawing.medium.drawOptions();
    drawing.file = Structures.draw(drawing);
    drawing.medium.complete();
    Dressing.draw(drawing);
    AnswerDraws.draw(drawing);
    return drawing;
  }

  /** Draws a layout of one record with one field, whose files {@link Medium#file} can make. */
  public static Drawing ofOneField(long seed, List<Function<Drawing, DrawnField>> types) {
    Drawing drawing = new Drawing(seed, 1, Medium.ALL);
    DrawnRecord record = new DrawnRecord(drawing, 1, 1);
    DrawnField field = record.add(drawing.dice.among(types).apply(drawing));
    if (!(field instanceof GivenField)) {
      field.withOptions();
    }
    drawing.medium.layAlone(record);
    drawing.top.add("records", record.keys);
    return drawing;
  }

  /** Returns a name that the layout does not have yet. */
  public String name(String stem) {
    return stem + (char) ('A' + names / 26) + (char) ('a' + names++ % 26);
  }

  /** Adds a named piece, and returns its name. */
  public String piece(String section, Object value) {
    String name = name("piece");
    top.section(section).set(name, value);
    return name;
  }

  /** Returns whether a key is asked for the first time. */
  public boolean once(String key) {
    return asked.add(key);
  }

  void effect(String key, Consumer<Trial> test) {
    effects.add(new Effect(key, test));
  }

  public Layout load() {
    if (files.size() == 1) {
      return Layouts.parse(top.yaml(), CustomField.RULES).withClock(Fixtures.CLOCK);
    }
    try {
      Path folder = Files.createTempDirectory("laws");
      try {
        for (Map.Entry<String, Keys> each : files.entrySet()) {
          Files.writeString(folder.resolve(each.getKey()), each.getValue().yaml());
        }
        return Layouts.load(folder.resolve(MAIN), CustomField.RULES).withClock(Fixtures.CLOCK);
      } finally {
        for (String name : files.keySet()) {
          Files.deleteIfExists(folder.resolve(name));
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Draws the records of a file. */
  public Contents contents(boolean edges) {
    Contents contents = new Contents(dice, edges);
    file.fill(contents);
    return contents;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("seed " + seed + ", size " + size);
    files.forEach(
        (name, keys) -> text.append("\n# ").append(name).append('\n').append(keys.yaml()));
    return text.toString();
  }
}
