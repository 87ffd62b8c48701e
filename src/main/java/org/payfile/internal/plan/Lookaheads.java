package org.payfile.internal.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Program;
import org.payfile.internal.expr.Tracker;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.RecordDef;

/**
 * Which records wait for the end of which group, because their values or rules look ahead.
 * Immutable once compiled.
 */
public final class Lookaheads {
  private final Map<Integer, Waiting> byRecord = new LinkedHashMap<>();
  private final Waiting[][] byGroup;

  /**
   * What is left to do for a record when a group ends.
   *
   * @param rules those of its rules that look ahead
   * @param trackers the totals that draw on its values that look ahead
   */
  public record Waiting(
      RecordPlan record, GroupDef group, List<CompiledRule> rules, List<Tracker> trackers) {}

  Lookaheads(List<RecordPlan> records, List<CompiledRule> rules, Program program) {
    for (RecordPlan record : records) {
      List<CompiledRule> late =
          rules.stream()
              .filter(rule -> rule.ahead() != null && rule.owner.id() == record.id)
              .toList();
      Stream.concat(
              late.stream().map(CompiledRule::ahead),
              Arrays.stream(record.derived).map(RecordPlan.Derived::ahead))
          .filter(Objects::nonNull)
          .min(Comparator.comparingInt(GroupDef::id))
          .ifPresent(
              group ->
                  byRecord.put(
                      record.id,
                      new Waiting(
                          record,
                          group,
                          late,
                          program.trackers().stream()
                              .filter(each -> each.source == record.id && program.waits(each))
                              .toList())));
    }
    byGroup = new Waiting[program.rows][];
    // A later record may be one that an earlier one adds up, so the later goes first.
    Arrays.setAll(
        byGroup,
        id ->
            byRecord.values().stream()
                .filter(each -> each.group.id() == id)
                .sorted(Comparator.comparingInt(each -> -each.record.id))
                .toArray(Waiting[]::new));
  }

  /** Returns the records that wait for the end of a group. */
  public Waiting[] of(GroupDef group) {
    return byGroup[group.id()];
  }

  /** Returns the group whose end a record waits for, or null. */
  public @Nullable GroupDef groupOf(RecordDef record) {
    Waiting waiting = byRecord.get(record.id());
    return waiting == null ? null : waiting.group;
  }
}
