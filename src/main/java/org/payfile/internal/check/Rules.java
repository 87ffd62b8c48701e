package org.payfile.internal.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.RuleChain;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Faults;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.Privacy;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.RuleId;
import org.payfile.internal.text.Quoted;

/**
 * Runs computed fields and rules against one file's frame, and reports the faults of each record.
 */
public final class Rules {
  private final Plan plan;
  private final Frame frame;
  private final ProblemLog log;
  private final Recovery recovery;
  private final Faults faults;
  private final boolean writing;
  private final KeyCheck keys;

  /** For each record, whether expressions refer to it after its line has gone. */
  private final boolean[] retained;

  private final Failures onRecord = this::recordRuleFailed;

  /** Whether a rule has found that the rest of the open group is of another format. */
  private boolean skipping;

  /** Receives each failure of a rule. */
  public interface Failures {
    void failed(CompiledRule rule, @Nullable FieldRef at, String message);
  }

  Rules(Plan plan, Frame frame, Limits limits, ProblemLog log, Recovery recovery, Coding coding) {
    this.plan = plan;
    this.frame = frame;
    this.log = log;
    this.recovery = recovery;
    faults = coding.faults;
    writing = coding.writing;
    keys = new KeyCheck(plan, frame, limits, log);
    retained = new boolean[frame.rows.length];
    plan.records.forEach(record -> retained[record.id] = plan.program.retained(record.def));
  }

  /** Returns whether the rest of the open group is to be skipped. */
  public boolean skipping() {
    return skipping;
  }

  /** Starts everything afresh that is gathered within a group. */
  void open(GroupDef group) {
    for (Tracker tracker : plan.program.trackers()) {
      if (tracker.scope == group.id()) {
        tracker.reset(frame);
      }
    }
    for (CompiledRule rule : plan.rules) {
      if (rule.keyScope == group.id()) {
        keys.keys.clear(rule.number);
      }
    }
  }

  /** Judges a group that began on a line and has ended; returns whether it was skipped instead. */
  boolean close(GroupDef group, long line) {
    boolean skipped = skipping;
    if (!skipped) {
      run(
          group.id(),
          line,
          true,
          (rule, at, message) -> groupRuleFailed(group, line, rule, at, message));
    }
    track(group.id());
    skipping = false;
    return skipped;
  }

  /** Forgets the unique keys, and deletes any temporary files that hold them. */
  public void close() {
    keys.keys.close();
  }

  /** Adds an occurrence that has ended to the counts and totals. */
  private void track(int id) {
    for (Tracker tracker : plan.trackersOf(id)) {
      tracker.update(frame);
    }
  }

  /**
   * Checks the record whose row is in the frame, reports its faults, and returns whether it can be
   * handed over.
   */
  public boolean finish(RecordPlan record) {
    Row row = frame.rows[record.id];
    boolean closesSkipped = skipping;
    int malformed = faults.size();
    for (RecordPlan.Derived field : record.computed) {
      checkComputed(record, row, field);
    }
    run(record.id, row.firstLine, true, onRecord);
    if (faults.blocking() > 0) {
      log.privacy.withhold(record.def, row, retained[record.id]);
    }
    track(record.id);
    log.countRecord();
    if (retained[record.id]) {
      row.retain();
    }
    boolean good = faults.size() == 0 || (faults.blocking() == 0 && !skipping);
    if (faults.size() > 0) {
      report(record.def, row, malformed, skipping && !closesSkipped);
    }
    log.verdicts.after(record.def);
    return good && !closesSkipped;
  }

  /**
   * Reports a record's faults. A record of another format has its own fields and fixed text, so
   * theirs do not count.
   */
  private void report(RecordDef record, Row row, int malformed, boolean otherFormat) {
    Privacy.Screen screen = log.privacy.screen(record, row, faults.list(), malformed);
    List<LocatedProblem> problems = new ArrayList<>(faults.size());
    for (Fault fault : faults.list()) {
      if (!(otherFormat && fault.ofField()) && recovery.isNew(fault, row.lines[fault.part()])) {
        problems.add(Locator.locate(record, row, fault, screen, writing));
      }
    }
    problems.sort(ProblemLog::byPlace);
    faults.truncate(0);
    problems.forEach(log::add);
  }

  /** Returns whether a row that has not been entered has a wrong count or total. */
  public boolean disagrees(RecordPlan record, Row row) {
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

  private void checkComputed(RecordPlan record, Row row, RecordPlan.Derived field) {
    FieldDef def = field.codec().def;
    if (row.state[def.index()] != Row.PRESENT) {
      return;
    }
    if (requireNonNull(field.agrees()).test(frame) != Expr.FALSE) {
      if (field.sequential()) {
        recovery.inSequence(record.id);
      }
      return;
    }
    Object right = field.value().apply(frame);
    if (!(field.sequential()
        && right instanceof BigDecimal number
        && recovery.followsGap(record.id, row.number[def.index()] - number.longValue()))) {
      String reason =
          def.description().isEmpty() ? "" : ": " + StringUtils.uncapitalize(def.description());
      String wanted = Quoted.show(right, def.sensitive(), false) + reason;
      String message = def.label() + " is " + field.codec().show(row) + ", but must be " + wanted;
      faults.add(def, EngineRule.FIELD_COMPUTED, Severity.ERROR, message);
      row.state[def.index()] = Row.INVALID;
    }
  }

  /**
   * Runs the rules of a record or group.
   *
   * @param remember whether unique keys are kept; not in a dry run
   * @throws java.io.UncheckedIOException if a temporary file of unique keys fails
   */
  public void run(int id, long line, boolean remember, Failures failures) {
    RuleChain chain = plan.chainOf(id);
    for (int outcome = chain.start.walk(frame);
        outcome != RuleChain.DONE;
        outcome = chain.stops[outcome].next().walk(frame)) {
      RuleChain.Stop stop = chain.stops[outcome];
      boolean unique = stop.clause().require() == null;
      long first = unique ? keys.clash(stop.rule(), line, remember) : 0;
      if (!unique || first > 0) {
        failures.failed(
            stop.rule(), stop.clause().at(), stop.clause().message().render(frame, first));
      }
    }
  }

  private void recordRuleFailed(CompiledRule rule, @Nullable FieldRef at, String message) {
    skipping |= rule.def.skip() && !writing;
    // A writer cannot make what a reader would skip.
    Severity severity = rule.def.skip() && writing ? Severity.ERROR : rule.severity();
    RuleId id = new RuleId.Declared(rule.id());
    if (at == null) {
      faults.add(Fault.of(id, severity, Fault.Spot.RECORD, message));
      return;
    }
    // Where a lenient field is needed after all, its own fault says best what is wrong.
    if (!(severity == Severity.ERROR
        ? faults.harden(at.codec.def)
        : faults.softened(at.codec.def))) {
      faults.add(at.codec.def, id, severity, message);
    }
    if (severity == Severity.ERROR) {
      frame.rows[at.record.id()].state[at.codec.def.index()] = Row.INVALID;
    }
  }

  private void groupRuleFailed(
      GroupDef group, long line, CompiledRule rule, @Nullable FieldRef at, String message) {
    RuleId id = new RuleId.Declared(rule.id());
    if (at == null || frame.rows[at.record.id()].lines[at.codec.def.slot().line()] == null) {
      LocatedProblem.Where where =
          LocatedProblem.Where.at(line, 1, group.id() == 0 ? null : group.name());
      log.add(LocatedProblem.of(id, rule.severity(), where, message));
    } else {
      Fault fault = Fault.of(id, rule.severity(), Fault.Spot.of(at.codec.def), message);
      Row row = frame.rows[at.record.id()];
      Privacy.Screen screen = log.privacy.screen(at.record, row, List.of(fault), 0);
      log.add(Locator.locate(at.record, row, fault, screen, writing));
    }
  }
}
