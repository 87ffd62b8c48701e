package org.payfile.internal.syntax.csv;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Occurrences;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.line.SummaryRow;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Words;

/** Fits the rows of a table to records, by position or by heading. */
final class CsvTokenizer implements Tokenizer.Table, Tokenizer.Direct {
  private static final Pattern DATE_OR_AMOUNT =
      Pattern.compile("[0-9]{1,4}[-/][0-9]{1,2}[-/][0-9]{2,4}|[-£$€]{0,2}[0-9]+\\.[0-9]{2}");

  private final TableRows rows;
  private final CsvSettings csv;
  private final int widest;

  private final Reporter reporter;
  private Consumer<Line> cutter = line -> {};
  private boolean keepNext;
  private boolean stopped;
  private @Nullable Shape headed;
  private Headings.Columns columns = new Headings.Columns(0, null, new int[0], new BitSet());

  CsvTokenizer(TableRows rows, CsvSyntax syntax, Reporter reporter) {
    this.rows = rows;
    csv = syntax.csv();
    widest = syntax.widest();
    this.reporter = reporter;
  }

  @Override
  public @Nullable TableLine next() throws IOException {
    boolean keep = keepNext;
    keepNext = false;
    return stopped ? null : rows.next(keep);
  }

  @Override
  public boolean begin(Shape shape) {
    if (!(rows instanceof CsvRows text) || !text.settled() || stopped || keepNext) {
      return false;
    }
    cutter =
        line -> {
          text.split((TableLine) line);
          fit(line, shape);
        };
    return shape != headed || (columns.tokens() == null && columns.count() == shape.cells);
  }

  @Override
  public @Nullable Line take(Taker taker) {
    return ((CsvRows) rows).take(taker, cutter);
  }

  @Override
  public void keepNext() {
    keepNext = true;
  }

  @Override
  public long size() {
    return rows.size();
  }

  @Override
  public boolean matches(Line row, Shape shape) {
    TableLine line = (TableLine) row;
    if (shape.def.summary()) {
      return SummaryRow.matches(line, shape);
    }
    int[] map = shape == headed ? columns.tokens() : null;
    for (int i = 0; i < shape.mark.length; i++) {
      int token = map == null ? shape.markPosition[i] : map[shape.markPosition[i]];
      if (!line.tokenIs(token, shape.mark[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Fault fit(Line row, Shape shape) {
    TableLine line = (TableLine) row;
    line.surplus = List.of();
    line.overfull = false;
    if (shape.varies) {
      return fitRepeats(line, shape);
    }
    int[] totals = shape.def.summary() ? SummaryRow.tokens(line, shape) : null;
    int[] map = totals == null && shape == headed ? columns.tokens() : totals;
    setCells(line, shape, map);
    if (totals != null) {
      // The label of a row of totals is in none of its cells.
      line.overfull =
          IntStream.range(0, Math.min(totals[0], line.tokens))
              .anyMatch(token -> !line.token(token).isBlank());
      int last = totals[totals.length - 1];
      return line.fault != null || last < 0 || line.filledTokens() <= last + 1
          ? line.fault
          : wrongCount(line, shape, last + 1);
    }
    if (shape == headed && columns.unread().length > 0 && line.fault == null) {
      noteUnread(line);
    }
    int expected = shape == headed ? columns.count() : shape.cells;
    return line.fault != null || line.tokens == expected || endsEarly(line, expected)
        ? line.fault
        : wrongCount(line, shape, expected);
  }

  private void setCells(TableLine line, Shape shape, int @Nullable [] map) {
    if (rows instanceof SheetRows sheet) {
      sheet.adapt(line, shape, map);
    }
    if (map == null) {
      line.useTokensAsCells(shape.cells);
    } else {
      line.mapCells(map);
    }
  }

  /** Notes what a row holds in the columns that are not read. */
  private void noteUnread(TableLine line) {
    for (int token : columns.unread()) {
      String text = token < line.tokens ? line.token(token).strip() : "";
      reporter.unread(Unread.of(text));
      if (!text.isEmpty() && columns.nameless().get(token)) {
        columns.nameless().clear(token);
        reporter.report(
            EngineRule.HEADINGS_EXTRA,
            line.number,
            token + 1,
            "This column has no heading and is not read; check that the receiver expects it");
      }
    }
  }

  private @Nullable Fault fitRepeats(TableLine line, Shape shape) {
    Occurrences cells =
        new Occurrences(
            line, shape, line.tokens, (at, width) -> at < line.tokens ? line.token(at) : "");
    setCells(line, shape, cells.position);
    Fault fault = line.fault != null ? line.fault : cells.fault();
    return fault != null || cells.adrift || endsEarly(line, cells.length)
        ? fault
        : wrongCount(line, shape, cells.length);
  }

  /** Returns whether a row is short only because a workbook does not store empty cells. */
  private static boolean endsEarly(TableLine line, int cells) {
    return line.inWorkbook() && line.tokens < cells;
  }

  private @Nullable Fault wrongCount(TableLine line, Shape shape, int expected) {
    if (takesRest(line, shape, expected)) {
      return null;
    }
    if (shape != headed && line.filledTokens() > expected) {
      line.surplus = line.texts().subList(expected, line.filledTokens());
    }
    if (shape.def.extent().allows(line.tokens - expected)) {
      return null;
    }
    boolean few = line.tokens < expected;
    boolean skipped =
        csv.extraCells() == CsvSettings.ExtraCells.ALLOWED
            || (csv.extraCells() == CsvSettings.ExtraCells.EMPTY
                && line.filledTokens() <= expected);
    if (few ? csv.shortRows() : skipped && shape != headed) {
      return null;
    }
    String found =
        Words.format(
            "The row has %s, but %s%s",
            Words.count(line.tokens, "cell"),
            shape == headed ? "the heading row has " : "must have ",
            expected);
    String stray = csv.delimiter() == ',' ? "comma" : "separator";
    if (few) {
      Fault fault =
          Fault.inLine(
              EngineRule.RECORD_CELLS,
              found + advice(line, stray),
              line.tokens + 1,
              line.to - line.from);
      // Only columns that the layout does not know may be left off.
      boolean readable = line.tokens >= shape.cells && columns.tokens() == null;
      return readable ? fault.unlessReadable(0, null, "", false) : fault;
    }
    String message =
        found + "; look for a stray " + stray + " inside a value" + splitAmount(line, shape);
    int offset = Math.min(line.to, line.tokenStart[expected]) - line.from;
    Fault fault = Fault.inLine(EngineRule.RECORD_CELLS, message, expected + 1, offset);
    if (line.filledTokens() > expected
        || (line.tokens - expected <= 2
            && (shape == headed || line.tokens != widest)
            && !splitAmount(line, shape).isEmpty())) {
      return fault;
    }
    String remove = found + "; remove the empty cells at its end, here and in later rows";
    if (shape == headed) {
      return fault.unlessReadable(0, EngineRule.RECORD_TRAILING_DELIMITER, remove, true);
    }
    // A spreadsheet fills every row up to the widest, which need not be as wide as the layout's.
    return fault.unlessReadable(
        line.tokens == widest || line.tokens - expected > 10 ? Integer.MAX_VALUE : 0,
        EngineRule.RECORD_EMPTY_CELLS,
        remove,
        true);
  }

  private String advice(TableLine line, String separator) {
    return wrapped(line)
        ? "; all its values are in the first, so split that into columns"
        : "; keep every " + separator + ", even around empty values";
  }

  /** Joins further cells to a last field that takes them, unless quotes show where it ends. */
  private boolean takesRest(TableLine line, Shape shape, int expected) {
    FieldDef last = shape.field(shape.cells - 1);
    // No spreadsheet pads a row that has an end of its own, so its last separators are text.
    int tokens =
        csv.ends() != null && line.filledTokens() >= expected ? line.tokens : line.filledTokens();
    if (last == null
        || !last.spelling().restOfLine()
        || tokens <= expected
        || line.quoted(expected - 1)) {
      return false;
    }
    if (!shape.varies) {
      line.widen(shape.cells, shape.cells);
    }
    line.end[shape.cells - 1] = line.originEnd(tokens - 1);
    for (TableLine.Break each : line.breaks) {
      if (line.from + each.offset() >= line.start[shape.cells - 1]) {
        line.bytes[line.from + each.offset()] = '\n';
        line.plain = false;
      }
    }
    return true;
  }

  /**
   * Returns the end of a message that names an amount which a thousands comma seems to have split.
   */
  private String splitAmount(TableLine line, Shape shape) {
    if (csv.delimiter() != ',' || shape.varies || (shape == headed && columns.tokens() != null)) {
      return "";
    }
    for (int i = 0; i < shape.cells && i + 1 < line.tokens; i++) {
      FieldDef field = shape.field(i);
      if (field != null && field.type() == FieldType.DECIMAL && line.splitsAmount(i)) {
        return ", as there seems to be in " + field.label();
      }
    }
    return "";
  }

  @Override
  public boolean isTitle(Line row) {
    TableLine line = (TableLine) row;
    return widest > 2
        && line.fault == null
        && line.filledTokens() <= (widest > 10 ? 2 : 1)
        && !wrapped(line);
  }

  /**
   * Returns whether a whole row has been put in quotes, as a spreadsheet does with one that it has
   * not split.
   */
  private boolean wrapped(TableLine line) {
    return line.filledTokens() == 1
        && line.token(0).chars().filter(c -> c == csv.delimiter() || c == ';' || c == '\t').count()
            >= Math.min(widest - 1, 4);
  }

  @Override
  public boolean namesColumns(Line line, Shape shape) {
    return new ColumnMatch((TableLine) line, shape).mostlyMatch();
  }

  @Override
  public boolean holdsValue(Line line) {
    return ((TableLine) line)
        .texts().stream().map(String::strip).anyMatch(DATE_OR_AMOUNT.asMatchPredicate());
  }

  @Override
  public void takeHeadings(Line line, Shape shape, HeadingsDef def) {
    Headings.Columns found = new Headings((TableLine) line, shape, def, reporter).check();
    stopped = found == null;
    headed = shape;
    columns = found == null ? columns : found;
  }
}
