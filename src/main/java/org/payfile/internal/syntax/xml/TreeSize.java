package org.payfile.internal.syntax.xml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.markup.Escapes;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;

/** How much a record that is being written holds, by the measures that a reader limits. */
final class TreeSize {
  /** The most characters that one byte becomes when it is escaped. */
  private static final int GROWTH = 6;

  long bytes;
  private long items;
  private int longest;

  TreeSize(Line line) {
    add(line);
  }

  private void add(Line line) {
    for (int cell = 0; cell < line.skipped.length; cell++) {
      int length = line.skipped[cell] ? 0 : line.end[cell] - line.start[cell];
      bytes += length;
      longest = Math.max(longest, length);
    }
    for (List<Line> list : line.lists) {
      items += list.size();
      list.forEach(this::add);
    }
  }

  /** Counts a value that the line does not hold yet. */
  TreeSize with(int length) {
    bytes += length;
    longest = Math.max(longest, length);
    return this;
  }

  /** Returns the limit that a reader would find exceeded, or null. */
  @Nullable Fault refusal(Particle record, Line line, Limits limits) {
    if (longest > limits.fieldLength()) {
      return Oversize.unwritable(EngineRule.LIMIT_FIELD_LENGTH, Oversize.longValue(limits));
    }
    if (items > limits.cells()) {
      return Oversize.unwritable(EngineRule.LIMIT_CELLS, manyItems(limits));
    }
    if (bytes > limits.lineLength()
        || (GROWTH * bytes > limits.lineLength() && escaped(line) > limits.lineLength())) {
      return Oversize.unwritable(EngineRule.LIMIT_LINE_LENGTH, longRecord(limits));
    }
    int around = 0;
    for (Particle parent = record.parent; parent != null; parent = parent.parent) {
      around++;
    }
    return around + record.height > limits.xmlDepth()
            && around + depth(record, line) > limits.xmlDepth()
        ? Oversize.unwritable(
            EngineRule.LIMIT_XML_DEPTH,
            "Elements would be nested more than " + limits.xmlDepth() + " deep")
        : null;
  }

  static String manyItems(Limits limits) {
    return "The record's lists have more than " + limits.cells() + " items";
  }

  static String longRecord(Limits limits) {
    return "The record's values take more than " + limits.lineLength() + " bytes";
  }

  private static long escaped(Line line) {
    ByteBuilder text = new ByteBuilder();
    for (int cell = 0; cell < line.skipped.length; cell++) {
      if (line.end[cell] > line.start[cell]) {
        Escapes.attribute("", line.cell(cell), text);
      }
    }
    return text.length
        + line.lists.stream().flatMap(List::stream).mapToLong(TreeSize::escaped).sum();
  }

  /** Returns how many levels of elements a part that is written has. */
  private static int depth(Particle part, Line line) {
    int deepest = 0;
    for (Particle inner : part.parts) {
      for (Line each : inner.occurrences(line)) {
        deepest = Math.max(deepest, depth(inner, each));
      }
    }
    return deepest + (part.isElement() ? 1 : 0);
  }
}
