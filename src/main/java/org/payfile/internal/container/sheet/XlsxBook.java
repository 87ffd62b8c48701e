package org.payfile.internal.container.sheet;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.payfile.Limits;
import org.payfile.internal.line.Sheet.Cell;
import org.payfile.internal.problem.UnreadableException;

/** Reads an xlsx file, or one of its relatives with macros or for templates. */
final class XlsxBook extends Workbook {
  private final Parts parts;

  private final List<String> sheetParts = new ArrayList<>();

  /** Whether the workbook asks to be calculated on loading, as from a program that cannot. */
  private boolean calculateOnLoad;

  XlsxBook(Parts parts, Limits limits) {
    super(limits);
    this.parts = parts;
  }

  @Override
  void load() throws IOException, UnreadableException {
    String main =
        parts.relations("", budget).stream()
            .filter(relation -> relation.type().equals("officeDocument"))
            .map(Parts.Relation::target)
            .findFirst()
            .orElse("xl/workbook.xml");
    if (main.toLowerCase(Locale.ROOT).endsWith(".bin")) {
      throw Refusals.otherFormat("a binary Excel workbook (.xlsb)");
    }
    Map<String, String> byId = new HashMap<>();
    Map<String, String> byType = new HashMap<>();
    for (Parts.Relation relation : parts.relations(main, budget)) {
      byId.put(relation.id(), relation.target());
      byType.put(relation.type(), relation.target());
    }
    notes = byType.containsKey("vbaProject");
    readTabs(main, byId);
    String styles = byType.get("styles");
    if (styles != null && parts.find(styles) != null) {
      readStyles(styles);
    }
    String texts = byType.get("sharedStrings");
    if (texts != null && parts.find(texts) != null) {
      readStrings(texts);
    }
  }

  private void readTabs(String part, Map<String, String> targets)
      throws IOException, UnreadableException {
    try (PartReader xml = parts.open(part)) {
      if (xml.advance(0) && !xml.is("workbook")) {
        throw Refusals.noWorkbook("an Office document");
      }
      while (xml.advance(0)) {
        formats.from1904 |= xml.flag("date1904");
        calculateOnLoad |= xml.flag("fullCalcOnLoad");
        if (xml.is("sheet")) {
          addTab(xml.attribute("name"), xml.attribute("state").matches("hidden|veryHidden"));
          sheetParts.add(targets.getOrDefault(xml.attribute("id"), ""));
        }
      }
    }
  }

  private void readStyles(String part) throws IOException, UnreadableException {
    try (PartReader xml = parts.open(part)) {
      while (xml.advance(0)) {
        if (xml.is("numFmt") && xml.depth() == 3) {
          formats.own.put(xml.integer("numFmtId"), budget.held(xml.attribute("formatCode"), 100));
        } else if (xml.is("cellXfs")) {
          while (xml.advance(2)) {
            if (xml.is("xf")) {
              budget.held("", 12);
              formats.styles.add(xml.integer("numFmtId"));
            }
          }
        }
      }
    }
  }

  private void readStrings(String part) throws IOException, UnreadableException {
    try (PartReader xml = parts.open(part)) {
      while (xml.advance(0)) {
        if (xml.is("si")) {
          strings.add(budget.shared(xml.richText()));
        }
      }
    }
  }

  @Override
  void scan(Tab tab, Grid grid) throws IOException, UnreadableException {
    String part = sheetParts.get(tab.index());
    notes |=
        parts.relations(part, new TextBudget(Limits.defaults())).stream()
            .anyMatch(relation -> relation.type().matches("(?i).*(comments?|drawing)"));
    try (PartReader xml = parts.open(part)) {
      for (int row = -1; !grid.hasEnough() && xml.advance(0); ) {
        if (xml.is("row")) {
          row = readRow(xml, row, grid);
        } else if (xml.is("col") && (xml.flag("hidden") || xml.isZero("width"))) {
          grid.hideColumns(xml.integer("min") - 1, xml.integer("max") - 1);
        } else if (xml.is("mergeCell")) {
          String[] ends = xml.attribute("ref").split(":", -1);
          String last = ends[ends.length - 1];
          grid.merges.add(rowOf(ends[0]), columnOf(ends[0]), rowOf(last), columnOf(last));
        }
      }
    }
  }

  /** Reads a row and returns its number from 0. Rows and cells need not say where they are. */
  private int readRow(PartReader xml, int previous, Grid grid)
      throws IOException, UnreadableException {
    int stated = xml.integer("r");
    int row = stated > 0 ? stated - 1 : previous + 1;
    boolean hidden = xml.flag("hidden") || xml.isZero("ht");
    int column = -1;
    for (int depth = xml.depth(); xml.advance(depth); ) {
      if (xml.is("c")) {
        String place = xml.attribute("r");
        if (stated <= 0 && column < 0 && rowOf(place) >= 0) {
          row = rowOf(place);
        }
        column = columnOf(place) < 0 ? column + 1 : columnOf(place);
        readCell(xml, row, column, grid);
      }
    }
    if (hidden && row >= 0 && row < Grid.ROWS) {
      grid.hiddenRows.set(row);
    }
    return row;
  }

  /** Returns the column of a name such as AB7, from 0; -1 if it has none. */
  private static int columnOf(String place) {
    int column = 0;
    for (int i = 0; i < place.length() && column <= Grid.COLUMNS; i++) {
      char c = Character.toUpperCase(place.charAt(i));
      column = c >= 'A' && c <= 'Z' ? column * 26 + c - 'A' + 1 : column;
    }
    return column - 1;
  }

  private static int rowOf(String place) {
    int row = 0;
    for (int i = 0; i < place.length() && row <= Grid.ROWS; i++) {
      char c = place.charAt(i);
      row = c >= '0' && c <= '9' ? row * 10 + c - '0' : row;
    }
    return row - 1;
  }

  private void readCell(PartReader xml, int row, int column, Grid grid)
      throws IOException, UnreadableException {
    String type = xml.attribute("t");
    int style = xml.integer("s");
    String value = null;
    boolean formula = false;
    for (int depth = xml.depth(); xml.advance(depth); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = xml.text();
        case "is" -> {
          value = xml.richText();
          type = "str";
        }
        default -> {}
      }
    }
    if (value == null || (value.isBlank() && !type.equals("str"))) {
      if (formula) {
        grid.putUncalculated(row, column);
      }
    } else if (formula && calculateOnLoad) {
      grid.putDoubted(row, column, cell(type, value, style, true), value.matches("(0(\\.0*)?)?"));
    } else {
      grid.put(row, column, cell(type, value, style, formula));
    }
  }

  private Cell cell(String type, String value, int style, boolean formula)
      throws IOException, UnreadableException {
    try {
      return switch (type) {
        case "", "n" -> formats.number(Double.parseDouble(value), style, formula);
        case "s" -> new Cell(strings.get(Integer.parseInt(value.strip())), null, formula);
        case "b" -> new Cell(value.strip().matches("0|false") ? "FALSE" : "TRUE", null, formula);
        case "d" -> date(value.strip(), formula);
        default -> new Cell(value, null, formula);
      };
    } catch (NumberFormatException e) {
      // Some programs write any text without saying that it is one.
      if (type.equals("s")) {
        throw Refusals.damaged();
      }
      return new Cell(value, null, formula);
    }
  }

  /** Returns the cell for a date in ISO form, as a strict workbook stores it. */
  private static Cell date(String text, boolean formula) {
    try {
      LocalDateTime moment =
          LocalDateTime.parse(text.contains("T") ? text.replace("Z", "") : text + "T00:00");
      return new Cell(CellFormats.inIsoForm(moment), moment, formula);
    } catch (DateTimeException timeOrPeriod) {
      return new Cell(text, null, formula);
    }
  }
}
