package org.payfile.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.internal.engine.Findings;
import org.payfile.internal.engine.Plan;
import org.payfile.internal.engine.RecordOutput;
import org.payfile.internal.engine.RecordPlan;
import org.payfile.internal.engine.Settings;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.syntax.Flaw;
import org.payfile.internal.syntax.Input;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.syntax.Notices;
import org.payfile.internal.syntax.Oversize;
import org.payfile.internal.syntax.Sheet;
import org.payfile.internal.syntax.SheetRows;
import org.payfile.internal.syntax.SummaryRow;
import org.payfile.internal.syntax.TableRows;
import org.payfile.internal.text.Words;

/**
 * Writes a layout's main record from the rows of a user's table, and the other records from given
 * values.
 */
final class TableImport {
  /** How many rows may stand above the headings. */
  private static final int TITLE_ROWS = 10;

  private final Plan plan;
  private final Settings settings;
  private final Findings findings;
  private final RecordOutput output;
  private final RecordPlan main;
  private final Map<Codec, String> given = new HashMap<>();

  /** The column of each field of the main record, from 0; -1 for none. */
  private int[] columns = {};

  private int width;
  private long row = 1;

  /** Whether a record is being written, so that problems have the output's places. */
  private boolean inRecord;

  TableImport(
      Plan plan,
      Settings settings,
      Findings findings,
      RecordOutput output,
      Map<String, String> values) {
    this.plan = plan;
    this.settings = settings;
    this.findings = findings;
    this.output = output;
    RecordPlan repeating = plan.main();
    if (repeating == null) {
      throw new IllegalArgumentException(
          plan.def.about().id() + " has no repeating record, so it cannot be made from a table");
    }
    main = repeating;
    values.forEach(
        (name, value) -> {
          int dot = name.indexOf('.');
          RecordPlan record = dot < 0 ? null : plan.find(name.substring(0, dot));
          if (record == null) {
            throw new IllegalArgumentException(
                dot < 0
                    ? "Name the record and the field, as in "
                        + plan.records.stream()
                            .filter(each -> each.def.find(name) != null)
                            .findFirst()
                            .orElse(repeating)
                            .def
                            .name()
                        + "."
                        + name
                    : plan.noRecord(name.substring(0, dot)));
          }
          given.put(record.codecs.get(record.def.field(name.substring(dot + 1)).index()), value);
        });
  }

  void write(Content content) throws IOException {
    content.unwrap(null, settings.limits());
    if (content.fault != null) {
      findings.fatal(content.fault.rule, 1, 1, requireNonNull(content.fault.getMessage()));
      return;
    }
    Notices notices = findings.withoutForm();
    TableRows rows =
        content.sheet != null
            ? new SheetRows(content.sheet, content.size, notices)
            : TableRows.of(new Input(content.stream, UTF_8, settings.limits(), notices), notices);
    findings.placeWith(this::place);
    if (!findHeadings(rows)) {
      findings.stop();
      return;
    }
    writeOthers(true);
    for (Line line = next(rows); line != null; line = next(rows)) {
      row = line.number;
      writeRow(line);
    }
    writeOthers(false);
    // What the end of the file brings up is placed at the last row.
    inRecord = true;
  }

  private Problem place(Problem problem) {
    if (!inRecord) {
      return problem;
    }
    String name = problem.record().orElse("");
    FieldDef field =
        name.equals(main.def.name()) ? main.def.find(problem.field().orElse("")) : null;
    if (field != null && columns[field.index()] >= 0) {
      return Findings.moved(problem, row, columns[field.index()] + 1, problem.message());
    }
    return Findings.moved(
        problem,
        row,
        1,
        problem.message()
            + problem
                .field()
                .map(
                    each ->
                        " (set "
                            + name
                            + "."
                            + each
                            + (field == null ? ")" : ", or add its column)"))
                .orElse(""));
  }

  private @Nullable Line next(TableRows rows) throws IOException {
    return findings.stopped()
        ? null
        : Oversize.refuse(rows.next(false), settings.limits(), findings);
  }

  private boolean findHeadings(TableRows rows) throws IOException {
    Line line = next(rows);
    for (int i = 0; line != null && i < TITLE_ROWS; i++, line = next(rows)) {
      List<String> headings = line.tableCells().stream().map(Sheet.Cell::text).toList();
      TableColumns match = new TableColumns(main.def, headings, line.number, findings);
      columns = match.columns;
      long known = Arrays.stream(columns).filter(column -> column >= 0).count();
      if (known >= Math.min(2, line.filledTokens()) && known > 0) {
        row = line.number;
        width = headings.size();
        return match.check(field -> given.containsKey(main.codecs.get(field.index())));
      }
    }
    if (!findings.stopped()) {
      findings.error(
          "table.headings",
          1,
          1,
          "The table needs a row of headings that name the fields of "
              + main.def.name()
              + ": "
              + Words.list(main.def.fieldNames(), "and"));
    }
    return false;
  }

  private void writeOthers(boolean before) throws IOException {
    for (RecordPlan record : plan.records) {
      boolean needed =
          record.def.minOccurs() > 0
              && !record.automatic()
              && plan.program.within(main.def, plan.program.parent(record.def));
      if (record != main
          && (record.id < main.id) == before
          && (needed || record.codecs.stream().anyMatch(given::containsKey))) {
        inRecord = true;
        output.begin(record);
        record.codecs.forEach(
            field -> output.putLoosely(field, Sheet.Cell.of(given.getOrDefault(field, ""))));
        output.finish();
        inRecord = false;
      }
    }
  }

  private void writeRow(Line line) throws IOException {
    if (SummaryRow.labelled(line) && SummaryRow.figuresFollow(line)) {
      findings.error("record.unexpected", row, 1, SummaryRow.UNWANTED);
      return;
    }
    Flaw flaw = line.flaw();
    if (flaw != null) {
      findings.error(flaw.rule(), row, flaw.column(), flaw.message());
    } else if (line.filledTokens() > width) {
      findings.error(
          "record.cells",
          row,
          width + 1,
          "The row has more cells than the heading row; look for a stray separator inside a value,"
              + " or give the column a heading");
    }
    boolean broken = flaw != null || line.filledTokens() > width;
    List<Sheet.Cell> cells = broken ? List.of() : line.tableCells();
    inRecord = true;
    output.begin(main);
    // Messages about a later row refer to this one by the table's number.
    output.frame().rows[main.id].firstLine = row;
    for (Codec field : main.codecs) {
      int column = columns[field.def.index()];
      Sheet.Cell cell =
          column >= 0 && column < cells.size() ? cells.get(column) : Sheet.Cell.of("");
      if (broken) {
        output.skip(field);
      } else if (cell.formula() && cell.value() == null && cell.text().startsWith("#")) {
        inRecord = false;
        findings.error(
            "workbook.formula",
            row,
            column + 1,
            "The formula in cell "
                + SheetRows.reference(column, row)
                + " has no usable result; correct it, and save the workbook from a spreadsheet");
        inRecord = true;
        output.skip(field);
      } else {
        output.putLoosely(
            field, cell.text().isBlank() ? Sheet.Cell.of(given.getOrDefault(field, "")) : cell);
      }
    }
    output.finish();
    inRecord = false;
  }
}
