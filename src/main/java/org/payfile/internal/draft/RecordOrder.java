package org.payfile.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Arranges a sample's records in groups, from which kind of row has followed which. */
final class RecordOrder {
  /** A row of one kind after a row of another. Kinds are numbered as they first appear. */
  record Step(int from, int to) {}

  private final List<Entry> records;
  private final Set<Step> steps;
  private final int detail;
  private final Names names;

  /** The last step leads to the number of records. The detail repeats even if it was seen once. */
  RecordOrder(List<Entry> records, Set<Step> steps, int detail, Names names) {
    this.records = records;
    this.steps = steps;
    this.detail = detail;
    this.names = names;
  }

  /** Returns the top-level records and groups. */
  List<Entry> arrange() {
    if (IntStream.range(0, records.size()).allMatch(this::enteredAtStart)) {
      return members(0, records.size() - 1, false);
    }
    List<Step> back = steps.stream().filter(step -> step.to < step.from).toList();
    int from = back.stream().mapToInt(Step::to).min().orElseThrow();
    int to = back.stream().mapToInt(Step::from).max().orElseThrow();
    records.get(from).comment("These records follow no order in the sample.");
    for (int i = 0; i < records.size(); i++) {
      boolean mixed = i >= from && i <= to;
      occurs(records.get(i), mixed, mixed || steps.contains(new Step(i, i)));
      records.get(i).put("order", (mixed ? from : i) + 1);
    }
    return records;
  }

  /** Returns the last record of the group that starts at one, which is itself if none does. */
  private int end(int start) {
    int end = start;
    for (Step step : steps) {
      end = step.to == start ? Math.max(end, step.from) : end;
    }
    for (int inner = start + 1; inner <= end; inner++) {
      int from = inner;
      end =
          Math.max(
              end,
              steps.stream().filter(step -> step.to == from).mapToInt(Step::from).max().orElse(0));
    }
    return end;
  }

  private boolean enteredAtStart(int start) {
    int end = end(start);
    return steps.stream().noneMatch(step -> step.from < start && step.to > start && step.to <= end);
  }

  private List<Entry> members(int first, int last, boolean grouped) {
    List<Entry> members = new ArrayList<>();
    int next = first;
    while (next <= last) {
      int start = next;
      boolean opens = grouped && start == first;
      int end = opens ? start : end(start);
      boolean optional =
          steps.stream()
              .anyMatch(
                  step ->
                      step.from >= first
                          && step.from < start
                          && (step.to > end || (grouped && step.to <= first)));
      if (end > start) {
        Entry group = occurs(Entry.of("group", names.unique("batch")), optional, true);
        members.add(group.put("records", members(start, end, true)));
      } else {
        boolean repeats = start == detail || steps.contains(new Step(start, start));
        members.add(occurs(records.get(start), optional, repeats && !opens));
      }
      next = end + 1;
    }
    return members;
  }

  private static Entry occurs(Entry member, boolean optional, boolean repeats) {
    return member.putIf(
        optional || repeats, "occurs", (optional ? "0.." : "1..") + (repeats ? "*" : "1"));
  }
}
