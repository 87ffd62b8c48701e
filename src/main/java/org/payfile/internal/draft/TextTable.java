package org.payfile.internal.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.payfile.Limits;
import org.payfile.internal.line.ByteOrderMark;
import org.payfile.internal.line.Sheet;

/** A delimited text file, whose encoding, separator, quote and line endings are not yet known. */
final class TextTable implements Table {
  private static final String SEPARATORS = ",;\t|~^*:";
  private static final int USUAL_SEPARATORS = 4;
  private static final int TRIAL_ROWS = 50;

  private final Path file;
  private final Limits limits;
  private final ByteOrderMark mark;
  private final Charset encoding;
  private final Set<String> endings = new LinkedHashSet<>();
  private char separator = ',';
  private char quote = '"';
  private boolean hinted;
  private boolean allQuoted = true;
  private boolean lastLineEnded = true;

  TextTable(Path file, byte[] head, Limits limits) throws IOException {
    this.file = file;
    this.limits = limits;
    mark = ByteOrderMark.of(head);
    encoding = mark.length() > 0 ? mark.encoding() : encoding(file);
    String start = new String(head, mark.length(), head.length - mark.length(), encoding);
    if (start.chars().anyMatch(c -> c < '\t')) {
      throw Drafts.refusal(file, 0, "this is not a CSV file, a workbook or an XML Schema");
    }
    chooseSeparator(start);
  }

  private static Charset encoding(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      reader.transferTo(Writer.nullWriter());
      return UTF_8;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    }
  }

  /** Takes the separator that gives most rows the same width, and then the widest rows. */
  private void chooseSeparator(String start) throws IOException {
    if (Pattern.compile("(?m)(^|[,;\t|])'[^'\n]*'[,;\t|]").matcher(start).results().count() > 1
        && !Pattern.compile("(?m)(^|[,;\t|])\"").matcher(start).find()) {
      quote = '\'';
    }
    char best = ',';
    double bestScore = 0;
    for (int i = 0; i < SEPARATORS.length() && (i < USUAL_SEPARATORS || bestScore == 0); i++) {
      separator = SEPARATORS.charAt(i);
      List<Integer> widths = new ArrayList<>();
      split(
          new StringReader(start),
          true,
          row -> widths.add(row.cells().size()) && widths.size() < TRIAL_ROWS);
      double score = score(widths, i < USUAL_SEPARATORS ? 0.5 : 1);
      // Decimal commas are as regular as separators, so a comma must win clearly.
      score *= separator == ',' ? 0.8 : 1;
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    separator = best;
    if (bestScore == 0
        && start.lines().anyMatch(line -> line.length() > 40 || line.contains("  "))) {
      throw Drafts.refusal(
          file,
          0,
          "no separator was found. A fixed-width file does not show where its fields end, so draft"
              + " from the publisher's field table");
    }
    endings.clear();
    allQuoted = true;
  }

  private static double score(List<Integer> widths, double least) {
    long split = widths.stream().filter(width -> width > 1).count();
    if (split == 0 || split < least * widths.size()) {
      return 0;
    }
    int agreeing =
        widths.stream()
            .filter(width -> width > 1)
            .mapToInt(width -> Collections.frequency(widths, width))
            .max()
            .orElse(0);
    double mean = widths.stream().mapToInt(width -> width).average().orElse(1);
    return (4.0 * split + agreeing) / widths.size() + Math.log(mean) / 2;
  }

  @Override
  public void scan(Predicate<Sheet.Row> visitor) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(mark.length());
      split(new BufferedReader(new InputStreamReader(in, encoding)), false, visitor);
    }
  }

  /** Splits text into rows. A trial is of the file's start, which may end inside a value. */
  private void split(Reader in, boolean trial, Predicate<Sheet.Row> visitor) throws IOException {
    Splitter splitter = new Splitter(in, trial);
    while (splitter.next >= 0) {
      long line = splitter.line;
      List<Sheet.Cell> cells = splitter.row();
      boolean hint = line == 1 && cells.size() <= 2 && cells.get(0).text().matches("sep=.?");
      hinted |= hint;
      if (!hint
          && cells.stream().anyMatch(Sheet.Cell::filled)
          && !visitor.test(new Sheet.Row(line, cells, List.of()))) {
        return;
      }
    }
  }

  /** Reads rows, with one character of look-ahead. */
  private final class Splitter {
    private final Reader in;
    private final boolean trial;
    private final char[] buffer = new char[8192];
    private int at;
    private int end;
    private int next;
    private long line = 1;
    private long rowLine;
    private int rowLength;

    Splitter(Reader in, boolean trial) throws IOException {
      this.in = in;
      this.trial = trial;
      take();
    }

    private int take() throws IOException {
      int taken = next;
      if (at >= end) {
        end = in.read(buffer);
        at = 0;
      }
      next = end < 0 ? -1 : buffer[at++];
      line += taken == '\n' || (taken == '\r' && next != '\n') ? 1 : 0;
      if (++rowLength > limits.lineLength()) {
        throw Drafts.refusal(
            file,
            rowLine,
            "the row is longer than %s characters; check that its quotes are closed"
                .formatted(limits.lineLength()));
      }
      return taken;
    }

    List<Sheet.Cell> row() throws IOException {
      rowLine = line;
      rowLength = 0;
      List<Sheet.Cell> cells = new ArrayList<>();
      int last;
      do {
        cells.add(Sheet.Cell.of(cell()));
        last = take();
      } while (last == separator);
      if (!trial && cells.size() > limits.cells()) {
        throw Drafts.refusal(file, rowLine, "the row has more than " + limits.cells() + " cells");
      }
      lastLineEnded = last >= 0;
      if (last == '\r' && next == '\n') {
        take();
        endings.add("CRLF");
      } else if (last >= 0) {
        endings.add(last == '\r' ? "CR" : "LF");
      }
      return cells;
    }

    private String cell() throws IOException {
      StringBuilder text = new StringBuilder();
      while (next == ' ') {
        text.append((char) take());
      }
      if (next == quote) {
        text.setLength(0);
        quoted(text);
      } else {
        allQuoted = false;
      }
      while (next >= 0 && next != separator && next != '\r' && next != '\n') {
        text.append((char) take());
      }
      return text.toString();
    }

    private void quoted(StringBuilder text) throws IOException {
      take();
      for (int c = take(); c != quote || next == quote; c = take()) {
        if (c < 0 && trial) {
          return;
        }
        if (c < 0) {
          throw Drafts.refusal(file, rowLine, "a quote is never closed; close it or remove it");
        }
        text.append((char) (c == quote ? take() : c));
      }
    }
  }

  @Override
  public Entry syntax() {
    boolean wide = mark.length() > 0 && !encoding.equals(UTF_8);
    Entry syntax =
        Entry.of("kind", "csv")
            .putIf(separator != ',', "delimiter", separator)
            .putIf(quote != '"', "quote", quote)
            .putIf(hinted, "comments", List.of("sep="))
            .putIf(allQuoted, "quotes", "always")
            .putIf(!wide && !encoding.equals(UTF_8), "encoding", encoding.name());
    if (!endings.isEmpty()) {
      Set<String> accepted = new LinkedHashSet<>(endings);
      accepted.addAll(List.of("CRLF", "LF"));
      syntax.putIf(
          !List.copyOf(accepted).equals(List.of("CRLF", "LF")),
          "lineEndings",
          List.copyOf(accepted));
    }
    if (wide) {
      syntax.comment("The sample is in " + encoding + ", which a layout cannot ask for.");
    } else if (!encoding.equals(UTF_8)) {
      syntax.comment("The sample is not UTF-8. Check that windows-1252 is its encoding.");
    }
    return syntax.putIf(!lastLineEnded, "finalLineEnding", false);
  }
}
