package org.payfile.internal.quick;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Dfa;

/** An automaton in the form that runs fastest for its size. */
public interface Scan {
  /** Returns whether the whole of a range that is not empty is accepted. */
  boolean accepts(byte[] bytes, int from, int to);

  /** Returns an automaton without some characters, or null if it is too large. */
  static @Nullable Scan of(Dfa automaton, String without) {
    if (automaton.states() <= Long.SIZE / Shifts.BITS) {
      return Shifts.of(automaton, without);
    }
    return automaton.states() <= 256 ? Table.of(automaton, without) : null;
  }

  /**
   * For each byte, the next state from every state, six bits each. A step is then one shift, and
   * the loads do not wait for it.
   *
   * @param ends the accepting states, at their places in such a word
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Shifts(long[] next, long ends) implements Scan {
    static final int BITS = 6;

    static Shifts of(Dfa automaton, String without) {
      long[] next = new long[256];
      long ends = 0;
      for (int state = 0; state < automaton.states(); state++) {
        int at = state * BITS;
        ends |= automaton.accepting(state) ? 1L << at : 0;
        for (int c = 0; c < 128; c++) {
          next[c] |= without.indexOf(c) >= 0 ? 0 : ((long) automaton.next(state, c) * BITS) << at;
        }
        // This byte fills the last word, and leaves the state as it is.
        next[0xFF] |= (long) at << at;
      }
      return new Shifts(next, ends);
    }

    @Override
    public boolean accepts(byte[] bytes, int from, int to) {
      long state = Dfa.START * BITS;
      long all = 0;
      int at = from;
      do {
        // With a step that varies, the JIT compiler does not unroll a loop that seldom runs thrice.
        int step = Math.min(8, to - at);
        long beyond = -2L << (8 * step - 1);
        long word = Bytes.word(bytes, at);
        all |= word & ~beyond;
        state = step(state, word | beyond);
        at += step;
      } while (at < to);
      return (ends >>> state & 1) != 0 && (all & Bytes.HIGH) == 0;
    }

    private long step(long start, long word) {
      long[] table = next;
      int low = (int) word;
      int high = (int) (word >>> 32);
      long state = table[low & 0xFF] >>> start;
      state = table[low >>> 8 & 0xFF] >>> state;
      state = table[low >>> 16 & 0xFF] >>> state;
      state = table[low >>> 24] >>> state;
      state = table[high & 0xFF] >>> state;
      state = table[high >>> 8 & 0xFF] >>> state;
      state = table[high >>> 16 & 0xFF] >>> state;
      return table[high >>> 24] >>> state;
    }
  }

  /** For each state and byte, where the next state's row starts. */
  @SuppressWarnings("ArrayRecordComponent")
  record Table(char[] next, boolean[] accepting) implements Scan {
    static Table of(Dfa automaton, String without) {
      char[] next = new char[automaton.states() << 8];
      boolean[] accepting = new boolean[automaton.states()];
      for (int state = 0; state < accepting.length; state++) {
        accepting[state] = automaton.accepting(state);
        for (int c = 0; c < 128; c++) {
          next[state << 8 | c] =
              (char) (without.indexOf(c) >= 0 ? 0 : automaton.next(state, c) << 8);
        }
      }
      return new Table(next, accepting);
    }

    @Override
    public boolean accepts(byte[] bytes, int from, int to) {
      int state = Dfa.START << 8;
      int at = from;
      do {
        state = next[state + (bytes[at++] & 0xFF)];
      } while (at != to && state != 0);
      return accepting[state >>> 8];
    }
  }
}
