package org.payfile.internal.syntax;

import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.ByteBuilder;

/** One way of marking off lines and cells, for reading and for writing. Immutable. */
public interface Syntax {
  /** Returns the syntax that a layout describes. */
  static Syntax of(LayoutDef layout) {
    if (layout.syntax().kind() instanceof SyntaxDef.Csv csv) {
      int widest =
          layout.records().stream()
              .flatMap(record -> record.lines().stream())
              .mapToInt(line -> line.cells().size())
              .max()
              .orElse(1);
      return new CsvSyntax(layout.syntax(), csv, widest);
    }
    return new FixedSyntax(layout.syntax(), (SyntaxDef.Fixed) layout.syntax().kind());
  }

  /** Starts reading. */
  Tokenizer open(Input input, Notices notices);

  /** Appends a line without its ending. Cells with a width come already padded. */
  void format(Line line, Shape shape, ByteBuilder out);
}
