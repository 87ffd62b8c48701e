package org.payfile.internal.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.payfile.Severity;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.syntax.Flaw;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.text.Words;

/** Gathers the lines of a record that spans several. */
final class Assembler {
  private final Checker checker;
  private final Lookahead lines;
  private final LineDecoder decoder;
  private final RecordPlan record;

  /** The number of the line that gave each part, or 0. */
  private final long[] seen;

  private int last;
  private boolean whole;

  Assembler(Checker checker, Lookahead lines, LineDecoder decoder, RecordPlan record) {
    this.checker = checker;
    this.lines = lines;
    this.decoder = decoder;
    this.record = record;
    seen = new long[record.shapes.length];
  }

  /** Reads the record that the current line begins; returns false if its lines are at fault. */
  boolean read(Row row) throws IOException {
    Arrays.fill(seen, 0);
    row.clear(Row.ABSENT);
    last = -1;
    whole = true;
    row.firstLine = lines.line().number;
    int first = 0;
    while (record.kinds[first] != lines.kind()) {
      first++;
    }
    take(first, row);
    boolean strays = false;
    for (int kind = lines.kind(); kind != Kinds.END; kind = lines.kind()) {
      int part = unseen(kind, rank());
      if (part >= 0) {
        take(part, row);
      } else if (belongsElsewhere(kind)) {
        break;
      } else {
        strays |= !takeOutOfOrder(kind, row);
        whole = false;
      }
    }
    reportMissing(row, strays);
    return whole;
  }

  private int rank() {
    return record.shapes[last].def.rank();
  }

  /** Returns the first part of this kind that is still open, from a rank on; or -1. */
  private int unseen(int kind, int rank) {
    int[] kinds = record.kinds;
    for (int i = 0; i < kinds.length; i++) {
      if (kinds[i] == kind && seen[i] == 0) {
        LineDef def = record.shapes[i].def;
        if (def.attached() ? last == i - 1 : def.rank() >= rank) {
          return i;
        }
      }
    }
    return -1;
  }

  private void take(int part, Row row) {
    Line line = row.ownLine(part);
    line.copy(lines.line());
    lines.consume();
    checker.frame.lines++;
    seen[part] = line.number;
    last = part;
    Flaw flaw = decoder.decode(record, part, line, row, checker.faults);
    whole &= flaw == null || decoder.settle(flaw, record, part, line, row);
    if (record.shapes[part].def.optional()) {
      record.lines[part].demandValue(row, checker.faults);
    }
  }

  private boolean lacks(int part) {
    LineDef def = record.shapes[part].def;
    return seen[part] == 0 && (def.attached() ? seen[part - 1] != 0 : !def.optional());
  }

  private boolean complete() {
    for (int part = 0; part < seen.length; part++) {
      if (lacks(part)) {
        return false;
      }
    }
    return true;
  }

  /** Decides whether a line that does not continue this record ends it, or is a stray in it. */
  private boolean belongsElsewhere(int kind) throws IOException {
    if (kind == Kinds.UNKNOWN) {
      return false;
    }
    boolean starts = checker.clean(kind) != null;
    if (starts && complete()) {
      return true;
    }
    int next = lines.nextKind();
    if (!starts && unseen(kind, 0) >= 0) {
      return unseen(next, 0) < 0 && checker.clean(next) == null;
    }
    return unseen(next, rank()) < 0 && (starts || !complete() || checker.clean(next) == null);
  }

  /** Reports a line that is out of place, and returns whether it could still be used. */
  private boolean takeOutOfOrder(int kind, Row row) {
    Line line = lines.line();
    int part = unseen(kind, 0);
    String after = record.shapes[last].def.label();
    if (part >= 0) {
      checker.findings.add(
          Finding.of(
              Severity.ERROR,
              "record.order",
              line.number,
              1,
              record.def.name(),
              "The line "
                  + record.shapes[part].def.label()
                  + " must come before "
                  + after
                  + "; move it up",
              false,
              Excerpts.ofLine(line, 0, checker.plan.sensitive)));
      take(part, row);
      return true;
    }
    int twin =
        IntStream.range(0, seen.length)
            .filter(i -> record.kinds[i] == kind && seen[i] != 0)
            .findFirst()
            .orElse(-1);
    if (twin >= 0 && !record.shapes[twin].def.attached()) {
      decoder.stray(
          "record.unexpected",
          line,
          record,
          "The line "
              + record.shapes[twin].def.label()
              + " is already given on line "
              + seen[twin]
              + "; remove one of them");
    } else {
      decoder.stray(
          kind == Kinds.UNKNOWN ? "record.unknown" : "record.unexpected",
          line,
          record,
          (kind == Kinds.UNKNOWN ? "The line is of no known kind" : "The line is out of place")
              + "; after "
              + after
              + " comes "
              + expected());
    }
    if (kind == Kinds.UNKNOWN && complete()) {
      checker.rules.spoil();
    }
    lines.consume();
    return false;
  }

  private String expected() {
    List<String> next = new ArrayList<>();
    int needed = Integer.MAX_VALUE;
    for (int part = 0; part < seen.length && record.shapes[part].def.rank() <= needed; part++) {
      if (unseen(record.kinds[part], rank()) == part) {
        next.add(record.shapes[part].def.label());
        needed = lacks(part) ? record.shapes[part].def.rank() : needed;
      }
    }
    if (complete()) {
      next.add("the next record");
    }
    return next.isEmpty() ? "another line" : Words.list(next, "or");
  }

  private void reportMissing(Row row, boolean strays) {
    List<Integer> missing = null;
    for (int part = 0; part < seen.length; part++) {
      if (seen[part] != 0) {
        continue;
      }
      boolean pairLost = record.shapes[part].def.attached() && !record.shapes[part].def.optional();
      record.lines[part].fill(row, strays || pairLost || lacks(part) ? Row.INVALID : Row.ABSENT);
      if (lacks(part)) {
        whole = false;
        if (checker.excuses > 0) {
          checker.excuses--;
        } else {
          missing = missing == null ? new ArrayList<>() : missing;
          missing.add(part);
        }
      }
    }
    if (missing != null) {
      report(missing, row);
    }
    checker.excuses = strays ? checker.excuses : 0;
  }

  private void report(List<Integer> missing, Row row) {
    List<String> names = new ArrayList<>();
    FieldDef first = null;
    for (int part : missing) {
      int holder =
          part + 1 < seen.length && record.shapes[part + 1].def.attached() ? part + 1 : part;
      FieldDef field =
          record.def.fieldDefs().stream()
              .filter(each -> each.slot().line() == holder && !each.computed())
              .findFirst()
              .orElse(null);
      names.add(
          record.shapes[part].def.label() + (field == null ? "" : " (" + field.label() + ")"));
      first = first == null ? field : first;
    }
    String rule =
        first == null || first.rule() == null || missing.size() > 1
            ? "record.missing-line"
            : first.rule();
    String message =
        "The "
            + Wording.noun(record.def)
            + " that starts here lacks the line"
            + (names.size() > 1 ? "s " : " ")
            + Words.list(names, "and");
    checker.findings.add(
        new Finding(
            Severity.ERROR,
            rule,
            row.firstLine,
            1,
            Optional.of(record.def.name()),
            Optional.ofNullable(first).map(FieldDef::name),
            message,
            false,
            Optional.empty(),
            Optional.empty()));
  }
}
