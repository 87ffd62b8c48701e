package org.payfile.internal.syntax.segment;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TextPrinter;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Words;

/** Writes segments, with the component separator that the latest header names. */
class SegmentPrinter extends TextPrinter {
  private final SegmentSyntax syntax;
  private Separators separators;

  SegmentPrinter(SegmentSyntax syntax, LineEnding ending, OutputStream out) {
    super(syntax, ending, out);
    this.syntax = syntax;
    separators = syntax.settings().separators();
  }

  /**
   * Returns the separators that hold from a line on, or null if it names some that cannot be used.
   */
  private @Nullable Separators from(Line line, Shape shape) {
    if (!syntax.isHeader(shape)) {
      return separators;
    }
    String named = line.cell(shape.cells - 1);
    Separators own = syntax.settings().separators();
    return named.length() == 1
        ? own.named(own.element(), (byte) named.charAt(0), own.terminator())
        : null;
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    Separators now = from(line, shape);
    if (now == null) {
      return shape.label(shape.cells - 1)
          + " must be one punctuation mark that is no other separator";
    }
    boolean header = syntax.isHeader(shape);
    for (int i = 0; i < shape.cells && (now.release() == ' ' || header); i++) {
      for (int at = line.start[i]; at < line.end[i]; at++) {
        byte b = line.bytes[at];
        if (header ? b == now.element() || b == now.terminator() : now.isService(b)) {
          return shape.label(i)
              + " holds "
              + Words.character(b)
              + ", a separator that this format cannot escape; remove it";
        }
      }
    }
    return super.objection(line, shape);
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    separators = requireNonNull(from(line, shape));
    super.print(line, shape);
  }

  @Override
  protected void format(Line line, Shape shape, ByteBuilder out) {
    syntax.format(line, shape, separators, out);
  }
}
