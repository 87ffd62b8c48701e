package org.payfile.internal.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Groups the states of a deterministic automaton that no text tells apart, by Hopcroft's method.
 */
final class StateGroups {
  private final int[] group;

  /** The states, with each group's together and its marked ones first. */
  private final int[] order;

  /** Each state's place in {@link #order}. */
  private final int[] place;

  private final int[] start;
  private final int[] end;
  private final int[] marked;
  private final int[] touched;
  private int touches;
  private int groups = 1;

  private StateGroups(int states) {
    group = new int[states];
    order = new int[states];
    for (int state = 0; state < states; state++) {
      order[state] = state;
    }
    place = order.clone();
    start = new int[states];
    end = new int[states];
    marked = new int[states];
    touched = new int[states];
    end[0] = states;
  }

  /** Returns each state's group, given its target for every symbol and whether it accepts. */
  static int[] of(List<int[]> targets, BitSet accepting) {
    int states = targets.size();
    int symbols = targets.get(0).length;
    // For each symbol, linked lists of the states that lead to a state. They count from 1.
    char[][] first = new char[symbols][states];
    char[][] following = new char[symbols][states];
    for (int state = 0; state < states; state++) {
      int[] next = targets.get(state);
      for (int symbol = 0; symbol < symbols; symbol++) {
        following[symbol][state] = first[symbol][next[symbol]];
        first[symbol][next[symbol]] = (char) (state + 1);
      }
    }
    StateGroups all = new StateGroups(states);
    for (int state = accepting.nextSetBit(0); state >= 0; state = accepting.nextSetBit(state + 1)) {
      all.mark(state);
    }
    all.split();
    // A new group is always the smaller part of an old one, and only it must divide the others.
    for (int divider = 1; divider < all.groups; divider++) {
      int[] members = Arrays.copyOfRange(all.order, all.start[divider], all.end[divider]);
      for (int symbol = 0; symbol < symbols; symbol++) {
        for (int member : members) {
          for (int from = first[symbol][member]; from > 0; from = following[symbol][from - 1]) {
            all.mark(from - 1);
          }
        }
        all.split();
      }
    }
    return all.group;
  }

  private void mark(int state) {
    int own = group[state];
    if (marked[own] == 0) {
      touched[touches++] = own;
    }
    int to = start[own] + marked[own]++;
    int other = order[to];
    order[place[state]] = other;
    place[other] = place[state];
    order[to] = state;
    place[state] = to;
  }

  /** Divides each group into its marked states and the rest. */
  private void split() {
    while (touches > 0) {
      int old = touched[--touches];
      int middle = start[old] + marked[old];
      marked[old] = 0;
      if (middle == end[old]) {
        continue;
      }
      int added = groups++;
      if (middle - start[old] <= end[old] - middle) {
        start[added] = start[old];
        end[added] = middle;
        start[old] = middle;
      } else {
        start[added] = middle;
        end[added] = end[old];
        end[old] = middle;
      }
      for (int at = start[added]; at < end[added]; at++) {
        group[order[at]] = added;
      }
    }
  }
}
