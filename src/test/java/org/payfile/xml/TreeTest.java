package org.payfile.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.support.Fixtures;
import org.payfile.support.Verdicts;
import org.payfile.support.XmlParsers;

/** Records that are trees of elements, in strict and lenient mode. */
class TreeTest {
  private static final String STAFF =
      """
      syntax:
        kind: xml
        root: Staff
        namespace: "urn:staff:2"
        strict: %s
        otherVersions: [{namespace: "urn:staff:(1)", message: "This is version {1}"}]
      records:
        - name: head
          fields: [{name: office, required: true}, {name: tax}]
          elements: {"@office": office, Kind: {is: PAY}, "Key[@Type=Tax]": tax}
        - name: person
          element: People/Person
          occurs: 1..*
          fields:
            - {name: name, required: true}
            - {name: lines, repeat: {max: 2}}
            - {name: iban}
            - {name: cash, type: decimal, scale: 2}
            - {name: currency, required: true}
            - {name: leaver}
            - {name: left, type: date, required: true}
            - {name: note, mayBeEmpty: true}
            - name: jobs
              repeat: {min: 1, max: "*"}
              fields: [{name: id, required: true}, {name: hours, type: integer, repeat: {max: 7}}]
              elements: {"@id": id, Hours: hours}
          elements:
            Name: name
            Line: lines
            (choice): {Iban: iban, Cash: {"@Ccy": currency, ".": cash}}
            Leaver?: {(present): leaver, "@xmlns": "urn:leaver", On: left}
            Note: note
            Job: jobs
            Photo?: (unread)
            Zipped?: (unsupported)
      """;
  private static final Layout STRICT = layout(STAFF.formatted(true));
  private static final Layout LENIENT = layout(STAFF.formatted(false));
  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <Staff xmlns="urn:staff:2" office="Leeds">
        <Kind>PAY</Kind>
        <Key Type="Tax">12</Key>
        <People>
          <Person>
            <Name>Ann</Name>
            <Line>A</Line>
            <Line>B</Line>
            <Cash Ccy="EUR">1.50</Cash>
            <Leaver xmlns="urn:leaver">
              <On>2026-05-01</On>
            </Leaver>
            <Job id="a">
              <Hours>7</Hours>
              <Hours>8</Hours>
            </Job>
          </Person>
        </People>
      </Staff>
      """;
  private static final GenericRecord HEAD = generic("head", "office", "Leeds", "tax", "12");
  private static final GenericRecord ANN =
      generic(
          "person",
          "name",
          "Ann",
          "lines",
          List.of("A", "B"),
          "cash",
          "1.50",
          "currency",
          "EUR",
          "left",
          "2026-05-01",
          "jobs",
          List.of(Map.of("id", "a", "hours", List.of(7, 8))));

  @Test
  void aTreeIsWrittenAndReadBack() {
    assertThat(written(STRICT, HEAD, ANN)).isEqualTo(FILE);
    assertThat(shown(STRICT, FILE))
        .isEqualTo(
            "head{office=Leeds, tax=12} person{name=Ann, lines=[A, B], cash=1.50, currency=EUR,"
                + " leaver=true, left=2026-05-01, jobs=[{id=a, hours=[7, 8]}]}");
  }

  @Test
  void prefixesAreAsGoodAsDefaultNamespaces() {
    String prefixed =
        FILE.replaceAll("<(/?)(?!Leaver|On)([A-Z])", "<$1s:$2")
            .replace("xmlns=\"urn:staff", "xmlns:s=\"urn:staff");

    assertThat(read(STRICT, prefixed.getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(read(STRICT, FILE.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <Cash | <Iban>X</Iban><Cash | xml.choice | xml.choice
          <Cash.*Cash> | '' | xml.missing | xml.missing
          <Cash.*Cash> | <Iban>X</Iban> | '' | ''
          Ccy="EUR" | '' | field.required currency | field.required currency
          <Kind>PAY</Kind> | '' | xml.missing | xml.missing
          >PAY< | >TAX< | field.constant | field.constant
          office="Leeds" | '' | field.required office | field.required office
          Type="Tax" | Type="Vat" | xml.unexpected | xml.unknown warning
          <Name>Ann</Name> | '' | field.required name | field.required name
          <Name>Ann</Name> | <Name/> | field.required name | field.required name
          <Name>Ann</Name> | $0$0 | xml.repeated | xml.repeated
          <Name> | <Name title="Ms"> | xml.unexpected | xml.unknown warning
          <Name> | text$0 | xml.unexpected | xml.unknown warning
          <Name> | <Age>3</Age>$0 | xml.unexpected | xml.unknown warning
          (<Name>.*Name>)\\s*(<Line>A</Line>) | $2$1 | xml.sequence | ''
          <Line>B</Line> | $0$0 | xml.repeated | xml.repeated
          >12< | >< | xml.empty | ''
          <Job id | <Note/>$0 | '' | ''
          (?s)<Job.*Job> | '' | xml.missing | xml.missing
          <Hours>8 | <Hours>x | field.number jobs[0].hours[1] | field.number jobs[0].hours[1]
          id="a" | '' | field.required jobs[0].id | field.required jobs[0].id
          <On>.*On> | '' | field.required left | field.required left
          (?s)<Leaver.*Leaver> | '' | '' | ''
          xmlns="urn:leaver" | '' | xml.namespace | xml.namespace
          </Job> | $0<Photo><A/></Photo> | xml.unread warning | xml.unread warning
          </Job> | $0<Zipped/> | xml.unsupported | xml.unsupported
          staff:2 | staff:1 | xml.version | xml.version
          staff:2 | other | xml.version | xml.version
          (?s)<People>.*People> | <People/> | xml.missing | xml.missing
          """)
  void oneFaultGivesOneProblem(String regex, String replacement, String strict, String lenient) {
    String file = FILE.replaceFirst(regex, replacement);

    assertThat(file).isNotEqualTo(FILE);
    assertThat(List.of(Verdicts.of(STRICT, file), Verdicts.of(LENIENT, file)))
        .containsExactly(strict, lenient);
  }

  @Test
  void everyProblemHasItsPlace() {
    String file = FILE.replace(">8<", ">x<").replace("<Line>B", "<Age/><Line>B").replace("PAY", "");

    assertThat(problems(STRICT, file))
        .containsExactlyInAnyOrder(
            "3:9 field.constant", "9:13 xml.unexpected", "16:16 field.number");
  }

  @ParameterizedTest
  @CsvSource({"+1.5", "01.500", "' 1.5 '"})
  void strictModeReadsNumbersAsASchemaDoes(String amount) {
    assertThat(shown(STRICT, FILE.replace("1.50", amount))).contains("cash=1.50,");
  }

  @Test
  void anAbsentElementHasNoExcerpt() {
    assertThat(Fixtures.problem(STRICT, FILE.replace("<Name>Ann</Name>", "")).excerpt()).isEmpty();
    assertThat(Fixtures.problem(STRICT, FILE.replace(">Ann<", "><")).excerpt()).isPresent();
  }

  @Test
  void aDefaultIsReadOnlyWhereItsSectionIsPresent() {
    Layout layout =
        layout(
            """
            syntax: {kind: xml, root: R}
            records:
              - name: r
                fields: [{name: a, default: A, readDefault: true}, {name: b, default: B, readDefault: true}]
                elements: {A: a, "More?": {B: b}}
            """);

    assertThat(shown(layout, "<R/>")).isEqualTo("r{a=A}");
    assertThat(shown(layout, "<R><More/></R>")).isEqualTo("r{a=A, b=B}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<xmlns:a/>",
        "<?a \u0001?>",
        "<a></a\u000b>",
        "<a xmlns:u=''/>",
        "<u:1 xmlns:u='a'/>"
      })
  void whatTheJdksParserRefusesTheFastOneDoesToo(String markup) {
    byte[] file =
        FILE.replace("</Job>", "</Job><Photo>" + markup + "</Photo>")
            .getBytes(StandardCharsets.UTF_8);

    assertThat(XmlParsers.parse(file)).isNull();
    assertThat(problems(STRICT, file)).last().asString().matches("17:\\d+ xml.malformed");
  }

  @Test
  void aRepairNamesALenientValueThatItCannotRead() throws IOException {
    Layout layout =
        layout(
            """
            syntax: {kind: xml, root: R}
            records:
              - name: r
                fields:
                  - {name: jobs, repeat: {max: 2}, fields: [{name: n, type: integer, lenient: true}], elements: {N: n}}
                elements: {J: jobs}
            """);

    assertThat(
            layout
                .repair(Fixtures.stream("<R><J><N>x</N></J></R>"), new ByteArrayOutputStream())
                .problems())
        .map(Fixtures::brief)
        .contains("1:10 convert.dropped warning");
  }

  @Test
  void xmlOfVersionOnePointOneIsRead() {
    assertThat(Verdicts.of(STRICT, FILE.replace("\"1.0\"", "\"1.1\""))).isEmpty();
  }

  @Test
  void strictModeKeepsTheSpacesOfText() {
    String file = FILE.replace(">Ann<", ">\n Ann\n<");

    assertThat(shown(STRICT, file)).contains("name=\n Ann\n,");
    assertThat(shown(LENIENT, file)).contains("name=Ann,");
  }

  @Test
  void aWriterRefusesWhatTheTreeCannotHold() {
    assertThat(refusal(ANN.with("iban", "X"))).isEqualTo("xml.choice currency");
    assertThat(refusal(ANN.with("cash", null).with("currency", null)))
        .isEqualTo("field.required iban");
    assertThat(refusal(ANN.with("currency", null))).isEqualTo("field.required currency");
    assertThat(refusal(ANN.with("leaver", false))).isEqualTo("field.range leaver");
    assertThat(refusal(ANN.with("left", null).with("leaver", true)))
        .isEqualTo("field.required left");
    assertThat(refusal(ANN.with("lines", List.of("A", "B", "C")))).startsWith("record.repeat");
    assertThat(refusal(ANN.with("lines", "A"))).startsWith("field.type");
    assertThat(refusal(ANN.with("jobs", List.of()))).startsWith("record.repeat");
    assertThat(refusal(ANN.with("jobs", List.of(Map.of())))).isEqualTo("field.required jobs[0].id");
    assertThat(refusal(ANN.with("jobs", List.of(Map.of("id", "a", "pay", 1)))))
        .startsWith("field.unknown");
    assertThat(refusal(ANN.with("name", "A\u0001"))).isEqualTo("field.character name");
  }

  private static String refusal(GenericRecord person) {
    return Verdicts.ofWriting(STRICT, HEAD, person);
  }

  @Test
  void aDigestIsWrittenAndChecked() {
    Layout sealed =
        layout(
            """
            syntax: {kind: xml, root: A, digest: {field: mark, of: A, algorithm: SHA-1}}
            records: [{name: all, fields: [{name: mark}, {name: b}], elements: {M: mark, B: b}}]
            """);
    // printf '<A>\n  \n  <B>x</B>\n</A>' | openssl sha1 -binary | base64
    String file = written(sealed, generic("all", "b", "x"));

    assertThat(file).contains("<M>kXPwTmMfHwOwrodXqepFz865jCk=</M>");
    assertThat(Verdicts.of(sealed, file)).isEmpty();
    assertThat(Verdicts.of(sealed, file.replace(">x<", ">y<"))).isEqualTo("xml.digest");
    assertThat(Verdicts.of(sealed, file.replaceFirst("<M>.*M>", "")))
        .startsWith("xml.digest-missing");
    assertThat(written(sealed, generic("all", "b", "x", "mark", "stale"))).isEqualTo(file);
  }
}
