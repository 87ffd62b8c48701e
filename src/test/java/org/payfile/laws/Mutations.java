package org.payfile.laws;

import java.util.List;
import org.payfile.laws.layouts.Drawing;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** Changes a layout without regard to the language, so that keys meet in untried ways. */
final class Mutations {
  private static final String HUGE = "99999999999";
  private static final List<Object> ODD =
      List.of(
          "",
          " ",
          "0",
          "1",
          "2",
          "-1",
          HUGE,
          "true",
          "nothing",
          "A",
          "9",
          "€",
          "\"",
          "a,b",
          "0..*",
          List.of(),
          List.of("A", "A"),
          List.of(List.of("")));

  private Mutations() {}

  static void apply(Drawing drawing) {
    Dice dice = drawing.dice;
    List<Keys> all =
        drawing.files.values().stream()
            .flatMap(file -> file.all().stream())
            .filter(keys -> !keys.entries.isEmpty())
            .toList();
    Keys target = dice.among(all);
    String key = dice.among(List.copyOf(target.entries.keySet()));
    switch (dice.between(0, 5)) {
      case 0 -> target.entries.remove(key);
      case 1, 2 -> target.set(key, dice.oneIn(12) ? Keys.names() : dice.among(ODD));
      case 3 -> target.set(key + "s", target.entries.remove(key));
      default -> borrow(target, drawing);
    }
    // A record that must occur this often has a sample, but too long a one to try.
    target.setIf(target.is("occurs", HUGE), "occurs", "40");
  }

  /** Copies in keys that another layout has in such a mapping. */
  private static void borrow(Keys target, Drawing drawing) {
    Dice dice = drawing.dice;
    List<Keys> alike =
        Drawing.whole(drawing.seed + 1, 5).top.all().stream()
            .filter(keys -> keys.definition.equals(target.definition) && !keys.entries.isEmpty())
            .toList();
    for (int i = 0; i < 2 && !alike.isEmpty(); i++) {
      Keys other = dice.among(alike);
      String key = dice.among(List.copyOf(other.entries.keySet()));
      target.set(key, other.entries.get(key));
    }
  }
}
