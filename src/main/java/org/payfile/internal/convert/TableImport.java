package org.payfile.internal.convert;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Shift;
import org.payfile.internal.check.ShiftSearch;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.field.Fit;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.RecordOutput;
import org.payfile.internal.write.TableOutput;

/**
 * Writes a layout's main record from the rows of a user's table, and the other records from given
 * values.
 */
public final class TableImport {

  private final Plan plan;
  private final Settings settings;
  private final ProblemLog log;
  private final RecordOutput output;
  private final RecordPlan main;
  private final Conventions apart;
  private final Map<Codec, String> given = new HashMap<>();

  /** The column of each field of the main record, from 0; -1 for none. */
  private int[] columns = {};

  private long row = 1;

  /** Whether a record is being written, so that problems have the output's places. */
  private boolean inRecord;

  public TableImport(
      Plan plan,
      Settings settings,
      ProblemLog log,
      RecordOutput output,
      Map<String, String> values) {
    this.plan = plan;
    this.settings = settings;
    this.log = log;
    this.output = output;
    RecordPlan repeating = plan.main();
    if (repeating == null) {
      throw new IllegalArgumentException(
          plan.def.about().id() + " has no repeating record, so it cannot be made from a table");
    }
    main = repeating;
    apart = Conventions.ofTable(settings.leeway(), plan.def);
    values.forEach(
        (name, value) -> {
          int dot = name.indexOf('.');
          RecordPlan record = dot < 0 ? null : plan.find(name.substring(0, dot));
          if (record == null) {
            throw new IllegalArgumentException(
                dot < 0 ? unqualified(name) : plan.noRecord(name.substring(0, dot)));
          }
          given.put(record.codecs.get(record.def.field(name.substring(dot + 1)).index()), value);
        });
  }

  private String unqualified(String field) {
    RecordPlan record =
        plan.records.stream().filter(each -> each.def.find(field) != null).findFirst().orElse(main);
    return "Name the record and the field, as in " + record.def.name() + "." + field;
  }

  public void write(TableSource source) throws IOException {
    TableSurvey survey = new TableSurvey(source, main.def, plan, settings);
    try (TableReader table = new TableReader(source, main.def, plan, settings, log)) {
      TableColumns headings = table.headings();
      if (headings == null
          || !headings.check(
              field -> given.containsKey(main.codecs.get(field.index())), survey.conventions)) {
        log.stop();
        return;
      }
      columns = headings.columns;
      row = headings.row;
      log.placeWith(this::place);
      writeOthers(true);
      for (TableLine line = table.next(); line != null; line = table.next()) {
        row = line.number;
        writeRow(line, headings, survey);
      }
    }
    writeOthers(false);
    // What the end of the file brings up is placed at the last row.
    inRecord = true;
  }

  private LocatedProblem place(LocatedProblem problem) {
    if (!inRecord) {
      return problem;
    }
    String name = problem.record().orElse("");
    FieldDef field =
        name.equals(main.def.name()) ? main.def.find(problem.field().orElse("")) : null;
    if (field != null && columns[field.index()] >= 0) {
      return problem.moved(row, columns[field.index()] + 1, problem.message());
    }
    String end = field == null ? ")" : ", or add its column)";
    String advice = problem.field().map(each -> " (set " + name + "." + each + end).orElse("");
    return problem.moved(row, 1, problem.message() + advice);
  }

  /**
   * Sets a field to the value that was given for it, if any. That owes nothing to the table's
   * conventions.
   */
  private void putGiven(Codec field) {
    output.table.put(field, Sheet.Cell.of(given.getOrDefault(field, "")), apart);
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
        record.codecs.forEach(this::putGiven);
        output.finish();
        inRecord = false;
      }
    }
  }

  private void writeRow(TableLine line, TableColumns headings, TableSurvey survey)
      throws IOException {
    List<Sheet.Cell> cells = line.tableCells();
    TotalRows.Kind kind = line.fault == null ? survey.totals.next(cells) : TotalRows.Kind.PERSON;
    if (kind == TotalRows.Kind.DOUBTFUL) {
      log.report(EngineRule.TABLE_TOTAL, row, 1, kind.message);
    } else if (kind != TotalRows.Kind.PERSON) {
      log.report(EngineRule.RECORD_UNEXPECTED, row, 1, kind.message);
      return;
    }
    Fault fault = line.fault != null ? line.fault : miscount(line, headings, survey);
    inRecord = true;
    output.begin(main);
    if (fault == null) {
      main.codecs.forEach(field -> put(field, cells, survey.conventions));
      fault = output.table.errors() > 1 ? shift(cells, headings, survey.conventions) : null;
    }
    if (fault != null) {
      refuse(fault);
      output.draft.clear();
      main.codecs.forEach(output.draft::skip);
    }
    // Messages about a later row refer to this one by the table's number.
    output.frame().rows[main.id].firstLine = row;
    output.finish();
    inRecord = false;
  }

  /** Reports an error at a column of the row that is being written. */
  private void refuse(Fault fault) {
    inRecord = false;
    log.report(fault, row);
    inRecord = true;
  }

  private static @Nullable Fault miscount(
      TableLine line, TableColumns headings, TableSurvey survey) {
    int count = line.tableCells().size();
    boolean padded = survey.padsRows() && IntStream.range(0, count).noneMatch(line::splitsAmount);
    if (line.filledTokens() > headings.fields().size()
        || (count > headings.fields().size() && !padded)) {
      return Fault.atColumn(
          EngineRule.RECORD_CELLS,
          headings.fields().size() + 1,
          "The row has more cells than the heading row; look for a stray separator inside a value,"
              + " or give the column a heading");
    }
    if (count >= headings.width() || line.inWorkbook() || survey.dropsEmptyEnds()) {
      return null;
    }
    String found =
        "The row has "
            + Words.count(count, "cell")
            + ", but the heading row has "
            + headings.width();
    return Fault.atColumn(
        EngineRule.RECORD_CELLS,
        count + 1,
        found + "; keep every separator, even around empty values");
  }

  private static Sheet.Cell at(List<Sheet.Cell> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Sheet.Cell.of("");
  }

  private void put(Codec field, List<Sheet.Cell> cells, Conventions conventions) {
    Sheet.Cell cell = at(cells, columns[field.def.index()]);
    Fault unusable = cell.unusable();
    if (unusable != null) {
      refuse(unusable);
      output.draft.skip(field);
    } else if (cell.text().isBlank()) {
      putGiven(field);
    } else {
      output.table.put(field, cell, conventions);
    }
  }

  /** Returns the one fault of a row whose cells are beside their columns, or null. */
  private @Nullable Fault shift(
      List<Sheet.Cell> cells, TableColumns headings, Conventions conventions) {
    List<@Nullable FieldDef> fields = headings.fields();
    Shift shift =
        ShiftSearch.find(
            fields.size(),
            new ShiftSearch.Trial() {
              @Override
              public Fit fit(int column, int distance) {
                FieldDef field = fields.get(column);
                return field == null
                    ? Fit.HARMLESS
                    : TableOutput.fit(main, field, at(cells, column + distance), conventions);
              }

              @Override
              public String text(int column, int distance) {
                return at(cells, column + distance).text();
              }

              @Override
              public boolean runsOn(int distance) {
                return IntStream.range(fields.size() + distance, cells.size())
                    .anyMatch(column -> !text(column, 0).isBlank());
              }

              @Override
              public boolean fixed() {
                return false;
              }
            });
    return shift == null
        ? null
        : Fault.inLine(Shift.RULE, shift.message(headings::quoted, false), shift.latest() + 1, 0);
  }
}
