package org.payfile.internal.syntax.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TextOutput;
import org.payfile.internal.markup.XmlEvents;
import org.payfile.internal.text.Bytes;

/**
 * Writes records as nested elements. Neighbours with the same outer values share those elements.
 */
final class XmlPrinter implements Printer {
  private final XmlSyntax syntax;
  private final TextOutput text;

  /** The open elements from the root down, each with the text that was written in it. */
  private final List<Open> open = new ArrayList<>();

  private record Open(XmlForm form, String name, List<String> lines) {}

  XmlPrinter(XmlSyntax syntax, TextOutput text) {
    this.syntax = syntax;
    this.text = text;
  }

  private XmlForm form(Shape shape) {
    return syntax.forms().stream()
        .filter(form -> form.element().equals(shape.def.label()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns how many open elements can stay open for a record, or -1 if one that cannot repeat
   * must.
   */
  private int kept(XmlForm form, Line line) {
    for (int level = 0; level < open.size(); level++) {
      Open held = open.get(level);
      if (level == form.spine.size() - 1 || !held.name.equals(name(form, level))) {
        return level;
      }
      if (!serves(held, form, level, line)) {
        while (level >= 0 && !form.spine.get(level).repeats) {
          level--;
        }
        return level;
      }
    }
    return open.size();
  }

  /** Returns whether an open element holds the values that a record needs of it. */
  private boolean serves(Open held, XmlForm form, int level, Line line) {
    List<String> needed = opening(form, level, line);
    if (held.form == form) {
      return held.lines.equals(needed);
    }
    return held.lines.containsAll(needed.subList(1, needed.size()))
        && form.spine.get(level).children.stream()
            .allMatch(child -> held.lines.get(0).contains(attribute(child, line)));
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    XmlForm form = form(shape);
    for (int cell = 1; cell < shape.cells; cell++) {
      if (Bytes.skipPrintable(line.bytes, line.start[cell], line.end[cell]) < line.end[cell]
          && line.cell(cell).chars().anyMatch(c -> (c < ' ' && c != '\t') || c >= 0xFFFE)) {
        return form.field(cell).label() + " holds a character that XML cannot carry; remove it";
      }
    }
    if (kept(form, line) >= 0) {
      return null;
    }
    int level = 0;
    while (serves(open.get(level), form, level, line)) {
      level++;
    }
    return "This record differs from those before it in a value of the element "
        + name(form, level)
        + ", which a file holds only once; make them the same, or put it in another file";
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    XmlForm form = form(shape);
    if (open.isEmpty()) {
      text.print("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }
    closeTo(kept(form, line));
    for (int level = open.size(); level < form.spine.size(); level++) {
      open.add(new Open(form, name(form, level), opening(form, level, line)));
      for (String each : open.get(level).lines) {
        text.print(each);
      }
    }
    closeTo(form.spine.size() - 1);
  }

  private String name(XmlForm form, int level) {
    return level == 0 ? syntax.xml().root() : form.spine.get(level).name;
  }

  private String namespace() {
    return syntax.xml().namespace().isEmpty()
        ? ""
        : " xmlns=\"" + inQuotes(syntax.xml().namespace()) + "\"";
  }

  /**
   * Returns the start tag of an element of the spine, and all that it holds besides the next one.
   */
  private List<String> opening(XmlForm form, int level, Line line) {
    XmlForm.Element element = form.spine.get(level);
    List<String> lines = new ArrayList<>();
    String attributes = (level == 0 ? namespace() : "") + attributes(element, line);
    lines.add("  ".repeat(level) + "<" + name(form, level) + attributes + ">");
    element.children.stream()
        .filter(child -> !form.spine.contains(child))
        .forEach(child -> add(child, level + 1, line, lines));
    return lines;
  }

  private static void add(XmlForm.Element element, int level, Line line, List<String> lines) {
    String indent = "  ".repeat(level);
    String value = element.cell < 0 ? "" : XmlEvents.escape(line.cell(element.cell));
    if (element.name.startsWith("@")) {
      return;
    }
    String attributes = attributes(element, line);
    String startTag = indent + "<" + element.name + attributes + ">";
    String endTag = "</" + element.name + ">";
    if (!value.isEmpty()) {
      lines.add(startTag + value + endTag);
      return;
    }
    List<String> inner = new ArrayList<>();
    element.children.forEach(child -> add(child, level + 1, line, inner));
    if (!inner.isEmpty() || !attributes.isEmpty()) {
      lines.add(startTag);
      lines.addAll(inner);
      lines.add(indent + endTag);
    }
  }

  private static String attributes(XmlForm.Element element, Line line) {
    return element.children.stream()
        .map(child -> attribute(child, line))
        .collect(Collectors.joining());
  }

  private static String attribute(XmlForm.Element child, Line line) {
    String value = child.name.startsWith("@") ? line.cell(child.cell) : "";
    String quoted = '"' + inQuotes(value).replace("\t", "&#9;") + '"';
    return value.isEmpty() ? "" : " " + child.name.substring(1) + "=" + quoted;
  }

  /** Escapes text for the quotes of an attribute. */
  static String inQuotes(String value) {
    return XmlEvents.escape(value).replace("\"", "&quot;");
  }

  private void closeTo(int level) throws IOException {
    while (open.size() > level) {
      Open last = open.remove(open.size() - 1);
      text.print("  ".repeat(open.size()) + "</" + last.name + ">");
    }
  }

  @Override
  public long end() throws IOException {
    if (open.isEmpty()) {
      text.print("<" + syntax.xml().root() + namespace() + "/>");
    }
    closeTo(0);
    return text.end();
  }
}
