package org.payfile.internal.line;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.LooseNumbers;

/** One sheet of a workbook, row by row. Belongs to one thread. */
public interface Sheet {
  /** Returns the next row that holds anything, or null at the end. */
  @Nullable Row next() throws IOException, UnreadableException;

  /** Returns whether the workbook has comments, drawings or macros. Asked after the last row. */
  default boolean hasNotes() {
    return false;
  }

  /** A row with its number from 1, and the warnings about what is hidden or merged in it. */
  record Row(long number, List<Cell> cells, List<Fault> remarks) {}

  /**
   * A cell.
   *
   * @param text what a spreadsheet shows
   * @param value a {@code BigDecimal} or {@code LocalDateTime}, or null for text
   * @param formula whether the rest is the last result of a formula
   * @param unusable why no field may take the cell, or null
   */
  record Cell(String text, @Nullable Object value, boolean formula, @Nullable Fault unusable) {
    /** Makes a cell that a field may take. */
    public Cell(String text, @Nullable Object value, boolean formula) {
      this(text, value, formula, null);
    }

    /** Returns a cell of text. */
    public static Cell of(String text) {
      return new Cell(text, null, false);
    }

    /**
     * Returns the number that the cell most likely holds, or null. It is for comparing, never for
     * writing.
     */
    public @Nullable BigDecimal likelyAmount() {
      if (value instanceof BigDecimal number) {
        return number;
      }
      LooseNumbers.Amount amount = LooseNumbers.read(text.strip());
      return amount == null
          ? null
          : new BigDecimal(Objects.requireNonNullElse(amount.byPoint(), amount.byComma()));
    }

    /** Returns whether the cell holds anything but spaces. */
    public boolean filled() {
      return formula || value != null || !text.isBlank();
    }
  }
}
