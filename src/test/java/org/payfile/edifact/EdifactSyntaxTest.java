package org.payfile.edifact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.inChunks;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.support.Fixtures;

/** The syntax, through a made-up message that is described in YAML alone. */
class EdifactSyntaxTest {
  private static final String YAML =
      """
      syntax: {kind: edifact}
      records:
        - include: parts/edifact#envelope
          with:
            type: BONUS
            version: "1"
            release: "0"
            agency: ZZ
            records:
              - name: payment
                occurs: 1..*
                fields:
                  - {name: surname, required: true, maxLength: 35}
                  - {name: forename, maxLength: 35}
                  - {name: town, maxLength: 35}
                  - {name: amount, type: decimal, scale: 2, max: 9999}
                lines: ["NAD+EM+{surname}:{forename}++{town}", "MOA+{amount}"]
      """;
  static final Layout BONUS = layout(YAML);

  /** Returns an interchange of one message with these segments. */
  private static String interchange(String syntax, String reference, String... segments) {
    return "UNB+%s:3+ME+YOU+261218:0930+%s'UNH+1+BONUS:1:0:ZZ'%s'UNT+%d+1'UNZ+1+%2$s'"
        .formatted(syntax, reference, String.join("'", segments), segments.length + 2);
  }

  private static String file(String... segments) {
    return interchange("UNOC", "R1", segments);
  }

  private static GenericRecord header(String syntax, String reference) {
    return GenericRecord.of(
        "interchangeHeader",
        Map.of(
            "syntax",
            syntax,
            "sender",
            "ME",
            "recipient",
            "YOU",
            "time",
            "09:30:00",
            "reference",
            reference));
  }

  private static GenericRecord payment(String surname) {
    return generic("payment", "surname", surname);
  }

  private static List<String> payments(byte[] file) {
    return read(BONUS, file).stream()
        .map(Object::toString)
        .filter(text -> text.startsWith("payment"))
        .toList();
  }

  private static List<String> payments(String file) {
    return payments(file.getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          O'NEIL  | O?'NEIL
          A+B:C   | A?+B?:C
          WHO?    | WHO??
          ?'      | ???'
          ??      | ????
          'UNZ+1' | ?'UNZ?+1?'
          """)
  void serviceCharactersAreReleased(String value, String released) throws IOException {
    String file = file("NAD+EM+" + released);
    assertThat(written(BONUS, header("UNOC", "R1"), payment(value))).isEqualTo(file);
    assertThat(problems(BONUS, file)).isEmpty();
    for (int size = 1; size <= file.length(); size++) {
      assertThat(BONUS.reader().readAll(inChunks(file.getBytes(UTF_8), size)))
          .contains(payment(value));
    }
  }

  @Test
  void aReleaseCharacterWorksAtTheEdgeOfAnyBuffer() throws IOException {
    String segment = "NAD+EM+???'?+??";
    String[] segments = new String[9000];
    Arrays.fill(segments, segment);
    for (int shift = 1; shift <= segment.length() + 1; shift++) {
      segments[0] = "NAD+EM+" + "A".repeat(shift);
      assertThat(
              BONUS.reader().readAll(Fixtures.stream(file(segments))).stream()
                  .filter(payment("?'+?")::equals)
                  .count())
          .isEqualTo(segments.length - 1);
    }
  }

  @Test
  void aNeedlessReleaseCharacterIsAWarningAndIsDropped() {
    assertThat(problems(BONUS, file("NAD+EM+WH?O"))).containsExactly("3:10 record.release warning");
    assertThat(shown(BONUS, file("NAD+EM+WH?O"))).contains("=WHO");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "O'NEIL",
        "O'DEA:ANN",
        "D'ARC++YORK",
        "KING'S ROAD",
        "JONES' FARM",
        "MARY'S++YORK",
        "JONES':ANN",
        "JONES'++YORK",
        "O'NEIL'S",
        "O'DEA",
        "D'\u00c9TIENNE",
        "CAF\u00c9'S BAR"
      })
  void aForgottenReleaseCharacterIsOneProblem(String name) {
    byte[] file = file("NAD+EM+" + name, "MOA+1").getBytes(ISO_8859_1);
    if (name.startsWith("D'ARC+")) {
      // Three capitals and a plus sign are a tag, as far as anyone can tell.
      assertThat(problems(BONUS, file)).startsWith("4:1 record.unknown");
    } else {
      assertThat(problems(BONUS, file))
          .containsExactly("3:" + (8 + name.indexOf('\'')) + " record.release");
    }
  }

  @Test
  void unaSetsTheSeparatorsOfItsOwnInterchange() {
    String first =
        "UNA|*,\\"
            + " ~UNB*UNOC|3*ME*YOU*261218|0930*R0~UNH*1*BONUS|1|0|ZZ~NAD*EM*O'A+B?\\*\\~\\\\|X:Y~MOA*1,50~UNT*4*1~UNZ*1*R0~";
    assertThat(problems(BONUS, first + file("NAD+EM+A*B"))).isEmpty();
    assertThat(payments(first + file("NAD+EM+A*B")))
        .containsExactly(
            "payment{surname=O'A+B?*~\\, forename=X:Y, amount=1.50}", "payment{surname=A*B}");
  }

  @Test
  void unaMayTurnTheReleaseCharacterOff() {
    assertThat(payments("UNA:+.  '" + file("NAD+EM+WHO?")))
        .containsExactly("payment{surname=WHO?}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNA::.? '", "UNA:+.?", "UNA'"})
  void anUnusableUnaEndsTheCheck(String una) {
    assertThat(problems(BONUS, una + file("NAD+EM+A"))).containsExactly("1:1 file.una-unusable");
  }

  @Test
  void aLayoutMayWriteOrReportUna() {
    String file = file("NAD+EM+A");
    Layout writes = layout(YAML.replace("edifact}", "edifact, una: write}"));
    assertThat(written(writes, header("UNOC", "R1"), payment("A"))).isEqualTo("UNA:+.? '" + file);
    Layout reports = layout(YAML.replace("edifact}", "edifact, una: report}"));
    assertThat(problems(reports, "UNA:+.? '" + file))
        .containsExactly("1:1 file.una warning repairable");
    assertThat(problems(reports, "UNA:*.? '" + file.replace('+', '*')))
        .containsExactly("1:1 file.separator repairable");
  }

  @Test
  void levelBMayUseItsControlCharacters() {
    String file =
        interchange("UNOB", "R1", "NAD+EM+Day:Al")
            .replace('+', '\035')
            .replace(':', '\037')
            .replace('\'', '\034');
    assertThat(problems(BONUS, file)).isEmpty();
    assertThat(payments(file)).containsExactly("payment{surname=Day, forename=Al}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void lineEndsBetweenSegments(String end) {
    String file = file("NAD+EM+A").replace("'", "'" + end);
    assertThat(problems(BONUS, file)).containsExactly("1:1 file.line-ending repairable");
    assertThat(payments(file)).containsExactly("payment{surname=A}");
    assertThat(problems(BONUS, file("NAD+EM+A") + end))
        .containsExactly("5:1 file.trailing-rows warning repairable");
    Layout allows = layout(YAML.replace("edifact}", "edifact, lineEndings: [LF, CRLF, none]}"));
    assertThat(problems(allows, file)).isEmpty();
    assertThat(written(allows, header("UNOC", "R1"), payment("A")))
        .isEqualTo(file.replace("\r", ""));
  }

  @Test
  void aFileMayBeFoldedAnywhere() {
    String file = interchange("UNOA", "R0", "NAD+EM+O?'NEIL??") + file("NAD+EM+Zo\u00eb");
    for (int at = 1; at < file.length(); at++) {
      byte[] folded = (file.substring(0, at) + "\r\n" + file.substring(at)).getBytes(ISO_8859_1);
      assertThat(report(BONUS, folded).problems())
          .as("at %d", at)
          .extracting(Problem::rule)
          .containsExactly("file.line-ending");
      assertThat(payments(folded))
          .containsExactly("payment{surname=O'NEIL?}", "payment{surname=Zo\u00eb}");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UNOA, US-ASCII, DAY, Day, 9",
    "UNOB, US-ASCII, Day, D@y, 9",
    "UNOC, ISO-8859-1, Zo\u00eb, '', 0",
    "UNOD, ISO-8859-2, \u0141ucja, '', 0",
    "UNOW, UTF-8, \u0141\u00eb\u4e2d, '', 0"
  })
  void unbNamesTheCharacterSet(String syntax, String encoding, String good, String bad, int column)
      throws IOException {
    byte[] file = interchange(syntax, "R1", "NAD+EM+" + good).getBytes(encoding);
    assertThat(write(BONUS, List.of(header(syntax, "R1"), payment(good)))).isEqualTo(file);
    assertThat(problems(BONUS, file)).isEmpty();
    assertThat(read(BONUS, file)).contains(payment(good));
    if (!bad.isEmpty()) {
      assertThat(problems(BONUS, interchange(syntax, "R1", "NAD+EM+" + bad)))
          .containsExactly("3:" + column + " field.character");
      assertThat(refusals(BONUS, header(syntax, "R1"), payment(bad)))
          .singleElement()
          .asString()
          .endsWith("field.character");
    }
  }

  @Test
  void textMustBeInTheEncodingThatUnbNames() {
    assertThat(refusals(BONUS, header("UNOC", "R1"), payment("\u0141ucja")))
        .singleElement()
        .asString()
        .endsWith("field.character");
    assertThat(problems(BONUS, file("NAD+EM+Zo\u00eb")))
        .containsExactly("3:1 file.encoding repairable");
    for (String syntax : List.of("UNOA", "UNOW")) {
      assertThat(problems(BONUS, interchange(syntax, "R1", "NAD+EM+ZO\u00cb").getBytes(ISO_8859_1)))
          .containsExactly("3:10 field.character");
    }
  }

  @Test
  void interchangesMayDifferInTheirCharacterSets() {
    byte[] file =
        (interchange("UNOC", "R1", "NAD+EM+Zo\u00eb")
                + interchange("UNOW", "R2", "NAD+EM+Zo\u00c3\u00ab")
                + interchange("UNOC", "R3", "NAD+EM+Zo\u00eb"))
            .getBytes(ISO_8859_1);
    GenericRecord zoe = payment("Zo\u00eb");
    assertThat(
            write(
                BONUS,
                List.of(
                    header("UNOC", "R1"),
                    zoe,
                    header("UNOW", "R2"),
                    zoe,
                    header("UNOC", "R3"),
                    zoe)))
        .isEqualTo(file);
    assertThat(problems(BONUS, file)).isEmpty();
    assertThat(read(BONUS, file)).filteredOn(zoe::equals).hasSize(3);
  }

  @Test
  void trailingEmptiesAreDroppedAndAccepted() {
    assertThat(
            written(
                BONUS,
                header("UNOC", "R1"),
                payment("A"),
                generic("payment", "surname", "B", "town", "YORK")))
        .isEqualTo(file("NAD+EM+A", "NAD+EM+B++YORK"));
    assertThat(problems(BONUS, file("NAD+EM+A:::++:+++"))).isEmpty();
  }

  @Test
  void unusedAndSurplusData() {
    assertThat(problems(BONUS, file("NAD+EM+A+X:Y+YORK")))
        .containsExactly("3:10 field.unused warning");
    assertThat(problems(BONUS, file("NAD+EM+A++YORK+X"))).containsExactly("3:16 record.cells");
    assertThat(problem(BONUS, file("NAD+EM+A:B:C")).message())
        .contains("component 3 of element 2", "?:");
    assertThat(problems(BONUS, file("NAD+EM+:B"))).containsExactly("3:8 field.required");
  }

  @Test
  void aCutOffFileIsOneProblem() {
    String file = file("NAD+EM+O?'NEIL", "MOA+1");
    for (int length = 0; length < file.length(); length++) {
      String cut = file.substring(0, length);
      boolean between = length == 0 || (cut.endsWith("'") && !cut.endsWith("?'"));
      assertThat(problem(BONUS, cut).rule())
          .as(cut)
          .isEqualTo(between ? "record.missing" : "record.terminator");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UNT+3+1, UNT+4+1, 4:5 field.computed",
    "UNT+3+1, UNT+3+2, 4:7 field.computed",
    "UNZ+1+R1, UNZ+2+R1, 5:5 field.computed",
    "UNZ+1+R1, UNZ+1+R2, 5:7 field.computed",
    "BONUS, BONSU, 2:7 field.constant",
    "UNOC, UNOZ, 1:5 field.code"
  })
  void theEnvelopeIsChecked(String good, String bad, String expected) {
    assertThat(problems(BONUS, file("NAD+EM+A").replace(good, bad))).containsExactly(expected);
  }

  @Test
  void samplesAreValidAndReadBack() {
    for (int seed = 0; seed < 10; seed++) {
      byte[] file = write(BONUS, BONUS.sample(7, seed).toList());
      assertThat(problems(BONUS, file)).isEmpty();
      assertThat(payments(file)).hasSize(7);
      assertThat(write(BONUS, read(BONUS, file))).isEqualTo(file);
    }
  }
}
