package org.payfile.internal.container.sheet;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamConstants;
import org.apache.commons.lang3.math.NumberUtils;
import org.payfile.Limits;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.markup.XmlEvents;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;

/** Walks the XML of one part of an xlsx file, whatever its namespaces and prefixes. */
final class PartReader implements Closeable {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final InputStream in;
  private final Limits limits;
  private final XmlEvents xml;

  PartReader(InputStream in, Limits limits) throws IOException, UnreadableException {
    this.in = in;
    this.limits = limits;
    try {
      xml = new XmlEvents(in, limits);
    } catch (UnreadableException | ZipException | EOFException e) {
      throw Refusals.damaged();
    }
  }

  int depth() {
    return xml.depth();
  }

  /**
   * Moves to the next start tag inside the element at a depth, or returns false at that one's end.
   */
  boolean advance(int depth) throws IOException, UnreadableException {
    while (xml.at().getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (event() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (xml.depth() < depth) {
        break;
      }
    }
    return false;
  }

  private int event() throws IOException, UnreadableException {
    try {
      return xml.next();
    } catch (UnreadableException e) {
      throw e.rule.subject() == EngineRule.Subject.LIMIT
          ? new UnreadableException(e.rule, requireNonNull(e.getMessage()))
          : Refusals.damaged();
    } catch (ZipException | EOFException e) {
      throw Refusals.damaged();
    }
  }

  String name() {
    return xml.at().getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  String attribute(String name) {
    return Objects.requireNonNullElse(xml.at().getAttributeValue(null, name), "");
  }

  boolean flag(String name) {
    String value = attribute(name).strip();
    return value.equals("1") || value.equals("true");
  }

  boolean isZero(String name) {
    String value = attribute(name);
    return value.startsWith("0") && value.matches("[0.]+");
  }

  /** Returns an attribute's whole number, or 0 if it has none. */
  int integer(String name) {
    return NumberUtils.toInt(attribute(name).strip());
  }

  /** Reads to the end of the current element, and returns its text. */
  String text() throws IOException, UnreadableException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.depth() >= depth; ) {
      if (event() == XMLStreamConstants.CHARACTERS) {
        append(text, xml.at().getText());
      }
    }
    return unescaped(text.toString());
  }

  /** Reads to the end of the current element, and returns the text of its runs. */
  String richText() throws IOException, UnreadableException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); advance(depth); ) {
      if (is("t")) {
        append(text, text());
      } else if (is("rPh")) {
        // A guide to pronunciation is no part of the value.
        text();
      }
    }
    return text.toString();
  }

  private static String unescaped(String text) {
    Function<MatchResult, String> character =
        code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(character) : text;
  }

  private void append(StringBuilder text, String more) throws UnreadableException {
    if (text.append(more).length() > limits.fieldLength()) {
      throw Oversize.refusal(EngineRule.LIMIT_FIELD_LENGTH, Oversize.longValue(limits));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
