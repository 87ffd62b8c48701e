package org.payfile.internal.syntax.segment;

import java.io.OutputStream;
import java.util.Map;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TextSyntax;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.ByteBuilder;

/**
 * Segments, written with the layout's separators.
 *
 * @param tags those of the layout's segments, each with its number of elements
 */
record SegmentSyntax(SyntaxDef def, SegmentSettings settings, Map<String, Integer> tags)
    implements TextSyntax {

  @Override
  public Tokenizer open(Input input, Reporter reporter) {
    return new SegmentTokenizer(new SegmentReader(input, this, reporter));
  }

  @Override
  public Printer printer(OutputStream out, LineEnding ending) {
    return settings.edifact()
        ? new InterchangePrinter(this, ending, out)
        : new SegmentPrinter(this, ending, out);
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
    format(line, shape, settings.separators(), out);
  }

  /** Returns whether a line is the header that names the separators. */
  boolean isHeader(Shape shape) {
    return !settings.edifact() && settings.header().equals(shape.def.cells().get(0).text());
  }

  void format(Line line, Shape shape, Separators separators, ByteBuilder out) {
    boolean whole = settings.keepsEmpties() || isHeader(shape);
    boolean escapes = separators.release() != ' ' && !isHeader(shape);
    int at = 0;
    for (int i = 0; i < shape.cells; i++) {
      int position = shape.position[i];
      if (line.start[i] == line.end[i] && !(whole && position % SegmentSettings.ELEMENT == 0)) {
        continue;
      }
      // Separators are written only on the way to a value, so trailing empties drop out.
      int elements = position / SegmentSettings.ELEMENT - at / SegmentSettings.ELEMENT;
      out.repeat(separators.element(), elements);
      out.repeat(
          separators.component(),
          elements > 0 ? position % SegmentSettings.ELEMENT : position - at);
      at = position;
      out.reserve(2 * (line.end[i] - line.start[i]));
      for (int j = line.start[i]; j < line.end[i]; j++) {
        byte b = line.bytes[j];
        if (escapes && separators.isService(b)) {
          out.bytes[out.length++] = separators.release();
        }
        out.bytes[out.length++] = b;
      }
    }
    out.add(separators.terminator());
  }
}
