package org.payfile.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.FieldType;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.field.Leeway;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Occurrences;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Trait;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Excerpts;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;

/** Fits lines to records and decodes them, deciding what a line of the wrong shape amounts to. */
final class LineDecoder {
  private final Checker checker;
  private final Tokenizer tokenizer;

  private final Coding trial;
  private final ShiftFinder shifts;
  private final boolean segments;

  /** How many lines have belonged nowhere. */
  long strays;

  long strayLine;

  /** By record id, what decides the counts and cases of a record that has any. */
  private final Occurrences.@Nullable Selectors[] selectors;

  LineDecoder(Checker checker, Tokenizer tokenizer, DateOrder dateOrder) {
    shifts = new ShiftFinder(new Coding(new Conventions(Leeway.NONE.with(dateOrder)), false));
    this.checker = checker;
    this.tokenizer = tokenizer;
    trial = new Coding(new Conventions(Leeway.NONE.with(dateOrder)), false);
    segments = checker.plan.def.syntax().has(Trait.SPARSE_CELLS);
    selectors = new Occurrences.Selectors[checker.frame.rows.length];
    Coding silent = new Coding(new Conventions(Leeway.NONE.with(dateOrder)), false);
    checker.plan.records.stream()
        .filter(record -> record.def.parts() != null)
        .forEach(
            record -> selectors[record.id] = record.selections().reading(checker.frame, silent));
  }

  /**
   * Decodes one line of a record, and returns a fault of the line that is still to be {@link
   * #report}d.
   */
  @Nullable Fault decode(RecordPlan record, int part, Line line, Row row, Coding coding) {
    if (record.shapes[part].varies) {
      line.selectors = selectors[record.id];
    }
    Fault misfit = tokenizer.fit(line, record.shapes[part]);
    row.lines[part] = line;
    coding.conventions.semicolons = line instanceof TableLine cells && cells.semicolons;
    int size = coding.faults.size();
    int before = coding.faults.blocking();
    boolean tolerated =
        misfit != null
            && misfit.rule() == EngineRule.RECORD_NEEDLESS_RELEASE
            && checker.log.severity(EngineRule.RECORD_NEEDLESS_RELEASE) != Severity.ERROR;
    if (misfit == null || tolerated) {
      LineCodec codec = record.lines[part];
      checker.fast.decode(record, part, line, row, coding);
      if (coding.faults.blocking() > before + 1) {
        Fault shift = coding.equals(trial) ? null : shifts.find(record, part, line, null);
        if (shift != null) {
          return discard(shift, codec, part, row, coding, size);
        }
        if (segments) {
          blameShift(record, part, row, coding, size);
        }
      }
      CharacterSet repertoire = line.repertoire();
      if (repertoire != null) {
        codec.restrict(repertoire, line, row, coding);
      }
      if (line instanceof TableLine cells && cells.inWorkbook()) {
        codec.checkCurrencies(cells, row, coding);
      }
      return misfit;
    }
    boolean shifted = misfit.rule().equals(EngineRule.RECORD_LENGTH);
    Fault.Tolerance tolerance = misfit.tolerance();
    if (tolerance != null || shifted) {
      record.lines[part].decode(line, row, coding);
      if (tolerance != null && coding.faults.blocking() - before <= tolerance.faultyFields()) {
        if (line instanceof TableLine cells && cells.inWorkbook()) {
          record.lines[part].checkCurrencies(cells, row, coding);
        }
        return misfit;
      }
    }
    if (shifted) {
      misfit = misfit.extended(firstOutOfPlace(record.shapes[part], line, coding, size));
    } else if (misfit.rule().equals(EngineRule.RECORD_CELLS)
        && line instanceof TableLine
        && !coding.equals(trial)) {
      misfit = Objects.requireNonNullElse(shifts.find(record, part, line, misfit), misfit);
    }
    return discard(misfit, record.lines[part], part, row, coding, size);
  }

  /** Gives a line up, with the faults that were found in it, for one fault. */
  private static Fault discard(
      Fault misfit, LineCodec codec, int part, Row row, Coding coding, int size) {
    coding.faults.truncate(size);
    codec.fill(row, Row.INVALID);
    row.lines[part] = null;
    return misfit;
  }

  /**
   * Returns the end of a message that says by which cell a line of the wrong length has gone wrong.
   */
  private static String firstOutOfPlace(Shape shape, Line line, Coding coding, int size) {
    int first = Integer.MAX_VALUE;
    for (Fault fault : coding.faults.list().subList(size, coding.faults.size())) {
      first = fault.blocks() && fault.cell() >= 0 ? Math.min(first, fault.cell()) : first;
    }
    return first == Integer.MAX_VALUE || line.start[first] == line.to
        ? ""
        : Words.format(
            " (in or before %s, at column %s)",
            shape.def.cells().get(first).label(), line.column(first, 0));
  }

  /**
   * Where fixed text is wrong too, a separator is missing or extra, and the first such fault says
   * it all.
   */
  private static void blameShift(RecordPlan record, int part, Row row, Coding coding, int size) {
    coding.faults.list().stream()
        .skip(size)
        .filter(fault -> fault.blocks() && fault.rule().equals(EngineRule.FIELD_CONSTANT))
        .filter(fault -> !record.shapes[part].def.cells().get(fault.cell()).identifies())
        .findFirst()
        .ifPresent(
            first -> {
              coding.faults.truncate(size);
              coding.faults.add(first);
              record.lines[part].fill(row, Row.INVALID);
            });
  }

  /** Reports a fault of the line, and returns whether the line could be read. */
  boolean report(Fault misfit, RecordPlan record, int part, Line line, Row row) {
    boolean readable = row.lines[part] != null;
    Fault shown = readable && misfit.tolerance() != null ? misfit.instead() : misfit;
    if (shown != null && checker.recovery.isNew(shown, line)) {
      LocatedProblem.Where where =
          LocatedProblem.Where.at(line.number, shown.column(), record.def.name());
      Severity severity =
          readable ? checker.log.severity((EngineRule) shown.rule()) : Severity.ERROR;
      where = shown(where, severity, line, shown.offset());
      if (readable) {
        checker.log.report((EngineRule) shown.rule(), where, shown.marked());
      } else {
        checker.log.add(LocatedProblem.of(shown.rule(), Severity.ERROR, where, shown.marked()));
      }
    }
    return readable;
  }

  /** Adds a line to a problem's place, unless nobody will see it. */
  private LocatedProblem.Where shown(
      LocatedProblem.Where where, Severity severity, Line line, int offset) {
    return checker.log.onlyCounts(severity, false) ? where : where.showing(excerpt(line, offset));
  }

  /** Shows a line whose cells are not known, as its identifying text allows. */
  Problem.Excerpt excerpt(Line line, int offset) {
    List<RecordDef> owners =
        checker.plan.records.stream()
            .filter(
                record ->
                    Arrays.stream(record.shapes).anyMatch(shape -> tokenizer.matches(line, shape)))
            .map(record -> record.def)
            .toList();
    int at = Bytes.string(line.bytes, line.from, Math.min(line.to, line.from + offset)).length();
    return Excerpts.window(
        checker.log.privacy.line(Bytes.string(line.bytes, line.from, line.to), owners), at, at + 1);
  }

  /** Reports a line that belongs nowhere here, which may be the damaged form of a missing one. */
  void stray(EngineRule rule, Line line, @Nullable RecordPlan record, String message) {
    LocatedProblem.Where where =
        LocatedProblem.Where.at(line.number, 1, record == null ? null : record.def.name());
    checker.log.report(rule, shown(where, checker.log.severity(rule), line, 0), message);
    checker.recovery.strayLine();
    strays++;
    strayLine = line.number;
  }

  /** Returns whether a line would be a good record but for the text that should identify it. */
  boolean passesAs(RecordPlan record, Line line, Row scratch) {
    List<Cell> cells = record.shapes[0].def.cells();
    return errorsAs(record, line, scratch) < Integer.MAX_VALUE
        && record.lines[0].anyGiven(scratch)
        && trial.faults.list().stream()
            .filter(Fault::blocks)
            .allMatch(fault -> cells.get(fault.cell()).identifies());
  }

  /** Returns how many errors a line has as a record of one line; very many if it does not fit. */
  int errorsAs(RecordPlan record, Line line, Row scratch) {
    trial.faults.truncate(0);
    decode(record, 0, line, scratch, trial);
    return scratch.lines[0] == null ? Integer.MAX_VALUE : trial.faults.blocking();
  }

  /** Returns whether a line holds values rather than headings, judging by its typed cells. */
  boolean holdsData(RecordPlan record, Line line, Row scratch) {
    trial.faults.truncate(0);
    line.selectors = selectors[record.id];
    tokenizer.fit(line, record.shapes[0]);
    scratch.lines[0] = line;
    record.lines[0].decode(line, scratch, trial);
    int balance = 0;
    for (FieldDef field : record.def.fieldDefs()) {
      if (field.type() != FieldType.TEXT
          && line.start[field.slot().cell()] < line.end[field.slot().cell()]) {
        // A heading has no reason to start with a digit, even where a value is faulty.
        balance +=
            scratch.state[field.index()] == Row.PRESENT
                    || Character.isDigit(line.bytes[line.start[field.slot().cell()]])
                ? 1
                : -1;
      }
    }
    return balance > 0;
  }
}
