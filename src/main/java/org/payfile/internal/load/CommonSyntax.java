package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.model.Trait;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.KeyTable;
import org.payfile.internal.yaml.Node;

/** Loads the keys under {@code syntax} that several syntaxes share. */
final class CommonSyntax {
  private CommonSyntax() {}

  /** Returns the name of a syntax, which must be one of those known. */
  static String kind(Node node, List<String> known) {
    String given = node.text();
    String advice =
        switch (given.toLowerCase(Locale.ROOT)) {
          case "x12" -> "use kind: segment, whose settings and envelope are in parts/x12";
          case "tsv", "delimited" -> "use kind: csv, which takes any delimiter";
          case "json", "yaml" -> "there are only " + Words.list(known, "and");
          default -> "";
        };
    node.refuseIf(!advice.isEmpty(), "there is no syntax " + given + "; " + advice);
    return node.oneOf(known.toArray(String[]::new));
  }

  /** Refuses the keys that a syntax does not have, and names the syntaxes that do have them. */
  static void checkKeys(Node node, SyntaxLoader loader, List<SyntaxLoader> all) {
    node.without("kind")
        .allow("the " + loader.kind() + " syntax", key -> owners(key, all), keys(loader));
  }

  private static KeyTable keys(SyntaxLoader loader) {
    return loader.table(loader.kind() + "Syntax");
  }

  private static @Nullable String owners(String key, List<SyntaxLoader> all) {
    List<String> kinds =
        all.stream()
            .filter(other -> keys(other).keys().containsKey(key))
            .map(SyntaxLoader::kind)
            .toList();
    return kinds.isEmpty()
        ? null
        : "this syntax has no such setting, which is only for kind: " + Words.list(kinds, "or");
  }

  static SyntaxDef load(Node node, SyntaxLoader loader, Definitions definitions) {
    SyntaxSettings settings = loader.settings(node);
    Charset encoding = encoding(node);
    List<LineEnding> endings =
        node.items("lineEndings").stream()
            .map(item -> item.oneOf("CRLF", "LF", "CR", "none").toUpperCase(Locale.ROOT))
            .map(LineEnding::valueOf)
            .distinct()
            .toList();
    boolean unended = endings.contains(LineEnding.NONE);
    node.refuseIf(
        unended && !settings.has(Trait.SELF_DELIMITING),
        "lineEndings",
        "this syntax needs line endings; none is for segments, or lines of one fixed length");
    List<String> comments = node.texts("comments");
    node.refuseIf(
        comments.contains("") || (unended && !comments.isEmpty()),
        "comments",
        "a comment needs a prefix and a line ending");

    CharacterSet charset =
        settings.has(Trait.EXACT_TEXT) ? CharacterSet.XML : CharacterSet.printable(encoding);
    if (node.has("charset")) {
      charset = definitions.charset(node.get("charset")).within(charset);
    }
    boolean zipped = node.isSecond("zip", "error", "allowed");
    String endOfLine = endOfLine(node);
    if (endings.isEmpty()) {
      endings = endOfLine.isEmpty() ? loader.lineEndings() : List.of(LineEnding.NONE);
    }
    return loader.refine(
        node,
        new SyntaxDef(
            encoding,
            endings,
            endOfLine,
            node.flag("finalLineEnding", true),
            charset,
            zipped,
            comments,
            settings));
  }

  private static String endOfLine(Node node) {
    if (!node.has("endOfLine")) {
      return "";
    }
    for (String key : List.of("lineEndings", "terminator", "continuation", "binary", "framing")) {
      node.refuseIf(node.has(key), key, key + " cannot be combined with endOfLine");
    }
    String text = node.get("endOfLine").text();
    node.refuseIf(
        !text.matches("[\\p{Punct}\\x01-\\x08\\x0B\\x0C\\x1C-\\x1F]")
            || text.equals(node.text("delimiter", ","))
            || text.equals(node.text("quote", "\"")),
        "endOfLine",
        "endOfLine must be one ASCII punctuation mark or control character, other than a line"
            + " ending, the delimiter or the quote");
    return text;
  }

  private static Charset encoding(Node node) {
    Charset encoding;
    try {
      encoding = Charset.forName(node.text("encoding", "UTF-8"));
    } catch (IllegalArgumentException e) {
      throw node.get("encoding")
          .error("unknown encoding; write one such as UTF-8, US-ASCII, windows-1252 or IBM037");
    }
    boolean singleByte = encoding.canEncode() && encoding.newEncoder().maxBytesPerChar() == 1;
    node.refuseIf(
        !singleByte && !encoding.equals(UTF_8),
        "encoding",
        "the encoding must be UTF-8 or have one byte for each character");
    return encoding;
  }
}
