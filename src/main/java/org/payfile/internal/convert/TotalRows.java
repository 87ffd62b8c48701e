package org.payfile.internal.convert;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.SummaryRow;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.Likeness;

/**
 * Tells the rows of totals in a user's table from those of people. A label alone does not make one,
 * since Total is also a surname, and nor does a sum, since two people can earn what a third does.
 */
final class TotalRows {
  /** How many earlier totals a sum may start from. */
  private static final int STARTS = 50;

  private static final Pattern ONLY_A_LABEL =
      Pattern.compile(
          "(?i).*\\S\\s+totals?|totals?\\s+(for|of)\\b.*|(sub|grand)\\W?totals?\\b.*|totals|.*totals?\\s*:");

  /** The field of each column, or null. */
  private final List<@Nullable FieldDef> fields;

  /** For each column, whether a row that is plainly a person's leaves it empty. */
  private final boolean[] everEmpty;

  /** The sums of all the rows without a label, and of the people so far. */
  private final Sums whole;

  private final Sums running;

  /** The running sums as they were at the start, and at each of the latest totals. */
  private final Deque<Sums> starts = new ArrayDeque<>();

  private List<Sheet.Cell> previous = List.of();
  private boolean anyPerson;

  /** What a row is taken for, and what to say of it. */
  enum Kind {
    PERSON(""),
    DOUBTFUL(
        "This row's amounts are the sums of the rows above it, but it is written like any other; if"
            + " it is a total, delete it"),
    TOTAL(SummaryRow.UNWANTED),
    WRONG_TOTAL(
        "This row looks like a total, though its amounts are not the sums of the rows above it;"
            + " delete it, and check that no row is missing");

    final String message;

    Kind(String message) {
      this.message = message;
    }
  }

  private final class Sums {
    final BigDecimal[] amounts = new BigDecimal[fields.size()];
    long rows;

    Sums() {
      Arrays.fill(amounts, BigDecimal.ZERO);
    }

    void add(@Nullable BigDecimal[] row) {
      rows++;
      for (int i = 0; i < amounts.length; i++) {
        BigDecimal amount = row[i];
        amounts[i] = amount == null ? amounts[i] : amounts[i].add(amount);
      }
    }

    Sums since(Sums start) {
      Sums run = new Sums();
      run.rows = rows - start.rows;
      Arrays.setAll(run.amounts, i -> amounts[i].subtract(start.amounts[i]));
      return run;
    }

    /**
     * Returns whether at least half of a row's amounts are these sums, but for the rounding of each
     * row.
     */
    boolean match(@Nullable BigDecimal[] row) {
      BigDecimal slack = BigDecimal.valueOf(rows > 1 ? 5 * (rows + 1) : 0, 3);
      int given = 0;
      int equal = 0;
      for (int i = 0; i < amounts.length; i++) {
        BigDecimal amount = row[i];
        if (amount != null && amount.signum() != 0) {
          given++;
          equal += amount.subtract(amounts[i]).abs().compareTo(slack) <= 0 ? 1 : 0;
        }
      }
      return equal > 0 && 2 * equal >= given;
    }
  }

  TotalRows(List<@Nullable FieldDef> fields) {
    this.fields = fields;
    everEmpty = new boolean[fields.size()];
    whole = new Sums();
    running = new Sums();
  }

  /** Takes in a row during the first pass. */
  void observe(List<Sheet.Cell> cells) {
    if (label(cells) < 0) {
      whole.add(amounts(cells));
      long texts = textColumns().filter(i -> !text(cells, i).isEmpty()).count();
      if (texts > 1 || (texts == 1 && textColumns().count() == 1)) {
        anyPerson = true;
        IntStream.range(0, fields.size()).forEach(i -> everEmpty[i] |= text(cells, i).isEmpty());
      }
    }
  }

  /** Takes the next row of the second pass. */
  Kind next(List<Sheet.Cell> cells) {
    @Nullable BigDecimal[] amounts = amounts(cells);
    Kind kind = judge(cells, amounts);
    if (kind == Kind.PERSON || kind == Kind.DOUBTFUL) {
      running.add(amounts);
      previous = cells;
    } else {
      starts.push(running.since(new Sums()));
      if (starts.size() > STARTS) {
        starts.removeLast();
      }
    }
    return kind;
  }

  private Kind judge(List<Sheet.Cell> cells, @Nullable BigDecimal[] amounts) {
    int label = label(cells);
    // A subtotal often repeats the department or date of the rows above it.
    int[] own =
        textColumns()
            .filter(i -> i != label && !text(cells, i).isEmpty())
            .filter(i -> !text(cells, i).equals(text(previous, i)))
            .toArray();
    boolean lacking =
        anyPerson && textColumns().anyMatch(i -> !everEmpty[i] && text(cells, i).isEmpty());
    if (Arrays.stream(amounts).allMatch(Objects::isNull)
        || Arrays.stream(own).anyMatch(i -> identifies(i, text(cells, i)))) {
      return Kind.PERSON;
    }
    long summed =
        Stream.concat(
                Stream.of(running, label < 0 ? running : whole),
                starts.stream().map(running::since))
            .filter(run -> run.match(amounts))
            .mapToLong(run -> run.rows)
            .max()
            .orElse(0);
    boolean numbered =
        Arrays.stream(own)
            .anyMatch(
                i ->
                    form(text(cells, i)).contains("9")
                        && form(text(cells, i)).equals(form(text(previous, i))));
    if (summed > 1) {
      if (numbered) {
        return label < 0 ? Kind.PERSON : Kind.DOUBTFUL;
      }
      return label >= 0 || (lacking && own.length <= 1) ? Kind.TOTAL : Kind.DOUBTFUL;
    }
    if (label < 0 || own.length > 0) {
      return Kind.PERSON;
    }
    if (summed == 1) {
      return Kind.TOTAL;
    }
    return lacking || ONLY_A_LABEL.matcher(text(cells, label)).matches()
        ? Kind.WRONG_TOTAL
        : Kind.PERSON;
  }

  /** Returns the form of an identifier, with one character for each run of letters or of digits. */
  private static String form(String text) {
    return text.replaceAll("[0-9]+", "9").replaceAll("\\p{L}+", "A");
  }

  /**
   * Returns whether a text is a valid value of a sensitive field, which only a person's row has.
   */
  private boolean identifies(int column, String text) {
    FieldDef field = fields.get(column);
    return field != null && field.sensitive() && Likeness.likely(text, field);
  }

  private IntStream textColumns() {
    return IntStream.range(0, fields.size()).filter(this::isText);
  }

  private boolean isText(int column) {
    FieldDef field = fields.get(column);
    return field != null && !(field.spec() instanceof ValueSpec.Numeric);
  }

  private static String text(List<Sheet.Cell> cells, int column) {
    return column < cells.size() ? cells.get(column).text().strip() : "";
  }

  /** Returns the first column whose text speaks of a total, or -1. */
  private static int label(List<Sheet.Cell> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> SummaryRow.isLabel(cells.get(i).text()))
        .findFirst()
        .orElse(-1);
  }

  private @Nullable BigDecimal[] amounts(List<Sheet.Cell> cells) {
    @Nullable BigDecimal[] amounts = new BigDecimal[fields.size()];
    for (int i = 0; i < Math.min(cells.size(), amounts.length); i++) {
      if (fields.get(i) != null && !isText(i)) {
        amounts[i] = cells.get(i).likelyAmount();
      }
    }
    return amounts;
  }
}
