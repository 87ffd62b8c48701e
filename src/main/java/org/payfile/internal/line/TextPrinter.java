package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;

/** Writes lines in a syntax, and objects to those that would not be read back as they are. */
public class TextPrinter extends TextOutput implements Printer {
  private final TextSyntax syntax;

  /** Whether a reader knows the encoding from what has been written, or never doubts it. */
  private boolean encodingShown;

  public TextPrinter(TextSyntax syntax, LineEnding ending, OutputStream out) {
    super(syntax.def().encoding(), ending, out);
    this.syntax = syntax;
    this.ending = syntax.def().endOfLine() + ending.text();
    finalEnding = syntax.def().finalEnding();
    encodingShown = encoding.equals(UTF_8) || encoding instanceof ByteCharset;
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    encodingShown = encodingShown || beyondAscii(line, shape);
    format(line, shape, pending);
    endLine();
  }

  /** Appends a line without its ending. */
  protected void format(Line line, Shape shape, ByteBuilder out) {
    syntax.format(line, shape, out);
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    for (String prefix : syntax.def().comments()) {
      if (syntax.text(line, shape).startsWith(prefix)) {
        return "The line would begin with " + prefix + ", and so be read as a comment";
      }
    }
    String endOfLine = syntax.def().endOfLine();
    if (!endOfLine.isEmpty() && syntax.text(line, shape).contains(endOfLine)) {
      return "A value holds " + Words.visible(endOfLine) + ", which would end the line; remove it";
    }
    String objection = unencodable(encoding, line, shape);
    if (objection == null && !encodingShown) {
      objection = mistakenForUtf8(encoding, line, shape);
    }
    return objection != null ? objection : syntax.objection(line, shape);
  }

  /** Objects to a line with text that an encoding would turn into question marks. */
  public static @Nullable String unencodable(Charset encoding, Line line, Shape shape) {
    for (int i = 0; !line.plain && i < shape.cells && !encoding.equals(UTF_8); i++) {
      if (Bytes.skipPrintable(line.bytes, line.start[i], line.end[i]) < line.end[i]
          && !(shape.varies && line.skipped[i])
          && !encoding.newEncoder().canEncode(line.cell(i))) {
        String text = line.cell(i);
        return Words.format(
            "%s would hold %s, which %s does not have; correct the layout's text or its encoding",
            shape.label(i),
            Words.character(
                text.codePointAt(CharacterSet.encodable(encoding).firstDisallowed(text))),
            encoding.name());
      }
    }
    return null;
  }

  /** Objects to a line whose bytes in an encoding based on ASCII would be taken for UTF-8. */
  protected @Nullable String mistakenForUtf8(Charset charset, Line line, Shape shape) {
    if (charset.equals(UTF_8) || !beyondAscii(line, shape) || Ebcdic.is(charset)) {
      return null;
    }
    return Decoder.passesForUtf8(syntax.text(line, shape).getBytes(charset))
        ? "The line's non-ASCII characters would be mistaken for UTF-8 once written in "
            + charset.name()
            + "; check whether they have been garbled, as é is into Ã©"
        : null;
  }

  private static boolean beyondAscii(Line line, Shape shape) {
    for (int i = 0; !line.plain && i < shape.cells; i++) {
      for (int at = line.start[i]; at < line.end[i]; at++) {
        if (line.bytes[at] < 0) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public @Nullable TextOutput comments() {
    return syntax.def().comments().isEmpty() ? null : this;
  }
}
