package org.payfile.internal.syntax.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.Words;

/**
 * A pull parser that follows no DTD and fetches nothing. It decodes the bytes itself, so that the
 * parser neither prints nor guesses, and bounds what one event may hold.
 */
public final class XmlEvents {

  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");

  /** Stands for bytes outside the encoding. XML forbids it, so the parser stops at their place. */
  private static final char UNREADABLE = 0xFFFF;

  private final Source source;
  private final XMLStreamReader parser;
  private final int deepest;
  private int depth;

  /** Returns why a document cannot be read on from a place, or from its start if that is null. */
  static UnreadableException refusal(EngineRule rule, @Nullable Location at, String message) {
    return at == null
        ? new UnreadableException(rule, 1, 1, message)
        : new UnreadableException(
            rule, Math.max(1, at.getLineNumber()), Math.max(1, at.getColumnNumber()), message);
  }

  /** Starts reading a stream, which stays open. */
  public XmlEvents(InputStream in, Limits limits) throws IOException, UnreadableException {
    deepest = limits.xmlDepth();
    source = new Source(in, limits.lineLength());
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer Java has a depth limit of its own, which would hide ours.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    try {
      parser = factory.createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      throw explain(e.getLocation());
    }
  }

  /** Returns the parser, to ask about the current event. */
  public XMLStreamReader at() {
    return parser;
  }

  /** Returns how the declaration misnames an encoding that the first bytes make plain, or null. */
  @Nullable String misdeclared() {
    return source.misdeclared;
  }

  /** Returns the number of open elements. */
  public int depth() {
    return depth;
  }

  /** Moves to the next event and returns its type. */
  public int next() throws IOException, UnreadableException {
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException e) {
      throw explain(e.getLocation());
    } catch (MissingResourceException e) {
      // The parser lacks a message for some faults in a DTD.
      throw explain(parser.getLocation());
    }
    source.sinceMarkup =
        event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT
            ? 0
            : source.sinceMarkup;
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (event == XMLStreamConstants.DTD) {
      throw doctype();
    }
    if (depth > deepest) {
      throw refusal(
          EngineRule.LIMIT_XML_DEPTH,
          parser.getLocation(),
          Oversize.message("Elements are nested more than " + deepest + " deep", "xmlDepth"));
    }
    return event;
  }

  private UnreadableException doctype() {
    return refusal(
        EngineRule.XML_DOCTYPE,
        null,
        "The file has a DOCTYPE, which is not followed because it could fetch or multiply text;"
            + " remove it");
  }

  private UnreadableException explain(@Nullable Location at) throws IOException {
    if (source.failure != null) {
      throw source.failure;
    }
    if (source.doctype) {
      return doctype();
    }
    if (source.sinceMarkup > source.limit) {
      return refusal(
          EngineRule.LIMIT_LINE_LENGTH,
          at,
          Oversize.message(
              "More than " + source.limit + " characters stand between two tags", "lineLength"));
    }
    if (source.misfit != null) {
      return refusal(EngineRule.XML_MALFORMED, at, source.misfit);
    }
    return refusal(
        EngineRule.XML_MALFORMED,
        at,
        "The XML is not well formed here; look for an & or < that is not escaped, a tag that is not"
            + " closed, or a file that is cut short");
  }

  /** The document's characters, handed over in full buffers whatever the stream does. */
  private static final class Source extends Reader {
    private final Reader in;
    private final int limit;
    private @Nullable IOException failure;
    private boolean doctype;
    private boolean ended;

    /** It starts below zero, to leave room for the declaration and the root's namespaces. */
    private long sinceMarkup = -1024;

    private final Charset charset;

    /** What is wrong with the bytes that have been handed over, or null. */
    private @Nullable String misfit;

    private @Nullable String misdeclared;

    Source(InputStream stream, int limit) throws IOException, UnreadableException {
      this.limit = limit;
      byte[] head = stream.readNBytes(1024);
      PushbackInputStream rest = new PushbackInputStream(stream, 1024);
      String hex = HexFormat.of().formatHex(head, 0, Math.min(3, head.length));
      int mark = hex.equals("efbbbf") ? 3 : hex.matches("(fffe|feff).*") ? 2 : 0;
      rest.unread(head, mark, head.length - mark);
      Charset encoding =
          hex.matches("fffe.*|3c00.*")
              ? StandardCharsets.UTF_16LE
              : hex.matches("feff.*|003c.*") ? StandardCharsets.UTF_16BE : UTF_8;
      String start = new String(head, mark, head.length - mark, encoding);
      Matcher declared = DECLARED.matcher(start);
      charset = declared.lookingAt() ? declared(declared.group(1), encoding, mark > 0) : encoding;
      doctype = start.contains("<!DOCTYPE");
      in =
          new InputStreamReader(
              rest,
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
      for (int i = offset; i < offset + total; i++) {
        if (into[i] == UNREADABLE) {
          misfit =
              "The file has bytes that are not "
                  + charset.name()
                  + " text; save it in the encoding that its XML declaration names";
        }
      }
      sinceMarkup += total;

      return total == 0 && ended ? -1 : total;
    }

    @Override
    public void close() {}
  }
}
