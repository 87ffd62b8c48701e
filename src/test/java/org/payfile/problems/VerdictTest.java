package org.payfile.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.HmrcFiles.P46;
import static org.payfile.support.HmrcFiles.hmrc;
import static org.payfile.support.HmrcFiles.interchange;
import static org.payfile.support.HmrcFiles.message;
import static org.payfile.support.HmrcFiles.p46;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.Report;
import org.payfile.support.Fixtures;
import org.payfile.support.HmrcFiles;

class VerdictTest {
  private static final Layout EDIFACT = hmrc("p46-edifact");
  private static final Layout GFF = hmrc("p46-gff");

  /** Returns a letter for each verdict: accepted, rejected or skipped. */
  private static String outcomes(Layout layout, String file) {
    return report(layout, file.getBytes(UTF_8)).verdicts().stream()
        .map(verdict -> verdict.outcome().name().substring(0, 1))
        .collect(joining());
  }

  private static String gff(String reference) {
    return HmrcFiles.convert(EDIFACT, interchange(reference, p46(1)), GFF).text();
  }

  @Test
  void aVerdictNamesItsPart() {
    assertThat(
            report(
                    EDIFACT,
                    interchange("R1", p46(1), p46(2).replace("647L", "647Q")).getBytes(UTF_8))
                .verdicts())
        .containsExactly(
            new Report.Verdict(
                "message",
                2,
                Map.of(
                    "interchange", "R1", "message", "1", "office", "123", "payeReference", "AB123"),
                Report.Outcome.ACCEPTED),
            new Report.Verdict(
                "message",
                20,
                Map.of(
                    "interchange", "R1", "message", "2", "office", "123", "payeReference", "AB123"),
                Report.Outcome.REJECTED));
    assertThat(outcomes(Fixtures.csv("{name: a}"), "x\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          647L                | 647Q                 | ARA
          O?'NEIL             | O'NEIL               | ARA
          ACME'               | AC?ME'               | ARA
          UNH+2+P46:6         | UNH+2+P46:5          | ARA
          UNH+2+P46:6:0:IR'   | UNH+2+P46:6:0:IR+X'  | ARA
          UNH+2+P46:6:0:IR'   | UNH+2+P4?6:6:0:IR'   | ARA
          UNH+2               | UNX+2                | ARA
          UNT+18+2'           | UNT+17+2'            | ARA
          UNT+18+2'           | UNT+18+3'            | ARA
          UNT+18+2'           | UNX+18+2'            | ARA
          UNT+18+2'           | ~~                   | ARA
          UNS+S'CNT+2:1'UNT+18+2' | ~~               | ARA
          CNT+2:1             | CNT+2:2              | ARA
          :ANN'               | :ANN:::OBE'          | AAA
          """)
  void aBadMessageSpoilsNoOther(String good, String bad, String expected) {
    String file = interchange("R1", p46(1), p46(2).replace(good, bad), p46(3));
    assertThat(problems(EDIFACT, file)).hasSize(1);
    assertThat(outcomes(EDIFACT, file)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          UNZ+2+R2'  | UNZ+3+R2'
          UNZ+2+R2'  | UNZ+2+R9'
          UNZ+2+R2'  | UNX+2+R2'
          UNZ+2+R2'  | ~~
          +261218:   | +261318:
          +HMRC+     | +HM?RC+
          UNB+       | UNX+
          R2         | R1
          UNB+UNOA:1+ACME+HMRC+261218:0930+R2' | ~~
          """)
  void aBadEnvelopeRejectsItsOwnMessages(String good, String bad) {
    String file =
        interchange("R1", p46(1))
            + interchange("R2", p46(1), p46(2)).replace(good, bad)
            + interchange("R3", p46(1));
    assertThat(problems(EDIFACT, file)).hasSize(1);
    assertThat(outcomes(EDIFACT, file)).isEqualTo("ARRA");
  }

  @Test
  void noLostRepeatedOrDamagedLineSpoilsAnotherInterchange() {
    SoftAssertions softly = new SoftAssertions();
    for (Layout layout : List.of(GFF, EDIFACT)) {
      List<String> parts =
          List.of("R1", "R2", "R3").stream()
              .map(name -> layout == GFF ? gff(name) : interchange(name, p46(1)))
              .toList();
      List<String> lines = List.of(parts.get(1).split(layout == GFF ? "(?<=\n)" : "(?<=[^?]')"));
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        for (String instead : List.of("", line + line, "X" + line.substring(1))) {
          List<String> changed = new ArrayList<>(lines);
          changed.set(i, instead);
          String file = parts.get(0) + String.join("", changed) + parts.get(2);
          softly
              .assertThat(outcomes(layout, file))
              .as("%s for %s: %s", instead, line, problems(layout, file))
              .matches(
                  instead.equals(line + line) && line.matches("UN[TZ].*") ? "A[AR]+A" : "AR+A");
        }
      }
    }
    softly.assertAll();
  }

  @Test
  void aCutRejectsOnlyTheInterchangeThatItFallsIn() {
    SoftAssertions softly = new SoftAssertions();
    String first = interchange("R1", p46(1));
    String second = interchange("R2", p46(1), p46(2));
    for (int length = 1; length < second.length(); length++) {
      softly
          .assertThat(outcomes(EDIFACT, first + second.substring(0, length)))
          .as(second.substring(0, length))
          .matches("AR{0,2}");
    }
    first = gff("R1");
    second = gff("R2");
    for (int length = 1; length < second.length() - 2; length += 7) {
      softly
          .assertThat(outcomes(GFF, first + second.substring(0, length)))
          .as("%d characters", length)
          .matches(length < 4 ? "[AR]R?" : "AR");
    }
    softly.assertAll();
  }

  @Test
  void aFaultOfTheWholeFileRejectsEveryPart() {
    assertThat(
            outcomes(
                EDIFACT,
                interchange("R1", p46(1)) + interchange("R2", p46(1)).replace("UNZ", "\nUNZ")))
        .isEqualTo("RR");
    assertThat(outcomes(EDIFACT, interchange("R1", p46(1)) + "\n")).isEqualTo("A");
  }

  @Test
  void siblingMessagesAreSkipped() {
    String leaver = message(1, "P45PT1:6", "BGM+1:5:IR'XYZ+1'LIN+1'");
    String file = interchange("R1", p46(1)) + interchange("R2", leaver) + interchange("R3", p46(1));
    assertThat(problems(EDIFACT, file)).containsExactly("22:7 p46.other-message warning");
    assertThat(outcomes(EDIFACT, file)).isEqualTo("ASA");
    assertThat(outcomes(EDIFACT, interchange("R1", p46(2), leaver, p46(3)))).isEqualTo("ARA");
    assertThat(
            outcomes(
                EDIFACT, interchange("R1", message(1, "P60:6", P46)) + interchange("R2", p46(1))))
        .isEqualTo("RA");
    String other = gff("R2").replace("P46     ", "PENNOT  ").replace("ALC1", "XYZ1");
    assertThat(outcomes(GFF, gff("R1") + other + gff("R3"))).isEqualTo("ASA");
    assertThat(outcomes(GFF, gff("R1") + other)).isEqualTo("AS");
  }

  @Test
  void aMessageWithoutItsHeaderIsRejectedAlone() {
    assertThat(
            outcomes(
                EDIFACT,
                interchange("R1", p46(1), p46(2).replace("UNH+2+P46:6:0:IR'", ""), p46(3))))
        .isEqualTo("ARA");
  }

  @Test
  void aRepeatedReferenceRejectsTheLaterPart() {
    assertThat(outcomes(GFF, gff("R1") + gff("R1") + gff("R3"))).isEqualTo("ARA");
    assertThat(outcomes(EDIFACT, interchange("R1", p46(1), p46(1), p46(3)))).isEqualTo("ARA");
  }
}
