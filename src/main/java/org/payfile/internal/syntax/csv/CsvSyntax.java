package org.payfile.internal.syntax.csv;

import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.line.TextPrinter;
import org.payfile.internal.line.TextSyntax;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/**
 * Delimited cells, quoted where they need it.
 *
 * @param widest the most cells in any record
 * @param shapes those of all the layout's lines
 * @param defaultRows the numbers of cells with which a row of empty ones is a record of defaults
 */
record CsvSyntax(
    SyntaxDef def, CsvSettings csv, int widest, List<Shape> shapes, Set<Integer> defaultRows)
    implements TextSyntax, Syntax.OfRows {

  @Override
  public Tokenizer open(Input input, Reporter reporter) {
    return open(
        csv.ends() == null
            ? new CsvRows(input, this, reporter)
            : new TerminatedRows(input, this, reporter),
        reporter);
  }

  @Override
  public @Nullable Cuts cuts() {
    return csv.ends() == null ? new Cuts(csv.delimiter(), csv.quote(), csv.shortRows()) : null;
  }

  @Override
  public Printer printer(OutputStream out, LineEnding ending) {
    return csv.ends() == null
        ? new TextPrinter(this, ending, out)
        : new TerminatedPrinter(this, ending, out);
  }

  /** Returns whether a cell is a field that takes the rest of its row. */
  static boolean takesRest(Shape shape, int cell) {
    FieldDef field = shape.field(cell);
    return field != null && field.spelling().restOfLine();
  }

  /** Returns a cell as a row has it, in quotes if it needs them. */
  String cell(Line line, int cell) {
    ByteBuilder out = new ByteBuilder();
    RecordEnds ends = csv.ends();
    boolean wouldEnd =
        ends != null && !ends.terminator().isEmpty() && line.cell(cell).contains(ends.terminator());
    specialCell(line.bytes, line.start[cell], line.end[cell], wouldEnd, out);
    return out.toString();
  }

  @Override
  public Tokenizer open(TableRows rows, Reporter reporter) {
    return new CsvTokenizer(rows, this, reporter);
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
    if (line.plain
        && !shape.varies
        && csv.quotes() != CsvSettings.Quotes.ALWAYS
        && formatUnquoted(line, shape.cells, out)) {
      return;
    }
    boolean first = true;
    for (int i = 0; i < shape.cells; i++) {
      if (shape.varies && line.skipped[i]) {
        continue;
      }
      if (!first) {
        out.add(csv.delimiter());
      }
      first = false;
      cell(line.bytes, line.start[i], line.end[i], out);
    }
  }

  /** Appends printable cells and returns true, unless one holds a delimiter or a quote. */
  private boolean formatUnquoted(Line line, int cells, ByteBuilder out) {
    byte[] source = line.bytes;
    int[] start = line.start;
    int[] end = line.end;
    int size = cells;
    for (int i = 0; i < cells; i++) {
      size += end[i] - start[i];
    }
    out.reserve(size);
    byte[] target = out.bytes;
    byte delimiter = (byte) csv.delimiter();
    int at = out.length;
    for (int i = 0; i < cells; i++) {
      int from = start[i];
      int length = end[i] - from;
      Bytes.put(target, at, Bytes.word(source, from));
      if (length > 8) {
        Bytes.put(target, at + 8, Bytes.word(source, from + 8));
        if (length > 16) {
          System.arraycopy(source, from, target, at, length);
        }
      }
      target[at + length] = delimiter;
      at += length + 1;
    }
    Bytes.put(target, at, 0);
    long delimiters = Bytes.ONES * delimiter;
    long quotes = Bytes.ONES * csv.quote();
    int found = 0;
    for (int i = out.length; i < at; i += 8) {
      long word = Bytes.word(target, i);
      found += Long.bitCount(Bytes.equalBytes(word, delimiters) | Bytes.equalBytes(word, quotes));
    }
    out.length = found == cells ? at - 1 : out.length;
    return found == cells;
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    for (int i = 0; csv.quotes() == CsvSettings.Quotes.NONE && i < shape.cells; i++) {
      boolean continued = def.has(Trait.CONTINUED) && takesRest(shape, i);
      for (int at = line.start[i]; at < line.end[i] && !continued; at++) {
        byte b = line.bytes[at];
        if (b == csv.delimiter() || b == '\r' || b == '\n') {
          return shape.label(i)
              + " holds the separator or a line break, which a file without quotes cannot carry";
        }
      }
    }
    return shape.def.summary() && shapes.stream().anyMatch(other -> spells(line, shape, other))
        ? "The totals would be read as another record, because they spell the text that identifies"
            + " it; give their row fixed text of its own"
        : null;
  }

  /** Returns whether a line's cells hold the text that identifies another shape. */
  private static boolean spells(Line line, Shape shape, Shape other) {
    for (int i = 0; i < other.mark.length; i++) {
      int cell = other.markPosition[i];
      if (cell >= shape.cells || !other.mark[i].is(line.bytes, line.start[cell], line.end[cell])) {
        return false;
      }
    }
    return other.mark.length > 0 && !other.def.summary();
  }

  /** Allows for a terminator, and for the text that starts a continuation line. */
  @Override
  public int size(Line line, Shape shape) {
    RecordEnds ends = csv.ends();
    return TextSyntax.super.size(line, shape)
        + (ends == null ? 0 : ends.terminator().length() + ends.continuation().length());
  }

  @Override
  public @Nullable Fault oversize(Line line, Shape shape, Limits limits) {
    int breaks = 0;
    for (int i = 0; !line.plain && i < shape.cells; i++) {
      int end = line.end[i];
      for (int at = Bytes.skipPrintable(line.bytes, line.start[i], end); at < end; at++) {
        boolean pair = line.bytes[at] == '\r' && at + 1 < end && line.bytes[at + 1] == '\n';
        breaks += !pair && (line.bytes[at] == '\r' || line.bytes[at] == '\n') ? 1 : 0;
      }
    }
    if (breaks > CsvRows.MOST_LINES_IN_A_VALUE) {
      return Fault.inLine(
          EngineRule.RECORD_QUOTE,
          Words.format(
              "The values have %s line breaks, but a row may have at most %s; remove some",
              breaks, CsvRows.MOST_LINES_IN_A_VALUE),
          1,
          0);
    }
    return TextSyntax.super.oversize(line, shape, limits);
  }

  private void cell(byte[] bytes, int from, int to, ByteBuilder out) {
    long special = csv.quotes() == CsvSettings.Quotes.ALWAYS ? Bytes.HIGH : 0;
    for (int at = from; at < to; at += 8) {
      long word = Bytes.word(bytes, at);
      long controls = Bytes.equalBytes(word & 0xE0E0E0E0E0E0E0E0L, 0);
      special |=
          (Bytes.equalBytes(word, Bytes.ONES * csv.delimiter())
                  | Bytes.equalBytes(word, Bytes.ONES * csv.quote())
                  | controls)
              << (64 - 8 * Math.min(8, to - at));
    }
    if (special == 0) {
      out.addShort(bytes, from, to);
    } else {
      specialCell(bytes, from, to, false, out);
    }
  }

  private void specialCell(byte[] bytes, int from, int to, boolean quoted, ByteBuilder out) {
    boolean splits = quoted || csv.quotes() == CsvSettings.Quotes.ALWAYS;
    boolean quotes = false;
    // Bare quotes read back unchanged unless one could close the value or pass for a doubled one.
    boolean unclear = false;
    for (int i = from; i < to; i++) {
      byte b = bytes[i];
      splits |= b == csv.delimiter() || b == '\r' || b == '\n';
      unclear |= b == '\r' || b == '\n';
      if (b == csv.quote()) {
        int next = Bytes.trimStart(bytes, i + 1, to);
        unclear |= !quotes && next == to;
        unclear |= next < to && (bytes[next] == csv.quote() || bytes[next] == csv.delimiter());
        splits |= !csv.bareQuotes() || Bytes.trimStart(bytes, from, i) == i;
        quotes = true;
      }
    }
    if (!splits || csv.quotes() == CsvSettings.Quotes.NONE) {
      out.add(bytes, from, to);
      return;
    }
    out.add(csv.quote());
    for (int i = from; i < to; i++) {
      out.repeat(bytes[i], bytes[i] == csv.quote() && (unclear || !csv.bareQuotes()) ? 2 : 1);
    }
    out.add(csv.quote());
  }
}
