package org.payfile.internal.syntax;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, row by row. Belongs to one thread. */
public interface Sheet extends Closeable {
  /** Returns the next row that holds anything, or null at the end. */
  @Nullable Row next() throws IOException, Fault;

  /** Returns whether the workbook has comments, drawings or macros. Asked after the last row. */
  boolean hasNotes();

  /** Returns a sheet of rows that have been read already. */
  static Sheet of(List<Row> rows) {
    Iterator<Row> rest = rows.iterator();
    return new Sheet() {
      @Override
      public @Nullable Row next() {
        return rest.hasNext() ? rest.next() : null;
      }

      @Override
      public boolean hasNotes() {
        return false;
      }

      @Override
      public void close() {}
    };
  }

  /** A row with its number from 1, and the warnings about what is hidden or merged in it. */
  record Row(long number, List<Cell> cells, List<Remark> remarks) {}

  /**
   * A cell.
   *
   * @param text what a spreadsheet shows
   * @param value a {@code BigDecimal} or {@code LocalDateTime}, or null for text
   * @param formula whether the rest is the last result of a formula
   * @param unusable why no field may take the cell, or null
   */
  record Cell(String text, @Nullable Object value, boolean formula, @Nullable Remark unusable) {
    /** Makes a cell that a field may take. */
    public Cell(String text, @Nullable Object value, boolean formula) {
      this(text, value, formula, null);
    }

    /** Returns a cell of text. */
    public static Cell of(String text) {
      return new Cell(text, null, false);
    }

    /** Returns whether the cell holds anything but spaces. */
    public boolean filled() {
      return formula || value != null || !text.isBlank();
    }
  }

  /** Something to report about a cell, whose column is counted from 1. */
  record Remark(String rule, int column, String message) {}

  /** Why a workbook cannot be read on. */
  final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    public final String rule;

    /** Makes a fault with a message that is safe to log. */
    public Fault(String rule, String message) {
      super(message, null, false, false);
      this.rule = rule;
    }

    /** Returns the fault of a file that is not what it claims to be. */
    public static Fault damaged() {
      return new Fault(
          "workbook.damaged",
          "The workbook is damaged or of an unknown kind; open it and save it again as .xlsx");
    }

    /** Returns the fault of a table in a form that is not read, such as "a web page". */
    public static Fault otherFormat(String what) {
      return new Fault(
          "workbook.format",
          "The file is "
              + what
              + ", which is not read; open it in a spreadsheet, and save it as .xlsx or CSV");
    }

    /** Returns the fault of a document that holds no sheets. */
    public static Fault noWorkbook(String what) {
      return new Fault(
          "workbook.format", "The file is " + what + ", but not a workbook; choose another file");
    }

    /** Returns the fault of a workbook that needs a password. */
    public static Fault locked() {
      return new Fault(
          "workbook.password", "The workbook is protected by a password; save it without one");
    }
  }
}
