package org.payfile.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.support.Books.at;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.zip;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.shown;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.DateOrder;
import org.payfile.InvalidDataException;
import org.payfile.Layout;
import org.payfile.Problem;
import org.payfile.RecordWriter;
import org.payfile.support.Fixtures;

class TableTest {
  private static final Layout NEST = builtIn("nest/contributions");
  private static final Map<String, String> HEADER =
      Map.of(
          "header.employerReference",
          "EMP000123456",
          "header.processType",
          "CS",
          "header.earningsPeriodEndDate",
          "30 Nov 2026",
          "header.paymentSource",
          "Main",
          "header.frequency",
          "monthly");
  private static final String HEADINGS =
      "NI number,pensionable_earnings,Employer contribution,memberContribution\n";
  private static final String TABLE = HEADINGS + "AB120456C,\"£2,000.00\",60,80.5\n";
  private static final String WRITTEN =
      "H,EMP000123456,CS,2026-11-30,Main,,Monthly,,,,\r\n"
          + "D,,AB120456C,,2000.00,,60.00,80.50,,,,,,,,,,,,,\r\n"
          + "T,1,4\r\n";

  private final List<Problem> heard = new ArrayList<>();

  private String made(Layout layout, byte[] table, Map<String, String> values) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    heard.clear();
    try (RecordWriter writer = layout.writer().onProblem(heard::add).open(out)) {
      writer.writeTable(new ByteArrayInputStream(table), values);
      writer.commit();
      return out.toString(UTF_8);
    } catch (InvalidDataException e) {
      return "refused";
    }
  }

  private String made(Layout layout, String table, Map<String, String> values) throws IOException {
    return made(layout, table.getBytes(UTF_8), values);
  }

  @Test
  void rowsArePackedIntoARepeat() throws IOException {
    Layout layout =
        Fixtures.csv(
            "{name: bank}, {name: fee, type: decimal, scale: 2}, {name: payments, repeat: {max: 2,"
                + " unused: blank}, fields: [{name: payee, required: true}, {name: amount, type:"
                + " integer}]}");
    assertThat(made(layout, "bank,payee,amount\nX,a,1\nX,b,2\nX,c,3\nY,d,4\n", Map.of()))
        .isEqualTo("X,,a,1,b,2\r\nX,,c,3,,\r\nY,,d,4,,\r\n");
    assertThat(made(layout, "bank,payee,amount\nX,a,1\nX,b,x\nX,,3\n", Map.of()))
        .isEqualTo("refused");
    assertThat(places()).containsExactly("3:3 field.type", "4:2 field.required");
    assertThat(made(layout, "fee,payee\n1.50,a\n1.50,b\n1.50,c\n", Map.of())).isEqualTo("refused");
    assertThat(places()).containsExactly("4:1 record.repeat");
    assertThat(made(layout, "payments1Payee,payments1Amount\na,1\nb,2\n", Map.of()))
        .isEqualTo(",,a,1,,\r\n,,b,2,,\r\n");
  }

  private List<String> places() {
    return heard.stream().map(Fixtures::brief).toList();
  }

  @Test
  void aTableHoweverItIsSaved() throws IOException {
    for (byte[] table :
        List.of(
            TABLE.getBytes(UTF_8),
            TABLE.getBytes(UTF_16),
            TABLE.getBytes(ISO_8859_1),
            ("November pay\n\n" + TABLE + ",,,\n").getBytes(UTF_8),
            (HEADINGS.replace(',', ';') + " AB120456C ;2.000,00;60;80,5").getBytes(UTF_8),
            book("xls", TABLE),
            book("xlsx", TABLE),
            zip("a.csv", TABLE))) {
      assertThat(made(NEST, table, HEADER)).as("%s", heard).isEqualTo(WRITTEN);
      assertThat(heard).isEmpty();
    }
  }

  @Test
  void errorsPointAtTheUsersRowsAndColumns() throws IOException {
    String table =
        "Title\n"
            + HEADINGS
            + "AB120456C,lots,1,1\n\nAB12,1,1,1\nAB120457C,1,1,1.005\nAB120458C,1,1,1,1\n";
    for (byte[] saved : List.of(table.getBytes(UTF_8), book("xlsx", table))) {
      assertThat(made(NEST, saved, HEADER)).isEqualTo("refused");
      assertThat(places())
          .containsExactly(
              "3:2 field.type", "5:1 uk.nino-shape", "6:4 field.scale", "7:5 record.cells");
    }
  }

  @Test
  void aRuleAcrossRowsNamesTheUsersRow() throws IOException {
    made(NEST, "Title\n\n\n" + TABLE + "AB120456C,1,1,1\n", HEADER);
    assertThat(places()).containsExactly("6:1 nest.contributions.duplicate-nino warning");
    assertThat(heard.get(0).message()).contains("line 5");
  }

  @Test
  void aMissingOrUnknownSettingIsNamed() throws IOException {
    Map<String, String> fewer = new HashMap<>(HEADER);
    fewer.remove("header.paymentSource");
    assertThat(made(NEST, TABLE, fewer)).isEqualTo("refused");
    assertThat(heard)
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("set header.paymentSource");
    assertThatThrownBy(() -> made(NEST, TABLE, Map.of("header.paymentSorce", "x")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("paymentSource");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,pay,Shoe size/1,2,3 | 1:3 table.unused warning
          id,pay,Pay/1,2,3       | 1:3 table.column
          id,pay,surnme/1,2,3    | 1:3 table.column
          pay,surname/1,2        | 1:1 table.column
          1,2,3                  | 1:1 table.headings
          id,pay                 | 1:1 record.missing
          id,pay/1.23457E+13,2   | 2:1 field.spreadsheet
          id,pay/1,1.23457E+5    | 2:2 field.number
          id,pay/1,"2            | 2:2 record.quote
          """)
  void faultsOfTheTable(String table, String problem) throws IOException {
    made(
        csv("{name: id, required: true}, {name: pay, type: integer}, {name: surname}"),
        table.replace('/', '\n'),
        Map.of());
    assertThat(places()).containsExactly(problem);
  }

  @Test
  void datesFlagsAndValuesForEmptyCells() throws IOException {
    Layout layout =
        fixed(
            "{name: day, width: 8, type: date, format: yyyyMMdd}, {name: pay, width: 5, type:"
                + " decimal, scale: 2, point: implied}, {name: ok, width: 1, type: boolean, codes:"
                + " [Y, N]}");
    String table =
        "Day,Pay,OK\n25/12/2026,1.5,yes\n3 April 2026,£12,FALSE\n2026-04-03 00:00:00,,n\n";
    assertThat(made(layout, table, Map.of("row.pay", "0.07")).lines())
        .containsExactly("2026122500150Y", "2026040301200N", "2026040300007N");
    assertThat(made(layout, "Day,Pay\n03/04/2026,1", Map.of())).isEqualTo("refused");
    assertThat(heard)
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("3 April 2026", "4 March 2026");
    assertThat(made(layout.withDateOrder(DateOrder.DAY_FIRST), "Day,Pay\n03/04/2026,1", Map.of()))
        .startsWith("20260403");
  }

  @Test
  void aFormulaGivesItsResultIfItHasOne() throws IOException {
    for (String formula : List.of("30*2", "1/0")) {
      byte[] book =
          book(
              "xlsx",
              TABLE,
              sheet -> {
                at(sheet, 2, 3).setCellFormula(formula);
                sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
              });
      assertThat(made(NEST, book, HEADER)).isEqualTo(formula.equals("1/0") ? "refused" : WRITTEN);
    }
    assertThat(places()).containsExactly("2:3 field.spreadsheet");
  }

  @Test
  void repeatedLabelsAreTakenInOrderOnlyWhenAllAreThere() throws IOException {
    Layout saff = builtIn("superstream/saff");
    String whole = file("superstream/monthly.csv");
    String table = whole.substring(whole.indexOf("\nID,") + 1);
    String made =
        made(
            saff,
            table,
            Map.of("header.fileId", "NOV-26_a.1", "header.negativesSupported", "false"));
    assertThat(heard).isEmpty();
    assertThat(shown(saff, made)).isEqualTo(shown(saff, whole));
    made(
        saff,
        "USI,familyName,Given Name,E-mail Address Text\nZZA0100AU,Tran,Minh,a@example.org\n",
        Map.of());
    assertThat(heard)
        .filteredOn(each -> each.message().contains("could mean"))
        .singleElement()
        .matches(each -> each.column() == 4 && each.message().contains("senderEmail or email"));
  }

  @Test
  void aRowOfTotalsIsOneError() throws IOException {
    assertThat(made(NEST, TABLE + "Total,\"£2,000.00\",60,80.5\n", HEADER)).isEqualTo("refused");
    assertThat(places()).containsExactly("3:1 record.unexpected");
    made(csv("{name: a}, {name: b}"), "a,b\nTotal,Eclipse\n", Map.of());
    assertThat(places()).isEmpty();
  }

  @Test
  void hintsLeadToTheFieldThatIsNeeded() throws IOException {
    Layout bank =
        csv(
            "{name: sort, required: true}, {name: sum}, {name: accountName}, {name: account, label:"
                + " Destination account number, required: true}");
    made(bank, "sum,sort,Account number\n1,2,3\n", Map.of());
    assertThat(heard)
        .singleElement()
        .asString()
        .contains("did you mean Destination account number?");
    made(bank, "sum,sort\n1,2\n", Map.of());
    assertThat(heard).singleElement().asString().contains("the value row.account for writeTable");
    assertThatThrownBy(() -> made(NEST, TABLE, Map.of("surname", "Lee")))
        .hasMessageEndingWith("detail.surname");
  }

  @ParameterizedTest
  @CsvSource({"20-00-00, without its spaces and punctuation", "12345, dropped leading zeros"})
  void aNumberForAFixedWidthGetsAdvice(String given, String advice) throws IOException {
    made(Fixtures.fixed("{name: sort, width: 6, pattern: '[0-9]{6}'}"), "sort\n" + given, Map.of());
    assertThat(heard).singleElement().asString().contains(advice);
  }

  @Test
  void theRowsBecomeTheRecordThatRepeatsOnItsOwnThoughAnotherIsWider() throws IOException {
    Layout layout =
        Fixtures.layout(
            """
            syntax: {kind: csv}
            records:
              - {name: head, occurs: 0..1, fields: [{is: H, identifies: true}, {name: a}, {name: b}, {name: c}, {name: d}]}
              - group: batch
                occurs: 1..*
                records:
                  - {name: open, fields: [{is: O, identifies: true}, {name: a}, {name: b}, {name: c}]}
                  - {name: pay, occurs: 1..*, fields: [{is: P, identifies: true}, {name: a}, {name: b}]}
                  - {name: note, occurs: 0..*, fields: [{is: N, identifies: true}, {name: a}]}
            """);
    assertThat(made(layout, "a,b\n1,2\n3,4\n", Map.of("open.a", "x")))
        .isEqualTo("O,x,,\r\nP,1,2\r\nP,3,4\r\n");
  }
}
