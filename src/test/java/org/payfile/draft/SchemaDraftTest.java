package org.payfile.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.DraftOptions;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.Severity;
import org.xml.sax.SAXException;

/** A draft must judge documents as the JDK's validator does, or say in a comment that it cannot. */
class SchemaDraftTest {
  private static final String START =
      "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns='urn:t' targetNamespace='urn:t'"
          + " elementFormDefault='qualified'>";

  @TempDir Path folder;

  /** Writes a schema in which each short form such as {@code <e>} stands for an element of XSD. */
  private Path schema(String content, String globals) throws IOException {
    String text = "<e name='Run'><c><s>" + content + "</s></c></e>" + globals;
    Map<String, String> forms =
        Map.of(
            "e",
            "element",
            "c",
            "complexType",
            "s",
            "sequence",
            "t",
            "simpleType",
            "r",
            "restriction");
    text =
        Pattern.compile("<(/?)([a-zA-Z]+)")
            .matcher(text)
            .replaceAll(tag -> "<$1xs:" + forms.getOrDefault(tag.group(2), tag.group(2)));
    return Files.writeString(folder.resolve("run.xsd"), START + text + "</xs:schema>");
  }

  private void agrees(Path xsd, String good, String bad) throws Exception {
    String yaml = Layouts.draft(xsd);
    Layout layout = Layouts.parse(yaml);
    Schema oracle = SchemaFactory.newDefaultInstance().newSchema(xsd.toFile());
    Path file = folder.resolve("run.xml");
    for (String content : (good + ";" + bad).split(";", -1)) {
      Files.writeString(file, "<Run xmlns='urn:t'>" + content + "</Run>");
      boolean valid = List.of(good.split(";", -1)).contains(content);
      assertThat(accepts(oracle, file)).as("the JDK on " + content).isEqualTo(valid);
      List<Problem> errors =
          layout.validate(file).problems().stream()
              .filter(problem -> problem.severity() == Severity.ERROR)
              .toList();
      assertThat(errors.isEmpty()).as("%s %s%n%s", content, errors, yaml).isEqualTo(valid);
    }
    try (RecordWriter writer = layout.writer().open(file)) {
      layout.sample(2, 1).forEach(writer::write);
      writer.commit();
    }
    assertThat(accepts(oracle, file)).as(Files.readString(file)).isTrue();
  }

  private static boolean accepts(Schema oracle, Path file) throws IOException {
    try {
      oracle.newValidator().validate(new StreamSource(file.toFile()));
      return true;
    } catch (SAXException e) {
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          string ¦ <minLength value='2'/><maxLength value='3'/> ¦ ab;abc ¦ a;abcd;
          string ¦ <maxLength value='2'/> ¦ ;a ¦ abc
          string ¦ <enumeration value='NO'/><enumeration value='01'/> ¦ NO;01 ¦ no;1
          string ¦ <pattern value='[a-z-[aeiou]]\\s\\d'/> ¦ b 1 ¦ a 1;b1
          string ¦ <pattern value='^a$'/><pattern value='b+'/> ¦ ^a$;bb ¦ a
          string ¦ <pattern value='\\p{Lu}\\w[^\\s\\d]'/> ¦ Aa-;Éb! ¦ aa-;A--;Aa1
          string ¦ <pattern value='[A-C\\-\\.]+'/> ¦ A-.C ¦ D;,;
          decimal ¦ <fractionDigits value='2'/><minExclusive value='0'/><maxExclusive value='10'/> ¦ 0.01;9.99;5 ¦ 0;10;1.001
          decimal ¦ <pattern value='[0-9]+\\.[0-9]{2}'/><minInclusive value='0'/> ¦ 1.50 ¦ 1.5;1
          integer ¦ <totalDigits value='2'/> ¦ -99;99 ¦ 100;1.5
          unsignedByte ¦ ¦ 0;255 ¦ -1;256
          boolean ¦ ¦ true;false;1;0 ¦ yes;TRUE
          date ¦ <minInclusive value='2025-04-06'/><maxExclusive value='2026-04-06'/> ¦ 2025-04-06;2026-04-05 ¦ 2025-04-05;2026-04-06
          dateTime ¦ ¦ 2026-01-01T10:00:00Z ¦ 2026-01-01
          """)
  void facets(String base, String facets, String good, String bad) throws Exception {
    String type =
        "<t name='Kind'><r base='xs:" + base + "'>" + Objects.toString(facets, "") + "</r></t>";
    Path xsd = schema("<e name='A' type='Kind'/>", type);
    agrees(
        xsd,
        "<A>" + good.replace(";", "</A>;<A>") + "</A>",
        "<A>" + bad.replace(";", "</A>;<A>") + "</A>");
    assertThat(Layouts.draft(xsd)).contains("{name: a, type: kind, required: true}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          <choice><e name='A' type='xs:int'/><s><e name='B' type='xs:int'/><e name='C' type='xs:int' minOccurs='0'/></s></choice> \
          ¦ <A>1</A>;<B>1</B>;<B>1</B><C>2</C> ¦ ;<A>1</A><B>1</B>;<C>1</C>
          <e name='A' type='xs:int' minOccurs='2' maxOccurs='3'/> ¦ <A>1</A><A>2</A> ¦ <A>1</A>
          <e name='A' type='xs:int'/><e name='A' type='xs:int' minOccurs='0'/> ¦ <A>1</A>;<A>1</A><A>2</A> ¦ <A>1</A><A>2</A><A>3</A>
          <e name='A'><c><simpleContent><extension base='xs:int'><attribute name='u' type='xs:int' use='required'/>\
          <attribute name='v' fixed='2'/></extension></simpleContent></c></e> \
          ¦ <A u='1'>1</A>;<A u='1' v='2'>1</A> ¦ <A>1</A>;<A u='1' v='3'>1</A>;<A u='1'/>
          <e name='A' type='xs:int'/><e name='F' minOccurs='0'><c/></e><e name='G'><c/></e> ¦ <A>1</A><G/>;<A>1</A><F/><G/> ¦ <A>1</A>;<A>1</A><G>x</G>
          <e name='A' type='xs:int'/><e name='O' minOccurs='0'><c><s><e name='B' type='xs:int' minOccurs='0'/></s></c></e> \
          ¦ <A>1</A>;<A>1</A><O/>;<A>1</A><O><B>1</B></O> ¦ <O/>
          <e name='P'><c><s><e name='A' type='xs:int'/><e name='O' minOccurs='0'><c><s><e name='B' type='xs:int' minOccurs='0'/></s></c></e></s></c></e> \
          ¦ <P><A>1</A><O/></P> ¦ <P><O/></P>
          <e name='A' type='xs:int' form='unqualified'/> ¦ <A xmlns=''>1</A> ¦ <A>1</A>
          <e name='B' maxOccurs='unbounded'><c><s><e name='A' type='xs:int'/><e name='P' maxOccurs='unbounded'><c><s>\
          <e name='A' type='xs:int'/></s></c></e></s><attribute name='n' type='xs:int'/></c></e> \
          ¦ <B n='1'><A>1</A><P><A>1</A></P><P><A>2</A></P></B><B><A>1</A><P><A>1</A></P></B> ¦ <B><A>1</A></B>
          """)
  void structure(String content, String good, String bad) throws Exception {
    agrees(schema(content, ""), good, bad);
  }

  @Test
  void basesGroupsSubstitutesAndIncludesAreResolved() throws Exception {
    Files.writeString(
        folder.resolve("base.xsd"),
        START
            + "<xs:complexType name='Base'><xs:sequence><xs:element name='A'"
            + " type='xs:int'/></xs:sequence></xs:complexType></xs:schema>");
    Path xsd =
        schema(
            "<e name='P'><c><complexContent><extension base='Base'><group"
                + " ref='More'/></extension></complexContent></c></e>",
            "<group name='More'><s><e ref='Head'/></s></group><e name='Head' type='xs:int'"
                + " abstract='true'/><e name='X' type='xs:int' substitutionGroup='Head'/><e"
                + " name='Y' type='xs:int' substitutionGroup='Head'/>");
    Files.writeString(
        xsd,
        Files.readString(xsd).replace(START, START + "<xs:include schemaLocation='base.xsd'/>"));
    agrees(
        xsd,
        "<P><A>1</A><X>1</X></P>;<P><A>1</A><Y>1</Y></P>",
        "<P><X>1</X></P>;<P><A>1</A><Head>1</Head></P>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          <any minOccurs='0' namespace='##other'/> ¦ (xs:any)
          <choice><e name='Z' type='xs:int'/><e name='G'><c><s><e name='P' maxOccurs='unbounded'><c><s><e name='B' type='xs:int'/></s></c></e></s></c></e></choice> ¦ allows Z instead
          <e name='B'/> ¦ may hold anything
          <e ref='Run' minOccurs='0'/> ¦ holds itself
          <e name='B' type='xs:int' nillable='true'/> ¦ xsi:nil
          <e name='B' type='xs:duration'/> ¦ type duration is not checked
          <e name='B' type='xs:decimal'/> ¦ more decimal places
          <e name='B'><t><union memberTypes='xs:int xs:date'/></t></e> ¦ A union of int and date
          <e name='B'><t><list itemType='xs:int'/></t></e> ¦ A list of values
          <e name='B'><c mixed='true'><all><e name='C' type='xs:int'/><e name='D' type='xs:int'/></all></c></e> ¦ in any order
          <choice maxOccurs='9'><e name='B' type='xs:int'/><e name='C' type='xs:int'/></choice> ¦ The choice of B, C may repeat
          <s maxOccurs='9'><e name='B' type='xs:int'/><e name='C' type='xs:int'/></s> ¦ The sequence of B, C may repeat
          <e name='B' type='xs:int'/><e name='A' type='xs:int'/> ¦ A in two places
          <choice><e name='C' type='xs:int'/><s><e name='B' type='xs:int'/><e name='C' type='xs:int'/></s></choice> ¦ go together
          """)
  void whatCannotBeExpressedIsAComment(String content, String comment) throws IOException {
    String yaml = Layouts.draft(schema("<e name='A' type='xs:int'/>" + content, ""));
    assertThat(yaml.lines())
        .anyMatch(line -> line.strip().startsWith("#") && line.contains(comment));
    assertThat(Layouts.parse(yaml).sample(1, 1)).isNotEmpty();
  }

  @Test
  void nothingIsFetched() throws Exception {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    try {
      String site = "http://localhost:" + server.getAddress().getPort();
      String doctype = "<!DOCTYPE schema SYSTEM '" + site + "/schema.dtd'>";
      Path xsd = schema("<e name='A' type='Far'/><e name='B' type='xs:int'/>", "");
      Files.writeString(
          xsd,
          doctype
              + Files.readString(xsd)
                  .replace(START, START + "<xs:include schemaLocation='" + site + "/far.xsd'/>"));
      assertThat(Layouts.draft(xsd)).contains("Not read: " + site + "/far.xsd", "(unread)");
      Files.writeString(
          folder.resolve("far.xsd"),
          doctype
              + START
              + "<xs:simpleType name='Far'><xs:restriction"
              + " base='xs:date'/></xs:simpleType></xs:schema>");
      assertThat(Layouts.draft(xsd)).contains("far: {type: date}").doesNotContain("Not read");
      Files.writeString(
          xsd,
          "<!DOCTYPE schema [<!ENTITY e SYSTEM '" + site + "/e'>]>" + START + "&e;</xs:schema>");
      assertThatThrownBy(() -> Layouts.draft(xsd)).isInstanceOf(LayoutException.class);
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  @Test
  void theRootCanBeChosen() throws IOException {
    Path xsd =
        schema(
            "<e name='A' type='xs:int'/><e name='B' type='xs:int'/>",
            "<e name='Reply'><c><s><e name='C' type='xs:int'/></s></c></e>");
    assertThat(Layouts.draft(xsd)).contains("root: Run", "also declares Reply");
    assertThat(Layouts.draft(xsd, DraftOptions.defaults().withRoot("Reply")))
        .contains("root: Reply");
    assertThatThrownBy(() -> Layouts.draft(xsd, DraftOptions.defaults().withRoot("Replay")))
        .hasMessageContaining("did you mean Reply");
  }
}
