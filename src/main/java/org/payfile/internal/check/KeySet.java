package org.payfile.internal.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * An exact set of byte keys, each with an owner and the line where it first stood. Keys are packed
 * into large arrays, so one costs its own length and about twenty bytes. It can address a little
 * under 4 GiB.
 */
final class KeySet {
  private static final int CHUNK_BITS = 16;
  private static final int OFFSET_MASK = (1 << CHUNK_BITS) - 1;

  /** The most bytes in an entry's line and two lengths. */
  private static final int MOST_OVERHEAD = 20;

  /** Up to this many slots, time counts for more than memory. */
  private static final int SMALL = 1 << 16;

  private final List<byte[]> chunks = new ArrayList<>();

  /** A secret of this set, so that no file can be made to collide. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  /**
   * The high half of each entry's hash, and then its address plus one: its chunk's number and its
   * offset.
   */
  private long[] slots = new long[16];

  private ByteBuilder chunk = new ByteBuilder();
  private int size;
  private int cursor;
  private long bytes;

  /** Receives each entry of a set. */
  interface Visitor {
    void visit(ByteBuilder entry, int keyLength, long line) throws IOException;
  }

  KeySet() {
    chunks.add(chunk.bytes);
  }

  /**
   * Looks a key up, and adds it if asked to.
   *
   * @param entry the key, followed by its owner if it has one
   * @return the line of an earlier entry with this key and not this owner; otherwise 0
   */
  long clash(ByteBuilder entry, int keyLength, long line, boolean add) {
    long hash = Bytes.hash(entry.bytes, 0, keyLength, seed) & (-1L << 32);
    int slot = home(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if ((slots[slot] ^ hash) >>> 32 != 0) {
        continue;
      }
      byte[] held = seek(slots[slot]);
      long first = number(held);
      int length = (int) number(held);
      if (number(held) == keyLength && Bytes.same(held, cursor, entry.bytes, 0, keyLength)) {
        return length > keyLength
                && length == entry.length
                && Bytes.same(held, cursor, entry.bytes, 0, length)
            ? 0
            : first;
      }
    }
    if (add) {
      slots[slot] = hash | Integer.toUnsignedLong(store(entry, keyLength, line));
      if (++size > mostEntries()) {
        grow();
      }
    }
    return 0;
  }

  int size() {
    return size;
  }

  /** Returns the memory that the set has taken since it was made. */
  long bytes() {
    return bytes;
  }

  /** Returns the most memory that adding an entry takes, if only for a moment. */
  long cost(ByteBuilder entry) {
    return (fits(entry) ? 0 : nextChunk(entry) + Bytes.SLACK)
        + (size < mostEntries() ? 0 : (long) Long.BYTES * nextSlots());
  }

  void forEach(Visitor visitor) throws IOException {
    ByteBuilder entry = new ByteBuilder();
    for (long slot : slots) {
      if (slot != 0) {
        byte[] held = seek(slot);
        long line = number(held);
        int length = (int) number(held);
        int keyLength = (int) number(held);
        entry.length = 0;
        entry.add(held, cursor, cursor + length);
        visitor.visit(entry, keyLength, line);
      }
    }
  }

  /** Returns the chunk that holds a slot's entry, and sets the cursor to the entry. */
  private byte[] seek(long slot) {
    int address = (int) slot - 1;
    cursor = address & OFFSET_MASK;
    return chunks.get(address >>> CHUNK_BITS);
  }

  private int mostEntries() {
    return slots.length - slots.length / (slots.length <= SMALL ? 2 : 4);
  }

  private int nextSlots() {
    return slots.length * (slots.length < SMALL ? 4 : 2);
  }

  private boolean fits(ByteBuilder entry) {
    return chunk.length + entry.length + MOST_OVERHEAD + Bytes.SLACK <= chunk.bytes.length
        && chunk.length <= OFFSET_MASK;
  }

  private int nextChunk(ByteBuilder entry) {
    return Math.max(entry.length + MOST_OVERHEAD, (int) Math.min(OFFSET_MASK, 64L * size));
  }

  private int home(long hash) {
    return (int) (hash >>> (64 - Integer.numberOfTrailingZeros(slots.length)));
  }

  private int store(ByteBuilder entry, int keyLength, long line) {
    if (!fits(entry)) {
      chunk = new ByteBuilder();
      chunk.reserve(nextChunk(entry));
      bytes += chunk.bytes.length;
      chunks.add(chunk.bytes);
    }
    int address = (chunks.size() - 1) << CHUNK_BITS | chunk.length;
    put(line);
    put(entry.length);
    put(keyLength);
    chunk.addShort(entry.bytes, 0, entry.length);
    return address + 1;
  }

  private void put(long value) {
    long rest = value;
    for (; rest > 127; rest >>>= 7) {
      chunk.bytes[chunk.length++] = (byte) (rest | 128);
    }
    chunk.bytes[chunk.length++] = (byte) rest;
  }

  private long number(byte[] held) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte b = held[cursor++];
      value |= (long) (b & 127) << shift;
      if (b >= 0) {
        return value;
      }
    }
  }

  private void grow() {
    long[] old = slots;
    slots = new long[nextSlots()];
    bytes += (long) Long.BYTES * (slots.length - old.length);
    for (long each : old) {
      if (each != 0) {
        int slot = home(each);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = each;
      }
    }
  }
}
