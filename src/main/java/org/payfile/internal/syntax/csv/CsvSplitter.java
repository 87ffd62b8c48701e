package org.payfile.internal.syntax.csv;

import org.payfile.internal.line.TableLine;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Bytes;

/** Finds the tokens of one CSV line. */
final class CsvSplitter {

  private static final int UNCLOSED = -1;
  private static final int STRAY = -2;

  private final boolean bareQuotes;
  private final char mark;
  private final long marks;

  /** All ones, or zero where a quote means nothing. */
  private final long quoting;

  private byte delimiter;
  private boolean doubled;
  private boolean unclosed;

  CsvSplitter(CsvSettings csv) {
    bareQuotes = csv.bareQuotes();
    mark = csv.quote();
    marks = Bytes.ONES * mark;
    quoting = csv.quotes() == CsvSettings.Quotes.NONE ? 0 : -1;
    delimiter = (byte) csv.delimiter();
  }

  void use(char other) {
    delimiter = (byte) other;
  }

  /** Returns whether the last line failed only because a quote was still open at its end. */
  boolean unclosed() {
    return unclosed;
  }

  /** Splits a line; returns false, with its fault set, if a quoted value does not end properly. */
  boolean split(TableLine line, boolean joined) {
    return splitUnquoted(line) || splitAny(line, joined);
  }

  /**
   * Splits a line that has no quote, or returns false. It finds the delimiters of 64 bytes at a
   * time.
   */
  private boolean splitUnquoted(TableLine line) {
    byte[] bytes = line.bytes;
    int to = line.to;
    long delimiters = Bytes.ONES * delimiter;
    int count = 0;
    int cell = line.from;
    for (int block = cell; block < to; block += 64) {
      int length = Math.min(64, to - block);
      long hits = 0;
      long quotes = 0;
      for (int at = 0; at < length; at += 8) {
        long word = Bytes.word(bytes, block + at);
        hits |= Bytes.gather(Bytes.equalBytes(word, delimiters)) << at;
        quotes |= ((word ^ marks) - Bytes.ONES) & ~word;
      }
      if ((quotes & Bytes.HIGH) != 0) {
        return false;
      }
      hits &= -1L >>> (64 - length);
      line.reserveTokens(count + 66);
      int[] start = line.tokenStart;
      int[] end = line.tokenEnd;
      for (int last = count + Long.bitCount(hits); count < last; count++) {
        int found = block + Long.numberOfTrailingZeros(hits);
        start[count] = cell;
        end[count] = found;
        cell = found + 1;
        hits &= hits - 1;
      }
    }
    line.tokenStart[count] = cell;
    line.tokenEnd[count] = to;
    line.tokens = count + 1;
    return true;
  }

  private boolean splitAny(TableLine line, boolean joined) {
    line.quote = mark;
    byte[] bytes = line.bytes;
    int to = line.to;
    long delimiters = Bytes.ONES * delimiter;
    int count = 0;
    int cell = line.from;
    int at = cell;

    while (at < to) {
      line.reserveTokens(count + 10);
      int[] start = line.tokenStart;
      int[] end = line.tokenEnd;
      long word = Bytes.word(bytes, at, Math.min(8, to - at));
      long quotes = Bytes.equalBytes(word, marks) & quoting;
      // Only the delimiters before the first quote count for now.
      for (long hits = Bytes.equalBytes(word, delimiters) & ((quotes & -quotes) - 1);
          hits != 0;
          hits &= hits - 1) {
        int found = at + (Long.numberOfTrailingZeros(hits) >>> 3);
        start[count] = cell;
        end[count++] = found;
        cell = found + 1;
      }
      if (quotes == 0) {
        at += 8;
        continue;
      }
      int quote = at + (Long.numberOfTrailingZeros(quotes) >>> 3);
      at = quote + 1;
      if (Bytes.trimStart(bytes, cell, quote) == quote) {
        cell = quoted(line, count++, quote, joined);
        if (cell < 0) {
          return false;
        }
        at = cell;
      }
    }
    if (cell <= to) {
      line.tokenStart[count] = cell;
      line.tokenEnd[count++] = to;
    }
    line.endTokens(count, mark);
    return true;
  }

  /** Sets a quoted token, and returns where the next one starts, or -1. */
  private int quoted(TableLine line, int token, int quote, boolean joined) {
    int close = close(line.bytes, quote + 1, line.to);
    unclosed = close == UNCLOSED;
    if (close < 0 && bareQuotes && !joined) {
      close = closeBare(line.bytes, quote + 1, line.to);
    }
    if (close < 0) {
      line.cutTo(token);
      line.fault =
          Fault.inLine(
              EngineRule.RECORD_QUOTE,
              unclosed || bareQuotes
                  ? "The quote that opens this value is never closed; close it or remove it"
                  : "A quoted value has a quote inside it; write that quote twice",
              token + 1,
              quote - line.from);
      return -1;
    }
    if (doubled) {
      line.escaped(token);
    }
    line.tokenStart[token] = quote + 1;
    line.tokenEnd[token] = close;
    return Bytes.trimStart(line.bytes, close + 1, line.to) + 1;
  }

  /** Finds the closing quote of a value whose inner quotes are doubled. */
  private int close(byte[] bytes, int from, int to) {
    doubled = false;
    for (int i = from; i < to; i += bytes[i] == mark ? 2 : 1) {
      if (bytes[i] != mark) {
        continue;
      }
      if (i + 1 == to || bytes[i + 1] != mark) {
        int next = Bytes.trimStart(bytes, i + 1, to);
        return next == to || bytes[next] == delimiter ? i : STRAY;
      }
      doubled = true;
    }
    return UNCLOSED;
  }

  /** Finds the first quote that is before a delimiter or the end of the line. */
  private int closeBare(byte[] bytes, int from, int to) {
    doubled = false;
    for (int i = from; i < to; i++) {
      if (bytes[i] == mark && (i + 1 == to || bytes[i + 1] == delimiter)) {
        return i;
      }
    }
    return UNCLOSED;
  }
}
