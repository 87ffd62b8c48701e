package org.payfile.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

class MultiLineRecordTest {
  private static final String PERSON =
      """
      define:
        person:
          name: person
          occurs: 1..*
          fields:
            - {name: number, type: integer, computed: index()}
            - {name: name, required: true}
            - {name: sex, codes: [F, M], required: true}
            - {name: job}
            - {name: pay, type: integer}
          rules: [{id: unpaid, when: has(pay), require: pay > 0, message: m}]
      """;

  private static final Layout LINES =
      layout(
          PERSON
              + """
              syntax: {kind: fixed}
              records:
                - include: "#person"
                  lines:
                    - cells: [{is: L, identifies: true}, {field: number, width: 1}]
                    - cells: [{is: N, identifies: true}, {field: name, width: 3}]
                    - anyOrder:
                        - cells: [{is: AS, identifies: true}, {field: sex, width: 1}]
                        - cells: [{is: AJ, identifies: true}, {field: job, width: 3}]
                    - {line: "[TAX]", then: [{line: "[M]{pay:2}", optional: false}]}
                - {name: end, fields: [{is: Z, identifies: true}, {name: count, type: integer, width: 1, computed: count(person)}]}
              """);

  @Test
  void linesBecomeOneFlatRecordAndBack() {
    String file = "L1 NAnn AJcut ASF TAX M09 L2 NBob ASM Z2 ".replace(" ", "\r\n");
    assertThat(shown(LINES, file))
        .isEqualTo(
            "person{number=1, name=Ann, sex=F, job=cut, pay=9} person{number=2, name=Bob, sex=M}"
                + " end{count=2}");
    assertThat(new String(write(LINES, read(LINES, file.getBytes(UTF_8))), UTF_8))
        .isEqualTo(file.replace("AJcut\r\nASF", "ASF\r\nAJcut"));
  }

  @Test
  void theSameFieldsAndRulesServeAnotherSyntax() {
    Layout table = layout(PERSON + "syntax: {kind: csv}\nrecords: [{include: '#person'}]");
    List<GenericRecord> people =
        read(LINES, "L1\nNAnn\nASF\nTAX\nM09\nZ1".getBytes(UTF_8)).subList(0, 1);
    assertThat(written(table, people.toArray())).isEqualTo("1,Ann,F,,9\r\n");
    assertThat(problems(table, "1,Ann,F,,0")).containsExactly("1:5 unpaid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          L1 NAnn ASX L2 NBob ASM Z2            | 3:3 field.code
          L1 NAnn ASF TAX M00 Z1                | 5:2 unpaid
          L1 NAnn L2 NBob ASM Z2                | 1:1 record.missing-line
          L1 NAnn ASF NBob ASM Z2               | 4:1 record.missing-line
          L1 NAnn ASF ASF L2 NBob ASM Z2        | 4:1 record.unexpected
          L1 L1 NAnn ASF Z1                     | 2:1 record.unexpected
          L1 ASF NAnn AJcut Z1                  | 3:1 record.order
          L1 NAnn AQF L2 NBob ASM Z2            | 3:1 record.unknown
          L1 NAnn ASF Q2 NBob ASM Z2            | 4:1 record.unknown
          L1 NAnn ASF M09 Z1                    | 1:1 record.missing-line
          L1 NAnn ASF M09 TAX Z1                | 4:1 record.unexpected
          L1 NAnn ASF TAX M09 M09 Z1            | 6:1 record.unexpected
          L1 NAnn ASF TAX M09 TAX M09 Z1        | 6:1 record.unexpected
          L1 NAnn ASF TAX Z1                    | 1:1 record.missing-line
          L1 NAnn ASF AJ___ Z1                  | 4:3 field.required
          L1 NAnne ASF Z1                       | 2:5 record.length
          L1 NAnn ASF                           | 3:1 record.missing
          """)
  void oneFaultGivesOneProblemOnItsLine(String lines, String problem) {
    assertThat(problems(LINES, lines.replace(' ', '\n').replace('_', ' ')))
        .containsExactly(problem);
  }

  private static String lines(String spaced) {
    return spaced.replace(' ', '\n') + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L1 ? NAnn ASF Z1|The line is not recognised; after L comes N",
        "L1 NAnn ? ASF Z1|The line is not recognised; after N comes AS or AJ",
        "L1 NAnn ASF ? TAX M12 Z1|The line is not recognised; after AS comes AJ, TAX or the next"
            + " record",
        "L1 NAnn ASF ASM ASM ASM TAX M12 Z1|The line AS is already given as line 3; remove one of"
            + " them",
        "L1 NAnn ASF TAX M12 TAY M34 Z1|The line is not recognised; after M comes the next"
            + " record",
        "L1 ASF Z1|The person record that starts here lacks the line N (name)",
        "L1 Z1|The person record that starts here lacks the lines N (name) and AS (sex)",
        "L1 NAnn ASF TAX|The person record that starts here lacks the line M (pay); it may have"
            + " been cut short"
      })
  void oneFaultInTheLinesSaysWhatWasDue(String file, String message) {
    assertThat(Fixtures.problem(LINES, lines(file)).message()).isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"L1 ASF NAnn", "L1 NAnn ? ASF", "L1 NAnnie ASF", "L1 NAnn", "L1 NAnn ASF ASM"})
  void aRecordWhoseLinesAreAtFaultIsNotHandedOver(String first) {
    assertThat(Fixtures.handedOver(LINES, lines(first + " L2 NBob ASM Z2")))
        .first()
        .hasToString("person{number=2, name=Bob, sex=M}");
  }
}
