package org.payfile.internal.check;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;

/**
 * Follows one file through its structure, whether it is being read or written. Belongs to one
 * thread.
 */
public final class Checker {
  public final Plan plan;
  public final Frame frame;
  public final ProblemLog log;
  public final Coding coding;
  public final Recovery recovery;
  public final Rules rules;
  public final FastPath fast;

  /**
   * For each group, how many times it has begun in the whole file, and the line of the last time.
   */
  private final long[] begun;

  private final long[] firstLine;
  private final Gaps gaps;
  private int position;
  private @Nullable String expected;

  /** Starts at the beginning of a file; its name is null if it has none. */
  public Checker(
      Plan plan, Settings settings, ProblemLog log, @Nullable String fileName, boolean writing) {
    this.plan = plan;
    this.log = log;
    coding = new Coding(new Conventions(settings.leeway(), plan.def), writing);
    frame = new Frame(plan.program, LocalDateTime.now(settings.clock()));
    frame.fileName = fileName;
    frame.rows[plan.def.parameters().id()] =
        plan.parameters(settings.parameters(), Coding.strict());
    plan.def.recordsAndItems().forEach(record -> frame.rows[record.id()] = new Row(record));
    recovery = new Recovery(plan, frame);
    fast = new FastPath(plan, settings.limits());
    rules = new Rules(plan, frame, settings.limits(), log, recovery, coding, fast);
    gaps = new Gaps(log, recovery, frame.occurrences, writing);
    begun = new long[frame.rows.length];
    firstLine = new long[frame.rows.length];
    frame.occurrences[0] = 1;
    open(plan.def.file(), 1);
  }

  /** Returns the id of the last record or heading row, or 0 at the start. */
  public int position() {
    return position;
  }

  /** Returns how many times a group has begun. */
  public long begun(GroupDef group) {
    return begun[group.id()];
  }

  /** Returns the move that a line of this kind makes without any fault, or null. */
  public @Nullable Move clean(int kind) {
    return plan.structure.clean(position, kind, frame.occurrences);
  }

  /** Returns in words what may come next. */
  public String expected() {
    if (expected == null) {
      expected = plan.structure.expected(position, frame.occurrences);
    }
    return expected;
  }

  /** Moves on without reading what lies between. */
  public void jump(int id) {
    position = id;
    expected = null;
  }

  /** Takes a move, reporting what it skips; the line is where the move's target stands. */
  public void enter(Move move, long line) {
    long[] occurrences = frame.occurrences;
    if (!move.skips.isEmpty() || move.cost(occurrences) > 0) {
      gaps.report(move, line, position == 0);
    }
    for (GroupDef group : move.closes) {
      log.verdicts.focus(group);
      closeVerdict(group, rules.close(group, firstLine[group.id()]));
    }
    if (move.missing > 0) {
      // The groups that stay open have lost lines, whatever holds for those that begin here.
      recovery.invalidateLineCount();
    }
    occurrences[move.pivot.id()]++;
    for (GroupDef group : move.opens) {
      occurrences[group.id()] = Math.max(1, occurrences[group.id()]);
      open(group, line);
    }
    jump(move.target.id());
    log.verdicts.focus(move.target);
    if (move.missing > 0 && move.skips.stream().anyMatch(node -> node.id() < move.target.id())) {
      recovery.invalidateLineCount();
    }
    occurrences[position] = Math.max(1, occurrences[position]);
    if (move.opens.length > 0
        && move.missing > 0
        && move.skips.stream().anyMatch(node -> node.maxOccurs() > 1)) {
      recovery.invalidateTotals();
    }
  }

  /** Takes a move from a record of one line to itself. */
  public void again(Move move) {
    frame.occurrences[position]++;
    expected = null;
    log.verdicts.focus(move.target);
    recovery.countLine();
    recovery.resynchronised();
  }

  /**
   * Ends the open groups without judging them by their rules, when the rest of the file is lost.
   */
  public void abandon() {
    for (GroupDef group : plan.structure.end(position).closes) {
      boolean unfinished = group.lastId() != position || plan.nodes.get(position).maxOccurs() > 1;
      log.verdicts.focus(unfinished ? group : null);
      if (group.id() != 0) {
        log.verdicts.error();
      }
      closeVerdict(group, rules.skipping());
    }
  }

  /** Prepares to take a move from the start of the file again, without complaint about it. */
  public void restart(Move move) {
    for (GroupDef group : plan.structure.end(position).closes) {
      closeVerdict(group, false);
    }
    jump(0);
    recovery.allow(move.missing);
    open(plan.def.file(), 1);
    if (move.missing > 0) {
      recovery.invalidateTotals();
    }
  }

  private void open(GroupDef group, long line) {
    begun[group.id()]++;
    firstLine[group.id()] = line;
    frame.linesBefore[group.id()] = frame.lines;
    rules.open(group);
    recovery.open(group);
    log.verdicts.open(group);
    forget(group, true);
  }

  /** Clears what a group's members held in its last occurrence. */
  private void forget(GroupDef group, boolean needed) {
    for (NodeDef member : group.members()) {
      frame.occurrences[member.id()] = 0;
      if (member instanceof GroupDef inner) {
        forget(inner, needed && inner.minOccurs() > 0);
      } else if (member instanceof RecordDef) {
        // Rules that need a required record stay silent while it is missing.
        frame.rows[member.id()].clear(needed && member.minOccurs() > 0 ? Row.INVALID : Row.ABSENT);
      }
    }
  }

  private void closeVerdict(GroupDef group, boolean skipped) {
    log.verdicts.close(group, firstLine[group.id()], () -> references(group), skipped);
  }

  /**
   * Returns the values that name an occurrence of a group, as the file has them even if they are at
   * fault.
   */
  private Map<String, String> references(GroupDef group) {
    Map<String, String> references = new LinkedHashMap<>();
    plan.references(group)
        .forEach(
            (name, field) -> {
              String text = frame.rows[field.record.id()].text(field.codec.def);
              if (!text.isEmpty()) {
                String shown =
                    field.codec.def.sensitive() ? Words.mask(text) : log.privacy.elsewhere(text);
                references.put(name, Words.visible(shown));
              }
            });
    return Collections.unmodifiableMap(references);
  }
}
