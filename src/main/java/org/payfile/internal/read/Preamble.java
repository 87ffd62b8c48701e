package org.payfile.internal.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.apache.commons.lang3.StringUtils;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.HeadingUnits;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Wording;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;

/** Reads the rows of a table that hold no record: titles, headings and the rows above those. */
final class Preamble {
  private final Plan plan;
  private final Checker checker;
  private final ProblemLog log;
  private final Tokenizer tokenizer;
  private final Lookahead lines;
  private final LineDecoder decoder;
  private final Row[] spare;
  private boolean bannerTaken;

  Preamble(
      Checker checker, Tokenizer tokenizer, Lookahead lines, LineDecoder decoder, Row[] spare) {
    plan = checker.plan;
    log = checker.log;
    this.checker = checker;
    this.tokenizer = tokenizer;
    this.lines = lines;
    this.decoder = decoder;
    this.spare = spare;
  }

  /** Returns whether the row that stands above these headings is still to come. */
  boolean bannerExpected(HeadingsDef headings) {
    return !headings.above().isEmpty() && !bannerTaken;
  }

  /** Only a table has headings. */
  private Tokenizer.Table table() {
    return (Tokenizer.Table) tokenizer;
  }

  /** Takes the line as a heading row, or a row above one, and returns whether it is. */
  boolean takeHeadings(Move move) throws IOException {
    HeadingsDef def = (HeadingsDef) move.target;
    RecordPlan record = requireNonNull(plan.find(def.record()));
    Line line = lines.line();
    if (!table().namesColumns(line, record.shapes[0])) {
      boolean data =
          (checker.clean(lines.kind()) != null && !plan.kinds.fallback(Math.max(0, lines.kind())))
              || decoder.holdsData(record, line, spare[record.id]);
      if (data && !(bannerExpected(def) && lines.headingsNext(record))) {
        return false;
      }
      if (bannerExpected(def)) {
        bannerTaken = true;
        checker.recovery.countLine();
        lines.consume();
        return true;
      }
      if ((checker.position() == 0 || lines.headingsNext(record) || lines.titleNext())
          && takeTitle(lines.line())) {
        return true;
      }
      line = lines.line();
      if (table().holdsValue(line)) {
        return false;
      }
    } else if (bannerExpected(def)) {
      log.report(
          EngineRule.HEADINGS_MISSING,
          line.number,
          1,
          "The row that must appear above the column headings is missing; add it, starting with "
              + def.above().get(0));
    }
    bannerTaken = false;
    table().takeHeadings(line, record.shapes[0], def);
    checker.enter(move, line.number);
    checker.recovery.countLine();
    lines.consume();
    return true;
  }

  /** Takes the line as a title, and returns whether it is one. */
  boolean takeTitle(Line line) {
    if (!(tokenizer instanceof Tokenizer.Table table && table.isTitle(line))) {
      return false;
    }
    String unit =
        HeadingUnits.inTitle(String.join(" ", ((TableLine) line).texts()), log.currency());
    if (unit != null) {
      log.report(
          EngineRule.HEADINGS_UNIT,
          line.number,
          1,
          "This title says that the amounts are in "
              + unit
              + ", which the format does not take; convert them, and delete it");
      lines.consume();
      return true;
    }
    log.report(
        EngineRule.FILE_TITLE_ROW,
        line.number,
        1,
        "This row is a title, not part of the format; delete it");
    lines.consume();
    return true;
  }

  /**
   * Takes the file's first record as missing, if the line belongs to the headings that follow it.
   */
  boolean skipMissing(Move move, Line line) {
    Move next = plan.structure.headings(move.target.id());
    if (next == null || !(next.target instanceof HeadingsDef def)) {
      return false;
    }
    boolean banner =
        !def.above().isEmpty()
            && Words.key(((TableLine) line).tableCells().get(0).text())
                .equals(Words.key(def.above().get(0)));
    if (!banner && !table().namesColumns(line, requireNonNull(plan.find(def.record())).shapes[0])) {
      return false;
    }
    RecordDef record = (RecordDef) move.target;
    String start = record.lines().get(0).cells().get(0).text();
    checker.enter(move, line.number);
    log.report(
        EngineRule.RECORD_MISSING,
        LocatedProblem.Where.at(line.number, 1, record.name()),
        StringUtils.capitalize(Wording.describe(record))
            + " must come before the headings; add it"
            + (start == null ? "" : ", starting with " + start));
    return true;
  }
}
