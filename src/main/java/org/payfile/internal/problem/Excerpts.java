package org.payfile.internal.problem;

import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.payfile.Problem;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Shows a line for a problem, once {@link Privacy} has masked it. */
public final class Excerpts {
  private static final int LONGEST = 2000;

  private Excerpts() {}

  /** Shows the value of an element. */
  public static Supplier<Problem.Excerpt> ofElement(String name, String value) {
    int start = name.length() + 2;
    Problem.Excerpt excerpt =
        window("<" + name + ">" + value + "</" + name + ">", start, start + value.length());
    return () -> excerpt;
  }

  /**
   * Keeps what it takes to show a line whose cells are known. Most problems are never shown.
   *
   * @param ranges the first byte of each cell and the one after its last, in turn
   * @param from the first byte of the fault
   * @param cells masks the text of a cell
   * @param between masks other text
   */
  public static Supplier<Problem.Excerpt> ofCells(
      byte[] line,
      int[] ranges,
      int from,
      int to,
      BiFunction<Integer, String, String> cells,
      UnaryOperator<String> between) {
    Supplier<Problem.Excerpt> later =
        () -> {
          StringBuilder out = new StringBuilder();
          int done = 0;
          for (int cell :
              IntStream.range(0, ranges.length / 2)
                  .filter(i -> ranges[2 * i] < ranges[2 * i + 1])
                  .boxed()
                  .sorted(Comparator.comparingInt(i -> ranges[2 * i]))
                  .toList()) {
            int start = Math.max(done, Math.min(line.length, ranges[2 * cell]));
            int end = Math.max(start, Math.min(line.length, ranges[2 * cell + 1]));
            out.append(between.apply(Bytes.string(line, done, start)))
                .append(cells.apply(cell, Bytes.string(line, start, end)));
            done = end;
          }
          out.append(between.apply(Bytes.string(line, done, line.length)));
          return window(
              out.toString(),
              Bytes.string(line, 0, from).length(),
              Bytes.string(line, 0, to).length());
        };
    if (line.length <= LONGEST) {
      return later;
    }
    // A report must not hold on to a long line.
    Problem.Excerpt now = later.get();
    return () -> now;
  }

  /** Shows masked text, or of a long text the part around the characters that are marked. */
  public static Problem.Excerpt window(String text, int start, int end) {
    int from =
        text.length() <= LONGEST ? 0 : Math.max(0, Math.min(start, text.length()) - LONGEST / 2);
    int to = Math.min(text.length(), from + LONGEST);
    return new Problem.Excerpt(
        Words.visible(text.substring(from, to)),
        Math.min(start, to) - from,
        Math.min(end, to) - from);
  }
}
