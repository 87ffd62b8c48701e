package org.payfile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.stream;
import static org.payfile.support.Fixtures.written;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.RecordReader;

/** After a fault in the structure, the good records around it still reach the caller. */
class RecoveryTest {
  private static final Layout FILE =
      layout(
          """
          syntax: {kind: csv}
          records:
            - {name: head, fields: [{is: H, identifies: true}, {name: id}]}
            - {name: row, occurs: 1..*, fields: [{is: D, identifies: true}, {name: id}, {name: pay, type: integer}]}
            - {name: tail, fields: [{is: T, identifies: true}, {name: id}]}
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          D,a,1 D,b,2 T,t                 | a b t         | record.missing
          H,h D,a,1 T,t H,i D,b,2 T,u     | h a t i b u   | record.unexpected
          H,h D,a,1 H,i D,b,2 T,t         | h a b t       | record.unexpected
          H,h D,a,1 X D,b,2 T,t           | h a b t       | record.unknown
          H,h d,a,1 D,b,2 T,t             | h a b t       | field.constant
          """)
  void noGoodRecordIsLost(String lines, String ids, String rule) throws IOException {
    List<String> rules = new ArrayList<>();
    try (RecordReader reader =
        FILE.reader()
            .onProblem(problem -> rules.add(problem.rule()))
            .open(stream(lines.replace(" ", "\r\n")))) {
      assertThat(reader.stream(GenericRecord.class).map(record -> record.get("id", String.class)))
          .containsExactly(ids.split(" "));
    }
    assertThat(rules).containsExactly(rule);
  }

  @Test
  void aHeadingRowCountsAsALineInBothDirections() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {headings: row}
              - {name: row, occurs: 1..*, fields: [{name: staff, minLength: 2}, {name: pay, type: integer}]}
              - {name: tail, fields: [{is: T, identifies: true}, {name: lines, type: integer, computed: lineCount()}]}
            """);
    String file = written(layout, generic("row", "staff", "ab", "pay", 1));
    assertThat(file.lines()).containsExactly("staff,pay", "ab,1", "T,3");
    assertThat(problems(layout, file)).isEmpty();
    assertThat(problems(layout, file.replace("T,3", "T,2"))).containsExactly("3:2 field.computed");
  }

  @Test
  void aStrayRecordSilencesTheCountOnlyIfItCouldBelongToIt() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {name: head, fields: [{is: H, identifies: true}]}
              - {name: row, occurs: 1..*, fields: [{is: D, identifies: true}]}
              - {name: tail, fields: [{is: T, identifies: true}, {name: rows, type: integer, computed: count(row)}]}
            """);
    assertThat(problems(layout, "H\r\nD\r\nH\r\nD\r\nT,3\r\n"))
        .containsExactly("3:1 record.unexpected", "5:2 field.computed");
    assertThat(problems(layout, "H\r\nD\r\nX,,y\r\nD\r\nT,3\r\n"))
        .containsExactly("3:1 record.unknown");
  }
}
