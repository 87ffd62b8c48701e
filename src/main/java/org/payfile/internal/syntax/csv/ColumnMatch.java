package org.payfile.internal.syntax.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.Words;

/** Pairs a record's cells with the tokens of a heading row: by name at first, then by place. */
final class ColumnMatch {
  /** The least likeness, from 0 to 1, at which a heading suggests a column. */
  private static final double ALIKE = 0.5;

  private final Line line;
  private final List<Cell> cells;

  /** For each cell, the token that names it, or -1. */
  final int[] tokens;

  final boolean[] claimed;

  /** Each heading, and each cell's names, without case, spaces and punctuation. */
  final List<String> keys;

  private final List<List<String>> names;

  ColumnMatch(Line line, Shape shape) {
    this.line = line;
    cells = shape.def.cells();
    tokens = new int[cells.size()];
    claimed = new boolean[line.tokens];
    Arrays.fill(tokens, -1);
    keys = IntStream.range(0, line.tokens).mapToObj(i -> Words.key(line.token(i))).toList();
    names = cells.stream().map(ColumnMatch::names).toList();
    for (int i = 0; i < Math.min(tokens.length, keys.size()); i++) {
      if (names.get(i).contains(keys.get(i))) {
        claim(i, i);
      }
    }
    for (int i = 0; i < tokens.length; i++) {
      for (int token = 0; token < keys.size() && tokens[i] < 0; token++) {
        if (!claimed[token] && names.get(i).contains(keys.get(token))) {
          claim(i, token);
        }
      }
    }
  }

  private static List<String> names(Cell cell) {
    FieldDef field = cell.field();
    return field == null
        ? List.of(Words.key(cell.label()))
        : Stream.concat(Stream.of(cell.label(), field.name()), field.spelling().headings().stream())
            .map(Words::key)
            .toList();
  }

  private void claim(int cell, int token) {
    tokens[cell] = token;
    claimed[token] = true;
  }

  boolean mostlyMatch() {
    return 2 * Arrays.stream(tokens).filter(token -> token >= 0).count()
        > Math.min(tokens.length, line.filledTokens());
  }

  /** Returns whether the heading over a cell is more like the name of another, by a margin. */
  boolean leans(int cell, int other, double margin) {
    String key = keys.get(tokens[cell]);
    double likeness = likeness(key, other);
    return likeness >= ALIKE && likeness > likeness(key, cell) + margin;
  }

  private int[] displaced() {
    return IntStream.range(0, tokens.length)
        .filter(i -> tokens[i] >= 0 && tokens[i] != i)
        .toArray();
  }

  /** Returns the first cell that does not follow the one before it in the file, or -1. */
  int firstDisplaced() {
    int[] present = IntStream.range(0, tokens.length).filter(i -> tokens[i] >= 0).toArray();
    return IntStream.range(0, present.length)
        .filter(i -> tokens[present[i]] != i)
        .map(i -> present[i])
        .findFirst()
        .orElse(-1);
  }

  /**
   * Where headings are free, one alone that names a distant column is taken for chance. Returns its
   * token, or -1.
   */
  int dropStray() {
    int[] displaced = displaced();
    if (line.tokens != tokens.length
        || displaced.length != 1
        || Math.abs(tokens[displaced[0]] - displaced[0]) == 1) {
      return -1;
    }
    int token = tokens[displaced[0]];
    tokens[displaced[0]] = -1;
    claimed[token] = false;
    return token;
  }

  /** Where known columns have only changed places with each other, the rest are in their own. */
  void claimPlaces(IntPredicate usable) {
    if (displaced().length > 0
        && line.tokens >= tokens.length
        && IntStream.range(tokens.length, line.filledTokens()).noneMatch(usable)
        && IntStream.range(0, tokens.length)
            .allMatch(i -> claimed[i] == tokens[i] >= 0 && usable.test(i))) {
      IntStream.range(0, tokens.length).filter(i -> tokens[i] < 0).forEach(i -> claim(i, i));
    }
  }

  /**
   * Returns a cell whose heading other columns have too, and that has lost the order by which alone
   * it can be told from them; or -1.
   */
  int doubtfulTwin() {
    int[] present =
        displaced().length == 0
            ? new int[0]
            : IntStream.range(0, tokens.length).filter(i -> tokens[i] >= 0).toArray();
    for (int at = 0; at < present.length; at++) {
      int cell = present[at];
      boolean inOrder =
          (at == 0 || tokens[present[at - 1]] < tokens[cell])
              && (at == present.length - 1 || tokens[cell] < tokens[present[at + 1]]);
      if (IntStream.range(0, tokens.length)
          .filter(other -> other != cell && names.get(other).get(0).equals(keys.get(tokens[cell])))
          .filter(other -> names.get(other).get(0).equals(names.get(cell).get(0)))
          .anyMatch(twin -> !inOrder || tokens[twin] < 0)) {
        return cell;
      }
    }
    return -1;
  }

  boolean omissible(int cell) {
    FieldDef field = cells.get(cell).field();
    return field != null && field.spelling().omissible();
  }

  /**
   * Takes unknown headings as respellings, where as many stand between two known ones as should.
   */
  void claimGaps(IntPredicate usable) {
    for (int first = 0; first < tokens.length; first++) {
      int end = first;
      while (end < tokens.length && tokens[end] < 0) {
        end++;
      }
      int from = first == 0 ? 0 : tokens[first - 1] + 1;
      int to = end < tokens.length ? tokens[end] : line.tokens;
      int[] gap = IntStream.range(from, to).filter(usable).toArray();
      int[] all = IntStream.range(first, end).toArray();
      int[] needed = Arrays.stream(all).filter(i -> !omissible(i)).toArray();
      // After the last known heading, further columns or a spreadsheet's empty cells may follow.
      boolean last = end == tokens.length;
      long size =
          last ? Arrays.stream(gap).filter(i -> i < line.filledTokens()).count() : gap.length;
      int[] wanted = gap.length < all.length || size == needed.length ? needed : all;
      if ((gap.length == wanted.length
              || (last && gap.length > wanted.length && (wanted == all || size == wanted.length)))
          && Arrays.stream(gap, 0, wanted.length).noneMatch(token -> claimed[token])) {
        IntStream.range(0, wanted.length).forEach(i -> claim(wanted[i], gap[i]));
      }
      first = end;
    }
  }

  /** Returns the greatest share of letter pairs that a heading has in common with a name. */
  private double likeness(String key, int cell) {
    Set<String> own = pairs(key);
    return names.get(cell).stream()
        .map(ColumnMatch::pairs)
        .mapToDouble(
            other ->
                2.0
                    * other.stream().filter(own::contains).count()
                    / Math.max(1, own.size() + other.size()))
        .max()
        .orElse(0);
  }

  private static Set<String> pairs(String key) {
    return IntStream.range(1, key.length())
        .mapToObj(i -> key.substring(i - 1, i + 1))
        .collect(Collectors.toSet());
  }
}
