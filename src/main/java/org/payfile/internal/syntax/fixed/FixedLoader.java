package org.payfile.internal.syntax.fixed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.load.LineTemplate;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.model.Framing;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** The layout keys of fixed-width files, and their line templates: {@code [ATT ] {nino:9}}. */
public final class FixedLoader implements SyntaxLoader {
  private static final Pattern PART =
      Pattern.compile("\\[([^]]+)]|\\{([A-Za-z0-9 ]*):([0-9]+)}|( +|[^ \\[\\]{}]+)");

  @Override
  public String kind() {
    return "fixed";
  }

  @Override
  public String keys() {
    return """
    fixedSyntax:
      length | count | The length of every line.
      widths | characters/bytes | What widths and lengths count.
      binary | flag | Whether any byte may be data, as packed decimal needs.
      framing | framing | The bytes in front of each record that give its length.
      pad | spaces/low-values | What fills the width of text, fixed text and fillers.
      tape | tape | Requirements for a tape image.
      block | block | Filler lines that complete the last block.
      + anySyntax
    tape:
      maxBlockSize | count | The most bytes in a block.
      labels | optional/required | Whether the tape needs labels.
      undefinedRecords | allowed/error | Whether HDR2 may give the record format U.
      content | data/labels | What the layout describes.
    framing:
      length | count | The number of bytes in front of each record.
      offset | count | How many of them come before the number. Default: 0.
      size | count | How many of them hold the number. Default: 2.
      byteOrder | big/little | Which byte of the number comes first.
      includesItself | flag | Whether the number counts these bytes too.
    block:
      lines | count | The number of lines in a block.
      filler | text | The character that a filler line is made of.
    """;
  }

  @Override
  public SyntaxSettings settings(Node node) {
    int length = node.number("length", 1, Language.MAX_WIDTH, 0);
    boolean inBytes = node.isSecond("widths", "characters", "bytes");
    SyntaxDef.Block block = node.has("block") ? block(node.get("block"), length) : null;
    char pad = node.isSecond("pad", "spaces", "low-values") ? '\0' : ' ';
    if (!node.has("framing")) {
      return new FixedSettings(
          new Framing(length, inBytes, tape(node.child("tape")), block, null, pad));
    }
    for (String key : List.of("tape", "block", "comments")) {
      node.refuseIf(node.has(key), key, key + " cannot be combined with framing");
    }
    return new FixedSettings(
        new Framing(length, inBytes, null, null, prefix(node.get("framing")), pad));
  }

  private Framing.Prefix prefix(Node node) {
    node.allow("framing", table("framing"));
    int length = node.get("length").asNumber("length", 1, 8);
    int size = node.number("size", 1, Math.min(4, length), Math.min(2, length));
    return new Framing.Prefix(
        length,
        node.number("offset", 0, length - size, 0),
        size,
        node.isSecond("byteOrder", "big", "little"),
        node.flag("includesItself", false));
  }

  private SyntaxDef.Tape tape(Node node) {
    node.allow("tape", table("tape"));
    return new SyntaxDef.Tape(
        node.number("maxBlockSize", 1, Integer.MAX_VALUE, Integer.MAX_VALUE),
        node.isSecond("labels", "optional", "required"),
        node.isSecond("content", "data", "labels"),
        !node.isSecond("undefinedRecords", "allowed", "error"));
  }

  private SyntaxDef.Block block(Node node, int length) {
    node.allow("block", table("block"));
    char filler = node.character("filler", ' ');
    node.refuseIf(
        length == 0 || !node.has("lines") || filler <= ' ',
        "block needs lines, a filler other than a space, and a length in syntax");
    return new SyntaxDef.Block(
        node.number("lines", 2, 10_000, 0), String.valueOf(filler).repeat(length));
  }

  @Override
  public SyntaxDef refine(Node node, SyntaxDef syntax) {
    boolean framed = node.has("framing");
    if (!node.flag("binary", framed)) {
      node.refuseIf(framed, "binary", "records with framing are binary");
      return syntax;
    }
    List<LineEnding> endings =
        framed && !node.has("lineEndings") ? List.of(LineEnding.NONE) : syntax.lineEndings();
    node.refuseIf(
        syntax.encoding().equals(UTF_8) || !endings.equals(List.of(LineEnding.NONE)),
        framed ? "framing" : "binary",
        framed
            ? "records with framing need a single-byte encoding, such as IBM037 or ISO-8859-1, and"
                + " have no line endings"
            : "binary records need a single-byte encoding, and either framing or a length with"
                + " lineEndings: [none]");
    Charset bytes = new ByteCharset(syntax.encoding());
    return new SyntaxDef(
        bytes,
        endings,
        "",
        true,
        syntax.charset(),
        syntax.zipped(),
        syntax.comments(),
        syntax.settings());
  }

  @Override
  public List<String> parameterFiles(SyntaxDef syntax) {
    return syntax.isTapeData() ? List.of("layouts/tape/_parameters.yaml") : List.of();
  }

  @Override
  public List<CellLoader.Entry> cells(Node line) {
    if (!line.has("line")) {
      return SyntaxLoader.super.cells(line);
    }
    LineTemplate template =
        new LineTemplate(
            line, PART, "[identifier], {field:width}, {:width} for spaces, or fixed text");
    for (int column = 1; template.hasNext(); ) {
      MatchResult part = template.next();
      if (part.group(3) == null) {
        String text = part.group(part.group(1) == null ? 4 : 1);
        String label = columns(column, text.length());
        Node cell = part.group(1) == null ? template.text(text, label) : template.identifier(text);
        template.add(cell, -1, 0);
        column += text.length();
        continue;
      }
      int width = template.cell("width", part.group(3)).number("width", 1, Language.MAX_WIDTH, 0);
      String[] names = part.group(2).strip().split(" +", -1);
      for (int i = 0; i < names.length; i++) {
        Node cell =
            names[i].isEmpty()
                ? template.text("", columns(column, width))
                : template.named(names[i]);
        template.add(cell.with("width", width), -1, i == 0 ? names.length - 1 : -1);
      }
      column += width;
    }
    return template.cells();
  }

  private static String columns(int first, int count) {
    return count == 1
        ? "Column " + first
        : "The text in columns " + first + " to " + (first + count - 1);
  }
}
