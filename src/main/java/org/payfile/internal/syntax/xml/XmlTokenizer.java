package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.ScatteredLine;
import org.payfile.internal.line.ScatteredLine.Origin;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.markup.XmlEvents;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Makes a line of each record's element, from the values in it and around it. A value is known by
 * its path or, failing that, by its element's name.
 */
final class XmlTokenizer implements Tokenizer {

  private final Input input;
  private final XmlSettings xml;
  private final Reporter reporter;
  private final List<Values> forms;
  private final ScatteredLine line = new ScatteredLine();
  private final List<Open> open = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final XmlStrays strays;
  private @Nullable XmlEvents events;
  private @Nullable Values current;
  private int currentDepth;
  private long records;
  private boolean leaf;
  private boolean ended;

  /**
   * An open element: its path from the root, where its content starts, and the records before it.
   */
  record Open(String name, String path, long line, int column, long recordsBefore) {
    /** Reports a problem here, with the element's name as the message's first value. */
    void report(Reporter reporter, EngineRule rule, String message, Object... more) {
      reporter.report(
          rule, line, column, Words.format(message, ArrayUtils.insert(0, more, Quoted.text(name))));
    }
  }

  /**
   * A value that is in force.
   *
   * @param depth the number of open elements at which it was given its scope
   * @param repeated whether it has been given twice, so that the records it concerns are left out
   */
  private record Given(String text, Origin origin, int depth, boolean repeated) {}

  /** The values that are in force for one kind of record. */
  private static final class Values {
    final XmlForm form;
    final @Nullable Given[] given;
    long lastRecord;

    Values(XmlForm form) {
      this.form = form;
      given = new Given[form.level.length];
    }
  }

  XmlTokenizer(Input input, XmlSyntax syntax, Reporter reporter) {
    this.input = input;
    xml = syntax.xml();
    this.reporter = reporter;
    forms = syntax.forms().stream().map(Values::new).toList();
    strays = new XmlStrays(syntax.forms(), reporter);
  }

  @Override
  public long size() {
    return input.size();
  }

  @Override
  public @Nullable Line next() throws IOException {
    try {
      if (events == null) {
        events = XmlEvents.ofDocument(input, reporter);
      }
      while (!ended) {
        int event = events.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          start(events.at(), events.place());
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          text.append(events.at().getText());
        } else if (event == XMLStreamConstants.END_ELEMENT && end()) {
          return line;
        } else if (event == XMLStreamConstants.COMMENT
            || event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
          events.reportNote(reporter);
        }
        ended |= event == XMLStreamConstants.END_DOCUMENT;
      }
    } catch (UnreadableException fault) {
      ended = true;
      strays.settle();
      reporter.fatal(fault, 1);
    }
    return null;
  }

  private Open top() {
    return open.get(open.size() - 1);
  }

  private void start(XMLStreamReader at, long place) throws UnreadableException {
    String name = at.getLocalName();
    if (open.isEmpty() && !name.equals(xml.root())) {
      throw XmlEvents.wrongRoot(xml.root(), name, place);
    }
    looseText();
    String path = open.isEmpty() ? "" : top().path + "/" + name;
    open.add(new Open(name, path, XmlEvents.line(place), XmlEvents.column(place), records));
    leaf = true;
    if (!xml.namespace().equals(Objects.requireNonNullElse(at.getNamespaceURI(), ""))
        && strays.note("")) {
      String wanted =
          xml.namespace().isEmpty()
              ? "no namespace; remove its xmlns"
              : "the namespace " + xml.namespace() + "; declare that with xmlns on the root";
      String message = "The element " + Quoted.text(name) + " must be in " + wanted;
      reporter.report(EngineRule.XML_NAMESPACE, top().line, 1, message);
    }
    for (Values values : forms) {
      if (values.form.element().equals(name)) {
        if (current != null) {
          throw Findings.fatal(
              EngineRule.XML_NESTED,
              place,
              Words.format(
                  "The element %s is inside %s; close that first", name, current.form.element()));
        }
        strays.settle();
        current = values;
        currentDepth = open.size();
      }
    }
    for (int i = 0; i < at.getAttributeCount(); i++) {
      attribute(at, i);
    }
  }

  private void attribute(XMLStreamReader at, int index) {
    String namespace = Objects.requireNonNullElse(at.getAttributeNamespace(index), "");
    if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
        || namespace.equals(XMLConstants.XML_NS_URI)) {
      reporter.unread(Unread.NOTES);
      return;
    }
    // An attribute in a namespace is another than the layout's of that name.
    String name =
        "@"
            + (namespace.isEmpty() ? "" : at.getAttributePrefix(index) + ":")
            + at.getAttributeLocalName(index);
    value(
        new Open(name, top().path + "/" + name, top().line, top().column, records),
        at.getAttributeValue(index));
  }

  /** Reports text that is beside elements. */
  private void looseText() {
    if (!open.isEmpty() && !text.toString().isBlank() && strays.note(top().name + " text")) {
      reporter.unread(Unread.DATA);
      top()
          .report(
              reporter,
              EngineRule.XML_UNKNOWN,
              "The element %s holds text beside its elements, which is not read; remove it");
    }
    text.setLength(0);
  }

  /** Closes an element, and returns whether it was a record's. */
  private boolean end() {
    boolean record = current != null && open.size() == currentDepth;
    if (leaf && !record && open.size() > 1) {
      Open element = open.remove(open.size() - 1);
      // Space around a value is taken for layout only where it breaks the line.
      value(element, text.indexOf("\n") >= 0 ? text.toString().trim() : text.toString());
      open.add(element);
      text.setLength(0);
    }
    looseText();
    leaf = false;
    if (record) {
      makeLine(requireNonNull(current));
      current = null;
    }
    for (Values values : forms) {
      for (int cell = 1; cell < values.given.length; cell++) {
        Given given = values.given[cell];
        values.given[cell] = given == null || given.depth >= open.size() ? null : given;
      }
    }
    strays.close(open.remove(open.size() - 1));
    return record;
  }

  private void value(Open leaf, String value) {
    if (value.trim().isEmpty()) {
      return;
    }
    boolean known = false;
    for (Values values : current == null ? forms : List.of(current)) {
      int placed = values.form.at(leaf.path);
      int cell = placed >= 0 ? placed : values.form.named(leaf.name);
      if (cell < 0 || (current == null && !values.form.shared(cell))) {
        continue;
      }
      known = true;
      if (placed < 0 && strays.note(leaf.path)) {
        String path = values.form.def.cells().get(cell).label().replace("*", "");
        report(EngineRule.XML_PLACE, leaf, "is expected at " + path + ", and is read as that");
      }
      FieldDef field = values.form.field(cell);
      // A prefix and spaces are no value, but the prefix alone would be one.
      boolean trims =
          leaf.name.startsWith("@")
              && field.slot().spaces() != FieldDef.Spaces.KEEP
              && !value.trim().equals(field.spelling().prefix());
      keep(values, cell, leaf, trims ? value.trim() : value);
    }
    if (known) {
      return;
    }
    reporter.unread(qualifiesAmount(leaf) ? Unread.AMOUNTS : Unread.of(value.trim()));
    if (current == null) {
      strays.hold(leaf, open);
    } else {
      strays.report(leaf);
    }
  }

  /** Returns whether a value is an attribute of an amount, as its currency or unit would be. */
  private boolean qualifiesAmount(Open leaf) {
    for (Values values : forms) {
      int cell = leaf.name.startsWith("@") ? values.form.at(top().path) : -1;
      if (cell >= 0 && values.form.field(cell).type() == FieldType.DECIMAL) {
        return true;
      }
    }
    return false;
  }

  private void keep(Values values, int cell, Open leaf, String value) {
    int depth = current != null ? currentDepth : scope(values.form);
    Given earlier = values.given[cell];
    if (earlier != null) {
      report(
          EngineRule.XML_REPEATED,
          leaf,
          "is already given on line " + earlier.origin.line() + "; remove one of them");
      values.given[cell] = new Given(earlier.text, earlier.origin, earlier.depth, true);
      return;
    }
    if (current == null && values.lastRecord > open.get(depth - 1).recordsBefore) {
      report(
          EngineRule.XML_ORDER,
          leaf,
          "must come before the "
              + values.form.element()
              + " elements that it concerns; move it up");
    }
    Origin origin = new Origin(leaf.line, leaf.column, leaf.name, current == null);
    values.given[cell] = new Given(value, origin, depth, false);
  }

  /** Reports a problem with an element that the layout knows. */
  private void report(EngineRule rule, Open known, String problem) {
    reporter.report(rule, known.line, known.column, "The element " + known.name + " " + problem);
  }

  /** Returns the depth of the innermost open element that is one of those around a record. */
  private int scope(XmlForm form) {
    int depth = open.size();
    while (depth > 1 && !form.inSpine(open.get(depth - 1).name)) {
      depth--;
    }
    return depth;
  }

  private void makeLine(Values values) {
    XmlForm form = values.form;
    List<String> texts = new ArrayList<>(List.of(form.element()));
    Origin[] origins = new Origin[values.given.length];
    origins[0] = new Origin(top().line, 1, form.element(), false);
    boolean rejected = false;
    for (int cell = 1; cell < origins.length; cell++) {
      Given given = values.given[cell];
      rejected |= given != null && given.repeated;
      // A missing value is reported at the element that should hold it.
      Open holder =
          form.shared(cell) ? open.get(Math.min(form.level[cell], open.size() - 2)) : top();
      texts.add(given == null ? "" : given.text);
      origins[cell] =
          given != null
              ? given.origin
              : new Origin(holder.line, holder.column, form.leaf(cell), form.shared(cell));
    }
    line.set(texts, List.of(origins), rejected);
    values.lastRecord = ++records;
  }

  @Override
  public boolean matches(Line line, Shape shape) {
    return ((ScatteredLine) line).tokenIs(0, shape.mark[0]);
  }

  @Override
  public @Nullable Fault fit(Line line, Shape shape) {
    ((ScatteredLine) line).mapCells(shape.position);
    return matches(line, shape)
        ? null
        : Fault.inLine(EngineRule.RECORD_UNEXPECTED, "This is another record's element", 1, 0);
  }
}
