package org.payfile.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** Sorts lines into kinds by the fixed text that identifies them. Immutable. */
public final class Kinds {
  public static final int UNKNOWN = -1;
  public static final int END = -2;

  /** One shape of each kind; those with more fixed text come first, and win. */
  private final Shape[] shapes;

  /**
   * For each kind, the bytes that its lines start with, as a word and a mask; both 0 if that is not
   * known.
   */
  private final long[] leads;

  private final long[] masks;

  private final List<List<String>> signatures;

  Kinds(List<Shape> lines, SyntaxDef syntax) {
    Map<List<String>, Shape> distinct = new LinkedHashMap<>();
    lines.stream()
        .sorted(Comparator.comparingInt(Kinds::fixedText).reversed().thenComparing(Shape::unmarked))
        .forEach(shape -> distinct.putIfAbsent(signature(shape), shape));
    shapes = distinct.values().toArray(new Shape[0]);
    leads = new long[shapes.length];
    masks = new long[shapes.length];
    for (int kind = 0; kind < shapes.length && !syntax.has(Trait.QUOTING); kind++) {
      Cell first = shapes[kind].def.cells().get(0);
      Slice text = Slice.of(first.identifies() ? requireNonNull(first.text()).stripTrailing() : "");
      masks[kind] = text.to == 0 ? 0 : -1L >>> (64 - 8 * Math.min(8, text.to));
      leads[kind] = Bytes.word(text.bytes, 0) & masks[kind];
    }
    signatures = List.copyOf(distinct.keySet());
  }

  private static int fixedText(Shape shape) {
    return shape.def.marks().stream().mapToInt(cell -> Shape.padded(cell).length()).sum();
  }

  int of(Shape shape) {
    return signatures.indexOf(signature(shape));
  }

  private static List<String> signature(Shape shape) {
    if (shape.def.summary()) {
      return List.of("summary of " + shape.cells);
    }
    return shape.def.marks().stream()
        .map(cell -> cell.position() + ":" + Shape.padded(cell))
        .toList();
  }

  public int of(@Nullable Line line, Tokenizer tokenizer) {
    if (line == null) {
      return END;
    }
    long start = Bytes.word(line.bytes, line.from);
    for (int kind = 0; kind < shapes.length; kind++) {
      if ((start & masks[kind]) == leads[kind] && tokenizer.matches(line, shapes[kind])) {
        return kind;
      }
    }
    return UNKNOWN;
  }

  /**
   * Returns the shapes that a line of one shape could be taken for, because they win and their
   * fixed text does not contradict its own.
   */
  public List<Shape> rivals(Shape shape) {
    return Arrays.stream(shapes, 0, of(shape))
        .filter(
            other ->
                other.def.marks().stream()
                    .noneMatch(
                        theirs ->
                            shape.def.marks().stream()
                                .anyMatch(
                                    own ->
                                        own.position() == theirs.position()
                                            && own.width() == theirs.width()
                                            && !Shape.padded(own).equals(Shape.padded(theirs)))))
        .toList();
  }

  public int count() {
    return shapes.length;
  }

  /** Returns whether a kind is whatever no other kind claims. */
  public boolean fallback(int kind) {
    return shapes[kind].unmarked();
  }
}
