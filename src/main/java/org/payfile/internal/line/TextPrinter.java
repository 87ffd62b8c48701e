package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.ByteCharset;

/** Writes lines as text, each with a line ending. */
public final class TextPrinter implements Printer {
  private static final int FLUSH_AT = 1 << 16;

  private final Syntax syntax;
  private final LineEnding ending;
  private final OutputStream out;
  private final ByteBuilder pending = new ByteBuilder();
  private Charset encoding;
  private long size;

  /** Whether a reader knows the encoding from what has been written, or never doubts it. */
  private boolean encodingShown;

  public TextPrinter(Syntax syntax, Charset encoding, LineEnding ending, OutputStream out) {
    this.syntax = syntax;
    this.encoding = encoding;
    this.ending = ending;
    this.out = out;
    encodingShown = encoding.equals(UTF_8) || encoding instanceof ByteCharset;
  }

  /** Encodes what follows in another way. */
  public void switchTo(Charset other) throws IOException {
    if (!other.equals(encoding)) {
      flush();
      encoding = other;
    }
  }

  /** Writes a line that is not one of the layout's. */
  public void print(String text) throws IOException {
    pending.add(text + ending.text());
    if (pending.length >= FLUSH_AT) {
      flush();
    }
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    encodingShown = encodingShown || beyondAscii(line, shape);
    syntax.format(line, shape, pending);
    pending.add(ending.text());
    if (pending.length >= FLUSH_AT) {
      flush();
    }
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    for (String mark : syntax.def().comments()) {
      ByteBuilder text = new ByteBuilder();
      syntax.format(line, shape, text);
      if (text.toString().startsWith(mark)) {
        return "The line would begin with " + mark + ", and so be read as a comment";
      }
    }
    String objection = Encodable.objection(encoding, line, shape);
    if (objection == null && !encodingShown) {
      objection = disguise(encoding, line, shape);
    }
    return objection != null ? objection : syntax.objection(line, shape);
  }

  /** Objects to a line whose bytes in an encoding based on ASCII would be taken for UTF-8. */
  public @Nullable String disguise(Charset charset, Line line, Shape shape) {
    if (charset.equals(UTF_8) || !beyondAscii(line, shape) || Ebcdic.is(charset)) {
      return null;
    }
    ByteBuilder text = new ByteBuilder();
    syntax.format(line, shape, text);
    return Decoder.passesForUtf8(text.toString().getBytes(charset))
        ? "The line's characters beyond ASCII would be taken for UTF-8 once written in "
            + charset.name()
            + "; see whether they have been garbled, as é is into Ã©"
        : null;
  }

  private static boolean beyondAscii(Line line, Shape shape) {
    for (int i = 0; i < shape.cells; i++) {
      for (int at = line.start[i]; at < line.end[i]; at++) {
        if (line.bytes[at] < 0) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean takesComments() {
    return !syntax.def().comments().isEmpty();
  }

  @Override
  public void comment(String text) throws IOException {
    if (takesComments()) {
      print(text);
    }
  }

  private void flush() throws IOException {
    boolean asIs = encoding.equals(UTF_8) || encoding.equals(US_ASCII);
    byte[] bytes = asIs ? pending.bytes : pending.toString().getBytes(encoding);
    int length = asIs ? pending.length : bytes.length;
    pending.length = 0;
    size += length;
    out.write(bytes, 0, length);
  }

  @Override
  public long end() throws IOException {
    flush();
    out.flush();
    return size;
  }
}
