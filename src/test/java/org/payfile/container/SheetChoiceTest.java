package org.payfile.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.container.WorkbookTest.ROW;
import static org.payfile.container.WorkbookTest.SHOWN;
import static org.payfile.container.WorkbookTest.SMALL;
import static org.payfile.support.Books.addSheet;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.sheets;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Layouts;
import org.payfile.Limits;

/** Which sheet is read, and what becomes of the rest of a workbook. */
class SheetChoiceTest {
  private static final Layout NEST = builtIn("nest/contributions");
  private static final String SCHEDULE = file("nest/schedule.csv");
  private static final String NOTES = "Prepared by Ann\n";

  private static String message(Layout layout, byte[] book) {
    return report(layout, book).problems().get(0).message();
  }

  private static String detected(byte[] book) throws IOException {
    return Layouts.detect(new ByteArrayInputStream(book), "pay.xlsx").id();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void theSheetWithTheMarksIsReadAndDetected(String kind) throws IOException {
    byte[] book = sheets(kind, "Notes", NOTES, "Blank", "", "May", SCHEDULE, "Rates", "3,4\n");
    assertThat(detected(book)).isEqualTo(NEST.id());
    assertThat(shown(NEST, book)).isEqualTo(shown(NEST, SCHEDULE));
    assertThat(message(NEST, book))
        .isEqualTo("Only the sheet \"May\" is read, but \"Notes\" and \"Rates\" hold values too");
    assertThat(report(NEST, book).complete()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void withoutMarksTheRowsDecide(String kind) {
    assertThat(shown(SMALL, sheets(kind, "Notes", NOTES, "May", ROW))).isEqualTo(SHOWN);
    assertThat(shown(SMALL, sheets(kind, "Notes", NOTES, "May", "A,1.5\n"))).contains("pay=1.50");
    assertThat(problems(SMALL, sheets(kind, "Blank", "", "May", ROW))).isEmpty();
    assertThat(problems(SMALL, sheets(kind, "April", ROW, "May", "A,x,y\n")))
        .containsExactly("1:1 workbook.sheet-choice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void ofSeveralThatFitTheUserChooses(String kind) {
    byte[] book = sheets(kind, "3", "A,1,\n", "May", "B,2,\n", "June", "C,3,\n");
    assertThat(problems(SMALL, book)).containsExactly("1:1 workbook.sheet-choice");
    assertThat(message(SMALL, book)).contains("\"3\", \"May\" and \"June\"", "withSheet");
    assertThat(shown(SMALL.withSheet("June"), book)).contains("id=C");
    assertThat(shown(SMALL.withSheet("may"), book)).contains("id=B");
    assertThat(shown(SMALL.withSheet("2"), book)).contains("id=B");
    assertThat(shown(SMALL.withSheet("3"), book)).as("a name comes first").contains("id=A");
    for (String unknown : List.of("July", "0", "4")) {
      assertThat(problems(SMALL.withSheet(unknown), book))
          .containsExactly("1:1 workbook.sheet-choice");
      assertThat(message(SMALL.withSheet(unknown), book)).contains("no sheet", "\"June\"");
    }
  }

  @Test
  void detectionGoesByAllSheets() throws IOException {
    assertThat(detected(sheets("xlsx", "April", SCHEDULE, "May", SCHEDULE))).isEqualTo(NEST.id());
    byte[] mixed = sheets("xlsx", "Pay", SCHEDULE, "Joiners", file("nest/enrol.csv"));
    assertThatThrownBy(() -> detected(mixed))
        .hasMessageContainingAll("\"Joiners\" looks like nest/enrolment", "withSheet");
    assertThat(shown(NEST, mixed)).isEqualTo(shown(NEST, SCHEDULE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aHiddenSheetIsReadOnlyByName(String kind) {
    byte[] book =
        book(
            kind,
            ROW,
            sheet -> {
              sheet.getWorkbook().createSheet("Blank");
              sheet.getWorkbook().setSheetHidden(0, true);
            });
    assertThat(message(SMALL, book)).contains("\"Pay\" (hidden)", "withSheet");
    assertThat(shown(SMALL.withSheet("Pay"), book)).isEqualTo(SHOWN);
  }

  static Stream<Named<Consumer<Sheet>>> extras() {
    return Stream.of(
        Named.of("a sheet", sheet -> addSheet(sheet.getWorkbook(), "Notes", NOTES)),
        Named.of("a comment", SheetChoiceTest::comment),
        Named.of("a comment elsewhere", sheet -> comment(sheet.getWorkbook().createSheet())));
  }

  private static void comment(Sheet sheet) {
    ClientAnchor anchor = sheet.getWorkbook().getCreationHelper().createClientAnchor();
    sheet
        .createDrawingPatriarch()
        .createCellComment(anchor)
        .setString(sheet.getWorkbook().getCreationHelper().createRichTextString("Ask Ann"));
  }

  @ParameterizedTest
  @MethodSource("extras")
  void aWorkbookWithMoreIsNotReplaced(Consumer<Sheet> extra, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("pay.xlsx");
    Path link = Files.createSymbolicLink(folder.resolve("link.xlsx"), file);
    for (String kind : List.of("xls", "xlsx")) {
      byte[] book = book(kind, ROW, extra);
      Files.write(file, book);
      for (Path output : List.of(file, link)) {
        assertThatThrownBy(() -> SMALL.repair(file, output))
            .hasMessageContaining("convert.overwrite");
      }
      assertThat(file).hasBinaryContent(book);
      assertThat(SMALL.repair(file, folder.resolve("other.csv")).records()).isEqualTo(1);
      Files.write(file, book(kind, ROW));
      SMALL.repair(file, file);
      assertThat(shown(SMALL, Files.readAllBytes(file))).isEqualTo(SHOWN);
    }
  }

  @Test
  void detectionGoesByTheChosenSheet(@TempDir Path folder) throws IOException {
    byte[] mixed = sheets("xlsx", "Pay", SCHEDULE, "Joiners", file("nest/enrol.csv"));
    Path file = Files.write(folder.resolve("pay.xlsx"), mixed);
    assertThat(Layouts.detect(file, Limits.defaults(), "1").id()).isEqualTo(NEST.id());
    assertThat(Layouts.detect(file, Limits.defaults(), "Joiners").id()).isEqualTo("nest/enrolment");
    assertThatThrownBy(() -> Layouts.detect(file, Limits.defaults(), "x"))
        .hasMessageContaining("Joiners");
  }
}
