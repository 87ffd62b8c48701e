package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.payfile.Problem;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** Draws what describes a layout, and the ways of saying the same in other places. */
final class Dressing {
  /** A value for a parameter of each type. */
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "text",
          "AB",
          "code",
          "AB",
          "integer",
          "7",
          "date",
          "2026-04-06",
          "time",
          "09:30:00",
          "datetime",
          "2026-04-06T09:30:00",
          "boolean",
          "true");

  private final Drawing drawing;
  private final Dice dice;
  private final Keys top;

  private Dressing(Drawing drawing) {
    this.drawing = drawing;
    dice = drawing.dice;
    top = drawing.top;
  }

  static void draw(Drawing drawing) {
    Dressing dressing = new Dressing(drawing);
    dressing.about();
    dressing.recognition();
    dressing.parameter();
    dressing.samples();
    if (drawing.dice.oneIn(5)) {
      dressing.extension();
    } else {
      dressing.reuse();
    }
  }

  private void recognition() {
    top.setIf(dice.oneIn(8), "ifAmbiguous", "ask the sender");
    if (drawing.medium instanceof FixedMedium fixed
        && fixed.plainLines()
        && !fixed.keys.has("block")
        && drawing.records.stream().allMatch(record -> record.mark != null)
        && dice.oneIn(8)) {
      boolean skipped = dice.flip();
      top.set("unknownLines", skipped ? "skipped" : "error");
      drawing.effect(
          "unknownLines",
          trial -> {
            List<String> lines = trial.lines();
            lines.add("?".repeat(fixed.measure(lines.get(0))));
            if (skipped) {
              trial.readsTheSame(trial.file(lines), "record.skipped warning");
            } else {
              assertThat(trial.problems(trial.file(lines)))
                  .isNotEmpty()
                  .doesNotContain("record.skipped warning");
            }
          });
    }
  }

  private void about() {
    top.maybe(dice, "family", "drawn")
        .maybe(dice, "title", "Drawn")
        .maybe(dice, "notChecked", "The bank.");
    top.maybe(dice, "status", "specified", "provisional")
        .setIf(top.has("status"), "assumptions", List.of("Little."));
    top.maybe(dice, "timeZone", "Europe/London", "Pacific/Auckland")
        .maybe(dice, "currency", "GBP", "EUR", "USD");
    top.maybe(
        dice,
        "source",
        new Keys("source").set("publisher", "Acme").set("document", "Guide").set("edition", "2"));
    top.maybe(
        dice,
        "detect",
        new Keys("detect")
            .set("content", ".")
            .maybe(dice, "name", ".*")
            .maybe(dice, "fallbackFor", "nacha/ach"));
    if (dice.oneIn(3)) {
      top.add("rulesets", dice.pick("uk", "us", "au"));
    }
    drawing.effect(
        "about",
        trial -> {
          assertThat(trial.layout.provisional()).isEqualTo(top.is("status", "provisional"));
          assertThat(trial.layout.title()).isEqualTo(top.text("title", "drawn/layout"));
          assertThat(trial.layout.source())
              .isEqualTo(top.has("source") || base().has("source") ? "Acme, Guide, 2" : "");
        });
    if (dice.oneIn(5)) {
      top.section("ruleIds").set("field.unknown", "acme.01");
      DrawnRecord record = drawing.records.get(0);
      drawing.effect(
          "ruleIds",
          trial -> {
            if (trial.has(record) && record.added == null) {
              assertThat(
                      trial.writingInstead(
                          record, first -> List.of(first.with("noSuchThing", "x"))))
                  .map(Problem::rule)
                  .containsExactly("acme.01");
            }
          });
    }
  }

  /** Moves the hints of some fields into the samples block, by record or by field. */
  private void samples() {
    for (DrawnRecord record : drawing.records) {
      for (DrawnField field : record.fields) {
        if (field.keys.has("sample") && dice.flip()) {
          (dice.oneIn(3)
                  ? record.keys.section("samples")
                  : samplesBlock().section(dice.pick(record.name, "by field")))
              .set(field.name, field.keys.entries.remove("sample"));
        }
      }
    }
  }

  private Keys samplesBlock() {
    return (Keys) top.entries.computeIfAbsent("samples", absent -> new Keys("samples"));
  }

  private Keys base() {
    return drawing.files.getOrDefault("base.yaml", top);
  }

  private void parameter() {
    if (dice.oneIn(3)) {
      Keys parameter =
          new Keys("parameter")
              .maybe(dice, "label", "Scheme")
              .maybe(dice, "description", "Which one");
      String type = dice.among(EXAMPLES.keySet().stream().sorted().toList());
      parameter.set("type", type);
      if (type.equals("code")) {
        parameter.set("codes", List.of("AB", "CD")).maybe(dice, "case", "strict", "warn", "ignore");
      } else if (type.equals("text")) {
        switch (dice.between(0, 2)) {
          case 0 -> parameter.set("pattern", "[A-Z]{2}");
          case 1 -> parameter.set("length", 2);
          default -> parameter.set("minLength", 2).set("maxLength", 2);
        }
      }
      String name = drawing.piece("parameters", parameter);
      parameter.maybe(dice, "name", name);
      drawing.effect(
          "parameters",
          trial -> {
            assertThat(
                    Fixtures.write(
                        trial.layout.withParameter(name, EXAMPLES.get(type)), trial.contents.given))
                .isEqualTo(trial.bytes);
            assertThatThrownBy(() -> trial.layout.withParameter(name, "ABC"))
                .isInstanceOf(IllegalArgumentException.class);
          });
    }
  }

  /** Moves keys of fields into named types and includes. */
  private void reuse() {
    for (Keys field : top.all()) {
      if (!field.definition.equals("field") || !field.has("name") || !field.has("type")) {
        continue;
      }
      if (dice.oneIn(6)) {
        Keys type = field.move(new Keys("field"), "type", "scale", "format", "min", "max", "codes");
        field.set("type", drawing.piece("types", type));
        if (field.has("sample")) {
          samplesBlock()
              .section("by type")
              .set(field.text("type", ""), field.entries.remove("sample"));
        }
      } else if (dice.oneIn(8)) {
        Keys piece = field.move(new Keys("field"), "type", "required", "format");
        field.section("with").set("kind", piece.text("type", ""));
        field.set("include", "#" + drawing.piece("define", piece.set("type", "${kind}")));
      }
    }
  }

  /** Moves the layout into another file, less some keys that then amend it. */
  private void extension() {
    Keys base = new Keys("layout");
    base.entries.putAll(top.entries);
    top.entries.keySet().retainAll(Set.of("id", "title", "detect", "status", "severities"));
    drawing.files.put("base.yaml", base.set("id", "drawn/base"));
    top.set("extends", "./base");
    for (Keys node : base.all()) {
      if (node.definition.matches("record|group")) {
        Keys change = new Amendments(drawing).of(node);
        top.section("amend").set(node.text(node.has("name") ? "name" : "group", ""), change);
      }
    }
  }
}
