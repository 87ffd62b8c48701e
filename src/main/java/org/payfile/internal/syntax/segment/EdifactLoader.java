package org.payfile.internal.syntax.segment;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.load.LineTemplate;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.yaml.Node;

/** The layout keys of EDIFACT, and its segment templates: {@code ATT+[11]:{nino}}. */
public final class EdifactLoader implements SyntaxLoader {
  private static final Pattern COMPONENT =
      Pattern.compile("(?:\\[([^]]+)]|\\{([A-Za-z0-9]+)}|((?:\\?.|[^?+:'\\[\\]{}])*))([+:]|'?$)");

  @Override
  public String kind() {
    return "edifact";
  }

  @Override
  public String keys() {
    return """
    edifactSyntax:
      una | accept/report/write | What to do with a UNA segment.
      repertoire | header/layout | Whether UNB or the layout names the character set.
      + anySyntax encoding lineEndings charset zip
    """;
  }

  @Override
  public SyntaxSettings settings(Node node) {
    return new EdifactSettings(
        node.choice("una", EdifactSettings.Una.ACCEPT),
        node.isSecond("repertoire", "header", "layout"));
  }

  @Override
  public List<LineEnding> lineEndings() {
    return List.of(LineEnding.NONE);
  }

  @Override
  public List<LineDef> lines(Node record, CellLoader cells) {
    record.refuseIf(
        !record.has("lines"), "an EDIFACT record needs lines, such as lines: [\"BGM+{number}\"]");
    return SyntaxLoader.super.lines(record, cells);
  }

  @Override
  public List<CellLoader.Entry> cells(Node line) {
    line.refuseIf(
        !line.has("line"), "write an EDIFACT segment as text, such as line: \"BGM+{number}\"");
    LineTemplate template =
        new LineTemplate(
            line, COMPONENT, "[identifier], {field}, fixed text or nothing, between + and :");
    MatchResult part = template.next();
    String tag = literal(part);
    line.refuseIf(
        !tag.matches("[A-Z][A-Z0-9]{2}") || part.group(4).equals(":"),
        "line",
        "a segment starts with a tag of three upper-case letters, as in BGM+{number}");
    template.add(template.identifier(tag), 0, 0);
    int element = 0;
    int component = 0;
    while (part.group(4).equals("+") || part.group(4).equals(":")) {
      boolean newElement = part.group(4).equals("+");
      element += newElement ? 1 : 0;
      component = newElement ? 0 : component + 1;
      part = template.next();
      boolean composite = component > 0 || part.group(4).equals(":");
      String prefix = composite ? "Component " + (component + 1) + " of element " : "Element ";
      String label = prefix + element + " of " + tag;
      template.add(cell(template, part, label), element * EdifactSettings.ELEMENT + component, 0);
    }
    return template.cells();
  }

  private static Node cell(LineTemplate template, MatchResult part, String label) {
    if (part.group(3) == null) {
      return part.group(1) == null
          ? template.named(part.group(2))
          : template.identifier(part.group(1));
    }
    String text = literal(part);
    return text.isEmpty()
        ? template.cell("filler", "blank").with("label", label)
        : template.text(text, label);
  }

  private static String literal(MatchResult part) {
    return part.group(3) == null ? "" : part.group(3).replaceAll("\\?(.)", "$1");
  }
}
