package org.payfile.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.support.Fixtures;

/** XML data is read, written back, or named as left out. */
class XmlLossTest {
  private static final String PAY = "<Pay id='1'><Who>Ann</Who></Pay>";
  private static final Layout RUN = run("{Site: site, Pay*: {'@id': id, Who: who, Net: net}}");

  private static Layout run(String elements) {
    return layout(
        """
        syntax: {kind: xml, root: Run}
        records:
          - name: pay
            occurs: 1..*
            fields: [{name: site}, {name: id, spaces: keep}, {name: who}, {name: net}]
            element: Pay
            elements: %s
        """
            .formatted(elements));
  }

  private static String file(String more) {
    return "<Run>" + PAY + "\n" + more + "\n</Run>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<pay><Name>Bo</Name></pay>",
        "<Payment id='2'><Who>Bo</Who></Payment>",
        "<Extra><Inner><who>Bo</who><net>5</net></Inner></Extra>",
        "<Bonus><A>1</A><B>2</B><C>3</C></Bonus>",
        "<Who>Bo</Who><Net>5</Net>"
      })
  void aRecordUnderAnotherNameIsOneError(String stray) {
    assertThat(problems(RUN, file(stray))).singleElement().asString().endsWith(" record.unknown");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Note>hello</Note>",
        "<Contact><Who>Bo</Who></Contact>",
        "<Pay xmlns:x='urn:x' x:id='2'><Who>Bo</Who></Pay>",
        "<Pay>loose<Who>Bo</Who></Pay>"
      })
  void otherUnknownDataIsAWarningAndLeavesTheCheckIncomplete(String stray) {
    assertThat(problems(RUN, file(stray))).singleElement().asString().endsWith("unknown warning");
    assertThat(report(RUN, file(stray).getBytes(UTF_8)).complete()).isFalse();
  }

  @Test
  void theRecordsThatARepeatedValueConcernsAreLeftOut() {
    String twice = file("<Pay><Who>Bo</Who><Who>Cy</Who></Pay>" + PAY);
    assertThat(problems(RUN, twice)).singleElement().asString().endsWith("xml.repeated");
    assertThat(Fixtures.handedOver(RUN, twice))
        .hasSize(2)
        .containsOnly(generic("pay", "id", "1", "who", "Ann"));
    assertThat(Fixtures.handedOver(RUN, "<Run><Site>A</Site><Site>B</Site>" + PAY + PAY + "</Run>"))
        .isEmpty();
  }

  @Test
  void anAttributeOfAPrefixAndSpacesHasNoValue() {
    Layout priced =
        layout(
            "syntax: {kind: xml, root: D}\n"
                + "records: {name: t, element: T, elements: {T: {'@a': a}}, fields: {name: a,"
                + " prefix: £}}");
    assertThat(read(priced, "<D><T a='£ '/></D>".getBytes(UTF_8))).containsExactly(generic("t"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<Net Ccy='EUR'>5.00</Net>", "<Net>5.00</Net><Bonus>12.50</Bonus>"})
  void repairDoesNotDropAnAmountOrItsCurrency(String values) {
    Layout layout =
        layout(
            "syntax: {kind: xml, root: D}\n"
                + "records: {name: t, element: T, elements: {T: {Net: a}}, fields: {name: a, type:"
                + " decimal, scale: 2}}");
    assertThatThrownBy(
            () ->
                layout.repair(
                    Fixtures.stream("<D><T>" + values + "</T></D>"), new ByteArrayOutputStream()))
        .isInstanceOf(InvalidDataException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<!-- note -->", "<!-- note -->" + PAY})
  void repairNamesACommentThatItLeavesOut(String more) throws IOException {
    assertThat(RUN.repair(Fixtures.stream(file(more)), new ByteArrayOutputStream()).problems())
        .map(Fixtures::brief)
        .containsExactly("2:1 convert.dropped warning");
  }

  @Test
  void anEmptyRecordIsNotWrittenBeyondTheLimitOnDepth() {
    Layout deep = run("{A: {Pay*: {S: site, I: id, W: who, N: net}}}");
    assertThat(refusals(deep.withLimits(Limits.defaults().withXmlDepth(2)), generic("pay")))
        .containsExactly("1:1 limit.xml-depth");
    assertThat(written(deep.withLimits(Limits.defaults().withXmlDepth(3)), generic("pay")))
        .contains("<Pay>");
  }

  @Test
  void anUnknownWrapperOfRecordsLosesNothing() {
    assertThat(read(RUN, file("<More>" + PAY + PAY + "</More>").getBytes(UTF_8))).hasSize(3);
  }

  @Test
  void anElementIsWrittenWithItsTextAndItsAttributes() {
    Layout both = run("{Pay*: {Who: who, Net: net, Net*: {'@at': site, '@id': id}}}");
    GenericRecord full = generic("pay", "site", "Leeds", "id", " 7 ", "net", "5");
    GenericRecord bare = generic("pay", "site", "York");
    String file = written(both, full, bare);
    assertThat(file).contains("<Net at=\"Leeds\" id=\" 7 \">5</Net>");
    assertThat(read(both, file.getBytes(UTF_8))).containsExactly(full, bare);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {Pay*: {A: site, A*: {B: id}, C: who, D: net}}          | both a field and
          {Pay: site, Pay*: {A: id, C: who, D: net}}              | both a field and
          {Pay*: {A: {B: site}, A*: {B: id}, C: who, D: net}}     | holds two fields
          {Pay*: {Pay: site, B: id, C: who, D: net}}              | cannot appear inside
          {Pay*: {A: site, B: id, C: who, D: net, E: nett}}       | unknown field nett
          """)
  void aTreeThatWouldLoseAValueIsRefused(String elements, String message) {
    assertThatThrownBy(() -> run(elements))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 3", "US-ASCII, 3", "no-such, 1", "<UTF-8>, 1"})
  void bytesOutsideTheDeclaredEncodingAreIllFormed(String declared, int line) {
    String file = "<?xml version='1.0' encoding='" + declared + "'?>\n" + file("<!-- é -->");
    assertThat(problems(RUN, file.getBytes(ISO_8859_1)))
        .singleElement()
        .asString()
        .matches(line + ":\\d+ xml.malformed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "KOI8-R", "Shift_JIS", "ISO-8859-5"})
  void theDeclaredEncodingIsFollowed(String name) {
    String file = "<?xml version='1.0' encoding='" + name + "'?><Run><Pay id='Ж'/></Run>";
    assertThat(read(RUN, file.getBytes(Charset.forName(name))))
        .containsExactly(generic("pay", "id", "Ж"));
  }

  @Test
  void aDeclarationOfUtf16OnUtf8CanBeRepaired() {
    assertThat(problems(RUN, "<?xml version='1.0' encoding='utf-16'?>" + file("")))
        .containsExactly("1:1 file.encoding repairable");
  }

  @Test
  void aCharacterThatXmlForbidsIsNotWritten() {
    assertThat(refusals(RUN, generic("pay", "who", "a\uFFFF"))).hasSize(1);
  }
}
