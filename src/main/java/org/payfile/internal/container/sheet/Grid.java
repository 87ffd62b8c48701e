package org.payfile.internal.container.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.payfile.Limits;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.UnreadableException;

/**
 * The cells of one sheet, taken in any order and given back by row. Rows and columns count from 0.
 * A workbook says only after its cells which of them are merged, so all are taken before any is
 * used.
 */
final class Grid implements Closeable {
  static final int ROWS = 1 << 20;
  static final int COLUMNS = 1 << 14;

  private static final int FORMULA = 1;
  private static final int NUMBER = 2;
  private static final int DATE = 4;
  private static final int NO_RESULT = 8;
  private static final int DOUBTED = 16;

  /** A run of cells starts with its length and the place of the run before it in its row. */
  private static final int RUN_HEADER = Integer.BYTES + Long.BYTES;

  private static final Sheet.Cell EMPTY = Sheet.Cell.of("");

  final BitSet filledRows = new BitSet();
  final BitSet hiddenRows = new BitSet();
  final BitSet hiddenColumns = new BitSet();
  final Merges merges;

  private final Limits limits;
  private final int wanted;
  private final Spill runs = new Spill();

  /** The columns in which a formula that may be uncalculated has shown a real result. */
  private final BitSet calculated = new BitSet();

  /** For each row, one more than the place of its last run; 0 for none. */
  private long[] lastRun = new long[64];

  private ByteBuffer run = ByteBuffer.allocate(1024).position(RUN_HEADER);
  private int runRow = -1;
  private long runText;
  private long allText;
  private int filled;
  private boolean ordered = true;

  /** Makes a grid of which only so many rows are wanted. */
  Grid(Limits limits, int wanted) {
    this.limits = limits;
    this.wanted = wanted;
    merges = new Merges(new TextBudget(limits));
  }

  /** Returns whether the rows that are wanted are whole, as far as their order shows. */
  boolean hasEnough() {
    return ordered && filled > wanted;
  }

  /** Hides the columns from one to another, both included. */
  void hideColumns(int first, int last) {
    if (first >= 0 && first <= last && first < COLUMNS) {
      hiddenColumns.set(first, Math.min(COLUMNS - 1, last) + 1);
    }
  }

  void put(int row, int column, Sheet.Cell cell) throws IOException, UnreadableException {
    add(row, column, cell, 0);
  }

  /** Takes a formula that has been saved without a result. */
  void putUncalculated(int row, int column) throws IOException, UnreadableException {
    add(row, column, new Sheet.Cell("", null, true), NO_RESULT);
  }

  /**
   * Takes a formula from a program that may not calculate. Such programs store a zero or an empty
   * text, so those count as results only in a column where another such formula has a real one.
   */
  void putDoubted(int row, int column, Sheet.Cell cell, boolean zeroOrEmpty)
      throws IOException, UnreadableException {
    add(row, column, cell, zeroOrEmpty ? DOUBTED : 0);
    if (!zeroOrEmpty) {
      calculated.set(column);
    }
  }

  private void add(int row, int column, Sheet.Cell cell, int doubt)
      throws IOException, UnreadableException {
    if (cell.text().isEmpty() && cell.value() == null && !cell.formula()) {
      return;
    }
    if (row < 0 || row >= ROWS || column < 0 || column >= COLUMNS) {
      throw Refusals.damaged();
    }
    if (row != runRow) {
      endRun();
      ordered &= row > runRow;
      runRow = row;
    }
    runText += cell.text().length() + 1;
    checkLength(runText - COLUMNS);
    allText += cell.text().length();
    PackedSize.check(allText, limits);
    if (!filledRows.get(row) && cell.filled()) {
      filledRows.set(row);
      filled++;
    }
    encode(column, cell, doubt);
  }

  private void checkLength(long length) throws UnreadableException {
    if (length > limits.lineLength()) {
      throw Oversize.refusal(
          EngineRule.LIMIT_LINE_LENGTH, "The row is longer than " + limits.lineLength() + " bytes");
    }
  }

  private void encode(int column, Sheet.Cell cell, int doubt) {
    String number = cell.value() instanceof BigDecimal value ? value.toString() : "";
    int most = 32 + Character.BYTES * (cell.text().length() + number.length());
    if (run.remaining() < most) {
      run = ByteBuffer.allocate(2 * run.position() + most).put(run.flip());
    }
    int flags = doubt | (cell.formula() ? FORMULA : 0) | (number.isEmpty() ? 0 : NUMBER);
    run.putShort((short) column);
    run.put((byte) (cell.value() instanceof LocalDateTime ? flags | DATE : flags));
    putText(cell.text());
    if (cell.value() instanceof LocalDateTime moment) {
      run.putLong(moment.toLocalDate().toEpochDay()).putLong(moment.toLocalTime().toNanoOfDay());
    } else if (!number.isEmpty()) {
      putText(number);
    }
  }

  private void putText(String text) {
    run.putInt(text.length()).asCharBuffer().put(text);
    run.position(run.position() + Character.BYTES * text.length());
  }

  private static String text(ByteBuffer bytes) {
    char[] text = new char[bytes.getInt()];
    for (int i = 0; i < text.length; i++) {
      text[i] = bytes.getChar();
    }
    return new String(text);
  }

  private void endRun() throws IOException {
    if (run.position() == RUN_HEADER) {
      return;
    }
    if (runRow >= lastRun.length) {
      lastRun = Arrays.copyOf(lastRun, 2 * Integer.highestOneBit(runRow));
    }
    run.putInt(0, run.position() - RUN_HEADER).putLong(Integer.BYTES, lastRun[runRow]);
    lastRun[runRow] = runs.size() + 1;
    runs.append(run);
    run.position(RUN_HEADER);
    runText = 0;
  }

  /** Returns the cells of a filled row, with empty ones for those that the workbook leaves out. */
  List<Sheet.Cell> row(int row) throws IOException, UnreadableException {
    endRun();
    List<Sheet.Cell> cells = new ArrayList<>();
    long length = 0;
    for (long place = lastRun[row]; place > 0; ) {
      ByteBuffer header = runs.read(place - 1, RUN_HEADER);
      ByteBuffer bytes = runs.read(place - 1 + RUN_HEADER, header.getInt());
      place = header.getLong();
      while (bytes.hasRemaining()) {
        int column = bytes.getShort();
        Sheet.Cell cell = decode(bytes, row, column);
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), EMPTY));
        Sheet.Cell other = cells.set(column, cell);
        if (!other.equals(EMPTY) && !other.equals(cell)) {
          throw new UnreadableException(
              EngineRule.WORKBOOK_DAMAGED,
              "The workbook is damaged: it has two values for cell "
                  + SheetRows.reference(column, row + 1L)
                  + "; open it, check that cell, and save it again");
        }
        length += cell.text().length();
        checkLength(length);
      }
    }
    return cells;
  }

  private Sheet.Cell decode(ByteBuffer bytes, int row, int column) {
    int flags = bytes.get();
    String text = text(bytes);
    Object value = null;
    if ((flags & NUMBER) != 0) {
      value = new BigDecimal(text(bytes));
    } else if ((flags & DATE) != 0) {
      value = LocalDate.ofEpochDay(bytes.getLong()).atTime(LocalTime.ofNanoOfDay(bytes.getLong()));
    }
    if ((flags & NO_RESULT) == 0 && ((flags & DOUBTED) == 0 || calculated.get(column))) {
      return new Sheet.Cell(text, value, (flags & FORMULA) != 0);
    }
    String message =
        "The formula in cell %s has not been calculated, so it has no value; open the workbook in a spreadsheet, recalculate it and save it"
            .formatted(SheetRows.reference(column, row + 1L));
    return new Sheet.Cell(
        "", null, true, Fault.atColumn(EngineRule.WORKBOOK_FORMULA, column + 1, message));
  }

  @Override
  public void close() throws IOException {
    runs.close();
  }
}
