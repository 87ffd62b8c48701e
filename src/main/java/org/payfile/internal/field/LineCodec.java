package org.payfile.internal.field;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Units;
import org.payfile.internal.text.Words;

/** Decodes the cells of one line: its fields, fixed text and fillers. Immutable. */
public final class LineCodec {
  /** What finds the occurrences and cases in use, or null if the line has none. */
  public final @Nullable Slots slots;

  private final int lineIndex;
  private final boolean varies;

  /** Whether spaces after fixed text count as part of it. */
  private final boolean exact;

  private final Codec[] fields;

  private final Cell[] others;
  private final int[] otherCells;
  private final Slice[] otherTexts;
  private final int[] padding;
  private final CharacterSet printable;
  private final List<Cell> cells;

  /** Compiles one line of a record whose fields have these codecs. */
  public LineCodec(LineDef def, int lineIndex, List<Codec> codecs, CharacterSet printable) {
    this.lineIndex = lineIndex;
    Run parts = def.extent().parts();
    slots = parts == null ? null : new Slots(def, parts, codecs);
    varies = def.extent().moves() || def.extent().spares();
    exact = def.extent().section() != null;
    this.printable = printable;
    cells = def.cells();
    fields =
        codecs.stream().filter(codec -> codec.def.slot().line() == lineIndex).toArray(Codec[]::new);

    otherCells =
        IntStream.range(0, cells.size()).filter(i -> cells.get(i).field() == null).toArray();
    others = Arrays.stream(otherCells).mapToObj(cells::get).toArray(Cell[]::new);
    padding = Arrays.stream(others).mapToInt(LineCodec::padding).toArray();
    otherTexts =
        Arrays.stream(others)
            .map(cell -> Slice.of(cell.text() == null ? "" : cell.text().stripTrailing()))
            .toArray(Slice[]::new);
  }

  /**
   * Returns how much fill follows a cell's fixed text. Delimited text keeps any spaces by which a
   * reader knows it.
   */
  private static int padding(Cell cell) {
    String text = cell.text() == null ? "" : cell.text();
    return (cell.width() == 0 && cell.identifies() ? text.length() : cell.width())
        - Slice.of(text.stripTrailing()).length();
  }

  /** Decodes a line that has been fitted to its shape. */
  public void decode(Line line, Row row, Coding coding) {
    if (varies && slots != null) {
      slots.decode(line, row, coding);
    } else {
      Arrays.fill(row.runs, Row.PRESENT);
      for (Codec field : fields) {
        if (varies && line.skipped[field.cell]) {
          field.skipIn(line, row, coding);
        } else {
          field.decodeIn(line, row, coding);
        }
      }
    }
    for (int cell : otherCells) {
      if (varies ? !idle(line, row, cell) : !line.plain || cells.get(cell).severity() != null) {
        checkOther(cell, line, coding);
      }
    }
  }

  /** Checks a cell of fixed text, or a filler. */
  public void checkOther(int cell, Line line, Coding coding) {
    int i = Arrays.binarySearch(otherCells, cell);
    byte[] bytes = line.bytes;
    int from = line.start[cell];
    int to = exact ? line.end[cell] : Bytes.trimEnd(bytes, from, line.end[cell]);
    to = others[i].fill() == 0 ? Bytes.trimEnd(bytes, from, Bytes.trimEnd(bytes, from, to, 0)) : to;
    if (!otherTexts[i].is(bytes, from, to)) {
      explain(others[i], cell, Bytes.string(bytes, from, to), coding);
    }
  }

  /** Returns whether a cell is in a section, occurrence or case that a line does not use. */
  public boolean idle(Line line, Row row, int cell) {
    return varies && (slots == null ? line.skipped[cell] : row.idle[cell]);
  }

  private void explain(Cell cell, int index, String text, Coding coding) {
    int disallowed = printable.firstDisallowed(text);
    Boolean warned = cell.variants().get(text);
    if (cell.role() == Cell.Role.BINARY || (warned != null && !warned)) {
      return;
    }
    Severity severity = warned != null ? Severity.WARNING : cell.severity();
    if (cell.text() != null) {
      String wanted = (severity == Severity.ERROR ? " must be " : " should be ") + spellings(cell);
      boolean rounded = lostDecimals(text, cell.text());
      boolean repairable = warned != null || respells(text, cell.text());
      String found = text.isEmpty() ? "empty" : Quoted.value(text);
      String cause = rounded ? "; a spreadsheet may have dropped the decimals" : "";
      String message = cell.label() + wanted + ", but is " + found + cause;
      Fault.Spot spot = Fault.Spot.inCell(lineIndex, index, -1);
      Fault fault = Fault.of(EngineRule.FIELD_CONSTANT, requireNonNull(severity), spot, message);
      coding.faults.add(repairable ? fault.asRepairable() : fault);
    } else if (disallowed >= 0) {
      String what = Words.character(text.codePointAt(disallowed));
      coding.disallowed(
          cell.label(), Fault.Spot.inCell(lineIndex, index, disallowed), what, printable);
    } else if (severity != null && text.chars().anyMatch(c -> c != cell.fill())) {
      coding.faults.add(
          Fault.of(
              EngineRule.FIELD_UNUSED,
              severity,
              Fault.Spot.inCell(lineIndex, index, text.length() - text.stripLeading().length()),
              cell.label() + " is not used and should be blank; what it holds is not read"));
    }
  }

  /** Returns in words the fixed text that a cell takes without a warning. */
  private static String spellings(Cell cell) {
    Stream<String> others =
        cell.variants().keySet().stream()
            .filter(other -> Boolean.FALSE.equals(cell.variants().get(other)));
    Stream<String> all = Stream.concat(Stream.ofNullable(cell.text()), others.sorted()).distinct();
    return Words.list(
        all.map(each -> each.isBlank() ? "blank" : Words.quote(each.stripTrailing(), false))
            .toList(),
        "or");
  }

  /** Reports the amounts that a workbook shows in another currency. */
  public void checkCurrencies(TableLine line, Row row, Coding coding) {
    for (Codec field : fields) {
      if (field.def.spec() instanceof ValueSpec.Numeric && row.state[field.index] == Row.PRESENT) {
        String shown = line.shown(field.cell);
        row.state[field.index] =
            LooseAmounts.signFits(field, Units.currency(shown), shown, coding)
                ? Row.PRESENT
                : Row.INVALID;
      }
    }
  }

  /** Tries a text in a cell, with a row and faults that are only for trying. */
  public Fit fit(int index, String text, Row scratch, Coding trial) {
    trial.faults.truncate(0);
    Cell cell = cells.get(index);
    for (Codec field : fields) {
      if (field.cell == index) {
        Slice value = Slice.of(text);
        field.decode(value.bytes, 0, value.to, false, scratch, trial);
        return Fit.of(field.def, text, trial.faults.blocking() > 0);
      }
    }
    if (cell.text() != null && cell.text().stripTrailing().equals(text.stripTrailing())) {
      return text.isBlank() ? Fit.HARMLESS : Fit.TELLING;
    }
    explain(cell, index, text.stripTrailing(), trial);
    return trial.faults.blocking() > 0 ? Fit.WRONG : Fit.HARMLESS;
  }

  /**
   * Returns by position the text of a decoded line's cells that no value stands for: fillers, fixed
   * text that means something else, and lenient fields that could not be read.
   */
  public Map<Integer, String> unread(Line line, Row row) {
    Map<Integer, String> texts = new TreeMap<>();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      FieldDef field = cell.field();
      if ((field == null || (field.spelling().lenient() && row.state[field.index()] == Row.ABSENT))
          && !idle(line, row, i)) {
        String text = Bytes.string(line.bytes, line.start[i], line.end[i]);
        if (saysMore(
            cell,
            StringUtils.stripEnd(
                text,
                cell.fill() == 0 || (field != null && field.slot().pad() == 0) ? "\0" : ""))) {
          texts.put(i, text);
        }
      }
    }
    return texts;
  }

  private static boolean saysMore(Cell cell, String text) {
    String fixed = cell.text();
    FieldDef field = cell.field();
    if (fixed != null) {
      return !text.isBlank()
          && !cell.variants().containsKey(text.stripTrailing())
          && !respells(text.stripTrailing(), fixed);
    }
    return field != null
        ? !text.isBlank() && !text.strip().equals(field.spelling().absent())
        : text.chars().anyMatch(c -> c != ' ' && c != cell.fill());
  }

  /**
   * Returns whether a text differs from fixed text only in capitals, spaces or dropped decimals.
   */
  private static boolean respells(String text, String fixed) {
    return text.strip().equalsIgnoreCase(fixed.strip()) || lostDecimals(text, fixed);
  }

  private static boolean lostDecimals(String text, String fixed) {
    return text.matches("[0-9]+") && fixed.matches(text + "\\.0+");
  }

  /** Appends the cells that are not fields to the text of a line that is being written. */
  public void addFixedText(Line line, ByteBuilder text) {
    for (int i = 0; i < others.length; i++) {
      line.start[otherCells[i]] = text.length;
      text.add(otherTexts[i]);
      text.repeat(others[i].fill(), padding[i]);
      line.end[otherCells[i]] = text.length;
    }
  }

  /** Reports a line that stands in the file with nothing to say. */
  public void demandValue(Row row, Coding coding, String noun) {
    coding.error(
        fields[0].def,
        EngineRule.FIELD_REQUIRED,
        " is empty; give it a value, or leave its " + noun + " out");
    row.state[fields[0].index] = Row.INVALID;
  }

  /** Returns whether the line carries a field. */
  public boolean hasFields() {
    return fields.length > 0;
  }

  /** Reports the values with characters outside the set that the file has named. */
  public void restrict(CharacterSet repertoire, Line line, Row row, Coding coding) {
    for (Codec field : fields) {
      int from = line.start[field.cell];
      int to = line.end[field.cell];
      if (row.state[field.index] == Row.PRESENT
          && !repertoire.ascii().accepts(line.bytes, from, to)
          && coding.disallowed(field.def, Bytes.string(line.bytes, from, to), repertoire)) {
        row.state[field.index] = Row.INVALID;
      }
    }
  }

  /** Reports, on writing, the fields that share a width and would not read back as they are. */
  public void checkJoined(Line line, Row row, Coding coding) {
    for (int i = 1; i < fields.length; i++) {
      int cell = fields[i].cell;
      if (cells.get(cell).role() != Cell.Role.JOINED
          || row.state[fields[i].index] == Row.INVALID
          || row.state[fields[i - 1].index] == Row.INVALID) {
        continue;
      }
      String first = Bytes.string(line.bytes, line.start[cell - 1], line.end[cell - 1]);
      int length =
          Bytes.characters(line.bytes, line.start[cell - 1], line.end[cell - 1])
              + 1
              + Bytes.characters(line.bytes, line.start[cell], line.end[cell]);
      int width = cells.get(cell - 1).width();
      if (first.contains(" ")) {
        coding.error(
            fields[i - 1].def,
            EngineRule.FIELD_CHARACTER,
            " cannot hold a space, because a space divides it from " + fields[i].def.label());
      } else if (length > width + (line.start[cell] == line.end[cell] ? 1 : 0)) {
        coding.error(
            fields[i].def,
            EngineRule.FIELD_LENGTH,
            " and %s may have at most %s characters together, with a space between them",
            fields[i - 1].def.label(),
            width);
      }
    }
  }

  /** Gives the line's fields one state, where the line is missing or cannot be read. */
  public void fill(Row row, byte state) {
    Arrays.fill(row.runs, state);
    for (Codec field : fields) {
      row.state[field.index] = state;
    }
  }

  /** Returns whether any of the line's fields has a value, valid or not. */
  public boolean anyGiven(Row row) {
    for (Codec field : fields) {
      if (row.state[field.index] != Row.ABSENT) {
        return true;
      }
    }
    return false;
  }
}
