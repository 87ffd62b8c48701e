package org.payfile.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problem;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.refusals;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Field;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.RecordList;
import org.payfile.support.Fixtures;

/** Repeats as lists: their totals, unused places, nesting, counts and rules. */
class RepeatListTest {
  private static final Layout BANK =
      layout(
          """
          syntax: {kind: fixed, lineEndings: LF}
          records:
            - name: credit
              occurs: 1..*
              fields:
                - {is: C, identifies: true}
                - name: payments
                  repeat: {min: 1, max: 3, unused: blank}
                  fields:
                    - {name: payee, width: 2, required: true}
                    - {is: "="}
                    - {name: amount, type: integer, width: 2, required: true}
                  rules:
                    - {id: payee.twice, unique: payee, message: "{payee} is on line {firstLine} too"}
                    - {id: amount.large, require: amount < 90, message: "Payment {index()} is too large"}
            - name: trailer
              fields:
                - {is: Z, identifies: true}
                - {name: number, type: integer, width: 1, computed: count(credit.payments)}
                - {name: total, type: integer, width: 3, computed: "sum(credit.payments, amount)"}
          """);

  private static final Layout WEEKS =
      csv(
          """
          {name: n, type: integer, computed: count(weeks)},
          {name: weeks, repeat: {max: 3, count: n}, fields: [
            {name: days, type: integer},
            {name: hours, type: integer, repeat: {max: 7, count: days}},
            {name: worked, type: integer, computed: "sum(hours, value)"}]},
          {name: total, type: integer, computed: "sum(weeks.hours, value, value > 1)"}\
          """);

  record Week(List<Integer> hours) {}

  record Row(List<Week> weeks) {}

  private static Map<String, Object> payment(String payee, int amount) {
    return Map.of("payee", payee, "amount", amount);
  }

  @Test
  void unusedPlacesAreNoItems() {
    assertThat(shown(BANK, "CAA=10     BB=05\nZ2015\n"))
        .isEqualTo(
            "credit{payments=[{payee=AA, amount=10}, {payee=BB, amount=5}]} trailer{number=2,"
                + " total=15}");
  }

  @Test
  void aWriterPadsThemAndAddsUpTheRest() {
    assertThat(
            written(
                BANK,
                generic("credit", "payments", List.of(payment("AA", 10), payment("BB", 5))),
                generic("credit", "payments", List.of(payment("CC", 7)))))
        .isEqualTo("CAA=10BB=05     \nCCC=07          \nZ3022\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CAA=10BB=       ;Z2010 | 1:10 field.required",
        "CAA=10          ;Z1011 | 2:3 field.computed",
        "CAA=10          ;Z2010 | 2:2 field.computed",
        "CAA=10AA=01     ;Z2011 | 1:7 payee.twice",
        "CAA=10          ;CBB=01AA=01     ;Z3012 | 2:7 payee.twice",
        "CAA=10BB=95     ;Z2105 | 1:10 amount.large",
        "CAA=1x          ;Z1010 | 1:5 field.number"
      })
  void oneFaultInAUsedPlaceIsOneProblem(String file, String expected) {
    assertThat(problems(BANK, file.replace(';', '\n') + "\n")).containsExactly(expected);
  }

  @Test
  void aRuleOfAnItemIsListedOnceAndKnowsItsPlace() {
    assertThat(problem(BANK, "CAA=10BB=95     \nZ2105\n").message())
        .isEqualTo("Payment 2 is too large");
    assertThat(BANK.rules().stream().filter(rule -> rule.id().equals("amount.large"))).hasSize(1);
  }

  @Test
  void theFewestItemsAreNeeded() {
    assertThat(problems(BANK, "C               \nZ1000\n")).contains("1:2 field.required");
  }

  @Test
  void zerosMayStandForAnUnusedPlace() {
    Layout layout =
        fixed(
            "{name: pay, type: decimal, scale: 2, point: implied, width: 3, required: true, repeat:"
                + " {max: 3, unused: zeros}}");
    assertThat(shown(layout, "150000   \n")).isEqualTo("row{pay=[1.50]}");
    assertThat(written(layout, generic("row", "pay", List.of("1.50")))).isEqualTo("150000000\r\n");
    assertThat(refusals(layout, generic("row", "pay", List.of("1.50", "0"))))
        .containsExactly("1:4 record.repeat");
  }

  @Test
  void aCountSaysWhichPlacesAreUsed() {
    Layout layout =
        fixed(
            "{name: n, type: integer, width: 1}, {name: pay, type: integer, width: 2, repeat: {max:"
                + " 3, count: n, unused: zeros}}");
    assertThat(shown(layout, "2050000\n")).isEqualTo("row{n=2, pay=[5, 0]}");
    assertThat(problems(layout, "1050700\n4050000\n"))
        .containsExactly("1:1 record.repeat", "2:1 record.repeat");
    assertThat(written(layout, generic("row", "pay", List.of(0)))).isEqualTo("1000000\r\n");
  }

  @Test
  void unusedColumnsGoWithHeadings() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {headings: row}
              - {name: row, occurs: 1..*, fields: [{name: id}, {name: cuts, repeat: {max: 2, unused: blank}, fields: [{name: code, required: true}, {name: sum, type: integer}]}]}
            """);
    assertThat(shown(layout, "id,cuts 1 code,cuts 1 sum,cuts 2 code,cuts 2 sum\nA,,,X,3\n"))
        .isEqualTo("row{id=A, cuts=[{code=X, sum=3}]}");
  }

  @Test
  void repeatsNest() {
    assertThat(shown(WEEKS, "2,2,7,8,15,1,1,1,15\n"))
        .isEqualTo(
            "row{n=2, weeks=[{days=2, hours=[7, 8], worked=15}, {days=1, hours=[1], worked=1}],"
                + " total=15}");
    assertThat(problems(WEEKS, "1,2,7,8,16,15\n")).containsExactly("1:5 field.computed");
  }

  @Test
  void nestedListsBind() throws IOException {
    Row row = new Row(List.of(new Week(List.of(7, 8)), new Week(List.of())));
    assertThat(written(WEEKS, row)).isEqualTo("2,2,7,8,15,0,0,15\r\n");
    assertThat(
            WEEKS.reader().bind("row", Row.class).readAll(Fixtures.stream("2,2,7,8,15,0,0,15\n")))
        .containsExactly(row);
  }

  @Test
  void theyAreListsToWhoeverAsksTheLayout() {
    RecordList weeks = WEEKS.records().get(0).lists().get(0);
    assertThat(weeks.item().fields()).extracting(Field::name).containsExactly("days", "worked");
    assertThat(weeks.item().lists())
        .extracting(RecordList::name, RecordList::position, RecordList::maxItems)
        .containsExactly(Assertions.tuple("hours", 1, 7));
  }

  @Test
  void aBinaryNumberMayCount() {
    Layout layout =
        layout(
            """
            syntax: {kind: fixed, encoding: IBM037, framing: {length: 2}}
            records:
              - {name: row, occurs: 1..*, fields: [{name: n, type: integer, width: 1, storage: binary}, {name: marks, width: 1, repeat: {max: 9, count: n}}]}
            """);
    byte[] file = HexFormat.of().parseHex("000302C1C2");
    assertThat(shown(layout, file)).isEqualTo("row{n=2, marks=[A, B]}");
    assertThat(write(layout, List.of(generic("row", "marks", List.of("A", "B"))))).isEqualTo(file);
  }

  @Test
  void anEarlierRecordMayCount() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv}
            records:
              - {name: head, fields: [{is: H, identifies: true}, {name: days, type: integer, required: true}]}
              - {name: row, occurs: 1..*, fields: [{is: R, identifies: true}, {name: hours, type: integer, repeat: {max: 7, count: head.days}}, {name: note}]}
            """);
    assertThat(shown(layout, "H,2\nR,7,8,x\n")).isEqualTo("head{days=2} row{hours=[7, 8], note=x}");
    assertThat(problems(layout, "H,x\nR,7,8,x\n")).containsExactly("1:2 field.number");
    assertThat(Fixtures.handedOver(layout, "H,x\nR,7,8,x\n")).isEmpty();
    assertThat(refusals(layout, generic("head", "days", 2), generic("row", "hours", List.of(7))))
        .containsExactly("2:2 record.repeat");
  }

  @Test
  void aCountMayNameItsGroup() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv, lineEndings: LF}
            records:
              - group: batch
                occurs: 1..*
                records:
                  - {name: pay, occurs: 1..*, fields: [{is: P, identifies: true}, {name: amount, type: integer}]}
                  - name: end
                    fields:
                      - {is: E, identifies: true}
                      - {name: here, type: integer, computed: "count(pay, batch)"}
                      - {name: all, type: integer, computed: "count(pay, file)"}
                      - {name: large, type: integer, computed: "sum(pay, amount, amount > 1, file)"}
            """);
    assertThat(problems(layout, "P,1\nP,2\nE,2,2,2\nP,5\nE,1,3,7\n")).isEmpty();
    assertThat(problems(layout, "P,1\nP,2\nE,2,2,2\nP,5\nE,1,1,7\n"))
        .containsExactly("5:3 field.computed");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void samplesAreValid(int seed) {
    for (Layout layout : List.of(BANK, WEEKS)) {
      List<GenericRecord> records = layout.sample(3, seed).toList();
      assertThat(read(layout, write(layout, records))).isEqualTo(records);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{name: a, repeat: {max: 2, unused: blank}, fields: [{name: b, repeat: {max: 2}}]} |"
            + " nothing inside a repeat with unused",
        "{name: a, repeat: {max: 2}, fields: [{name: c}, {name: b, repeat: {max: 2}}]} | only the"
            + " last repeat that varies",
        "{name: a, repeat: {times: 200}, fields: [{name: b, repeat: {times: 200}}]} | more than"
            + " 10000 times",
        "{name: a, repeat: {times: 2}}, {name: b, type: integer, computed: a} | a is a list",
        "{name: a, repeat: {times: 2}, fields: [{name: c, type: integer}]}, {name: b, type:"
            + " integer, computed: c} | c is a field of the list a",
        "{name: a, repeat: {times: 2}}, {name: b, type: integer, computed: count(a.c)} | there is"
            + " no list c"
      })
  void whatCannotWorkIsRefused(String fields, String message) {
    assertThatThrownBy(() -> csv(fields))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
