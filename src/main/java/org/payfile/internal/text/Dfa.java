package org.payfile.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A deterministic automaton over ASCII bytes, as one flat table. Other bytes reject. Immutable. */
public final class Dfa {
  private static final int MAX_FUSED_STATES = 1000;

  /** State 0 rejects for good, and state 1 is the start. */
  static final int START = 1;

  private final char[] next;
  private final boolean[] accepting;

  Dfa(char[] next, boolean[] accepting) {
    this.next = next;
    this.accepting = accepting;
  }

  /** Returns the automaton for any run of the characters that pass the test. */
  public static Dfa anyOf(IntPredicate allowed) {
    char[] next = new char[256];
    for (int c = 0; c < 128; c++) {
      next[128 + c] = (char) (allowed.test(c) ? START : 0);
    }
    return new Dfa(next, new boolean[] {false, true});
  }

  /** Returns whether the whole range is accepted. */
  public boolean accepts(byte[] bytes, int from, int to) {
    char[] table = next;
    int state = START;
    int all = 0;
    for (int i = from; i < to; i++) {
      all |= bytes[i];
      state = table[state << 7 | (bytes[i] & 0x7F)];
    }
    return all >= 0 && accepting[state];
  }

  /** Returns one automaton for what both accept, or null if it would be too large. */
  public @Nullable Dfa and(Dfa other) {
    Map<Long, Integer> ids = new HashMap<>();
    List<int[]> pairs = new ArrayList<>(List.of(new int[] {0, 0}, new int[] {START, START}));
    ids.put((long) START << 32 | START, START);
    char[] table = new char[16 * 128];
    for (int state = START; state < pairs.size(); state++) {
      if (state > MAX_FUSED_STATES) {
        return null;
      }
      if (table.length < (state + 1) << 7) {
        table = Arrays.copyOf(table, 2 * table.length);
      }
      int[] pair = pairs.get(state);
      long lastKey = 0;
      int lastId = 0;
      for (int c = 0; c < 128; c++) {
        int a = next[pair[0] << 7 | c];
        int b = other.next[pair[1] << 7 | c];
        long key = a == 0 || b == 0 ? 0 : (long) a << 32 | b;
        if (key != 0 && key != lastKey) {
          lastKey = key;
          Integer known = ids.putIfAbsent(key, pairs.size());
          lastId = known == null ? pairs.size() : known;
          if (known == null) {
            pairs.add(new int[] {a, b});
          }
        }
        table[state << 7 | c] = (char) (key == 0 ? 0 : lastId);
      }
    }
    boolean[] ends = new boolean[pairs.size()];
    for (int state = START; state < ends.length; state++) {
      ends[state] = accepting[pairs.get(state)[0]] && other.accepting[pairs.get(state)[1]];
    }
    return new Dfa(Arrays.copyOf(table, ends.length << 7), ends);
  }
}
