package org.payfile.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.ByteBuilder;

/**
 * Digests one element of a document as it is parsed, in the form of Canonical XML 1.0 without
 * comments. It has to see every element of the document, for the namespaces that they declare.
 */
public final class Canonical {
  private static final int FLUSH_AT = 1 << 13;

  private final MessageDigest digest;
  private final ByteBuilder pending = new ByteBuilder();
  private final CharsetEncoder encoder = UTF_8.newEncoder();

  /** The namespace declarations that are in force, outermost first. */
  private final List<Declaration> declared = new ArrayList<>();

  /** The attributes such as xml:lang of the open elements above the one that is digested. */
  private final List<Attribute> above = new ArrayList<>();

  private int depth;

  /** The depths of the element that is digested and of one that is left out, or 0. */
  private int apex;

  private int omitted;

  private record Declaration(int depth, String prefix, String uri) {}

  private record Attribute(int depth, String uri, String local, String name, String value) {}

  public Canonical(MessageDigest digest) {
    this.digest = digest;
  }

  /** Takes a start tag, which may be that of the element to digest or of one to leave out. */
  public void start(XMLStreamReader at, boolean begins, boolean omit) {
    depth++;
    apex = begins ? depth : apex;
    omitted = omit && omitted == 0 ? depth : omitted;
    int inherited = declared.size();
    for (int i = 0; i < at.getNamespaceCount(); i++) {
      declared.add(
          new Declaration(
              depth, orEmpty(at.getNamespacePrefix(i)), orEmpty(at.getNamespaceURI(i))));
    }
    if (!active()) {
      if (apex == 0 && at.getAttributeCount() > 0) {
        attributes(at).stream()
            .filter(each -> each.uri.equals(XMLConstants.XML_NS_URI))
            .forEach(above::add);
      }
      return;
    }
    pending.add('<');
    name(at);
    if (begins || declared.size() > inherited) {
      declarations(begins ? 0 : inherited);
    }
    if (begins || at.getAttributeCount() > 0) {
      write(attributes(at), begins);
    }
    pending.add('>');
  }

  private boolean active() {
    return apex > 0 && omitted == 0;
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  private void name(XMLStreamReader at) {
    String prefix = at.getPrefix();
    if (prefix != null && !prefix.isEmpty()) {
      pending.add(prefix);
      pending.add(':');
    }
    pending.add(at.getLocalName());
  }

  /** Writes the declarations from a position on, except those that change nothing. */
  private void declarations(int from) {
    Map<String, String> before = new HashMap<>();
    declared.subList(0, from).forEach(each -> before.put(each.prefix, each.uri));
    Map<String, String> own = new TreeMap<>();
    declared.subList(from, declared.size()).forEach(each -> own.put(each.prefix, each.uri));
    own.forEach(
        (prefix, uri) -> {
          if (!uri.equals(before.getOrDefault(prefix, "")) && !prefix.equals("xml")) {
            Escapes.attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri, pending);
          }
        });
  }

  private List<Attribute> attributes(XMLStreamReader at) {
    List<Attribute> all = new ArrayList<>();
    for (int i = 0; i < at.getAttributeCount(); i++) {
      String prefix = orEmpty(at.getAttributePrefix(i));
      String local = at.getAttributeLocalName(i);
      all.add(
          new Attribute(
              depth,
              orEmpty(at.getAttributeNamespace(i)),
              local,
              prefix.isEmpty() ? local : prefix + ":" + local,
              at.getAttributeValue(i)));
    }
    // In XML 1.1, the JDK's parser lists the declarations among the attributes.
    all.removeIf(each -> each.uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI));
    return all;
  }

  /** Writes attributes. The digested element inherits the nearest of each xml: attribute. */
  private void write(List<Attribute> all, boolean inherits) {
    for (int i = above.size() - 1; inherits && i >= 0; i--) {
      Attribute outer = above.get(i);
      if (all.stream().noneMatch(each -> each.name.equals(outer.name))) {
        all.add(outer);
      }
    }
    all.sort(Comparator.comparing(Attribute::uri).thenComparing(Attribute::local));
    all.forEach(each -> Escapes.attribute(each.name, each.value, pending));
  }

  /** Takes text. */
  public void text(char[] chars, int from, int to) {
    if (active()) {
      Escapes.text(chars, from, to, pending);
    }
  }

  /** Takes whole elements that are in canonical form already. */
  public void verbatim(char[] chars, int from, int to) {
    if (active()) {
      flush();
      CharBuffer text = CharBuffer.wrap(chars, from, to - from);
      pending.reserve(3 * (to - from));
      ByteBuffer bytes = ByteBuffer.wrap(pending.bytes);
      encoder.encode(text, bytes, false);
      digest.update(pending.bytes, 0, bytes.position());
    }
  }

  private void flush() {
    digest.update(pending.bytes, 0, pending.length);
    pending.length = 0;
  }

  /** Takes a processing instruction. */
  public void instruction(XMLStreamReader at) {
    if (active()) {
      String data = orEmpty(at.getPIData());
      pending.add("<?" + at.getPITarget() + (data.isEmpty() ? "" : " ") + data + "?>");
    }
  }

  /**
   * Takes an end tag, and returns the digest in Base64 if that ends the element; otherwise null.
   */
  public @Nullable String end(XMLStreamReader at) {
    if (active()) {
      pending.add('<');
      pending.add('/');
      name(at);
      pending.add('>');
    }
    while (!declared.isEmpty() && declared.get(declared.size() - 1).depth == depth) {
      declared.remove(declared.size() - 1);
    }
    while (!above.isEmpty() && above.get(above.size() - 1).depth == depth) {
      above.remove(above.size() - 1);
    }
    omitted = omitted == depth ? 0 : omitted;
    boolean ends = apex == depth--;
    if (ends || pending.length >= FLUSH_AT) {
      flush();
    }
    apex = ends ? 0 : apex;
    return ends ? Base64.getEncoder().encodeToString(digest.digest()) : null;
  }
}
