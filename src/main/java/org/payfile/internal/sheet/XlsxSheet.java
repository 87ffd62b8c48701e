package org.payfile.internal.sheet;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.field.Fault;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Cell;
import org.payfile.internal.syntax.Oversize;
import org.payfile.internal.syntax.Sheet;
import org.payfile.internal.syntax.XmlEvents;

/** Streams the first visible sheet of an xlsx file. Only the shared strings are held in memory. */
final class XlsxSheet implements Sheet {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final ZipFile zip;
  private final Limits limits;
  private final CellFormats formats = new CellFormats();
  private final SharedStrings strings = new SharedStrings();
  private final List<String> sheets = new ArrayList<>();
  private final XmlEvents rows;
  private long number;
  private long held;

  XlsxSheet(ZipFile zip, Limits limits) throws IOException, Fault {
    this.zip = zip;
    this.limits = limits;
    Map<String, String> parts = new HashMap<>();
    for (XmlEvents xml = part("xl/_rels/workbook.xml.rels"); advance(xml, 0); ) {
      String target = attribute(xml, "Target");
      String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      hold(path + attribute(xml, "Id") + attribute(xml, "Type"), 100);
      parts.put(attribute(xml, "Id"), path);
      parts.put(attribute(xml, "Type").replaceFirst(".*/", "/"), path);
    }
    for (XmlEvents xml = part("xl/workbook.xml"); advance(xml, 0); ) {
      formats.from1904 |= attribute(xml, "date1904").matches("1|true");
      if (is(xml, "sheet") && !attribute(xml, "state").matches("hidden|veryHidden")) {
        hold("", 100);
        sheets.add(parts.getOrDefault(attribute(xml, "id"), ""));
      }
    }
    if (parts.containsKey("/styles")) {
      readStyles(part(parts.get("/styles")));
    }
    if (parts.containsKey("/sharedStrings")) {
      for (XmlEvents xml = part(parts.get("/sharedStrings")); advance(xml, 0); ) {
        if (is(xml, "si")) {
          strings.add(hold(richText(xml), 4));
        }
      }
    }
    rows = part(sheets.isEmpty() ? "" : sheets.get(0));
  }

  /** Counts a text that stays in memory, with about what its entry costs besides. */
  private String hold(String text, int overhead) throws Fault {
    held += text.length() + overhead;
    if (held > limits.workbookText()) {
      throw new Fault(
          "limit.workbook-text",
          Oversize.message(
              "The workbook has more than " + limits.workbookText() + " characters of text",
              "workbookText"));
    }
    return text;
  }

  private void append(StringBuilder text, String more) throws Fault {
    if (text.append(more).length() > limits.fieldLength()) {
      throw new Fault("limit.field-length", Oversize.longValue(limits));
    }
  }

  private void readStyles(XmlEvents xml) throws IOException, Fault {
    while (advance(xml, 0)) {
      if (is(xml, "numFmt") && xml.depth() == 3) {
        formats.own.put(
            integer(attribute(xml, "numFmtId"), 0), hold(attribute(xml, "formatCode"), 100));
      } else if (is(xml, "cellXfs")) {
        while (advance(xml, 2)) {
          if (is(xml, "xf")) {
            hold("", 24);
            formats.styles.add(integer(attribute(xml, "numFmtId"), 0));
          }
        }
      }
    }
  }

  private XmlEvents part(String name) throws IOException, Fault {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw Fault.damaged();
    }
    try {
      return new XmlEvents(new CheckedEntry(zip, entry), limits);
    } catch (XmlEvents.Fault | ZipException | EOFException e) {
      throw Fault.damaged();
    }
  }

  private static int event(XmlEvents xml) throws IOException, Fault {
    try {
      return xml.next();
    } catch (XmlEvents.Fault e) {
      throw e.rule.startsWith("limit.")
          ? new Fault(e.rule, requireNonNull(e.getMessage()))
          : Fault.damaged();
    } catch (ZipException | EOFException e) {
      throw Fault.damaged();
    }
  }

  /**
   * Moves to the next start tag inside the element at a depth, or returns false at that one's end.
   */
  private static boolean advance(XmlEvents xml, int depth) throws IOException, Fault {
    while (xml.at().getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (event(xml) == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (xml.depth() < depth) {
        break;
      }
    }
    return false;
  }

  private static boolean is(XmlEvents xml, String name) {
    return xml.at().getLocalName().equals(name);
  }

  private static String attribute(XmlEvents xml, String name) {
    return Objects.requireNonNullElse(xml.at().getAttributeValue(null, name), "");
  }

  private static int integer(String text, int fallback) {
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : fallback;
  }

  /** Reads to the end of the current element, and returns its text. */
  private String text(XmlEvents xml) throws IOException, Fault {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.depth() >= depth; ) {
      if (event(xml) == XMLStreamConstants.CHARACTERS) {
        append(text, xml.at().getText());
      }
    }
    return text.toString();
  }

  private String richText(XmlEvents xml) throws IOException, Fault {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); advance(xml, depth); ) {
      if (is(xml, "t")) {
        append(text, text(xml));
      } else if (is(xml, "rPh")) {
        // A guide to pronunciation is no part of the value.
        text(xml);
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public @Nullable Row next() throws IOException, Fault {
    while (advance(rows, 0)) {
      if (is(rows, "row")) {
        number = Math.max(number + 1, integer(attribute(rows, "r"), 0));
        List<Cell> cells = new ArrayList<>();
        long length = 0;
        for (int depth = rows.depth(); advance(rows, depth); ) {
          if (is(rows, "c")) {
            int column =
                attribute(rows, "r")
                    .chars()
                    .filter(Character::isLetter)
                    .limit(4)
                    .reduce(0, (sum, c) -> sum * 26 + c - 'A' + 1);
            CellFormats.put(cells, column == 0 ? cells.size() : column - 1, cell());
            length += cells.get(cells.size() - 1).text().length();
            if (length > limits.lineLength()) {
              throw new Fault(
                  "limit.line-length",
                  Oversize.message(
                      "The row is longer than " + limits.lineLength() + " bytes", "lineLength"));
            }
          }
        }
        return new Row(number, cells);
      }
    }
    return null;
  }

  private Cell cell() throws IOException, Fault {
    String type = attribute(rows, "t");
    int style = integer(attribute(rows, "s"), 0);
    String value = "";
    boolean formula = false;
    for (int depth = rows.depth(); advance(rows, depth); ) {
      formula |= is(rows, "f");
      value = is(rows, "v") ? text(rows) : is(rows, "is") ? richText(rows) : value;
    }
    if (formula && value.isEmpty() && !type.equals("str")) {
      // The program that wrote the formula did not work it out.
      return new Cell("#N/A", null, true);
    }
    try {
      return switch (value.isEmpty() ? "str" : type) {
        case "", "n" -> formats.number(Double.parseDouble(value), style, formula);
        case "s" -> new Cell(strings.get(Integer.parseInt(value)), null, formula);
        case "b" -> new Cell(value.equals("0") ? "FALSE" : "TRUE", null, formula);
        case "d" ->
            new Cell(
                value,
                value.contains("-")
                    ? LocalDateTime.parse(
                        value.contains("T") ? value.replace("Z", "") : value + "T00:00")
                    : null,
                formula);
        default -> new Cell(value, null, formula);
      };
    } catch (NumberFormatException | IndexOutOfBoundsException | DateTimeException e) {
      throw Fault.damaged();
    }
  }

  @Override
  public boolean hasMoreData() throws IOException, Fault {
    for (String sheet : sheets.subList(1, sheets.size())) {
      for (XmlEvents xml = part(sheet); advance(xml, 0); ) {
        if (is(xml, "v") || is(xml, "is")) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
