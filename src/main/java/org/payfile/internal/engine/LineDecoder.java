package org.payfile.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.FieldType;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.internal.field.Fault;
import org.payfile.internal.field.Faults;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.FormRule;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.syntax.Flaw;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.syntax.Shape;
import org.payfile.internal.syntax.Tokenizer;

/** Fits lines to records and decodes them, deciding what a line of the wrong shape amounts to. */
final class LineDecoder {
  private final Checker checker;
  private final Tokenizer tokenizer;

  private final Faults trial;
  private final ShiftFinder shifts;
  private final boolean segments;

  LineDecoder(Checker checker, Tokenizer tokenizer, DateOrder dateOrder) {
    shifts = new ShiftFinder(new Faults(dateOrder));
    this.checker = checker;
    this.tokenizer = tokenizer;
    trial = new Faults(dateOrder);
    segments = checker.plan.def.syntax().kind() instanceof SyntaxDef.Edifact;
  }

  /** Decodes one line of a record, and returns a flaw that is still to be {@link #settle}d. */
  @Nullable Flaw decode(RecordPlan record, int part, Line line, Row row, Faults faults) {
    Flaw flaw = tokenizer.fit(line, record.shapes[part]);
    row.lines[part] = line;
    faults.conventions.semicolons = line.semicolons;
    int size = faults.list().size();
    int before = faults.blocking();
    boolean tolerated =
        flaw != null
            && flaw.form() == FormRule.RELEASE
            && checker.findings.severity(FormRule.RELEASE) != Severity.ERROR;
    if (flaw == null || tolerated) {
      LineCodec codec = record.lines[part];
      codec.decode(line, row, faults);
      if (faults.blocking() > before + 1) {
        Flaw shift = faults.equals(trial) ? null : shifts.find(record, part, line, null);
        if (shift != null) {
          return discard(shift, codec, part, row, faults, size);
        }
        if (segments) {
          blameShift(record, part, row, faults, size);
        }
      }
      if (line.repertoire != null) {
        codec.restrict(line.repertoire, line, row, faults);
      }
      if (line.inWorkbook()) {
        codec.checkCurrencies(line, row, faults);
      }
      return flaw;
    }
    boolean shifted = flaw.rule().equals("record.length");
    if (flaw.tolerance() >= 0 || shifted) {
      record.lines[part].decode(line, row, faults);
      if (faults.blocking() - before <= flaw.tolerance()) {
        if (line.inWorkbook()) {
          record.lines[part].checkCurrencies(line, row, faults);
        }
        return flaw;
      }
    }
    if (shifted) {
      flaw = flaw.extended(firstOutOfPlace(record.shapes[part], line, faults, size));
    } else if (flaw.rule().equals("record.cells") && line.isRow() && !faults.equals(trial)) {
      flaw = Objects.requireNonNullElse(shifts.find(record, part, line, flaw), flaw);
    }
    return discard(flaw, record.lines[part], part, row, faults, size);
  }

  /** Gives a line up, with the faults that were found in it, for one flaw. */
  private static Flaw discard(
      Flaw flaw, LineCodec codec, int part, Row row, Faults faults, int size) {
    faults.truncate(size);
    codec.fill(row, Row.INVALID);
    row.lines[part] = null;
    return flaw;
  }

  /**
   * Returns the end of a message that says by which cell a line of the wrong length has gone wrong.
   */
  private static String firstOutOfPlace(Shape shape, Line line, Faults faults, int size) {
    int first = Integer.MAX_VALUE;
    for (Fault fault : faults.list().subList(size, faults.list().size())) {
      first = fault.blocks() && fault.cell() >= 0 ? Math.min(first, fault.cell()) : first;
    }
    return first == Integer.MAX_VALUE || line.start[first] == line.to
        ? ""
        : " (in or before "
            + shape.def.cells().get(first).label()
            + ", at column "
            + line.column(first, 0)
            + ")";
  }

  /**
   * Where fixed text is wrong too, a separator is missing or extra, and the first such fault says
   * it all.
   */
  private static void blameShift(RecordPlan record, int part, Row row, Faults faults, int size) {
    faults.list().stream()
        .skip(size)
        .filter(fault -> fault.blocks() && fault.rule().equals("field.constant"))
        .filter(fault -> !record.shapes[part].def.cells().get(fault.cell()).identifies())
        .findFirst()
        .ifPresent(
            first -> {
              faults.truncate(size);
              faults.add(first);
              record.lines[part].fill(row, Row.INVALID);
            });
  }

  /** Reports a flaw, and returns whether the line could be read. */
  boolean settle(Flaw flaw, RecordPlan record, int part, Line line, Row row) {
    Findings findings = checker.findings;
    FormRule form = flaw.form();
    if (row.lines[part] == null) {
      findings.add(problem(Severity.ERROR, flaw.rule(), flaw.message(), false, flaw, record, line));
      return false;
    }
    if (form != null
        && (!flaw.once()
            || findings.verdicts.firstTime(
                form, flaw.formMessage().substring(flaw.formMessage().indexOf(';') + 1)))) {
      findings.add(
          problem(
              findings.severity(form),
              form.id(),
              flaw.formMessage(),
              form != FormRule.RELEASE,
              flaw,
              record,
              line));
    }
    return true;
  }

  private Problem problem(
      Severity severity,
      String rule,
      String message,
      boolean repairable,
      Flaw flaw,
      RecordPlan record,
      Line line) {
    return Finding.of(
        severity,
        rule,
        line.number,
        flaw.column(),
        record.def.name(),
        message,
        repairable,
        excerpt(line, flaw.offset()));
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
    return Excerpts.ofLine(line, offset, checker.findings.privacy, owners);
  }

  /** Reports a line that belongs nowhere here, which may be the damaged form of a missing one. */
  void stray(String rule, Line line, @Nullable RecordPlan record, String message) {
    checker.findings.add(
        Finding.of(
            Severity.ERROR,
            rule,
            line.number,
            1,
            record == null ? null : record.def.name(),
            message,
            false,
            excerpt(line, 0)));
    checker.excuses++;
    checker.frame.loseLineCount();
    checker.frame.lines++;
  }

  /** Returns whether a line would be a good record but for the text that should identify it. */
  boolean passesAs(RecordPlan record, Line line, Row scratch) {
    List<Cell> cells = record.shapes[0].def.cells();
    return errorsAs(record, line, scratch) < Integer.MAX_VALUE
        && record.lines[0].anyGiven(scratch)
        && trial.list().stream()
            .filter(Fault::blocks)
            .allMatch(fault -> cells.get(fault.cell()).identifies());
  }

  /** Returns how many errors a line has as a record of one line; very many if it does not fit. */
  int errorsAs(RecordPlan record, Line line, Row scratch) {
    trial.truncate(0);
    decode(record, 0, line, scratch, trial);
    return scratch.lines[0] == null ? Integer.MAX_VALUE : trial.blocking();
  }

  /** Returns whether a line holds values rather than headings, judging by its typed cells. */
  boolean holdsData(RecordPlan record, Line line, Row scratch) {
    trial.truncate(0);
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
