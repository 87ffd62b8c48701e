package org.payfile.internal.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.expr.Template;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.field.Faults;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.text.ByteBuilder;

/** Runs computed fields and rules against one file's frame. */
final class Rules {
  private final Plan plan;
  private final Frame frame;
  private final int mostKeys;
  private final Findings findings;
  private final UniqueKeys keys;
  private final ByteBuilder entry = new ByteBuilder();

  /** For each record, how far its sequence number was from the right one last time. */
  private final long[] drift;

  /** For each record, whether lines were lost since then, so that any number may be right. */
  private final boolean[] adrift;

  /** Receives each failure of a rule. */
  interface Failures {
    void failed(CompiledRule rule, @Nullable FieldRef at, String message);
  }

  Rules(Plan plan, Frame frame, Limits limits, Findings findings) {
    mostKeys = limits.uniqueKeys();
    this.findings = findings;
    this.plan = plan;
    this.frame = frame;
    keys = new UniqueKeys(plan.rules.size(), limits.keyMemory());
    drift = new long[frame.rows.length];
    adrift = new boolean[frame.rows.length];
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
        keys.clear(rule.number);
      }
    }
    for (NodeDef member : group.members()) {
      drift[member.id()] = 0;
      adrift[member.id()] = false;
    }
  }

  /** Forgets the unique keys, and deletes any temporary files that hold them. */
  void close() {
    keys.close();
  }

  /** Stops judging counts, totals and sequences, because a record may have been lost. */
  void spoil() {
    plan.program.trackers().forEach(tracker -> tracker.spoil(frame));
    Arrays.fill(adrift, true);
  }

  /** Stops judging what is gathered from the nodes with these ids, because some are not known. */
  void spoil(int firstId, int lastId) {
    for (Tracker tracker : plan.program.trackers()) {
      if (tracker.source >= firstId && tracker.source <= lastId) {
        tracker.spoil(frame);
      }
    }
  }

  /** Adds an occurrence that has ended to the counts and totals. */
  void track(int id) {
    for (Tracker tracker : plan.trackersOf(id)) {
      tracker.update(frame);
    }
  }

  void checkComputed(RecordPlan record, Row row, Faults faults) {
    for (RecordPlan.Derived field : record.computed) {
      FieldDef def = field.codec().def;
      if (row.state[def.index()] != Row.PRESENT) {
        continue;
      }
      if (requireNonNull(field.agrees()).test(frame) != Expr.FALSE) {
        adrift[record.id] &= !field.sequential();
      } else if (!field.sequential() || !followsGap(record.id, row.number[def.index()], field)) {
        Object right = field.value().apply(frame);
        faults.add(
            def,
            field.codec().rule("field.computed"),
            Severity.ERROR,
            false,
            def.label()
                + " is "
                + field.codec().show(row)
                + ", but must be "
                + Template.show(right, def.sensitive())
                + reason(def));
        row.state[def.index()] = Row.INVALID;
      }
    }
  }

  private static String reason(FieldDef def) {
    return def.description().isEmpty()
        ? ""
        : ": "
            + Character.toLowerCase(def.description().charAt(0))
            + def.description().substring(1);
  }

  /** Returns whether a wrong sequence number only carries on from a fault already reported. */
  private boolean followsGap(int id, long found, RecordPlan.Derived field) {
    if (!(field.value().apply(frame) instanceof BigDecimal right)) {
      return false;
    }
    long distance = found - right.longValue();
    boolean follows = adrift[id] || distance == drift[id];
    drift[id] = distance;
    adrift[id] = false;
    return follows;
  }

  /**
   * Runs the rules of a record or group.
   *
   * @param remember whether unique keys are kept; not in a rehearsal
   * @throws java.io.UncheckedIOException if a temporary file of unique keys fails
   */
  void run(int id, long line, boolean remember, Failures failures) {
    RuleChain chain = plan.chainOf(id);
    for (int outcome = chain.start.walk(frame);
        outcome != RuleChain.DONE;
        outcome = chain.stops[outcome].next().walk(frame)) {
      RuleChain.Stop stop = chain.stops[outcome];
      boolean unique = stop.clause().require() == null;
      long first = unique ? clash(stop.rule(), line, remember) : 0;
      if (!unique || first > 0) {
        failures.failed(
            stop.rule(), stop.clause().at(), stop.clause().message().render(frame, first));
      }
    }
  }

  private long clash(CompiledRule rule, long line, boolean remember) {
    entry.length = 0;
    for (Expr part : rule.key) {
      if (!append(part)) {
        return 0;
      }
    }
    int keyLength = entry.length;
    if (rule.keyOwner != null && !append(rule.keyOwner)) {
      return 0;
    }
    long first = keys.clash(rule.number, entry, keyLength, line, remember && !findings.stopped());
    if (keys.count(rule.number) > mostKeys && !findings.stopped()) {
      findings.fatal(
          "limit.unique-keys",
          line,
          1,
          "The rule "
              + rule.id()
              + " has more than "
              + mostKeys
              + " values to keep apart, so the check stops here; split the file, or raise"
              + " Limits.uniqueKeys");
    }
    return first;
  }

  private boolean append(Expr part) {
    if (part.quickState(frame) != Row.PRESENT) {
      return false;
    }
    if (entry.length > 0) {
      // This byte never occurs in UTF-8, so parts cannot run into each other.
      entry.add(0xFF);
    }
    if (part.kind == Kind.TEXT) {
      entry.add(part.quickText(frame));
    } else if (part.kind == Kind.NUMBER && part instanceof FieldRef) {
      entry.addWord(part.number(frame), 8);
    } else if (part.kind == Kind.NUMBER) {
      entry.add(part.decimal(frame).stripTrailingZeros().toPlainString());
    } else {
      // A date, a time and a boolean each fit four bytes.
      entry.addWord(part.number(frame), 4);
    }
    return true;
  }
}
