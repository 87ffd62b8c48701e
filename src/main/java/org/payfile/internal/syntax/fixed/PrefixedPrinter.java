package org.payfile.internal.syntax.fixed;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TextPrinter;
import org.payfile.internal.model.Framing;
import org.payfile.internal.model.LineEnding;

/** Writes each record after its length. */
final class PrefixedPrinter extends TextPrinter {
  private final FixedSyntax syntax;
  private final Framing.Prefix prefix;

  PrefixedPrinter(FixedSyntax syntax, Framing.Prefix prefix, OutputStream out) {
    super(syntax, LineEnding.NONE, out);
    this.syntax = syntax;
    this.prefix = prefix;
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    int size = syntax.size(line, shape);
    return prefix.decode(prefix.encode(size)) == size
        ? super.objection(line, shape)
        : "The record has " + size + " bytes, which is more than the length in front of it can say";
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    print(new String(prefix.encode(syntax.size(line, shape)), syntax.def().encoding()));
    super.print(line, shape);
  }
}
