package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * The Unicode encoding that a file's first bytes show. It is UTF-8 if they show none.
 *
 * @param length that of the mark, or 0 if there is none
 */
public record ByteOrderMark(Charset encoding, int length) {
  public static ByteOrderMark of(byte[] head) {
    if (head.length < 2 || (head[0] > 0 && head[1] > 0)) {
      return new ByteOrderMark(UTF_8, 0);
    }
    String hex = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (hex.matches("fffe0000|0000feff")) {
      return new ByteOrderMark(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    // Without a mark, UTF-16 shows itself by the zeros beside two ASCII characters.
    if (hex.matches("fffe.*|([2-7].00){2}")) {
      return new ByteOrderMark(StandardCharsets.UTF_16LE, head[0] < 0 ? 2 : 0);
    }
    if (hex.matches("feff.*|(00[2-7].){2}")) {
      return new ByteOrderMark(StandardCharsets.UTF_16BE, head[0] < 0 ? 2 : 0);
    }
    return new ByteOrderMark(UTF_8, hex.startsWith("efbbbf") ? 3 : 0);
  }

  /** Returns whether the encoding has two or four bytes for each character. */
  boolean wide() {
    return !encoding.equals(UTF_8);
  }

  /** Returns a stream with its first bytes put back, but not the mark. */
  public InputStream skip(byte[] head, InputStream rest) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(rest, head.length + 1);
    whole.unread(head, length, head.length - length);
    return whole;
  }
}
