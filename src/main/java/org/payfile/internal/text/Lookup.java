package org.payfile.internal.text;

import java.util.List;

/** Finds the position of a range of bytes in a fixed list of words. Immutable and thread-safe. */
public final class Lookup {
  private final Slice[] words;
  private final int[] slots;
  private final int shift;

  /** Indexes the words. */
  public Lookup(List<String> list) {
    words = list.stream().map(Slice::of).toArray(Slice[]::new);
    slots = new int[Integer.highestOneBit(Math.max(1, words.length)) * 8];
    shift = 64 - Integer.numberOfTrailingZeros(slots.length);
    for (int i = 0; i < words.length; i++) {
      int slot = slot(words[i].bytes, 0, words[i].to);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = i + 1;
    }
  }

  private int slot(byte[] bytes, int from, int to) {
    long head = from == to ? 0 : Bytes.word(bytes, from, Math.min(8, to - from));
    return (int) (((head + to - from) * 0x9E3779B97F4A7C15L) >>> shift);
  }

  /** Returns the position of the range in the list, or -1. */
  public int find(byte[] bytes, int from, int to) {
    for (int slot = slot(bytes, from, to);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      if (words[slots[slot] - 1].is(bytes, from, to)) {
        return slots[slot] - 1;
      }
    }
    return -1;
  }

  /** Returns a word's bytes, which the caller must not change. */
  public Slice word(int index) {
    return words[index];
  }
}
