package org.payfile.internal.syntax.segment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.CharacterSet;

/** A character set that an EDIFACT interchange can name, with its encoding. */
record Repertoire(Charset encoding, CharacterSet characters) {
  private static final String LEVEL_A = "A-Z0-9 .,()/='+:?!\"%&*;<>-";
  private static final Map<String, Integer> ISO_8859_PARTS =
      Map.of(
          "UNOC", 1, "UNOD", 2, "UNOE", 5, "UNOF", 7, "UNOG", 3, "UNOH", 4, "UNOI", 6, "UNOJ", 8,
          "UNOK", 9);

  /** Returns the set that a syntax identifier names, or null if it is not known. */
  static @Nullable Repertoire named(String id) {
    if (id.equals("UNOA") || id.equals("UNOB")) {
      return new Repertoire(
          UTF_8, CharacterSet.parse(id.equals("UNOA") ? LEVEL_A : "a-z" + LEVEL_A).from(id));
    }
    Integer part = ISO_8859_PARTS.get(id);
    if (part == null && !id.equals("UNOW") && !id.equals("UNOY")) {
      return null;
    }
    Charset encoding = part == null ? UTF_8 : Charset.forName("ISO-8859-" + part);
    return new Repertoire(encoding, CharacterSet.printable(encoding).from(id));
  }
}
