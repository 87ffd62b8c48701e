package org.payfile.internal.syntax.csv;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.LineReader;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.TextSyntax;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/**
 * Lines that are given as text around their fields, such as {@code [S21],'{surname}'}. A value ends
 * at the next text of its line, and the last value at the text that ends the line.
 */
record TemplateSyntax(SyntaxDef def, char delimiter) implements TextSyntax {

  /** The settings of such lines. */
  record Settings(char delimiter) implements Syntax.Factory {
    @Override
    public String name() {
      return "csv";
    }

    @Override
    public boolean has(Trait trait) {
      return false;
    }

    @Override
    public Syntax compile(LayoutDef layout) {
      return new TemplateSyntax(layout.syntax(), delimiter);
    }
  }

  /** Returns the text that a cell always has, or null if it varies. */
  static @Nullable String literal(Cell cell) {
    return cell.variants().isEmpty() ? cell.text() : null;
  }

  @Override
  public Tokenizer open(Input input, Reporter reporter) {
    LineReader<Line> lines = new LineReader<>(input, def, reporter, new Line());
    return new Tokenizer() {
      @Override
      public @Nullable Line next() throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
          if (Bytes.trimStart(line.bytes, line.from, line.to) < line.to) {
            lines.keep();
            return line;
          }
          lines.skipEmpty();
        }
        return null;
      }

      @Override
      public long size() {
        return lines.size();
      }

      @Override
      public boolean matches(Line line, Shape shape) {
        return identifies(line, shape);
      }

      @Override
      public @Nullable Fault fit(Line line, Shape shape) {
        line.useOwnCells(shape.cells);
        int found = split(line, shape, line.start, line.end);
        return found == shape.cells ? surplus(line, shape) : lacking(line, shape, found);
      }
    };
  }

  private static boolean identifies(Line line, Shape shape) {
    int[] start = new int[shape.cells];
    int found = split(line, shape, start, new int[shape.cells]);
    int after = shape.markPosition[shape.mark.length - 1] + 1;
    if (found != after || after == shape.cells) {
      return found >= after
          && (after < shape.cells
              || start[after - 1] + shape.mark[shape.mark.length - 1].to == line.to);
    }
    // The text after the identifier is wrong, or the identifier is the start of a longer one.
    return start[after] == line.to || !Character.isLetterOrDigit(line.bytes[start[after]]);
  }

  /** Sets the cells' ranges, and returns how many of them are found. */
  private static int split(Line line, Shape shape, int[] start, int[] end) {
    int at = line.from;
    for (int i = 0; i < shape.cells; i++) {
      String own = literal(shape.def.cells().get(i));
      start[i] = at;
      if (own != null) {
        Slice text = Slice.of(own);
        if (at + text.to > line.to || !text.is(line.bytes, at, at + text.to)) {
          return i;
        }
        at += text.to;
      } else {
        at = i + 1 == shape.cells ? line.to : valueEnd(line, at, shape, i + 1);
      }
      end[i] = at;
    }
    return shape.cells;
  }

  /** Returns where the text of a cell starts, or the end of the line if it is not there. */
  private static int valueEnd(Line line, int from, Shape shape, int next) {
    Slice text = Slice.of(requireNonNull(literal(shape.def.cells().get(next))));
    boolean last = next + 1 == shape.cells;
    int to = text.bytes[text.to - 1] == ' ' ? line.to : Bytes.trimEnd(line.bytes, from, line.to);
    for (int at = last ? Math.max(from, to - text.to) : from; at + text.to <= line.to; at++) {
      if (text.is(line.bytes, at, at + text.to)) {
        return at;
      }
    }
    return line.to;
  }

  private static Fault lacking(Line line, Shape shape, int cell) {
    int at = line.start[cell];
    Arrays.fill(line.start, cell, shape.cells, line.to);
    Arrays.fill(line.end, cell, shape.cells, line.to);
    String text = Words.quote(requireNonNull(shape.def.cells().get(cell).text()), false);
    String message =
        cell > 0
            ? "The line needs " + text + " after " + shape.label(cell - 1)
            : "The line must start with " + text;
    return Fault.inLine(
        EngineRule.RECORD_CELLS,
        message,
        Bytes.characters(line.bytes, line.from, at) + 1,
        at - line.from);
  }

  /** Returns the fault of a line that runs on past its last cell, or null. */
  private @Nullable Fault surplus(Line line, Shape shape) {
    int last = shape.cells - 1;
    int at = line.end[last];
    if (literal(shape.def.cells().get(last)) == null && !CsvSyntax.takesRest(shape, last)) {
      at = line.start[last];
      while (at < line.to && line.bytes[at] != delimiter) {
        at++;
      }
    }
    return Bytes.trimStart(line.bytes, at, line.to) == line.to
        ? null
        : Fault.inLine(
            EngineRule.RECORD_CELLS,
            "The line runs on after " + shape.label(last) + "; look for a stray separator",
            Bytes.characters(line.bytes, line.from, at) + 1,
            at - line.from);
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
    for (int i = 0; i < shape.cells; i++) {
      String own = literal(shape.def.cells().get(i));
      if (own != null) {
        out.add(own);
      } else {
        out.add(line.bytes, line.start[i], line.end[i]);
      }
    }
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    Line read = new Line();
    read.set(text(line, shape));
    read.useOwnCells(shape.cells);
    int found = split(read, shape, read.start, read.end);
    for (int i = 0; i < shape.cells; i++) {
      if (shape.field(i) != null
          && (i >= found
              || !read.cell(i).equals(line.cell(i))
              || (i + 1 == shape.cells && surplus(read, shape) != null))) {
        return shape.label(i) + " holds text that would end it in this line; remove that";
      }
    }
    return null;
  }
}
