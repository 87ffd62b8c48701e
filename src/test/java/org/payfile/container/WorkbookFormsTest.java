package org.payfile.container;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.payfile.container.WorkbookTest.ROW;
import static org.payfile.container.WorkbookTest.SHOWN;
import static org.payfile.container.WorkbookTest.SMALL;
import static org.payfile.support.Books.at;
import static org.payfile.support.Books.book;
import static org.payfile.support.Books.builtIn;
import static org.payfile.support.Books.file;
import static org.payfile.support.Books.withParts;
import static org.payfile.support.Books.zip;
import static org.payfile.support.Fixtures.problems;
import static org.payfile.support.Fixtures.report;
import static org.payfile.support.Fixtures.shown;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.payfile.Layout;
import org.payfile.Layouts;

/** Workbooks as other programs make them. What POI opens is read, and the rest is named. */
class WorkbookFormsTest {
  private static final String TWO = ROW + "B,2,\n";
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String LINKS = "xl/_rels/workbook.xml.rels";
  private static final String TARGET = "worksheets/sheet1.xml";

  private static Named<byte[]> xlsx(String what, Consumer<Map<String, String>> change) {
    byte[] plain = withParts(book("xlsx", TWO), parts -> {});
    byte[] changed = withParts(plain, change);
    assertThat(changed).as(what).isNotEqualTo(plain);
    return Named.of(what, changed);
  }

  private static Named<byte[]> xlsx(String what, String part, String regex, String replacement) {
    return xlsx(what, parts -> parts.put(part, parts.get(part).replaceAll(regex, replacement)));
  }

  private static void rename(Map<String, String> parts, UnaryOperator<String> change) {
    Map<String, String> old = Map.copyOf(parts);
    parts.clear();
    old.forEach((name, xml) -> parts.put(change.apply(name), change.apply(xml)));
  }

  private static byte[] compound(String name, byte[] content) throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(content), name);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      file.writeFilesystem(out);
      return out.toByteArray();
    }
  }

  private static byte[] records() throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(book("xls", TWO)))) {
      return file.createDocumentInputStream("Workbook").readAllBytes();
    }
  }

  private static byte[] protectedXls() {
    Biff8EncryptionKey.setCurrentUserPassword(Decryptor.DEFAULT_PASSWORD);
    try {
      return book("xls", TWO);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
  }

  private static byte[] protectedXlsx(EncryptionMode mode)
      throws IOException, GeneralSecurityException {
    try (POIFSFileSystem wrapper = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(mode).getEncryptor();
      encryptor.confirmPassword(Decryptor.DEFAULT_PASSWORD);
      try (OutputStream out = encryptor.getDataStream(wrapper)) {
        out.write(book("xlsx", TWO));
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      wrapper.writeFilesystem(out);
      return out.toByteArray();
    }
  }

  static Stream<Named<byte[]>> opened() throws IOException, GeneralSecurityException {
    String types = "[Content_Types].xml";
    String type = "application/[\\w.-]+sheet\\.main";
    return Stream.of(
        xlsx("a dot", LINKS, TARGET, "./" + TARGET),
        xlsx("a step up", LINKS, TARGET, "../xl/" + TARGET),
        xlsx("an absolute name", LINKS, TARGET, "/xl/" + TARGET),
        xlsx("another case", LINKS, TARGET, "Worksheets/Sheet1.xml"),
        xlsx("another name", parts -> rename(parts, text -> text.replace("sheet1.", "pay-may."))),
        xlsx(
            "another main part",
            parts ->
                rename(
                    parts,
                    text -> text.replace("xl/", "a/b/").replace("workbook.xml", "main.xml"))),
        xlsx("backslashes", parts -> parts.put(SHEET.replace('/', '\\'), parts.remove(SHEET))),
        xlsx("macros", types, type, "application/vnd.ms-excel.sheet.macroEnabled.main"),
        xlsx("a template", types, "ml\\.sheet\\.main", "ml.template.main"),
        xlsx(
            "prefixes",
            parts ->
                parts.put(
                    SHEET,
                    parts
                        .get(SHEET)
                        .replaceAll("<(/?)(?=\\w)", "<$1x:")
                        .replace("xmlns=", "xmlns:x="))),
        xlsx("rows out of order", SHEET, "(?s)(<row r=\"1\".*?</row>)(.*</row>)", "$2$1"),
        xlsx("cells out of order", SHEET, "(<c r=\"A1\".*?</c>)(<c r=\"B1\".*?</c>)", "$2$1"),
        xlsx("no places", SHEET, " r=\"\\w+\"", ""),
        xlsx(
            "an inline text",
            SHEET,
            "t=\"s\"([^>]*)><v>0</v>",
            "t=\"inlineStr\"$1><is><t>A</t></is>"),
        Named.of("WORKBOOK", compound("WORKBOOK", records())),
        Named.of("BOOK", compound("BOOK", records())),
        Named.of("a protected xls", protectedXls()),
        Named.of("a protected xlsx", protectedXlsx(EncryptionMode.standard)),
        Named.of("a newer protected xlsx", protectedXlsx(EncryptionMode.agile)));
  }

  @ParameterizedTest
  @MethodSource("opened")
  void whatPoiOpensIsRead(byte[] file) throws IOException {
    try (Workbook oracle = WorkbookFactory.create(new ByteArrayInputStream(file))) {
      assertThat(at(oracle.getSheetAt(0), 1, 1).getStringCellValue()).isEqualTo("A");
      assertThat(at(oracle.getSheetAt(0), 2, 2).getNumericCellValue()).isEqualTo(2);
    }
    assertThat(problems(SMALL, file)).isEmpty();
    assertThat(shown(SMALL, file)).isEqualTo(shown(SMALL, TWO));
  }

  @Test
  void aStrictWorkbookIsRead() {
    byte[] strict =
        withParts(
            book("xlsx", ROW),
            parts ->
                rename(
                    parts,
                    text ->
                        text.replaceAll(
                                "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                                "purl.oclc.org/ooxml/$1")
                            .replaceAll(
                                "<c r=\"C1\".*?</c>",
                                "<c r=\"C1\" t=\"d\"><v>2026-04-03T00:00:00.000Z</v></c>")));
    assertThat(shown(SMALL, strict)).isEqualTo(SHOWN);
  }

  @Test
  void twoValuesForOneCellAreNotChosenBetween() {
    byte[] book = xlsx("twice", SHEET, "r=\"([A-C]?)2\"", "r=\"$11\"").getPayload();
    assertThat(problems(SMALL, book)).containsExactly("1:1 workbook.damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "xlsx"})
  void aSheetLargerThanItsBuffersKeepsEveryValue(String kind) {
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      table
          .append((i % 7 == 0 ? "Ł" : "n").concat(i % 2900 + "").repeat(300))
          .append(",")
          .append(i)
          .append(",\n");
    }
    assertThat(shown(SMALL, book(kind, table.toString())))
        .isEqualTo(shown(SMALL, table.toString()));
  }

  private static Named<byte[]> text(String name, String text) {
    return Named.of(name, text.getBytes(UTF_8));
  }

  private static byte[] office(String main, String content) {
    String links =
        "<Relationships><Relationship Type='a/officeDocument' Target='%s'/></Relationships>";
    return zip(
        "[Content_Types].xml", "<Types/>", "_rels/.rels", links.formatted(main), main, content);
  }

  static Stream<Arguments> named() throws IOException {
    byte[] excel5 = HexFormat.of().parseHex("0908080000050500000000000a000000");
    return Stream.of(
            Named.of("(.ods)", zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet")),
            Named.of("(.xlsb)", office("xl/workbook.bin", "\1")),
            Named.of("Numbers", zip("Index/Document.iwa", "x", "preview.jpg", "x")),
            Named.of("Excel 5", compound("Book", excel5)),
            Named.of(
                "Excel 95 or earlier", HexFormat.of().parseHex("090406000000100000000a000000")),
            Named.of("not a workbook", office("word/document.xml", "<document/>")),
            Named.of("not a workbook", compound("WordDocument", excel5)),
            text("HTML", "\uFEFF\r\n<!DOCTYPE html>\n<html lang=en><body>"),
            text("HTML", "<TABLE border=1>\n<TR><TD>A</TD></TR></TABLE>"),
            Named.of("HTML", "<html><table>".getBytes(UTF_16)),
            text("MHTML", "MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\r\n<html>"),
            text(
                "SpreadsheetML",
                "<?xml version='1.0'?>\n"
                    + "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'>"))
        .map(each -> Arguments.of(each.getName(), each.getPayload()));
  }

  @ParameterizedTest
  @MethodSource("named")
  void otherKindsAreNamed(String name, byte[] file) {
    for (Layout layout : List.of(SMALL, builtIn("papdis/xml"), builtIn("nacha/ach"))) {
      assertThat(problems(layout, file)).containsExactly("1:1 workbook.format");
      assertThat(report(layout, file).problems().get(0).message()).contains(name);
    }
    assertThatThrownBy(() -> Layouts.detect(new ByteArrayInputStream(file), "a.xls"))
        .hasMessageContaining(name);
  }

  @Test
  void aValueThatLooksLikeATagIsNoWebPage() {
    assertThat(problems(SMALL, "<none>,1,\r\n<table>,2,\r\n")).isEmpty();
  }

  @Test
  void aPartsNameMayBeEscaped() {
    byte[] book =
        withParts(
            book("xlsx", ROW),
            parts -> {
              parts.put("xl/pay may.xml", parts.remove(SHEET));
              parts.put(LINKS, parts.get(LINKS).replace(TARGET, "pay%20may.xml"));
            });
    assertThat(shown(SMALL, book)).isEqualTo(SHOWN);
  }
}
