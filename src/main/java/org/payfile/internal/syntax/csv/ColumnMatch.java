package org.payfile.internal.syntax.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.payfile.internal.line.HeadingMatch;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.Words;

/** Pairs a record's cells with the columns of a heading row: by name at first, then by position. */
final class ColumnMatch extends HeadingMatch {
  /** The least likeness, from 0 to 1, at which a heading suggests a column. */
  private static final double ALIKE = 0.5;

  private final Shape shape;

  /** The number of columns up to the last that has a heading. */
  private final int filled;

  /** The keys of each cell's names. */
  private final List<List<String>> names;

  ColumnMatch(TableLine line, Shape shape) {
    super(line.texts(), shape.cells);
    this.shape = shape;
    filled = line.filledTokens();
    names = shape.def.cells().stream().map(ColumnMatch::keysOf).toList();
    pair((cell, column) -> cell == column && names.get(cell).contains(keys.get(column)));
    pair((cell, column) -> names.get(cell).contains(keys.get(column)));
  }

  private static List<String> keysOf(Cell cell) {
    FieldDef field = cell.field();
    return (field == null ? Stream.of(cell.label()) : names(field)).map(Words::key).toList();
  }

  /** Returns the cells that pass a test. */
  int[] cells(IntPredicate test) {
    return IntStream.range(0, columns.length).filter(test).toArray();
  }

  boolean mostlyMatch() {
    return 2 * cells(i -> columns[i] >= 0).length > Math.min(columns.length, filled);
  }

  /** Returns whether the heading over a cell is more like the name of another, by a margin. */
  boolean leans(int cell, int other, double margin) {
    String key = keys.get(columns[cell]);
    double likeness = likeness(key, other);
    return likeness >= ALIKE && likeness > likeness(key, cell) + margin;
  }

  private int[] displaced() {
    return cells(i -> columns[i] >= 0 && columns[i] != i);
  }

  /** Returns the first cell that does not follow the one before it in the file, or -1. */
  int firstDisplaced() {
    int[] present = cells(i -> columns[i] >= 0);
    return IntStream.range(0, present.length)
        .filter(i -> columns[present[i]] != i)
        .map(i -> present[i])
        .findFirst()
        .orElse(-1);
  }

  /**
   * Where headings are free, one alone that names a distant column is taken for chance. Returns its
   * column, or -1.
   */
  int dropStray() {
    int[] displaced = displaced();
    if (keys.size() != columns.length
        || displaced.length != 1
        || Math.abs(columns[displaced[0]] - displaced[0]) == 1) {
      return -1;
    }
    int column = columns[displaced[0]];
    columns[displaced[0]] = -1;
    claimed[column] = false;
    return column;
  }

  /** Where known columns have only changed places with each other, the rest are in their own. */
  void claimPlaces(IntPredicate usable) {
    if (displaced().length > 0
        && keys.size() >= columns.length
        && IntStream.range(columns.length, filled).noneMatch(usable)
        && IntStream.range(0, columns.length)
            .allMatch(i -> claimed[i] == columns[i] >= 0 && usable.test(i))) {
      IntStream.range(0, columns.length).filter(i -> columns[i] < 0).forEach(i -> claim(i, i));
    }
  }

  /**
   * Returns a cell whose heading other columns have too, and that has lost the order by which alone
   * it can be distinguished from them; or -1.
   */
  int ambiguous() {
    int[] present = displaced().length == 0 ? new int[0] : cells(i -> columns[i] >= 0);
    for (int at = 0; at < present.length; at++) {
      int cell = present[at];
      boolean inOrder =
          (at == 0 || columns[present[at - 1]] < columns[cell])
              && (at == present.length - 1 || columns[cell] < columns[present[at + 1]]);
      String label = Words.key(shape.label(cell));
      IntPredicate rival = other -> other != cell && Words.key(shape.label(other)).equals(label);
      if (label.equals(keys.get(columns[cell]))
          && Arrays.stream(cells(rival)).anyMatch(other -> !inOrder || columns[other] < 0)) {
        return cell;
      }
    }
    return -1;
  }

  boolean omissible(int cell) {
    FieldDef field = shape.field(cell);
    return field != null && field.spelling().omissible();
  }

  /** Takes unknown headings as respellings, where as many lie between two known ones as should. */
  void claimGaps(IntPredicate usable) {
    for (int first = 0; first < columns.length; first++) {
      int end = first;
      while (end < columns.length && columns[end] < 0) {
        end++;
      }
      int from = first == 0 ? 0 : columns[first - 1] + 1;
      int to = end < columns.length ? columns[end] : keys.size();
      int[] gap = IntStream.range(from, to).filter(usable).toArray();
      int[] all = IntStream.range(first, end).toArray();
      int[] needed = Arrays.stream(all).filter(i -> !omissible(i)).toArray();
      // After the last known heading, further columns or a spreadsheet's empty cells may follow.
      boolean last = end == columns.length;
      long size = last ? Arrays.stream(gap).filter(i -> i < filled).count() : gap.length;
      int[] wanted = gap.length < all.length || size == needed.length ? needed : all;
      if ((gap.length == wanted.length
              || (last && gap.length > wanted.length && (wanted == all || size == wanted.length)))
          && Arrays.stream(gap, 0, wanted.length).noneMatch(column -> claimed[column])) {
        IntStream.range(0, wanted.length).forEach(i -> claim(wanted[i], gap[i]));
      }
      first = end;
    }
  }

  /** Returns the greatest share of letter pairs that a heading has in common with a name. */
  private double likeness(String key, int cell) {
    Set<String> own = pairs(key);
    double best = 0;
    for (String name : names.get(cell)) {
      Set<String> other = pairs(name);
      long common = other.stream().filter(own::contains).count();
      best = Math.max(best, 2.0 * common / Math.max(1, own.size() + other.size()));
    }
    return best;
  }

  private static Set<String> pairs(String key) {
    return IntStream.range(1, key.length())
        .mapToObj(i -> key.substring(i - 1, i + 1))
        .collect(Collectors.toSet());
  }
}
