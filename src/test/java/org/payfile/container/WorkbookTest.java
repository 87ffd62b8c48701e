package org.payfile.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.support.Books.at;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.format;
import static org.payfile.support.Books.rows;
import static org.payfile.support.Books.zip;
import static org.payfile.support.Fixtures.layout;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.read;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;
import static org.payfile.support.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Problem;

class WorkbookTest {
  private static final Layout PEOPLES = builtIn("peoples-pension/full-file");
  private static final String MONTHLY = file("peoples-pension/monthly.csv");
  static final Layout SMALL =
      layout(
          """
          syntax: {kind: csv, workbooks: allowed}
          records:
            - {name: row, occurs: 1..*, fields: [{name: id}, {name: pay, type: decimal, scale: 2}, {name: day, type: date}]}
          """);
  static final String ROW = "A,1.5,2026-04-03\n";
  static final String SHOWN = "row{id=A, pay=1.50, day=2026-04-03}";

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aReceiverThatTakesWorkbooks(String kind) {
    assertThat(problems(PEOPLES, book(kind, MONTHLY))).isEmpty();
    assertThat(shown(PEOPLES, book(kind, MONTHLY))).isEqualTo(shown(PEOPLES, MONTHLY));
  }

  @ParameterizedTest
  @CsvSource({
    "xls, nest/contributions, nest/schedule.csv",
    "xlsx, nest/contributions, nest/schedule.csv",
    "xlsx, nest/enrolment, nest/enrol.csv",
    "xlsx, nest/enrolment-success, nest/enrolment-success.csv",
    "xlsx, nest/mailbox-opt-outs, nest/mailbox-opt-outs.csv",
    "xlsx, nest/payment-submission, nest/payment-submission.csv",
    "xls, papdis/csv, papdis/monthly.csv",
    "xlsx, i-connect/payroll-extract, i-connect/monthly.csv",
    "xlsx, superstream/saff, superstream/monthly.csv",
    "xls, superstream/quicksuper-receipt, superstream/rejected.csv"
  })
  void anyOtherTableReadsTooButNeedsRepair(String kind, String id, String name) throws IOException {
    Layout layout = builtIn(id);
    byte[] book = book(kind, file(name));
    assertThat(problems(layout, book)).containsExactly("1:1 file.workbook repairable");
    assertThat(shown(layout, book)).isEqualTo(shown(layout, file(name)));
    assertThat(Layouts.detect(new ByteArrayInputStream(book), "a." + kind).id()).isEqualTo(id);
    ByteArrayOutputStream repaired = new ByteArrayOutputStream();
    layout.repair(new ByteArrayInputStream(book), repaired);
    assertThat(problems(layout, repaired.toByteArray())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 42                   | 000000    | id=000042
          1 | 12345678901234       | General   | id=12345678901234
          1 | 12345678901234       | 0.00E+00  | id=12345678901234
          1 | 123456               | 00-00-00  | id=12-34-56
          1 | 62000                | 000\\-000  | id=062-000
          1 | 12345                | "E"000    | id=E12345
          1 | 46115                | m/d/yy    | id=2026-04-03
          1 | 46115                | mm/dd/yy  | id=2026-04-03
          1 | 46115                | dd.mm.yyyy | id=2026-04-03
          1 | 46115.5              | m/d/yy h:mm | id=2026-04-03T12:00
          1 | 46115                | yyyymmdd  | id=20260403
          1 | 46115                | mmm-yy    | id=Apr-26
          1 | 0.5                  | hh:mm     | id=12:00
          1 | 12.5                 | [$€-407]0.00 | id=€12.50
          1 | 12.5                 | [$€-x-euro2]0.00 | id=€12.50
          1 | 12.5                 | 0.00 [$USD] | id=12.50 USD
          2 | 0.30000000000000004  | General   | pay=0.30
          2 | 0.059999999999945430 | 0.00      | pay=0.06
          2 | 2005.5               | "£"#,##0  | pay=2005.50
          3 | 46115                | mm/dd/yy  | day=2026-04-03
          3 | 46115                | d-mmm     | day=2026-04-03
          """)
  void typedCells(int column, double value, String format, String expected) {
    for (String kind : List.of("xls", "xlsx")) {
      assertThat(shown(SMALL, typed(kind, column, value, format))).contains(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 12345678901234567, General, field.spreadsheet",
    "2, 1.005, 0.00, field.scale",
    "2, 0.05, 0%, field.number",
    "3, 46115, General, field.date",
    "3, 46115.5, m/d/yy, field.date"
  })
  void typedCellsThatAreNotGuessedAt(int column, double value, String format, String rule) {
    for (String kind : List.of("xls", "xlsx")) {
      assertThat(problems(SMALL, typed(kind, column, value, format)))
          .containsExactly("1:" + column + " " + rule);
    }
  }

  private static byte[] typed(String kind, int column, double value, String format) {
    return book(
        kind,
        ROW,
        sheet -> {
          at(sheet, 1, column).setCellValue(value);
          format(at(sheet, 1, column), format);
        });
  }

  @Test
  void typedDatesLeaveTheFormToThoseThatAreText() {
    byte[] one = book("xlsx", MONTHLY, sheet -> at(sheet, 3, 7).setCellValue("1980-02-29"));
    assertThat(problems(PEOPLES, one)).isEmpty();
    assertThat(shown(PEOPLES, one)).isEqualTo(shown(PEOPLES, MONTHLY));
    byte[] two =
        book(
            "xlsx",
            MONTHLY,
            sheet -> {
              at(sheet, 3, 7).setCellValue("1980-02-29");
              at(sheet, 4, 7).setCellValue("03.11.1995");
            });
    assertThat(problems(PEOPLES, two)).singleElement().asString().startsWith("4:7 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void datesCountedFrom1904(String kind) {
    byte[] book =
        book(
            kind,
            ROW,
            sheet -> {
              if (sheet.getWorkbook() instanceof HSSFWorkbook old) {
                ((DateWindow1904Record)
                        old.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) 1);
              } else {
                ((XSSFWorkbook) sheet.getWorkbook())
                    .getCTWorkbook()
                    .getWorkbookPr()
                    .setDate1904(true);
              }
              at(sheet, 1, 3).setCellValue(46115 - 1462);
            });
    assertThat(shown(SMALL, book)).isEqualTo(SHOWN);
  }

  @ParameterizedTest
  @CsvSource({"xls, true", "xls, false", "xlsx, true", "xlsx, false"})
  void anotherSheetIsNamedEvenIfItIsHidden(String kind, boolean hidden) {
    byte[] book =
        book(
            kind,
            ROW,
            sheet -> {
              Workbook whole = sheet.getWorkbook();
              whole.createSheet("Notes").createRow(0).createCell(0).setCellValue("x");
              whole.createSheet("Empty");
              if (hidden) {
                whole.setSheetOrder("Notes", 0);
                whole.setSheetHidden(0, true);
              }
            });
    assertThat(shown(SMALL, book)).isEqualTo(SHOWN);
    assertThat(problems(SMALL, book)).containsExactly("1:1 workbook.sheets warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void emptyRowsKeepTheirNumbers(String kind) {
    assertThat(problems(SMALL, book(kind, ROW + ",,\n,,\nB,x,\n,,\n")))
        .containsExactly("2:1 file.empty-row repairable", "4:2 field.number");
    assertThat(problems(SMALL, book(kind, ""))).containsExactly("1:1 record.missing");
  }

  @ParameterizedTest
  @CsvSource({"xls, 30*2", "xlsx, 30*2", "xls, D3", "xlsx, D3"})
  void aFormulaIsOneErrorThatNamesItsCell(String kind, String formula) {
    byte[] book =
        book(
            kind,
            MONTHLY,
            sheet -> {
              at(sheet, 3, 29).setCellFormula(formula);
              sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
            });
    assertThat(problems(PEOPLES, book)).containsExactly("3:29 workbook.formula");
    assertThat(report(PEOPLES, book).problems().get(0).message()).contains("AC3", "formula");
  }

  @Test
  void aPasswordIsNamed() throws IOException, GeneralSecurityException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    byte[] old;
    try {
      old = book("xls", ROW);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertThat(problems(SMALL, old)).containsExactly("1:1 workbook.password");
    ByteArrayOutputStream locked = new ByteArrayOutputStream();
    try (POIFSFileSystem wrapper = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream out = encryptor.getDataStream(wrapper)) {
        out.write(book("xlsx", ROW));
      }
      wrapper.writeFilesystem(locked);
    }
    assertThat(problems(SMALL, locked.toByteArray())).containsExactly("1:1 workbook.password");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aFileThatIsCutShortIsNamedAsDamaged(String kind) {
    byte[] book = book(kind, MONTHLY);
    for (int length = 8; length < book.length - 512; length += 397) {
      assertThat(report(PEOPLES, Arrays.copyOf(book, length)).problems())
          .as("cut at %d", length)
          .singleElement()
          .extracting(Problem::message)
          .asString()
          .contains("damaged");
    }
  }

  @Test
  void aChangedByteIsFoundByTheChecksum() throws IOException {
    List<Object> parts = new ArrayList<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(book("xlsx", ROW)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.addAll(List.of(entry.getName(), in.readAllBytes()));
      }
    }
    String stored = new String(zip(parts.toArray()), ISO_8859_1);
    assertThat(shown(SMALL, stored.getBytes(ISO_8859_1))).isEqualTo(SHOWN);
    assertThat(problems(SMALL, stored.replace(">1.5<", ">7.5<").getBytes(ISO_8859_1)))
        .containsExactly("1:1 workbook.damaged");
  }

  @Test
  void manyTextsKeepTheirCells() {
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      table.append("É").append(i).append(",1,\n");
    }
    assertThat(shown(SMALL, book("xlsx", table.toString())))
        .isEqualTo(shown(SMALL, table.toString()));
  }

  @Test
  void aWorkbookIsNoFixedWidthFile() {
    assertThat(problems(builtIn("dwp/cpf-request"), book("xlsx", ROW)))
        .containsExactly("1:1 file.wrong-layout");
  }

  @Test
  void poiSeesTheValuesThatWeWrite() throws IOException {
    String table = MONTHLY.replace("Weir Lane", "<Mill> & _x0041_");
    byte[] ours =
        write(PEOPLES.withParameter("fileType", "xlsx"), read(PEOPLES, table.getBytes(UTF_8)));
    try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(ours))) {
      Sheet sheet = book.getSheetAt(0);
      List<List<String>> expected = rows(table);
      assertThat(sheet.getPhysicalNumberOfRows()).isEqualTo(expected.size());
      for (int row = 0; row < expected.size(); row++) {
        for (int column = 0; column < expected.get(row).size(); column++) {
          assertThat(new DataFormatter(Locale.UK).formatCellValue(at(sheet, row + 1, column + 1)))
              .isEqualTo(expected.get(row).get(column));
        }
      }
      assertThat(at(sheet, 3, 29).getCellType()).isEqualTo(CellType.NUMERIC);
    }
    assertThat(shown(PEOPLES, ours)).isEqualTo(shown(PEOPLES, table));
  }
}
