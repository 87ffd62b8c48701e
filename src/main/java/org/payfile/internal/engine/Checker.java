package org.payfile.internal.engine;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.field.Fault;
import org.payfile.internal.field.Faults;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.FormRule;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.text.Words;

/**
 * Follows one file through its structure and rules, whether it is being read or written. Belongs to
 * one thread.
 */
final class Checker {
  final Plan plan;
  final Frame frame;
  final Findings findings;
  final Faults faults;
  final Rules rules;

  /** The id of the last record or heading row, or 0 at the start. */
  int position;

  /** How many missing records or lines go unreported, because a faulty line may have been one. */
  int excuses;

  /** The records that have been reported as out of place, and so are not also missing. */
  final BitSet misplaced = new BitSet();

  /** For each group, how many times it has begun in the whole file. */
  final long[] begun;

  /** Whether a rule has found that the rest of the open group is of another format. */
  boolean skipping;

  private final long[] firstLine;
  private final Map<String, Line.Origin> sharedFaults = new HashMap<>();
  private final boolean writing;
  private final Rules.Failures onRecord = this::recordRuleFailed;
  private @Nullable Row checking;
  private @Nullable String expected;

  Checker(Plan plan, Settings settings, Findings findings, boolean writing) {
    this.plan = plan;
    this.findings = findings;
    this.writing = writing;
    faults = new Faults(new Conventions(settings.leeway(), plan.def));
    faults.writing = writing;
    frame = new Frame(plan.program, LocalDate.now(settings.clock()));
    frame.rows[plan.def.parameters().id()] =
        plan.parameters(settings.parameters(), new Faults(DateOrder.UNKNOWN));
    plan.records.forEach(record -> frame.rows[record.id] = new Row(record.def));
    rules = new Rules(plan, frame, settings.limits(), findings);
    begun = new long[frame.rows.length];
    firstLine = new long[frame.rows.length];
    frame.occurrences[0] = 1;
    open(plan.def.file(), 1);
  }

  @Nullable Move clean(int kind) {
    return plan.structure.clean(position, kind, frame.occurrences);
  }

  /** Returns in words what may come next. */
  String expected() {
    if (expected == null) {
      expected = plan.structure.expected(position, frame.occurrences);
    }
    return expected;
  }

  /** Moves on without reading what lies between. */
  void jump(int id) {
    position = id;
    expected = null;
  }

  /** Takes a move, reporting what it skips; the line is where the move's target stands. */
  void enter(Move move, long line) {
    long[] occurrences = frame.occurrences;
    if (!move.skips.isEmpty() || move.cost(occurrences) > 0) {
      reportGaps(move, line);
    }
    for (GroupDef group : move.closes) {
      close(group);
    }
    if (move.missing > 0) {
      // The groups that stay open have lost lines, whatever holds for those that begin here.
      frame.loseLineCount();
    }
    occurrences[move.pivot.id()]++;
    for (GroupDef group : move.opens) {
      occurrences[group.id()] = Math.max(1, occurrences[group.id()]);
      open(group, line);
    }
    jump(move.target.id());
    findings.verdicts.focus(move.target);
    if (move.missing > 0 && move.skips.stream().anyMatch(node -> node.id() < move.target.id())) {
      frame.loseLineCount();
    }
    occurrences[position] = Math.max(1, occurrences[position]);
    if (move.opens.length > 0
        && move.missing > 0
        && move.skips.stream().anyMatch(node -> node.maxOccurs() > 1)) {
      rules.spoil();
    }
  }

  /**
   * Ends the open groups without judging them by their rules, when the rest of the file is lost.
   */
  void abandon() {
    for (GroupDef group : plan.structure.end(position).closes) {
      if (plan.last(group.id()) != position || plan.nodes.get(position).maxOccurs() > 1) {
        findings.verdicts.focus(group);
      } else {
        findings.verdicts.focus(null);
      }
      if (group.id() != 0) {
        findings.verdicts.error();
      }
      findings.verdicts.close(group, firstLine[group.id()], frame, skipping);
    }
  }

  /** Prepares to take a move from the start of the file again, without complaint about it. */
  void restart(Move move) {
    for (GroupDef group : plan.structure.end(position).closes) {
      findings.verdicts.close(group, firstLine[group.id()], frame, false);
    }
    jump(0);
    excuses = move.missing;
    open(plan.def.file(), 1);
    if (move.missing > 0) {
      rules.spoil();
    }
  }

  /** Takes a move to a record that is not there, because the heading rows have come first. */
  void pass(Move move, long line) {
    RecordDef record = (RecordDef) move.target;
    String start = record.lines().get(0).cells().get(0).text();
    enter(move, line);
    structural(
        "record.missing",
        line,
        record,
        Words.capital(Wording.describe(record))
            + " must come before the headings; add it"
            + (start == null ? "" : ", starting with " + start));
  }

  private void reportGaps(Move move, long line) {
    long[] occurrences = frame.occurrences;
    for (NodeDef left : move.leaves) {
      if (occurrences[left.id()] < left.minOccurs()) {
        structural(
            "record.missing",
            line,
            left,
            "There must be at least "
                + Words.count(left.minOccurs(), Wording.noun(left))
                + ", but only "
                + occurrences[left.id()]
                + " came before this");
      }
    }
    if (occurrences[move.pivot.id()] == move.pivot.maxOccurs() && move.record != null) {
      structural(
          "record.too-many",
          line,
          move.pivot,
          "There may be at most "
              + Words.count(move.pivot.maxOccurs(), Wording.noun(move.pivot))
              + "; move the rest to another file");
    }
    List<RecordDef> missing = new ArrayList<>();
    for (NodeDef skipped : move.skips) {
      if (skipped instanceof RecordDef) {
        findings.verdicts.missing(skipped, move);
        rules.spoil(skipped.id(), skipped.id());
      }
      if (skipped instanceof RecordDef record && excuses-- <= 0 && !misplaced.get(record.id())) {
        missing.add(record);
      } else if (skipped instanceof HeadingsDef headings
          && !headings.optional()
          && move.record != null) {
        findings.form(
            FormRule.NO_HEADINGS,
            line,
            1,
            "The row of column headings is missing; add it, or the receiver may take this row for"
                + " it");
      }
    }
    excuses = excuses > plan.nodes.size() ? 0 : Math.max(0, excuses);
    if (!missing.isEmpty()) {
      findings.verdicts.focus(null);
      String what = Words.list(missing.stream().map(Wording::describe).toList(), "and");
      structural(
          "record.missing",
          line,
          missing.get(0),
          move.record != null || move.target instanceof HeadingsDef
              ? Words.capital(what) + " must come before this " + Wording.noun(move.target)
              : position == 0
                  ? "The file has no records; it needs " + what
                  : "The file ends without "
                      + what
                      + (writing ? "" : "; it may have been cut short"));
    }
    if (move.skips.stream().anyMatch(node -> node.maxOccurs() > 1)) {
      rules.spoil();
    }
  }

  private void structural(String rule, long line, NodeDef node, String message) {
    findings.add(Finding.of(Severity.ERROR, rule, line, 1, node.name(), message, false, null));
  }

  private void open(GroupDef group, long line) {
    begun[group.id()]++;
    firstLine[group.id()] = line;
    frame.linesBefore[group.id()] = frame.lines;
    rules.open(group);
    findings.verdicts.open(group);
    forget(group, true);
  }

  /** Clears what a group's members held in its last occurrence. */
  private void forget(GroupDef group, boolean needed) {
    for (NodeDef member : group.members()) {
      frame.occurrences[member.id()] = 0;
      misplaced.clear(member.id());
      if (member instanceof GroupDef inner) {
        forget(inner, needed && inner.minOccurs() > 0);
      } else if (member instanceof RecordDef) {
        // Rules that need a required record stay silent while it is missing.
        frame.rows[member.id()].clear(needed && member.minOccurs() > 0 ? Row.INVALID : Row.ABSENT);
      }
    }
  }

  private void close(GroupDef group) {
    findings.verdicts.focus(group);
    if (!skipping) {
      runRules(group);
    }
    rules.track(group.id());
    findings.verdicts.close(group, firstLine[group.id()], frame, skipping);
    skipping = false;
  }

  private void runRules(GroupDef group) {
    long line = firstLine[group.id()];
    rules.run(
        group.id(),
        line,
        true,
        (rule, at, message) -> {
          if (at == null || frame.rows[at.record.id()].lines[at.codec.def.slot().line()] == null) {
            findings.add(
                Finding.of(
                    rule.severity(),
                    rule.id(),
                    line,
                    1,
                    group.id() == 0 ? null : group.name(),
                    message,
                    false,
                    null));
          } else {
            FieldDef.Slot slot = at.codec.def.slot();
            Fault fault =
                new Fault(slot.line(), slot.cell(), -1, rule.id(), rule.severity(), false, message);
            Row row = frame.rows[at.record.id()];
            findings.add(
                Locator.locate(
                    at.record,
                    row,
                    fault,
                    findings.privacy.screen(at.record, row, List.of(fault), 0),
                    writing));
          }
        });
  }

  /** Returns whether a row that has not been entered has a wrong count or total. */
  boolean disagrees(RecordPlan record, Row row) {
    Row held = frame.rows[record.id];
    frame.rows[record.id] = row;
    frame.lines++;
    boolean wrong = false;
    for (RecordPlan.Derived field : record.computed) {
      wrong |=
          row.state[field.codec().def.index()] == Row.PRESENT
              && requireNonNull(field.agrees()).test(frame) == Expr.FALSE;
    }
    frame.rows[record.id] = held;
    frame.lines--;
    return wrong;
  }

  /**
   * Checks the record whose row is in the frame, and reports its faults.
   *
   * @return whether it can be handed over
   */
  boolean finish(RecordPlan record) {
    Row row = frame.rows[record.id];
    checking = row;
    boolean closesSkipped = skipping;
    int malformed = faults.list().size();

    rules.checkComputed(record, row, faults);
    rules.run(record.id, row.firstLine, true, onRecord);
    if (faults.blocking() > 0) {
      Privacy.withhold(record.def, row);
      if (record.retained) {
        findings.privacy.remember(record.def, row);
      }
    }
    rules.track(record.id);
    findings.countRecord();
    if (record.retained) {
      row.retain();
    }
    if (faults.list().isEmpty()) {
      findings.verdicts.after(record.def);
      return true;
    }
    boolean good = faults.blocking() == 0;
    List<Problem> problems = new ArrayList<>(faults.list().size());
    Privacy.Screen screen = findings.privacy.screen(record.def, row, faults.list(), malformed);
    for (Fault fault : faults.list()) {
      // Another format has its own fields and fixed text.
      if (!(skipping && !closesSkipped && fault.rule().startsWith("field.")) && isNew(row, fault)) {
        problems.add(Locator.locate(record.def, row, fault, screen, writing));
      }
    }
    problems.sort(Findings::byPlace);
    faults.reported();
    problems.forEach(problem -> findings.add(problem, spellingKey(problem)));
    findings.verdicts.after(record.def);
    return good && !skipping;
  }

  /**
   * Returns what a fault of spelling shares with its repeats; null for other faults, and for those
   * whose repair changes a value.
   */
  private static @Nullable String spellingKey(Problem problem) {
    return !problem.repairable()
        ? null
        : switch (problem.rule()) {
          case "field.spaces" -> problem.rule() + problem.severity();
          case "field.number", "field.date", "field.case", "field.constant" ->
              problem.rule() + problem.record() + problem.column();
          default -> null;
        };
  }

  /** Returns false for a fault in a value that an earlier record shared and has reported. */
  private boolean isNew(Row row, Fault fault) {
    Line line = row.lines[fault.line()];
    Line.Origin origin = line == null || fault.cell() < 0 ? null : line.originOf(fault.cell());
    return origin == null
        || !origin.shared()
        || !origin.equals(sharedFaults.put(fault.cell() + fault.rule(), origin));
  }

  private void recordRuleFailed(CompiledRule rule, @Nullable FieldRef at, String message) {
    skipping |= rule.def.skip() && !writing;
    // A writer cannot make what a reader would pass over.
    Severity severity = rule.def.skip() && writing ? Severity.ERROR : rule.severity();
    if (at == null) {
      faults.add(new Fault(0, -1, -1, rule.id(), severity, false, message));
      return;
    }
    // Where a lenient field is needed after all, its own fault says best what is wrong.
    if (!(severity == Severity.ERROR
        ? faults.harden(at.codec.def)
        : faults.softened(at.codec.def))) {
      faults.add(at.codec.def, rule.id(), severity, false, message);
    }
    if (severity == Severity.ERROR) {
      requireNonNull(checking).state[at.codec.def.index()] = Row.INVALID;
    }
  }
}
