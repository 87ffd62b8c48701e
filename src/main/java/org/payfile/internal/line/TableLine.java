package org.payfile.internal.line;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Bytes;

/** A row of a table, from delimited text or a workbook. Its columns are cell numbers. */
public final class TableLine extends TokenLine {
  private static final Pattern SPLIT_AMOUNT =
      Pattern.compile("[-£$€]{0,2}[1-9][0-9]{0,2},[0-9]{3}(\\.[0-9]+)?");

  /** Whether semicolons separate its cells, as they do where the decimal mark is a comma. */
  public boolean semicolons;

  /** The character that values are quoted with. */
  public char quote = '"';

  /** Where the row goes on in continuation lines. */
  public List<Break> breaks = List.of();

  /**
   * The separator at which a row goes on in another line, as its offset in the row; and that line.
   */
  public record Break(int offset, long line) {}

  /** The cells of a workbook's row, or null. */
  @Nullable List<Sheet.Cell> typed;

  @Override
  protected Line blank() {
    return new TableLine();
  }

  @Override
  protected void take(Line other, int cells) {
    super.take(other, cells);
    semicolons = ((TableLine) other).semicolons;
    typed = ((TableLine) other).typed;
    quote = ((TableLine) other).quote;
    breaks = ((TableLine) other).breaks;
  }

  @Override
  public int lines() {
    return 1 + breaks.size();
  }

  /** Returns the last break before a cell, or null. */
  private @Nullable Break breakBefore(int cell) {
    Break last = null;
    for (Break each : breaks) {
      last = from + each.offset < textStart(cell) ? each : last;
    }
    return last;
  }

  @Override
  public long number(int cell) {
    Break last = breakBefore(cell);
    return last == null ? number : last.line;
  }

  /** Makes each cell the token of the same number; those beyond the last token are empty. */
  public void useTokensAsCells(int cells) {
    reserveTokens(cells);
    for (int i = tokens; i < cells; i++) {
      tokenStart[i] = to;
      tokenEnd[i] = to;
    }
    start = tokenStart;
    end = tokenEnd;
    cellToken = null;
  }

  public List<String> texts() {
    return IntStream.range(0, tokens).mapToObj(this::token).toList();
  }

  /** Returns the cells as text, each with its value if a workbook gave it one. */
  public List<Sheet.Cell> tableCells() {
    return typed != null ? typed : texts().stream().map(Sheet.Cell::of).toList();
  }

  public boolean inWorkbook() {
    return typed != null;
  }

  /** Returns the text that a workbook shows in a cell of the fitted line. */
  public String shown(int cell) {
    int token = tokenOf(cell);
    return typed == null || token < 0 || token >= typed.size() ? "" : typed.get(token).text();
  }

  /** Returns whether a token holds anything but spaces. */
  boolean filled(int token) {
    return Bytes.trimEnd(bytes, tokenStart[token], tokenEnd[token]) > tokenStart[token];
  }

  /** Returns the number of tokens up to the last one that is not blank. */
  public int filledTokens() {
    int count = tokens;
    while (count > 0 && !filled(count - 1)) {
      count--;
    }
    return count;
  }

  /** Returns whether a token is in quotes. */
  public boolean quoted(int token) {
    return typed == null && origin(token) > from && bytes[origin(token) - 1] == quote;
  }

  /** Returns where a token ends in the line's text, with any closing quote. */
  public int originEnd(int token) {
    return beforeMove(token, 2, tokenEnd[token]) + (quoted(token) ? 1 : 0);
  }

  /** Returns whether a token and the next look like one amount that a thousands comma has split. */
  public boolean splitsAmount(int token) {
    return token + 1 < tokens
        && !quoted(token)
        && bytes[originEnd(token)] == ','
        && SPLIT_AMOUNT.matcher(token(token) + "," + token(token + 1)).matches();
  }

  @Override
  public int column(int cell, int offset) {
    Break last = breakBefore(cell);
    // A continuation line starts with a cell of its own.
    long earlier =
        last == null
            ? 0
            : IntStream.range(0, tokens)
                    .filter(token -> origin(token) <= from + last.offset)
                    .count()
                - 1;
    return (tokenOf(cell) < 0 ? cell : tokenOf(cell)) + 1 - (int) earlier;
  }
}
