package org.payfile.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;

class XmlSyntaxTest {
  private static final Layout XML = builtIn("papdis/xml");
  private static final Layout CSV = builtIn("papdis/csv");
  private static final Layout RUN =
      layout(
          """
          syntax: {kind: xml, root: Run}
          records:
            - name: head
              element: Head
              fields: [{name: day, type: date, required: true}]
              elements: {Head: {"@day": day}}
            - name: pay
              occurs: 1..*
              element: Pay
              fields:
                - {name: currency}
                - {name: site, maxLength: 5, required: true}
                - {name: id, required: true}
                - {name: name}
                - {name: net, type: decimal, scale: 2}
              elements: {"@currency": currency, Site*: {"@code": site, Pay*: {"@id": id, Name: name, Net: net}}}
          """);
  private static final String GOOD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <Run>
        <Head day="2026-11-30"/>
        <Site code="N">
          <Pay id="1"><Name>Zoë &amp; Co</Name><Net>5.00</Net></Pay>
          <Pay id="2"/>
        </Site>
        <Site code="S"><Pay id="&quot;3"/></Site>
      </Run>
      """;
  private static final String SHOWN =
      "head{day=2026-11-30} pay{site=N, id=1, name=Zoë & Co, net=5.00} pay{site=N, id=2}"
          + " pay{site=S, id=\"3}";

  @TempDir Path folder;

  @Test
  void attributesAndTwoKindsOfRecord() {
    assertThat(problems(RUN, GOOD)).isEmpty();
    assertThat(shown(RUN, GOOD)).isEqualTo(SHOWN);
    String again = written(RUN, read(RUN, GOOD.getBytes(UTF_8)).toArray());
    assertThat(shown(RUN, again)).isEqualTo(SHOWN);
    assertThat(again).containsOnlyOnce("<Site code=\"N\">");
  }

  @Test
  void aValueOfAnElementThatIsAlreadyWrittenIsRefusedRatherThanLost() {
    assertThat(
            refusals(
                RUN,
                generic("head", "day", "2026-11-30"),
                generic("pay", "currency", "GBP", "site", "N", "id", "1")))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Zoë &amp; Co | <![CDATA[Zoë & Co]]>
          Zoë          | Z<!-- x -->o&#235;
          </Net>       | </Net><Other/>
          <Run>        | <Run xml:lang="en"><?app x?>
          """)
  void otherSpellingsOfTheSameDocument(String old, String replacement) {
    assertThat(problems(RUN, GOOD.replace(old, replacement))).isEmpty();
    assertThat(shown(RUN, GOOD.replace(old, replacement))).isEqualTo(SHOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5.00      | five                  | 5 field.number
          code="N"  | code="Northern"       | 4 field.length
          code="N"  | ''                    | 4 field.required
          id="2"    | ''                    | 6 field.required
          </Net>    | </Net><Net>6</Net>    | 5 xml.repeated
          </Net>    | </Net><Tax>6</Tax>    | 5 xml.unknown warning
          </Net>    | </Net>stray           | 5 xml.unknown warning
          </Net>    | </Net><Pay id="9"/>   | 5 xml.nested
          &amp;     | &                     | 5 xml.malformed
          &amp;     | &nbsp;                | 5 xml.malformed
          </Name>   | </name>               | 5 xml.malformed
          </Run>    | </Run><Run/>          | 9 xml.malformed
          Run>      | Walk>                 | 2 xml.root
          <Run>     | <Run xmlns="urn:x">   | 2 xml.namespace repairable
          """)
  void oneFaultGivesOneProblemOnItsLine(String old, String replacement, String problem) {
    assertThat(problems(RUN, GOOD.replace(old, replacement)))
        .map(each -> each.replaceFirst(":\\d+", ""))
        .containsExactly(problem);
  }

  @Test
  void aFileCutAnywhereIsOneError() {
    for (int length = 0; length < GOOD.strip().length(); length++) {
      assertThat(problems(RUN, GOOD.substring(0, length)))
          .as("cut at %d", length)
          .singleElement()
          .asString()
          .endsWith("xml.malformed");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-16LE, UTF-16, true",
    "UTF-16BE, UTF-16, true",
    "UTF-16LE, UTF-16, false",
    "ISO-8859-1, ISO-8859-1, false",
    "windows-1252, windows-1252, false",
    "UTF-8, utf-16, false"
  })
  void encodings(String actual, String declared, boolean mark) {
    byte[] file =
        ((mark ? "\uFEFF" : "") + GOOD.replace("UTF-8", declared))
            .getBytes(Charset.forName(actual));
    assertThat(shown(RUN, file)).isEqualTo(SHOWN);
  }

  @Test
  void bytesThatAreNotInTheDeclaredEncodingAreAnError() {
    assertThat(problems(RUN, GOOD.getBytes(ISO_8859_1)))
        .singleElement()
        .asString()
        .matches("5:\\d+ xml.malformed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE Run>",
        "<!DOCTYPE Run [<!ENTITY x 'PRIVATE'>]>",
        "<!DOCTYPE Run SYSTEM 'DTD'>",
        "<!DOCTYPE Run [<!ENTITY x SYSTEM 'TEXT'>]>",
        "<!DOCTYPE Run [<!ENTITY % p SYSTEM 'DTD'> %p;]>"
      })
  void aDoctypeIsRefusedAndNotFollowed(String doctype) throws IOException {
    Path text = Files.writeString(folder.resolve("a.txt"), "PRIVATE");
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY x 'PRIVATE'>");
    String file =
        GOOD.replace(
                "<Run>",
                doctype
                        .replace("DTD", dtd.toUri().toString())
                        .replace("TEXT", text.toUri().toString())
                    + "<Run>")
            .replace("5.00", "&x;");
    assertThat(problems(RUN, file)).containsExactly("1:1 xml.doctype");
    // Were the files opened, their absence would be another fault.
    Files.delete(text);
    Files.delete(dtd);
    assertThat(problems(RUN, file)).containsExactly("1:1 xml.doctype");
  }

  @Test
  void depthAndLengthAreBounded() {
    assertThat(problem(RUN, "<Run>" + "<a>".repeat(200)).rule()).isEqualTo("limit.xml-depth");
    assertThat(
            problem(
                    RUN.withLimits(Limits.defaults().withLineLength(1000)),
                    GOOD.replace("Zoë", "x".repeat(50_000)))
                .rule())
        .isEqualTo("limit.line-length");
  }

  @Test
  void papdisConvertsBothWays() throws IOException {
    String table = file("papdis/monthly.csv").replace("PAP01,,", "PAP01,Harbour Pensions,");
    String xml = converted(CSV, XML, table);
    assertThat(xml)
        .containsOnlyOnce(
            "<PAPDISDocument xmlns=\"http://www.papdis.org/schema/PAPDISDocument/v1\">")
        .containsOnlyOnce("<PensionProviderId>")
        .contains("<Address1>4, Mill Lane</Address1>")
        .doesNotContain("<Exit");
    assertThat(problems(XML, xml)).isEmpty();
    assertThat(shown(XML, xml)).isEqualTo(shown(CSV, table));
    assertThat(shown(CSV, converted(XML, CSV, xml))).isEqualTo(shown(CSV, table));
    assertThat(Layouts.detect(stream(xml), "a").id()).isEqualTo("papdis/xml");
  }

  @Test
  void aValueThatTheXmlHoldsOnceMustBeTheSameInEveryRow() {
    assertThatThrownBy(() -> converted(CSV, XML, file("papdis/monthly.csv")))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("PensionProvider");
  }

  private static String converted(Layout from, Layout to, String file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    from.convert(stream(file), to, out);
    return out.toString(UTF_8);
  }
}
