package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.ByteBuilder;

/** A syntax in which the text of a line depends on no other line. */
public interface TextSyntax extends Syntax {
  /** Appends a line without its ending. Cells with a width come already padded. */
  void format(Line line, Shape shape, ByteBuilder out);

  /** Returns a line's text, for checks that are rarely needed. */
  default String text(Line line, Shape shape) {
    ByteBuilder text = new ByteBuilder();
    format(line, shape, text);
    return text.toString();
  }

  /** Returns why a line could not be read back as it is, or null. */
  default @Nullable String objection(Line line, Shape shape) {
    return null;
  }

  @Override
  default int size(Line line, Shape shape) {
    String text = text(line, shape);
    return def().encoding().equals(UTF_8)
        ? text.getBytes(UTF_8).length
        : text.codePointCount(0, text.length());
  }

  @Override
  default Printer printer(OutputStream out, LineEnding ending) {
    return new TextPrinter(this, ending, out);
  }
}
