package org.payfile.laws.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** Delimited cells, with heading rows and summaries. */
final class CsvMedium extends FlatMedium {
  final String delimiter;
  private final String quote;

  CsvMedium(Drawing drawing) {
    super(drawing, "csv");
    drawEncoding();
    if (dice.flip()) {
      drawEndings("CRLF", "LF", "CR");
    } else if (!takesVerbatim() && dice.oneIn(4)) {
      drawEndOfLine();
    }
    keys.maybe(dice, "delimiter", ",", ";", "|", "\t", "~", "^")
        .maybe(dice, "quotes", "needed", "always", "none");
    delimiter = keys.text("delimiter", ",");
    quote = keys.setIf(dice.oneIn(6), "quote", "'").text("quote", "\"");
  }

  @Override
  void drawOptions() {
    super.drawOptions();
    drawComments();
    keys.maybe(dice, "innerQuotes", "doubled", "bare").maybe(dice, "shortRows", "error", "allowed");
    keys.maybe(dice, "extraCells", "error", "empty", "allowed");
    if (!keys.has("endOfLine") && dice.oneIn(4)) {
      rowEnds();
      return;
    }
    keys.setIf(dice.oneIn(10), "workbooks", dice.pick("error", "allowed"));
    if (keys.is("workbooks", "allowed")) {
      drawing.effect(
          "workbooks",
          trial ->
              trial.readsTheSame(
                  Fixtures.write(
                      trial.layout.withParameter("fileType", "xlsx"), trial.contents.given)));
    }
  }

  private void rowEnds() {
    if (dice.flip()) {
      boolean optional = dice.flip();
      String text = optional ? "/" : "\\";
      keys.set(
          "terminator",
          optional || dice.flip()
              ? new Keys("terminator").set("text", text).set("optional", optional)
              : text);
      drawing.effect(
          "terminator",
          trial -> {
            List<String> lines = trial.lines();
            assertThat(lines).allMatch(line -> line.endsWith(text));
            if (optional) {
              lines.replaceAll(line -> line.substring(0, line.length() - 1));
              trial.readsTheSame(trial.file(lines));
            }
          });
    }
    if (!keys.has("terminator") || dice.flip()) {
      keys.set(
          "continuation",
          dice.oneIn(4)
              ? "C88"
              : new Keys("continuation").set("text", "C88").set("length", dice.pick(10, 30)));
    }
  }

  @Override
  public void complete() {
    if (keys.entries.get("continuation") instanceof Keys continuation && dice.flip()) {
      drawing.records.stream()
          .flatMap(record -> record.fields.stream())
          .filter(field -> field.keys.is("type", "integer"))
          .findFirst()
          .ifPresent(field -> continuation.set("lengthFrom", field.name));
    }
  }

  @Override
  boolean plainLines() {
    return !keys.has("terminator") && !keys.has("continuation");
  }

  @Override
  public boolean takesComma() {
    return !delimiter.equals(",");
  }

  @Override
  public String carrier(String text) {
    return dice.pick(text, delimiter + text, text + delimiter, ending + "#" + text);
  }

  @Override
  public boolean takesVerbatim() {
    return encoding.equals(UTF_8);
  }

  List<String> cells(String line) {
    return new ArrayList<>(List.of(line.split(Pattern.quote(delimiter), -1)));
  }

  @Override
  String replace(String line, int position, int width, String text) {
    List<String> cells = cells(line);
    cells.set(position, text);
    return String.join(delimiter, cells);
  }

  @Override
  void layAlone(DrawnRecord record) {
    record.keys.set("fields", List.of(LineDraws.mark("R"), record.fields.get(0).keys));
  }

  @Override
  public byte[] file(String cell) {
    String mark = keys.is("quotes", "always") ? quote : "";
    return encode(mark + "R" + mark + delimiter + mark + cell + mark + ending);
  }

  @Override
  void lay(DrawnRecord record) {
    if (dice.oneIn(4)) {
      LineDraws.draw(
          record,
          (mark, fields) ->
              LineDraws.ofCells(mark, fields).maybe(dice, "length", fields.size() + 1));
      return;
    }
    int length = layLine(record);
    switch (dice.between(0, 5)) {
      case 0, 2 -> addPart(record, length, true);
      case 1 -> restOfLine(record);
      default -> extent(record, length);
    }
  }

  private void restOfLine(DrawnRecord record) {
    String name = drawing.name("rest");
    record.keys.add("fields", new Keys("field").set("name", name).set("restOfLine", true));
    if (record.mark != null && !keys.is("quotes", "always") && !delimiter.equals("\t")) {
      effect(
          "restOfLine",
          record,
          trial ->
              assertThat(
                      Fixtures.read(
                          trial.layout,
                          trial.changed(
                              line -> opens(line, record), line -> line + "A" + delimiter + "B")))
                  .map(each -> each.fields().get(name))
                  .contains("A" + delimiter + "B"));
    }
  }

  private void extent(DrawnRecord record, int length) {
    record
        .keys
        .setIf(dice.oneIn(5), "length", length)
        .setIf(dice.oneIn(6), "minLength", length - 1);
    record.keys.setIf(dice.oneIn(6), "maxLength", dice.flip() ? "*" : (Object) (length + 1));
    if (record.mark == null) {
      return;
    }
    boolean runsOn = record.keys.has("maxLength") || keys.is("extraCells", "allowed");
    effect(
        "extraCells",
        record,
        trial -> {
          byte[] filled =
              trial.changed(line -> opens(line, record), line -> line + delimiter + "X");
          assertThat(trial.problems(filled))
              .isEqualTo(runsOn ? List.of() : List.of("record.cells"));
          byte[] empty = trial.changed(line -> opens(line, record), line -> line + delimiter);
          assertThat(trial.problems(empty))
              .hasSize(runsOn || keys.is("extraCells", "empty") ? 0 : 1);
        });
    if (!record.fields.get(record.fields.size() - 1).required) {
      effect(
          "shortRows",
          record,
          trial ->
              assertThat(
                      trial.problems(
                          trial.changed(
                              line -> opens(line, record),
                              line -> line.substring(0, line.lastIndexOf(delimiter)))))
                  .hasSize(
                      record.keys.has("minLength") || keys.is("shortRows", "allowed") ? 0 : 1));
    }
  }

  @Override
  void layTotals(DrawnRecord record, boolean last) {
    if (last && dice.flip()) {
      record.mark = null;
      record
          .keys
          .set("summary", true)
          .set("fields", record.fields.stream().map(field -> field.keys).toList());
    } else {
      layLine(record);
    }
  }

  @Override
  void layTable(DrawnGroup file, DrawnRecord record) {
    record.mark = null;
    if (dice.oneIn(3)) {
      extent(record, layLine(record));
      return;
    }
    Keys row = new Keys("headingRow").set("headings", record.name);
    row.maybe(dice, "optional", true, false)
        .maybe(dice, "match", "position", "name")
        .maybe(dice, "spelling", "exact", "loose", "any");
    row.setIf(dice.oneIn(5), "above", Keys.names().set("1", "Banner"))
        .maybe(dice, "unread", "Notes");
    file.keys.add("records", row);
    DrawnField first = record.fields.get(0);
    first.keys.maybe(dice, "headings", "Another heading");
    first.keys.setIf(!first.required && record.fields.size() > 1 && dice.flip(), "omissible", true);
    layLine(record);
    effect("headings", record, trial -> headings(trial, row, first));
  }

  private void headings(Trial trial, Keys row, DrawnField first) {
    int at = row.has("above") ? 1 : 0;
    String heading = trial.lines().get(at);
    String label = trial.layout.records().get(0).field(first.name).label();
    assertThat(cells(heading.replace(quote, "")).get(0)).isEqualTo(label);
    if (first.keys.has("headings")) {
      trial.readsTheSame(
          trial.changed(heading::equals, line -> replace(line, 0, 0, "Another heading")));
    }
    if (row.is("spelling", "loose")) {
      trial.readsTheSame(trial.changed(heading::equals, line -> line.toUpperCase(Locale.ROOT)));
    }
    if (row.is("match", "name")) {
      trial.readsTheSame(columns(trial, at, Collections::reverse));
    }
    if (first.keys.has("omissible")) {
      assertThat(trial.problems(columns(trial, at, cells -> cells.remove(0)))).isEmpty();
    }
  }

  /** Returns the file with the same change to the cells of each line from one on. */
  private byte[] columns(Trial trial, int from, Consumer<List<String>> change) {
    List<String> lines = trial.lines();
    for (int i = from; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i));
      change.accept(cells);
      lines.set(i, String.join(delimiter, cells));
    }
    return trial.file(lines);
  }
}
