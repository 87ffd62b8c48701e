package org.payfile.internal.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.ScatteredLine;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.Fault;

/**
 * Keeps one fault to one problem. Readers and writers tell it what has happened, and it alone
 * decides which later problems are suppressed and which counts and totals are no longer judged.
 * Belongs to one file.
 */
public final class Recovery {
  private final Frame frame;
  private final List<Tracker> trackers;
  private final int nodes;

  /** How many missing records or lines go unreported, because a faulty line may have been one. */
  private int allowance;

  /** Whether everything that is missing next belongs to a fault that has been reported. */
  private boolean suppressAll;

  /** The records that have been reported as out of place, and so are not also missing. */
  private final BitSet misplaced = new BitSet();

  /** The faults that are reported once in each part of the file, and have been. */
  private final Set<String> reported = new HashSet<>();

  private final Map<String, ScatteredLine.Origin> sharedFaults = new HashMap<>();

  /** For each record, how far its sequence number was from the right one last time. */
  private final long[] drift;

  /** For each record, whether lines were lost since then, so that any number may be right. */
  private final boolean[] anyNumber;

  Recovery(Plan plan, Frame frame) {
    this.frame = frame;
    trackers = plan.program.trackers();
    nodes = plan.nodes.size();
    drift = new long[frame.rows.length];
    anyNumber = new boolean[frame.rows.length];
  }

  /** Notes a line that has gone into a record, or has been skipped on purpose. */
  public void countLine() {
    frame.lines++;
  }

  /** Notes a line that has gone into a record, with its continuation lines. */
  public void countLines(Line line) {
    frame.lines += line.lines();
  }

  /** Notes a line that belongs nowhere here, which may be the damaged form of a missing one. */
  public void strayLine() {
    allowance++;
    invalidateLineCount();
    countLine();
  }

  /** Notes that a record has been reported as out of place. */
  public void misplaced(RecordPlan record) {
    misplaced.set(record.id);
  }

  /**
   * Notes that the file is in step again, so that whatever is missing from here on is a new fault.
   */
  public void resynchronised() {
    allow(0);
  }

  /** Suppresses the next few missing records. */
  void allow(int missing) {
    allowance = missing;
    suppressAll = false;
  }

  /** Suppresses all that is missing next, as after a cut. */
  public void suppressMissing() {
    suppressAll = true;
  }

  /** Returns whether an earlier fault accounts for one missing line or record. */
  public boolean explainsMissing() {
    boolean explained = suppressAll || allowance > 0;
    allowance = Math.max(0, allowance - 1);
    return explained;
  }

  boolean explainsMissing(RecordDef record) {
    return explainsMissing() || misplaced.get(record.id());
  }

  /** Notes that a gap in the structure has been dealt with. */
  void gapClosed() {
    allow(suppressAll || allowance > nodes ? 0 : allowance);
  }

  /** Stops judging counts, totals and sequences, because a record may have been lost. */
  public void invalidateTotals() {
    invalidateTotals(0, nodes);
    Arrays.fill(anyNumber, true);
  }

  /** Stops judging what is gathered from the nodes with these ids, because some are not known. */
  public void invalidateTotals(int firstId, int lastId) {
    for (Tracker tracker : trackers) {
      if (tracker.source >= firstId && tracker.source <= lastId) {
        tracker.invalidate(frame);
      }
    }
  }

  /** Stops judging the number of lines in the open groups, because some are missing or too many. */
  public void invalidateLineCount() {
    Arrays.fill(frame.linesBefore, -1);
  }

  /** Starts afresh with a new occurrence of a group. */
  void open(GroupDef group) {
    misplaced.clear(group.id() + 1, group.lastId() + 1);
    for (NodeDef member : group.members()) {
      drift[member.id()] = 0;
      anyNumber[member.id()] = false;
    }
    if (!group.judged().isEmpty()) {
      reported.clear();
    }
  }

  /** Notes that a record has the right sequence number. */
  void inSequence(int id) {
    anyNumber[id] = false;
  }

  /**
   * Returns whether a sequence number that is off by this much only carries on from an earlier
   * fault.
   */
  boolean followsGap(int id, long distance) {
    boolean follows = anyNumber[id] || distance == drift[id];
    drift[id] = distance;
    anyNumber[id] = false;
    return follows;
  }

  /**
   * Returns false for a fault that is reported only once and has been, or that is in a value which
   * an earlier record shared.
   */
  public boolean isNew(Fault fault, @Nullable Line line) {
    if (fault.once() != null) {
      return reported.add(fault.rule().id() + fault.once());
    }
    ScatteredLine.Origin origin =
        line instanceof ScatteredLine scattered && fault.cell() >= 0
            ? scattered.originOf(fault.cell())
            : null;
    return origin == null
        || !origin.shared()
        || !origin.equals(sharedFaults.put(fault.cell() + fault.rule().id(), origin));
  }
}
