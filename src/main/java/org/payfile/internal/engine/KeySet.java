package org.payfile.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * An exact set of byte keys, each with an owner and the line where it first stood. Keys are packed
 * into large arrays, so one costs its own length and about twenty bytes.
 */
final class KeySet {
  private static final int CHUNK_BITS = 16;
  private static final int OFFSET_MASK = (1 << CHUNK_BITS) - 1;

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
      int address = (int) slots[slot] - 1;
      byte[] held = chunks.get(address >>> CHUNK_BITS);
      cursor = address & OFFSET_MASK;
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
      if (++size > slots.length - slots.length / 4) {
        grow();
      }
    }
    return 0;
  }

  int size() {
    return size;
  }

  private int home(long hash) {
    return (int) (hash >>> (64 - Integer.numberOfTrailingZeros(slots.length)));
  }

  private int store(ByteBuilder entry, int keyLength, long line) {
    int most = entry.length + 20;
    if (chunk.length + most + Bytes.SLACK > chunk.bytes.length || chunk.length > OFFSET_MASK) {
      if (chunks.size() == OFFSET_MASK) {
        throw new IllegalStateException("A uniqueness rule has more than 4 GB of keys");
      }
      chunk = new ByteBuilder();
      chunk.reserve(Math.max(most, Math.min(OFFSET_MASK, 64 * size)));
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
    slots = new long[2 * old.length];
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
