package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.markup.Escapes;
import org.payfile.internal.text.ByteBuilder;

/**
 * Writes records inside the elements of their groups. The form is canonical, so that it can be
 * digested as it stands.
 */
final class TreePrinter implements Printer {
  private final TreeSyntax syntax;
  private final TagOutput out;
  private final ByteBuilder text;

  /** The open elements that hold records, from the root down. */
  private final List<Holder> open = new ArrayList<>();

  private boolean begun;

  /** An open element, and which of its parts have been written. */
  private record Holder(Particle element, BitSet written) {}

  TreePrinter(TreeSyntax syntax, TagOutput out) {
    this.syntax = syntax;
    this.out = out;
    text = out.pending;
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    return TreeObjections.of(syntax.tree(shape), line);
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    Particle record = syntax.tree(shape);
    List<Particle> path = new ArrayList<>();
    for (Particle holder = record.parent; holder != null; holder = holder.parent) {
      path.add(0, holder);
    }
    int kept = 0;
    while (kept < Math.min(open.size(), path.size())
        && open.get(kept).element == path.get(kept)
        && (line.opens == 0 || path.get(kept).group != line.opens)) {
      kept++;
    }
    closeTo(kept);
    for (Particle holder : path.subList(kept, path.size())) {
      boolean own = record.inline() && holder == record.parent;
      openHolder(holder, own ? record.attributes : List.of(), line);
    }
    reach(record);
    part(record, line, open.size());
  }

  private void openHolder(Particle holder, List<Value> attributes, Line line) throws IOException {
    if (!begun) {
      begun = true;
      text.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }
    if (!open.isEmpty()) {
      reach(holder);
    }
    startTag(holder, attributes, line, open.size());
    open.add(new Holder(holder, new BitSet()));
  }

  /** Notes that a part of the innermost open element is being written. */
  private void reach(Particle member) throws IOException {
    Holder holder = open.get(open.size() - 1);
    holder.written.set(member.member);
    writeEmptyGroups(holder, member.memberRank);
  }

  /** Writes the required groups below a rank that have had no record. */
  private void writeEmptyGroups(Holder holder, int rank) throws IOException {
    for (Particle part : holder.element.demanding) {
      if (part.holdsRecords && part.memberRank < rank && !holder.written.get(part.member)) {
        openHolder(part, List.of(), new Line());
        closeTo(open.size() - 1);
      }
    }
  }

  private void closeTo(int depth) throws IOException {
    while (open.size() > depth) {
      Holder last = open.get(open.size() - 1);
      writeEmptyGroups(last, Integer.MAX_VALUE);
      open.remove(open.size() - 1);
      out.newLine(open.size());
      endTag(last.element);
    }
  }

  private void part(Particle part, Line line, int depth) throws IOException {
    if (!part.isElement()) {
      inner(part, line, depth);
      return;
    }
    startTag(part, part.attributes, line, depth);
    if (part.holdsDigest) {
      out.placeDigest("</" + part.name + ">");
      return;
    }
    if (part.text != null) {
      Escapes.text(line.bytes, line.start[part.text.cell()], line.end[part.text.cell()], text);
    } else if (inner(part, line, depth + 1)) {
      out.newLine(depth);
    }
    endTag(part);
  }

  /** Writes the parts of a part, and returns whether there were any. */
  private boolean inner(Particle part, Line line, int depth) throws IOException {
    boolean any = false;
    for (Particle inner : part.parts) {
      if (inner.list >= 0) {
        for (Line item : line.lists.get(inner.list)) {
          part(inner, item, depth);
          any = true;
        }
      } else if (inner.written(line)) {
        part(inner, line, depth);
        any = true;
      }
    }
    return any;
  }

  private void startTag(Particle element, List<Value> attributes, Line line, int depth)
      throws IOException {
    out.newLine(depth);
    if (element.holdsDigest) {
      out.pauseDigest();
    }
    opening(element, element.parent, text);
    if (element.digested) {
      ByteBuilder canonical = new ByteBuilder();
      opening(element, null, canonical);
      out.beginDigest(canonical);
    }
    if (element.selector != null || !attributes.isEmpty()) {
      attributes(element, attributes, line);
    }
    String location = syntax.settings.schemaLocation();
    if (element.parent == null && !location.isEmpty()) {
      Escapes.attribute(
          "".equals(element.namespace) ? "xsi:noNamespaceSchemaLocation" : "xsi:schemaLocation",
          location,
          text);
    }
    text.add('>');
  }

  /** Appends an element's name, and the namespaces that it does not have from a parent. */
  private void opening(Particle element, @Nullable Particle parent, ByteBuilder to) {
    to.add('<');
    to.add(element.name);
    String namespace = requireNonNull(element.namespace);
    if (!namespace.equals(parent == null ? "" : parent.namespace)) {
      Escapes.attribute("xmlns", namespace, to);
    }
    if (parent == null && !syntax.settings.schemaLocation().isEmpty()) {
      Escapes.attribute("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, to);
    }
  }

  private void attributes(Particle element, List<Value> attributes, Line line) {
    Map<String, String> all =
        syntax.settings.algorithm() == null ? new LinkedHashMap<>() : new TreeMap<>();
    if (element.selector != null) {
      all.put(element.selector.attribute(), element.selector.value());
    }
    for (Value value : attributes) {
      if (value.field() == null || value.written(line)) {
        all.put(value.attribute(), line.cell(value.cell()));
      }
    }
    all.forEach((name, value) -> Escapes.attribute(name, value, text));
  }

  private void endTag(Particle element) throws IOException {
    text.add('<');
    text.add('/');
    text.add(element.name);
    text.add('>');
    if (element.digested) {
      out.endDigest();
    }
  }

  @Override
  public long end() throws IOException {
    if (!begun) {
      openHolder(syntax.settings.root(), List.of(), new Line());
    }
    closeTo(0);
    return out.end();
  }

  @Override
  public void release() throws IOException {
    out.release();
  }
}
