package org.payfile.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Limits;
import org.payfile.support.Verdicts;

/** Counts and totals that stand before their records. */
class LookaheadTest {
  private static final String BATCHES =
      """
      syntax: {%s}
      records:
        - name: head
          fields:
            - {is: H, identifies: true}
            - {name: pays, type: integer, computed: "sum(lead, size)"%2$s}
        - group: batch
          occurs: 1..*
          records:
            - name: lead
              fields:
                - {is: B, identifies: true}
                - {name: size, type: integer, computed: count(pay)%2$s}
              rules: [{id: t.cap, require: "sum(pay, net) < 100", message: Too much}]
            - name: pay
              occurs: 1..*
              fields: [{is: P, identifies: true}, {name: net, type: integer, sample: [1, 2]%2$s}]
      """;
  private static final Layout CSV = layout(BATCHES.formatted("kind: csv, lineEndings: [LF]", ""));
  private static final String FILE = "H,3\nB,2\nP,10\nP,20\nB,1\nP,5\n";
  private static final List<GenericRecord> RECORDS =
      List.of(generic("lead"), pay(10), pay(20), generic("lead"), pay(5));
  private static final String SHOWN =
      "head{pays=3} lead{size=2} pay{net=10} pay{net=20} lead{size=1} pay{net=5}";

  private static GenericRecord pay(int net) {
    return generic("pay", "net", net);
  }

  @Test
  void aWriterFillsThemInAtEveryLevel() {
    assertThat(new String(write(CSV, RECORDS), UTF_8)).isEqualTo(FILE);
    assertThat(shown(CSV, FILE)).isEqualTo(SHOWN);
  }

  @Test
  void aWrongOneIsReportedAtItsOwnPlace() {
    assertThat(problems(CSV, FILE.replace("H,3", "H,4"))).containsExactly("1:2 field.computed");
    assertThat(problems(CSV, FILE.replace("P,5", "P,100"))).containsExactly("5:1 t.cap");
    assertThat(Verdicts.ofWriting(CSV, generic("head", "pays", 2), generic("lead"), pay(1)))
        .isEqualTo("field.computed pays");
    assertThat(Verdicts.ofWriting(CSV, generic("lead"), pay(100))).isEqualTo("t.cap");
  }

  @Test
  void aFaultyAmountIsNotAlsoAWrongTotal() {
    assertThat(problems(CSV, FILE.replace("P,20", "P,2000x"))).containsExactly("4:2 field.number");
  }

  @Test
  void aCheckThatStopsEarlyDoesNotJudgeThem() {
    Layout limited = CSV.withLimits(Limits.defaults().withLineLength(20));

    assertThat(Verdicts.of(limited, FILE.replace("P,20", "P," + "0".repeat(99_999))))
        .isEqualTo("limit.line-length");
  }

  @Test
  void aRecordThatCannotBeReadIsNotAlsoAWrongCount() {
    assertThat(Verdicts.of(CSV, FILE.replace("P,20", "X,20"))).isEqualTo("field.constant");
  }

  @Test
  void anOptionalHeaderIsJudgedOnlyWhereItIsPresent() {
    Layout layout =
        layout(
            """
            syntax: {kind: csv, lineEndings: [LF]}
            records:
              - group: batch
                occurs: 1..*
                records:
                  - {name: start, fields: [{is: S, identifies: true}]}
                  - name: lead
                    occurs: 0..1
                    fields: [{is: B, identifies: true}, {name: size, type: integer, computed: count(pay)}]
                  - {name: pay, occurs: 1..*, fields: [{is: P, identifies: true}, {name: net}]}
            """);
    String file = "S\nB,1\nP,a\nS\nP,a\nP,a\n";
    GenericRecord pay = generic("pay", "net", "a");

    assertThat(problems(layout, file)).isEmpty();
    assertThat(written(layout, generic("start"), generic("lead"), pay, generic("start"), pay, pay))
        .isEqualTo(file);
  }

  @Test
  void aCountThatOutgrowsItsFieldIsRefused() {
    Layout narrow = layout(BATCHES.formatted("kind: fixed", ", width: 1"));
    GenericRecord[] records = new GenericRecord[11];
    Arrays.setAll(records, i -> i == 0 ? generic("lead") : pay(1));

    assertThat(Verdicts.ofWriting(narrow, records)).matches("field\\.[a-z]+ size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind: csv, workbooks: allowed | '' | fileType | xlsx
          kind: fixed, length: 20, encoding: IBM037, lineEndings: [none] | , width: 19 | tape | aws
          kind: fixed, length: 4, block: {lines: 10, filler: "9"} | , width: 3 | lineEnding | CRLF
          """)
  void containersAndBlocksWaitToo(String syntax, String width, String parameter, String value) {
    Layout layout = layout(BATCHES.formatted(syntax, width)).withParameter(parameter, value);

    assertThat(shown(layout, write(layout, RECORDS))).isEqualTo(SHOWN);
  }

  @Test
  void aGroupTooLargeForMemoryIsWrittenInOrder() {
    List<GenericRecord> records = new ArrayList<>(List.of(generic("lead")));
    records.addAll(Collections.nCopies(100_000, pay(0)));
    records.addAll(List.of(generic("lead"), pay(5)));

    assertThat(new String(write(CSV, records), UTF_8))
        .isEqualTo("H,100001\nB,100000\n" + "P,0\n".repeat(100_000) + "B,1\nP,5\n");
  }

  @Test
  void aSampleHasItsTotals() {
    List<GenericRecord> sample = CSV.sample(7, 1).toList();

    assertThat(sample.get(0).fields()).containsEntry("pays", 7L);
    assertThat(read(CSV, write(CSV, sample))).isEqualTo(sample);
  }

  @Test
  void aHeaderCanCountTheLinesOfItsGroup() {
    Layout layout =
        layout(
            """
            syntax: {kind: edifact}
            records:
              - name: head
                fields: [{name: size, type: integer, computed: totalLines(file)}]
                lines: ["HDR+{size}"]
              - {name: pay, occurs: 1..*, fields: [{name: net, type: integer}], lines: ["PAY+{net}", "END"]}
            """);

    assertThat(written(layout, pay(1), pay(2))).isEqualTo("HDR+5'PAY+1'END'PAY+2'END'");
    assertThat(Verdicts.of(layout, "HDR+5'PAY+1'END'")).isEqualTo("field.computed size");
  }

  @Test
  void aBatchOfTransfersIsATreeWithItsTotalFirst() {
    Layout layout =
        layout(
            """
            syntax: {kind: xml, root: Document}
            types: {money: {type: decimal, scale: 2}}
            records:
              - group: batch
                element: PmtInf
                records:
                  - name: batchHeader
                    fields: [{name: total, type: money, computed: "sum(transfer, amount)"}]     # looks ahead
                    elements: {PmtMtd: {is: TRF}, CtrlSum: total}
                  - name: transfer
                    element: CdtTrfTxInf
                    elements: {Amt: {InstdAmt: {"@Ccy": currency, ".": amount}}}
                    fields: [{name: currency}, {name: amount, type: money}]
            """);
    String file =
        written(layout, generic("transfer", "currency", "EUR", "amount", new BigDecimal("9.5")));

    assertThat(file.replaceAll("\n *", ""))
        .endsWith(
            "<Document><PmtInf><PmtMtd>TRF</PmtMtd><CtrlSum>9.50</CtrlSum><CdtTrfTxInf><Amt>"
                + "<InstdAmt Ccy=\"EUR\">9.50</InstdAmt></Amt></CdtTrfTxInf></PmtInf></Document>");
    assertThat(problems(layout, file)).isEmpty();
    assertThat(problems(layout, file.replaceFirst("9.50", "9.51")))
        .containsExactly("5:14 field.computed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          - name: head | - occurs: 2\\n    name: head | can look ahead only if it occurs once
          name: net, | name: net, computed: lead.size, | is not known until the end of batch
          message: Too much | message: Too much, skip: true | cannot have skip
          sum(lead, size) | pay.net | comes after head
          """)
  void whatCannotBeKnownInTimeIsRefused(String from, String to, String message) {
    String yaml = BATCHES.formatted("kind: csv", "").replace(from, to.replace("\\n", "\n"));

    assertThatThrownBy(() -> layout(yaml))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
