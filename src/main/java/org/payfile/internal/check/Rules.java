package org.payfile.internal.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.Lookaheads;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordCode;
import org.payfile.internal.plan.RecordPlan;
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
  private final Coding coding;
  private final boolean writing;
  private final KeyCheck keys;
  private final FastPath fast;
  private final Doubts doubts = new Doubts();

  /** For each record, whether expressions refer to it after its line has gone. */
  private final boolean[] retained;

  /** For each record, whether its values have any bearing on what follows it. */
  private final boolean[] consequential;

  private final Failures onRecord = this::recordRuleFailed;

  /** For each record or item, the numbers of the rules whose keys are unique within it. */
  private final int[][] localKeys;

  /** The problems of the record at hand and of its items. */
  private final List<LocatedProblem> problems = new ArrayList<>();

  private @Nullable Writer supplier;

  /** The record that was checked last, good or not. */
  public @Nullable RecordPlan finished;

  /** Whether a rule has found that the rest of the open group is of another format. */
  private boolean skipping;

  /** The line that first had the key of the rule that has just failed, or 0. */
  private long otherLine;

  /** A writer's part in the end of a group. */
  public interface Writer {
    /** Fills in the values of a record that look ahead. */
    void fill(RecordPlan record);

    /** Takes that record once it has been checked. */
    void settled(RecordPlan record);

    /** Completes the file, before the rules that can ask for its size. */
    void endFile();
  }

  /** Receives each failure of a rule. */
  public interface Failures {
    void failed(CompiledRule rule, @Nullable FieldRef at, String message);
  }

  Rules(
      Plan plan,
      Frame frame,
      Limits limits,
      ProblemLog log,
      Recovery recovery,
      Coding coding,
      FastPath fast) {
    this.fast = fast;
    this.plan = plan;
    this.frame = frame;
    this.log = log;
    this.recovery = recovery;
    this.coding = coding;
    writing = coding.writing;
    keys = new KeyCheck(plan, frame, limits, log);
    retained = new boolean[frame.rows.length];
    consequential = new boolean[frame.rows.length];
    for (RecordPlan record : plan.records) {
      retained[record.id] = plan.program.retained(record.def);
      consequential[record.id] = retained[record.id] || plan.program.gathers(record.def);
    }
    localKeys = new int[frame.rows.length][];
    Arrays.setAll(
        localKeys,
        id ->
            plan.rules.stream()
                .filter(rule -> rule.local && rule.keyScope == id)
                .mapToInt(rule -> rule.number)
                .toArray());
  }

  /** Has the values that look ahead filled in. */
  public void supplyWith(Writer writer) {
    supplier = writer;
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
    for (Lookaheads.Waiting waiting : plan.lookaheads.of(group)) {
      if (frame.occurrences[waiting.record().id] > 0) {
        settle(waiting, skipped);
      }
    }
    if (supplier != null && group.id() == 0) {
      supplier.endFile();
    }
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

  /** Checks what looks ahead in a record, now that its group has ended. */
  private void settle(Lookaheads.Waiting waiting, boolean skipped) {
    RecordPlan record = waiting.record();
    Row row = frame.rows[record.id];
    // A reader has already decoded the record that follows the group.
    Faults next = coding.faults;
    coding.faults = row.faults();
    if (supplier != null) {
      supplier.fill(record);
    }
    int malformed = coding.faults.size();
    if (!skipped) {
      for (RecordPlan.Derived field : record.derived) {
        if (field.ahead() != null && field.agrees() != null) {
          checkComputed(record, row, field);
        }
      }
      waiting.rules().forEach(rule -> run(rule, row.firstLine, true, onRecord));
    }
    waiting.trackers().forEach(tracker -> tracker.update(frame));
    locate(record.def, row, malformed, false);
    report();
    coding.faults = next;
    if (supplier != null) {
      supplier.settled(record);
    }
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
    finished = record;
    boolean closesSkipped = skipping;
    Faults faults = coding.faults;
    int malformed = faults.size();
    boolean goodItems = check(record, row);
    if (faults.blocking() > 0 && (consequential[record.id] || !coding.errorsOnlyCounted)) {
      log.privacy.withhold(record.def, row, retained[record.id]);
    }
    RecordCode code = fast.of(record);
    if (code == null) {
      track(record.id);
    } else {
      code.track(frame);
    }
    log.countRecord();
    if (retained[record.id]) {
      row.retain();
    }
    boolean good = faults.size() == 0 || (faults.blocking() == 0 && !skipping);
    if (faults.size() > 0 || !problems.isEmpty()) {
      locate(record.def, row, malformed, skipping && !closesSkipped);
      report();
    }
    log.verdicts.after(record.def);
    return good && goodItems && !closesSkipped && !row.doubtful();
  }

  /** Checks a record or item, and returns whether the items of its lists are good. */
  private boolean check(RecordPlan record, Row row) {
    boolean good = (row.lists.length == 0 && record.parts == null) || checkItems(record, row);
    RecordCode code = fast.of(record);
    if (code != null) {
      doubts.id = record.id;
      code.check(frame, doubts);
      return good;
    }
    for (RecordPlan.Derived field : record.computed) {
      checkComputed(record, row, field);
    }
    run(record.id, row.firstLine, true, onRecord);
    record.seen++;
    return good;
  }

  /** Takes what generated code hands over of the record or item at hand. */
  private final class Doubts implements RecordCode.Interpreter {
    int id;

    @Override
    public void run(CompiledRule rule) {
      Rules.this.run(rule, frame.rows[id].firstLine, true, onRecord);
    }

    @Override
    public void lookUp(CompiledRule rule) {
      runClauses(rule, frame.rows[id].firstLine, true, onRecord);
    }

    @Override
    public void check(RecordPlan.Derived field) {
      checkComputed(plan.record(id), frame.rows[id], field);
    }

    @Override
    public void inSequence() {
      recovery.inSequence(id);
    }
  }

  private boolean checkItems(RecordPlan record, Row row) {
    boolean good = true;
    Faults own = coding.faults;
    beginItems(record);
    for (Items items : row.lists) {
      RecordPlan item = record.items[items.def.index()];
      for (int i = 0; i < items.size; i++) {
        Row each = items.get(i);
        frame.show(item.id, each);
        coding.faults = each.faults();
        int malformed = coding.faults.size();
        good &= check(item, each) && coding.faults.blocking() == 0;
        if (coding.faults.size() > 0) {
          locate(item.def, each, malformed, false);
        }
      }
    }
    coding.faults = own;
    return good;
  }

  /** Starts afresh with the keys that are unique within one record or item. */
  public void beginItems(RecordPlan record) {
    for (int rule : localKeys[record.id]) {
      keys.keys.clear(rule);
    }
  }

  /**
   * Turns the faults at hand into problems. A record of another format has its own fields and fixed
   * text, so theirs do not count.
   */
  private void locate(RecordDef record, Row row, int malformed, boolean otherFormat) {
    Faults faults = coding.faults;
    Privacy.Screen screen = null;
    for (Fault fault : faults.list()) {
      if ((otherFormat && fault.ofField()) || !recovery.isNew(fault, row.lines[fault.part()])) {
        continue;
      }
      if (!log.onlyCounts(fault.severity(), fault.repairable())) {
        screen =
            screen != null ? screen : log.privacy.screen(record, row, faults.list(), malformed);
        problems.add(Locator.locate(record, row, fault, screen, writing));
      } else if (fault.repairable()) {
        // Its place decides whether it only repeats an earlier one.
        problems.add(Locator.wordless(record, row, fault, writing));
      } else {
        log.count(fault.severity());
      }
    }
    faults.truncate(0);
  }

  private void report() {
    if (!problems.isEmpty()) {
      LocatedProblem[] sorted = problems.toArray(new LocatedProblem[0]);
      problems.clear();
      Arrays.sort(sorted, ProblemLog::byPlace);
      for (LocatedProblem problem : sorted) {
        log.add(problem);
      }
    }
    coding.errorsOnlyCounted = log.onlyCounts(Severity.ERROR, false);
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
      String message =
          log.onlyCounts(Severity.ERROR, false) ? "" : disagreement(field.codec(), row, right);
      coding.faults.add(def, EngineRule.FIELD_COMPUTED, Severity.ERROR, message);
      row.state[def.index()] = Row.INVALID;
    }
  }

  private static String disagreement(Codec field, Row row, @Nullable Object right) {
    FieldDef def = field.def;
    String reason =
        def.description().isEmpty() ? "" : ": " + StringUtils.uncapitalize(def.description());
    String wanted = Quoted.show(right, def.sensitive(), false) + reason;
    return def.label() + " is " + field.show(row) + ", but must be " + wanted;
  }

  /**
   * Runs the rules of a record or group.
   *
   * @param remember whether unique keys are kept; not in a dry run
   * @throws java.io.UncheckedIOException if a temporary file of unique keys fails
   */
  public void run(int id, long line, boolean remember, Failures failures) {
    for (CompiledRule rule : plan.rulesOf(id)) {
      run(rule, line, remember, failures);
    }
  }

  private void run(CompiledRule rule, long line, boolean remember, Failures failures) {
    if (rule.when == null || rule.when.test(frame) == Expr.TRUE) {
      runClauses(rule, line, remember, failures);
    }
  }

  private void runClauses(CompiledRule rule, long line, boolean remember, Failures failures) {
    for (CompiledRule.Clause clause : rule.clauses) {
      Expr require = clause.require();
      long first = require == null ? keys.clash(rule, line, remember || rule.local) : 0;
      if (require == null ? first > 0 : require.test(frame) == Expr.FALSE) {
        otherLine = rule.local ? 0 : first;
        boolean unseen = log.onlyCounts(rule.severity(), false);
        failures.failed(rule, clause.at(), unseen ? "" : clause.message().render(frame, first));
      }
    }
  }

  private void recordRuleFailed(CompiledRule rule, @Nullable FieldRef at, String message) {
    skipping |= rule.def.skip() && !writing;
    // A writer cannot make what a reader would skip.
    Severity severity = rule.def.skip() && writing ? Severity.ERROR : rule.severity();
    RuleId id = new RuleId.Declared(rule.id(), otherLine);
    if (at == null) {
      coding.faults.add(Fault.of(id, severity, Fault.Spot.RECORD, message));
      return;
    }
    // Where a lenient field is needed after all, its own fault says best what is wrong.
    if (!(severity == Severity.ERROR
        ? coding.faults.harden(at.codec.def)
        : coding.faults.softened(at.codec.def))) {
      coding.faults.add(at.codec.def, id, severity, message);
    }
    if (severity == Severity.ERROR) {
      frame.rows[at.record.id()].state[at.codec.def.index()] = Row.INVALID;
    }
  }

  private void groupRuleFailed(
      GroupDef group, long line, CompiledRule rule, @Nullable FieldRef at, String message) {
    RuleId id = new RuleId.Declared(rule.id(), otherLine);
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
