package org.payfile.internal.syntax.fixed;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import org.payfile.internal.yaml.KeyTable;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/** The layout keys of fixed-width files, and their line templates: {@code [ATT ] {nino:9}}. */
public final class FixedLoader implements SyntaxLoader {
  private static final Pattern PART =
      Pattern.compile("\\[([^]]+)]|\\{([A-Za-z0-9 ]*):([0-9]+)}|( +|[^ \\[\\]{}]+)");

  private static final KeyTable KEYS =
      KeyTable.of(
          "fixedSyntax",
          """
          length | count | The length of every line.
          widths | characters/bytes | What widths and lengths count.
          binary | flag | Whether any byte may be data, as packed decimal needs.
          tape | tape | Requirements for a tape image.
          block | block | Filler lines that complete the last block.
          """,
          Language.SYNTAX);

  private static final KeyTable TAPE =
      KeyTable.of(
          "tape",
          """
          maxBlockSize | count | The most bytes in a block.
          labels | optional/required | Whether the tape needs labels.
          undefinedRecords | allowed/error | Whether HDR2 may give the record format U.
          content | data/labels | What the layout describes.
          """);

  private static final KeyTable BLOCK =
      KeyTable.of(
          "block",
          """
          lines | count | The number of lines in a block.
          filler | text | The character that a filler line is made of.
          """);

  @Override
  public String kind() {
    return "fixed";
  }

  @Override
  public List<KeyTable> keys() {
    return List.of(KEYS, TAPE, BLOCK);
  }

  @Override
  public SyntaxSettings settings(Node node) {
    Node tape = node.child("tape");
    tape.allow("tape", TAPE);
    int length = node.number("length", 1, Language.MAX_WIDTH, 0);
    return new FixedSettings(
        new Framing(
            length,
            node.isSecond("widths", "characters", "bytes"),
            new SyntaxDef.Tape(
                tape.number("maxBlockSize", 1, Integer.MAX_VALUE, Integer.MAX_VALUE),
                tape.isSecond("labels", "optional", "required"),
                tape.isSecond("content", "data", "labels"),
                !tape.isSecond("undefinedRecords", "allowed", "error")),
            node.has("block") ? block(node.get("block"), length) : null));
  }

  private static SyntaxDef.Block block(Node node, int length) {
    node.allow("block", BLOCK);
    char filler = node.character("filler", ' ');
    node.refuseIf(
        length == 0 || !node.has("lines") || filler <= ' ',
        "block needs lines, a filler other than a space, and a length in syntax");
    return new SyntaxDef.Block(
        node.number("lines", 2, 10_000, 0), String.valueOf(filler).repeat(length));
  }

  @Override
  public SyntaxDef refine(Node node, SyntaxDef syntax) {
    if (!node.flag("binary", false)) {
      return syntax;
    }
    List<LineEnding> endings = syntax.lineEndings();
    node.refuseIf(
        syntax.encoding().equals(UTF_8) || !endings.equals(List.of(LineEnding.NONE)),
        "binary",
        "binary records need a single-byte encoding, a length and lineEndings: [none]");
    return new SyntaxDef(
        new ByteCharset(syntax.encoding()),
        endings,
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
        template.add(
            part.group(1) == null
                ? template.text(text, columns(column, text.length()))
                : template.identifier(text),
            -1,
            0);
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
        template.add(
            cell.with("width", Node.text(part.group(3), template.place())),
            -1,
            i == 0 ? names.length - 1 : -1);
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
