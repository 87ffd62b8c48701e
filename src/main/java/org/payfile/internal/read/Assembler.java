package org.payfile.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.payfile.Severity;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.plan.Kinds;
import org.payfile.internal.plan.LineOrder;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Structure;
import org.payfile.internal.plan.Wording;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.RuleId;
import org.payfile.internal.text.Words;

/** Gathers the lines of a record that spans several. */
final class Assembler {
  private final Checker checker;
  private final Lookahead lines;
  private final LineDecoder decoder;
  private final RecordPlan record;
  private final LineOrder order;
  private final String noun;

  /** For each kind of line, the parts of this record that are of it. */
  private final int[][] parts;

  /** The number of the line that gave each part, or 0. */
  private final long[] seen;

  private int last;

  /** After a line that came too late, the part before it, from which the rest may carry on. */
  private int interrupted;

  private boolean whole;
  private long lastStray = -1;
  private long lastUnknown = -1;

  Assembler(Checker checker, Lookahead lines, LineDecoder decoder, RecordPlan record) {
    this.checker = checker;
    this.lines = lines;
    this.decoder = decoder;
    this.record = record;
    order = record.order;
    noun = checker.plan.def.syntax().lineNoun();
    seen = new long[record.shapes.length];
    parts =
        IntStream.range(0, checker.plan.kinds.count())
            .mapToObj(
                kind ->
                    IntStream.range(0, seen.length).filter(i -> record.kinds[i] == kind).toArray())
            .toArray(int[][]::new);
  }

  /** Reads the record that the current line begins; returns false if its lines are at fault. */
  boolean read(Row row) throws IOException {
    Arrays.fill(seen, 0);
    row.clear(Row.ABSENT);
    whole = true;
    row.firstLine = lines.line().number;
    take(likeliest(lines.kind(), part -> true), row);
    boolean strays = false;
    for (int kind = lines.kind(); kind != Kinds.END; kind = lines.kind()) {
      int part = inOrder(kind);
      if (part >= 0) {
        take(part, row);
      } else if (checker.clean(kind) != null && complete()) {
        break;
      } else if ((part = orphan(kind)) >= 0) {
        int before = last;
        take(part, row);
        interrupted = before;
      } else if (belongsElsewhere(kind)) {
        break;
      } else {
        strays |= !takeOutOfOrder(kind, row);
        whole = false;
      }
    }
    finish(row, strays);
    return whole;
  }

  private boolean mayComeNext(int part) {
    return seen[part] == 0 && (order.follows(last, part) || order.follows(interrupted, part));
  }

  /** Returns the part that a line of this kind gives if it is in its place, or -1. */
  private int inOrder(int kind) {
    if (kind >= 0) {
      for (int part : parts[kind]) {
        if (mayComeNext(part)) {
          return part;
        }
      }
    }
    return -1;
  }

  /**
   * Returns the first open part of a kind that passes a test, one that is needed if there is a
   * choice; or -1.
   */
  private int likeliest(int kind, IntPredicate test) {
    int found = -1;
    for (int i = 0; kind >= 0 && i < parts[kind].length; i++) {
      int part = parts[kind][i];
      int parent = order.lines[part].parent();
      if (seen[part] == 0 && test.test(part)) {
        if (parent < 0 || !order.lines[parent].optional()) {
          return part;
        }
        found = found < 0 ? part : found;
      }
    }
    return found;
  }

  /** Returns the part that a line would give if the one that it belongs under were not missing. */
  private int orphan(int kind) throws IOException {
    int part =
        kind == record.kinds[last]
            ? -1
            : likeliest(
                kind,
                each -> order.lines[each].parent() >= 0 && mayComeNext(order.lines[each].parent()));
    return part >= 0 && lines.nextKind() != record.kinds[order.lines[part].parent()] ? part : -1;
  }

  /** Returns the part that a line would give if it had come earlier, or -1. */
  private int late(int kind) {
    return likeliest(
        kind, part -> order.lines[part].parent() < 0 || seen[order.lines[part].parent()] != 0);
  }

  private void take(int part, Row row) {
    Line line = row.ownCopy(part, lines.line());
    lines.consume();
    checker.recovery.countLines(line);
    seen[part] = line.number;
    last = part;
    interrupted = -1;
    Fault misfit = decoder.decode(record, part, line, row, checker.coding);
    whole &= misfit == null || decoder.report(misfit, record, part, line, row);
  }

  private boolean lacks(int part) {
    if (seen[part] != 0) {
      return false;
    }
    for (int under = part + 1; under < order.end[part]; under++) {
      if (seen[under] != 0) {
        return true;
      }
    }
    LineDef def = order.lines[part];
    return !def.optional() && (def.parent() < 0 || seen[def.parent()] != 0);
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
      // After the last line of a group, it may be the damaged start of the next.
      return last == seen.length - 1
          && record.def.maxOccurs() == 1
          && checker.plan.program.parent(record.def).lastId() == record.id
          && complete();
    }
    boolean starts = checker.clean(kind) != null;
    int next = lines.nextKind();
    if (!starts && late(kind) < 0 && repeats(kind)) {
      return false;
    }
    if (!starts
        && checker.plan.kinds.fallback(kind)
        && !complete()
        && checker.clean(next) != null) {
      // A line whose identifying text is damaged looks like a record that has none.
      return false;
    }
    if (!starts && late(kind) >= 0) {
      return late(next) < 0 && inOrder(next) < 0 && checker.clean(next) == null;
    }
    return inOrder(next) < 0
        && (starts || !complete() || checker.clean(next) == null || leadsOn(kind, next));
  }

  /** Returns whether two lines fit together further on, so that something before is missing. */
  private boolean leadsOn(int kind, int next) {
    Structure structure = checker.plan.structure;
    Move move =
        structure.cheapest(checker.position(), other -> other.has(kind), checker.frame.occurrences);
    return !record.has(kind) && move != null && structure.canFollow(move.target.id(), next);
  }

  /**
   * Returns whether a line repeats one from so far into the record that it cannot be the next
   * record's.
   */
  private boolean repeats(int kind) {
    return parts[kind].length > 0
        && IntStream.range(0, parts[kind][0])
                .filter(part -> order.lines[part].parent() < 0 && !order.lines[part].optional())
                .count()
            > 1;
  }

  /** Reports a line that is out of place, and returns whether it could still be used. */
  private boolean takeOutOfOrder(int kind, Row row) {
    Line line = lines.line();
    int part = late(kind);
    String after = order.lines[last].label();
    if (part >= 0) {
      checker.log.report(
          EngineRule.RECORD_ORDER,
          LocatedProblem.Where.at(line.number, 1, record.def.name())
              .showing(decoder.excerpt(line, 0)),
          Words.format(
              "The %s %s must come before %s; move it up", noun, order.lines[part].label(), after));
      int before = last;
      take(part, row);
      interrupted = before;
      return true;
    }
    if (kind >= 0
        && parts[kind].length > 0
        && (line.number == lastStray + 1
            || (line.number == lastUnknown + 1 && order.lines[parts[kind][0]].parent() >= 0))) {
      // A run of repeated lines is one fault, as is an unknown line with those under it.
      lastStray = line.number;
      checker.recovery.countLine();
      lines.consume();
      return false;
    }
    lastStray = kind >= 0 ? line.number : -1;
    lastUnknown = kind >= 0 ? -1 : line.number;
    reportStray(kind, line, after);
    if (kind == Kinds.UNKNOWN && complete()) {
      checker.recovery.invalidateTotals();
    }
    lines.consume();
    return false;
  }

  private void reportStray(int kind, Line line, String after) {
    boolean duplicate = kind >= 0 && parts[kind].length == 1 && seen[parts[kind][0]] != 0;
    RecordPlan owner = kind < 0 || record.has(kind) ? null : checker.plan.ownerOf(kind);
    String message;
    if (duplicate) {
      message =
          Words.format(
              "The %s %s is already given as %s %s; remove one of them",
              noun, order.lines[parts[kind][0]].label(), noun, seen[parts[kind][0]]);
    } else {
      String what =
          owner != null && owner.shapes.length == 1
              ? StringUtils.capitalize(Wording.describe(owner.def))
              : "The " + noun + label(owner == null ? record : owner, kind);
      String fault = kind == Kinds.UNKNOWN ? " is not recognised" : " is out of place";
      message = what + fault + "; after " + after + " comes " + expected();
    }
    decoder.stray(
        kind == Kinds.UNKNOWN ? EngineRule.RECORD_UNKNOWN : EngineRule.RECORD_UNEXPECTED,
        line,
        owner == null ? record : owner,
        message);
    if (owner != null) {
      checker.recovery.misplaced(owner);
    }
  }

  /** Returns the label of a record's line of some kind after a space, or nothing if it has none. */
  private static String label(RecordPlan record, int kind) {
    return IntStream.range(0, record.kinds.length)
        .filter(part -> record.kinds[part] == kind)
        .mapToObj(part -> " " + record.order.lines[part].label())
        .findFirst()
        .orElse("");
  }

  private String expected() {
    Set<String> next = new LinkedHashSet<>();
    int needed = -1;
    for (int part = 0; part < seen.length; part++) {
      if (mayComeNext(part) && (needed < 0 || order.follows(part, needed))) {
        next.add(order.lines[part].label());
        needed = needed < 0 && lacks(part) ? part : needed;
      }
    }
    if (complete()) {
      next.add("the next record");
    }
    return next.isEmpty() ? "another " + noun : Words.list(next, "or");
  }

  /** Settles the fields of the lines that did not come, and reports those that had to. */
  private void finish(Row row, boolean strays) throws IOException {
    List<Integer> missing = null;
    int unknownUntil = strays || checker.log.stopped() ? seen.length : 0;
    for (int part = 0; part < seen.length; part++) {
      if (lacks(part)) {
        whole = false;
        unknownUntil = Math.max(unknownUntil, order.end[part]);
        if (!checker.recovery.explainsMissing()) {
          missing = missing == null ? new ArrayList<>() : missing;
          missing.add(part);
        }
      }
      if (seen[part] == 0) {
        record.lines[part].fill(row, part < unknownUntil ? Row.INVALID : Row.ABSENT);
      }
    }
    for (int part = 0; part < seen.length; part++) {
      if (seen[part] != 0 && record.mustSaySomething(part) && !record.anyGiven(part, row)) {
        record.lines[part].demandValue(row, checker.coding, noun);
      }
    }
    if (!strays) {
      checker.recovery.resynchronised();
    }
    if (missing != null && !checker.log.stopped()) {
      int kind = lines.kind();
      report(
          missing,
          row,
          missing.contains(seen.length - 1) && (kind == Kinds.END || checker.clean(kind) == null));
    }
  }

  private void report(List<Integer> missing, Row row, boolean cut) {
    List<String> names = new ArrayList<>();
    FieldDef first = null;
    for (int part : missing) {
      IntPredicate lost = line -> line >= part && line < order.end[part] && seen[line] == 0;
      FieldDef field =
          record.def.fieldDefs().stream()
              .filter(each -> lost.test(each.slot().line()))
              .min(Comparator.comparing(each -> !each.required()))
              .orElse(null);
      names.add(order.lines[part].label() + (field == null ? "" : " (" + field.label() + ")"));
      first = first == null ? field : first;
    }
    String what = noun + (names.size() > 1 ? "s " : " ") + Words.list(names, "and");
    String message = "The " + Wording.noun(record.def) + " that starts here lacks the " + what;
    RuleId rule =
        first == null || first.rule() == null || missing.size() > 1
            ? EngineRule.RECORD_MISSING_LINE
            : new RuleId.Declared(first.rule());
    LocatedProblem.Where where =
        LocatedProblem.Where.at(row.firstLine, 1, record.def.name())
            .in(first == null ? null : first.name());
    checker.log.add(
        LocatedProblem.of(
            rule, Severity.ERROR, where, message + (cut ? "; it may have been cut short" : "")));
    checker.recovery.invalidateLineCount();
    if (cut) {
      checker.recovery.suppressMissing();
    }
  }
}
