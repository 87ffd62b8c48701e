package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Keys;

/** What CSV and fixed widths share: a line of fields, fixed text, fillers and repeats. */
abstract class FlatMedium extends Medium {
  private static final List<String> SIGNS =
      List.of("leading", "trailing", "trailing-minus", "overpunch", "leading-overpunch");

  FlatMedium(Drawing drawing, String kind) {
    super(drawing, kind, "\r\n");
  }

  @Override
  public List<String> signs() {
    return SIGNS;
  }

  /** Returns a line with other text in a cell, given by its position and width. */
  abstract String replace(String line, int position, int width, String text);

  /** Returns whether a line of the file is a record's first. */
  final boolean opens(String line, DrawnRecord record) {
    return line.replaceAll("[\"']", "").startsWith(record.mark);
  }

  /** Lays a record on one line, and returns its length in characters or cells. */
  final int layLine(DrawnRecord record) {
    int position = 0;
    if (record.mark != null) {
      record.keys.add("fields", LineDraws.mark(record.mark));
      position += sized() ? record.mark.length() : 1;
    }
    for (DrawnField field : record.fields) {
      if (record.mark != null && !ending.isEmpty() && dice.oneIn(5)) {
        Keys other = dice.flip() ? fixedText(record, position) : filler(record, position);
        record.keys.add(
            "fields",
            other
                .setIf(sized(), "width", 2)
                .maybe(dice, "start", position + 1)
                .maybe(dice, "label", "Spare " + position));
        position += sized() ? 2 : 1;
      }
      record.keys.add("fields", field.keys.setIf(dice.oneIn(5), "start", position + 1));
      position += sized() ? field.width : 1;
    }
    return position;
  }

  /** Adds a repeat, choice or split after a line's other cells, and returns its greatest width. */
  final int addPart(DrawnRecord record, int length, boolean mayVary) {
    PartDraws part = new PartDraws(drawing, mayVary, 0).more(length + 1);
    record.parts.add(part);
    part.cells.forEach(cell -> record.keys.add("fields", cell));
    return part.width;
  }

  /** Returns whether each line of a file is one row, with nothing after its last cell. */
  boolean plainLines() {
    return !ending.isEmpty();
  }

  /** States an effect on a file that has a record of this kind. */
  final void effect(String key, DrawnRecord record, Consumer<Trial> test) {
    drawing.effect(
        key,
        trial -> {
          if (trial.has(record) && plainLines()) {
            test.accept(trial);
          }
        });
  }

  private byte[] with(Trial trial, DrawnRecord record, int position, String text) {
    return trial.changed(line -> opens(line, record), line -> replace(line, position, 2, text));
  }

  private Keys fixedText(DrawnRecord record, int position) {
    Keys text = new Keys("fixedText").set("is", dice.flip() ? "GB" : List.of("GB", "IE"));
    text.maybe(dice, "tolerated", "UK")
        .maybe(dice, "case", "strict", "ignore")
        .maybe(dice, "severity", "error", "warning");
    String wrong = text.is("severity", "warning") ? "field.constant warning" : "field.constant";
    effect(
        "is",
        record,
        trial -> {
          assertThat(trial.problems(with(trial, record, position, "FR"))).containsExactly(wrong);
          assertThat(trial.problems(with(trial, record, position, "IE")))
              .hasSize(text.is("is", "GB") ? 1 : 0);
          assertThat(trial.problems(with(trial, record, position, "gb")))
              .hasSize(text.is("case", "ignore") ? 0 : 1);
          assertThat(trial.problems(with(trial, record, position, "UK")))
              .containsExactly(text.has("tolerated") ? "field.constant warning" : wrong);
        });
    return text;
  }

  private Keys filler(DrawnRecord record, int position) {
    Keys filler =
        new Keys("filler")
            .set(
                "filler",
                sized() ? dice.pick("blank", "any", "binary") : dice.pick("blank", "any"));
    filler.setIf(sized() && dice.oneIn(3), "pad", "0");
    effect(
        "filler",
        record,
        trial ->
            trial.readsTheSame(
                with(trial, record, position, "XY"),
                filler.is("filler", "blank")
                    ? new String[] {"field.unused warning"}
                    : new String[0]));
    return filler;
  }
}
