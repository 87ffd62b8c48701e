package org.payfile.laws.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.payfile.laws.fields.DrawnField;
import org.payfile.laws.fields.WordField;
import org.payfile.support.Keys;

/** Segments with separators of their own, which a header may name. */
final class SegmentMedium extends Medium {
  private final String terminator;

  SegmentMedium(Drawing drawing) {
    super(drawing, "segment", "");
    terminator = dice.pick("~", "'", "\n");
    keys.set("element", "|").set("terminator", terminator).setIf(dice.flip(), "component", "^");
    keys.maybe(dice, "release", "\\").maybe(dice, "trailingEmpties", "dropped", "kept");
    if (dice.flip()) {
      drawEncoding("UTF-8", "US-ASCII", "ISO-8859-1", "IBM037");
    }
    if (!terminator.equals("\n") && dice.flip()) {
      drawEndings("none", "LF", "CRLF", "CR");
    }
  }

  @Override
  public String carrier(String text) {
    return dice.pick("", "|", "^", terminator) + text;
  }

  @Override
  public void open(DrawnGroup file) {
    if (keys.has("component") && dice.flip()) {
      keys.set("separatorsFrom", "ISA");
      DrawnRecord header = file.add(new DrawnRecord(drawing, 1, 1));
      DrawnField sender = header.add(new WordField(drawing, false, "AB"));
      DrawnField component = header.add(new WordField(drawing, false, "^", "{"));
      header.keys.set("fields", List.of(sender.keys, component.keys));
      header.keys.set("lines", List.of("ISA|{" + sender.name + ":5}|{" + component.name + "}"));
      drawing.effect(
          "separatorsFrom",
          trial -> {
            assertThat(trial.text()).startsWith("ISA|AB   |");
            trial.readsTheSame(encode(trial.text().replace('|', '=')));
          });
    }
  }

  @Override
  void layAlone(DrawnRecord record) {
    DrawnField field = record.fields.get(0);
    record
        .keys
        .set("fields", List.of(field.keys))
        .set("lines", List.of("RECORD|{" + field.name + "}"));
  }

  @Override
  public byte[] file(String cell) {
    boolean dropped = cell.isEmpty() && !keys.is("trailingEmpties", "kept");
    return encode("RECORD" + (dropped ? "" : "|") + cell + terminator + ending);
  }

  @Override
  void lay(DrawnRecord record) {
    LineDraws.draw(record, this::segment);
  }

  private Keys segment(String mark, List<DrawnField> fields) {
    StringBuilder text = new StringBuilder(dice.flip() ? mark : "N1|[" + mark + "]");
    String separator = "|";
    for (DrawnField field : fields) {
      text.append(separator).append("{" + field.name + "}");
      separator = dice.pick("|", "||", "|AB|", keys.has("component") ? dice.pick("^", "^^") : "|");
    }
    return new Keys("line").set("line", text.toString());
  }
}
