package org.payfile.internal.syntax;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.ByteBuilder;

/** Writes lines as text, each with a line ending. */
final class TextPrinter implements Printer {
  private static final int FLUSH_AT = 1 << 16;

  private final Syntax syntax;
  private final LineEnding ending;
  private final OutputStream out;
  private final ByteBuilder pending = new ByteBuilder();
  private Charset encoding;
  private long size;

  TextPrinter(Syntax syntax, Charset encoding, LineEnding ending, OutputStream out) {
    this.syntax = syntax;
    this.encoding = encoding;
    this.ending = ending;
    this.out = out;
  }

  /** Encodes what follows in another way. */
  void switchTo(Charset other) throws IOException {
    if (!other.equals(encoding)) {
      flush();
      encoding = other;
    }
  }

  /** Writes a line that is not one of the layout's. */
  void print(String text) throws IOException {
    pending.add(text + ending.text());
    if (pending.length >= FLUSH_AT) {
      flush();
    }
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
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
    return objection != null ? objection : syntax.objection(line, shape);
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
