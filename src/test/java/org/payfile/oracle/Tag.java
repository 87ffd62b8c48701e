package org.payfile.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An element that can be altered freely. Its text and attributes are written without escaping. */
final class Tag {
  String name;
  String text = "";
  Tag parent;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<Tag> children = new ArrayList<>();

  Tag(String name) {
    this.name = name;
  }

  static Tag parse(String xml) {
    try {
      return of(
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static Tag of(Element element) {
    Tag tag = new Tag(element.getTagName());
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      tag.attributes.put(attribute.getNodeName(), attribute.getNodeValue());
    }
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        tag.add(tag.children.size(), of(child));
      }
    }
    tag.text = tag.children.isEmpty() ? element.getTextContent().strip() : "";
    return tag;
  }

  Tag copy() {
    Tag copy = new Tag(name);
    copy.text = text;
    copy.attributes.putAll(attributes);
    children.forEach(child -> copy.add(copy.children.size(), child.copy()));
    return copy;
  }

  void add(int position, Tag child) {
    children.add(position, child);
    child.parent = this;
  }

  int position() {
    return parent.children.indexOf(this);
  }

  void remove() {
    parent.children.remove(this);
  }

  /** Returns this element and all in it, in the document's order. */
  List<Tag> all() {
    List<Tag> all = new ArrayList<>(List.of(this));
    children.forEach(child -> all.addAll(child.all()));
    return all;
  }

  /** Returns the first element whose path ends with some names. */
  Tag find(String path) {
    return all().stream().filter(tag -> tag.path().endsWith("/" + path)).findFirst().orElseThrow();
  }

  String path() {
    return (parent == null ? "" : parent.path()) + "/" + name;
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    print(out);
    return out.toString();
  }

  private void print(StringBuilder out) {
    out.append('<').append(name);
    attributes.forEach(
        (key, value) -> out.append(' ').append(key).append("=\"").append(value).append('"'));
    out.append('>').append(text);
    children.forEach(child -> child.print(out.append('\n')));
    out.append("</").append(name).append('>');
  }
}
