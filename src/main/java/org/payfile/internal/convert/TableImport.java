package org.payfile.internal.convert;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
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
import org.payfile.internal.model.Part;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;
import org.payfile.internal.write.Draft;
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

  /** Each record as a row, by its name. */
  private final Map<String, FlatRecord> flat = new HashMap<>();

  private final GivenValues given;

  /** Whether every field needs a column, unless it is omissible. */
  private boolean needsAll;

  /** The column of each field of the main record, from 0; -1 for none. */
  private int[] columns = {};

  /** The fields that have a column. */
  private int[] used = {};

  private long row = 1;

  /** What packs several rows into one record, where the columns ask for that. */
  private @Nullable RowPacker packer;

  /** The row at which the record that is still open began, or 0. */
  private long open;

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
    given = new GivenValues(plan, values);
  }

  /** Has a table refused that lacks the column of any field, so that no value is silently empty. */
  void needAllColumns() {
    needsAll = true;
  }

  /** Returns the column of a field of the main record, from 1. */
  int columnOf(FieldDef field) {
    return Math.max(0, columns[field.index()]) + 1;
  }

  private FlatRecord flat(RecordPlan record) {
    return flat.computeIfAbsent(record.def.name(), name -> new FlatRecord(record));
  }

  private NavigableMap<Integer, String> given(RecordPlan record) {
    return given.of(record);
  }

  public void write(TableSource source) throws IOException {
    TableSurvey survey = new TableSurvey(source, flat(main), plan, settings);
    try (TableReader table = new TableReader(source, flat(main).def, plan, settings, log)) {
      TableColumns headings = table.headings();
      if (headings == null || !headings.check(this::needsColumn, !needsAll, survey.conventions)) {
        log.stop();
        return;
      }
      columns = headings.columns;
      row = headings.row;
      used = IntStream.range(0, columns.length).filter(field -> columns[field] >= 0).toArray();
      log.placeWith(this::place);
      RowPacker candidate = new RowPacker(flat(main), columns);
      packer = candidate.packs() ? candidate : null;
      writeOthers(true);
      for (TableLine line = table.next(); line != null; line = table.next()) {
        row = line.number;
        writeRow(line, headings, survey);
      }
      finishRecord();
    }
    writeOthers(false);
    // What the end of the file brings up is placed at the last row.
    inRecord = true;
  }

  private boolean needsColumn(FieldDef field) {
    return needsAll
        ? !field.spelling().omissible() && !field.derivable()
        : field.required() && !field.derivable() && !given(main).containsKey(field.index());
  }

  private LocatedProblem place(LocatedProblem problem) {
    // A conversion places its own problems.
    if (!inRecord || (needsAll && problem.record().isEmpty())) {
      return problem;
    }
    String name = problem.record().orElse("");
    RowPacker.Origin origin =
        packer == null || !name.equals(main.def.name())
            ? null
            : packer.origin(problem.field().orElse(""));
    if (origin != null) {
      int column = columns[origin.column().index()];
      return problem.moved(
          origin.row(),
          Math.max(0, column) + 1,
          problem.message() + (column < 0 ? " (add a column " + origin.column().name() + ")" : ""));
    }
    long at = open > 0 ? open : row;
    FlatRecord record = flat.get(name);
    FieldDef field = record == null ? null : record.at(problem.field().orElse(""));
    boolean ofRow = field != null && name.equals(main.def.name());
    if (field != null && ofRow && columns[field.index()] >= 0) {
      return problem.moved(at, columns[field.index()] + 1, problem.message());
    }
    String end = ofRow ? ", or add its column)" : ")";
    String advice =
        problem
            .field()
            .filter(each -> !problem.rule().equals(EngineRule.XML_CHOICE.id()))
            .map(each -> " (set " + name + "." + (field == null ? each : field.name()) + end)
            .orElse("");
    return problem.moved(at, 1, problem.message() + advice);
  }

  /**
   * The values of one record: those of a row's cells, if it has one, and else those that were
   * given.
   */
  private final class Values implements FlatRecord.Values {
    private final NavigableMap<Integer, String> set;
    private final List<Sheet.Cell> cells;
    private final Conventions conventions;
    private final BitSet filled = new BitSet();

    Values(RecordPlan record, List<Sheet.Cell> cells, Conventions conventions) {
      set = given(record);
      this.cells = cells;
      this.conventions = conventions;
      for (int field : cells.isEmpty() ? new int[0] : used) {
        Sheet.Cell cell = at(cells, columns[field]);
        filled.set(field, !cell.text().isBlank() || cell.unusable() != null);
      }
    }

    @Override
    public int nextGiven(int column) {
      Integer next = set.ceilingKey(column);
      int own = filled.nextSetBit(column);
      return next != null && (own < 0 || next < own) ? next : own;
    }

    @Override
    public void put(int column, Codec codec, Draft draft) {
      if (!filled.get(column)) {
        // A value that was given owes nothing to the table's conventions.
        TableOutput.put(draft, codec, Sheet.Cell.of(set.getOrDefault(column, "")), apart);
        return;
      }
      Sheet.Cell cell = at(cells, columns[column]);
      Fault unusable = cell.unusable();
      if (unusable != null) {
        refuse(unusable);
        draft.skip(codec);
      } else {
        TableOutput.put(draft, codec, cell, conventions);
      }
    }
  }

  private void writeOthers(boolean before) throws IOException {
    for (RecordPlan record : plan.records) {
      boolean needed =
          record.def.minOccurs() > 0
              && !record.automatic()
              && plan.program.within(main.def, plan.program.parent(record.def));
      if (record != main
          && (record.id < main.id) == before
          && (needed || !given(record).isEmpty())) {
        inRecord = true;
        output.begin(record);
        flat(record).put(new Values(record, List.of(), apart), output.draft);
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
    Values values = new Values(main, cells, survey.conventions);
    if (fault == null && packed(cells, values)) {
      return;
    }
    finishRecord();
    inRecord = true;
    open = row;
    output.begin(main);
    if (packer != null) {
      packer.begin(column -> at(cells, column).text());
    }
    if (fault == null) {
      flat(main).put(values, output.draft);
      if (packer != null) {
        packer.add(row, values, output.draft);
      }
      fault =
          TableOutput.errors(output.draft) > 1 ? shift(cells, headings, survey.conventions) : null;
    }
    if (fault != null) {
      refuse(fault);
      output.draft.clear();
      output.draft.row().invalidateAll();
    }
    inRecord = false;
    if (packer == null || fault != null) {
      finishRecord();
    }
  }

  /** Adds a row to the open record, and returns whether it belongs there. */
  private boolean packed(List<Sheet.Cell> cells, Values values) {
    if (packer == null
        || open == 0
        || !packer.belongs(column -> at(cells, column).text(), values)) {
      return false;
    }
    Part.Repeat full = packer.full(values);
    FieldDef amount = packer.sharedAmount();
    if (full == null) {
      packer.add(row, values, output.draft);
    } else if (amount != null) {
      log.report(
          EngineRule.RECORD_REPEAT,
          row,
          1,
          Words.format(
              "A record has room for %s of %s, and a second record would repeat its %s; leave rows"
                  + " out, or divide that amount",
              full.max(), full.label(), amount.label()));
    }
    inRecord = false;
    return full == null || amount != null;
  }

  private void finishRecord() throws IOException {
    if (open > 0) {
      inRecord = true;
      // Messages about a later row refer to this one by the table's number.
      output.frame().rows[main.id].firstLine = open;
      output.finish();
      inRecord = false;
      open = 0;
    }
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
                if (field == null) {
                  return Fit.HARMLESS;
                }
                FlatRecord.Source source = flat(main).source(field);
                return TableOutput.fit(
                    source.record(),
                    source.codec(),
                    field,
                    at(cells, column + distance),
                    conventions);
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
