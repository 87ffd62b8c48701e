package org.payfile.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Books.at;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.format;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.fixed;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Tables.made;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.DateOrder;
import org.payfile.Layout;
import org.payfile.support.Fixtures;

/** A column has one date order, one decimal mark, one currency and the unit of its heading. */
class ColumnConventionTest {
  @Test
  void threeDecimalsAreDoubtfulOnlyInAColumnWithADecimalComma() {
    Layout layout = Fixtures.csv("{name: a, type: decimal, scale: 3}");
    assertThat(Fixtures.shown(layout, "3.000\n1.234\n")).isEqualTo("row{a=3.000} row{a=1.234}");
    assertThat(Fixtures.problems(layout, "\"1,5\"\n1.234\n")).contains("2:1 field.scale");
  }

  private static final String ROWS =
      "syntax: {kind: csv}\n"
          + "records: [{name: row, occurs: 1..*, fields: [{name: id}, {name: pay, type: decimal,"
          + " scale: 2, signed: true}, {name: ratePercent, type: decimal, scale: 3}]}]";
  private static final Layout ANY = layout(ROWS);
  private static final Layout POUNDS = layout("currency: GBP\n" + ROWS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          yyyy-MM-dd | day~04/03/1990~02/14/1991           | 1990-04-03~1991-02-14
          yyyy-MM-dd | day~04/03/1990~14/02/1991           | 1990-03-04~1991-02-14
          yyyy-MM-dd | day~04/03/1990                      | 2:1 field.ambiguous-date
          yyyy-MM-dd | day~14/02/1991~02/14/1991~15/02/1991 | 3:1 field.ambiguous-date
          yyyy-MM-dd | day~14/02/1991~02/14/1991~04/03/1990 | 3:1 field.ambiguous-date & 4:1 field.ambiguous-date
          dd/MM/yyyy | day~04/03/1990~02/14/1991           | 03/04/1990~14/02/1991
          dd/MM/yyyy | day~04/03/1990                      | 04/03/1990 & 2:1 field.ambiguous-date warning
          dd/MM/yyyy | day,other~04/03/1990,14/02/1991     | 04/03/1990,1991-02-14
          dd/MM/yyyy | day,other~04/03/1990,02/14/1991     | 2:1 field.ambiguous-date
          MM/dd/yyyy | day~04/03/1990~14/02/1991           | 03/04/1990~02/14/1991
          dd/MM/yy   | day~04/03/90~02/14/1991             | 03/04/90~14/02/91
          yyyy-dd-MM | day~1990-04-03                      | 2:1 field.ambiguous-date
          """)
  void aTablesDates(String format, String table, String result) {
    assertThat(
            made(
                csv(
                    "{name: day, type: date, format: "
                        + format
                        + "}"
                        + (table.contains("other") ? ", {name: other, type: date}" : "")),
                table))
        .isEqualTo(result);
  }

  @Test
  void theOrderThatTheUserGivesHoldsForEveryDate() {
    Layout american =
        csv("{name: day, type: date, format: [dd/MM/yyyy, ddMMyy]}")
            .withDateOrder(DateOrder.MONTH_FIRST);
    assertThat(made(american, "day~04/03/1990~040390")).isEqualTo("03/04/1990~03/04/1990");
    assertThat(made(american, "day~14/03/1990")).isEqualTo("2:1 field.ambiguous-date");
  }

  @Test
  void aFileWhoseDatesShowBothOrdersIsNotRepaired() {
    assertThat(
            problems(
                csv("{name: day, type: date, format: dd/MM/yyyy}"),
                "04/03/1990\n02/14/1991\n2/14/1991"))
        .containsExactly("2:1 field.date", "3:1 field.ambiguous-date");
    assertThat(problems(csv("{name: day, type: date}"), "14/02/1991\n02/14/1991"))
        .containsExactly("1:1 field.date repairable", "2:1 field.ambiguous-date");
  }

  @Test
  void aDateCellGivesItsStoredDate() {
    Layout layout = csv("{name: day, type: date, format: dd/MM/yyyy}");
    byte[] timed =
        book(
            "xlsx",
            "day\n1991-04-03",
            sheet -> {
              at(sheet, 2, 1).setCellValue(LocalDateTime.of(1991, 4, 3, 9, 30));
              format(at(sheet, 2, 1), "mm/dd/yyyy");
            });
    assertThat(made(layout, timed)).isEqualTo("03/04/1991 & 2:1 field.date warning");
    // A spreadsheet that opens month-first text as day-first converts only the dates that it can.
    byte[] halfConverted =
        book("xlsx", "day\n1990-03-04\nx", sheet -> at(sheet, 3, 1).setCellValue("02/14/1991"));
    assertThat(made(layout, halfConverted)).isEqualTo("2:1 field.ambiguous-date");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,pay~a,"1,234"                  | a,1234.00,
          id,pay~a,"1,234"~b,2.50           | a,1234.00,~b,2.50,
          id,pay~a,"1,230"~b,"2,50"         | a,1.23,~b,2.50,
          id;pay~a;1,230                    | 2:2 field.number
          id;pay~a;1.230~b;2,50             | a,1230.00,~b,2.50,
          id,pay~a,2.000                    | 2:2 field.scale
          id,pay~a,2.000~b,2.50             | a,2.00,~b,2.50,
          id,pay~a,1.50~b,"2,50"~c,3.50     | 3:2 field.number
          id,pay,rate %~a,"1,230","2,5"     | 2:2 field.number
          id,rate %~a,"1,234"               | 2:2 field.number
          id,rate %~a,1.234~b,"2,5"         | 2:2 field.scale
          id,pay~a,"1234,500"               | 2:2 field.number
          id,pay~a,£(12.50)~b,GBP 3~c,4 £   | a,-12.50,~b,3.00,~c,4.00,
          id,pay~a,€3~b,$4~c,5 EUR          | 2:2 field.currency & 3:2 field.currency & 4:2 field.currency
          id,rate %~a,£3                    | 2:2 field.currency
          id,Pay (£),Rate %~a,3,4           | a,3.00,4.000
          a,1~id,pay~b,2                    | 1:1 record.unexpected
          ,%~id,pay~a,3                     | 1:2 table.column
          All amounts in EUR~id,pay~a,3     | 1:1 table.column
          Euro Parts (May)~id,pay~a,3       | a,3.00,
          id,Pay ％~a,3                     | 1:2 table.column
          id,Pay GBP~a,3                    | a,3.00,
          id,Pay %~a,3                      | 1:2 table.column
          id,Pay (€)~a,3                    | 1:2 table.column
          id,Pay (pence),rate %~a,300,1     | 1:2 table.column
          id,Pay £'000,rate %~a,3,1         | 1:2 table.column
          id,Pay %,Pay £~a,3,60             | a,60.00, & 1:2 table.unused warning
          id,pay,rate %~a,1,2~b,3~c,5,      | 3:3 record.cells
          id,pay,rate %~a,1,2~b,3~c,5       | a,1.00,2.000~b,3.00,~c,5.00,
          """)
  void aTablesAmounts(String table, String result) {
    assertThat(made(POUNDS, table)).isEqualTo(result);
  }

  @Test
  void aLayoutWithoutACurrencyTakesOneSignThroughout() {
    assertThat(made(ANY, "id,pay~a,€3~b,€4")).isEqualTo("a,3.00,~b,4.00,");
    assertThat(made(ANY, "id,pay~a,€3~b,£4")).isEqualTo("3:2 field.currency");
    assertThat(made(ANY, "id,pay $~a,€3")).isEqualTo("2:2 field.currency");
    assertThat(problems(ANY, "a,€3,\nb,£4,"))
        .containsExactly("1:2 field.number repairable", "2:2 field.currency");
  }

  @ParameterizedTest
  @CsvSource({
    "AUD, $3, true",
    "AUD, A$3, true",
    "AUD, US$3, false",
    "USD, $3, true",
    "USD, NZ$3, false",
    "NZD, NZ$3, true",
    "EUR, €3, true",
    "EUR, $3, false",
    "SGD, $3, true"
  })
  void onlyTheLayoutsOwnSignIsDropped(String currency, String amount, boolean own) {
    assertThat(problems(layout("currency: " + currency + "\n" + ROWS), "a," + amount + ","))
        .containsExactly(own ? "1:2 field.number repairable" : "1:2 field.currency");
  }

  @Test
  void aNumberCellShownInAnotherCurrency() {
    assertThat(
            made(
                POUNDS,
                book("xlsx", "id,pay\na,3", sheet -> format(at(sheet, 2, 2), "[$€-407]0.00"))))
        .isEqualTo("2:2 field.currency");
    assertThat(
            made(
                POUNDS, book("xlsx", "id,pay\na,3", sheet -> format(at(sheet, 2, 2), "\"£\"0.00"))))
        .isEqualTo("a,3.00,");
    assertThat(problems(POUNDS, book("xlsx", "a,3", sheet -> format(at(sheet, 1, 2), "\"€\"0.00"))))
        .contains("1:2 field.currency");
  }

  @Test
  void aStreamedFileKeepsToOneDecimalMark() {
    assertThat(problems(ANY, "a,\"1,230\",\nb,\"2,50\","))
        .containsExactly("1:2 field.number repairable", "2:2 field.number");
    assertThat(shown(ANY, "a,\"2,50\",\nb,\"1,230\",")).contains("pay=1.23}");
    assertThat(problems(ANY, "a;60,150;"))
        .containsExactly("1:1 file.separator repairable", "1:2 field.number");
    assertThat(problems(ANY.withRounding(true), "a,1.840,")).containsExactly("1:2 field.scale");
    assertThat(problems(ANY, "a,,1.234\nb,,\"2,5\"")).containsExactly("2:3 field.number");
    assertThat(problems(ANY, "a,,\"2,5\"\nb,,1.234"))
        .containsExactly("1:3 field.number repairable", "2:3 field.scale");
  }

  @Test
  void aHeadingsUnitCountsInTheLayoutsOwnFileToo() {
    Layout headed =
        layout(
            "currency: GBP\n"
                + ROWS.replace("records: [", "records: [{headings: row, spelling: loose}, "));
    assertThat(problems(headed, "id,pay £,rate percent\na,1,2")).isEmpty();
    assertThat(problems(headed, "id,pay %,rate percent\na,1,2"))
        .containsExactly("1:2 headings.unit");
    assertThat(problems(headed, "id,pay YTD,rate percent\na,1,2"))
        .containsExactly("1:2 headings.unit");
    assertThat(problems(headed, "Amounts in pence\nid,pay,rate percent\na,1,2"))
        .containsExactly("1:1 headings.unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"``|12,500|12.50", "``|12,5|12.50", "``|12.500|12.50", "UNA:+.? '|12,500|12.50"})
  void edifactHasNoMarkForThousands(String advice, String amount, String meant) {
    Layout layout =
        layout(
            "syntax: {kind: edifact}\n"
                + "records: [{name: row, fields: [{name: pay, type: decimal, scale: 2}], lines:"
                + " [\"MOA+{pay}\"]}]");
    assertThat(shown(layout, advice + "MOA+" + amount + "'")).isEqualTo("row{pay=" + meant + "}");
  }

  @Test
  void amountsAreRoundedHalfUpOnlyOnRequestAndEachChangeIsListed() {
    String table = "id,pay~a,60.145~b,-0.125~c,2.50~d,1.0049";
    assertThat(made(ANY, table)).isEqualTo("2:2 field.scale & 3:2 field.scale & 5:2 field.scale");
    assertThat(made(ANY.withRounding(true), table))
        .isEqualTo(
            "a,60.15,~b,-0.13,~c,2.50,~d,1.00, & 2:2 field.rounded warning & 3:2 field.rounded"
                + " warning & 5:2 field.rounded warning");
    assertThat(made(ANY.withRounding(true), book("xls", "id,pay\na,60.145")))
        .startsWith("a,60.15, & ");
    assertThat(made(ANY.withRounding(true), "id;pay~a;60,145~b;2,5"))
        .startsWith("a,60.15,~b,2.50, & ");
    assertThat(made(csv("{name: n, type: integer}").withRounding(true), "n~1.5"))
        .isEqualTo("2:1 field.scale");
    assertThat(problems(ANY.withRounding(true), "a,60.145,"))
        .containsExactly("1:2 field.scale repairable");
    assertThat(shown(ANY.withRounding(true), "a,60.145,")).contains("pay=60.15}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#N/A",
        "#REF!",
        "#DIV/0!",
        "#NAME?",
        "#WERT!",
        "#NV",
        "########",
        "Err:502",
        "1.23E+11",
        "1.234E11",
        "1E+15"
      })
  void whatASpreadsheetLeavesIsAnErrorInEverySyntax(String text) {
    assertThat(problems(csv("{name: id}"), text)).containsExactly("1:1 field.spreadsheet");
    assertThat(problems(fixed("{name: id, width: 12}"), "%-12s".formatted(text)))
        .containsExactly("1:1 field.spreadsheet");
    Layout zeros = fixed("{name: id, width: 12, align: right, pad: '0'}");
    assertThat(problems(zeros, "0".repeat(12 - text.length()) + text))
        .containsExactly("1:1 field.spreadsheet");
    assertThat(made(zeros, "id~" + text)).isEqualTo("2:1 field.spreadsheet");
    assertThat(Fixtures.refusals(zeros, Fixtures.generic("row", "id", text)))
        .containsExactly("1:1 field.spreadsheet");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#12", "Flat #2", "N/A", "1E5", "A+", "1.5 days", "#1 FAN!"})
  void textThatOnlyResemblesItIsKept(String text) {
    assertThat(shown(csv("{name: id}"), text)).isEqualTo("row{id=" + text + "}");
  }

  @Test
  void anIdentifierThatATableHasFormattedAsANumber() {
    Layout ids = csv("{name: id}");
    assertThat(made(ids, "id~\"100,002\"~100002.0~100\u00A0002"))
        .isEqualTo("2:1 field.spreadsheet & 3:1 field.spreadsheet & 4:1 field.spreadsheet");
    assertThat(made(ids, "id~100.002")).isEqualTo("100.002 & 2:1 field.spreadsheet warning");
    assertThat(made(csv("{name: id, pattern: '[0-9]+\\.[0-9]'}"), "id~100.0")).isEqualTo("100.0");
  }

  @Test
  void aWordForNoValueIsNoAccount() {
    assertThat(made(csv("{name: account, sensitive: true}"), "account~N/A~NULL~1234"))
        .isEqualTo("2:1 field.spreadsheet & 3:1 field.spreadsheet");
  }

  @Test
  void theDeclaredSeparatorWinsWhenTheRowFitsIt() {
    assertThat(shown(csv("{name: id}, {name: note}"), "S1,a;b;c|d"))
        .isEqualTo("row{id=S1, note=a;b;c|d}");
    assertThat(problems(csv("{name: id}, {name: a}, {name: b}"), "S1;a,b;c"))
        .containsExactly("1:1 file.separator repairable");
  }
}
