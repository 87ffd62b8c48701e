package org.payfile.internal.syntax.csv;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.LineReader;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * Reads rows that end at a terminator, or go on in continuation lines. A line may then hold several
 * rows, and a row take several lines. Belongs to one thread.
 */
final class TerminatedRows implements TableRows {
  private final Input input;
  private final LineReader<Line> lines;
  private final Reporter reporter;
  private final CsvSplitter splitter;
  private final RowEnds ends;
  private final char delimiter;
  private final TableLine row = new TableLine();
  private final Deque<Piece> pieces = new ArrayDeque<>();
  private @Nullable Piece ahead;
  private boolean foldReported;

  /** A line, or the part of one up to a terminator. */
  private record Piece(String text, long line, boolean ended) {}

  TerminatedRows(Input input, CsvSyntax syntax, Reporter reporter) {
    this.input = input;
    this.reporter = reporter;
    lines = new LineReader<>(input, syntax.def(), reporter, new Line());
    splitter = new CsvSplitter(syntax.csv());
    ends = new RowEnds(syntax);
    delimiter = syntax.csv().delimiter();
  }

  @Override
  public @Nullable TableLine next(boolean evenEmpty) throws IOException {
    Piece first = peek();
    if (first == null) {
      return null;
    }
    ByteBuilder text = new ByteBuilder();
    text.add(pieces.remove().text);
    List<TableLine.Break> breaks = new ArrayList<>();
    boolean ended = first.ended;
    for (Piece next = peek(); next != null && ends.continues(next.text); next = peek()) {
      breaks.add(new TableLine.Break(text.length, next.line));
      text.add(pieces.remove().text.substring(next.text.indexOf(delimiter)));
      ended &= next.ended;
      if (input.overLimit(text.length, first.line)) {
        return null;
      }
    }
    row.set(text.bytes, 0, text.length);
    row.number = first.line;
    row.plain = Bytes.skipPrintable(text.bytes, 0, text.length) == text.length;
    row.breaks = breaks;
    splitter.split(row, false);
    if (!ended && row.fault == null) {
      String message =
          "The row must end with "
              + ends.terminator
              + "; add it, or check whether the row has been cut short";
      row.fault = Fault.inLine(EngineRule.RECORD_TERMINATOR, message, row.tokens, text.length);
    }
    return row;
  }

  private @Nullable Piece peek() throws IOException {
    while (pieces.isEmpty()) {
      Piece line = line();
      if (line == null) {
        return null;
      }
      cut(line);
    }
    return pieces.element();
  }

  /** Returns the next line that is not blank, or null at the end. */
  private @Nullable Piece line() throws IOException {
    Piece held = ahead;
    ahead = null;
    if (held != null) {
      return held;
    }
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!line.text().isBlank()) {
        lines.keep();
        return new Piece(line.text(), line.number, true);
      }
      lines.skipEmpty();
    }
    return null;
  }

  private void cut(Piece line) throws IOException {
    String text = line.text;
    int from = 0;
    for (int end = ends.next(text, from); end >= 0; end = ends.next(text, from)) {
      pieces.add(new Piece(text.substring(from, end), line.line, true));
      from = ends.afterSpaces(text, end + ends.terminator.length());
    }
    if (from == text.length()) {
      return;
    }
    ahead = ends.terminator.isEmpty() ? null : line();
    Piece next = ahead;
    if (next == null || !ends.finishesFolded(next.text)) {
      pieces.add(new Piece(text.substring(from), line.line, ends.optional));
      return;
    }
    if (!foldReported) {
      foldReported = true;
      reporter.report(
          EngineRule.RECORD_FOLDED,
          line.line,
          1,
          "The row is broken by a line ending before its "
              + ends.terminator
              + ", and is read without that; join the two lines, here and later");
    }
    ahead = null;
    int end = ends.next(next.text, 0);
    pieces.add(new Piece(text.substring(from) + next.text.substring(0, end), line.line, true));
    cut(
        new Piece(
            next.text.substring(ends.afterSpaces(next.text, end + ends.terminator.length())),
            next.line,
            true));
  }

  @Override
  public long size() {
    return lines.size();
  }
}
