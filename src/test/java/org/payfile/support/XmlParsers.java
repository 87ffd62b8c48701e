package org.payfile.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.payfile.Report;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's XML parser, as the engine's fallback and as an oracle. */
public final class XmlParsers {
  private static final String CHOICE = "payfile.xml.parser";

  private XmlParsers() {}

  /** Returns a result of the engine as it is where no faster parser is on the class path. */
  public static <T> T withJdk(Supplier<T> work) {
    System.setProperty(CHOICE, "jdk");
    try {
      return work.get();
    } finally {
      System.clearProperty(CHOICE);
    }
  }

  /** Returns whether a check stopped before the end of the file. */
  public static boolean refused(Report report) {
    return report.problems().stream()
        .anyMatch(
            problem ->
                problem
                    .rule()
                    .matches(
                        "xml\\.(malformed|doctype|nested|root|version|unsupported)|limit\\..*"));
  }

  /** Returns a file's tree, or null if it is not well formed or has a DOCTYPE. */
  public static Document parse(byte[] file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(file));
    } catch (SAXException | IOException illFormed) {
      return null;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
