package org.payfile.internal.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Words;

/**
 * The keys of all of one file's rules on uniqueness, within one budget of memory. They are held as
 * they are while they fit, and after that as digests on disk.
 */
final class UniqueKeys implements AutoCloseable {
  /** The largest budget that is used, which keeps a {@link KeySet} within its addresses. */
  private static final long MOST_BYTES = 1L << 31;

  /** The bytes for digests that wait to be written. They are needed while the sets are moved. */
  private final long bufferBytes;

  /** The bytes for the sets, and once those are gone, for the filter in front of the disk. */
  private final long mainBytes;

  private final @Nullable KeySet[] sets;
  private final long[] counts;

  /** For each rule, a number that tells its present keys on disk from all others. */
  private final long[] scopes;

  private long held;
  private @Nullable DigestSet digests;

  UniqueKeys(int rules, long budget) {
    long bytes = Math.min(budget, MOST_BYTES);
    bufferBytes = bytes / 4;
    mainBytes = bytes - bufferBytes;
    sets = new KeySet[rules];
    counts = new long[rules];
    scopes = new long[rules];
    Arrays.setAll(scopes, rule -> rule);
  }

  /**
   * Looks a key up, and adds it if asked to.
   *
   * @param entry the key, followed by its owner if it has one
   * @return the line of an earlier entry with this key and not this owner; otherwise 0
   * @throws UncheckedIOException if a temporary file fails
   */
  long clash(int rule, ByteBuilder entry, int keyLength, long line, boolean add) {
    if (digests == null) {
      KeySet set = sets[rule];
      if (set == null) {
        set = new KeySet();
        sets[rule] = set;
      }
      if (!add || held + set.cost(entry) <= mainBytes) {
        long before = set.bytes();
        long first = set.clash(entry, keyLength, line, add);
        held += set.bytes() - before;
        counts[rule] = set.size();
        return first;
      }
    }
    try {
      DigestSet disk = digests == null ? moveToDisk() : digests;
      long before = disk.size();
      long first = disk.clash(scopes[rule], entry, keyLength, line, add);
      counts[rule] += disk.size() - before;
      return first;
    } catch (IOException e) {
      close();
      String message =
          Words.format(
              "The values that must be unique need a temporary file in %s, which failed (%s); set"
                  + " java.io.tmpdir to a folder with room, or %s",
              System.getProperty("java.io.tmpdir"), e, Words.raise("keyMemory"));
      throw new UncheckedIOException(new IOException(message, e));
    }
  }

  private DigestSet moveToDisk() throws IOException {
    DigestSet disk = new DigestSet(bufferBytes);
    digests = disk;
    for (int rule = 0; rule < sets.length; rule++) {
      move(rule, disk);
    }
    held = 0;
    disk.startFilter(mainBytes);
    return disk;
  }

  private void move(int rule, DigestSet disk) throws IOException {
    KeySet set = sets[rule];
    sets[rule] = null;
    if (set != null) {
      set.forEach((entry, keyLength, line) -> disk.addNew(scopes[rule], entry, keyLength, line));
    }
  }

  /** Returns how many keys a rule has. */
  long count(int rule) {
    return counts[rule];
  }

  /** Forgets a rule's keys. */
  void clear(int rule) {
    KeySet set = sets[rule];
    held -= set == null ? 0 : set.bytes();
    sets[rule] = null;
    counts[rule] = 0;
    scopes[rule] += scopes.length;
    if (digests != null && Arrays.stream(counts).allMatch(count -> count == 0)) {
      close();
    }
  }

  /** Forgets all keys, and deletes any temporary files. */
  @Override
  public void close() {
    Arrays.fill(sets, null);
    Arrays.fill(counts, 0);
    held = 0;
    if (digests != null) {
      digests.close();
      digests = null;
    }
  }
}
