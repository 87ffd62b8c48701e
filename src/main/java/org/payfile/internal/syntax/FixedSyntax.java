package org.payfile.internal.syntax;

import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.ByteBuilder;

/** Lines whose cells have fixed widths. */
record FixedSyntax(SyntaxDef def, SyntaxDef.Fixed fixed) implements Syntax {
  @Override
  public Tokenizer open(Input input, Notices notices) {
    return new FixedTokenizer(input, def, fixed.length(), notices);
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
    for (int i = 0; i < shape.cells; i++) {
      out.add(line.bytes, line.start[i], line.end[i]);
    }
  }
}
