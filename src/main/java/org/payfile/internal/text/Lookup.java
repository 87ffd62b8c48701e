package org.payfile.internal.text;

import java.util.List;

/** Finds the position of a range of bytes in a fixed list of words. Immutable and thread-safe. */
public final class Lookup {
  private final Slice[] words;
  private final int[] slots;

  /** The first eight bytes of the word in each slot, which for most are all of it. */
  private final long[] heads;

  private final int shift;

  /** Indexes the words. */
  public Lookup(List<String> list) {
    words = list.stream().map(Slice::of).toArray(Slice[]::new);
    slots = new int[Integer.highestOneBit(Math.max(1, words.length)) * 8];
    heads = new long[slots.length];
    shift = 64 - Integer.numberOfTrailingZeros(slots.length);
    for (int i = 0; i < words.length; i++) {
      long head = head(words[i].bytes, 0, words[i].to);
      int slot = slot(head, words[i].to);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = i + 1;
      heads[slot] = head;
    }
  }

  private static long head(byte[] bytes, int from, int to) {
    return from == to ? 0 : Bytes.word(bytes, from, Math.min(8, to - from));
  }

  private int slot(long head, int length) {
    return (int) (((head + length) * 0x9E3779B97F4A7C15L) >>> shift);
  }

  /** Returns the position of the range in the list, or -1. */
  public int find(byte[] bytes, int from, int to) {
    long head = head(bytes, from, to);
    for (int slot = slot(head, to - from);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      Slice word = words[slots[slot] - 1];
      if (heads[slot] == head
          && word.to == to - from
          && (word.to <= 8 || word.is(bytes, from, to))) {
        return slots[slot] - 1;
      }
    }
    return -1;
  }

  public int size() {
    return words.length;
  }

  /** Returns a word's bytes, which the caller must not change. */
  public Slice word(int index) {
    return words[index];
  }
}
