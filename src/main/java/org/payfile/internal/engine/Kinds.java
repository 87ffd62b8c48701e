package org.payfile.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.syntax.Shape;
import org.payfile.internal.syntax.Tokenizer;

/** Sorts lines into kinds by the fixed text that identifies them. Immutable. */
final class Kinds {
  static final int UNKNOWN = -1;
  static final int END = -2;

  /** One shape of each kind; those with more fixed text come first, and win. */
  private final Shape[] shapes;

  Kinds(List<RecordPlan> records) {
    Map<List<String>, Shape> distinct = new LinkedHashMap<>();
    records.stream()
        .flatMap(record -> Arrays.stream(record.shapes))
        .sorted(
            Comparator.<Shape>comparingInt(
                    shape ->
                        -shape.def.marks().stream()
                            .mapToInt(cell -> Shape.padded(cell).length())
                            .sum())
                .thenComparing(Shape::unmarked))
        .forEach(shape -> distinct.putIfAbsent(signature(shape), shape));
    shapes = distinct.values().toArray(new Shape[0]);
    List<List<String>> signatures = List.copyOf(distinct.keySet());
    for (RecordPlan record : records) {
      Arrays.setAll(record.kinds, i -> signatures.indexOf(signature(record.shapes[i])));
    }
  }

  private static List<String> signature(Shape shape) {
    if (shape.def.summary()) {
      return List.of("summary of " + shape.cells);
    }
    return shape.def.marks().stream()
        .map(cell -> cell.position() + ":" + Shape.padded(cell))
        .toList();
  }

  int count() {
    return shapes.length;
  }

  int of(@Nullable Line line, Tokenizer tokenizer) {
    if (line == null) {
      return END;
    }
    for (int kind = 0; kind < shapes.length; kind++) {
      if (tokenizer.matches(line, shapes[kind])) {
        return kind;
      }
    }
    return UNKNOWN;
  }

  /** Returns whether a kind is whatever no other kind claims. */
  boolean fallback(int kind) {
    return shapes[kind].unmarked();
  }
}
