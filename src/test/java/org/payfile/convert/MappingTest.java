package org.payfile.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.convert.Workshop.TABLE;
import static org.payfile.convert.Workshop.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Conversion;
import org.payfile.InvalidDataException;

/** What each key of a conversion does, on layouts that are not built in. */
class MappingTest {
  private static final String BALANCE =
      "balance: [{label: pay, from: 'sum(row, amount)', to: 'sum(pay, amount)'}]";
  private static final String UNUSED = "unused: [site]";
  private static final String BATCHES =
      TABLE + "to: ./batches\nrecords: {open: {merge: [site]}, pay: {}}\n" + BALANCE + "\n";

  @TempDir Path folder;
  private Workshop shop;

  @BeforeEach
  void setUp() {
    shop = new Workshop(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {} | a,N,1 b,S, | a,,1.00 b
          {fields: {id: upper(id), amount: amount * 2}} | a,N,1 | A,,2.00
          {fields: {id: "replace(id, 'x', 'yy')"}} | xx,N, | yyyy
          {fields: {id: "replace(id, '', 'y')"}} | a,N, | a
          {fields: {kind: {of: site, codes: {N: A, S: ""}}}} | a,N,1 b,S,2 | a,A,1.00 b,,2.00
          {fields: {kind: [{is: A, when: amount > 1}, {is: B}]}} | a,N,2 b,N,1 | a,A,2.00 b,B,1.00
          {fields: {id: [site, id]}} | a,N, b,, | N b
          {when: site == 'N'} | a,N,1 b,S,2 | a,,1.00
          [{fields: {kind: {is: A}}}, {fields: {kind: {is: B}, amount: amount / 2}}] | a,N,1 b,N,4 | a,A,1.00 a,B,0.50 b,A,4.00 b,B,2.00
          {merge: [id], combine: {amount: sum}} | b,N,1 a,N,2 b,N,4 b,N, | b,,5.00 a,,2.00
          {merge: [id], combine: {amount: same}} | a,N,1 a,N,1.0 a,N, | a,,1.00
          {merge: [id], combine: {amount: first}} | a,N, a,N,2 a,N,3 | a,,2.00
          {merge: [id], combine: {amount: last}} | a,N,2 a,N,3 a,N,2 a,N, | a,,2.00
          {merge: [id], combine: {amount: min}} | a,N,10 a,N,9 a,N,11 | a,,9.00
          {merge: [id], combine: {amount: max}} | a,N,9 a,N,10 a,N,2 | a,,10.00
          {merge: [id], fields: {amount: [amount, {is: ""}]}, combine: {amount: last}} | a,N,2 a,N, | a
          {merge: [site], combine: {amount: sum, id: first}} | a,,1 b,,2 | a,,1.00 b,,2.00
          {merge: [id], fields: {amount: [{of: amount, when: site == 'N'}, {of: amount, fallback: true}]}, combine: {amount: sum}} | a,S,9 a,N,1 a,S,8 a,N,2 b,S,3 b,S,4 | a,,3.00 b,,4.00
          [{merge: [id], when: site == 'S', fields: {amount: {is: ""}}, combine: {amount: first}}, {merge: [id], when: site == 'N', combine: {amount: sum}}] | a,S, a,N,1 a,N,2 | a,,3.00
          {merge: [id], combine: {amount: sum}, afterwards: {kind: {is: A, when: amount > 2}}} | a,N,1 a,N,2 b,N,2 | a,A,3.00 b,,2.00
          {fields: {id: id + text(index())}} | a,N, b,N, | a1 b2
          {afterwards: {amount: previous(amount)}} | a,N,1 b,N, | a,,1.00 b,,1.00
          {fields: {amount: "sum(row, amount)"}} | a,N,1 b,N,2 | a,,1.00 b,,3.00
          """)
  void recordsAreMadeAsTheMappingSays(String mapping, String rows, String expected) {
    Outcome outcome = Outcome.of(shop.flat(mapping, UNUSED), table(rows));
    assertThat(outcome.lines()).containsExactly(expected.split(" "));
    assertThat(outcome.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {} | a,N,1 abcde,N,1 | 3:1 field.length
          {} | a,N,x | 2:3 field.type
          {} | a,N,-1 | 2:3 field.range
          {fields: {amount: amount / 3}} | a,N,1 | 2:3 field.scale
          {fields: {kind: {of: site, codes: {N: A}}}} | a,N,1 b,S,1 | 3:2 convert.code
          {fields: {kind: site}} | a,N,1 | 2:2 field.code
          {fields: {amount: amount + number(site)}} | a,,1 | 2:3 convert.skipped
          {fields: {amount: {is: 1}}} | a,N,0 b,N,2 | 3:3 convert.skipped
          {merge: [id], combine: {amount: same}} | a,N,1 b,N,1 a,N,2 | 4:3 convert.conflict
          {merge: [id], combine: {amount: sum}} | a,N,1 b,N,1 a,N,1 | 4:3 convert.repeated warning
          {merge: [id]} | a,N,1 a,N,0 a,N,1 | 4:3 convert.conflict
          {when: site == 'S'} | a,N,1 | 1:1 convert.empty
          {ask: [kind]} | a,N,1 b,N,1 | 1:1 convert.missing
          {fields: {kind: {ask: true, when: site == 'S'}}} | a,N,1 b,S,1 c,S,1 | 3:2 convert.missing
          {rules: {id: t.long, require: size(id) < 4, message: Too long}} | a,N,1 abcde,N,1 | 3:1 t.long
          {rules: {id: t.r, when: amount > 1, require: id == 'a', at: site, severity: warning, message: M}} | b,N,1 b,N,2 | 3:2 t.r warning
          {when: site == 'N', otherwise: {id: t.paid, require: amount == 0, message: Paid}} | a,N,1 b,S,0 c,S,1 | 4:3 t.paid
          """)
  void aFaultIsOneProblemInTheSource(String mapping, String rows, String problem) {
    assertThat(Outcome.of(shop.flat(mapping, UNUSED), table(rows)).brief())
        .containsExactly(problem);
  }

  @Test
  void aBalanceAddsMergedAmountsAndCatchesLostOnes() {
    Outcome merged = Outcome.of(shop.flat("{merge: [id]}", UNUSED, BALANCE), table("a,N,1 a,S,2"));
    assertThat(merged.lines()).containsExactly("a,,3.00");
    assertThat(merged.result().totals())
        .containsExactly(new Conversion.Total("pay", new BigDecimal("3.00")));
    Outcome lost = Outcome.of(shop.flat("{when: site == 'N'}", BALANCE), table("a,N,1 a,S,2"));
    assertThat(lost.brief()).containsExactly("1:1 convert.balance");
    assertThat(lost.message()).contains("3.00 in the source", "1.00 in acme/flat");
  }

  @Test
  void aFieldThatIsNotUsedIsNamedUnlessItIsListed() {
    String file = table("a,N,1 b,S,2");
    assertThat(Outcome.of(shop.flat("{}"), file).brief())
        .containsExactly("2:2 convert.dropped warning");
    assertThatThrownBy(shop.flat("{}")::lint).hasMessageContaining("row.site");
    Conversion dropping = shop.flat("{fields: {amount: {is: 1}}}", UNUSED, "dropped: [amount]");
    dropping.lint();
    assertThat(Outcome.of(dropping, file).brief()).containsExactly("2:3 convert.dropped warning");
  }

  @Test
  void aSetValueFillsEmptyFieldsOrThoseThatAsk() {
    String file = table("a,A,1 b,,2 c,,4");
    Conversion filling = shop.flat("{fields: {kind: site}}").withValue("pay.kind", "B");
    assertThat(Outcome.of(filling, file).lines())
        .containsExactly("a,A,1.00", "b,B,2.00", "c,B,4.00");
    Conversion asking = shop.flat("{fields: {kind: [site, {ask: true, when: amount < 3}]}}");
    assertThat(Outcome.of(asking.withValue("pay.kind", "B"), file).lines())
        .containsExactly("a,A,1.00", "b,B,2.00", "c,,4.00");
    assertThat(Outcome.of(asking.withValue("pay.kind", "Z"), file).message())
        .endsWith("(set pay.kind)");
    assertThatThrownBy(() -> asking.withValue("pay.knid", "B"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("did you mean kind");
  }

  @Test
  void parametersTermsAndCodesServeTheExpressions() {
    Conversion conversion =
        shop.flat(
            "{when: site in codes.north, fields: {amount: scaled}}",
            "types: {factor: {type: integer}}",
            "codes: {north: [N, NE]}",
            "parameters: {times: {type: factor, required: true, description: The factor}}",
            "let: {scaled: amount * params.times}");
    String file = table("a,NE,2 b,S,1");
    assertThat(conversion.missing()).containsExactly("times");
    assertThat(conversion.terms()).isEqualTo(Map.of("scaled", "amount * params.times"));
    assertThat(Outcome.of(conversion, file).message()).contains("set times (The factor)");
    assertThat(Outcome.of(conversion.withParameter("times", "3"), file).lines())
        .containsExactly("a,,6.00");
    assertThatThrownBy(() -> conversion.withParameter("times", "x"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void rowsAreSortedIntoGroupsUnderAHeaderThatIsSet() {
    Conversion conversion = shop.load(BATCHES);
    String file = table("a,S,1 b,N,2 c,S,4");
    assertThat(conversion.missing()).containsExactly("head.sender");
    assertThat(Outcome.of(conversion, file).brief()).containsExactly("1:1 convert.missing");
    assertThat(Outcome.of(conversion.withValue("head.sender", "Me"), file).lines())
        .containsExactly(
            "H,Me", "B,S", "P,a,1.00", "P,c,4.00", "E,5.00", "B,N", "P,b,2.00", "E,2.00");
  }

  @Test
  void aRecordSeesTheHeadersAboveIt() {
    Conversion conversion =
        shop.load(
            """
            from: ./batches
            to: ./flat
            records: {pay: {fields: {id: open.site + id}}}
            balance: [{from: 'sum(pay, amount)', to: 'sum(pay, amount)'}]
            unused: [head]
            """);
    conversion.lint();
    assertThat(
            Outcome.of(conversion, "H,Me,\nB,S\nP,a,1.00\nE,1.00\nB,N\nP,b,2.00\nE,2.00\n").lines())
        .containsExactly("Sa,,1.00", "Nb,,2.00");
  }

  @Test
  void allRowsMustAgreeOnASingleRecord() {
    Conversion conversion =
        shop.load(
            TABLE
                + "to: ./batches\n"
                + "records: {head: {from: first(row), fields: {sender: site}}, pay: {}}");
    assertThat(Outcome.of(conversion, table("a,N,1 b,N,2")).lines())
        .containsExactly("H,N", "B", "P,a,1.00", "P,b,2.00", "E,3.00");
    assertThat(Outcome.of(conversion, table("a,N,1 b,S,2")).brief())
        .containsExactly("3:2 convert.conflict");
    assertThat(Outcome.of(conversion.withValue("head.sender", "Me"), table("a,N,1")).lines())
        .startsWith("H,Me");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "repeats | 'a,N,1.00,S,2.00\nb\nc,N,4.00\n'",
        "tree | <Run><Person><Id>a</Id><Pay><Site>N</Site><Sum>1.00</Sum></Pay><Pay><Site>S</Site>"
            + "<Sum>2.00</Sum></Pay></Person><Person><Id>b</Id></Person><Person><Id>c</Id><Pay>"
            + "<Site>N</Site><Sum>4.00</Sum></Pay></Person></Run>"
      })
  void eachItemOfAListMakesARecord(String layout, String file) {
    Conversion conversion =
        shop.load(
            """
            from: ./%s
            to: ./flat
            records: {pay: {from: person.payments, fields: {kind: {of: site, codes: {N: A, S: B}}}}}
            balance: [{from: 'sum(person.payments, amount)', to: 'sum(pay, amount)'}]
            """
                .formatted(layout));
    conversion.lint();
    assertThat(Outcome.of(conversion, file).lines())
        .containsExactly("a,A,1.00", "a,B,2.00", "c,A,4.00");
  }

  @Test
  void rowsFillTheListsOfTheTarget() {
    String rest = "\nbalance: [{from: 'sum(row, amount)', to: 'sum(person.payments, amount)'}]";
    Conversion repeats = shop.load(TABLE + "to: ./repeats\nrecords: {person: {}}" + rest);
    assertThat(Outcome.of(repeats, table("a,N,1 a,S,2 a,E,3 b,N,4")).lines())
        .containsExactly("a,N,1.00,S,2.00", "a,E,3.00", "b,N,4.00");
    Conversion tree =
        shop.load(
            TABLE
                + "to: ./tree\n"
                + "records: {person: {fields: {amount: amount - 1, payments2Amount: {is: 1}}}}"
                + rest);
    assertThat(Outcome.of(tree, table("a,N,5")).text().replaceAll("\\s", ""))
        .contains("<Id>a</Id><Pay><Site>N</Site><Sum>4.00</Sum></Pay><Pay><Sum>1.00</Sum></Pay>");
  }

  @Test
  void severalOutputsAreMadeTogetherOrNotAtAll() throws IOException {
    Conversion conversion = shop.flat("{}", "outputs: [site]", BALANCE);
    Path out = Files.createDirectory(folder.resolve("out"));
    Path faulty = shop.file("faulty.csv", table("a,N,1 abcde,S,2"));
    assertThatThrownBy(() -> conversion.convert(faulty, out.resolve("x.csv")))
        .isInstanceOf(InvalidDataException.class);
    assertThat(out).isEmptyDirectory();

    String file = table("a,N,1 b,../n,2 c,N,4");
    Conversion.Result result = conversion.convert(shop.file("t.csv", file), out.resolve("x.csv"));
    assertThat(out.resolve("x_N.csv")).hasContent("a,,1.00\nc,,4.00\n");
    assertThat(out.resolve("x_n_2.csv")).hasContent("b,,2.00\n");
    assertThat(result.outputs())
        .extracting(output -> output.records() + " " + output.totals().get(0).amount())
        .containsExactly("2 5.00", "1 2.00");
    assertThat(Outcome.of(conversion, file).brief()).containsExactly("1:1 convert.outputs");
  }

  @Test
  void tooManyOutputsAreRefused() {
    String rows =
        IntStream.range(0, 501).mapToObj(i -> "a," + i + ",1").collect(Collectors.joining(" "));
    assertThat(Outcome.of(shop.flat("{}", "outputs: [site]"), table(rows)).brief())
        .containsExactly("502:1 convert.outputs");
  }

  @Test
  void theInputIsNotReplaced() {
    Path file = shop.file("t.csv", table("a,N,1"));
    assertThatThrownBy(() -> shop.flat("{}", UNUSED).convert(file, file))
        .hasMessageContaining("would replace this file");
    assertThat(file).hasContent(table("a,N,1"));
  }

  @Test
  void aTableMustHaveEveryColumn() {
    assertThat(Outcome.of(shop.flat("{}", UNUSED), "id,site\na,N\n").message())
        .contains("no column amount");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{fields: {id: site}}",
        "{fields: {kind: site}}",
        "{fields: {kind: {of: site, codes: {N: A}}}}",
        "{merge: [id], fields: {id: 'substring(site, 6, 10)'}, combine: {amount: max}}",
        "{rules: {id: t.r, require: site == 'N', message: 'It is {value}'}}"
      })
  void whatIsSensitiveInTheSourceStaysMasked(String mapping) {
    Conversion conversion =
        shop.load(
            TABLE.replace("site", "site, sensitive: true")
                + "to: ./flat\nrecords: {pay: "
                + mapping
                + "}");
    Outcome outcome = Outcome.of(conversion, table("a,hiddenword,1 a,hiddenname,2"));
    assertThat(outcome.result()).isNull();
    assertThat(outcome.problems())
        .allSatisfy(
            problem -> assertThat(problem.message()).doesNotContain("hidden", "word", "name"));
  }
}
