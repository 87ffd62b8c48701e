package org.payfile.internal.sample;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;

/**
 * The order of records in a sample: the widest repeating record as often as asked, and everything
 * else as seldom as the layout allows, but at least once.
 */
final class Schedule implements Iterator<RecordPlan> {
  private final Plan plan;
  private final @Nullable RecordDef main;
  private final Deque<Run> runs = new ArrayDeque<>();

  /** A node that is still to occur some times, holding some of the main records in all. */
  private record Run(NodeDef node, long times, long records) {}

  Schedule(Plan plan, long records) {
    this.plan = plan;
    main = Optional.ofNullable(plan.main()).map(record -> record.def).orElse(null);
    check(plan, records);
    runs.push(new Run(plan.def.file(), 1, records));
  }

  /** Refuses a number of main records that the layout does not allow. */
  static void check(Plan plan, long records) {
    RecordPlan main = plan.main();
    long least = least(plan);
    long most = main == null ? Long.MAX_VALUE : capacity(plan, plan.def.file(), main.def);
    if (records < least || records > most) {
      String bound =
          records < least
              ? "least " + Words.count(least, "record")
              : "most " + Words.count(most, "record");
      throw new IllegalArgumentException(
          plan.def.about().id() + " takes at " + bound + ", not " + records);
    }
  }

  /** Returns the fewest main records that a file can have. */
  static long least(Plan plan) {
    RecordPlan main = plan.main();
    return main == null ? 0 : least(plan, plan.def.file(), main.def);
  }

  /** Returns the member of a group that is or holds a record. */
  private static NodeDef towards(Plan plan, GroupDef group, RecordDef record) {
    return group.members().stream()
        .filter(member -> plan.program.within(record, member))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the most of a record that one occurrence of a node can hold. */
  private static long capacity(Plan plan, NodeDef node, RecordDef record) {
    if (!(node instanceof GroupDef group)) {
      return 1;
    }
    NodeDef member = towards(plan, group, record);
    long each = capacity(plan, member, record);
    return member.maxOccurs() > Long.MAX_VALUE / each ? Long.MAX_VALUE : member.maxOccurs() * each;
  }

  private static long least(Plan plan, NodeDef node, RecordDef record) {
    return node instanceof GroupDef group
        ? towards(plan, group, record).minOccurs()
            * least(plan, towards(plan, group, record), record)
        : 1;
  }

  @Override
  public boolean hasNext() {
    while (!runs.isEmpty()) {
      Run run = runs.element();
      if (run.times > 0 && run.node instanceof RecordDef) {
        return true;
      }
      runs.pop();
      if (run.times > 0 && run.node instanceof GroupDef group) {
        long share = ceiling(run.records, run.times);
        runs.push(new Run(group, run.times - 1, run.records - share));
        for (int i = group.members().size() - 1; i >= 0; i--) {
          runs.push(run(group.members().get(i), share));
        }
      }
    }
    return false;
  }

  private Run run(NodeDef node, long records) {
    if (main == null || !plan.program.within(main, node)) {
      boolean automatic =
          node instanceof RecordDef record
              && node.minOccurs() > 0
              && plan.record(node.id()).automatic()
              && record.fieldDefs().stream().allMatch(FieldDef::derivable);
      return new Run(node, automatic ? 0 : Math.max(1, node.minOccurs()), 0);
    }
    return new Run(
        node, Math.max(node.minOccurs(), ceiling(records, capacity(plan, node, main))), records);
  }

  private static long ceiling(long total, long parts) {
    return -Math.floorDiv(-total, parts);
  }

  @Override
  public RecordPlan next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Run run = runs.pop();
    runs.push(new Run(run.node, run.times - 1, 0));
    return plan.record(run.node.id());
  }
}
