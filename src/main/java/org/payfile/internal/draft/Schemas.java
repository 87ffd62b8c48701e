package org.payfile.internal.draft;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.lang3.StringUtils;
import org.apache.ws.commons.schema.XmlSchema;
import org.apache.ws.commons.schema.XmlSchemaCollection;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.internal.text.Words;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A schema with its includes and imports, all of which are read from local files. */
final class Schemas {
  final Path file;
  final XmlSchemaCollection all = new XmlSchemaCollection();
  final XmlSchema main;

  /** The locations of the includes and imports that are not on this computer. */
  final Set<String> missing = new LinkedHashSet<>();

  /** The constructs of XML Schema that are in use, and that a draft does not follow. */
  final Set<String> constructs = new HashSet<>();

  private final Limits limits;

  Schemas(Path file, Limits limits) throws IOException {
    this.file = file;
    this.limits = limits;
    all.setSchemaResolver(this::resolve);
    InputSource source = source(file);
    try {
      main = all.read(source);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (LayoutException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Drafts.refusal(file, 0, "the schema is not valid: " + e.getMessage());
    }
  }

  /** Finds a file by its relative path, or else by its name beside the schema that names it. */
  private @Nullable InputSource resolve(
      @Nullable String namespace, String location, @Nullable String base) {
    Path folder =
        (base == null ? file.toAbsolutePath() : Path.of(URI.create(base))).resolveSibling("");
    String path = location.replace('\\', '/').replace("%20", " ");
    String name = path.substring(path.lastIndexOf('/') + 1);
    for (String candidate : List.of(path, name)) {
      if (!candidate.matches("//.*|.*[:?*].*") && Files.isRegularFile(folder.resolve(candidate))) {
        try {
          return source(folder.resolve(candidate));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    missing.add(location);
    String target =
        StringUtils.isEmpty(namespace)
            ? ""
            : " targetNamespace='" + namespace.replace("&", "&amp;") + "'";
    InputSource empty =
        new InputSource(
            new StringReader(
                "<schema xmlns='" + XMLConstants.W3C_XML_SCHEMA_NS_URI + "'" + target + "/>"));
    empty.setSystemId(folder.resolve("missing" + missing.size()).toUri().toString());
    return empty;
  }

  /** Returns a schema without its DTD, so that the library's own parser has nothing to fetch. */
  private InputSource source(Path schema) throws IOException {
    if (Files.size(schema) > limits.layoutSize()) {
      throw Drafts.refusal(
          schema, 0, "the file is too large for a schema; " + Words.raise("layoutSize"));
    }
    try (InputStream in = Files.newInputStream(schema)) {
      Element root = parser().parse(in).getDocumentElement();
      if (!XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(root.getNamespaceURI())) {
        throw Drafts.refusal(
            schema, 0, "this is XML, but not an XML Schema; draft from the publisher's .xsd file");
      }
      for (String name :
          List.of("redefine", "override", "assert", "assertion", "alternative", "openContent")) {
        if (root.getElementsByTagNameNS(root.getNamespaceURI(), name).getLength() > 0) {
          constructs.add(name);
        }
      }
      StringWriter text = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(text));
      InputSource source = new InputSource(new StringReader(text.toString()));
      source.setSystemId(schema.toAbsolutePath().normalize().toUri().toString());
      return source;
    } catch (SAXException e) {
      int line = e instanceof SAXParseException placed ? placed.getLineNumber() : 0;
      throw Drafts.refusal(
          schema, Math.max(0, line), "this is not a well-formed XML Schema: " + e.getMessage());
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private DocumentBuilder parser() throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(limits.xmlDepth()));
    DocumentBuilder parser = factory.newDocumentBuilder();
    parser.setErrorHandler(new DefaultHandler());
    return parser;
  }
}
