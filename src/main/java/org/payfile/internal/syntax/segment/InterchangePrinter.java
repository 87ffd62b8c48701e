package org.payfile.internal.syntax.segment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Ebcdic;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.CharacterSet;

/** Writes each EDIFACT interchange in the character set that its UNB names. */
final class InterchangePrinter extends SegmentPrinter {
  private final SegmentSettings settings;

  /** Whether the file stays in EBCDIC, which a reader turns into ISO 8859-1 before it sees UNB. */
  private final boolean ebcdic;

  private @Nullable Repertoire named;

  InterchangePrinter(SegmentSyntax syntax, LineEnding ending, OutputStream out) {
    super(syntax, ending, out);
    settings = syntax.settings();
    ebcdic = Ebcdic.is(syntax.def().encoding());
  }

  private static boolean opens(Shape shape) {
    return shape.cells > 1 && "UNB".equals(shape.def.cells().get(0).text());
  }

  @Override
  public @Nullable CharacterSet repertoire(Line line, Shape shape) {
    if (!settings.ownRepertoire() && opens(shape)) {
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
    Charset encoding = ebcdic && !named.encoding().equals(ISO_8859_1) ? US_ASCII : named.encoding();
    String objection = unencodable(encoding, line, shape);
    return objection != null ? objection : mistakenForUtf8(encoding, line, shape);
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    if (opens(shape)) {
      if (named != null && !ebcdic) {
        switchTo(named.encoding());
      }
      if (settings.una() == SegmentSettings.Una.WRITE) {
        print("UNA:+.? '");
      }
    }
    super.print(line, shape);
  }
}
