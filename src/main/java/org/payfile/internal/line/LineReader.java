package org.payfile.internal.line;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/** Finds the lines of an input, at line endings or at a fixed length, and reports on their form. */
public final class LineReader<L extends Line> {
  private final Input input;
  private final SyntaxDef syntax;
  private final Reporter reporter;
  private final Slice[] comments;
  private final L line;

  /** The longest line that can exceed no limit. */
  private final int longest;

  /** The byte that ends a line in place of a line ending, or 0. */
  private final byte endOfLine;

  private final Set<LineEnding> accepted = EnumSet.of(LineEnding.NONE);

  /** The bytes from {@code input.start} that the current line and its ending take. */
  private int taken;

  private LineEnding ending = LineEnding.NONE;
  private long number;
  private long firstEmpty;
  private long empties;
  private boolean stopped;

  /** Reads each line into the given one. */
  public LineReader(Input input, SyntaxDef syntax, Reporter reporter, L line) {
    this.line = line;
    this.input = input;
    this.syntax = syntax;
    this.reporter = reporter;
    comments = syntax.comments().stream().map(Slice::of).toArray(Slice[]::new);
    accepted.addAll(syntax.lineEndings());
    longest = Math.min(input.limits().lineLength(), input.limits().fieldLength());

    endOfLine = syntax.endOfLine().isEmpty() ? 0 : (byte) syntax.endOfLine().charAt(0);
  }

  public long size() {
    return input.size();
  }

  /** Returns the next physical line, or null at the end. */
  public @Nullable L next() throws IOException {
    while (true) {
      if (!release()) {
        return null;
      }
      line.number = ++number;
      if (!scan()) {
        return null;
      }
      if (!isComment(line.bytes, line.from, line.to)) {
        return line;
      }
      reporter.comment(line.number, line.text());
    }
  }

  /**
   * Returns whether the lines so far leave nothing to be said, so that the next may be taken
   * directly.
   */
  public boolean settled() {
    return !stopped
        && endOfLine == 0
        && empties == 0
        && comments.length == 0
        && accepted.contains(ending)
        && (ending == LineEnding.LF || ending == LineEnding.CRLF)
        && line.surplus.isEmpty()
        && !line.overfull;
  }

  /** Does as {@link Tokenizer.Direct#take}, given what cuts the line later. */
  public @Nullable L take(Tokenizer.Direct.Taker taker, Consumer<Line> cutter) {
    byte[] bytes = input.buffer;
    int from = input.start + taken;
    bytes[input.end] = 0;
    int to = taker.read(bytes, from, input.end);
    boolean pair = ending == LineEnding.CRLF;
    if (to < 0
        || to - from > longest
        || (pair ? bytes[to] != '\r' || bytes[to + 1] != '\n' : bytes[to] != '\n')) {
      return null;
    }
    input.start = from;
    taken = to - from + (pair ? 2 : 1);
    line.set(bytes, from, to);
    line.number = ++number;
    line.plain = true;
    line.cutter = cutter;
    return line;
  }

  private boolean isComment(byte[] bytes, int from, int to) {
    for (Slice prefix : comments) {
      if (to - from >= prefix.to && prefix.is(bytes, from, from + prefix.to)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the next run of a fixed number of characters, or null at the end. */
  public @Nullable L next(int length) throws IOException {
    while (release()
        && (input.buffer[input.start] == '\r' || input.buffer[input.start] == '\n')
        && !syntax.lineEndings().equals(List.of(LineEnding.NONE))) {
      taken = 1;
    }
    if (stopped) {
      return null;
    }
    line.number = ++number;
    boolean byCharacters =
        !syntax.countsBytes() && (input.decoder().utf8() || !input.decoder().singleByte());
    input.has(byCharacters ? 4 * length + 1 : length);
    int from = input.start;
    int to =
        byCharacters
            ? Bytes.skipCharacters(input.buffer, from, input.end, length)
            : Math.min(input.end, from + length);
    taken = to - from;
    show(to, Bytes.skipPrintable(input.buffer, from, to) == to);
    return line;
  }

  /** Returns whether the file is text in place of EBCDIC, which accounts for its whole form. */
  public boolean textInstead() throws IOException {
    input.has(1);
    if (input.decoder().textInstead()) {
      accepted.addAll(EnumSet.allOf(LineEnding.class));
    }
    return input.decoder().textInstead();
  }

  /** Returns whether a line ending comes at one of these distances from the start of the input. */
  public boolean endsLine(int least, int most) throws IOException {
    input.has(most + 1);
    return IntStream.range(input.start + least, Math.min(input.end, input.start + most + 1))
        .anyMatch(i -> input.buffer[i] == '\r' || input.buffer[i] == '\n');
  }

  /** Returns whether the input holds two records' worth of text with no line ending among them. */
  public boolean lacksLineEnds(int length) throws IOException {
    // A character takes up to four bytes.
    input.has(8 * length);
    int to = Math.min(input.end, input.start + 8 * length);
    int last = Bytes.skipCharacters(input.buffer, input.start, to, 2 * length - 1);
    if (last == to || endsLine(0, last - input.start)) {
      return false;
    }
    input.has(Stream.of(comments).mapToInt(Slice::length).max().orElse(0));
    return !isComment(input.buffer, input.start, input.end);
  }

  /**
   * Returns whether the first line, of which this many bytes have been let go, runs on past the
   * limit, reporting it if so.
   */
  public boolean refuseEndless(int passed) throws IOException {
    int room = Math.max(0, input.limits().lineLength() - passed);
    return !endsLine(0, room) && input.has(room + 1) && input.overLimit(passed + room + 1, 1);
  }

  /** Lets go of the current line, and returns whether there is more. */
  private boolean release() throws IOException {
    if (!accepted.contains(ending)) {
      accepted.addAll(EnumSet.allOf(LineEnding.class));
      String demand =
          syntax.lineEndings().equals(List.of(LineEnding.NONE))
              ? "records must follow each other without line endings; remove them"
              : endings() + "; save the file with those";
      reporter.report(
          EngineRule.FILE_LINE_ENDING,
          number,
          1,
          "The line ends with " + ending + ", but " + demand);
    }
    input.start += taken;
    taken = 0;
    if (!stopped && input.start == input.end && !input.fill()) {
      stopped = true;
      reportEmpties(EngineRule.FILE_TRAILING_ROWS, " at the end of the file");
      input.finish(number);
    }
    return !stopped;
  }

  public String endings() {
    Stream<String> names =
        syntax.lineEndings().stream()
            .map(each -> each == LineEnding.NONE ? "nothing" : each.name());
    return "lines must end with " + Words.list(names.toList(), "or");
  }

  /** Extends the line to the next line ending; returns false if that passes the limit. */
  private boolean scan() throws IOException {
    if (endOfLine != 0) {
      return scanToMark();
    }
    int at = taken;
    boolean plain = at == 0;
    while (true) {
      at = Bytes.skipPrintable(input.buffer, input.start + at, input.end) - input.start;
      if (input.overLimit(at, line.number)) {
        stopped = true;
        return false;
      }
      if (input.start + at == input.end) {
        if (input.fill()) {
          continue;
        }
        ending = LineEnding.NONE;
        break;
      }
      byte b = input.buffer[input.start + at];
      if (b == '\n') {
        ending = LineEnding.LF;
        break;
      }
      if (b == '\r') {
        boolean pair = input.has(at + 2) && input.buffer[input.start + at + 1] == '\n';
        ending = pair ? LineEnding.CRLF : LineEnding.CR;
        break;
      }
      plain = false;
      at++;
    }
    taken = at + ending.text().length();
    show(input.start + at, plain);
    return true;
  }

  /** Does the same up to {@code endOfLine}, and notes a line ending that follows it. */
  private boolean scanToMark() throws IOException {
    int length = taken;
    for (; input.has(length + 1) && input.buffer[input.start + length] != endOfLine; length++) {
      if (input.overLimit(length + 1, line.number)) {
        stopped = true;
        return false;
      }
    }
    taken = input.has(length + 1) ? length + 1 : length;
    ending = LineEnding.NONE;
    if (isAt(taken, '\r')) {
      ending = isAt(taken + 1, '\n') ? LineEnding.CRLF : LineEnding.CR;
    } else if (isAt(taken, '\n')) {
      ending = LineEnding.LF;
    }
    taken += ending.text().length();
    int to = input.start + length;
    show(to, Bytes.skipPrintable(input.buffer, input.start, to) == to);
    return true;
  }

  private boolean isAt(int offset, char c) throws IOException {
    return input.has(offset + 1) && input.buffer[input.start + offset] == c;
  }

  private void show(int to, boolean plain) {
    line.set(input.buffer, input.start, to);
    line.plain = plain;
    for (int i = line.from; !plain && i < to; i++) {
      if (input.buffer[i] < 0) {
        input.decoder().decode(line);
        return;
      }
    }
  }

  /**
   * Joins following lines to the current one until the test passes. If it never does, the line
   * stays as it was and false is returned.
   */
  public boolean join(int mostLines, Predicate<L> complete) throws IOException {
    long first = number;
    for (int i = 0; i < mostLines && !stopped && input.has(taken + 1) && scan(); i++) {
      number++;
      if (complete.test(line)) {
        return true;
      }
    }
    number = first;
    taken = 0;
    if (!stopped) {
      scan();
    }
    return false;
  }

  /** Notes that the current line holds no data. */
  public void skipEmpty() {
    firstEmpty = empties++ == 0 ? line.number : firstEmpty;
  }

  /** Notes that the current line holds data, so that empty ones before it were in mid-file. */
  public void keep() {
    reportEmpties(EngineRule.FILE_EMPTY_ROW, "");
  }

  private void reportEmpties(EngineRule rule, String where) {
    if (empties > 0) {
      reporter.report(rule, firstEmpty, 1, empties(empties, "line", where));
      empties = 0;
    }
  }

  /** Returns the message for some empty lines or rows. */
  static String empties(long count, String noun, String where) {
    return count == 1
        ? "There is an empty " + noun + where + "; delete it"
        : "There are " + count + " empty " + noun + "s" + where + "; delete them";
  }
}
