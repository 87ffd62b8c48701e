package org.payfile.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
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
import org.xml.sax.SAXException;

/**
 * Times the validation of a Full Payment Submission against HMRC's own schema and Schematron, whose
 * folder the property {@code payfile.hmrc} names. The contenders take turns in one JVM and are
 * timed by the thread's CPU time, so that other work on the machine affects them alike.
 */
public final class FpsBenchmark {
  private static final int EMPLOYEES = 2000;
  private static final int WARM_ROUNDS = 10;
  private static final int ROUNDS = 15;
  private static final long TURN_NANOS = 200_000_000;
  private static final String STEM = "FullPaymentSubmission-2027-v1-0";
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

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

  private interface Work {
    void run() throws Exception;
  }

  private FpsBenchmark() {}

  /** Prints the table. Fails if any contender finds a fault in the file. */
  public static void main(String[] args) throws Exception {
    Layout layout = Samples.layout("hmrc/fps-2027");
    byte[] file = Samples.file(layout, EMPLOYEES);
    Map<String, Work> contenders = new LinkedHashMap<>();
    contenders.put(
        "Payfile",
        () -> Agreement.clean(layout.id(), layout.validate(new ByteArrayInputStream(file))));
    XMLInputFactory aalto = new com.fasterxml.aalto.stax.InputFactoryImpl();
    contenders.put("Aalto's events, no checks", () -> drain(aalto, file));
    Path folder = Path.of(System.getProperty("payfile.hmrc", ""));
    if (Files.exists(folder.resolve(STEM + ".xsd"))) {
      Schema schema = schema(folder);
      Templates rules = schematron(folder);
      Work validator = () -> schema.newValidator().validate(source(file));
      contenders.put("The JDK's schema validator", validator);
      contenders.put(
          "That validator, then the Schematron",
          () -> {
            validator.run();
            Agreement.equal("a failed Schematron rule", false, breaksRule(rules, file));
          });
      byte[] faulty = new String(file, UTF_8).replace(">26-27<", ">25-26<").getBytes(UTF_8);
      Agreement.equal("a failed rule for the wrong year", true, breaksRule(rules, faulty));
    } else {
      System.out.println(
          "HMRC's schema and Schematron are skipped: set payfile.hmrc to the folder of "
              + STEM
              + ".xsd\n");
    }
    Samples.mixCallSites();
    print(measure(contenders), file.length);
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
    String compiler = FpsBenchmark.class.getResource("/xslt/1.0/compile-for-svrl.xsl").toString();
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

  /** Returns each contender's nanoseconds for an employee, round by round. */
  private static Map<String, double[]> measure(Map<String, Work> contenders) throws Exception {
    Map<String, double[]> times = new LinkedHashMap<>();
    for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
      for (Map.Entry<String, Work> contender : contenders.entrySet()) {
        long start = THREADS.getCurrentThreadCpuTime();
        long spent = 0;
        int runs = 0;
        for (; spent < TURN_NANOS; runs++) {
          contender.getValue().run();
          spent = THREADS.getCurrentThreadCpuTime() - start;
        }
        times.computeIfAbsent(contender.getKey(), name -> new double[ROUNDS])[Math.max(0, round)] =
            (double) spent / runs / EMPLOYEES;
      }
    }
    return times;
  }

  private static void print(Map<String, double[]> times, int bytes) {
    System.out.println(
        "| Contender | ns an employee | Ratio to Payfile | Lowest and highest ratio |");
    System.out.println("|---|--:|--:|---|");
    double[] own = times.get("Payfile");
    times.forEach(
        (name, rounds) -> {
          double[] ratios =
              IntStream.range(0, ROUNDS).mapToDouble(i -> rounds[i] / own[i]).sorted().toArray();
          System.out.printf(
              Locale.ROOT,
              "| %s | %,.0f | %.2f | %.2f to %.2f |%n",
              name,
              Arrays.stream(rounds).sorted().toArray()[ROUNDS / 2],
              ratios[ROUNDS / 2],
              ratios[0],
              ratios[ROUNDS - 1]);
        });
    System.out.printf(
        Locale.ROOT,
        "%n%,d employees in %,d bytes; medians of %d rounds.%n",
        EMPLOYEES,
        bytes,
        ROUNDS);
  }
}
