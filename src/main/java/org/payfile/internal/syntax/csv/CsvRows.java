package org.payfile.internal.syntax.csv;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.LineReader;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Reads delimited rows, coping with the separators and empty rows that spreadsheets give them. */
public final class CsvRows implements TableRows {
  static final int MOST_LINES_IN_A_VALUE = 50;
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t|]*");

  private final LineReader lines;
  private final CsvSettings csv;
  private final int widest;
  private final CsvSplitter splitter;
  private final Reporter reporter;
  private final CsvSyntax syntax;
  private boolean separatorKnown;
  private char separator;

  public CsvRows(Input input, CsvSyntax syntax, Reporter reporter) {
    lines = new LineReader(input, syntax.def(), reporter);
    csv = syntax.csv();
    this.syntax = syntax;
    separator = csv.delimiter();
    widest = syntax.widest();
    splitter = new CsvSplitter(csv);
    this.reporter = reporter;
    separatorKnown = widest == 1;
  }

  @Override
  public @Nullable Line next(boolean evenEmpty) throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!separatorKnown && isSeparatorLine(line)) {
        continue;
      }
      if (!splitter.split(line, false) && splitter.unclosed()) {
        joinLines(line);
      }
      if (evenEmpty
          || line.fault != null
          || (line.tokenStart[0] < line.tokenEnd[0] && line.bytes[line.tokenStart[0]] != ' ')
          || line.filledTokens() > 0
          || syntax.defaultRows().contains(line.tokens)) {
        line.semicolons = separator == ';';
        lines.keep();
        return line;
      }
      lines.skipEmpty();
    }
    return null;
  }

  /** Looks for the end of a quoted value on the next lines, and leaves them alone if it is not. */
  private void joinLines(Line line) throws IOException {
    lines.join(MOST_LINES_IN_A_VALUE, joined -> splitter.split(joined, true));
    if (line.tokens == 0) {
      splitter.split(line, false);
    }
  }

  /** Settles the separator if this line shows it; returns true if the line only announces it. */
  private boolean isSeparatorLine(Line line) {
    String text = Bytes.string(line.bytes, line.from, line.to);
    Matcher announced = SEP_LINE.matcher(text);
    if (announced.matches()) {
      char named = announced.group(1).charAt(0);
      use(
          named,
          line,
          Words.format(
              "The line sep= is an instruction for spreadsheets; delete it%s",
              named == csv.delimiter()
                  ? ""
                  : ", and separate cells with " + name(csv.delimiter())));
      return true;
    }
    int[] counts = new int[128];
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      quoted ^= text.charAt(i) == '"';
      counts[quoted || text.charAt(i) > '~' ? 0 : text.charAt(i)]++;
    }
    char best = csv.delimiter();
    for (int i = 0; i < SEPARATORS.length(); i++) {
      best = counts[SEPARATORS.charAt(i)] > counts[best] ? SEPARATORS.charAt(i) : best;
    }
    separatorKnown = counts[best] >= Math.min(2, widest - 1);
    if (separatorKnown
        && best != csv.delimiter()
        && !fitsAsDeclared(line, counts[csv.delimiter()] + 1)) {
      use(
          best,
          line,
          Words.format(
              "Cells are separated by %s, but must be separated by %s; save the file that way",
              name(best), name(csv.delimiter())));
    }
    return false;
  }

  /**
   * Returns whether the layout's own separator makes a known line of a row, in which it finds this
   * many cells.
   */
  private boolean fitsAsDeclared(Line line, int cells) {
    String[] tokens =
        Bytes.string(line.bytes, line.from, line.to)
            .replace("\"", "")
            .split(Pattern.quote(String.valueOf(csv.delimiter())), -1);
    return cells > 1
        && syntax.shapes().stream()
            .anyMatch(
                shape ->
                    shape.mark.length == 0
                        ? cells == shape.cells
                            || shape.def.extent().allows(cells - shape.cells)
                            || (shape.varies && cells < shape.cells)
                        : IntStream.range(0, shape.mark.length)
                            .allMatch(
                                i ->
                                    shape.markPosition[i] < tokens.length
                                        && shape
                                            .mark[i]
                                            .toString()
                                            .equals(tokens[shape.markPosition[i]])));
  }

  private void use(char other, Line line, String message) {
    separatorKnown = true;
    separator = other;
    splitter.use(other);
    reporter.report(EngineRule.FILE_SEPARATOR, line.number, 1, message);
  }

  private static String name(char mark) {
    return switch (mark) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      default -> "\"" + mark + "\"";
    };
  }

  @Override
  public long size() {
    return lines.size();
  }
}
