package org.payfile.internal.syntax.segment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Input;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/**
 * Finds the segments of an input, follows those that name separators and character sets, and
 * reports on their form.
 */
final class SegmentReader {
  private final Input input;
  private final SegmentSyntax syntax;
  private final Reporter reporter;
  private final Segment line = new Segment();

  private final boolean edifact;
  private Separators separators;
  private @Nullable Repertoire named;

  /** The bytes from {@code input.start} that the current segment and its terminator take. */
  private int taken;

  private long number;
  private boolean breaksReported;
  private boolean encodingReported;
  private boolean stopped;

  /** Whether a UNA segment has set the separators of this interchange. */
  private boolean advice;

  SegmentReader(Input input, SegmentSyntax syntax, Reporter reporter) {
    this.input = input;
    this.syntax = syntax;
    this.reporter = reporter;
    edifact = syntax.settings().edifact();
    separators = syntax.settings().separators();
  }

  Separators separators() {
    return separators;
  }

  /**
   * Returns whether a comma is a decimal mark. Without UNA it is, unless the receiver has fixed the
   * service characters.
   */
  boolean decimalComma() {
    return advice
        ? separators.decimal() == ','
        : edifact && syntax.settings().una() != SegmentSettings.Una.REPORT;
  }

  long size() {
    return input.size();
  }

  /** Returns the next segment without its terminator, or null at the end. */
  @Nullable Segment next() throws IOException {
    input.start += taken;
    taken = 0;
    if (stopped || !skipSpace() || !(edifact ? at(0) != 'U' || service() : takeSeparators())) {
      stopped = true;
      return null;
    }
    line.number = ++number;
    boolean stray = false;
    int length = terminator(0);
    while (length >= 0 && separators.terminator() == '\'' && inMidWord(length)) {
      stray = true;
      length = terminator(length + 1);
    }
    if (length < 0) {
      stopped = true;
      return null;
    }
    taken = Math.min(length + 1, input.end - input.start);
    length -= separators.endsLines() && length > 0 && at(length - 1) == '\r' ? 1 : 0;
    line.set(input.buffer, input.start, input.start + length);
    line.plain = Bytes.skipPrintable(line.bytes, line.from, line.to) == line.to;
    if (!line.plain) {
      unfold();
    }
    if (edifact && line.bytes[line.from] == 'U') {
      followHeader();
    }
    line.repertoire = named == null ? null : named.characters();
    if (!line.plain) {
      decode();
    }
    if (stray) {
      int at = line.from;
      while (at < line.to && line.bytes[at] != separators.terminator()) {
        at = Math.min(line.to, at + (separators.releases(line.bytes[at]) ? 2 : 1));
      }
      String message = "A value holds %s, which would end the segment; %s";
      line.fault =
          separators.misplaced(
              EngineRule.RECORD_RELEASE, message, separators.terminator(), line, at);
    }
    return line;
  }

  private void report(EngineRule rule, long segment, String message) {
    reporter.report(rule, segment, 1, message);
  }

  private byte at(int offset) {
    return input.buffer[input.start + offset];
  }

  private static boolean isBreak(int b) {
    return b == '\r' || b == '\n';
  }

  /** Skips what is between two segments, and returns whether another follows. */
  private boolean skipSpace() throws IOException {
    if (input.start < input.end && input.buffer[input.start] > ' ') {
      return true;
    }
    StringBuilder gap = new StringBuilder();
    for (; input.has(1) && (isBreak(at(0)) || at(0) == ' ' || at(0) == '\t'); input.start++) {
      gap.append(gap.length() < 3 ? String.valueOf((char) at(0)) : "");
    }
    boolean more = input.has(1);
    // Outside EDIFACT, any layout of the segments on lines is as good as another.
    boolean accepted =
        gap.isEmpty()
            || (edifact
                ? syntax.def().lineEndings().stream()
                    .anyMatch(ending -> ending.text().contentEquals(gap))
                : separators.endsLines()
                    || !syntax.def().lineEndings().equals(List.of(LineEnding.NONE)));
    if (!accepted && more) {
      reportBreaks("There are line endings or spaces between the segments");
    } else if (!accepted && !breaksReported) {
      report(
          EngineRule.FILE_TRAILING_ROWS,
          number,
          "A line ending or space follows the last segment; delete it");
    }
    if (!more) {
      input.finish(number);
    }
    return more;
  }

  private void reportBreaks(String what) {
    if (!breaksReported) {
      breaksReported = true;
      report(
          EngineRule.FILE_LINE_ENDING,
          number,
          what + ", but an interchange is one unbroken run of text; remove them");
    }
  }

  private boolean startsWith(String tag) throws IOException {
    boolean starts = input.has(tag.length() + 1);
    for (int i = 0; starts && i < tag.length(); i++) {
      starts = at(i) == tag.charAt(i);
    }
    return starts;
  }

  /**
   * Takes the separators from a header, if this is one: the character after its tag, its last
   * element and the character after that. Returns false if reading ends.
   */
  private boolean takeSeparators() throws IOException {
    String tag = syntax.settings().header();
    line.header = !tag.isEmpty() && startsWith(tag) && !Character.isLetterOrDigit(at(tag.length()));
    if (!line.header) {
      return true;
    }
    byte element = at(tag.length());
    int elements = syntax.tags().getOrDefault(tag, 0);
    int at = tag.length();
    for (int left = elements;
        left > 0 && at < input.limits().lineLength() && input.has(at + 1);
        at++) {
      left -= at(at) == element ? 1 : 0;
    }
    Separators named = input.has(at + 2) ? separators.named(element, at(at), at(at + 1)) : null;
    if (named == null) {
      String message =
          "The %s segment must have %s elements, of which the last is the component separator, and"
              + " then the character that ends each segment; correct it";
      reporter.fatal(
          EngineRule.FILE_SEPARATORS_UNUSABLE, number + 1, 1, Words.format(message, tag, elements));
      return false;
    }
    separators = named;
    return true;
  }

  /** Deals with the start of an interchange, if this is one; returns false if reading ends. */
  private boolean service() throws IOException {
    if (startsWith("UNA")) {
      Separators advised =
          input.has(Separators.ADVICE) ? Separators.advised(input.buffer, input.start) : null;
      if (advised == null) {
        reporter.fatal(
            EngineRule.FILE_UNA_UNUSABLE,
            number + 1,
            1,
            "The UNA segment must give six service characters, as in UNA:+.? '; correct it or"
                + " remove it");
        return false;
      }
      separators = advised;
      advice = true;
      input.start += Separators.ADVICE;
      if (syntax.settings().una() == SegmentSettings.Una.REPORT) {
        if (advised.equals(Separators.STANDARD)) {
          report(
              EngineRule.FILE_UNA,
              number + 1,
              "The UNA segment is not part of this format; remove it");
        } else {
          report(
              EngineRule.FILE_SEPARATOR,
              number + 1,
              "A UNA segment sets separators other than + : ? and '; use those, without it");
        }
      }
      if (!skipSpace()) {
        return false;
      }
    } else if (startsWith("UNB")) {
      advice = false;
      separators = at(3) == Separators.LEVEL_B.element() ? Separators.LEVEL_B : Separators.STANDARD;
    }
    return true;
  }

  /** Takes up the character set that the segment names, if it is a UNB. */
  private void followHeader() {
    int from = line.from;
    if (!syntax.settings().ownRepertoire()
        && line.to - from >= 8
        && line.bytes[from + 1] == 'N'
        && line.bytes[from + 2] == 'B') {
      named = Repertoire.named(Bytes.string(line.bytes, from + 4, from + 8));
    }
  }

  /**
   * Returns the offset of the next terminator that is not released, or reports why not and returns
   * -1.
   */
  private int terminator(int from) throws IOException {
    long pattern = Bytes.ONES * separators.terminator();
    int at = from;
    while (true) {
      int available = input.end - input.start;
      long hits = 0;
      while (at < available
          && (hits = Bytes.equalBytes(Bytes.word(input.buffer, input.start + at), pattern)) == 0) {
        at += 8;
      }
      at = Math.min(available, hits == 0 ? at : at + (Long.numberOfTrailingZeros(hits) >>> 3));
      if (input.overLimit(at, number)) {
        return -1;
      }
      if (at < available) {
        if (!released(at)) {
          return at;
        }
        at++;
      } else if (!input.fill()) {
        if (separators.endsLines()) {
          return at;
        }
        reporter.fatal(
            EngineRule.RECORD_TERMINATOR,
            number,
            at + 1,
            "The file ends inside a segment, without its closing "
                + Words.character(separators.terminator())
                + "; it may have been truncated");
        return -1;
      }
    }
  }

  private boolean released(int offset) {
    boolean released = false;
    for (int i = offset - 1; i >= 0 && (separators.releases(at(i)) || isBreak(at(i))); i--) {
      released ^= !isBreak(at(i));
    }
    return released;
  }

  /** Returns whether a terminator is more likely an apostrophe, because no tag follows it. */
  private boolean inMidWord(int offset) throws IOException {
    if (!input.has(offset + 6)) {
      return false;
    }
    byte element = separators.element();
    if (at(offset + 1) == element || at(offset + 1) == separators.component()) {
      return offset > 0 && isLetter(at(offset - 1));
    }
    if (!edifact || (at(offset + 4) == element && at(offset + 3) != element)) {
      return false;
    }
    int next = at(offset + 1) == ' ' ? offset + 2 : offset + 1;
    if (offset == 0 || !isLetter(at(offset - 1)) || !isLetter(at(next)) || knownTag(next)) {
      return false;
    }
    for (int i = next; i < offset + 6 && at(i) != separators.component(); i++) {
      if (isBreak(at(i)) || at(i) == element) {
        // One letter is the end of a word; more may be a damaged tag.
        return at(i) == element && i - next == 1;
      }
    }
    return true;
  }

  private boolean knownTag(int offset) {
    String tag = Bytes.string(input.buffer, input.start + offset, input.start + offset + 3);
    return (syntax.tags().containsKey(tag) || tag.equals("UNA")) && !isLetter(at(offset + 3));
  }

  private static boolean isLetter(byte b) {
    return b < 0 || ((b | 0x20) >= 'a' && (b | 0x20) <= 'z');
  }

  /** Takes out the line endings of a program that folded the text. */
  private void unfold() {
    int to = line.from;
    for (int i = line.from; i < line.to; i++) {
      if (!isBreak(line.bytes[i])) {
        line.bytes[to++] = line.bytes[i];
      }
    }
    if (to < line.to) {
      reportBreaks("There are line endings inside the segments");
      line.set(line.bytes, line.from, to);
    }
  }

  /** Makes UTF-8 of a segment. */
  private void decode() {
    if (IntStream.range(line.from, line.to).anyMatch(i -> line.bytes[i] < 0)) {
      String text = line.text();
      boolean utf8 = Slice.of(text).is(line.bytes, line.from, line.to);
      if (named == null) {
        input.decoder().decode(line);
      } else if (!utf8) {
        line.set(new String(line.bytes, line.from, line.to - line.from, named.encoding()));
      } else if (!named.encoding().equals(UTF_8) && !encodingReported) {
        encodingReported = true;
        String name = named.encoding().name();
        report(
            EngineRule.FILE_ENCODING,
            number,
            "The segment is encoded as UTF-8, but UNB names " + name + "; save the file as that");
      }
    }
  }
}
