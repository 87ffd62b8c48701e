package org.payfile.internal.line;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;

/**
 * One line as offsets into a buffer. Fitting it to a {@link Shape} sets the range of each of that
 * shape's cells. A syntax that knows more about its lines has a subclass.
 */
public class Line {
  static final int[] NONE = {};

  public byte[] bytes = new byte[Bytes.SLACK];
  public int from;
  public int to;
  public long number;

  /** Whether every byte is printable ASCII. */
  public boolean plain;

  /** The range of each cell's value. */
  public int[] start = NONE;

  public int[] end = NONE;

  /** What went wrong in tokenizing. */
  public @Nullable Fault fault;

  /** Which cells belong to absent occurrences or sections. Set only where those can be absent. */
  public boolean[] skipped = {};

  /** The cells whose place is not known, because a value that decides it has a fault. */
  public BitSet unplaced = new BitSet(0);

  /** What decides its counts and cases. Set before it is fitted to a shape that has any. */
  public Occurrences.@Nullable Selectors selectors;

  /** What follows the last cell of a line that may run on: further cells, or one run of text. */
  public List<String> surplus = List.of();

  /** Whether an unused place holds more text than its cell shows. */
  public boolean overfull;

  /** For each of the record's lists, the lines of its items. */
  public List<List<Line>> lists = List.of();

  /**
   * The id of the outermost group that begins with this line, where the file shows that; else 0.
   */
  public int opens;

  /** What finds its cells, if generated code has read it without them; otherwise null. */
  @Nullable Consumer<Line> cutter;

  /** The end of the used bytes: values without their escapes may follow the line. */
  int limit;

  final ByteBuilder own = new ByteBuilder();
  private int[] ownStart = NONE;
  private int[] ownEnd = NONE;

  /** Returns a line to print, whose first cells have these texts and whose others are empty. */
  public static Line ofCells(List<String> texts, int cells) {
    Line line = new Line();
    line.useOwnCells(cells);
    for (int i = 0; i < cells; i++) {
      line.start[i] = line.own.length;
      line.own.add(i < texts.size() ? texts.get(i) : "");
      line.end[i] = line.own.length;
    }
    line.bytes = line.own.bytes;
    return line;
  }

  /** Points the line at new text. */
  public void set(byte[] source, int first, int last) {
    bytes = source;
    from = first;
    to = last;
    limit = last;
    fault = null;
    cutter = null;
  }

  /** Returns this line, with the range of each cell set. */
  public Line cut() {
    Consumer<Line> needed = cutter;
    cutter = null;
    if (needed != null) {
      needed.accept(this);
    }
    return this;
  }

  /** Points the line at a copy of the text. */
  public void set(String text) {
    own.length = 0;
    own.add(text);
    set(own.bytes, 0, own.length);
  }

  public String text() {
    return Bytes.string(bytes, from, to);
  }

  /** Returns the only characters that the file has said it will use, or null if it has not. */
  public @Nullable CharacterSet repertoire() {
    return null;
  }

  /**
   * Returns the element that holds a cell, if the line is no one stretch of the file; else null.
   */
  public @Nullable String element(int cell) {
    return null;
  }

  /** Returns whether its tokenizer has found an error in it, so that its record is left out. */
  public boolean rejected() {
    return false;
  }

  /** Returns whether it stays as it is until two more records of its kind have been read. */
  public boolean lasts() {
    return false;
  }

  /** Returns whether a cell that is left out counts as empty, and not as part of what is absent. */
  public boolean emptyIfSkipped(int cell, boolean conditional) {
    return false;
  }

  /** Returns whether the file has nothing to show for a cell. */
  public boolean leftOut(int cell) {
    return false;
  }

  /** Returns whether a cell is missing for a cause that its tokenizer has reported. */
  public boolean lost(int cell) {
    return unplaced.get(cell);
  }

  /** Returns how many lines of the file it takes, with its continuation lines. */
  public int lines() {
    return 1;
  }

  /** Returns a cell's value. */
  public String cell(int cell) {
    return Bytes.string(bytes, start[cell], end[cell]);
  }

  /**
   * Returns a copy that starts at 0 and outlives this line's buffer. It is the spare line, if that
   * is of the same class.
   *
   * @param cells how many cells the line has been fitted to, or 0
   */
  public Line copyTo(Line spare, int cells) {
    Line copy = spare.getClass() == getClass() ? spare : blank();
    copy.take(this, cells);
    return copy;
  }

  /** Returns an empty line of this class. */
  protected Line blank() {
    return new Line();
  }

  /** Becomes a copy of a line of the same class. */
  protected void take(Line other, int cells) {
    bytes = other.bytes;
    from = other.from;
    to = other.to;
    limit = other.limit;
    number = other.number;
    plain = other.plain;
    fault = other.fault;
    skipped = other.skipped;
    unplaced = other.unplaced;
    surplus = other.surplus;
    overfull = other.overfull;
    useOwnCells(cells);
    for (int i = 0; i < cells; i++) {
      start[i] = other.start[i] - from;
      end[i] = other.end[i] - from;
    }
    adopt();
  }

  /** Moves the text to the start of this line's own buffer. */
  void adopt() {
    own.length = 0;
    own.addShort(bytes, from, limit);
    bytes = own.bytes;
    to -= from;
    limit -= from;
    from = 0;
  }

  /** Gives the cells arrays of their own. */
  public void useOwnCells(int count) {
    if (count > ownStart.length) {
      ownStart = new int[count];
      ownEnd = new int[count];
    }
    start = ownStart;
    end = ownEnd;
  }

  /** Makes room for more cells, and keeps those that are set. */
  public void widen(int cells, int count) {
    int[] starts = Arrays.copyOf(start, cells);
    int[] ends = Arrays.copyOf(end, cells);
    useOwnCells(count);
    System.arraycopy(starts, 0, start, 0, cells);
    System.arraycopy(ends, 0, end, 0, cells);
  }

  /** Returns where a cell starts in the line's text, even if its value has been moved. */
  public int textStart(int cell) {
    return start[cell];
  }

  /** Returns where a cell ends in the line's text, even if its value has been moved. */
  public int textEnd(int cell) {
    return end[cell];
  }

  /** Returns the number of the line that holds a cell. */
  public long number(int cell) {
    return number;
  }

  /** Returns the column of the character that is {@code offset} characters into a cell. */
  public int column(int cell, int offset) {
    int at = textStart(cell);
    return (plain ? at - from : Bytes.characters(bytes, from, at)) + offset + 1;
  }
}
