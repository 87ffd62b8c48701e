package org.payfile.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;

/** One way from a record to the next thing in the file, and what it passes on the way. */
public final class Move {
  /** Where it leads: a record, a heading row, or the file itself for its end. */
  public final NodeDef target;

  public final @Nullable RecordPlan record;

  /** The node that gains an occurrence: the target, or the outermost group that opens. */
  public final NodeDef pivot;

  /** The groups that end, innermost first. */
  public final GroupDef[] closes;

  /** The groups that begin, outermost first. */
  public final GroupDef[] opens;

  /** The nodes left behind that must have occurred more than once. */
  public final NodeDef[] leaves;

  /** The required records and the heading rows that it skips, in file order. */
  public final List<NodeDef> skips;

  public final int missing;

  /** Whether a writer can supply all that it skips. */
  final boolean fillable;

  private final int pivotId;
  private final long most;

  Move(NodeDef target, NodeDef pivot, Structure.Route route, @Nullable RecordPlan[] records) {
    this.target = target;
    record = records[target.id()];
    fillable =
        route.skips().stream()
            .map(node -> records[node.id()])
            .allMatch(skipped -> skipped == null || skipped.automatic());
    this.pivot = pivot;
    closes = route.closes().toArray(new GroupDef[0]);
    opens = route.opens().toArray(new GroupDef[0]);
    leaves = route.leaves().toArray(new NodeDef[0]);
    skips = List.copyOf(route.skips());
    missing = (int) skips.stream().filter(RecordDef.class::isInstance).count();
    pivotId = pivot.id();
    most = pivotId == 0 ? Long.MAX_VALUE : pivot.maxOccurs();
  }

  /** Returns the id of the outermost group that begins, or 0 if none does. */
  public int outermost() {
    return opens.length == 0 ? 0 : opens[0].id();
  }

  /** Returns whether the pivot may occur once more. */
  public boolean hasRoom(long[] occurrences) {
    return occurrences[pivotId] < most;
  }

  /** Returns the number of faults in taking this move now. */
  public int cost(long[] occurrences) {
    int cost = missing + (hasRoom(occurrences) ? 0 : 1);
    for (NodeDef left : leaves) {
      cost += occurrences[left.id()] < left.minOccurs() ? 1 : 0;
    }
    return cost;
  }
}
