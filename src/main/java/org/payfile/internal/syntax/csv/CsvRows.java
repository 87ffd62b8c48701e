package org.payfile.internal.syntax.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Delimiters;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.LineReader;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;

/** Reads delimited rows, coping with the separators and empty rows that spreadsheets give them. */
public final class CsvRows implements TableRows {
  static final int MOST_LINES_IN_A_VALUE = 50;

  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t|]*");

  private final LineReader<TableLine> lines;
  private final CsvSettings csv;
  private final int widest;
  private final CsvSplitter splitter;
  private final Reporter reporter;
  private final CsvSyntax syntax;
  private boolean separatorKnown;
  private char separator;

  CsvRows(Input input, CsvSyntax syntax, Reporter reporter) {
    lines = new LineReader<>(input, syntax.def(), reporter, new TableLine());
    csv = syntax.csv();
    this.syntax = syntax;
    separator = csv.delimiter();
    widest = syntax.widest();
    splitter = new CsvSplitter(csv);
    this.reporter = reporter;
    separatorKnown = widest == 1;
  }

  /** Returns the rows of text with any usual separator, for a table that has no layout. */
  public static TableRows ofAnyTable(Input input, Reporter reporter) {
    CsvSettings csv =
        new CsvSettings(
            ',',
            '"',
            false,
            true,
            CsvSettings.ExtraCells.ALLOWED,
            true,
            CsvSettings.Quotes.NEEDED,
            null);
    List<LineEnding> endings = List.of(LineEnding.values());
    SyntaxDef def =
        new SyntaxDef(
            UTF_8, endings, "", true, CharacterSet.printable(UTF_8), true, List.of(), csv);
    return new CsvRows(input, new CsvSyntax(def, csv, 2, List.of(), Set.of()), reporter);
  }

  @Override
  public @Nullable TableLine next(boolean evenEmpty) throws IOException {
    for (TableLine line = lines.next(); line != null; line = lines.next()) {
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

  /** Returns whether the next row may be taken directly. */
  boolean settled() {
    return separatorKnown && separator == csv.delimiter() && lines.settled();
  }

  @Nullable Line take(Tokenizer.Direct.Taker taker, Consumer<Line> cutter) {
    return lines.take(taker, cutter);
  }

  void split(TableLine line) {
    splitter.split(line, false);
  }

  /** Looks for the end of a quoted value on the next lines, and leaves them alone if it is not. */
  private void joinLines(TableLine line) throws IOException {
    lines.join(MOST_LINES_IN_A_VALUE, joined -> splitter.split(joined, true));
    if (line.tokens == 0) {
      splitter.split(line, false);
    }
  }

  /** Settles the separator if this line shows it; returns true if the line only announces it. */
  private boolean isSeparatorLine(TableLine line) {
    String text = line.text();
    Matcher announced = SEP_LINE.matcher(text);
    if (announced.matches()) {
      char named = announced.group(1).charAt(0);
      String also =
          named == csv.delimiter() ? "" : ", and separate cells with " + name(csv.delimiter());
      use(named, line, "The line sep= is an instruction for spreadsheets; delete it" + also);
      return true;
    }
    boolean quoting = csv.quotes() != CsvSettings.Quotes.NONE;
    Delimiters found = new Delimiters(text.replace(csv.quote(), '"'), quoting);
    char best = found.likeliest(csv.delimiter());
    boolean fits =
        fitsAsDeclared(
            quoting ? StringUtils.remove(text, csv.quote()) : text,
            found.count(csv.delimiter()) + 1);
    separatorKnown = fits || found.count(best) >= Math.min(2, widest - 1);
    if (separatorKnown && !fits && best != csv.delimiter()) {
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
  private boolean fitsAsDeclared(String text, int cells) {
    String[] tokens = StringUtils.splitPreserveAllTokens(text, csv.delimiter());
    return cells > 1 && syntax.shapes().stream().anyMatch(shape -> fits(shape, tokens, cells));
  }

  private static boolean fits(Shape shape, String[] tokens, int cells) {
    if (shape.mark.length == 0) {
      return shape.def.extent().allows(cells - shape.cells)
          || (shape.varies && cells < shape.cells);
    }
    return IntStream.range(0, shape.mark.length)
        .allMatch(
            i -> shape.mark[i].toString().equals(ArrayUtils.get(tokens, shape.markPosition[i])));
  }

  private void use(char other, TableLine line, String message) {
    separatorKnown = true;
    separator = other;
    splitter.use(other);
    reporter.report(EngineRule.FILE_SEPARATOR, line.number, 1, message);
  }

  private static String name(char delimiter) {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      default -> "\"" + delimiter + "\"";
    };
  }

  @Override
  public long size() {
    return lines.size();
  }
}
