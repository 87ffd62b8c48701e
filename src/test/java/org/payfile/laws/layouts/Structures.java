package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.payfile.GenericRecord;
import org.payfile.Problem;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.GivenField;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;

/** Draws the tree of groups and records, with its totals. */
final class Structures {
  private static final int MANY = DrawnNode.MANY;

  private final Drawing drawing;
  private final Dice dice;
  private final Medium medium;

  private Structures(Drawing drawing) {
    this.drawing = drawing;
    dice = drawing.dice;
    medium = drawing.medium;
  }

  static DrawnGroup draw(Drawing drawing) {
    DrawnGroup file = new DrawnGroup(drawing, 1, 1);
    drawing.medium.open(file);
    Structures structures = new Structures(drawing);
    if (drawing.dice.oneIn(3)) {
      structures.table(file);
    } else {
      structures.members(file, 0);
    }
    file.keys.move(drawing.top, "records", "rules");
    return file;
  }

  /** Draws one repeating record, which needs no mark. */
  private void table(DrawnGroup file) {
    DrawnRecord row = new DrawnRecord(drawing, 1, MANY).withFields();
    medium.layTable(file, row);
    file.add(row);
  }

  /** Draws the members of a group, and returns one that a header around it can add up. */
  private AheadDraws.Source members(DrawnGroup group, int depth) {
    AheadDraws ahead = null;
    if (depth > 0 || dice.flip()) {
      DrawnRecord header =
          group.add(new DrawnRecord(drawing, depth > 0 ? 1 : dice.between(0, 1), 1).withFields());
      if (depth > 0 && dice.oneIn(3)) {
        DrawnField reference = header.add(new GivenField(drawing, false, contents -> 7L));
        group.keys.section("judged").set("reference", header.name + "." + reference.name);
        drawing.effect(
            "judged",
            trial ->
                assertThat(Fixtures.report(trial.layout, trial.bytes).verdicts())
                    .filteredOn(verdict -> verdict.group().equals(group.name))
                    .hasSize(trial.contents.since(0, header.name).size())
                    .allSatisfy(
                        verdict -> {
                          // A reference is masked where it could be a sensitive value.
                          boolean secrets = drawing.toString().contains("sensitive: true");
                          assertThat(verdict.references().get("reference"))
                              .matches(secrets ? "0*7|\\*+7?" : "0*7");
                          assertThat(verdict.outcome()).hasToString("accepted");
                        }));
      }
      ahead = dice.flip() ? new AheadDraws(group, header) : null;
      medium.lay(header);
    }
    AheadDraws.Source source = body(group, depth);
    return ahead == null ? source : dice.pick(ahead.over(source), source);
  }

  private AheadDraws.Source body(DrawnGroup group, int depth) {
    if (depth < 2 && dice.oneIn(3)) {
      DrawnGroup inner = group.add(new DrawnGroup(drawing, 1, dice.pick(2, MANY)));
      AheadDraws.Source source = members(inner, depth + 1);
      if (dice.oneIn(3)) {
        beside(group, inner);
      }
      return source;
    }
    DrawnRecord detail =
        group.add(
            new DrawnRecord(drawing, dice.pick(1, 1, 2), dice.pick(2, 3, MANY, MANY)).withFields());
    DrawnField amount =
        dice.flip()
            ? detail.add(
                new GivenField(
                    drawing, true, contents -> BigDecimal.valueOf(dice.between(0, 99_999), 2)))
            : null;
    if (amount != null && dice.flip()) {
      RuleDraws.draw(group, detail, amount, depth > 0);
    }
    medium.lay(detail);
    if (dice.oneIn(3)) {
      beside(group, detail);
    } else if (depth == 0 && detail.most < MANY) {
      drawing.effect(
          "occurs",
          trial ->
              assertThat(
                      trial.writingInstead(
                          detail, record -> Collections.nCopies(detail.most + 1, record)))
                  .map(Problem::rule)
                  .contains("record.too-many"));
    }
    if (dice.flip()) {
      trailer(group, detail, amount, depth);
    }
    return new AheadDraws.Source(detail, amount);
  }

  /** Adds an optional record after a member, or in any order with it. */
  private void beside(DrawnGroup group, DrawnNode member) {
    DrawnRecord other = group.add(new DrawnRecord(drawing, 0, dice.pick(1, MANY)).withFields());
    medium.lay(other);
    if (dice.flip()) {
      member.keys.set("order", 1);
      other.keys.set("order", 1);
    }
  }

  private void trailer(DrawnGroup group, DrawnRecord detail, DrawnField amount, int depth) {
    boolean optional = dice.oneIn(4);
    DrawnRecord trailer = group.add(new DrawnRecord(drawing, optional ? 0 : 1, 1));
    Function<Contents, List<GenericRecord>> details =
        contents -> contents.since(group.start, detail.name);
    DrawnField count =
        trailer.add(
            new GivenField(drawing, false, contents -> (long) details.apply(contents).size()));
    count.keys.set(dice.oneIn(4) ? "defaultFrom" : "computed", "count(" + detail.name + ")");
    if (amount != null) {
      trailer
          .add(
              new GivenField(
                  drawing,
                  true,
                  contents ->
                      details.apply(contents).stream()
                          .map(record -> record.get(amount.name, BigDecimal.class))
                          .reduce(BigDecimal::add)
                          .orElseThrow()))
          .keys
          .set("computed", "sum(" + detail.name + ", " + amount.name + ")");
    }
    if (optional) {
      trailer.keys.set("fillWhen", "count(" + detail.name + ") > 1");
      trailer.added = contents -> details.apply(contents).size() > 1;
    } else if (dice.flip()) {
      trailer.added = contents -> true;
    } else {
      drawing.effect(
          "computed",
          trial ->
              assertThat(
                      trial.writingInstead(
                          trailer, record -> List.of(record.with(count.name, 99L))))
                  .hasSize(count.keys.has("computed") ? 1 : 0));
    }
    medium.layTotals(trailer, depth == 0);
  }
}
