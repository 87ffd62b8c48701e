package org.payfile.internal.convert;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Sorter;
import org.payfile.internal.text.Wire;

/**
 * Holds the records that are made, merges them, and gives them back output by output in the order
 * that the target needs. Its memory does not grow with their number. Belongs to one thread.
 */
final class Gatherer implements Mapper.Sink, Closeable {
  private static final int MOST_OUTPUTS = 500;
  private static final int MOST_MERGED_GROUPS = 100_000;

  private final List<RecordMapping> mappings;
  private final ProblemLog log;
  private final Sorter unmerged = new Sorter();
  private final Sorter ordered = new Sorter();
  private final Wire wire = new Wire();
  private final Map<List<String>, Output> outputs = new LinkedHashMap<>();

  /** For each mapping, the way from the file to its record. */
  private final List<List<Step>> ways = new ArrayList<>();

  /** The groups whose first record is merged, each by its key, with its number. */
  private final Map<ByteBuffer, Long> opened = new HashMap<>();

  /** For each mapping, its latest record that is merged, and the key of that. */
  private final @Nullable Made[] latest;

  private final byte[][] latestKey;
  private final int nodes;
  private long count;

  /** One file to be made, with the number of the latest occurrence of each group. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Output(int number, long[] occurrences) {}

  /**
   * A member of a group, by its rank there.
   *
   * @param group its id if it is a group that holds records from other mappings too; otherwise 0
   * @param opens whether the record begins a new occurrence of that group
   */
  private record Step(int rank, int group, boolean opens) {}

  /** Takes the records back. */
  interface Sink {
    void add(int output, Made made) throws IOException;
  }

  Gatherer(Plan target, List<RecordMapping> mappings, ProblemLog log) {
    this.mappings = mappings;
    this.log = log;
    nodes = target.nodes.size();
    latest = new Made[mappings.size()];
    latestKey = new byte[mappings.size()][];
    mappings.forEach(mapping -> ways.add(way(target, mapping)));
  }

  private List<Step> way(Plan target, RecordMapping mapping) {
    RecordDef record = mapping.target.def;
    List<Step> way = new ArrayList<>();
    for (NodeDef node = target.def.file(); node instanceof GroupDef group; ) {
      int index = 0;
      while (!target.program.within(record, group.members().get(index))) {
        index++;
      }
      NodeDef member = group.members().get(index);
      List<RecordMapping> inside =
          mappings.stream().filter(each -> target.program.within(each.target.def, member)).toList();
      boolean shared =
          member instanceof GroupDef
              && inside.stream().anyMatch(each -> each.target.id != record.id());
      boolean first =
          inside.stream().noneMatch(each -> !each.implicit && each.target.id < record.id());
      boolean opens =
          shared
              && first
              && !mapping.implicit
              && member.maxOccurs() > 1
              && record.maxOccurs() == 1
              && target.program.parent(record).id() == member.id();
      way.add(new Step(group.ranks().get(index), shared ? member.id() : 0, opens));
      node = shared ? member : record;
    }
    return way;
  }

  /** Returns the keys of the outputs, in order. */
  List<List<String>> outputs() {
    return List.copyOf(outputs.keySet());
  }

  @Override
  public void add(Made made, List<String> mergeKey, List<String> outputKey) throws IOException {
    Output output =
        outputs.computeIfAbsent(outputKey, key -> new Output(outputs.size(), new long[nodes]));
    if ((outputs.size() > MOST_OUTPUTS || opened.size() > MOST_MERGED_GROUPS) && !log.stopped()) {
      log.fatal(
          EngineRule.CONVERT_OUTPUTS,
          made.line,
          1,
          outputs.size() > MOST_OUTPUTS
              ? "The file would make more than " + MOST_OUTPUTS + " outputs; divide it"
              : "The file would make more than "
                  + MOST_MERGED_GROUPS
                  + " merged groups of records; divide it");
    }
    RecordMapping mapping = made.mapping;
    count++;
    wire.number(output.number);
    for (Step step : ways.get(mapping.number)) {
      wire.number(step.rank);
      if (step.opens) {
        output.occurrences[step.group] = mapping.merged ? occurrence(mergeKey) : count;
      }
      wire.number(step.group == 0 ? 0 : output.occurrences[step.group]);
    }
    byte[] place = wire.take();
    if (!mapping.merged) {
      order(place, count, made);
      return;
    }
    wire.bytes(place).number(mapping.target.id);
    mergeKey.forEach(wire::text);
    byte[] key = wire.take();
    if (!repeats(made, key)) {
      made.write(wire.number(place.length).number(count));
      unmerged.add(key, wire.take());
    }
  }

  private long occurrence(List<String> mergeKey) {
    byte[] place = wire.take();
    wire.bytes(place);
    mergeKey.forEach(wire::text);
    long number = opened.computeIfAbsent(ByteBuffer.wrap(wire.take()), key -> count);
    wire.bytes(place);
    return number;
  }

  /**
   * Returns whether a record adds nothing to the one before it, as with a header that every row
   * gives.
   */
  private boolean repeats(Made made, byte[] key) {
    int number = made.mapping.number;
    Made before = latest[number];
    boolean same =
        before != null
            && Arrays.equals(key, latestKey[number])
            && Arrays.equals(before.values, made.values)
            && before.yielding.equals(made.yielding)
            && before.lists.equals(made.lists)
            && !ArrayUtils.contains(made.mapping.combine, RecordMapping.Combine.SUM)
            && !ArrayUtils.contains(made.mapping.combine, RecordMapping.Combine.ONLY)
            && !ArrayUtils.contains(made.mapping.combine, RecordMapping.Combine.LAST);
    latest[number] = made;
    latestKey[number] = key;
    return same;
  }

  private void order(byte[] place, long number, Made made) throws IOException {
    byte[] key = wire.bytes(place).number(number).take();
    made.write(wire);
    ordered.add(key, wire.take());
  }

  /** Merges the records that have one key, and reports those that disagree. */
  void merge() throws IOException {
    Sorter.Cursor entries = unmerged.sorted();
    for (Sorter.Entry entry = entries.next(); entry != null; ) {
      byte[] key = entry.key();
      Wire.Reader in = new Wire.Reader(entry.value());
      byte[] place = Arrays.copyOf(key, in.count());
      long number = in.number();
      Merger merger = new Merger(Made.read(in, mappings), log);
      for (entry = entries.next();
          entry != null && Arrays.equals(entry.key(), key);
          entry = entries.next()) {
        in = new Wire.Reader(entry.value());
        in.number();
        in.number();
        merger.add(Made.read(in, mappings));
      }
      order(place, number, merger.whole());
    }
    unmerged.close();
  }

  void drain(Sink sink) throws IOException {
    Sorter.Cursor entries = ordered.sorted();
    for (Sorter.Entry entry = entries.next(); entry != null; entry = entries.next()) {
      sink.add(
          new Wire.Reader(entry.key()).count(),
          Made.read(new Wire.Reader(entry.value()), mappings));
    }
  }

  @Override
  public void close() throws IOException {
    try (unmerged) {
      ordered.close();
    }
  }
}
