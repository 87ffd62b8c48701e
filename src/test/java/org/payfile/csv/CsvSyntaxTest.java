package org.payfile.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Fixtures.csv;
import static org.payfile.support.Fixtures.generic;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;
import static org.payfile.support.Fixtures.written;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.payfile.GenericRecord;
import org.payfile.Layout;
import org.payfile.Report;
import org.payfile.support.Fixtures;

class CsvSyntaxTest {
  @Test
  void aQuoteHidesNoSeparatorWhereQuotesMeanNothing() {
    Layout layout =
        Fixtures.layout(
            "syntax: {kind: csv, quotes: none}\n"
                + "records: [{name: r, occurs: 1..*, fields: [{name: a}, {name: b}]}]");
    assertThat(Fixtures.shown(layout, "a\",1\r\nx;y\",2\r\n"))
        .isEqualTo("r{a=a\", b=1} r{a=x;y\", b=2}");
    assertThat(Fixtures.problems(layout, "a\";1\r\n"))
        .containsExactly("1:1 file.separator repairable");
  }

  @Test
  void aRowThatFitsSettlesTheSeparator() {
    Layout layout =
        Fixtures.layout(
            """
            syntax: {kind: csv}
            records:
              - {name: head, fields: [{is: H, identifies: true}, {name: id}]}
              - {name: row, fields: [{name: a}, {name: b}, {name: c}, {name: d}]}
            """);
    assertThat(Fixtures.problems(layout, "H,1\r\nw;x;y;z\r\n"))
        .noneMatch(problem -> problem.contains("file.separator"))
        .isNotEmpty();
  }

  private static final Layout PLAIN = csv("{name: a}, {name: b}, {name: c}");
  private static final Layout BARE =
      layout(
          "syntax: {kind: csv, innerQuotes: bare}\n"
              + "records: [{name: row, occurs: 1..*, fields: [{name: a}, {name: b}, {name: c}]}]");
  private static final Layout HEADED =
      layout(
          """
          syntax: {kind: csv}
          records:
            - headings: row
            - name: row
              occurs: 1..*
              fields: [{name: id, label: Staff Id}, {name: pay, label: Pay, type: integer}, {name: tax, label: Tax, type: integer}]
          """);

  @Test
  void quotedValues() {
    assertThat(shown(PLAIN, "\"a\"\"b\",\"c,d\",\"\"\r\n")).isEqualTo("row{a=a\"b, b=c,d}");
    assertThat(shown(PLAIN, "5\" nail, \"x\" ,\"\"\"\"")).isEqualTo("row{a=5\" nail, b=x, c=\"}");
  }

  @Test
  void bareQuotesCloseOnlyBeforeADelimiter() {
    String file = "\"23, \"Elm\" Way\",\"The \"Lodge\"\",\"a \"\"b\"\"\"";
    assertThat(shown(BARE, file)).isEqualTo("row{a=23, \"Elm\" Way, b=The \"Lodge\", c=a \"b\"}");
    assertThat(problems(PLAIN, file)).containsExactly("1:1 record.quote");
    assertThat(written(BARE, generic("row", "a", "23, \"Elm\" Way", "b", "5\"")))
        .isEqualTo("\"23, \"Elm\" Way\",5\",\r\n");
  }

  @Test
  void everyMixOfQuotesAndCommasSurvivesWriting() {
    List<String> values = new ArrayList<>(List.of("x", "\"", ","));
    for (int i = 0; values.get(i).length() < 4; i++) {
      for (String more : List.of("x", "\"", ",")) {
        values.add(values.get(i) + more);
      }
    }
    List<GenericRecord> records =
        values.stream()
            .flatMap(a -> values.stream().map(b -> generic("row", "a", a, "b", b, "c", a)))
            .toList();
    assertThat(read(BARE, write(BARE, records))).isEqualTo(records);
    List<List<String>> independent =
        CsvReader.builder().ofCsvRecord(written(PLAIN, records.toArray())).stream()
            .map(row -> row.getFields())
            .toList();
    assertThat(independent)
        .isEqualTo(records.stream().map(record -> List.copyOf(record.fields().values())).toList());
  }

  @Test
  void anUnclosedQuoteIsReportedWhereItOpensAndSwallowsNothing() {
    Report report = report(PLAIN, "1,\"Ann,x\n2,Bob,y\n3,\"Cy\",z\n".getBytes(UTF_8));
    assertThat(report.problems()).extracting(Fixtures::brief).containsExactly("1:2 record.quote");
    assertThat(report.records()).isEqualTo(3);
  }

  @Test
  void aLineBreakInAValueIsOneFaultAndLaterLinesKeepTheirNumbers() {
    assertThat(problems(PLAIN, "1,\"two\r\nlines\",x\r\n2,b\r\n"))
        .containsExactly("1:2 field.character", "3:3 record.cells");
    Layout notes =
        layout(
            "syntax: {kind: csv}\n"
                + "charsets: {t: \"a-z\\n"
                + "\"}\n"
                + "records: [{name: row, fields: [{name: a, charset: t}, {name: b}]}]");
    assertThat(shown(notes, "\"two\nlines\",x")).isEqualTo("row{a=two\nlines, b=x}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Staff Id,Pay,Tax/7,100,20                 |
          staff_id,Gross,TAX/7,100,20               | 1:1 headings.name warning repairable
          Who,Gross,Deducted/7,100,20               | 1:1 headings.name warning repairable
          Staff Id,Pay,Tax,Note/7,100,20,x          | 1:4 headings.extra warning repairable
          Staff Id,Tax,Pay/7,20,100                 | 1:2 headings.order repairable
          7,100,20                                  | 1:1 headings.missing warning repairable
          Pay run,,/Staff Id,Pay,Tax/7,100,20       | 1:1 file.title-row repairable
          Staff Id;Pay;Tax/7;100;20                 | 1:1 file.separator repairable
          sep=;/Staff Id;Pay;Tax/7;100;20           | 1:1 file.separator repairable
          Staff Id,Pay,Tax/,,/7,100,20              | 2:1 file.empty-row repairable
          Staff Id,Pay,Tax/7,100,20/,,/,,           | 3:1 file.trailing-rows warning repairable
          Staff Id,Pay,Tax/7,100,20,                | 2:4 record.trailing-delimiter repairable
          """)
  void formsThatReadAsTheCleanFile(String rows, String problem) {
    String file = rows.replace('/', '\n');
    assertThat(problems(HEADED, file)).isEqualTo(problem == null ? List.of() : List.of(problem));
    assertThat(shown(HEADED, file)).isEqualTo("row{id=7, pay=100, tax=20}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Staff Id,Pay,Tax/7,1,000,20                     | 2:4 record.cells
          Staff Id,Pay,Tax/Lee, A,100,                    | 2:4 record.cells
          Staff Id,Pay,Tax/7,100                          | 2:3 record.cells
          Tax,Gross,Staff Id,Net/20,100,7,80              | 1:2 headings.unknown
          Staff Id,Pay,Tax/7,100,20/Staff Id,Pay,Tax      | 3:1 record.unexpected
          Staff Id,Pay,Tax                                | 1:1 record.missing
          """)
  void formsThatCannotBeRead(String rows, String problem) {
    assertThat(problems(HEADED, rows.replace('/', '\n'))).containsExactly(problem);
  }

  @Test
  void movedColumnsAreReportedWhereTheyStand() {
    assertThat(problems(HEADED, "Tax,Pay,Staff Id\nx,1,a"))
        .containsExactly("1:1 headings.order repairable", "2:1 field.number");
  }

  @Test
  void shortRowsAndExtraCellsCanBeAllowed() {
    Layout loose =
        layout(
            "syntax: {kind: csv, shortRows: allowed, extraCells: allowed}\n"
                + "records: [{name: row, occurs: 1..*, fields: [{name: a}, {name: b, required:"
                + " true}, {name: c}]}]");
    assertThat(problems(loose, "1,2\n1,2,3,4\n1\n")).containsExactly("3:2 field.required");
  }

  @Test
  void theWriterSuppliesTheHeadings() {
    assertThat(written(HEADED, generic("row", "id", "7", "pay", 100)))
        .isEqualTo("Staff Id,Pay,Tax\r\n7,100,\r\n");
  }
}
