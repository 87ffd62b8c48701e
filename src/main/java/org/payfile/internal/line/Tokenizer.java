package org.payfile.internal.line;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.problem.Fault;

/**
 * Splits one input into lines and cells. The lines that it is asked about are its own, or copies of
 * them. Belongs to one thread.
 */
public interface Tokenizer {
  /** Returns the next line, valid until the next call, or null at the end. */
  @Nullable Line next() throws IOException;

  /** Returns the number of bytes read so far. */
  long size();

  /** Returns whether a line has the fixed text that identifies a shape. */
  boolean matches(Line line, Shape shape);

  /** Sets the shape's cells in the line, and returns what is wrong with the line as a whole. */
  @Nullable Fault fit(Line line, Shape shape);

  /** One that follows the file's structure itself, and reports what is missing from it. */
  interface Nested extends Tokenizer {
    /** Returns the id of the record whose line has just been returned. */
    int record();

    /** Reports the problems that were found inside that record. */
    void reportFindings();

    /** Returns whether something that may be a record has been skipped since the last call. */
    boolean lostRecords();
  }

  /**
   * One that lets generated code read a line straight from its buffer, as {@link Syntax#cuts}
   * describes it.
   */
  interface Direct extends Tokenizer {
    /** Reads one line. */
    interface Taker {
      /**
       * Returns the position after the last cell of the line that starts at another, or a negative
       * number. A zero stands at the end of the bytes.
       */
      int read(byte[] bytes, int from, int end);
    }

    /**
     * Prepares for lines of a shape, and returns whether this file has their cells in the layout's
     * order.
     */
    boolean begin(Shape shape);

    /**
     * Returns the next line, still to be {@link Line#cut}, if it has been read and ends as the one
     * before did. Otherwise nothing changes.
     */
    @Nullable Line take(Taker taker);
  }

  /** One that can cut lines from a stream at a fixed length. */
  interface Cutter extends Tokenizer {
    /** Returns whether it does so, because the input has no line endings. */
    boolean cutsByLength();

    /**
     * Returns whether no line ending comes within the limit on a line, reporting it if so. The last
     * line is no longer valid afterwards.
     */
    boolean refuseEndless() throws IOException;
  }

  /** One whose lines are {@link TableLine}s, which may be titles or headings. */
  interface Table extends Tokenizer {
    /** Has the next row returned even if it is empty. */
    void keepNext();

    /** Returns whether a line could be a title that a spreadsheet put above the data. */
    boolean isTitle(Line line);

    /** Returns whether most of a line's cells name the shape's columns. */
    boolean namesColumns(Line line, Shape shape);

    /** Returns whether a line has a date or an amount in any cell, as no heading row would. */
    boolean holdsValue(Line line);

    /** Takes a line as the headings of a shape's columns, and checks them. */
    void takeHeadings(Line line, Shape shape, HeadingsDef def);
  }
}
