package org.payfile.internal.line;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Words;

/** Finds the values of a row of totals, which has no fixed text and no set columns. */
public final class SummaryRow {
  /** The message for such a row where the format has none. */
  public static final String UNWANTED = "This row holds totals, not data; delete it";

  private static final Pattern FIGURE = Pattern.compile("[^\\p{L}0-9]*[0-9][^\\p{L}/-]*");

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(?<![\\p{L}@.])((grand|sub)-?)?totals?(?![\\p{L}@])|^\\s*(sum|summe|gesamt|totaal|totale|totaux|carried"
              + " forward):?\\s*$");

  private SummaryRow() {}

  /** Returns whether a text speaks of a total. */
  public static boolean isLabel(String text) {
    return TOTAL.matcher(text).find();
  }

  /** Returns whether a row of a table holds only figures, after any label that calls it a total. */
  public static boolean labelled(TableLine line) {
    int[] values = filled(line);
    List<String> words =
        Arrays.stream(values)
            .mapToObj(line::token)
            .filter(FIGURE.asMatchPredicate().negate())
            .toList();
    return words.isEmpty()
        ? !line.filled(0) && 4 * values.length < line.tokens
        : words.size() <= 2 && words.stream().anyMatch(SummaryRow::isLabel);
  }

  /** Returns whether a line has few values, of which most are figures. */
  public static boolean matches(TableLine line, Shape shape) {
    int[] tokens = tokens(line, shape);
    if (tokens == null) {
      return false;
    }
    int[] values = Arrays.stream(tokens).filter(i -> i >= 0 && line.filled(i)).toArray();
    return 2 * Arrays.stream(values).mapToObj(line::token).filter(FIGURE.asMatchPredicate()).count()
        > values.length;
  }

  /** Returns the token of each cell, -1 where there is none, or null if there are too many. */
  public static int @Nullable [] tokens(TableLine line, Shape shape) {
    int count = 0;
    for (int i = 0; i < line.tokens; i++) {
      if (line.filled(i) && ++count > shape.mostValues()) {
        return null;
      }
    }
    int[] values = filled(line);
    int labels = count > 0 && isLabel(line.token(values[0]), count > shape.cells) ? 1 : 0;
    if (count - labels >= shape.cells) {
      return Arrays.copyOfRange(values, labels, labels + shape.cells);
    }
    // A value is missing, so the others are taken to be adjacent, as far left as they can.
    int first =
        count == labels || values[count - 1] < labels + shape.cells ? labels : values[labels];
    return IntStream.range(first, first + shape.cells).map(i -> i < line.tokens ? i : -1).toArray();
  }

  private static boolean isLabel(String text, boolean spare) {
    return text.chars().noneMatch(Character::isDigit)
        && (spare || Words.key(text).contains(Words.key("total")));
  }

  private static int[] filled(TableLine line) {
    return IntStream.range(0, line.tokens).filter(line::filled).toArray();
  }
}
