package org.payfile.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.yaml.Node;

/** Reads a layout's {@code syntax}. */
final class SyntaxLoader {
  private static final String COMMON = "kind encoding lineEndings charset zip ";

  private SyntaxLoader() {}

  static SyntaxDef load(Node node, Definitions definitions) {
    SyntaxDef.Kind kind =
        switch (node.get("kind").oneOf("fixed", "csv", "edifact", "xml")) {
          case "fixed" -> fixed(node);
          case "csv" -> csv(node);
          case "xml" -> xml(node);
          default -> edifact(node);
        };
    boolean segments = kind instanceof SyntaxDef.Edifact;
    Charset encoding = encoding(node);
    List<LineEnding> endings =
        node.items("lineEndings").stream()
            .map(
                item ->
                    LineEnding.valueOf(
                        item.oneOf("CRLF", "LF", "CR", "none").toUpperCase(Locale.ROOT)))
            .distinct()
            .toList();
    if (endings.contains(LineEnding.NONE)
        && !segments
        && !(kind instanceof SyntaxDef.Fixed fixed && fixed.length() > 0)) {
      throw node.get("lineEndings")
          .error("only EDIFACT and a fixed syntax with a length can do without line ends");
    }
    CharacterSet printable = CharacterSet.printable(encoding);
    if (node.flag("binary", false)) {
      if (encoding.equals(UTF_8) || !endings.equals(List.of(LineEnding.NONE))) {
        throw node.get("binary")
            .error("binary records need a single-byte encoding, a length and lineEndings: [none]");
      }
      encoding = new ByteCharset(encoding);
    }
    return new SyntaxDef(
        encoding,
        !endings.isEmpty()
            ? endings
            : segments
                ? List.of(LineEnding.NONE)
                : kind instanceof SyntaxDef.Xml
                    ? List.of(LineEnding.LF)
                    : List.of(LineEnding.CRLF, LineEnding.LF),
        node.has("charset")
            ? definitions.charset(node.get("charset")).within(printable)
            : printable,
        node.isSecond("zip", "error", "allowed"),
        comments(node),
        kind);
  }

  private static List<String> comments(Node node) {
    List<String> marks = node.texts("comments");
    if (marks.contains("") || (!marks.isEmpty() && node.texts("lineEndings").contains("none"))) {
      throw node.get("comments").error("a comment needs a mark to begin it, and a line end");
    }
    return marks;
  }

  private static SyntaxDef.Kind fixed(Node node) {
    node.allow("a fixed syntax", COMMON + "length widths binary tape block comments");
    Node tape = node.has("tape") ? node.get("tape") : Node.map(Map.of(), node.place());
    tape.allow("tape", "maxBlockSize labels content undefinedRecords");
    return new SyntaxDef.Fixed(
        node.number("length", 1, FieldLoader.MAX_WIDTH, 0),
        node.isSecond("widths", "characters", "bytes"),
        new SyntaxDef.Tape(
            tape.number("maxBlockSize", 1, Integer.MAX_VALUE, Integer.MAX_VALUE),
            tape.isSecond("labels", "optional", "required"),
            tape.isSecond("content", "data", "labels"),
            !tape.isSecond("undefinedRecords", "allowed", "error")),
        node.has("block")
            ? block(node.get("block"), node.number("length", 1, FieldLoader.MAX_WIDTH, 0))
            : null);
  }

  private static SyntaxDef.Block block(Node node, int length) {
    node.allow("block", "lines filler");
    char filler = node.character("filler", ' ');
    if (length == 0 || !node.has("lines") || filler <= ' ') {
      throw node.error("block needs lines, a filler other than a space, and a length in syntax");
    }
    return new SyntaxDef.Block(
        node.number("lines", 2, 10_000, 0), String.valueOf(filler).repeat(length));
  }

  private static SyntaxDef.Kind edifact(Node node) {
    node.allow("an EDIFACT syntax", COMMON + "una repertoire");
    return new SyntaxDef.Edifact(
        node.choice("una", SyntaxDef.Una.ACCEPT), node.isSecond("repertoire", "header", "layout"));
  }

  private static SyntaxDef.Kind xml(Node node) {
    node.allow("an XML syntax", "kind charset zip root namespace");
    return new SyntaxDef.Xml(
        ElementLoader.name(node.get("root").text(), node.get("root")), node.text("namespace", ""));
  }

  private static SyntaxDef.Kind csv(Node node) {
    node.allow(
        "a CSV syntax",
        COMMON + "delimiter innerQuotes shortRows extraCells workbooks quotes comments");
    char delimiter = node.character("delimiter", ',');
    if (Character.isLetterOrDigit(delimiter) || "\" \r\n".indexOf(delimiter) >= 0) {
      throw node.get("delimiter")
          .error("the delimiter must be punctuation other than a quote, or a tab");
    }
    return new SyntaxDef.Csv(
        delimiter,
        node.isSecond("innerQuotes", "doubled", "bare"),
        node.isSecond("shortRows", "error", "allowed"),
        node.choice("extraCells", SyntaxDef.ExtraCells.ERROR),
        node.isSecond("workbooks", "error", "allowed"),
        node.choice("quotes", SyntaxDef.Quotes.NEEDED));
  }

  private static Charset encoding(Node node) {
    Charset encoding;
    try {
      encoding = Charset.forName(node.text("encoding", "UTF-8"));
    } catch (IllegalArgumentException e) {
      throw node.get("encoding")
          .error("unknown encoding; write one such as UTF-8, US-ASCII, windows-1252 or IBM037");
    }
    if (!encoding.equals(UTF_8)
        && !(encoding.canEncode() && encoding.newEncoder().maxBytesPerChar() == 1)) {
      throw node.get("encoding")
          .error("the encoding must be UTF-8 or have one byte for each character");
    }
    return encoding;
  }
}
