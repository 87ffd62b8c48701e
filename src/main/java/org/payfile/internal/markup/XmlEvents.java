package org.payfile.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.ByteOrderMark;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * A pull parser that follows no DTD and fetches nothing. It decodes the bytes itself, so that the
 * parser neither prints nor guesses, and bounds what one event may hold.
 */
public final class XmlEvents {

  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");

  private static final Pattern VERSION_11 =
      Pattern.compile("<\\?xml\\s+version\\s*=\\s*[\"']1\\.1");

  /** Replaces bytes outside the encoding. XML forbids it, so the parser stops at their place. */
  private static final char UNREADABLE = 0xFFFF;

  /**
   * The event before those of a plain element. Its text is the whole element, in canonical form.
   */
  public static final int PLAIN_ELEMENT = 100;

  /** The most characters that are decoded ahead of the parser, and the fewest. */
  private static final int MOST_AHEAD = 1 << 15;

  private static final int LEAST_AHEAD = 1 << 13;

  private final Source source;
  private final XMLStreamReader parser;
  private final int deepest;
  private int depth;

  /** Null where places are of no use, as in a workbook. */
  private final @Nullable TagPlaces places;

  private long place = 1L << 32 | 1;

  /** Null where every element goes through the parser. */
  private @Nullable PlainElement plain;

  private XMLStreamReader current;

  /** How many tags the parser has reported, and the default namespace in each open element. */
  private long tags;

  private final List<String> namespaces = new ArrayList<>(List.of(""));

  /**
   * How far the parser's lines are behind, and its columns on the line of the last plain element.
   */
  private long linesBehind;

  private long plainLine;
  private long columnsBehind;

  private static UnreadableException refusal(EngineRule rule, long at, String message) {
    return new UnreadableException(rule, line(at), column(at), message);
  }

  /** Returns why a document cannot be read on from a place, or from its start if that is null. */
  public static UnreadableException refusal(
      EngineRule rule, @Nullable Location at, String message) {
    return at == null
        ? new UnreadableException(rule, 1, 1, message)
        : new UnreadableException(
            rule, Math.max(1, at.getLineNumber()), Math.max(1, at.getColumnNumber()), message);
  }

  /** Returns text as an element can hold it. */
  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Returns the line of a {@link #place}. */
  public static long line(long place) {
    return place >>> 32;
  }

  /** Returns the column of a {@link #place}. */
  public static int column(long place) {
    return (int) place;
  }

  /** Returns the refusal of a document that has another root than its layout. */
  public static UnreadableException wrongRoot(String wanted, String found, long place) {
    String message = "The root element must be %s, but is %s; check that this is the right file";
    return new UnreadableException(
        EngineRule.XML_ROOT,
        line(place),
        column(place),
        Words.format(message, wanted, Quoted.text(found)));
  }

  /** Starts reading a layout's document, with the fastest parser that there is. */
  public static XmlEvents ofDocument(Input input, Reporter reporter)
      throws IOException, UnreadableException {
    return ofDocument(input, reporter, null);
  }

  /**
   * Starts reading a layout's document. Unless the names are null, a {@link PlainElement} that
   * holds none of them may bypass the parser, which takes half the time.
   */
  public static XmlEvents ofDocument(Input input, Reporter reporter, @Nullable Set<String> parsed)
      throws IOException, UnreadableException {
    XmlEvents events = new XmlEvents(input.raw(), input.limits(), new TagPlaces(), parsed);
    String misdeclared = events.source.misdeclared;
    if (misdeclared != null) {
      reporter.report(EngineRule.FILE_ENCODING, 1, 1, misdeclared);
    }
    return events;
  }

  /** Starts reading a stream, which stays open. */
  public XmlEvents(InputStream in, Limits limits) throws IOException, UnreadableException {
    this(in, limits, null, null);
  }

  private XmlEvents(
      InputStream in, Limits limits, @Nullable TagPlaces places, @Nullable Set<String> parsed)
      throws IOException, UnreadableException {
    this.places = places;
    deepest = limits.xmlDepth();
    source = new Source(in, limits.lineLength(), places);
    // Only the JDK's parser knows the characters and line ends of XML 1.1.
    XMLInputFactory factory =
        places == null || source.version11 ? Parsers.standard() : Parsers.fastest();
    if (parsed != null && Parsers.stopsAtTags(factory) && limits.lineLength() >= MOST_AHEAD) {
      source.ahead = new char[MOST_AHEAD];
      plain = new PlainElement(source.ahead, parsed);
    }
    try {
      parser = factory.createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      throw explain(placeOf(e.getLocation()));
    }
    current = parser;
  }

  /** Returns the place in the document of one that the parser gives. */
  private long placeOf(@Nullable Location at) {
    if (at == null) {
      return 1L << 32 | 1;
    }
    long line = Math.max(1, at.getLineNumber()) + linesBehind;
    long column = at.getColumnNumber() + (line == plainLine ? columnsBehind : 0);
    return line << 32 | Math.max(1, Math.min(Integer.MAX_VALUE, column));
  }

  /** Returns whether the current event is part of a plain element. */
  public boolean inPlainElement() {
    return current != parser;
  }

  /** Returns the reader to ask about the current event. */
  public XMLStreamReader at() {
    return current;
  }

  /**
   * Returns where the content of the latest element starts, as a line and a column in one number.
   */
  public long place() {
    return place;
  }

  /** Notes a comment or processing instruction, which is not read. */
  public void reportNote(Reporter reporter) {
    reporter.unread(Unread.NOTES);
    reporter.comment(line(placeOf(parser.getLocation())), "<!-- -->");
  }

  /** Returns the number of open elements, without the plain ones. */
  public int depth() {
    return depth;
  }

  /** Moves to the next event and returns its type. */
  public int next() throws IOException, UnreadableException {
    return next(true);
  }

  /** Moves on as {@link #next()} does, and is told whether white space on its own is wanted. */
  public int next(boolean spaces) throws IOException, UnreadableException {
    PlainElement element = plain;
    if (element != null && element.hasNext()) {
      int event = element.next(spaces);
      place = event == XMLStreamConstants.START_ELEMENT ? element.place() : place;
      return event;
    }
    if (element != null
        && places != null
        && depth > 0
        && places.endsWithTag(tags)
        && bypass(element, places)) {
      current = element;
      return PLAIN_ELEMENT;
    }
    current = parser;
    return parse();
  }

  /** Reads a plain element, if one follows all that the parser has been given. */
  private boolean bypass(PlainElement element, TagPlaces tracker) throws IOException {
    source.readAhead();
    long from = tracker.here();
    int end = element.read(source.next, from, namespaces.get(depth), deepest - depth);
    if (end < 0) {
      return false;
    }
    long to = element.end();
    source.next = end;
    tracker.jump(to);
    linesBehind += line(to) - line(from);
    columnsBehind = (line(from) == plainLine ? columnsBehind : 0) + column(to) - column(from);
    plainLine = line(to);
    return true;
  }

  private void noteNamespace() {
    String namespace = namespaces.get(depth - 1);
    for (int i = 0; i < parser.getNamespaceCount(); i++) {
      if (StringUtils.isEmpty(parser.getNamespacePrefix(i))) {
        namespace = StringUtils.defaultString(parser.getNamespaceURI(i));
      }
    }
    if (depth == namespaces.size()) {
      namespaces.add(namespace);
    }
    namespaces.set(depth, namespace);
  }

  private int parse() throws IOException, UnreadableException {
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException e) {
      throw explain(placeOf(e.getLocation()));
    } catch (RuntimeException e) {
      // The JDK's parser lacks a message for some faults in a DTD, and Aalto for the prefix xmlns.
      throw explain(placeOf(parser.getLocation()));
    }
    if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
      source.sinceMarkup = 0;
      tags++;
      depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
    }
    if (event == XMLStreamConstants.START_ELEMENT && places != null) {
      place = places.next();
      noteNamespace();
      if (Parsers.misnamed(parser)) {
        throw explain(placeOf(parser.getLocation()));
      }
    } else if (event == XMLStreamConstants.END_DOCUMENT && source.forbidden != 0) {
      // Aalto overlooks such a character in an instruction, an end tag or a namespace.
      String message = "The file has a character that XML does not allow; remove it";
      throw new UnreadableException(
          EngineRule.XML_MALFORMED, line(source.forbidden), column(source.forbidden), message);
    } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw explain(placeOf(parser.getLocation()));
    } else if (event == XMLStreamConstants.DTD) {
      throw doctype();
    }
    if (depth > deepest) {
      String what = "Elements are nested more than " + deepest + " deep";
      throw overLimit(EngineRule.LIMIT_XML_DEPTH, placeOf(parser.getLocation()), what);
    }
    return event;
  }

  private static UnreadableException overLimit(EngineRule limit, long at, String what) {
    return refusal(limit, at, Oversize.message(limit, what));
  }

  private static UnreadableException doctype() {
    return refusal(
        EngineRule.XML_DOCTYPE,
        null,
        "The file has a DOCTYPE, which is not followed because it could fetch or multiply text;"
            + " remove it");
  }

  private UnreadableException explain(long at) throws IOException {
    if (source.failure != null) {
      throw source.failure;
    }
    if (source.doctype) {
      return doctype();
    }
    if (source.sinceMarkup > source.limit) {
      String what = "There are more than " + source.limit + " characters between two tags";
      return overLimit(EngineRule.LIMIT_LINE_LENGTH, at, what);
    }
    if (source.misfit != null) {
      return refusal(EngineRule.XML_MALFORMED, at, source.misfit);
    }
    return refusal(
        EngineRule.XML_MALFORMED,
        at,
        "The XML is not well formed here; look for an & or < that is not escaped, a tag that is not"
            + " closed, or a file that is truncated");
  }

  /**
   * The document's characters, handed over in full buffers whatever the stream does, or else up to
   * each {@code >}, so that the parser never holds the start of a plain element.
   */
  private static final class Source extends Reader {
    private final Reader in;
    private final int limit;
    private @Nullable IOException failure;
    private boolean doctype;
    private boolean ended;

    /** The characters that have not been handed over, and a zero; empty if none are kept. */
    private char[] ahead = {};

    private int next;
    private int end;
    private final boolean version11;

    /** The place of the first character that XML forbids, or 0. */
    private long forbidden;

    /** It starts below zero, to leave room for the declaration and the root's namespaces. */
    private long sinceMarkup = -1024;

    private final Charset charset;

    /** What is wrong with the bytes that have been handed over, or null. */
    private @Nullable String misfit;

    private @Nullable String misdeclared;

    private final @Nullable TagPlaces places;

    Source(InputStream stream, int limit, @Nullable TagPlaces places)
        throws IOException, UnreadableException {
      this.places = places;
      this.limit = limit;
      byte[] head = stream.readNBytes(1024);
      ByteOrderMark shown = ByteOrderMark.of(head);
      int mark = shown.length();
      // UTF-32 is not among the encodings that XML parsers have to accept.
      Charset encoding = mark == 4 ? UTF_8 : shown.encoding();
      String start = new String(head, mark, head.length - mark, encoding);
      Matcher declared = DECLARED.matcher(start);
      charset = declared.lookingAt() ? declared(declared.group(1), encoding, mark > 0) : encoding;
      doctype = start.contains("<!DOCTYPE");
      version11 = VERSION_11.matcher(start).lookingAt();
      in =
          new InputStreamReader(
              shown.skip(head, stream),
              charset
                  .newDecoder()
                  .onMalformedInput(CodingErrorAction.REPLACE)
                  .onUnmappableCharacter(CodingErrorAction.REPLACE)
                  .replaceWith(String.valueOf(UNREADABLE)));
    }

    /** Returns the encoding to read in, given the declared one and what the first bytes show. */
    private Charset declared(String name, Charset shown, boolean marked)
        throws UnreadableException {
      Charset named;
      try {
        named = Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw refusal(
            EngineRule.XML_MALFORMED,
            null,
            "The XML declaration names an unknown encoding; save the file in UTF-8, and declare"
                + " that");
      }
      boolean narrow = new String("<?xml".getBytes(UTF_8), named).equals("<?xml");
      if (narrow != shown.equals(UTF_8)) {
        misdeclared =
            Words.format(
                "The XML declaration names %s, but the file is in %s; correct the declaration",
                named.name(), shown.name());
        return shown;
      }
      if (!narrow) {
        return shown;
      }
      // A byte-order mark and a declaration that disagree leave only ASCII beyond doubt.
      return marked && !named.equals(UTF_8) ? StandardCharsets.US_ASCII : named;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (sinceMarkup > limit) {
        throw new IOException("over the limit");
      }
      int total = ahead.length == 0 ? fill(into, offset, length) : toBracket(into, offset, length);
      inspect(into, offset, offset + total);
      sinceMarkup += total;
      return total == 0 && ended ? -1 : total;
    }

    private int fill(char[] into, int offset, int length) throws IOException {
      int total = 0;
      try {
        while (total < length && !ended) {
          int read = in.read(into, offset + total, length - total);
          ended = read < 0;
          total += Math.max(0, read);
        }
      } catch (IOException e) {
        failure = e;
        throw e;
      }
      return total;
    }

    private int toBracket(char[] into, int offset, int length) throws IOException {
      readAhead();
      int total = 0;
      for (char c = 0; c != '>' && total < length && next < end; total++) {
        c = ahead[next++];
        into[offset + total] = c;
      }
      return total;
    }

    private void readAhead() throws IOException {
      if (end - next < LEAST_AHEAD && !ended) {
        System.arraycopy(ahead, next, ahead, 0, end - next);
        end -= next;
        next = 0;
        end += fill(ahead, end, ahead.length - 1 - end);
        ahead[end] = 0;
      }
    }

    private void inspect(char[] chars, int from, int to) {
      int scanned = from;
      for (int i = from; i < to; i++) {
        char c = chars[i];
        if (c < ' ' ? c == '\n' || c == '\r' || c == '\t' : c < 0xFFFE) {
          continue;
        }
        if (c == UNREADABLE) {
          misfit =
              "The file has bytes that are not "
                  + charset.name()
                  + " text; save it in the encoding that its XML declaration names";
        }
        if (places != null && forbidden == 0) {
          places.scan(chars, from, i);
          scanned = i;
          forbidden = places.here();
        }
      }
      if (places != null) {
        places.scan(chars, scanned, to);
      }
    }

    @Override
    public void close() {}
  }
}
