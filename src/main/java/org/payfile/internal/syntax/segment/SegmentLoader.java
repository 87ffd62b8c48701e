package org.payfile.internal.syntax.segment;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.load.LineTemplate;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.text.Words;
import org.payfile.internal.yaml.Node;

/**
 * The layout keys of segments, and their templates: {@code ATT+[11]:{nino}}.
 *
 * @param kind {@code segment}, or {@code edifact} for that with the settings of ISO 9735
 * @param separators those of the layout being loaded, in which its templates are written
 */
public record SegmentLoader(String kind, Separators separators) implements SyntaxLoader {
  public static final SegmentLoader EDIFACT = new SegmentLoader("edifact", Separators.STANDARD);
  public static final SegmentLoader ANY = new SegmentLoader("segment", Separators.STANDARD);

  private static final String SHARED =
      """
      edifactSyntax:
        una | accept/report/write | What to do with a UNA segment.
        repertoire | header/layout | Whether UNB or the layout names the character set.
        + anySyntax encoding lineEndings finalLineEnding charset zip
      """;

  private static final String OWN =
      """
      segmentSyntax:
        element | text | The character between elements.
        component | text | The character between the components of an element. Default: none.
        terminator | text | The character that ends a segment, which may be a line feed.
        release | text | The character that makes the next one plain text. Default: none.
        separatorsFrom | text | The tag of the segment that names a file's own separators, such as ISA.
        trailingEmpties | dropped/kept | Whether a writer keeps the empty elements that end a segment.
        + anySyntax encoding lineEndings finalLineEnding charset zip
      """;

  private boolean edifact() {
    return kind.equals("edifact");
  }

  @Override
  public String keys() {
    return edifact() ? SHARED : OWN;
  }

  @Override
  public SyntaxLoader forLayout(Node layout) {
    if (edifact()) {
      return this;
    }
    Node node = layout.get("syntax");
    node.get("element");
    node.get("terminator");
    Separators own =
        new Separators(
            (byte) node.character("component", Separators.NONE),
            (byte) node.character("element", ' '),
            (byte) '.',
            (byte) node.character("release", ' '),
            (byte) node.character("terminator", ' '));
    node.refuseIf(
        !own.usable()
            || "[]{}\r\n".indexOf(own.element()) >= 0
            || "[]{}\r\n".indexOf(own.component()) >= 0,
        "the separators, terminator and release character must all differ, and cannot be letters,"
            + " digits, spaces or brackets");
    return new SegmentLoader(kind, own);
  }

  @Override
  public SyntaxSettings settings(Node node) {
    String header = edifact() ? SegmentSettings.UNA : node.text("separatorsFrom", "");
    node.refuseIf(
        header.equals(SegmentSettings.UNA) && !separators.equals(Separators.STANDARD),
        "separatorsFrom",
        "UNA changes the separators of ISO 9735; use those, or write kind: edifact");
    return new SegmentSettings(
        kind,
        separators,
        header,
        node.choice("una", SegmentSettings.Una.ACCEPT),
        !header.equals(SegmentSettings.UNA) || node.isSecond("repertoire", "header", "layout"),
        node.isSecond("trailingEmpties", "dropped", "kept"));
  }

  @Override
  public List<LineEnding> lineEndings() {
    return edifact() || separators.endsLines()
        ? List.of(LineEnding.NONE)
        : List.of(LineEnding.NONE, LineEnding.LF, LineEnding.CRLF);
  }

  @Override
  public SyntaxDef refine(Node node, SyntaxDef syntax) {
    node.refuseIf(
        separators.endsLines() && (node.has("lineEndings") || node.has("finalLineEnding")),
        "terminator",
        "a terminator that is a line ending cannot be combined with lineEndings or"
            + " finalLineEnding");
    return syntax;
  }

  private String example() {
    return "\"BGM" + Words.visible(String.valueOf((char) separators.element())) + "{number}\"";
  }

  @Override
  public List<LineDef> lines(Node record, CellLoader cells) {
    record.refuseIf(
        !record.has("lines"),
        (edifact() ? "an EDIFACT record" : "a record of segments")
            + " needs lines, such as lines: ["
            + example()
            + "]");
    return SyntaxLoader.super.lines(record, cells);
  }

  private static String quoted(byte b) {
    return String.format(Locale.ROOT, "\\x%02x", b);
  }

  /** Returns the pattern of one component and the separator after it. */
  private Pattern component() {
    String ends = quoted(separators.element()) + quoted(separators.component());
    String release = separators.release() == ' ' ? "" : quoted(separators.release());
    String terminator = quoted(separators.terminator());
    return Pattern.compile(
        "(?:\\[([^]]+)]|\\{([A-Za-z0-9]+)(?::([0-9]+))?}|((?:"
            + (release.isEmpty() ? "" : release + ".|")
            + "[^"
            + release
            + ends
            + terminator
            + "\\[\\]{}])*))(["
            + ends
            + "]|"
            + terminator
            + "?$)");
  }

  @Override
  public List<CellLoader.Entry> cells(Node line) {
    line.refuseIf(
        !line.has("line"),
        "write "
            + (edifact() ? "an EDIFACT" : "a")
            + " segment as text, such as line: "
            + example());
    String element = String.valueOf((char) separators.element());
    String component = String.valueOf((char) separators.component());
    String between =
        separators.component() == Separators.NONE
            ? "each two " + element
            : element + " and " + component;
    LineTemplate template =
        new LineTemplate(
            line, component(), "[identifier], {field}, fixed text or nothing, between " + between);
    MatchResult part = template.next();
    String tag = part.group(1) != null && !edifact() ? part.group(1) : literal(part);
    line.refuseIf(
        !tag.matches(edifact() ? "[A-Z][A-Z0-9]{2}" : "[!-~]+") || part.group(5).equals(component),
        "line",
        "a segment starts with a tag"
            + (edifact() ? " of three upper-case letters" : "")
            + ", as in "
            + example().replace("\"", ""));
    template.add(template.identifier(tag), 0, 0);
    int elements = 0;
    int components = 0;
    while (part.group(5).equals(element) || part.group(5).equals(component)) {
      boolean newElement = part.group(5).equals(element);
      elements += newElement ? 1 : 0;
      components = newElement ? 0 : components + 1;
      part = template.next();
      boolean composite = components > 0 || part.group(5).equals(component);
      String prefix = composite ? "Component " + (components + 1) + " of element " : "Element ";
      template.add(
          cell(template, part, prefix + elements + " of " + tag),
          elements * SegmentSettings.ELEMENT + components,
          0);
    }
    return template.cells();
  }

  private Node cell(LineTemplate template, MatchResult part, String label) {
    if (part.group(2) != null) {
      Node named = template.named(part.group(2));
      return part.group(3) == null ? named : named.with("width", part.group(3));
    }
    if (part.group(1) != null) {
      return template.identifier(part.group(1));
    }
    String text = literal(part);
    return text.isEmpty()
        ? template.cell("filler", "blank").with("label", label)
        : template.text(text, label);
  }

  private String literal(MatchResult part) {
    String text = Objects.requireNonNullElse(part.group(4), "");
    return separators.release() == ' '
        ? text
        : text.replaceAll(quoted(separators.release()) + "(.)", "$1");
  }

  @Override
  public SyntaxSettings complete(
      Node layout, GroupDef file, SyntaxSettings settings, LayoutErrors errors) {
    SegmentSettings own = (SegmentSettings) settings;
    if (own.edifact() || own.header().isEmpty() || errors.any()) {
      return settings;
    }
    List<List<Cell>> headers =
        file.all(RecordDef.class).stream()
            .flatMap(record -> record.lines().stream())
            .map(LineDef::cells)
            .filter(cells -> own.header().equals(cells.get(0).text()))
            .toList();
    if (headers.size() != 1
        || headers.get(0).stream().anyMatch(cell -> cell.position() % SegmentSettings.ELEMENT > 0)
        || headers.get(0).size() < 2
        || headers.get(0).get(headers.get(0).size() - 1).field() == null) {
      errors.add(
          layout
              .get("syntax")
              .get("separatorsFrom")
              .error(
                  "one segment must have the tag %s and no components, and end with a field for the"
                      + " component separator",
                  own.header()));
    }
    return settings;
  }
}
