package org.payfile.internal.markup;

import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;

/** Makes StAX parsers that follow no DTD and fetch nothing. */
final class Parsers {
  private static final String AALTO = "com.fasterxml.aalto.stax.InputFactoryImpl";

  /** The system property that, set to {@code jdk}, keeps a faster parser from being used. */
  private static final String CHOICE = "payfile.xml.parser";

  private Parsers() {}

  /** Returns a factory of Aalto's parsers if that is on the class path, and else of the JDK's. */
  static XMLInputFactory fastest() {
    if ("jdk".equals(System.getProperty(CHOICE))) {
      return standard();
    }
    try {
      XMLInputFactory factory =
          Class.forName(AALTO).asSubclass(XMLInputFactory.class).getConstructor().newInstance();
      // Otherwise a fault in text shows only when the text is asked for.
      factory.setProperty("com.ctc.wstx.lazyParsing", false);
      return safe(factory);
    } catch (ReflectiveOperationException | LinkageError absent) {
      return standard();
    }
  }

  /** Returns whether a factory's parsers report a tag without reading beyond it. */
  static boolean stopsAtTags(XMLInputFactory factory) {
    return factory.getClass().getName().equals(AALTO);
  }

  /** Returns a factory of the JDK's parsers. */
  static XMLInputFactory standard() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer Java has a depth limit of its own, which would hide ours.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    return safe(factory);
  }

  /** Returns whether a start tag breaks a rule of namespaces that Aalto does not enforce. */
  static boolean misnamed(XMLStreamReader at) {
    for (int i = at.getNamespaceCount() - 1; i >= 0; i--) {
      if (StringUtils.isNotEmpty(at.getNamespacePrefix(i))
          && (StringUtils.isEmpty(at.getNamespaceURI(i)) || badStart(at.getNamespacePrefix(i)))) {
        return true;
      }
    }
    for (int i = at.getAttributeCount() - 1; i >= 0; i--) {
      if (badStart(at.getAttributeLocalName(i))) {
        return true;
      }
    }
    return badStart(at.getLocalName());
  }

  /** Returns whether the part of a name after its prefix is empty, or starts as no name may. */
  private static boolean badStart(String name) {
    return name.isEmpty() || name.charAt(0) <= '9';
  }

  private static XMLInputFactory safe(XMLInputFactory factory) {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }
}
