package org.payfile.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.payfile.Layout;
import org.payfile.Layouts;

/** Makes workbooks and zips with other libraries than ours. */
public final class Books {
  private Books() {}

  /** Returns a file under {@code src/test/resources/files}. */
  public static String file(String name) {
    try {
      return Files.readString(Path.of("src/test/resources/files", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Layout builtIn(String id) {
    return Layouts.get(id).withClock(Fixtures.CLOCK);
  }

  public static List<List<String>> rows(String csv) {
    return CsvReader.builder()
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .skipEmptyLines(false)
        .ofCsvRecord(csv)
        .stream()
        .map(row -> row.getFields())
        .toList();
  }

  /** Returns a table as an xls or xlsx file, with dates and numbers typed. */
  public static byte[] book(String kind, String csv) {
    return book(kind, csv, sheet -> {});
  }

  public static byte[] book(String kind, String csv, Consumer<Sheet> edit) {
    try (Workbook book = kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook()) {
      edit.accept(addSheet(book, "Pay", csv));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Sheet addSheet(Workbook book, String name, String csv) {
    Sheet sheet = book.createSheet(name);
    for (List<String> texts : rows(csv)) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (int i = 0; i < texts.size(); i++) {
        type(row.createCell(i), texts.get(i));
      }
    }
    return sheet;
  }

  /** Returns a workbook of the sheets whose names and tables are given in turn. */
  public static byte[] sheets(String kind, String... sheets) {
    return book(
        kind,
        "",
        first -> {
          Workbook book = first.getWorkbook();
          book.removeSheetAt(0);
          for (int i = 0; i < sheets.length; i += 2) {
            addSheet(book, sheets[i], sheets[i + 1]);
          }
        });
  }

  /** Returns an xlsx file after a change to the texts of its parts, which are given by name. */
  public static byte[] withParts(byte[] book, Consumer<Map<String, String>> change) {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(book))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    change.accept(parts);
    return zip(
        parts.entrySet().stream()
            .flatMap(part -> Stream.of(part.getKey(), part.getValue()))
            .toArray());
  }

  private static void type(Cell cell, String text) {
    if (text.matches("\\d{4}-\\d\\d-\\d\\d|\\d\\d/\\d\\d/\\d{4}")) {
      cell.setCellValue(
          LocalDate.parse(text, DateTimeFormatter.ofPattern("[uuuu-MM-dd][dd/MM/uuuu]")));
      format(cell, "m/d/yy");
    } else if (text.matches("-?(0|[1-9]\\d{0,13})(\\.\\d+)?")) {
      cell.setCellValue(Double.parseDouble(text));
    } else if (!text.isEmpty()) {
      cell.setCellValue(text);
    }
  }

  public static Cell at(Sheet sheet, int row, int column) {
    return sheet.getRow(row - 1).getCell(column - 1, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
  }

  public static void format(Cell cell, String format) {
    Workbook book = cell.getSheet().getWorkbook();
    CellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(format));
    cell.setCellStyle(style);
  }

  /** Returns an uncompressed zip of names and contents, which are text or bytes, in turn. */
  public static byte[] zip(Object... entries) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int i = 0; i < entries.length; i += 2) {
        byte[] bytes =
            entries[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) entries[i + 1];
        CRC32 crc = new CRC32();
        crc.update(bytes);
        ZipEntry entry = new ZipEntry((String) entries[i]);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(crc.getValue());
        zip.putNextEntry(entry);
        zip.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
