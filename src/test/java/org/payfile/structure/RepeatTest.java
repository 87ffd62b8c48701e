package org.payfile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.support.Fixtures;

/** Fields that repeat within a record. */
class RepeatTest {
  private static final Layout PAY =
      fixed(
          """
          {name: hours, type: integer, width: 1, repeat: {times: 2}},
          {name: n, type: integer, width: 1, required: true},
          {name: cuts, repeat: {max: 2, count: n}, fields: [
            {name: code, width: 1, required: true}, {is: "="},
            {name: sum, type: integer, width: 2, default: 1}]},
          {name: end, width: 1}\
          """);

  record Cut(String code, Integer sum) {}

  record Row(List<Integer> hours, List<Cut> cuts, String end) {}

  record Wrong(Long hours) {}

  @Test
  void occurrencesAreReadAsLists() {
    assertThat(shown(PAY, "781A=05Z\n 80Z\n"))
        .isEqualTo(
            "row{hours=[7, 8], n=1, cuts=[{code=A, sum=5}], end=Z} row{hours=[null, 8], n=0,"
                + " cuts=[], end=Z}");
  }

  @Test
  void aFaultIsReportedWhereItStands() {
    assertThat(problems(PAY, "782A=05B=x5Z\n783A=05Z\n78xZ\n781A-05Z\n780A=05Z\n"))
        .containsExactly(
            "1:10 field.number",
            "2:3 record.repeat",
            "3:3 record.repeat",
            "4:5 field.constant",
            "5:5 record.length");
    assertThat(Fixtures.problem(PAY, "782A=05 =05Z\n").field()).contains("cuts2Code");
  }

  @Test
  void aWriterFillsInTheCountAndOnlyThePresentDefaults() {
    assertThat(
            written(PAY, generic("row", "hours", List.of(7), "cuts", List.of(Map.of("code", "A")))))
        .isEqualTo("7 1A=01 \r\n");
    assertThat(written(PAY, generic("row", "cuts1Code", "B"))).isEqualTo("  1B=01 \r\n");
  }

  @Test
  void aWriterRefusesListsThatDoNotFit() {
    Map<String, String> cut = Map.of("code", "A");
    assertThat(refusals(PAY, generic("row", "cuts", List.of(cut, cut, cut))))
        .containsExactly("1:4 record.repeat");
    assertThat(refusals(PAY, generic("row", "n", 2, "cuts", List.of(cut))))
        .containsExactly("1:3 record.repeat");
    assertThat(refusals(PAY, generic("row", "hours", 7))).containsExactly("1:1 field.type");
    assertThat(refusals(PAY, generic("row", "cuts", List.of(Map.of("code", "A", "sun", 1)))))
        .containsExactly("1:4 field.unknown");
  }

  @Test
  void javaRecordsHaveLists() throws IOException {
    Row row = new Row(Arrays.asList(null, 8), List.of(new Cut("A", 5), new Cut("B", 6)), "Z");
    String file = " 82A=05B=06Z\r\n";
    assertThat(written(PAY, row)).isEqualTo(file);
    assertThat(PAY.reader().bind("row", Row.class).readAll(stream(file))).containsExactly(row);
    assertThatThrownBy(() -> PAY.reader().bind("row", Wrong.class))
        .hasMessageContaining("declare it as a List");
  }

  @Test
  void withoutACountTheLengthDecides() throws IOException {
    Layout layout = csv("{name: a, repeat: {min: 1, max: 3}}, {name: end, type: integer}");
    assertThat(shown(layout, "x,1\nx,y,z,2\n"))
        .isEqualTo("row{a=[x], end=1} row{a=[x, y, z], end=2}");
    assertThat(problems(layout, "x,y,e\nw,x,y,z,2\n"))
        .containsExactly("1:3 field.number", "2:5 record.cells");
    String blanks = "x,,,2\r\n";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    layout.repair(stream(blanks), out);
    assertThat(out).hasToString(blanks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: a, repeat: {min: 1}}                                 | needs times or max
          {name: a, repeat: {max: 2, count: n}}, {name: n}            | comes before it
          {name: n}, {name: a, repeat: {max: 2, count: n}}            | must be an integer
          {name: a, repeat: {max: 2}}, {name: b, repeat: {max: 2}}    | only the last repeat
          {name: a, repeat: {max: 2}}, {is: X, identifies: true}      | must come before a repeat
          {name: a, repeat: {times: 2}}, {name: a1}                   | used twice
          """)
  void anUnclearRepeatIsRefused(String fields, String words) {
    assertThatThrownBy(() -> csv(fields))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aListIsNotCarriedOverToTheNextRecord() {
    Layout layout =
        Fixtures.csv(
            "{name: id}, {name: n, type: integer}, {name: hours, type: integer, repeat: {max: 3,"
                + " count: n}}");
    assertThat(
            Fixtures.written(
                layout,
                Fixtures.generic("row", "id", "A", "hours", List.of(7, 8)),
                Fixtures.generic("row", "id", "B")))
        .isEqualTo("A,2,7,8\r\nB,0\r\n");
  }

  @Test
  void aListThatCannotBeUsedIsOneError() {
    Layout layout =
        Fixtures.csv(
            "{name: id}, {name: cuts, repeat: {times: 2}, fields: [{name: code, required: true},"
                + " {name: pay, type: integer, required: true}]}");
    assertThat(
            Fixtures.refusals(
                layout, Fixtures.generic("row", "id", "A", "cuts", List.of("x", "y"))))
        .singleElement()
        .asString()
        .contains("field.type");
  }
}
