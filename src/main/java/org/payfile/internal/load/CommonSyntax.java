package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.model.Trait;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.yaml.Node;

/** Loads the keys under {@code syntax} that several syntaxes share. */
final class CommonSyntax {
  private CommonSyntax() {}

  static SyntaxDef load(Node node, SyntaxLoader loader, Definitions definitions) {
    node.without("kind")
        .allow("the " + loader.kind() + " syntax", loader.table(loader.kind() + "Syntax"));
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
    endings = endings.isEmpty() ? loader.lineEndings() : endings;
    return loader.refine(
        node,
        new SyntaxDef(
            encoding,
            endings,
            node.flag("finalLineEnding", true),
            charset,
            zipped,
            comments,
            settings));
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
