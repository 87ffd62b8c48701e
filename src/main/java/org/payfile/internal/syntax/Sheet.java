package org.payfile.internal.syntax;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first sheet of a workbook, row by row. Belongs to one thread. */
public interface Sheet extends Closeable {
  /** Returns the next row that the workbook stores, or null at the end. */
  @Nullable Row next() throws IOException, Fault;

  /** Returns whether another sheet holds values. Asked after the last row. */
  boolean hasMoreData() throws IOException, Fault;

  /** A row with its number from 1. */
  record Row(long number, List<Cell> cells) {}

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

    /** Returns the fault of a workbook that needs a password. */
    public static Fault locked() {
      return new Fault(
          "workbook.password", "The workbook is protected by a password; save it without one");
    }
  }
}
