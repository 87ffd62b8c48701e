package org.payfile.internal.check;

import static org.payfile.internal.check.DigestFile.HIGH;
import static org.payfile.internal.check.DigestFile.LINE;
import static org.payfile.internal.check.DigestFile.LOW;
import static org.payfile.internal.check.DigestFile.OWNER;
import static org.payfile.internal.check.DigestFile.WORDS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/**
 * A set of keys in a fixed amount of memory. It keeps only their digests, under a secret that never
 * leaves memory.
 *
 * <p>New digests gather in a sorted buffer. A full buffer becomes a file, and files of like size
 * are merged, so there are few of them and all writing is sequential. A Bloom filter spares most
 * new keys the search through the files.
 */
final class DigestSet implements AutoCloseable {
  private static final int SECRET_BYTES = 16;
  private static final int FEWEST_SLOTS = 8;

  private final MessageDigest sha256;

  /** The secret, and then the scope of the key at hand. */
  private final byte[] prefix = new byte[SECRET_BYTES + Long.BYTES];

  /** A hash table whose entries stand in order. A slot is free if its high word is 0. */
  private final long[] buffer;

  /** From the largest to the smallest. */
  private final List<DigestFile> files = new ArrayList<>();

  private final ByteBuffer block = DigestFile.searchBlock();
  private final long[] sought = new long[WORDS];
  private final long[] found = new long[WORDS];
  private long[] filter = new long[1];
  private int buffered;
  private long size;

  DigestSet(long bufferBytes) {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
    new SecureRandom().nextBytes(prefix);
    buffer = new long[WORDS * (int) Math.max(FEWEST_SLOTS, bufferBytes / DigestFile.ENTRY_BYTES)];
  }

  long size() {
    return size;
  }

  /** Gives the filter its memory, which need not be free while the first keys are added. */
  void startFilter(long bytes) throws IOException {
    flush();
    filter = new long[(int) Math.max(1, bytes / Long.BYTES)];
    for (DigestFile file : files) {
      DigestFile.Cursor cursor = file.cursor();
      while (cursor.next()) {
        mark(cursor.entry);
      }
    }
  }

  /** Adds a key that is known not to be there. */
  void addNew(long scope, ByteBuilder entry, int keyLength, long line) throws IOException {
    digest(scope, entry, keyLength, line);
    insert();
  }

  /** Does what {@link KeySet#clash} does, among the keys of one scope. */
  long clash(long scope, ByteBuilder entry, int keyLength, long line, boolean add)
      throws IOException {
    digest(scope, entry, keyLength, line);
    long bits = bits(sought);
    if ((filter[scale(sought[HIGH], filter.length)] & bits) == bits && find()) {
      return found[OWNER] != 0 && found[OWNER] == sought[OWNER] ? 0 : found[LINE];
    }
    if (add) {
      insert();
    }
    return 0;
  }

  private void digest(long scope, ByteBuilder entry, int keyLength, long line) {
    Bytes.put(prefix, SECRET_BYTES, scope);
    byte[] key = digest(entry, keyLength);
    // The high word is positive, so that it sorts as it scales, and 0 can mean none.
    sought[HIGH] = Bytes.word(key, 0) >>> 1 | 1;
    sought[LOW] = Bytes.word(key, Long.BYTES);
    sought[LINE] = line;
    sought[OWNER] = entry.length > keyLength ? Bytes.word(digest(entry, entry.length), 0) | 1 : 0;
  }

  private byte[] digest(ByteBuilder entry, int length) {
    sha256.update(prefix);
    sha256.update(entry.bytes, 0, length);
    return sha256.digest();
  }

  private boolean find() throws IOException {
    int at = place();
    if (at < buffer.length
        && DigestFile.compare(buffer[at + HIGH], buffer[at + LOW], sought) == 0) {
      System.arraycopy(buffer, at, found, 0, WORDS);
      return true;
    }
    for (DigestFile file : files) {
      if (file.find(sought, found, block)) {
        return true;
      }
    }
    return false;
  }

  /** Returns where in the buffer the digest at hand is or belongs, which may be its end. */
  private int place() {
    int at = WORDS * scale(sought[HIGH], buffer.length / WORDS);
    while (at < buffer.length
        && buffer[at + HIGH] != 0
        && DigestFile.compare(buffer[at + HIGH], buffer[at + LOW], sought) < 0) {
      at += WORDS;
    }
    return at;
  }

  private void insert() throws IOException {
    int at = place();
    int free = at;
    while (free < buffer.length && buffer[free + HIGH] != 0) {
      free += WORDS;
    }
    if (free == buffer.length || buffered >= buffer.length / WORDS / 4 * 3) {
      flush();
      at = place();
      free = at;
    }
    System.arraycopy(buffer, at, buffer, at + WORDS, free - at);
    System.arraycopy(sought, 0, buffer, at, WORDS);
    mark(sought);
    buffered++;
    size++;
  }

  private void flush() throws IOException {
    if (buffered == 0) {
      return;
    }
    files.add(DigestFile.of(buffer));
    Arrays.fill(buffer, 0);
    buffered = 0;
    for (int last = files.size() - 1;
        last > 0 && 2 * files.get(last - 1).size() <= 3 * files.get(last).size();
        last--) {
      try (DigestFile newer = files.remove(last);
          DigestFile older = files.remove(last - 1)) {
        files.add(DigestFile.merge(older, newer));
      }
    }
  }

  private void mark(long[] entry) {
    filter[scale(entry[HIGH], filter.length)] |= bits(entry);
  }

  /**
   * Returns an entry's four bits in its word of the filter. A shift takes six bits of its count.
   */
  private static long bits(long[] entry) {
    long low = entry[LOW];
    return 1L << low | 1L << (low >>> 6) | 1L << (low >>> 12) | 1L << (low >>> 18);
  }

  /** Maps a high word to a number below a bound, keeping the order. */
  private static int scale(long high, int bound) {
    return (int) Math.multiplyHigh(high, 2L * bound);
  }

  @Override
  public void close() {
    files.forEach(DigestFile::close);
    files.clear();
  }
}
