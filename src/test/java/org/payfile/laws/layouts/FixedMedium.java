package org.payfile.laws.layouts;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.payfile.Layout;
import org.payfile.Report;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.TextField;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** Fixed widths: with and without line ends, in blocks, binary, and on tape. */
final class FixedMedium extends FlatMedium {
  private final boolean binary;

  /** Whether all lines have one length. */
  private final boolean uniform;

  /** The bytes in front of each record, or null. */
  private final Keys framing;

  private final List<Stretch> stretches = new ArrayList<>();

  /** A line's length, and how to add to it. */
  private record Stretch(int length, IntConsumer more) {}

  FixedMedium(Drawing drawing) {
    super(drawing, "fixed");
    binary = dice.oneIn(3);
    framing = binary && dice.flip() ? framing() : null;
    uniform = (binary && framing == null) || dice.flip();
    keys.setIf(uniform, "length", 0).maybe(dice, "widths", "characters", "bytes");
    if (binary) {
      keys.set("binary", true);
      drawEncoding("IBM037", "IBM1047", "ISO-8859-1", "windows-1252");
      drawEndings("none");
    } else {
      drawEncoding();
      if (uniform && dice.flip()) {
        drawEndings("CRLF", "LF", "none");
      } else if (dice.flip()) {
        drawEndings("CRLF", "LF", "CR");
      } else if (dice.oneIn(4)) {
        drawEndOfLine();
      }
    }
  }

  private Keys framing() {
    Keys own = new Keys("framing").set("length", 4).maybe(dice, "offset", 0, 2);
    own.setIf(!own.is("offset", 2) && dice.flip(), "size", dice.pick(2, 4));
    own.maybe(dice, "byteOrder", "big", "little").maybe(dice, "includesItself", true, false);
    keys.set("framing", own);
    return own;
  }

  @Override
  public boolean binary() {
    return binary;
  }

  @Override
  void drawOptions() {
    super.drawOptions();
    keys.maybe(dice, "pad", "spaces", binary ? "low-values" : "spaces");
    if (framing != null) {
      return;
    }
    drawComments();
    if (uniform && dice.oneIn(4)) {
      int lines = dice.between(2, 5);
      keys.set("block", new Keys("block").set("lines", lines).set("filler", "="));
      drawing.effect(
          "block",
          trial ->
              assertThat(
                      trial.text().codePoints().count()
                          % (lines * (Long.parseLong(keys.text("length", "")) + ending.length())))
                  .matches(
                      rest ->
                          rest == 0
                              || keys.is("widths", "bytes")
                              || keys.is("finalLineEnding", false)));
    }
    if (dice.oneIn(3)) {
      tape();
    }
  }

  private void tape() {
    Keys tape =
        new Keys("tape")
            .maybe(dice, "labels", "optional", "required")
            .maybe(dice, "maxBlockSize", 2048, 19_000);
    keys.set(
        "tape",
        tape.maybe(dice, "undefinedRecords", "allowed", "error")
            .maybe(dice, "content", "data", "labels"));
    if (tape.is("content", "labels")) {
      return;
    }
    drawing.effect(
        "tape",
        trial -> {
          String labels =
              dice.pick("ibm", "icl", binary || tape.is("labels", "required") ? "ibm" : "none");
          Layout onTape =
              trial
                  .layout
                  .withParameter("tape", dice.pick("aws", "simh"))
                  .withParameter("tapeLabels", labels)
                  .withParameter("tapeRecords", dice.pick("fixed", "variable"));
          if (!encoding.equals(UTF_8) || US_ASCII.newEncoder().canEncode(trial.text())) {
            byte[] image = Fixtures.write(onTape, trial.contents.given);
            trial.readsTheSame(image);
            Report.Tape figures = Fixtures.report(trial.layout, image).tape().orElseThrow();
            assertThat(figures.labels()).isEqualTo(labels);
            assertThat(figures.blockSize())
                .isLessThanOrEqualTo(Integer.parseInt(tape.text("maxBlockSize", "16384")));
          }
        });
  }

  @Override
  public boolean holds(String text) {
    return super.holds(text) && !(binary && text.contains("€"));
  }

  @Override
  public String carrier(String text) {
    return dice.pick(text, text, ending + "#" + text);
  }

  @Override
  public boolean sized() {
    return true;
  }

  @Override
  public int measure(String text) {
    return keys.is("widths", "bytes") ? encode(text).length : super.measure(text);
  }

  @Override
  public List<String> signs() {
    return binary && dice.flip() ? List.of("packed") : super.signs();
  }

  @Override
  String replace(String line, int position, int width, String text) {
    int from = 0;
    while (measure(line.substring(0, from)) < position) {
      from++;
    }
    return line.substring(0, from) + text + line.substring(from + width);
  }

  @Override
  void layAlone(DrawnRecord record) {
    DrawnField field = record.fields.get(0);
    record.keys.set("fields", List.of(LineDraws.mark("R"), field.keys));
    keys.setIf(uniform, "length", 1 + field.width);
  }

  @Override
  public byte[] file(String cell) {
    if (framing == null) {
      return encode("R" + cell + ending);
    }
    byte[] record = encode("R" + cell);
    int length = record.length + (framing.is("includesItself", true) ? 4 : 0);
    ByteBuffer file =
        ByteBuffer.allocate(4 + record.length)
            .order(
                framing.is("byteOrder", "little") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (framing.is("size", 4)) {
      file.putInt(0, length);
    } else {
      file.putShort(framing.is("offset", 2) ? 2 : 0, (short) length);
    }
    return file.put(4, record).array();
  }

  @Override
  void layTable(DrawnGroup file, DrawnRecord record) {
    record.mark = null;
    layOne(record);
  }

  @Override
  void lay(DrawnRecord record) {
    if (dice.oneIn(3)) {
      LineDraws.draw(record, this::line);
    } else {
      layOne(record);
    }
  }

  private void layOne(DrawnRecord record) {
    int length = layLine(record);
    if (record.added == null && dice.oneIn(3)) {
      length += addPart(record, length, !uniform);
    } else if (!uniform && dice.oneIn(3)) {
      extent(record, length);
    }
    stretches.add(new Stretch(length, more -> record.keys.add("fields", blank(more))));
  }

  private void extent(DrawnRecord record, int length) {
    int shorter = length - record.fields.get(record.fields.size() - 1).width;
    if (shorter > 0 && dice.flip()) {
      record.keys.set("length", List.of(shorter, length));
    } else {
      record.keys.maybe(dice, "minLength", shorter).set("maxLength", length + 2);
      if (record.mark != null) {
        effect(
            "maxLength",
            record,
            trial -> {
              trial.readsTheSame(trial.changed(line -> opens(line, record), line -> line + "XY"));
              assertThat(
                      trial.problems(
                          trial.changed(line -> opens(line, record), line -> line + "XYZ")))
                  .containsExactly("record.length");
            });
      }
    }
  }

  private static Keys blank(int width) {
    return new Keys("filler").set("filler", "blank").set("width", width);
  }

  private Keys line(String mark, List<DrawnField> fields) {
    int length = mark.length() + fields.stream().mapToInt(field -> field.width).sum();
    if (dice.flip()) {
      Keys line =
          LineDraws.ofCells(mark, fields).setIf(!uniform && dice.oneIn(3), "length", length);
      stretches.add(new Stretch(length, more -> line.add("cells", blank(more))));
      return line;
    }
    Keys line = new Keys("line");
    StringBuilder text = new StringBuilder("[" + mark + "] ");
    if (fields.size() == 2 && fields.stream().allMatch(FixedMedium::canShare)) {
      fields.forEach(field -> field.keys.set("spaces", "trim").entries.remove("width"));
      length += 1;
      text.append(
          "{"
              + fields.get(0).name
              + " "
              + fields.get(1).name
              + ":"
              + (length - mark.length())
              + "}");
    } else {
      for (DrawnField field : fields) {
        text.append("{" + field.name + ":" + field.keys.entries.remove("width") + "}");
        if (field.keys.has("align")) {
          line.section("where").set(field.name, field.keys.move(new Keys("field"), "align"));
        }
      }
    }
    stretches.add(new Stretch(length + 1, more -> line.set("line", text + "{:" + more + "}")));
    return line.set("line", text.toString());
  }

  /** Returns whether a field is text that reads the same without a width of its own. */
  private static boolean canShare(DrawnField field) {
    return field instanceof TextField
        && Stream.of("align", "pad", "spaces").noneMatch(field.keys::has);
  }

  @Override
  public void complete() {
    if (uniform) {
      int length = stretches.stream().mapToInt(Stretch::length).max().orElseThrow();
      stretches.stream()
          .filter(line -> line.length < length)
          .forEach(line -> line.more.accept(length - line.length));
      keys.set("length", length);
    }
  }
}
