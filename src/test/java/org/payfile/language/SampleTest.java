package org.payfile.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.write;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.support.Fixtures;

class SampleTest {
  private static final String YAML =
      """
      syntax: {kind: csv}
      records:
        - name: row
          occurs: 1..500
          fields:
            - {name: id, required: true, pattern: "[A-Z][0-9]{2}"}
            - {name: kind, required: true, codes: [A, B, C]}
            - {name: from, type: date, required: true}
            - {name: to, type: date}
            - {name: pay, type: decimal, scale: 2, maxLength: 6}
          rules:
            - {id: once, unique: id, message: m}
            - {id: order, require: to >= from, message: m}
            - {id: paid, require: "has(pay) == (kind == 'A')", message: m}
      """;

  @Test
  void aLayoutWithoutHintsGetsVariedRecordsThatMeetItsRules() {
    Layout layout = layout(YAML);
    List<GenericRecord> records = layout.sample(300, 1).toList();
    assertThat(problems(layout, write(layout, records))).isEmpty();
    assertThat(records)
        .extracting(record -> record.fields().get("id"))
        .hasSize(300)
        .doesNotHaveDuplicates();
    assertThat(records).extracting(record -> record.fields().get("kind")).contains("A", "B", "C");
    assertThat(records).anyMatch(record -> record.fields().containsKey("to"));
  }

  @Test
  void aDateWithoutADayIsTheFirstOfItsMonth() {
    Layout layout =
        layout(
            "syntax: {kind: csv}\nrecords: [{name: row, occurs: 1..*, fields: [{name:"
                + " months, repeat: {times: 30}, fields: [{name: month, type: date, format: yyyyMM,"
                + " required: true}]}]}]");
    String file = new String(write(layout, layout.sample(20, 1).toList()), UTF_8);
    assertThat(file.lines()).hasSize(20).allMatch(line -> line.matches("\\d{6}(,\\d{6}){29}"));
  }

  @Test
  void textThatIsFilledWithZerosMeetsItsPattern() {
    Layout layout =
        Fixtures.fixed(
            "{name: a, width: 17, align: right, pad: '0', pattern: '[A-Z].*', required: true}");
    assertThat(layout.sample(20, 1).map(record -> record.fields().get("a").toString()))
        .hasSize(20)
        .allMatch(text -> text.matches("[A-Z].{16}"));
  }

  @Test
  void theSeedDecides() {
    assertThat(layout(YAML).sample(5, 1).toList())
        .isEqualTo(layout(YAML).sample(5, 1).toList())
        .isNotEqualTo(layout(YAML).sample(5, 2).toList());
  }

  @Test
  void groupsAndTrailersAreFilledIn() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - group: batch
                occurs: 1..*
                records:
                  - {name: entry, occurs: 1..2, fields: [{is: E, identifies: true}, {name: n, type: integer}]}
                  - {name: end, fields: [{is: Z, identifies: true}, {name: n, type: integer, computed: count(entry)}]}
            """);
    assertThat(layout.sample(3, 1))
        .extracting(GenericRecord::name)
        .containsExactly("entry", "entry", "end", "entry", "end");
  }

  @Test
  void whatCannotBeDoneIsSaid() {
    assertThatThrownBy(() -> layout(YAML).sample(501, 1))
        .hasMessage("test takes at most 500 records, not 501");
    assertThatThrownBy(() -> layout(YAML).sample(0, 1))
        .hasMessage("test takes at least 1 record, not 0");
    Layout impossible =
        layout(YAML + "      - {id: never, require: size(id) > 3, message: Too short}");
    assertThatThrownBy(() -> impossible.sample(1, 1).toList())
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("add sample hints");
  }
}
