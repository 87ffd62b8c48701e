package org.payfile.internal.syntax.xml;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An element that is being read, and what it has held so far. One is reused for each depth. */
final class OpenElement {
  Particle element;
  long place;

  /** The line that takes its values; null while it holds records and is in none of them. */
  @Nullable TreeLine line;

  /** How often each of its children has occurred, by slot. */
  int[] counts = {};

  /** The slots of the children whose absence has a cause that has been reported. */
  final BitSet excused = new BitSet();

  /** The child of the highest rank so far, or null. */
  @Nullable Particle last;

  /** Whether a fault in the order of its children, and text between them, have been reported. */
  boolean misordered;

  boolean hasText;

  /** Whether it is a group's element from which no record has been returned. */
  boolean fresh;

  /** The record without an element of its own that is being read in it, or null. */
  @Nullable Particle inline;

  /** The position of its first record or group that has not been left behind. */
  int nextMember;

  OpenElement(Particle element) {
    this.element = element;
  }

  void begin(Particle next, long at, @Nullable TreeLine values) {
    element = next;
    place = at;
    line = values;
    hasText = false;
    excused.clear();
    if (next.slots > 0) {
      counts = counts.length < next.slots ? new int[next.slots] : counts;
      Arrays.fill(counts, 0, next.slots, 0);
    }
    last = null;
    misordered = false;
    fresh = next.group > 0;
    inline = null;
    nextMember = 0;
  }

  /** Returns whether any element of a part has occurred. */
  boolean has(Particle part) {
    for (int slot = part.slot; slot < part.slotEnd; slot++) {
      if (counts[slot] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a reported fault accounts for the absence of a part. */
  boolean excuses(Particle part) {
    int slot = excused.nextSetBit(part.slot);
    return slot >= 0 && slot < part.slotEnd;
  }
}
