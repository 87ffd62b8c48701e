package org.payfile.internal.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/** Pairs the cells or fields of a record with the headings of a table, in one pass or several. */
public class HeadingMatch {
  public final List<String> headings;

  /** Each heading without case, spaces and punctuation. */
  public final List<String> keys;

  /** For each cell or field, its column from 0, or -1. */
  public final int[] columns;

  /** Whether each column has been paired. */
  public final boolean[] claimed;

  /** Says whether a column can be that of a cell or field. */
  public interface Test {
    boolean fits(int cell, int column);
  }

  public HeadingMatch(List<String> headings, int cells) {
    this.headings = headings;
    keys = headings.stream().map(Words::key).toList();
    columns = new int[cells];
    Arrays.fill(columns, -1);
    claimed = new boolean[headings.size()];
  }

  /** Returns the headings that a field is known by. */
  public static Stream<String> names(FieldDef field) {
    return Stream.concat(
        Stream.of(field.name(), field.label()), field.spelling().headings().stream());
  }

  /** Gives each cell that still lacks a column the first free one that fits. */
  public final void pair(Test test) {
    for (int cell = 0; cell < columns.length; cell++) {
      for (int column = 0; column < claimed.length && columns[cell] < 0; column++) {
        if (!claimed[column] && test.fits(cell, column)) {
          claim(cell, column);
        }
      }
    }
  }

  protected final void claim(int cell, int column) {
    columns[cell] = column;
    claimed[column] = true;
  }

  /** Returns the columns that have not been paired. */
  public IntStream free() {
    return IntStream.range(0, claimed.length).filter(column -> !claimed[column]);
  }

  /** Returns a heading as a message shows it. */
  public String quoted(int column) {
    return Quoted.value(headings.get(column));
  }
}
