package org.payfile.internal.syntax;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FormRule;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Reads delimited rows, coping with what spreadsheets do to them. */
final class CsvTokenizer implements Tokenizer {
  private static final int MOST_LINES_IN_A_VALUE = 50;
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t|]*");

  private final LineReader lines;
  private final SyntaxDef.Csv csv;
  private final int widest;
  private final CsvSplitter splitter;
  private final Notices notices;
  private boolean separatorKnown;
  private boolean stopped;
  private @Nullable Shape headed;
  private Headings.Columns columns = new Headings.Columns(0, null);

  CsvTokenizer(Input input, CsvSyntax syntax, Notices notices) {
    lines = new LineReader(input, syntax.def(), notices);
    csv = syntax.csv();
    widest = syntax.widest();
    splitter = new CsvSplitter(csv);
    this.notices = notices;
    separatorKnown = widest == 1;
  }

  @Override
  public @Nullable Line next() throws IOException {
    while (!stopped) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      if (!separatorKnown && isSeparatorLine(line)) {
        continue;
      }
      if (!splitter.split(line, false) && splitter.unclosed()) {
        joinLines(line);
      }
      if (line.flaw != null
          || (line.tokenStart[0] < line.tokenEnd[0] && line.bytes[line.tokenStart[0]] != ' ')
          || line.filledTokens() > 0) {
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
      char separator = announced.group(1).charAt(0);
      use(
          separator,
          line,
          "The line sep= is an instruction for spreadsheets; delete it"
              + (separator == csv.delimiter()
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
    if (separatorKnown && best != csv.delimiter()) {
      use(
          best,
          line,
          "Cells are separated by "
              + name(best)
              + ", but must be separated by "
              + name(csv.delimiter())
              + "; save the file that way");
    }
    return false;
  }

  private void use(char separator, Line line, String message) {
    separatorKnown = true;
    splitter.use(separator);
    notices.form(FormRule.SEPARATOR, line.number, 1, message);
  }

  private static String name(char separator) {
    return switch (separator) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      default -> "\"" + separator + "\"";
    };
  }

  @Override
  public long size() {
    return lines.size();
  }

  @Override
  public boolean matches(Line line, Shape shape) {
    int[] map = shape == headed ? columns.tokens() : null;
    for (int i = 0; i < shape.mark.length; i++) {
      int token = map == null ? shape.markPosition[i] : map[shape.markPosition[i]];
      if (token < 0
          || token >= line.tokens
          || !shape.mark[i].is(line.bytes, line.tokenStart[token], line.tokenEnd[token])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Flaw fit(Line line, Shape shape) {
    int[] map = shape == headed ? columns.tokens() : null;
    if (map != null) {
      line.mapCells(map);
    } else {
      line.reserveTokens(shape.cells);
      for (int i = line.tokens; i < shape.cells; i++) {
        line.tokenStart[i] = line.to;
        line.tokenEnd[i] = line.to;
      }
      line.start = line.tokenStart;
      line.end = line.tokenEnd;
      line.cellToken = null;
    }
    int expected = shape == headed ? columns.count() : shape.cells;
    return line.flaw != null || line.tokens == expected
        ? line.flaw
        : wrongCount(line, shape, expected);
  }

  private @Nullable Flaw wrongCount(Line line, Shape shape, int expected) {
    boolean few = line.tokens < expected;
    if (few ? csv.shortRows() : csv.extraCells() && shape != headed) {
      return null;
    }
    String found =
        "The row has "
            + Words.count(line.tokens, "cell")
            + ", but "
            + (shape == headed ? "the heading row has " : "must have ")
            + expected;
    String stray = csv.delimiter() == ',' ? "comma" : "separator";
    Flaw flaw =
        Flaw.broken(
            "record.cells",
            found
                + (few
                    ? "; keep every " + stray + ", even around empty values"
                    : "; look for a stray " + stray + " inside a value"),
            Math.min(line.tokens, expected) + 1,
            (few ? line.to : Math.min(line.to, line.tokenStart[expected])) - line.from);
    if (few) {
      // Only columns that the layout does not know may be left off.
      return line.tokens >= shape.cells && columns.tokens() == null
          ? flaw.unlessReadable(0, null, "", false)
          : flaw;
    }
    if (line.filledTokens() > expected) {
      return flaw;
    }
    String remove = found + "; remove the empty cells at its end";
    if (shape == headed) {
      return flaw.unlessReadable(0, FormRule.TRAILING_DELIMITER, remove, false);
    }
    // A spreadsheet fills every row up to the widest.
    return flaw.unlessReadable(
        line.tokens == widest ? Integer.MAX_VALUE : 0,
        FormRule.EMPTY_CELLS,
        remove + ", here and in later rows",
        true);
  }

  @Override
  public boolean isTitle(Line line) {
    return widest > 2 && line.flaw == null && line.filledTokens() <= (widest > 10 ? 2 : 1);
  }

  @Override
  public boolean namesColumns(Line line, Shape shape) {
    return new Headings(line, shape).mostlyMatch();
  }

  @Override
  public void takeHeadings(Line line, Shape shape) {
    Headings.Columns found = new Headings(line, shape).check(notices);
    stopped = found == null;
    headed = shape;
    columns = found == null ? columns : found;
  }
}
