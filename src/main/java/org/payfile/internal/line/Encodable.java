package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;

/** Finds text that an encoding would turn into question marks. */
public final class Encodable {
  private Encodable() {}

  /** Returns why a line cannot be written in an encoding, or null if it can. */
  public static @Nullable String objection(Charset encoding, Line line, Shape shape) {
    for (int i = 0; i < shape.cells && !encoding.equals(UTF_8); i++) {
      if (Bytes.skipPrintable(line.bytes, line.start[i], line.end[i]) >= line.end[i]
          || (shape.varies && line.skipped[i])) {
        continue;
      }
      String text = Bytes.string(line.bytes, line.start[i], line.end[i]);
      if (!encoding.newEncoder().canEncode(text)) {
        int stranger = CharacterSet.encodable(encoding).firstDisallowed(text);
        return Words.format(
            "%s would hold %s, which %s does not have; correct the layout's text or its encoding",
            shape.def.cells().get(i).label(),
            Words.character(text.codePointAt(stranger)),
            encoding.name());
      }
    }
    return null;
  }
}
