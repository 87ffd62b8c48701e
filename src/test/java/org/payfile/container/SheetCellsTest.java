package org.payfile.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.payfile.container.WorkbookTest.ROW;
import static org.payfile.container.WorkbookTest.SMALL;
import static org.payfile.support.Books.at;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.sheets;
import static org.payfile.support.Books.withParts;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.InvalidDataException;
import org.payfile.RecordWriter;
import org.payfile.support.Fixtures;

/** Cells that are not what they seem, in a workbook that is read and in one that is a table. */
class SheetCellsTest {
  private static final String TABLE = "id,pay,Team\nA,1.5,x\nB,2.5,y\nC,0,z\n";

  /** The problems of writing from a table other than its unused column, and what is written. */
  private record Written(List<String> problems, String text) {}

  private static Written write(byte[] table) {
    List<String> problems = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RecordWriter writer =
        SMALL.writer().onProblem(problem -> problems.add(Fixtures.brief(problem))).open(out)) {
      writer.writeTable(new ByteArrayInputStream(table), Map.of());
      writer.commit();
    } catch (InvalidDataException refused) {
      out.reset();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    problems.removeIf(problem -> problem.contains("table.unused"));
    return new Written(problems, out.toString(UTF_8));
  }

  private static void calculate(Sheet sheet) {
    sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
  }

  private static void formula(Sheet sheet, int row, int column, String formula) {
    at(sheet, row, column).setBlank();
    at(sheet, row, column).setCellFormula(formula);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void hiddenRowsAreNamedInRuns(String kind) {
    byte[] book =
        book(
            kind,
            ROW.repeat(6),
            sheet -> {
              sheet.getRow(1).setZeroHeight(true);
              sheet.getRow(2).setZeroHeight(true);
              sheet.getRow(4).setHeight((short) 0);
              sheet.createRow(8).setZeroHeight(true);
            });
    assertThat(problems(SMALL, book))
        .containsExactly("2:1 workbook.hidden warning", "5:1 workbook.hidden warning");
    assertThat(report(SMALL, book).problems().get(0).message())
        .startsWith("Rows 2 to 3 are hidden");
    assertThat(report(SMALL, book).records()).isEqualTo(6);
    assertThat(write(book(kind, TABLE, sheet -> sheet.getRow(2).setZeroHeight(true))).problems)
        .containsExactly("3:1 workbook.hidden warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aHiddenColumnIsNamedIfItHoldsValues(String kind) {
    byte[] book =
        book(
            kind,
            "A,,\n" + ROW + ROW,
            sheet -> {
              sheet.setColumnHidden(1, true);
              sheet.setColumnWidth(2, 0);
              sheet.setColumnHidden(7, true);
            });
    assertThat(problems(SMALL, book))
        .containsExactly("2:2 workbook.hidden warning", "2:3 workbook.hidden warning");
  }

  private static Consumer<Sheet> merge(String range) {
    return sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf(range));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aMergedCellGivesNoValueToTheRowsBelow(String kind) {
    assertThat(problems(SMALL, book(kind, ROW + "B,,\n" + ROW, merge("B1:B2"))))
        .containsExactly("1:2 workbook.merged warning", "2:2 workbook.merged");
    assertThat(problems(SMALL, book(kind, ROW + ROW, merge("B1:B2"))))
        .containsExactly("1:2 workbook.merged warning");
    assertThat(problems(SMALL, book(kind, ROW + "B,1,\n", merge("B2:C2"))))
        .containsExactly("2:2 workbook.merged warning");
    assertThat(problems(SMALL, book(kind, ROW, merge("E1:F9")))).isEmpty();
    assertThat(write(book(kind, TABLE, merge("B2:B3"))))
        .isEqualTo(new Written(List.of("2:2 workbook.merged warning", "3:2 workbook.merged"), ""));
    assertThat(write(book(kind, TABLE, merge("C2:C4"))).problems)
        .containsExactly("2:3 workbook.merged warning");
    assertThat(write(book(kind, "May pay\n" + TABLE, merge("A1:C1"))).problems).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"NULL", "DIV0", "VALUE", "REF", "NAME", "NUM", "NA"})
  void anErrorCellIsOneErrorWithItsOwnText(FormulaError error) {
    for (String kind : List.of("xls", "xlsx")) {
      byte[] book = book(kind, ROW, sheet -> at(sheet, 1, 1).setCellErrorValue(error.getCode()));
      assertThat(problems(SMALL, book)).containsExactly("1:1 field.spreadsheet");
      assertThat(report(SMALL, book).problems().get(0).message()).contains(error.getString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aFormulaAtFaultBlocksOnlyInAColumnThatIsUsed(String kind) {
    for (int column : List.of(2, 3)) {
      Consumer<Sheet> divide = sheet -> formula(sheet, 3, column, "1/0");
      assertThat(write(book(kind, TABLE, divide)).problems)
          .isEqualTo(column == 2 ? List.of("3:2 workbook.formula") : List.of());
      assertThat(write(book(kind, TABLE, divide.andThen(SheetCellsTest::calculate))).problems)
          .isEqualTo(column == 2 ? List.of("3:2 field.spreadsheet") : List.of());
    }
    byte[] book = book(kind, ROW, sheet -> formula(sheet, 1, 2, "1+1"));
    assertThat(problems(SMALL, book)).containsExactly("1:2 workbook.formula");
    assertThat(report(SMALL, book).problems().get(0).message())
        .contains("B1", "not been calculated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aCalculatedZeroIsAValue(String kind) {
    byte[] book =
        book(
            kind,
            TABLE,
            sheet -> {
              formula(sheet, 2, 1, "\"A\"&1");
              formula(sheet, 3, 2, "B2*2");
              formula(sheet, 4, 2, "B2*0");
              calculate(sheet);
              sheet.getWorkbook().setForceFormulaRecalculation(true);
            });
    assertThat(write(book)).isEqualTo(new Written(List.of(), "A1,1.50,\r\nB,3.00,\r\nC,0.00,\r\n"));
  }

  @Test
  void aZeroThatStandsInForAResultIsNoValue() {
    byte[] zero = book("xlsx", TABLE, sheet -> at(sheet, 4, 2).setCellFormula("B2*2"));
    assertThat(write(zero).problems).isEmpty();
    byte[] toBeCalculated =
        withParts(
            zero,
            parts ->
                parts.replaceAll(
                    (name, xml) ->
                        xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>")));
    assertThat(write(toBeCalculated).problems).containsExactly("4:2 workbook.formula");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void theTableIsTheSheetWithTheHeadings(String kind) {
    assertThat(write(sheets(kind, "Notes", "From Ann,May\n", "Staff", TABLE)))
        .isEqualTo(
            new Written(
                List.of("1:1 workbook.sheets warning"), "A,1.50,\r\nB,2.50,\r\nC,0.00,\r\n"));
    assertThat(write(sheets(kind, "April", TABLE, "May", TABLE)).problems)
        .containsExactly("1:1 workbook.sheet-choice");
    assertThat(write("<table><tr><td>id<td>pay".getBytes(UTF_8)).problems)
        .containsExactly("1:1 workbook.format");
  }
}
