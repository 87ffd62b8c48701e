package org.payfile.internal.text;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes an automaton deterministic and minimal. The library can do that too, but not within a limit
 * on its cost, and its sets of objects made this the slowest part of loading a layout.
 *
 * <p>The states are numbered breadth first in character order, so that samples do not depend on
 * hash codes. State 0 rejects for good, and state 1 is the start.
 */
final class MinimalAutomaton {
  /** The first character of each range of characters that no transition tells apart. */
  private final int[] ranges;

  /** For each state before minimising, its target for each range. State 0 is the start. */
  private final List<int[]> targets = new ArrayList<>();

  private final BitSet ends = new BitSet();
  private final List<int[]> edges = new ArrayList<>();
  private final BitSet accepting = new BitSet();

  private MinimalAutomaton(int[] ranges) {
    this.ranges = ranges;
  }

  /** Returns the automaton for what another accepts or, if negated, for everything else. */
  static MinimalAutomaton of(Automaton source, boolean negated, PatternCost cost) {
    List<State> states = new ArrayList<>(List.of(source.getInitialState()));
    IdentityHashMap<State, Integer> ids = new IdentityHashMap<>();
    ids.put(states.get(0), 0);
    List<int[]> moves = new ArrayList<>();
    BitSet ends = new BitSet();
    BitSet bounds = new BitSet();
    bounds.set(0);
    for (int id = 0; id < states.size(); id++) {
      State state = states.get(id);
      int[] row = new int[3 * state.getTransitions().size()];
      int at = 0;
      for (Transition transition : state.getTransitions()) {
        row[at++] = transition.getMin();
        row[at++] = transition.getMax();
        row[at++] = number(transition.getDest(), ids, states);
        bounds.set(transition.getMin());
        bounds.set((char) (transition.getMax() + 1));
      }
      moves.add(row);
      ends.set(id, state.isAccept());
    }
    int[] ranges = new int[bounds.cardinality()];
    for (int i = 1; i < ranges.length; i++) {
      ranges[i] = bounds.nextSetBit(ranges[i - 1] + 1);
    }
    MinimalAutomaton result = new MinimalAutomaton(ranges);
    result.determinise(moves, ends, cost);
    if (negated) {
      result.ends.flip(0, result.targets.size());
    }
    result.minimise();
    return result;
  }

  /** Returns a thing's place in a list, to which it is added if it is new. */
  private static <T> int number(T thing, Map<T, Integer> ids, List<T> all) {
    Integer known = ids.putIfAbsent(thing, all.size());
    if (known != null) {
      return known;
    }
    all.add(thing);
    return all.size() - 1;
  }

  /** Makes a state for each set of the source's states that some text leads to. */
  private void determinise(List<int[]> moves, BitSet sourceEnds, PatternCost cost) {
    BitSet none = new BitSet(0);
    List<BitSet> sets = new ArrayList<>();
    Map<BitSet, Integer> ids = new HashMap<>();
    number(BitSet.valueOf(new long[] {1}), ids, sets);
    long steps = 0;
    for (int id = 0; id < sets.size(); id++) {
      BitSet set = sets.get(id);
      BitSet[] reached = new BitSet[ranges.length];
      for (int state = set.nextSetBit(0); state >= 0; state = set.nextSetBit(state + 1)) {
        int[] row = moves.get(state);
        for (int i = 0; i < row.length; i += 3) {
          steps += ranges.length;
          int range = Arrays.binarySearch(ranges, row[i]);
          for (; range < ranges.length && ranges[range] <= row[i + 1]; range++) {
            if (reached[range] == null) {
              reached[range] = new BitSet();
            }
            reached[range].set(row[i + 2]);
          }
        }
      }
      int[] next = new int[ranges.length];
      for (int range = 0; range < next.length; range++) {
        BitSet target = reached[range] == null ? none : reached[range];
        int before = sets.size();
        boolean alike = range > 0 && reached[range] == null && reached[range - 1] == null;
        next[range] = alike ? next[range - 1] : number(target, ids, sets);
        steps += next[range] == before ? 50L * target.cardinality() : 0;
      }
      targets.add(next);
      ends.set(id, set.intersects(sourceEnds));
      cost.checkProgress(sets.size() - (ids.containsKey(none) ? 1 : 0), steps);
    }
  }

  /** Makes one state of each group that no text tells apart. */
  private void minimise() {
    int[] group = StateGroups.of(targets, ends);
    // The new number of each group, and one old state for each new number.
    int[] numbers = new int[group.length];
    int[] members = new int[group.length + 2];
    int count = Dfa.START + 1;
    numbers[group[0]] = Dfa.START;
    int dead = deadGroup(group);
    edges.add(new int[0]);
    int[] row = new int[3 * ranges.length];
    for (int id = Dfa.START; id < count; id++) {
      int[] next = targets.get(members[id]);
      int at = 0;
      for (int range = 0; range < next.length; range++) {
        int target = group[next[range]];
        if (target == dead) {
          continue;
        }
        if (numbers[target] == 0) {
          members[count] = next[range];
          numbers[target] = count++;
        }
        if (range == 0 || group[next[range - 1]] != target) {
          row[at] = ranges[range];
          row[at + 2] = numbers[target];
          at += 3;
        }
        row[at - 2] = range + 1 < ranges.length ? ranges[range + 1] - 1 : Character.MAX_VALUE;
      }
      edges.add(Arrays.copyOf(row, at));
      accepting.set(id, ends.get(members[id]));
    }
  }

  /** Returns the group that does not accept and that no character leads out of, or -1. */
  private int deadGroup(int[] group) {
    for (int state = 0; state < group.length; state++) {
      int[] next = targets.get(state);
      int range = 0;
      while (range < next.length && group[next[range]] == group[state]) {
        range++;
      }
      if (range == next.length && !ends.get(state)) {
        return group[state];
      }
    }
    return -1;
  }

  /** Returns each state's transitions, as lowest character, highest character and target. */
  int[][] edges() {
    return edges.toArray(new int[0][]);
  }

  boolean[] accepting() {
    boolean[] each = new boolean[edges.size()];
    for (int id = 0; id < each.length; id++) {
      each[id] = accepting.get(id);
    }
    return each;
  }
}
