package org.payfile.internal.line;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;

/**
 * One line as offsets into a buffer. A tokenizer marks the tokens, which need no knowledge of the
 * record; fitting the line to a {@link Shape} then marks that shape's cells.
 */
public final class Line {
  private static final int[] NONE = {};
  private static final Pattern SPLIT_AMOUNT =
      Pattern.compile("[-£$€]{0,2}[1-9][0-9]{0,2},[0-9]{3}(\\.[0-9]+)?");

  public byte[] bytes = new byte[Bytes.SLACK];
  public int from;
  public int to;
  public long number;

  /** Whether every byte is printable ASCII. */
  public boolean plain;

  /** The range of each cell's value. */
  public int[] start = NONE;

  public int[] end = NONE;

  /** Whether columns are cell numbers rather than character positions. */
  public boolean byCell;

  /** The end of the used bytes: values without their escapes may follow the line. */
  int limit;

  public int tokens;
  public int[] tokenStart = new int[32];
  public int[] tokenEnd = new int[32];

  /** Where each token stands, in a syntax that leaves out the empty ones; otherwise empty. */
  public int[] tokenPosition = NONE;

  /** Where each cell stands in the file, if the cells come from many lines; otherwise null. */
  public Origin @Nullable [] origins;

  /** The cells of a workbook's row, or null. */
  @Nullable List<Sheet.Cell> typed;

  /** The only characters that the file has said it will use, or null if it has not said. */
  public @Nullable CharacterSet repertoire;

  /** For each token whose value was moved: its number, and its range in the line. */
  int[] moved = NONE;

  public int movedLength;

  /** The token of each cell, -1 for none; or null where cell and token numbers agree. */
  public int @Nullable [] cellToken;

  /** What went wrong in tokenizing. */
  public @Nullable Fault fault;

  /** Which cells belong to absent occurrences. Set only where a repeat varies; never changed. */
  public boolean[] skipped = {};

  /** What follows the last cell of a line that may run on: further cells, or one run of text. */
  public List<String> surplus = List.of();

  /** Whether an unused place holds more text than its cell shows. */
  public boolean overfull;

  /** Whether its tokenizer has reported an error in it, so that its record is left out. */
  public boolean rejected;

  /** Whether semicolons separate its cells, as they do where the decimal mark is a comma. */
  public boolean semicolons;

  private int[] ownStart = NONE;
  private int[] ownEnd = NONE;
  private int[] ownTokens = NONE;
  private final ByteBuilder own = new ByteBuilder();

  /**
   * The place of a value that has a line of its own.
   *
   * @param element the name of the element that holds it, or would
   * @param shared whether other records take the same value from there
   */
  public record Origin(long line, int column, String element, boolean shared) {}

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

  /** Makes the line of values, with commas between them, and each a token. */
  public void setTokens(List<String> values) {
    own.length = 0;
    reserveTokens(values.size() + 1);
    for (int i = 0; i < values.size(); i++) {
      own.repeat(',', i == 0 ? 0 : 1);
      tokenStart[i] = own.length;
      own.add(values.get(i));
      tokenEnd[i] = own.length;
    }
    set(own.bytes, 0, own.length);
    tokens = values.size();
    byCell = true;
    plain = Bytes.skipPrintable(bytes, from, to) == to;
  }

  /** Returns the cells of a table's row as text, each with its value if a workbook gave it one. */
  public List<Sheet.Cell> tableCells() {
    return typed != null
        ? typed
        : IntStream.range(0, tokens).mapToObj(i -> Sheet.Cell.of(token(i))).toList();
  }

  /** Returns what kept the line from being split, or null. */
  public @Nullable Fault fault() {
    return fault;
  }

  /** Returns where a cell stands, if that is not on this line; otherwise null. */
  public @Nullable Origin originOf(int cell) {
    return origins == null ? null : origins[cell];
  }

  /** Returns the number of the line that holds a cell. */
  public long number(int cell) {
    return origins == null ? number : origins[cell].line();
  }

  /** Points the line at new text and forgets its tokens. */
  public void set(byte[] source, int first, int last) {
    bytes = source;
    from = first;
    to = last;
    limit = last;
    tokens = 0;
    movedLength = 0;
    fault = null;
  }

  /** Points the line at a copy of the text. */
  public void set(String text) {
    own.length = 0;
    own.add(text);
    set(own.bytes, 0, own.length);
  }

  /** Makes this line a copy of another's text and tokens, which outlives the other's buffer. */
  public void copy(Line other) {
    bytes = other.bytes;
    from = other.from;
    to = other.to;
    limit = other.limit;
    number = other.number;
    plain = other.plain;
    byCell = other.byCell;
    fault = other.fault;
    tokens = other.tokens;
    reserveTokens(tokens);
    System.arraycopy(other.tokenStart, 0, tokenStart, 0, tokens);
    System.arraycopy(other.tokenEnd, 0, tokenEnd, 0, tokens);
    if (other.tokenPosition.length > 0) {
      reservePositions();
      System.arraycopy(other.tokenPosition, 0, tokenPosition, 0, tokens);
    }
    repertoire = other.repertoire;
    skipped = other.skipped;
    surplus = other.surplus;
    overfull = other.overfull;
    rejected = other.rejected;
    semicolons = other.semicolons;
    origins = other.origins;
    typed = other.typed;
    movedLength = other.movedLength;
    moved = movedLength == 0 ? moved : other.moved.clone();
    adopt();
  }

  /** Copies a fitted line, with its cells, and returns how far the offsets moved. */
  public int copy(Line other, int cells) {
    copy(other);
    int shift = from - other.from;
    useOwnCells(cells);
    cellToken =
        other.cellToken == null || movedLength == 0 ? other.cellToken : other.cellToken.clone();
    for (int i = 0; i < cells; i++) {
      start[i] = other.start[i] + shift;
      end[i] = other.end[i] + shift;
    }
    return shift;
  }

  /** Moves the text into this line's own buffer. */
  private void adopt() {
    int shift = from;
    own.length = 0;
    own.addShort(bytes, from, limit);
    bytes = own.bytes;
    from = 0;
    to -= shift;
    limit -= shift;
    for (int i = 0; i < tokens; i++) {
      tokenStart[i] -= shift;
      tokenEnd[i] -= shift;
    }
  }

  /**
   * Rewrites the tokens noted by {@link #escaped} without their escape characters. The values go
   * after the line, so that its text stays as the file has it.
   */
  public void unescape(int escape) {
    adopt();
    own.reserve(to);
    bytes = own.bytes;
    for (int m = 0; m < movedLength; m += 3) {
      int token = moved[m];
      int value = limit;
      for (int i = tokenStart[token]; i < tokenEnd[token]; i++) {
        i += bytes[i] == escape ? 1 : 0;
        bytes[limit++] = bytes[i];
      }
      moved[m + 1] = tokenStart[token];
      moved[m + 2] = tokenEnd[token];
      tokenStart[token] = value;
      tokenEnd[token] = limit;
    }
  }

  /** Notes that a token holds escape characters. */
  public void escaped(int token) {
    if (movedLength + 3 > moved.length) {
      moved = Arrays.copyOf(moved, 2 * movedLength + 12);
    }
    moved[movedLength] = token;
    movedLength += 3;
  }

  public void reserveTokens(int count) {
    if (count > tokenStart.length) {
      tokenStart = Arrays.copyOf(tokenStart, 2 * count);
      tokenEnd = Arrays.copyOf(tokenEnd, 2 * count);
    }
  }

  public void reservePositions() {
    if (tokenPosition.length < tokenStart.length) {
      tokenPosition = Arrays.copyOf(tokenPosition, tokenStart.length);
    }
  }

  /** Gives the cells arrays of their own, and returns the one for the token of each. */
  public int[] useOwnTokens(int count) {
    useOwnCells(count);
    ownTokens = count > ownTokens.length ? new int[count] : ownTokens;
    cellToken = ownTokens;
    return ownTokens;
  }

  /** Returns where a token starts in the line's text, even if its value has been moved. */
  public int origin(int token) {
    for (int m = 0; m < movedLength; m += 3) {
      if (moved[m] == token) {
        return moved[m + 1];
      }
    }
    return tokenStart[token];
  }

  /** Gives the cells arrays of their own, rather than the tokens'. */
  public void useOwnCells(int count) {
    if (count > ownStart.length) {
      ownStart = new int[count];
      ownEnd = new int[count];
    }
    start = ownStart;
    end = ownEnd;
    cellToken = null;
  }

  /** Makes room for more cells, and keeps those that are set. */
  public void widen(int cells, int count) {
    int[] starts = Arrays.copyOf(start, cells);
    int[] ends = Arrays.copyOf(end, cells);
    useOwnCells(count);
    System.arraycopy(starts, 0, start, 0, cells);
    System.arraycopy(ends, 0, end, 0, cells);
  }

  /** Returns whether the line is a row of a table. */
  public boolean isRow() {
    return byCell && origins == null;
  }

  /** Returns whether a token and the next look like one amount that a thousands comma has split. */
  public boolean splitsAmount(int token) {
    return token + 1 < tokens
        && !quoted(token)
        && bytes[originEnd(token)] == ','
        && SPLIT_AMOUNT.matcher(token(token) + "," + token(token + 1)).matches();
  }

  /** Returns whether the line is a row of a workbook. */
  public boolean inWorkbook() {
    return typed != null;
  }

  /** Returns the text that a workbook shows in a cell of the fitted line. */
  public String shown(int cell) {
    int token = cellToken == null ? cell : cellToken[cell];
    return typed == null || token < 0 || token >= typed.size() ? "" : typed.get(token).text();
  }

  /** Returns the cells that the fitted line has a place for, in the order in which they stand. */
  public int[] cellsInOrder(int cells) {
    int[] map = cellToken;
    return map == null
        ? IntStream.range(0, cells).toArray()
        : IntStream.range(0, cells)
            .filter(cell -> map[cell] >= 0)
            .boxed()
            .sorted(Comparator.comparingInt(cell -> map[cell]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /**
   * Returns what a cell would hold if it stood some cells, or in a fixed width some characters, to
   * the right.
   */
  public String beside(int cell, int distance) {
    if (byCell) {
      int token = (cellToken == null ? cell : cellToken[cell]) + distance;
      return token >= 0 && token < tokens ? token(token) : "";
    }
    int first = Math.min(to, Math.max(from, start[cell] + distance));
    return Bytes.string(bytes, first, Math.max(first, Math.min(to, end[cell] + distance)));
  }

  /** Returns whether text would follow the last cell if that stood some way to the right. */
  public boolean runsOn(int last, int distance) {
    return byCell
        ? filledTokens() > (cellToken == null ? last : cellToken[last]) + distance + 1
        : Bytes.trimEnd(bytes, from, to) > end[last] + distance;
  }

  /** Returns whether a token of a table's row stands in quotes. */
  public boolean quoted(int token) {
    return typed == null && origin(token) > from && bytes[origin(token) - 1] == '"';
  }

  /** Returns where a token ends in the line's text, with any closing quote. */
  public int originEnd(int token) {
    int last = tokenEnd[token];
    for (int m = 0; m < movedLength; m += 3) {
      last = moved[m] == token ? moved[m + 2] : last;
    }
    return quoted(token) ? last + 1 : last;
  }

  /** Takes each cell from the token that the map names; other cells are empty. */
  public void mapCells(int[] map) {
    useOwnCells(map.length);
    cellToken = map;
    for (int i = 0; i < map.length; i++) {
      boolean present = map[i] >= 0 && map[i] < tokens;
      start[i] = present ? tokenStart[map[i]] : to;
      end[i] = present ? tokenEnd[map[i]] : to;
    }
  }

  public String token(int index) {
    return Bytes.string(bytes, tokenStart[index], tokenEnd[index]);
  }

  /** Returns the number of tokens up to the last one that is not blank. */
  public int filledTokens() {
    int count = tokens;
    while (count > 0
        && Bytes.trimEnd(bytes, tokenStart[count - 1], tokenEnd[count - 1])
            == tokenStart[count - 1]) {
      count--;
    }
    return count;
  }

  /** Returns the range that a cell takes in the line's text, as a start and an end. */
  public int[] span(int cell) {
    int token = cellToken == null ? cell : cellToken[cell];
    for (int m = 0; m < movedLength; m += 3) {
      if (moved[m] == token) {
        return new int[] {moved[m + 1], moved[m + 2]};
      }
    }
    return new int[] {start[cell], end[cell]};
  }

  /** Returns the column of the character that is {@code offset} characters into a cell. */
  public int column(int cell, int offset) {
    if (origins != null) {
      return origins[cell].column();
    }
    if (byCell) {
      return (cellToken == null || cellToken[cell] < 0 ? cell : cellToken[cell]) + 1;
    }
    return (plain ? span(cell)[0] - from : Bytes.characters(bytes, from, span(cell)[0]))
        + offset
        + 1;
  }

  /** Returns whether columns are cell numbers rather than character positions. */
  public boolean byCell() {
    return byCell;
  }
}
