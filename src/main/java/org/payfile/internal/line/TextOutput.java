package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.ByteBuilder;

/** Writes text in an encoding, with an ending after each line. Belongs to one thread. */
public class TextOutput {
  private static final int FLUSH_AT = 1 << 16;

  final ByteBuilder pending = new ByteBuilder();
  Charset encoding;

  /** Whether the last line has an ending too. */
  boolean finalEnding = true;

  /** What follows each line. */
  String ending;

  private final OutputStream out;
  private long size;

  public TextOutput(Charset encoding, LineEnding ending, OutputStream out) {
    this.encoding = encoding;
    this.ending = ending.text();
    this.out = out;
  }

  /** Encodes what follows in another way. */
  public void switchTo(Charset other) throws IOException {
    if (!other.equals(encoding)) {
      flush();
      encoding = other;
    }
  }

  /** Writes a line. */
  public void print(String text) throws IOException {
    pending.add(text);
    endLine();
  }

  void endLine() throws IOException {
    if (pending.length >= FLUSH_AT) {
      flush();
    }
    pending.add(ending);
  }

  private void flush() throws IOException {
    boolean asIs = encoding.equals(UTF_8) || encoding.equals(US_ASCII);
    byte[] bytes = asIs ? pending.bytes : pending.toString().getBytes(encoding);
    int length = asIs ? pending.length : bytes.length;
    pending.length = 0;
    size += length;
    out.write(bytes, 0, length);
  }

  /** Completes the output, and returns its size in bytes. */
  public long end() throws IOException {
    pending.length = finalEnding ? pending.length : Math.max(0, pending.length - ending.length());
    flush();
    out.flush();
    return size;
  }
}
