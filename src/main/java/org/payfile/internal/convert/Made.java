package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.text.Wire;

/**
 * A record of the target that has been made, with the places in the source that its values come
 * from.
 */
final class Made {
  final RecordMapping mapping;

  /** By column: the value, null, or {@link Wire#FAULTY}. */
  final @Nullable Object[] values;

  /** By column: the line and column of the value's origin, or 0. */
  final long[] lines;

  final int[] columns;

  /** The columns whose values give way in a merge. One of them without a value asks the user. */
  final BitSet yielding = new BitSet(0);

  /** The line of the record that it is made from. */
  final long line;

  /** The lists that are copied whole, by name, and the ids of the runs that are in use. */
  Map<?, ?> lists = Map.of();

  List<Integer> runs = List.of();

  /** What the reader has left of a record that is written in its own layout. */
  List<Remainder> remainders = List.of();

  Made(RecordMapping mapping, long line) {
    this.mapping = mapping;
    this.line = line;
    values = new Object[mapping.combine.length];
    lines = new long[values.length];
    columns = new int[values.length];
  }

  /**
   * Returns where a column's value comes from; for -1, or no one field, the start of the record.
   */
  LocatedProblem.Where place(int column) {
    return column < 0 || lines[column] == 0
        ? LocatedProblem.Where.at(line, 1, null)
        : LocatedProblem.Where.at(lines[column], columns[column], null);
  }

  /** Takes a column's value from another record. */
  void take(Made other, int column) {
    values[column] = other.values[column];
    lines[column] = other.lines[column];
    columns[column] = other.columns[column];
    yielding.set(column, other.yielding.get(column));
  }

  /** Returns whether the user has to give a column's value. */
  boolean asks(int column) {
    return values[column] == null && yielding.get(column);
  }

  Made copy() {
    Made copy = new Made(mapping, line);
    IntStream.range(0, values.length).forEach(column -> copy.take(this, column));
    copy.lists = lists;
    copy.runs = runs;
    return copy;
  }

  void write(Wire out) {
    out.number(mapping.number).number(line).value(lists).number(runs.size());
    runs.forEach(out::number);
    out.number(yielding.cardinality());
    yielding.stream().forEach(out::number);
    for (int column = 0; column < values.length; column++) {
      if (values[column] != null || lines[column] > 0) {
        out.number(column + 1L)
            .value(values[column])
            .number(lines[column] == line ? 0 : lines[column] + 1)
            .number(columns[column]);
      }
    }
    out.number(0);
  }

  static Made read(Wire.Reader in, List<RecordMapping> mappings) {
    Made made = new Made(mappings.get(in.count()), in.number());
    made.lists = (Map<?, ?>) requireNonNull(in.value());
    made.runs = IntStream.generate(in::count).limit(in.count()).boxed().toList();
    for (int left = in.count(); left > 0; left--) {
      made.yielding.set(in.count());
    }
    for (int column = in.count() - 1; column >= 0; column = in.count() - 1) {
      made.values[column] = in.value();
      long line = in.number();
      made.lines[column] = line == 0 ? made.line : line - 1;
      made.columns[column] = in.count();
    }
    return made;
  }
}
