package org.payfile.laws.layouts;

import java.util.List;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Keys;

/** Delimited lines that are given as text around their fields. */
final class TemplateMedium extends Medium {
  TemplateMedium(Drawing drawing) {
    super(drawing, "csv", "\r\n");
    drawEncoding();
    if (dice.flip()) {
      drawEndings("CRLF", "LF", "CR");
    }
  }

  @Override
  void drawOptions() {
    super.drawOptions();
    drawComments();
  }

  @Override
  public String carrier(String text) {
    return dice.pick("", ",", "'", "','") + text;
  }

  @Override
  void layAlone(DrawnRecord record) {
    DrawnField field = record.fields.get(0);
    record
        .keys
        .set("fields", List.of(field.keys))
        .set("lines", List.of("[R],'{" + field.name + "}'"));
  }

  @Override
  public byte[] file(String cell) {
    return encode("R,'" + cell + "'" + ending);
  }

  @Override
  void lay(DrawnRecord record) {
    LineDraws.draw(record, this::line);
  }

  private Keys line(String mark, List<DrawnField> fields) {
    StringBuilder text = new StringBuilder("[" + mark + "]");
    for (DrawnField field : fields) {
      text.append(dice.pick(",'{%s}'", ",'{%s}'", " = ({%s});").formatted(field.name));
    }
    return new Keys("line").set("line", text.toString());
  }
}
