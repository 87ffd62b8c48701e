package org.payfile.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.payfile.Layout;
import org.payfile.bench.Rounds.Pass;
import org.xml.sax.SAXException;

/**
 * A Full Payment Submission, against a bare parser and against HMRC's own schema and Schematron,
 * whose folder the property {@code payfile.hmrc} names.
 */
final class FpsGroup {
  private static final int EMPLOYEES = 2000;
  private static final String STEM = "FullPaymentSubmission-2027-v1-0";
  private static final String COMPILER = "/xslt/1.0/compile-for-svrl.xsl";

  /** The EXSLT functions that the rules call and Saxon-HE lacks. */
  private static final String DATES =
      """
      <function name="date:date" %1$s><sequence select="'%2$s'"/></function>
      <function name="date:seconds" %1$s><param name="day"/>
        <sequence select="if ($day castable as xs:date)
          then 86400e0 * days-from-duration(xs:date($day) - xs:date('1970-01-01')) else xs:double('NaN')"/>
      </function>
      <function name="date:add" %1$s><param name="day"/><param name="span"/>
        <sequence select="string(xs:date($day) + xs:yearMonthDuration(xs:duration($span))
          + xs:dayTimeDuration(xs:duration($span)))"/>
      </function>
      """;

  private static final String FUNCTION_ATTRIBUTES =
      "version='3.0' xmlns='http://www.w3.org/1999/XSL/Transform'"
          + " xmlns:xs='http://www.w3.org/2001/XMLSchema'"
          + " xmlns:date='http://exslt.org/dates-and-times'";

  private FpsGroup() {}

  static void enter(Rounds rounds) throws Exception {
    Layout layout = Samples.layout("hmrc/fps-2027");
    byte[] file = Samples.file(layout, EMPLOYEES);
    Pass validate = Samples.validation(layout, file);
    XMLInputFactory aalto = new com.fasterxml.aalto.stax.InputFactoryImpl();
    rounds.records(EMPLOYEES);
    rounds.time(
        "Validate an FPS, against Aalto's events",
        "at most 2",
        validate,
        sink -> drain(aalto, file));
    Path folder = Path.of(System.getProperty("payfile.hmrc", ""));
    if (!Files.exists(folder.resolve(STEM + ".xsd"))) {
      System.err.println(
          "HMRC's schema is skipped: set payfile.hmrc to the folder of " + STEM + ".xsd");
      return;
    }
    Schema schema = schema(folder);
    Pass validator = sink -> schema.newValidator().validate(source(file));
    rounds.speed("Validate an FPS, against the JDK's schema validator", "", validate, validator);
    if (FpsGroup.class.getResource(COMPILER) == null) {
      System.err.println("HMRC's Schematron is skipped: SchXslt is not on the class path");
      return;
    }
    Templates rules = schematron(folder);
    byte[] faulty = new String(file, UTF_8).replace(">26-27<", ">25-26<").getBytes(UTF_8);
    Agreement.equal("a failed rule for the wrong year", true, breaksRule(rules, faulty));
    Pass both =
        sink -> {
          validator.run(sink);
          Agreement.equal("a failed Schematron rule", false, breaksRule(rules, file));
        };
    rounds.speed(
        "Validate an FPS, against that validator and HMRC's Schematron", "", validate, both);
  }

  private static Source source(byte[] file) {
    return new StreamSource(new ByteArrayInputStream(file));
  }

  private static void drain(XMLInputFactory factory, byte[] file) throws Exception {
    XMLStreamReader events = factory.createXMLStreamReader(new ByteArrayInputStream(file));
    int employees = 0;
    while (events.hasNext()) {
      if (events.next() == XMLStreamReader.START_ELEMENT
          && events.getLocalName().equals("Employee")) {
        employees++;
      }
    }
    Agreement.equal("employees", EMPLOYEES, employees);
  }

  private static Schema schema(Path folder) throws SAXException {
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    return factory.newSchema(
        Stream.of("xmldsig-core-schema", "envelope-v2-0-HMRC", STEM)
            .map(name -> new StreamSource(folder.resolve(name + ".xsd").toFile()))
            .toArray(Source[]::new));
  }

  /** Compiles the rules to XSLT with SchXslt, and that with Saxon. */
  private static Templates schematron(Path folder) throws IOException, TransformerException {
    TransformerFactory saxon =
        TransformerFactory.newInstance("net.sf.saxon.TransformerFactoryImpl", null);
    String rules =
        Files.readString(folder.resolve(STEM + ".sch"))
            .replace(
                "queryBinding=\"exslt\">",
                "queryBinding='xslt'><sch:ns prefix='date'"
                    + " uri='http://exslt.org/dates-and-times'/>");
    StringWriter sheet = new StringWriter();
    String compiler = FpsGroup.class.getResource(COMPILER).toString();
    saxon
        .newTransformer(new StreamSource(compiler))
        .transform(new StreamSource(new StringReader(rules)), new StreamResult(sheet));
    StringBuffer text = sheet.getBuffer();
    text.insert(
        text.lastIndexOf("</"), DATES.formatted(FUNCTION_ATTRIBUTES, LocalDate.now(Samples.CLOCK)));
    return saxon.newTemplates(new StreamSource(new StringReader(text.toString())));
  }

  private static boolean breaksRule(Templates rules, byte[] file) throws TransformerException {
    StringWriter report = new StringWriter();
    rules.newTransformer().transform(source(file), new StreamResult(report));
    return report.getBuffer().indexOf("failed-assert") >= 0;
  }
}
