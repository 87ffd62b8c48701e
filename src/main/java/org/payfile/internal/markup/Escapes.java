package org.payfile.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Slice;

/** Escapes text as Canonical XML does, which every parser reads back unchanged. */
public final class Escapes {
  private Escapes() {}

  /** Appends characters as the text of an element. */
  static void text(char[] chars, int from, int to, ByteBuilder out) {
    out.reserve(to - from);
    byte[] bytes = out.bytes;
    int offset = out.length - from;
    for (int i = from; i < to; i++) {
      char c = chars[i];
      if (c >= 0x80 || c == '&' || c == '<' || c == '>' || c == '\r') {
        Slice whole = Slice.of(new String(chars, from, to - from));
        text(whole.bytes, 0, whole.to, out);
        return;
      }
      bytes[offset + i] = (byte) c;
    }
    out.length += to - from;
  }

  /** Appends UTF-8 as the text of an element. */
  public static void text(byte[] bytes, int from, int to, ByteBuilder out) {
    for (int i = from; i < to; i++) {
      switch (bytes[i]) {
        case '&' -> out.add("&amp;");
        case '<' -> out.add("&lt;");
        case '>' -> out.add("&gt;");
        case '\r' -> out.add("&#xD;");
        default -> out.add(bytes[i]);
      }
    }
  }

  /** Appends an attribute, after a space. */
  public static void attribute(String name, String value, ByteBuilder out) {
    out.add(' ');
    out.add(name);
    out.add("=\"");
    for (byte b : value.getBytes(UTF_8)) {
      switch (b) {
        case '&' -> out.add("&amp;");
        case '<' -> out.add("&lt;");
        case '"' -> out.add("&quot;");
        case '\t' -> out.add("&#x9;");
        case '\n' -> out.add("&#xA;");
        case '\r' -> out.add("&#xD;");
        default -> out.add(b);
      }
    }
    out.add('"');
  }
}
