package org.payfile.internal.beanio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.beanio.BeanIOException;
import org.beanio.internal.config.BeanConfig;
import org.beanio.internal.config.BeanIOConfig;
import org.beanio.internal.config.ConstantConfig;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.config.GroupConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.config.SegmentConfig;
import org.beanio.internal.config.StreamConfig;
import org.beanio.internal.config.xml.XmlMappingParser;
import org.beanio.internal.config.xml.XmlMappingReader;
import org.jspecify.annotations.Nullable;
import org.payfile.LayoutException;
import org.payfile.internal.model.Place;
import org.payfile.internal.yaml.Origin;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Has BeanIO parse a mapping and its imports, and remembers where each part was written. */
final class MappingFile {
  private static final Pattern SCHEMA_FAULT = Pattern.compile("Error at line ([0-9]+): (.*)");

  final ClassLoader classes =
      Objects.requireNonNullElse(
          Thread.currentThread().getContextClassLoader(), MappingFile.class.getClassLoader());

  private final Origin origin;
  private final IdentityHashMap<Object, Element> elements = new IdentityHashMap<>();

  /** The files being read, innermost first. After a fault, they stay as they were. */
  private final Deque<String> files = new ArrayDeque<>();

  /** The element being read, which is to blame for a fault. */
  private @Nullable Element current;

  MappingFile(Origin origin) {
    this.origin = origin;
    files.push(origin.toString());
  }

  /** Returns the mapping and those that it imports. The properties win over its own. */
  Collection<BeanIOConfig> parse(Properties properties, Place from) {
    try {
      return new Parser().loadConfiguration(new ByteArrayInputStream(bytes(from)), properties);
    } catch (IOException e) {
      throw from.error("cannot read " + origin + ": " + e.getMessage());
    } catch (BeanIOException | IllegalArgumentException e) {
      throw explain(e);
    }
  }

  private byte[] bytes(Place from) throws IOException {
    // The XML declaration names the encoding.
    if (origin instanceof Origin.Disk disk && Files.exists(disk.path())) {
      return Files.readAllBytes(disk.path());
    }
    String text = origin.read();
    if (text == null) {
      throw from.error(from.line() == 0 ? "no such file" : "cannot find " + origin);
    }
    return text.getBytes(UTF_8);
  }

  private LayoutException explain(RuntimeException fault) {
    Throwable cause = ExceptionUtils.getRootCause(fault);
    String file = files.element();
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof SAXParseException xml) {
      return new LayoutException(
          file, Math.max(0, xml.getLineNumber()), "not valid XML: " + message);
    }
    List<LayoutException> faults = new ArrayList<>();
    for (Matcher found = SCHEMA_FAULT.matcher(message); found.find(); ) {
      Place place = new Place(file, Integer.parseInt(found.group(1)));
      faults.add(
          place.error("not a BeanIO mapping: " + found.group(2).replaceFirst("^cvc-\\S+ ", "")));
    }
    Place place = current == null ? new Place(file, 0) : placeOf(current);
    return faults.isEmpty() ? place.error(message) : new LayoutException(faults);
  }

  /** Returns where a part of the configuration is, or the fallback if an annotation made it. */
  Place place(@Nullable Object config, Place fallback) {
    Element element = elements.get(config);
    return element == null ? fallback : placeOf(element);
  }

  private static Place placeOf(Element element) {
    return (Place) element.getUserData("place");
  }

  /** Points an import that BeanIO would not find at the file of that name beside the mapping. */
  private void redirect(Element element) {
    String[] parts = element.getAttribute("resource").split(":", 2);
    if (parts.length < 2 || !(origin instanceof Origin.Disk)) {
      return;
    }
    String name = parts[1].strip();
    boolean file = parts[0].equals("file");
    String relative = file ? name : name.replaceFirst("^/", "");
    try {
      Path beside = Path.of(files.element()).resolveSibling(relative).normalize();
      boolean lost =
          file
              ? !Files.exists(Path.of(name))
              : parts[0].equals("classpath") && classes.getResource(relative) == null;
      if (lost && Files.isRegularFile(beside)) {
        element.setAttribute("resource", "file:" + beside);
      }
    } catch (InvalidPathException e) {
      throw placeOf(element).error("the import names no file: " + e.getReason());
    }
  }

  private static List<Integer> lines(byte[] xml) throws IOException {
    List<Integer> lines = new ArrayList<>();
    DefaultHandler counter =
        new DefaultHandler() {
          private @Nullable Locator locator;

          @Override
          public void setDocumentLocator(Locator given) {
            locator = given;
          }

          @Override
          public void startElement(String uri, String local, String name, Attributes attributes) {
            lines.add(locator == null ? 0 : locator.getLineNumber());
          }
        };
    try {
      SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.parse(new ByteArrayInputStream(xml), counter);
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalArgumentException(e);
    }
    return lines;
  }

  /** Marks each element with its place. */
  private final class Reader extends XmlMappingReader {
    @Override
    public Document loadDocument(InputStream in) throws IOException {
      byte[] xml = in.readAllBytes();
      Document document = super.loadDocument(new ByteArrayInputStream(xml));
      List<Integer> lines = lines(xml);
      NodeList all = document.getElementsByTagName("*");
      for (int i = 0; i < lines.size(); i++) {
        Element element = (Element) all.item(i);
        element.setUserData("place", new Place(files.element(), lines.get(i)), null);
        if (element.getTagName().equals("import")) {
          redirect(element);
        }
      }
      return document;
    }
  }

  /** Notes the element behind each part of the configuration. */
  private final class Parser extends XmlMappingParser {
    Parser() {
      super(classes, new Reader());
    }

    @Override
    protected void loadMapping(InputStream in) throws IOException {
      String name = getMapping().getName();
      files.push(name == null ? origin.toString() : name.replaceFirst("^file:", ""));
      super.loadMapping(in);
      files.pop();
    }

    private <T> T note(Element element, Function<Element, T> reader) {
      Element outer = current;
      current = element;
      T config = reader.apply(element);
      current = outer;
      elements.put(config, element);
      return config;
    }

    @Override
    protected StreamConfig createStreamConfig(Element element) {
      return note(element, super::createStreamConfig);
    }

    @Override
    protected BeanConfig<?> createBeanFactory(Element element) {
      return note(element, each -> (BeanConfig<?>) super.createBeanFactory(each));
    }

    @Override
    protected GroupConfig createGroupConfig(Element element) {
      return note(element, super::createGroupConfig);
    }

    @Override
    protected RecordConfig createRecordConfig(Element element) {
      return note(element, super::createRecordConfig);
    }

    @Override
    protected SegmentConfig createSegmentConfig(Element element) {
      return note(element, super::createSegmentConfig);
    }

    @Override
    protected FieldConfig createFieldConfig(Element element) {
      return note(element, super::createFieldConfig);
    }

    @Override
    protected ConstantConfig createConstantConfig(Element element) {
      return note(element, super::createConstantConfig);
    }
  }
}
