package org.payfile.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.payfile.FieldType;
import org.payfile.Problem;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Shows a line for a problem, without its sensitive values. */
final class Excerpts {
  private static final int LONGEST = 2000;

  private Excerpts() {}

  /**
   * Keeps what it takes to show a line whose cells are known, with one of them marked. Most
   * problems are never shown.
   */
  static Supplier<Problem.Excerpt> ofCell(
      Line line, RecordDef record, LineDef def, int cell, int offset) {
    List<Cell> cells = def.cells();
    Line.Origin origin = line.originOf(cell);
    if (origin != null) {
      String value = Bytes.string(line.bytes, line.start[cell], line.end[cell]);
      String tag = "<" + origin.element() + ">";
      String shown = sensitive(cells.get(cell)) ? Words.mask(value) : Masks.inLine(value, record);
      return now(
          () ->
              window(
                  tag + shown + "</" + tag.substring(1),
                  tag.length(),
                  tag.length() + value.length()));
    }
    int count = 2;
    for (int i = 0; i < cells.size(); i++) {
      count += sensitive(cells.get(i)) ? 2 : 0;
    }
    // The marked range, then the sensitive ones.
    int[] ranges = new int[count];
    int[] span = line.span(cell);
    int from = offset < 0 ? span[0] : Bytes.skipCharacters(line.bytes, span[0], span[1], offset);
    ranges[0] = index(line, from);
    ranges[1] =
        index(
            line,
            offset < 0
                ? Bytes.trimEnd(line.bytes, from, span[1])
                : Bytes.skipCharacters(line.bytes, from, span[1], 1));
    for (int i = 0, at = 2; at < count; i++) {
      if (sensitive(cells.get(i))) {
        span = line.span(i);
        ranges[at++] = index(line, span[0]);
        ranges[at++] = index(line, span[1]);
      }
    }
    int end = Bytes.trimEnd(line.bytes, line.from, line.to);
    int padding = line.to - end;
    byte[] text = Arrays.copyOfRange(line.bytes, line.from, end);
    FieldDef field = cells.get(cell).field();
    boolean dated = field != null && field.type() == FieldType.DATE;
    Supplier<Problem.Excerpt> later =
        () -> show(new String(text, UTF_8) + " ".repeat(padding), ranges, record, dated);
    return text.length > LONGEST ? now(later) : later;
  }

  /** Makes an excerpt at once, so that a report does not hold on to a long line. */
  private static Supplier<Problem.Excerpt> now(Supplier<Problem.Excerpt> later) {
    Problem.Excerpt excerpt = later.get();
    return () -> excerpt;
  }

  private static boolean sensitive(Cell cell) {
    return cell.field() != null && cell.field().sensitive();
  }

  private static Problem.Excerpt show(String line, int[] ranges, RecordDef record, boolean dated) {
    char[] text = Masks.inLine(line, record).toCharArray();
    boolean stray =
        !dated && Masks.couldBeSensitive(line.substring(ranges[0], ranges[1]), record, true);
    for (int i = stray ? 0 : 2; i < ranges.length; i += 2) {
      int length = Math.min(text.length, ranges[i + 1]) - ranges[i];
      Words.mask(new String(text, ranges[i], length)).getChars(0, length, text, ranges[i]);
    }
    return window(new String(text), ranges[0], ranges[1]);
  }

  /** Shows a line whose cells are not known. Any digit in it could be a sensitive one. */
  static Problem.Excerpt ofLine(Line line, int offset, boolean sensitive) {
    char[] text = Bytes.string(line.bytes, line.from, line.to).toCharArray();
    for (int i = 0; sensitive && i < text.length; i++) {
      text[i] = Character.isDigit(text[i]) ? '*' : text[i];
    }
    int at = index(line, Math.min(line.to, line.from + offset));
    return window(new String(text), at, at + 1);
  }

  private static int index(Line line, int at) {
    return line.plain ? at - line.from : Bytes.string(line.bytes, line.from, at).length();
  }

  private static Problem.Excerpt window(String text, int start, int end) {
    int from =
        text.length() <= LONGEST ? 0 : Math.max(0, Math.min(start, text.length()) - LONGEST / 2);
    int to = Math.min(text.length(), from + LONGEST);
    return new Problem.Excerpt(
        Words.visible(text.substring(from, to)),
        Math.min(start, to) - from,
        Math.min(end, to) - from);
  }
}
