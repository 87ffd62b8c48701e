package org.payfile.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * Delimited cells, quoted where they need it.
 *
 * @param widest the most cells in any record
 */
record CsvSyntax(SyntaxDef def, SyntaxDef.Csv csv, int widest) implements Syntax {
  @Override
  public Tokenizer open(Input input, Notices notices) {
    return open(new CsvRows(input, this, notices), notices);
  }

  @Override
  public Tokenizer open(TableRows rows, Notices notices) {
    return new CsvTokenizer(rows, this, notices);
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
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

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    for (int i = 0; csv.quotes() == SyntaxDef.Quotes.NONE && i < shape.cells; i++) {
      for (int at = line.start[i]; at < line.end[i]; at++) {
        byte b = line.bytes[at];
        if (b == csv.delimiter() || b == '\r' || b == '\n') {
          return shape.def.cells().get(i).label()
              + " holds the separator or a line break, which a file without quotes cannot carry";
        }
      }
    }
    return null;
  }

  private void cell(byte[] bytes, int from, int to, ByteBuilder out) {
    long special = csv.quotes() == SyntaxDef.Quotes.ALWAYS ? Bytes.HIGH : 0;
    for (int at = from; at < to; at += 8) {
      long word = Bytes.word(bytes, at);
      long controls = Bytes.equalBytes(word & 0xE0E0E0E0E0E0E0E0L, 0);
      special |=
          (Bytes.equalBytes(word, Bytes.ONES * csv.delimiter())
                  | Bytes.equalBytes(word, Bytes.ONES * '"')
                  | controls)
              << (64 - 8 * Math.min(8, to - at));
    }
    if (special == 0) {
      out.addShort(bytes, from, to);
    } else {
      specialCell(bytes, from, to, out);
    }
  }

  private void specialCell(byte[] bytes, int from, int to, ByteBuilder out) {
    boolean splits = csv.quotes() == SyntaxDef.Quotes.ALWAYS;
    boolean quotes = false;
    // Bare quotes read back unchanged unless one could close the value or pass for a doubled one.
    boolean unclear = false;
    for (int i = from; i < to; i++) {
      byte b = bytes[i];
      splits |= b == csv.delimiter() || b == '\r' || b == '\n';
      unclear |= b == '\r' || b == '\n';
      if (b == '"') {
        int next = Bytes.trimStart(bytes, i + 1, to);
        unclear |= !quotes && next == to;
        unclear |= next < to && (bytes[next] == '"' || bytes[next] == csv.delimiter());
        splits |= !csv.bareQuotes() || Bytes.trimStart(bytes, from, i) == i;
        quotes = true;
      }
    }
    if (!splits || csv.quotes() == SyntaxDef.Quotes.NONE) {
      out.add(bytes, from, to);
      return;
    }
    out.add('"');
    for (int i = from; i < to; i++) {
      out.repeat(bytes[i], bytes[i] == '"' && (unclear || !csv.bareQuotes()) ? 2 : 1);
    }
    out.add('"');
  }
}
