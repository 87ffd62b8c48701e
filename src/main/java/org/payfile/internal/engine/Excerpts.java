package org.payfile.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.payfile.Problem;
import org.payfile.internal.field.Fault;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Shows a line for a problem, as far as {@link Privacy} allows. */
final class Excerpts {
  private static final int LONGEST = 2000;

  private Excerpts() {}

  /**
   * Keeps what it takes to show a line whose cells are known, with the fault marked. Most problems
   * are never shown.
   */
  static Supplier<Problem.Excerpt> ofCell(
      Line line, LineDef def, Fault fault, Privacy.Screen screen) {
    List<Cell> cells = def.cells();
    int cell = fault.cell();
    Line.Origin origin = line.originOf(cell);
    if (origin != null) {
      String value = Bytes.string(line.bytes, line.start[cell], line.end[cell]);
      String tag = "<" + origin.element() + ">";
      String shown = screen.cell(fault.line(), cell, cells.get(cell), value);
      return now(
          () ->
              window(
                  tag + shown + "</" + tag.substring(1),
                  tag.length(),
                  tag.length() + value.length()));
    }
    int[] span = line.span(cell);
    int from =
        fault.offset() < 0
            ? span[0]
            : Bytes.skipCharacters(line.bytes, span[0], span[1], fault.offset());
    int start = index(line, from);
    int stop =
        index(
            line,
            fault.offset() < 0
                ? Bytes.trimEnd(line.bytes, from, span[1])
                : Bytes.skipCharacters(line.bytes, from, span[1], 1));
    int[] ranges = new int[2 * cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      if (line.start[i] < line.end[i]) {
        span = line.span(i);
        ranges[2 * i] = span[0] - line.from;
        ranges[2 * i + 1] = span[1] - line.from;
      }
    }
    byte[] text = Arrays.copyOfRange(line.bytes, line.from, line.to);
    Supplier<Problem.Excerpt> later =
        () -> window(show(text, ranges, fault.line(), cells, screen), start, stop);
    return text.length > LONGEST ? now(later) : later;
  }

  /** Makes an excerpt at once, so that a report does not hold on to a long line. */
  private static Supplier<Problem.Excerpt> now(Supplier<Problem.Excerpt> later) {
    Problem.Excerpt excerpt = later.get();
    return () -> excerpt;
  }

  /** Returns a line with each of its cells, and what lies between them, screened. */
  private static String show(
      byte[] line, int[] ranges, int part, List<Cell> cells, Privacy.Screen screen) {
    List<Integer> order =
        IntStream.range(0, cells.size())
            .filter(i -> ranges[2 * i] < ranges[2 * i + 1])
            .boxed()
            .sorted(Comparator.comparingInt(i -> ranges[2 * i]))
            .toList();
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int cell : order) {
      int from = Math.max(done, Math.min(line.length, ranges[2 * cell]));
      int to = Math.max(from, Math.min(line.length, ranges[2 * cell + 1]));
      out.append(screen.outside(Bytes.string(line, done, from)));
      out.append(screen.cell(part, cell, cells.get(cell), Bytes.string(line, from, to)));
      done = to;
    }
    return out.append(screen.outside(Bytes.string(line, done, line.length))).toString();
  }

  /**
   * Shows a line whose cells are not known, and that could be of these records, or of any if there
   * are none.
   */
  static Problem.Excerpt ofLine(Line line, int offset, Privacy privacy, List<RecordDef> owners) {
    int at = index(line, Math.min(line.to, line.from + offset));
    return window(privacy.line(Bytes.string(line.bytes, line.from, line.to), owners), at, at + 1);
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
