package org.payfile.internal.line;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.problem.Fault;

/** Splits one input into lines and cells. Belongs to one thread. */
public interface Tokenizer {
  /** Returns the next line, valid until the next call, or null at the end. */
  @Nullable Line next() throws IOException;

  /** Returns the number of bytes read so far. */
  long size();

  /** Returns whether a line has the fixed text that identifies a shape. */
  boolean matches(Line line, Shape shape);

  /** Marks the shape's cells in the line, and returns what is wrong with the line as a whole. */
  @Nullable Fault fit(Line line, Shape shape);

  /** Returns whether lines are cut from a stream at a fixed length, for want of line ends. */
  default boolean cutsByLength() {
    return false;
  }

  /**
   * Returns whether no line end comes within the limit on a line, reporting it if so. The last line
   * is no longer valid afterwards.
   */
  default boolean refuseEndless() throws IOException {
    return false;
  }

  /** Has the next row returned even if it is empty. */
  default void keepNext() {}

  /** Returns whether a line could be a title that a spreadsheet put above the data. */
  default boolean isTitle(Line line) {
    return false;
  }

  /** Returns whether most of a line's cells name the shape's columns. */
  default boolean namesColumns(Line line, Shape shape) {
    return false;
  }

  /** Returns whether a line has a date or an amount in any cell, as no heading row would. */
  default boolean holdsValue(Line line) {
    return false;
  }

  /** Takes a line as the headings of a shape's columns, and checks them. */
  default void takeHeadings(Line line, Shape shape, HeadingsDef def) {
    throw new UnsupportedOperationException("This syntax has no heading rows");
  }
}
