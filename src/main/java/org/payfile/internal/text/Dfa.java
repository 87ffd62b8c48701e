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

  /** The most states for which making one of those that are alike gains nothing. */
  private static final int FEW_STATES = 10;

  /** State 0 rejects for good, and state 1 is the start. */
  public static final int START = 1;

  private final char[] next;
  private final boolean[] accepting;

  Dfa(char[] next, boolean[] accepting) {
    this.next = next;
    this.accepting = accepting;
  }

  public int states() {
    return accepting.length;
  }

  public boolean accepting(int state) {
    return accepting[state];
  }

  /** Returns the state that an ASCII character leads to. */
  public int next(int state, int c) {
    return next[state << 7 | c];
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

  /**
   * Returns one automaton for what both accept, or null if it would be too large. It works on the
   * tables, since most fields need it when a layout is loaded, and a character set has no form in
   * the automaton library.
   */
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
    return merged(table, ends);
  }

  /**
   * Returns the automaton with its states that cannot be told apart made one, if it is small enough
   * to try.
   */
  private static Dfa merged(char[] table, boolean[] ends) {
    int states = ends.length;
    if (states <= FEW_STATES || states > 40) {
      return new Dfa(Arrays.copyOf(table, states << 7), ends);
    }
    int[] group = new int[states];
    for (int state = START; state < states; state++) {
      group[state] = ends[state] == ends[START] ? 1 : 2;
    }
    int groups = 0;
    for (int before = -1; groups > before; ) {
      before = groups;
      Map<String, Integer> seen = new HashMap<>();
      int[] refined = new int[states];
      char[] signature = new char[129];
      for (int state = 0; state < states; state++) {
        signature[128] = (char) group[state];
        for (int c = 0; c < 128; c++) {
          signature[c] = (char) group[table[state << 7 | c]];
        }
        Integer known = seen.putIfAbsent(new String(signature), seen.size());
        refined[state] = known == null ? seen.size() - 1 : known;
      }
      group = refined;
      groups = seen.size();
    }
    char[] next = new char[groups << 7];
    boolean[] accepting = new boolean[groups];
    for (int state = 0; state < states; state++) {
      accepting[group[state]] = ends[state];
      for (int c = 0; c < 128; c++) {
        next[group[state] << 7 | c] = (char) group[table[state << 7 | c]];
      }
    }
    return new Dfa(next, accepting);
  }
}
