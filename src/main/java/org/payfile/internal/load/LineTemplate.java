package org.payfile.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;

/**
 * Turns a line that is written as the file has it into cells. Braces hold a field and square
 * brackets the text that identifies the line, as in {@code ATT+[11]:{nino}} or {@code [ATT ]
 * {nino:9}}.
 */
final class LineTemplate {
  private static final Pattern FIXED =
      Pattern.compile("\\[([^]]+)]|\\{([A-Za-z0-9 ]*):([0-9]+)}|( +|[^ \\[\\]{}]+)");
  private static final Pattern COMPONENT =
      Pattern.compile("(?:\\[([^]]+)]|\\{([A-Za-z0-9]+)}|((?:\\?.|[^?+:'\\[\\]{}])*))([+:]|'?$)");

  private final Node source;
  private final Map<String, Node> where;
  private final Set<String> unused;
  private final List<CellLoader.Entry> cells = new ArrayList<>();

  LineTemplate(Node line) {
    source = line.get("line");
    where = line.section("where");
    unused = new TreeSet<>(where.keySet());
  }

  List<CellLoader.Entry> parse(SyntaxDef syntax) {
    if (syntax.kind() instanceof SyntaxDef.Fixed) {
      fixed();
    } else if (syntax.kind() instanceof SyntaxDef.Edifact) {
      segment();
    } else {
      throw source.error(
          "only fixed-width and EDIFACT lines can be written as text; list the cells");
    }
    if (!unused.isEmpty()) {
      throw source.error(
          "where names " + Words.list(unused, "and") + ", which this line does not have in { }");
    }
    return cells;
  }

  private void fixed() {
    Matcher part = FIXED.matcher(source.text());
    for (int at = 0, column = 1; at < source.text().length(); at = part.end()) {
      next(part, at, "[mark], {field:width}, {:width} for spaces, or fixed text");
      String width = part.group(3);
      if (width == null) {
        String text = part.group(part.group(1) == null ? 4 : 1);
        cells.add(
            new CellLoader.Entry(
                part.group(1) == null
                    ? node("is", text, "label", columns(column, text.length()))
                    : mark(text)));
        column += text.length();
        continue;
      }
      int size = FieldLoader.width(node("width", width));
      String[] names = part.group(2).strip().split(" +", -1);
      for (int i = 0; i < names.length; i++) {
        Node cell =
            names[i].isEmpty() ? node("is", "", "label", columns(column, size)) : named(names[i]);
        cells.add(
            new CellLoader.Entry(
                cell.with("width", Node.text(width, source.place())),
                -1,
                i == 0 ? names.length - 1 : -1));
      }
      column += size;
    }
  }

  private static String columns(int first, int count) {
    return count == 1
        ? "Column " + first
        : "The text in columns " + first + " to " + (first + count - 1);
  }

  private void segment() {
    Matcher part = COMPONENT.matcher(source.text());
    int element = 0;
    int component = 0;
    for (int at = 0; ; at = part.end()) {
      next(part, at, "[mark], {field}, fixed text or nothing, between + and :");
      boolean composite = component > 0 || part.group(4).equals(":");
      String text = part.group(3) == null ? "" : part.group(3).replaceAll("\\?(.)", "$1");
      Node cell;
      if (at == 0) {
        if (!text.matches("[A-Z][A-Z0-9]{2}") || composite) {
          throw source.error("a segment starts with its tag of three capitals, as in BGM+{number}");
        }
        cell = mark(text);
      } else if (part.group(3) == null) {
        cell = part.group(1) == null ? named(part.group(2)) : mark(part.group(1));
      } else {
        String label =
            (composite ? "Component " + (component + 1) + " of element " : "Element ")
                + element
                + " of "
                + source.text().substring(0, 3);
        cell =
            text.isEmpty()
                ? node("filler", "blank", "label", label)
                : node("is", text, "label", label);
      }
      cells.add(new CellLoader.Entry(cell, element * SyntaxDef.Edifact.ELEMENT + component, 0));
      if (part.group(4).equals("+")) {
        element++;
        component = 0;
      } else if (part.group(4).equals(":")) {
        component++;
      } else {
        return;
      }
    }
  }

  private void next(Matcher part, int at, String expected) {
    if (!part.region(at, source.text().length()).lookingAt()) {
      throw source.error(
          Words.format(
              "cannot read %s in this line; expected %s",
              Words.quote(source.text().substring(at), false), expected));
    }
  }

  /** Returns a field with what {@code where} adds to it, or the other cell that it defines. */
  private Node named(String name) {
    unused.remove(name);
    Node more = where.getOrDefault(name, node());
    return more.has("is") || more.has("filler") ? more : more.over(node("field", name));
  }

  private Node mark(String text) {
    return node("is", text, "identifies", "true");
  }

  private Node node(String... keysAndValues) {
    Node node = Node.map(Map.of(), source.place());
    for (int i = 0; i < keysAndValues.length; i += 2) {
      node = node.with(keysAndValues[i], Node.text(keysAndValues[i + 1], source.place()));
    }
    return node;
  }
}
