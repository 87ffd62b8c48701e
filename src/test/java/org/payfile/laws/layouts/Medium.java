package org.payfile.laws.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.payfile.support.Dice;
import org.payfile.support.Fixtures;
import org.payfile.support.Keys;

/** A generated syntax: its keys, and how it carries a record's fields. */
public abstract class Medium {
  public static final List<Function<Drawing, Medium>> ALL =
      List.of(
          CsvMedium::new,
          CsvMedium::new,
          FixedMedium::new,
          FixedMedium::new,
          EdifactMedium::new,
          SegmentMedium::new,
          TemplateMedium::new,
          XmlMedium::new,
          TreeMedium::new,
          TreeMedium::new);

  private static final Map<String, String> ENDINGS =
      Map.of("CRLF", "\r\n", "LF", "\n", "CR", "\r", "none", "");

  /** The first of the characters that stand for bytes which are no text. */
  private static final int RAW = 0xE000;

  public final Drawing drawing;
  public final Dice dice;
  public final Keys keys;
  public Charset encoding = UTF_8;

  /** The line ending that is written. */
  public String ending;

  private List<String> endings = List.of();
  private int marks;

  Medium(Drawing drawing, String kind, String ending) {
    this.drawing = drawing;
    this.ending = ending;
    dice = drawing.dice;
    keys = new Keys(kind + "Syntax").set("kind", kind);
  }

  /** Gives a record its place in the file. */
  abstract void lay(DrawnRecord record);

  /** Does so for the only record of a layout, with one field, as {@link #file} expects. */
  abstract void layAlone(DrawnRecord record);

  /** Returns the file of such a layout with this cell. */
  public abstract byte[] file(String cell);

  /** Lays the only record of a layout, before it is added to the file. */
  void layTable(DrawnGroup file, DrawnRecord record) {
    lay(record);
  }

  /** Lays a record of figures, which may be the last of the file. */
  void layTotals(DrawnRecord record, boolean last) {
    lay(record);
  }

  /** Adds any record that the syntax needs first. */
  public void open(DrawnGroup file) {}

  /** Draws the keys that depend on all the records. */
  public void complete() {}

  /** Returns some text in one of the ways that a file may have more than the layout asks for. */
  public abstract String carrier(String text);

  /** Returns whether fields have widths. */
  public boolean sized() {
    return false;
  }

  /** Returns how much of a width a text takes. */
  public int measure(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Returns the values of {@code sign} that it can carry. */
  public List<String> signs() {
    return List.of();
  }

  /** Returns whether any byte may be data. */
  public boolean binary() {
    return false;
  }

  /** Returns whether a comma in a value is written as it is. */
  public boolean takesComma() {
    return true;
  }

  /** Returns whether text is read as it stands, with any spaces. */
  public boolean exact() {
    return false;
  }

  public boolean takesVerbatim() {
    return false;
  }

  public boolean holds(String text) {
    return text.codePoints()
        .allMatch(c -> isRaw(c) || encoding.newEncoder().canEncode(Character.toString(c)));
  }

  /** Returns the characters of an alphabet that it holds. */
  public final String only(String alphabet) {
    return alphabet
        .codePoints()
        .mapToObj(Character::toString)
        .filter(this::holds)
        .collect(Collectors.joining());
  }

  /** Returns new text to identify a line. */
  public final String mark() {
    return "R" + (char) ('A' + marks / 10) + marks++ % 10;
  }

  /** Draws the keys that a layout of one field goes without. */
  void drawOptions() {
    keys.maybe(dice, "zip", "error", "allowed");
    drawing.effect(
        "zip",
        trial ->
            trial.readsTheSame(
                zipped(trial.bytes),
                keys.is("zip", "allowed") ? new String[0] : new String[] {"file.zip"}));
    if (dice.oneIn(6)) {
      keys.set("charset", drawing.piece("charsets", new Keys("exceptCharset").set("except", "`")));
    }
    if (!endings.isEmpty() && !ending.isEmpty() && dice.oneIn(6)) {
      keys.set("finalLineEnding", false);
      drawing.effect("finalLineEnding", trial -> assertThat(trial.text()).doesNotEndWith(ending));
    } else if (endings.size() > 1) {
      drawing.effect(
          "lineEndings",
          trial -> {
            byte[] other =
                Fixtures.write(
                    trial.layout.withParameter("lineEnding", endings.get(1)), trial.contents.given);
            assertThat(other)
                .isNotEqualTo(trial.bytes)
                .endsWith(encode(ENDINGS.get(endings.get(1))));
            trial.readsTheSame(other);
          });
    }
  }

  private static byte[] zipped(byte[] file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry("data.txt"));
      zip.write(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  final void drawEncoding(String... names) {
    keys.set("encoding", dice.pick(names));
    encoding = Charset.forName(keys.text("encoding", ""));
  }

  final void drawEncoding() {
    if (dice.flip()) {
      drawEncoding(
          "UTF-8",
          "US-ASCII",
          "ISO-8859-1",
          "ISO-8859-2",
          "windows-1252",
          "IBM037",
          "IBM1047",
          "IBM01140",
          "IBM870",
          "IBM850");
    }
  }

  final void drawEndings(String... names) {
    endings = dice.shuffled(List.of(names)).subList(0, dice.between(1, names.length));
    keys.set("lineEndings", endings);
    ending = ENDINGS.get(endings.get(0));
  }

  final void drawEndOfLine() {
    ending = "`";
    keys.set("endOfLine", ending);
  }

  final void drawComments() {
    if (!endings.contains("none") && dice.oneIn(4)) {
      keys.set("comments", List.of("#", "//"));
      drawing.effect(
          "comments",
          trial -> {
            List<String> lines = trial.lines();
            lines.add(dice.between(0, lines.size()), dice.pick("#", "//") + " a note, \"open");
            trial.readsTheSame(trial.file(lines));
          });
    }
  }

  /** Returns text that {@link #encode} turns into just these bytes. */
  public static String raw(byte[] bytes) {
    return IntStream.range(0, bytes.length)
        .mapToObj(i -> Character.toString(RAW + (bytes[i] & 0xFF)))
        .collect(Collectors.joining());
  }

  private static boolean isRaw(int c) {
    return c >= RAW && c <= RAW + 0xFF;
  }

  public final byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    text.codePoints()
        .forEach(
            c ->
                out.writeBytes(
                    isRaw(c) ? new byte[] {(byte) c} : Character.toString(c).getBytes(encoding)));
    return out.toByteArray();
  }
}
