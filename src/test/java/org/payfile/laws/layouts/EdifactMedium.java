package org.payfile.laws.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.payfile.laws.fields.DrawnField;
import org.payfile.support.Keys;

/** Segments, with or without a UNB that names their character set. */
public final class EdifactMedium extends Medium {
  private static final Map<String, String> SETS =
      Map.of(
          "UNOA",
          "US-ASCII",
          "UNOB",
          "US-ASCII",
          "UNOC",
          "ISO-8859-1",
          "UNOD",
          "ISO-8859-2",
          "UNOE",
          "ISO-8859-5",
          "UNOW",
          "UTF-8");

  /** The set that UNB names, or null if there is no UNB. */
  private String named;

  /** The layout's own encoding, where that of the file follows UNB. */
  private Charset own = UTF_8;

  EdifactMedium(Drawing drawing) {
    super(drawing, "edifact", "");
    if (dice.flip()) {
      drawEncoding("UTF-8", "US-ASCII", "ISO-8859-1", "windows-1252", "IBM037");
    }
    if (dice.flip()) {
      drawEndings("none", "LF", "CRLF", "CR");
    }
  }

  @Override
  void drawOptions() {
    super.drawOptions();
    if (dice.flip()) {
      boolean ebcdic = keys.is("encoding", "IBM037");
      named =
          ebcdic ? dice.pick("UNOA", "UNOC") : dice.among(SETS.keySet().stream().sorted().toList());
      keys.maybe(dice, "una", "accept", "report", "write")
          .maybe(dice, "repertoire", "header", "layout");
      own = encoding;
      encoding =
          ebcdic || keys.is("repertoire", "layout") ? encoding : Charset.forName(SETS.get(named));
      drawing.effect(
          "una",
          trial -> {
            assertThat(trial.text()).startsWith(keys.is("una", "write") ? "UNA:+.? '" : "UNB+");
            String announced = (keys.is("una", "write") ? "" : "UNA:+.? '" + ending) + trial.text();
            trial.readsTheSame(
                encode(announced),
                keys.is("una", "report") ? new String[] {"file.una warning"} : new String[0]);
          });
    }
  }

  @Override
  public boolean holds(String text) {
    if (named != null && named.matches("UNO[AB]") && !keys.is("repertoire", "layout")) {
      return text.matches(
          "[" + (named.equals("UNOB") ? "a-z" : "") + "A-Z0-9 .,()/='+:?!\"%&*;<>-]*");
    }
    return super.holds(text) && own.newEncoder().canEncode(text);
  }

  @Override
  public String carrier(String text) {
    return dice.pick("", "+", ":", "'") + text;
  }

  @Override
  public void open(DrawnGroup file) {
    if (named != null) {
      file.add(new DrawnRecord(drawing, 1, 1)).keys.set("lines", List.of("UNB+" + named + ":3"));
    }
  }

  @Override
  void layAlone(DrawnRecord record) {
    DrawnField field = record.fields.get(0);
    record
        .keys
        .set("fields", List.of(field.keys))
        .set("lines", List.of("REC+{" + field.name + "}+END"));
  }

  @Override
  public byte[] file(String cell) {
    return encode("REC+" + cell.replaceAll("[+:'?]", "?$0") + "+END'" + ending);
  }

  @Override
  void lay(DrawnRecord record) {
    LineDraws.draw(record, this::segment);
  }

  private Keys segment(String mark, List<DrawnField> fields) {
    StringBuilder text = new StringBuilder(dice.flip() ? mark : "SEG+[" + mark + "]");
    String separator = "+";
    for (DrawnField field : fields) {
      text.append(separator).append("{" + field.name + "}");
      separator = dice.pick("+", ":", "++", "::", "+A?+B:");
    }
    return new Keys("line").set("line", text.toString());
  }
}
