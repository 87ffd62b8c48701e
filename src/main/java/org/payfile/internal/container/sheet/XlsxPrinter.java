package org.payfile.internal.container.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.SheetRows;
import org.payfile.internal.markup.XmlEvents;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;

/**
 * Streams rows into an xlsx file of one sheet. Amounts are numbers; all else is text, as the layout
 * spells it.
 */
public final class XlsxPrinter implements Printer {
  private static final String HEAD =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPES =
      """
      <Types xmlns="%spackage/2006/content-types">\
      <Default Extension="rels" ContentType="%2$s-package.relationships+xml"/>\
      <Default Extension="xml" ContentType="application/xml"/>\
      <Override PartName="/xl/workbook.xml"\
       ContentType="%2$s-officedocument.spreadsheetml.sheet.main+xml"/>\
      <Override PartName="/xl/worksheets/sheet1.xml"\
       ContentType="%2$s-officedocument.spreadsheetml.worksheet+xml"/>\
      <Override PartName="/xl/styles.xml"\
       ContentType="%2$s-officedocument.spreadsheetml.styles+xml"/></Types>\
      """;
  private static final String WORKBOOK =
      """
      <workbook%s xmlns:r="%s">\
      <sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>\
      """;

  /** Styles 1 and 2 are the built-in formats for two decimals and for text. */
  private static final String STYLES =
      """
      <styleSheet%s><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>\
      <fills count="2"><fill><patternFill patternType="none"/></fill>\
      <fill><patternFill patternType="gray125"/></fill></fills>\
      <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>\
      <cellXfs count="3"><xf/><xf numFmtId="2" applyNumberFormat="1"/>\
      <xf numFmtId="49" applyNumberFormat="1"/></cellXfs></styleSheet>\
      """;

  private static final int MOST_ROWS = 1 << 20;

  /** A number that a spreadsheet holds exactly, with the decimals that its style shows. */
  private static final Pattern EXACT =
      Pattern.compile("(?=.{1,15}$)-?(0|[1-9][0-9]*)(\\.[0-9]{2})?");

  private final ZipOutputStream zip;
  private final Writer text;
  private long rows;
  private long size;

  /** Starts writing to a stream, which stays open. */
  public XlsxPrinter(OutputStream out) {
    zip =
        new ZipOutputStream(
            new BufferedOutputStream(
                new FilterOutputStream(out) {
                  @Override
                  public void write(byte[] bytes, int offset, int length) throws IOException {
                    size += length;
                    out.write(bytes, offset, length);
                  }

                  @Override
                  public void close() throws IOException {
                    out.flush();
                  }
                },
                1 << 16));
    text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
  }

  private void part(String name, String content) throws IOException {
    text.flush();
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    text.write(HEAD + content);
  }

  private static String relations(String... typesAndTargets) {
    StringBuilder xml =
        new StringBuilder("<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">");
    for (int i = 0; i < typesAndTargets.length; i += 2) {
      xml.append(
          "<Relationship Id=\"rId%s\" Type=\"%s/%s\" Target=\"%s\"/>"
              .formatted(i / 2 + 1, RELATIONS, typesAndTargets[i], typesAndTargets[i + 1]));
    }
    return xml + "</Relationships>";
  }

  private void begin() throws IOException {
    part("[Content_Types].xml", TYPES.formatted(SCHEMAS, "application/vnd.openxmlformats"));
    part("_rels/.rels", relations("officeDocument", "xl/workbook.xml"));
    part("xl/workbook.xml", WORKBOOK.formatted(MAIN, RELATIONS));
    part(
        "xl/_rels/workbook.xml.rels",
        relations("worksheet", "worksheets/sheet1.xml", "styles", "styles.xml"));
    part("xl/styles.xml", STYLES.formatted(MAIN));
    part("xl/worksheets/sheet1.xml", "<worksheet" + MAIN + "><sheetData>");
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    return rows < MOST_ROWS
        ? null
        : "A sheet holds at most " + MOST_ROWS + " rows; write CSV instead";
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    if (rows++ == 0) {
      begin();
    }
    text.write("<row r=\"" + rows + "\">");
    for (int i = 0; i < shape.cells; i++) {
      String value = line.cell(i);
      FieldDef field = shape.field(i);
      if (value.isEmpty()) {
        continue;
      }
      text.write("<c r=\"" + SheetRows.reference(i, rows) + "\"");
      if (field != null
          && field.spec() instanceof ValueSpec.Numeric
          && EXACT.matcher(value).matches()) {
        text.write((value.contains(".") ? " s=\"1\"" : "") + "><v>" + value + "</v></c>");
      } else {
        String escaped =
            XmlEvents.escape(
                value.replaceAll("_(x\\p{XDigit}{4}_)", "_x005F_$1").replace("\r", "_x000D_"));
        text.write(
            " s=\"2\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escaped + "</t></is></c>");
      }
    }
    text.write("</row>");
  }

  @Override
  public long end() throws IOException {
    if (rows == 0) {
      begin();
    }
    text.write("</sheetData></worksheet>");
    text.close();
    return size;
  }
}
