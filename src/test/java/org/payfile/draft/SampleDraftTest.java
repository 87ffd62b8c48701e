package org.payfile.draft;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.DateOrder;
import org.payfile.DraftOptions;
import org.payfile.Layout;
import org.payfile.LayoutException;
import org.payfile.Layouts;
import org.payfile.RecordType;
import org.payfile.Severity;

class SampleDraftTest {
  @TempDir Path folder;

  /** Returns the draft, which must read its sample and make a sample of its own. */
  private String draft(Path file, DraftOptions options) throws IOException {
    String yaml = Layouts.draft(file, options);
    Layout layout = Layouts.parse(yaml);
    assertThat(layout.validate(file).problems())
        .as(yaml)
        .noneMatch(problem -> problem.severity() == Severity.ERROR);
    assertThat(layout.sample(1, 1)).isNotEmpty();
    return yaml;
  }

  private String draft(String text, DraftOptions options) throws IOException {
    return draft(Files.writeString(folder.resolve("pay.csv"), text), options);
  }

  private String draft(String text) throws IOException {
    return draft(text, DraftOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hours | 7 12 | type: integer,
          Hours | 7 -1.25 | type: decimal, scale: 2, minScale: 0, signed: true,
          Pay | 12,50 3,00 | type: decimal, scale: 2, point: comma,
          Pay | £1.50 £2.00 | type: decimal, scale: 2, prefix: "£",
          Pay | 1,250 2,500 |
          Pay | 1.250 2.500 |
          Pay | 1,250.00 2.00 |
          Pay | 1 1234567890123456789 |
          Branch | 12 007 |
          Branch | 123456 654321 |
          Staff ID | 1 22 |
          Staff ID | 20260101 20260102 |
          Paid | 20260131 20260201 | type: date, format: yyyyMMdd,
          Paid | 2026-01-31 2026-02-30 |
          Paid | 03/04/2026 25/04/2026 | type: date, format: dd/MM/yyyy,
          Paid | 3/4/2026 4/25/2026 | type: date, format: M/d/yyyy,
          Paid | 03/04/2026 05/04/2026 |
          Paid | 25/04/2026 04/25/2026 |
          Paid | 25/04/26 26/04/26 |
          Paid | 03-Apr-2026 01-May-2026 | type: date, format: dd-MMM-yyyy,
          Paid | 2026-04-03T10:00:00Z 2026-04-03T10:00:00 | type: datetime,
          Period | 202603 202604 | type: date, format: yyyyMM,
          Start | 09:00 17:30 | type: time, format: "HH:mm",
          Member | Y N | type: boolean, codes: [Y, N],
          Member | Y Y |
          """)
  void aTypeFitsTheWholeColumnAndIsNeverAGuess(String heading, String values, String keys)
      throws IOException {
    String rows =
        Stream.of(values.split(" "))
            .map(value -> "Ann;" + value + "\n")
            .collect(Collectors.joining());
    assertThat(draft("Name;" + heading + "\n" + rows, DraftOptions.defaults().withHeadingRow(1)))
        .contains(
            "label: " + heading + ", " + (keys == null ? "" : keys + " ") + "required: true}");
  }

  @Test
  void theLastOfManyRowsCounts() throws IOException {
    assertThat(draft("Name,Hours,Days\n" + "Ann,1,2\n".repeat(20_000) + "Bob,1.5,\n"))
        .contains("label: Hours, type: decimal, scale: 1,", "label: Days, type: integer}");
  }

  @Test
  void anOrderOfDayAndMonthIsAskedForAndFollowed() throws IOException {
    String sample = "Name,Paid,Left\nAnn,03/04/2026,25/04/2026\n";
    assertThat(draft(sample)).contains("fits both dd/MM/yyyy and MM/dd/yyyy");
    assertThat(draft(sample, DraftOptions.defaults().withDateOrder(DateOrder.MONTH_FIRST)))
        .contains(
            "Paid, type: date, format: MM/dd/yyyy",
            "Left, type: date, format: dd/MM/yyyy",
            "do not fit the order");
  }

  @Test
  void theWrittenFormIsKept() throws IOException {
    Path file =
        Files.write(
            folder.resolve("de.csv"),
            "Name;Betrag\r\nMüller;1,50\r\nRoth;2,00".getBytes(ISO_8859_1));
    assertThat(draft(file, DraftOptions.defaults()))
        .contains("{kind: csv, delimiter: \";\", encoding: windows-1252, finalLineEnding: false}");
    assertThat(draft("'a'|'it''s'\n'b'|'x|y'\n"))
        .contains("delimiter: \"|\", quote: \"'\", quotes: always, lineEndings: [LF, CRLF]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Okafor,Dana,Sales\nKhan,Ali,Stores\n",
        "Okafor,Dana,n/a,TBC\nKhan,Ali,10,20\nLee,Jo,30,40\n",
        "OKAFOR,DANA,1\nKHAN,ALI\nKHAN,JO\n",
        "Payslips of Dana Okafor\nMarch\n\nSurname,Pay\nKhan,1\nLee,2\nTotal,3\n",
        "H,Okafor\nD,Dana,1\nD,Khan,2\nT,2\n",
        "Khan,,\nOkafor,Dana,Leeds\nLee,1,2\nRoy,3,4\n"
      })
  void nobodysDataIsCopied(String sample) throws IOException {
    assertThat(draft(sample)).doesNotContainIgnoringCase("Okafor", "Dana", "Khan");
  }

  @Test
  void identifiersAreSensitiveByHeadingOrByShape() throws IOException {
    assertThat(draft("Date of birth,Other,Social security tax\n1980-01-31,AB123456C,1.00\n"))
        .contains(
            "type: date, required: true, sensitive: true}",
            "Other, required: true, sensitive: true}",
            "scale: 2, required: true}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RUN,2026-03-31/S,a,1/S,b,2/END,3 | header detail trailer
          H,1/Type,Name,Pay/D,Ann,1/T,1 | header detail trailer
          H,1/B,a/D,1,2/D,2,3/A,x,y,z/BT,2/B,b/D,1,2/BT,1/T,2 | header recordB detail recordA recordBt trailer
          H,1/B,a/D,1,2/D,1,2/BT,2/B,b/D,1,2/A,x,y,z/BT,1/T,2 | header recordB detail recordBt recordA trailer
          EMP,1,x/PAY,y,2/PAY,z,3/EMP,2,x/PAY,y,4 | header detail
          M,Ann,1/F,Bob,2/M,Cy,3/F,Di,4 | detail
          1,Ann,1/2,Bob,2/3,Cy,3 | detail
          Name,Pay/Ann,1/Tom,2/Totals Ltd,3/Total,6 | detail trailer
          Name,Pay/Ann,1,/Bob,2, | headingRow detail
          Name,Pay,Note/Ann,1/Bob,2,x | detail
          sep=;/Name;Pay/Ann;1 | detail
          Name,Amount | detail
          """)
  void recordsAreToldByTheirFirstCell(String rows, String records) throws IOException {
    assertThat(Layouts.parse(draft(rows.replace('/', '\n') + "\n")).records())
        .extracting(RecordType::name)
        .containsExactly(records.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aWorkbookGivesItsStoredTypes(String extension) throws IOException {
    Path file = folder.resolve("pay." + extension);
    try (Workbook book = extension.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Read me");
      Sheet sheet = book.createSheet("Pay");
      Row headings = sheet.createRow(0);
      Row row = sheet.createRow(1);
      List<String> formats = List.of("00000", "#,##0.00", "dd/mm/yyyy");
      for (int i = 0; i < formats.size(); i++) {
        headings.createCell(i).setCellValue(List.of("Branch", "Pay", "Date").get(i));
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(formats.get(i)));
        row.createCell(i).setCellValue(List.of(42.0, 1250.5, 46115.0).get(i));
        row.getCell(i).setCellStyle(style);
      }
      book.write(out);
    }
    assertThat(Layouts.draft(file)).contains("Several sheets have values");
    String yaml = Layouts.draft(file, DraftOptions.defaults().withSheet("Pay"));
    assertThat(yaml)
        .contains(
            "Branch, required", "Pay, type: decimal, scale: 2, required", "Date, type: date,");
    assertThat(Layouts.parse(yaml).withSheet("Pay").validate(file).problems())
        .noneMatch(problem -> problem.severity() == Severity.ERROR);
  }

  @Test
  void damageInTheSampleIsNamedWithoutItsValue() throws IOException {
    Path file = Files.writeString(folder.resolve("pay.csv"), "Staff ID,Pay\nS1,1\n1.23457E+11,2\n");
    assertThat(Layouts.draft(file)).contains("field.spreadsheet on line 3").doesNotContain("23457");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | is empty
          Name,Pay/"Ann,1/ | never closed
          1ANN      00125/1BOB      00250/ | no separator
          {"a": 1, "b": 2} | not a CSV file
          <Pay>1</Pay> | not an XML Schema
          """)
  void otherFilesAreRefused(String text, String message) {
    assertThatThrownBy(() -> draft(text.replaceAll("(?<!<)/", "\n")))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining(message);
  }
}
