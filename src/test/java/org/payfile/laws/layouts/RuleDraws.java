package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.payfile.GenericRecord;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.GivenField;
import org.payfile.support.Dice;
import org.payfile.support.Keys;

/** Draws rules on a record that has an amount below 1000, with the parameters that they use. */
final class RuleDraws {
  private static final BigDecimal LARGE = new BigDecimal("5000.00");

  private RuleDraws() {}

  static void draw(DrawnGroup group, DrawnRecord record, DrawnField amount, boolean nested) {
    switch (record.drawing.dice.between(0, 3)) {
      case 0 -> unique(group, record, amount, nested);
      case 1 -> total(group, record, amount);
      default -> cap(record, amount, nested);
    }
  }

  private static Keys rule(Drawing drawing) {
    return new Keys("rule")
        .set("id", "drawn." + drawing.name("rule").toLowerCase(Locale.ROOT))
        .set("message", "It breaks the rule")
        .maybe(drawing.dice, "ref", "5.1")
        .maybe(drawing.dice, "severity", "error", "warning");
  }

  /** Returns how a rule's problem must look, after perhaps giving it another severity. */
  private static String problem(Drawing drawing, Keys rule) {
    String severity = rule.text("severity", "error");
    if (drawing.dice.oneIn(4)) {
      severity = drawing.dice.pick("error", "warning");
      drawing.top.section("severities").set(rule.text("id", ""), severity);
    }
    return rule.text("id", "") + (severity.equals("warning") ? " warning" : "");
  }

  private static void cap(DrawnRecord record, DrawnField amount, boolean nested) {
    Drawing drawing = record.drawing;
    Dice dice = drawing.dice;
    String cap =
        drawing.piece(
            "parameters",
            new Keys("parameter")
                .set("type", "decimal")
                .set("scale", 2)
                .set("default", "1000")
                .maybe(dice, "min", 0)
                .maybe(dice, "max", 9999)
                .maybe(dice, "signed", false));
    String limit = "params." + cap;
    if (dice.flip()) {
      String name = drawing.name("limit");
      (dice.flip() ? drawing.top : record.keys).section("let").set(name, limit);
      limit = name;
    }
    Keys rule =
        rule(drawing)
            .maybe(dice, "when", "has(" + amount.name + ")")
            .maybe(dice, "at", amount.name);
    rule.setIf(dice.flip(), "each", List.of(amount.name));
    rule.set("require", (rule.has("each") ? "value" : amount.name) + " <= " + limit);
    rule.setIf(nested && !(drawing.medium instanceof TreeMedium) && dice.oneIn(3), "skip", true);
    record.keys.add("rules", rule);
    String problem = rule.has("skip") ? null : problem(drawing, rule);
    drawing.effect(
        "require",
        trial -> {
          List<Problem> problems =
              trial.writingInstead(record, first -> List.of(first.with(amount.name, LARGE)));
          if (problem == null) {
            assertThat(problems).anyMatch(each -> each.severity() == Severity.ERROR);
          } else {
            assertThat(problems).map(Trial::brief).contains(problem);
            assertThat(problems.get(0).field()).contains(amount.name);
          }
          assertThat(
                  Trial.writing(
                      trial.layout.withParameter(cap, "9999"), withLarge(trial, record, amount)))
              .map(Problem::rule)
              .doesNotContain(rule.text("id", ""));
        });
  }

  private static List<GenericRecord> withLarge(Trial trial, DrawnRecord record, DrawnField amount) {
    return trial.contents.given.stream()
        .map(each -> each.name().equals(record.name) ? each.with(amount.name, LARGE) : each)
        .toList();
  }

  private static void unique(
      DrawnGroup group, DrawnRecord record, DrawnField amount, boolean nested) {
    Drawing drawing = record.drawing;
    boolean within = nested && drawing.dice.flip();
    DrawnField serial =
        record.add(
            new GivenField(
                drawing,
                false,
                contents -> (long) contents.since(within ? group.start : 0, record.name).size()));
    Keys rule =
        rule(drawing)
            .set("unique", serial.name)
            .setIf(within, "within", group.name)
            .maybe(drawing.dice, "owner", amount.name);
    record.keys.add("rules", rule);
    String problem = problem(drawing, rule);
    drawing.effect(
        "unique",
        trial -> {
          if (record.most == DrawnNode.MANY) {
            assertThat(
                    trial.writingInstead(
                        record, first -> List.of(first, first.with(amount.name, LARGE))))
                .map(Trial::brief)
                .contains(problem);
            assertThat(
                    trial.writingInstead(record, first -> List.of(first, first)).stream()
                        .map(Trial::brief)
                        .anyMatch(problem::equals))
                .isEqualTo(!rule.has("owner"));
          }
        });
  }

  private static void total(DrawnGroup group, DrawnRecord record, DrawnField amount) {
    Drawing drawing = record.drawing;
    Keys rule =
        rule(drawing)
            .set("require", "count(" + record.name + ", " + amount.name + " >= 5000) == 0");
    amount.keys.set("sample", new Keys("hint").set("max", "999"));
    group.keys.add("rules", rule);
    String problem = problem(drawing, rule);
    drawing.effect(
        "rules",
        trial ->
            assertThat(Trial.writing(trial.layout, withLarge(trial, record, amount)))
                .map(Trial::brief)
                .contains(problem));
  }
}
