package org.payfile.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * An exact set of byte keys, each with an owner and the line where it first stood. Keys are packed
 * into large arrays, so one costs its own length and about a dozen bytes.
 */
final class KeySet {
  private static final int CHUNK_BITS = 16;
  private static final int OFFSET_MASK = (1 << CHUNK_BITS) - 1;

  private final List<byte[]> chunks = new ArrayList<>();

  /** A secret of this set, so that no file can be made to collide. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  /** The address of each entry plus one: its chunk's number, then its offset. */
  private int[] slots = new int[16];

  /** Eight bits of each entry's hash, which spare most visits to other entries. */
  private byte[] tags = new byte[16];

  private int size;
  private int used = Integer.MAX_VALUE;
  private int cursor;

  /**
   * Looks a key up, and adds it if asked to.
   *
   * @param entry the key, followed by its owner if it has one
   * @return the line of an earlier entry with this key and not this owner; otherwise 0
   */
  long clash(ByteBuilder entry, int keyLength, long line, boolean add) {
    long hash = Bytes.hash(entry.bytes, 0, keyLength, seed);
    int slot = home(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (tags[slot] != (byte) (hash >>> 24)) {
        continue;
      }
      byte[] chunk = seek(slots[slot]);
      if (number(chunk) == keyLength && Bytes.same(chunk, cursor, entry.bytes, 0, keyLength)) {
        cursor += keyLength;
        long first = number(chunk);
        int ownerLength = (int) number(chunk);
        boolean sameOwner =
            ownerLength > 0
                && ownerLength == entry.length - keyLength
                && Bytes.same(chunk, cursor, entry.bytes, keyLength, ownerLength);
        return sameOwner ? 0 : first;
      }
    }
    if (add) {
      slots[slot] = store(entry, keyLength, line);
      tags[slot] = (byte) (hash >>> 24);
      if (++size > slots.length - slots.length / 4) {
        grow();
      }
    }
    return 0;
  }

  private int home(long hash) {
    return (int) (hash >>> (64 - Integer.numberOfTrailingZeros(slots.length)));
  }

  private byte[] seek(int slot) {
    cursor = (slot - 1) & OFFSET_MASK;
    return chunks.get((slot - 1) >>> CHUNK_BITS);
  }

  private int store(ByteBuilder entry, int keyLength, long line) {
    int most = entry.length + 20;
    if (chunks.isEmpty()
        || used > OFFSET_MASK
        || used + most + Bytes.SLACK > chunks.get(chunks.size() - 1).length) {
      if (chunks.size() == OFFSET_MASK) {
        throw new IllegalStateException("A uniqueness rule has more than 4 GB of keys");
      }
      chunks.add(new byte[Math.max(most, chunks.isEmpty() ? 512 : OFFSET_MASK) + Bytes.SLACK]);
      used = 0;
    }
    byte[] chunk = chunks.get(chunks.size() - 1);
    int address = (chunks.size() - 1) << CHUNK_BITS | used;
    put(chunk, keyLength);
    System.arraycopy(entry.bytes, 0, chunk, used, keyLength);
    used += keyLength;
    put(chunk, line);
    put(chunk, entry.length - keyLength);
    System.arraycopy(entry.bytes, keyLength, chunk, used, entry.length - keyLength);
    used += entry.length - keyLength;
    return address + 1;
  }

  private void put(byte[] chunk, long value) {
    long rest = value;
    for (; rest > 127; rest >>>= 7) {
      chunk[used++] = (byte) (rest | 128);
    }
    chunk[used++] = (byte) rest;
  }

  private long number(byte[] chunk) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte b = chunk[cursor++];
      value |= (long) (b & 127) << shift;
      if (b >= 0) {
        return value;
      }
    }
  }

  private void grow() {
    int[] old = slots;
    slots = new int[2 * old.length];
    tags = new byte[slots.length];
    for (int address : old) {
      if (address != 0) {
        byte[] chunk = seek(address);
        int length = (int) number(chunk);
        long hash = Bytes.hash(chunk, cursor, cursor + length, seed);
        int slot = home(hash);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = address;
        tags[slot] = (byte) (hash >>> 24);
      }
    }
  }
}
