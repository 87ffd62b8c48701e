package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.markup.XmlEvents;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.UnreadableException;

/**
 * Follows a document through its layout's tree, and makes a line of each record with the lines of
 * its items.
 */
final class TreeTokenizer implements Tokenizer.Nested {
  private final Input input;
  private final Particle root;
  private final Reporter reporter;
  private final Findings findings;
  private final ContentCheck check;
  private final TreeValues values;
  private final @Nullable DigestCheck digest;
  private final List<OpenElement> open = new ArrayList<>();

  /** Two lines for each record, so that the last one outlasts the reading of the next. */
  private final Map<Integer, TreeLine[]> lines = new HashMap<>();

  private @Nullable XmlEvents events;
  private int event;
  private int depth;

  /** How many elements are open in one that is being skipped, with that one. */
  private int skipping;

  /** Whether the event has ended a record, and has still to be dealt with itself. */
  private boolean again;

  /** Whether the innermost element that is read holds text. */
  private boolean inText;

  /** The digest if it needs the current event, which is not so inside a plain element. */
  private @Nullable DigestCheck digesting;

  private boolean ended;
  private @Nullable TreeLine ready;
  private int record;

  TreeTokenizer(Input input, TreeSettings settings, Reporter reporter) {
    this.input = input;
    this.reporter = reporter;
    root = settings.root();
    findings = new Findings(settings, reporter);
    check = new ContentCheck(findings, settings.strict());
    values = new TreeValues(findings, reporter, input.limits(), settings.strict());
    MessageDigest algorithm = settings.newDigest();
    digest = algorithm == null ? null : new DigestCheck(root, algorithm, findings);
  }

  @Override
  public @Nullable Line next() throws IOException {
    try {
      if (events == null) {
        events = XmlEvents.ofDocument(input, reporter, digest == null ? Set.of() : digest.names());
      }
      ready = null;
      while (!ended && ready == null) {
        event = again ? event : events.next(inText);
        again = false;
        take(events);
      }
      return ready;
    } catch (UnreadableException fault) {
      ended = true;
      findings.flush();
      reporter.fatal(fault, 1);
      return null;
    }
  }

  private void take(XmlEvents from) throws UnreadableException {
    XMLStreamReader at = from.at();
    digesting = from.inPlainElement() ? null : digest;
    switch (event) {
      case XmlEvents.PLAIN_ELEMENT -> {
        if (digest != null) {
          digest.canonical.verbatim(
              at.getTextCharacters(), at.getTextStart(), at.getTextStart() + at.getTextLength());
        }
      }
      case XMLStreamConstants.START_ELEMENT -> start(at, from.place());
      case XMLStreamConstants.END_ELEMENT -> end(at);
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
          text(at);
      case XMLStreamConstants.COMMENT, XMLStreamConstants.PROCESSING_INSTRUCTION -> {
        if (digest != null && event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
          digest.canonical.instruction(at);
        }
        from.reportNote(reporter);
      }
      default -> ended = event == XMLStreamConstants.END_DOCUMENT;
    }
  }

  private void start(XMLStreamReader at, long place) throws UnreadableException {
    Particle element = skipping > 0 ? null : accept(at, place);
    if (again) {
      return;
    }
    if (digesting != null) {
      digesting.start(at, element, place);
    }
    if (element == null) {
      skipping++;
      return;
    }
    String namespace = Objects.requireNonNullElse(at.getNamespaceURI(), "");
    if (!namespace.equals(element.namespace)) {
      findings.namespace(element, namespace, place);
    }
    TreeLine line = lineOf(element, place);
    if (depth == open.size()) {
      open.add(new OpenElement(element));
    }
    OpenElement own = open.get(depth++);
    own.begin(element, place, line);
    inText = element.text != null;
    values.clearText();
    List<Value> attributes = element.attributes;
    if (element.holdsRecords
        && element.parts.get(0).inline()
        && !element.parts.get(0).attributes.isEmpty()) {
      beginInline(own, element.parts.get(0), place);
      attributes = element.parts.get(0).attributes;
    }
    if (at.getAttributeCount() > 0 || !attributes.isEmpty()) {
      values.putAttributes(at, element, attributes, own.line, place);
    }
  }

  /** Returns the line that takes an element's values, or null if it holds records. */
  private @Nullable TreeLine lineOf(Particle element, long place) throws UnreadableException {
    if (element.holdsRecords) {
      return null;
    }
    TreeLine line = open.get(depth - 1).line;
    if (element.list >= 0) {
      values.countItem(place);
      line = requireNonNull(line).addItem(element, place);
    } else if (element.form != null) {
      line = beginRecord(element.form, place);
    } else {
      requireNonNull(line).enter(element.cell, place);
    }
    if (element.flag >= 0) {
      TreeValues.confirm(element, line, place);
    }
    return line;
  }

  /** Returns what the layout makes of a start tag, or null if its element is to be skipped. */
  private @Nullable Particle accept(XMLStreamReader at, long place) throws UnreadableException {
    String name = at.getLocalName();
    if (depth == 0) {
      if (!name.equals(root.name)) {
        throw XmlEvents.wrongRoot(root.name, name, place);
      }
      return root;
    }
    OpenElement parent = open.get(depth - 1);
    Particle element = parent.element.children.get(name);
    if (element != null && element.selector != null) {
      element = select(element, parent, at);
    }
    if (element == null) {
      findings.unknownElement(parent, name, place);
      return null;
    }
    if (parent.element.holdsRecords && !reach(parent, element, place)) {
      return null;
    }
    int count = ++parent.counts[element.slot];
    parent.counts[element.slot] = Math.min(count, Integer.MAX_VALUE - 1);
    // The engine reports a record too many, and checks it all the same.
    if (count > element.max && (element.max == 1 || element.list >= 0)) {
      if (count == element.max + 1) {
        findings.repeated(element, place);
      }
      findings.lost |= element.list < 0 && (element.form != null || element.holdsRecords);
      return null;
    }
    check.order(parent, element, place);
    if (element.kind != Particle.Kind.ELEMENT) {
      findings.skipped(element, place);
      return null;
    }
    return element;
  }

  /**
   * Returns the first of some namesakes that fits a start tag and has room, or else the first that
   * fits.
   */
  private static @Nullable Particle select(Particle first, OpenElement parent, XMLStreamReader at) {
    Particle full = null;
    for (Particle each = first; each != null; each = each.namesake) {
      if (each.selector == null || selects(each.selector, at)) {
        if (parent.counts[each.slot] < each.max) {
          return each;
        }
        full = full == null ? each : full;
      }
    }
    return full;
  }

  private static boolean selects(Particle.Selector selector, XMLStreamReader at) {
    for (int i = 0; i < at.getAttributeCount(); i++) {
      if (at.getAttributeLocalName(i).equals(selector.attribute())
          && StringUtils.isEmpty(at.getAttributeNamespace(i))) {
        return at.getAttributeValue(i).equals(selector.value());
      }
    }
    return false;
  }

  /**
   * Moves to the record or group that a child belongs to. Returns false if it comes too late, or a
   * record has to be returned first.
   */
  private boolean reach(OpenElement parent, Particle child, long place) {
    Particle member = parent.element.parts.get(child.member);
    if (child.member < parent.nextMember) {
      findings.lost |= !member.inline();
      if (!parent.excuses(child)) {
        parent.excused.set(member.slot, member.slotEnd);
        String last = parent.last == null ? "" : parent.last.name;
        findings.add(
            EngineRule.XML_ORDER,
            place,
            "The element %s must come before %s, and is not read; move it up",
            child.name,
            last);
      }
      return false;
    }
    if (parent.inline != member) {
      check.before(child.name, place);
      again = !leaveBehind(parent, member.memberRank);
      if (!again && member.inline()) {
        beginInline(parent, member, place);
      }
    }
    return !again;
  }

  /**
   * Ends the records and groups below a rank. Returns false if a record has to be returned first.
   */
  private boolean leaveBehind(OpenElement parent, int rank) {
    List<Particle> members = parent.element.parts;
    while (parent.inline == null
        && parent.nextMember < members.size()
        && members.get(parent.nextMember).memberRank < rank) {
      Particle member = members.get(parent.nextMember);
      if (member.min > 0 && !parent.has(member)) {
        if (member.inline() && ContentCheck.emptiable(member)) {
          beginInline(parent, member, parent.place);
          break;
        }
        check.report(member, parent);
      }
      parent.nextMember++;
    }
    Particle inline = parent.inline;
    if (inline == null) {
      return true;
    }
    TreeLine line = requireNonNull(parent.line);
    check.parts(inline, parent, line);
    parent.nextMember = inline.member + 1;
    parent.inline = null;
    parent.line = null;
    deliver(line);
    return false;
  }

  private void beginInline(OpenElement parent, Particle inline, long place) {
    parent.inline = inline;
    parent.line = beginRecord(requireNonNull(inline.form), place);
    if (inline.flag >= 0) {
      TreeValues.confirm(inline, parent.line, place);
    }
  }

  private TreeLine beginRecord(TreeForm form, long place) {
    TreeLine[] pair = lines.get(form.id());
    if (pair == null) {
      pair = new TreeLine[] {new TreeLine(form), new TreeLine(form)};
      lines.put(form.id(), pair);
    }
    ArrayUtils.swap(pair, 0, 1);
    values.beginRecord();
    findings.record = pair[0].begin(place);
    return pair[0];
  }

  private void deliver(TreeLine line) {
    line.finish();
    line.opens = 0;
    for (int i = depth - 1; i >= 0; i--) {
      OpenElement holder = open.get(i);
      line.opens = holder.fresh ? holder.element.group : line.opens;
      holder.fresh = false;
    }
    findings.record = null;
    record = line.form.id();
    ready = line;
  }

  private void text(XMLStreamReader at) throws UnreadableException {
    char[] chars = at.getTextCharacters();
    int from = at.getTextStart();
    int count = at.getTextLength();
    if (digesting != null) {
      digesting.canonical.text(chars, from, from + count);
    }
    if (skipping > 0 || depth == 0) {
      return;
    }
    OpenElement own = open.get(depth - 1);
    if (own.element.text != null) {
      values.addText(chars, from, count, own.place);
      return;
    }
    for (int i = from; i < from + count && !own.hasText; i++) {
      if (chars[i] > ' ') {
        own.hasText = true;
        findings.unknown(
            own.place,
            "Text directly in " + own.element.name,
            "remove it, or put it in its element");
      }
    }
  }

  private void end(XMLStreamReader at) throws UnreadableException {
    if (skipping > 0) {
      skipping--;
    } else {
      OpenElement own = open.get(depth - 1);
      check.before(null, 0);
      if (own.element.holdsRecords) {
        again = !leaveBehind(own, Integer.MAX_VALUE);
      } else {
        endValues(own, requireNonNull(own.line));
      }
      if (again) {
        return;
      }
      depth--;
      inText = false;
    }
    if (digesting != null) {
      digesting.end(at);
    }
  }

  private void endValues(OpenElement own, TreeLine line) throws UnreadableException {
    Particle element = own.element;
    if (element.text != null) {
      values.putText(element, element.text, line, own.place);
      if (digest != null && element.holdsDigest) {
        digest.given(values.text());
      }
    } else {
      check.parts(element, own, line);
    }
    if (element.list >= 0) {
      line.finish();
    } else if (element.form != null) {
      deliver(line);
    }
  }

  @Override
  public int record() {
    return record;
  }

  @Override
  public void reportFindings() {
    findings.flush();
  }

  @Override
  public boolean lostRecords() {
    boolean lost = findings.lost;
    findings.lost = false;
    return lost;
  }

  @Override
  public long size() {
    return input.size();
  }

  @Override
  public boolean matches(Line line, Shape shape) {
    return ((TreeLine) line).form.name().equals(shape.def.label());
  }

  @Override
  public @Nullable Fault fit(Line line, Shape shape) {
    return matches(line, shape)
        ? null
        : Fault.inLine(EngineRule.RECORD_UNEXPECTED, "This is another record's element", 1, 0);
  }
}
