package org.payfile.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.written;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/**
 * The least scale, the decimal comma, and dates without leading zeros, with names or without a day.
 */
class WrittenFormTest {
  private static Layout field(String keys) {
    return Fixtures.layout(
        "syntax: {kind: csv, delimiter: ';', lineEndings: LF}\n"
            + "records: [{name: row, occurs: 1..*, fields: [{name: a, "
            + keys
            + "}, {is: x}]}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: decimal, scale: 4, minScale: 2               | 1.50             | 1.5000
          type: decimal, scale: 4, minScale: 2               | 1.505            | 1.5050
          type: decimal, scale: 2, minScale: 0               | 100              | 100.00
          type: decimal, scale: 2, minScale: 0               | 0                | 0.00
          type: decimal, scale: 2, point: comma, signed: true | -1234,50        | -1234.50
          type: decimal, scale: 3, point: comma, minScale: 1 | 1,0              | 1.000
          type: date, format: dd-MMM-yyyy                    | 05-Sep-2026      | 2026-09-05
          type: date, format: ddMMMyy                        | 29Feb24          | 2024-02-29
          type: date, format: 'MMMM d, yyyy'                 | March 7, 2026    | 2026-03-07
          type: date, format: M/d/yyyy                       | 3/4/2026         | 2026-03-04
          type: date, format: d.M.yyyy                       | 31.12.2026       | 2026-12-31
          type: date, format: yyyyMM                         | 202602           | 2026-02-01
          type: date, format: MM/yy                          | 11/26            | 2026-11-01
          type: time, format: 'H:mm'                         | 9:05             | 09:05
          type: date, format: d MMM yyyy, monthNames: [jan, fév, mar, avr, mai, juin, juil, août, sep, oct, nov, déc] | 1 août 2026 | 2026-08-01
          """)
  void aValueIsReadAndWritten(String keys, String text, String value) {
    Layout layout = field(keys);
    String file = text + ";x\n";
    assertThat(problems(layout, file)).isEmpty();
    assertThat(shown(layout, file)).isEqualTo("row{a=" + value + "}");
    assertThat(written(layout, read(layout, file.getBytes(UTF_8)).toArray())).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: decimal, scale: 2, minScale: 0  | 1.500       | field.scale
          type: decimal, scale: 2, point: comma | 1,505       | field.scale
          type: decimal, scale: 2, point: comma | 1.234,50    | field.number
          type: decimal, scale: 2, point: comma | 12.50       | field.number
          type: decimal, scale: 3, point: comma | 1.234       | field.number
          type: date, format: dd-MMM-yyyy       | 31-Apr-2026 | field.date
          type: date, format: dd-MMM-yyyy       | 05-Mai-2026 | field.date
          type: date, format: dd-MMM-yyyy       | 2026-05-31  | field.date repairable
          type: date, format: M/d/yyyy          | 2/30/2026   | field.date
          type: date, format: M/d/yyyy          | 3/4/26      | field.date
          type: date, format: yyyyMM            | 202613      | field.date
          type: date, format: yyyyMM            | 2026-05-31  | field.date
          type: time, format: 'H:mm'            | 24:00       | field.time
          """)
  void anotherFormIsReported(String keys, String text, String rule) {
    assertThat(problems(field(keys), text + ";x\n")).containsExactly("1:1 " + rule);
  }

  @Test
  void namesInAnyCaseAndLeadingZerosAreRead() {
    assertThat(shown(field("type: date, format: d-MMM-yyyy"), "05-SEP-2026;x\n"))
        .isEqualTo("row{a=2026-09-05}");
  }

  @Test
  void aDayThatTheFormatWouldLoseIsRefused() {
    assertThat(refusals(field("type: date, format: yyyyMM"), generic("row", "a", "2026-05-31")))
        .containsExactly("1:1 field.date");
  }

  @Test
  void aDecimalCommaIsQuotedAmongCommasAndFillsAWidth() {
    String keys = "name: a, type: decimal, scale: 2, point: comma";
    assertThat(written(csv("{" + keys + "}"), generic("row", "a", "1.5")))
        .isEqualTo("\"1,50\"\r\n");
    Layout fixed = Fixtures.fixed("{" + keys + ", width: 6}");
    assertThat(written(fixed, generic("row", "a", "1.5"))).isEqualTo("001,50\r\n");
    assertThat(shown(fixed, "001,50\n")).isEqualTo("row{a=1.50}");
  }

  @Test
  void samplesKeepToTheForm() {
    Layout layout =
        csv(
            "{name: a, type: date, format: yyyyMM, required: true}, {name: b, type: date, format:"
                + " M/d/yy}");
    assertThat(written(layout, layout.sample(20, 1).toArray()).lines())
        .hasSize(20)
        .allMatch(line -> line.matches("\\d{6},([1-9]\\d?/[1-9]\\d?/\\d\\d)?"));
  }
}
