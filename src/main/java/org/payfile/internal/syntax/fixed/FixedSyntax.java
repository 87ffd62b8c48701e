package org.payfile.internal.syntax.fixed;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Decoder;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Records;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.TextPrinter;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.Framing;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/**
 * Lines whose cells have fixed widths.
 *
 * @param defaultLines the lengths at which a line of spaces is a record of defaults
 */
record FixedSyntax(SyntaxDef def, Set<Integer> defaultLines) implements Syntax.OfRecords {
  @Override
  public Tokenizer open(Input input, Reporter reporter) {
    Framing.Prefix prefix = def.settings().framing().prefix();
    if (prefix != null) {
      return open(new PrefixedRecords(input, prefix, reporter), input::size, reporter);
    }
    if (def.encoding() instanceof ByteCharset) {
      // Any byte may be data, so none is taken for a line ending or a mark.
      InputStream in = new BufferedInputStream(input.raw(), 1 << 16);
      int length = def.lineLength();
      byte[] buffer = new byte[length + Bytes.SLACK];
      Records cut = record -> record.set(buffer, 0, in.readNBytes(buffer, 0, length)).to > 0;
      return open(cut, input::size, reporter);
    }
    return new StreamTokenizer(input, this, reporter);
  }

  @Override
  public Tokenizer open(Records records, LongSupplier size, Reporter reporter) {
    Decoder decoder = new Decoder(def.encoding(), reporter);
    Slice record = new Slice();
    Line line = new Line();
    return new FixedTokenizer(def) {
      @Override
      public @Nullable Line next() throws IOException {
        if (!records.next(record)) {
          return null;
        }
        line.number++;
        decoder.decode(record, line);
        return line;
      }

      @Override
      public long size() {
        return size.getAsLong();
      }
    };
  }

  @Override
  public Cuts cuts() {
    return new Cuts('\0', '\0', false);
  }

  @Override
  public Printer printer(OutputStream out, LineEnding ending) {
    Framing.Prefix prefix = def.settings().framing().prefix();
    return prefix == null
        ? new TextPrinter(this, ending, out)
        : new PrefixedPrinter(this, prefix, out);
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
    int start = out.length;
    for (int i = 0; i < shape.cells; i++) {
      if (shape.joined.length > 0) {
        if (shape.def.cells().get(i).role() == Cell.Role.JOINED) {
          out.repeat(' ', line.start[i] < line.end[i] ? 1 : 0);
        } else {
          padTo(shape.position[i], start, out);
        }
      }
      Part.Split split = shape.varies && !line.skipped[i] ? shape.split(i) : null;
      if (split != null) {
        int from = out.length;
        out.add(split.join(line::cell));
        out.repeat(
            def.settings().framing().pad(), shape.def.cells().get(i).width() - measure(out, from));
        i = split.to() - 1;
      } else if (shape.varies && !line.skipped[i] && shape.rests.get(i)) {
        out.addShort(
            line.bytes, line.start[i], Bytes.trimEnd(line.bytes, line.start[i], line.end[i]));
        Cell rest = shape.def.cells().get(i);
        int surplus = measure(out, start) - rest.position() - rest.width();
        // What is too much can only be padding, such as low values.
        out.length -= Math.max(0, surplus);
        out.repeat(rest.fill(), Math.max(0, -surplus));
      } else if (!shape.varies || !line.skipped[i]) {
        out.addShort(line.bytes, line.start[i], line.end[i]);
      }
    }
    if (shape.joined.length > 0) {
      padTo(shape.width, start, out);
    }
    if (shape.endsWithText) {
      int from = out.length - (line.end[shape.cells - 1] - line.start[shape.cells - 1]);
      out.length = Bytes.trimEnd(out.bytes, from, out.length);
    }
    if (!shape.def.lengths().isEmpty()) {
      shorten(shape, start, out);
    }
  }

  @Override
  public @Nullable Fault oversize(Line line, Shape shape, Limits limits) {
    return Oversize.ofLine(this, line, shape, limits);
  }

  private @Nullable String objection(Line line, Shape shape, Part.Split split) {
    for (int cell = split.from() + 1; cell < split.to(); cell++) {
      if (StringUtils.containsAny(line.cell(cell), split.reserved())) {
        return Words.format(
            "%s cannot hold %s, which would end its value; remove that",
            shape.label(cell), Words.list(List.of(split.reserved().split("")), "or"));
      }
    }
    if (split.end().isEmpty() && split.join(line::cell).endsWith(" ")) {
      return "The last value of "
          + shape.label(split.from())
          + " ends in a space, which would be read as padding; remove it";
    }
    ByteBuilder text = new ByteBuilder();
    text.add(split.join(line::cell));
    int width = shape.def.cells().get(split.from()).width();
    return measure(text, 0) <= width
        ? null
        : Words.format(
            "%s would have %s characters, but may have at most %s; shorten its values",
            shape.label(split.from()), measure(text, 0), width);
  }

  /** Gives a line the least of its lengths that holds its text. */
  private void shorten(Shape shape, int start, ByteBuilder out) {
    out.length = Bytes.trimEnd(out.bytes, start, out.length);
    int used = measure(out, start);
    for (int length : shape.def.lengths()) {
      if (length >= used) {
        padTo(length, start, out);
        return;
      }
    }
  }

  private void padTo(int position, int start, ByteBuilder out) {
    out.repeat(' ', position - measure(out, start));
  }

  private int measure(ByteBuilder out, int start) {
    return def.countsBytes() ? out.length - start : Bytes.characters(out.bytes, start, out.length);
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    for (int i = 0; shape.varies && i < shape.cells; i++) {
      Part.Split split = line.skipped[i] ? null : shape.split(i);
      String objection = split == null ? null : objection(line, shape, split);
      if (objection != null) {
        return objection;
      }
    }
    if (shape.joined.length == 0 || !def.countsBytes()) {
      return null;
    }
    return size(line, shape) > shape.width
        ? "The values that share a width take more bytes than it has; shorten them"
        : null;
  }
}
