package org.payfile.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.FieldDef;

/** Which goals have been reached, and what has stood in the way of the others. */
final class Coverage {
  /** The misses after which a goal that is not essential is taken to be against the rules. */
  private static final int MISSES = 12;

  private static final int REFUSALS = 3;
  private static final int TURNS_LOST = 16;
  private static final int OBSTACLES = 12;

  /** The goals of the finished files. */
  final BitSet reached = new BitSet();

  final int[] misses;

  /** How often each goal's value has been refused by a rule that reads nothing else. */
  private final int[] refusals;

  /** How often each goal was in a record that was valid, in a file that then was not. */
  final int[] suspicion;

  /** How often each goal has been the reason for a new record. */
  final int[] turns;

  /** How many records have been drawn, which measures the effort spent. */
  long draws;

  /** For each goal, the latest fields of other records that a rule read when it refused it. */
  private final Map<Integer, List<FieldDef>> obstacles = new HashMap<>();

  /** For each field, the latest valid record in which it had a pinned value. */
  final IdentityHashMap<Codec, Choices> examples = new IdentityHashMap<>();

  private boolean again;

  Coverage(int goals) {
    misses = new int[goals];
    refusals = new int[goals];
    suspicion = new int[goals];
    turns = new int[goals];
  }

  boolean open(Goal goal, BitSet shown) {
    return !shown.get(goal.id())
        && !reached.get(goal.id())
        && (goal.kind().essential() || (!again && misses[goal.id()] < MISSES));
  }

  /** Gives the essential goals that are left a new start, and closes the others. */
  void restart() {
    again = true;
    for (int[] counts : List.of(misses, refusals, suspicion, turns)) {
      Arrays.fill(counts, 0);
    }
  }

  /** Returns whether only the first record of a new file could still take a goal's value. */
  boolean refused(Goal goal) {
    return refusals[goal.id()] >= REFUSALS;
  }

  /** Notes a refusal by a rule that reads no other field, though perhaps earlier records. */
  void refuse(Goal goal, boolean firstRecord) {
    refusals[goal.id()]++;
    turns[goal.id()] += firstRecord ? TURNS_LOST : 0;
  }

  void blame(Goal goal, List<FieldDef> fields) {
    List<FieldDef> known = obstacles.computeIfAbsent(goal.id(), id -> new ArrayList<>());
    fields.stream()
        .filter(field -> Choices.codec(goal.record(), field) == null)
        .forEach(known::add);
    known.subList(0, Math.max(0, known.size() - OBSTACLES)).clear();
  }

  /**
   * Notes that a file failed after these goals were pinned, through rules that read some fields.
   */
  void suspect(List<Goal> pinned, Set<FieldDef> read, Random random) {
    List<Goal> named = pinned.stream().filter(goal -> goal.concerns(read)).toList();
    List<Goal> suspects = named.isEmpty() ? pinned : named;
    for (Goal goal : suspects) {
      boolean likely = suspects.size() < 4 || goal.kind() == Goal.Kind.EXTREME;
      suspicion[goal.id()] += likely ? 2 : random.nextInt(2);
      misses[goal.id()] += likely ? 4 : 1;
    }
  }

  List<FieldDef> obstacles(Goal goal) {
    return obstacles.getOrDefault(goal.id(), List.of());
  }

  /** Returns goals with the essential ones first, and then those that have missed least. */
  List<Goal> inOrder(List<Goal> goals, Random random) {
    List<Goal> sorted = new ArrayList<>(goals);
    Collections.shuffle(sorted, random);
    sorted.sort(
        Comparator.<Goal, Boolean>comparing(
                goal -> !goal.kind().essential() || misses[goal.id()] > MISSES)
            .thenComparingInt(goal -> misses[goal.id()]));
    return sorted;
  }
}
