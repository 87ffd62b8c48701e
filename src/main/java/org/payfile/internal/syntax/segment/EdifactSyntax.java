package org.payfile.internal.syntax.segment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Ebcdic;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TextPrinter;
import org.payfile.internal.line.TextSyntax;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.CharacterSet;

/**
 * EDIFACT segments, written with the standard separators.
 *
 * @param tags those of the layout's segments
 */
record EdifactSyntax(SyntaxDef def, EdifactSettings edifact, Set<String> tags)
    implements TextSyntax {
  @Override
  public Tokenizer open(Input input, Reporter reporter) {
    return new EdifactTokenizer(new SegmentReader(input, this, reporter));
  }

  @Override
  public Printer printer(OutputStream out, LineEnding ending) {
    return new Interchanges(this, ending, out);
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
    int at = 0;
    for (int i = 0; i < shape.cells; i++) {
      if (line.start[i] == line.end[i]) {
        continue;
      }
      // Separators are written only on the way to a value, so trailing empties drop out.
      int position = shape.position[i];
      int elements = position / EdifactSettings.ELEMENT - at / EdifactSettings.ELEMENT;
      out.repeat('+', elements);
      out.repeat(':', elements > 0 ? position % EdifactSettings.ELEMENT : position - at);
      at = position;
      out.reserve(2 * (line.end[i] - line.start[i]));
      for (int j = line.start[i]; j < line.end[i]; j++) {
        byte b = line.bytes[j];
        if (b == '+' || b == ':' || b == '\'' || b == '?') {
          out.bytes[out.length++] = '?';
        }
        out.bytes[out.length++] = b;
      }
    }
    out.add('\'');
  }

  /** Writes each interchange in the character set that its UNB names. */
  private static final class Interchanges extends TextPrinter {
    private final EdifactSettings edifact;

    /**
     * Whether the file stays in EBCDIC, which a reader turns into ISO 8859-1 before it sees UNB.
     */
    private final boolean ebcdic;

    private @Nullable Repertoire named;

    Interchanges(EdifactSyntax syntax, LineEnding ending, OutputStream out) {
      super(syntax, ending, out);
      edifact = syntax.edifact;
      ebcdic = Ebcdic.is(syntax.def.encoding());
    }

    private static boolean opens(Shape shape) {
      return shape.cells > 1 && "UNB".equals(shape.def.cells().get(0).text());
    }

    @Override
    public @Nullable CharacterSet repertoire(Line line, Shape shape) {
      if (!edifact.ownRepertoire() && opens(shape)) {
        String id = shape.def.cells().get(1).text();
        named = Repertoire.named(id != null ? id : line.cell(1));
      }
      return named == null ? null : named.characters();
    }

    @Override
    public @Nullable String objection(Line line, Shape shape) {
      if (named == null) {
        return super.objection(line, shape);
      }
      Charset encoding =
          ebcdic && !named.encoding().equals(ISO_8859_1) ? US_ASCII : named.encoding();
      String objection = unencodable(encoding, line, shape);
      return objection != null ? objection : mistakenForUtf8(encoding, line, shape);
    }

    @Override
    public void print(Line line, Shape shape) throws IOException {
      if (opens(shape)) {
        if (named != null && !ebcdic) {
          switchTo(named.encoding());
        }
        if (edifact.una() == EdifactSettings.Una.WRITE) {
          print("UNA:+.? '");
        }
      }
      super.print(line, shape);
    }
  }
}
