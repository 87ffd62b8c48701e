package org.payfile.internal.syntax.csv;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.load.LineTemplate;
import org.payfile.internal.yaml.Node;

/** Turns a delimited line that is given as text into cells. */
final class CsvLines {
  private static final Pattern PART =
      Pattern.compile("\\[([^]]+)]|\\{([A-Za-z0-9]+)}|([^\\[\\]{}]+)");
  private static final String EXPECTED = "[identifier], {field} or fixed text";

  private CsvLines() {}

  /** Returns whether any line under a layout or record has text beside a field in one cell. */
  static boolean anyTemplate(Node owner, char delimiter) {
    if (owner.isText()) {
      return Stream.of(StringUtils.splitPreserveAllTokens(owner.text(), delimiter))
          .anyMatch(cell -> !cell.isEmpty() && !PART.matcher(cell).matches());
    }
    return owner.isMap()
        && Stream.of("records", "lines", "line", "then", "anyOrder")
            .flatMap(key -> owner.items(key).stream())
            .anyMatch(each -> anyTemplate(each, delimiter));
  }

  /**
   * Returns the cells of a line that has one identifier, field or text between each two separators.
   */
  static List<CellLoader.Entry> delimited(Node line, char delimiter) {
    String separator = Pattern.quote(String.valueOf(delimiter));
    Pattern cell =
        Pattern.compile(
            "(?:\\[([^]]+)]|\\{([A-Za-z0-9]+)}|((?:(?!"
                + separator
                + ")[^\\[\\]{}])*))("
                + separator
                + "|$)");
    LineTemplate template = new LineTemplate(line, cell, EXPECTED);
    MatchResult part;
    int column = 0;
    do {
      part = template.next();
      template.add(cell(template, part, "Cell " + ++column), -1, 0);
    } while (!part.group(4).isEmpty());
    return template.cells();
  }

  /** Returns the cells of a line whose text is matched as it stands. */
  static List<CellLoader.Entry> literal(Node line) {
    LineTemplate template = new LineTemplate(line, PART, EXPECTED);
    boolean open = false;
    while (template.hasNext()) {
      MatchResult part = template.next();
      line.refuseIf(
          open && part.group(2) != null, "line", "two fields need some text between them");
      open = part.group(2) != null;
      template.add(cell(template, part, "the text " + part.group()), -1, 0);
    }
    return template.cells();
  }

  private static Node cell(LineTemplate template, MatchResult part, String label) {
    if (part.group(3) == null) {
      return part.group(1) == null
          ? template.named(part.group(2))
          : template.identifier(part.group(1)).with("label", part.group(1));
    }
    return part.group(3).isEmpty()
        ? template.cell("filler", "blank").with("label", label)
        : template.text(part.group(3), label);
  }
}
