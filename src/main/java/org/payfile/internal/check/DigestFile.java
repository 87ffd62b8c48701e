package org.payfile.internal.check;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A private temporary file of entries in the order of their digests. It is written once. The system
 * deletes it when it is closed, when it is collected as garbage, or when the process ends.
 */
final class DigestFile implements AutoCloseable {
  // An entry's words: the two of its key's digest, its line, and its owner's digest or 0.
  static final int HIGH = 0;
  static final int LOW = 1;
  static final int LINE = 2;
  static final int OWNER = 3;
  static final int WORDS = 4;
  static final int ENTRY_BYTES = WORDS * Long.BYTES;

  private static final int SEARCH_ENTRIES = 128;
  private static final int STREAM_ENTRIES = 2048;

  private final FileChannel channel;
  private long size;

  private interface Entries {
    void addTo(DigestFile file, ByteBuffer out) throws IOException;
  }

  private DigestFile() throws IOException {
    Path path = Files.createTempFile("payfile", ".keys");
    try {
      channel = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      Files.deleteIfExists(path);
      throw e;
    }
  }

  /** Writes the entries of a sorted table, without its free slots. */
  static DigestFile of(long[] table) throws IOException {
    return write(
        (file, out) -> {
          for (int at = 0; at < table.length; at += WORDS) {
            if (table[at + HIGH] != 0) {
              file.append(table, at, out);
            }
          }
        });
  }

  /** Writes the entries of two files as one. */
  static DigestFile merge(DigestFile first, DigestFile second) throws IOException {
    return write(
        (file, out) -> {
          Cursor a = first.cursor();
          Cursor b = second.cursor();
          boolean inA = a.next();
          boolean inB = b.next();
          while (inA || inB) {
            if (!inB || (inA && compare(a.entry[HIGH], a.entry[LOW], b.entry) < 0)) {
              file.append(a.entry, 0, out);
              inA = a.next();
            } else {
              file.append(b.entry, 0, out);
              inB = b.next();
            }
          }
        });
  }

  private static DigestFile write(Entries entries) throws IOException {
    DigestFile file = new DigestFile();
    try {
      ByteBuffer out = block(STREAM_ENTRIES);
      entries.addTo(file, out);
      file.drain(out);
      return file;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Compares a digest with that of an entry. */
  static int compare(long high, long low, long[] entry) {
    return high == entry[HIGH] ? Long.compare(low, entry[LOW]) : Long.compare(high, entry[HIGH]);
  }

  /** Returns room for {@link #find} to work in. */
  static ByteBuffer searchBlock() {
    return block(SEARCH_ENTRIES);
  }

  private static ByteBuffer block(int entries) {
    return ByteBuffer.allocate(entries * ENTRY_BYTES).order(ByteOrder.nativeOrder());
  }

  long size() {
    return size;
  }

  /**
   * Seeks the entry with another's digest, and copies it. Digests are spread evenly, so a digest's
   * value tells where to look, and two or three reads find the place.
   */
  boolean find(long[] sought, long[] found, ByteBuffer block) throws IOException {
    long from = 0;
    long to = size;
    long least = 0;
    long most = Long.MAX_VALUE;
    while (from < to) {
      int count = (int) Math.min(SEARCH_ENTRIES, to - from);
      double share = (sought[HIGH] - least) / (most - least + 1.0);
      long guess = from + (long) (share * (double) (to - from)) - count / 2;
      long start = Math.max(from, Math.min(to - count, guess));
      read(start, count, block);
      if (compareAt(block, 0, sought) > 0) {
        to = start;
        most = word(block, 0, HIGH);
      } else if (compareAt(block, count - 1, sought) < 0) {
        from = start + count;
        least = word(block, count - 1, HIGH);
      } else {
        int index = 0;
        while (compareAt(block, index, sought) < 0) {
          index++;
        }
        copy(block, index, found);
        return compareAt(block, index, sought) == 0;
      }
    }
    return false;
  }

  private static int compareAt(ByteBuffer block, int index, long[] entry) {
    return compare(word(block, index, HIGH), word(block, index, LOW), entry);
  }

  private static long word(ByteBuffer block, int index, int word) {
    return block.getLong(index * ENTRY_BYTES + word * Long.BYTES);
  }

  private static void copy(ByteBuffer block, int index, long[] entry) {
    for (int word = 0; word < WORDS; word++) {
      entry[word] = word(block, index, word);
    }
  }

  private void read(long start, int count, ByteBuffer block) throws IOException {
    block.clear().limit(count * ENTRY_BYTES);
    while (block.hasRemaining()) {
      if (channel.read(block, start * ENTRY_BYTES + block.position()) < 0) {
        throw new EOFException("The file has been cut short");
      }
    }
  }

  private void append(long[] words, int at, ByteBuffer out) throws IOException {
    if (!out.hasRemaining()) {
      drain(out);
    }
    for (int word = 0; word < WORDS; word++) {
      out.putLong(words[at + word]);
    }
    size++;
  }

  private void drain(ByteBuffer out) throws IOException {
    out.flip();
    while (out.hasRemaining()) {
      channel.write(out);
    }
    out.clear();
  }

  Cursor cursor() {
    return new Cursor();
  }

  /** Goes through the entries in order. */
  final class Cursor {
    final long[] entry = new long[WORDS];
    private final ByteBuffer block = block(STREAM_ENTRIES);
    private long position;

    /** Moves to the next entry, and returns whether there is one. */
    boolean next() throws IOException {
      if (position == size) {
        return false;
      }
      int index = (int) (position % STREAM_ENTRIES);
      if (index == 0) {
        read(position, (int) Math.min(STREAM_ENTRIES, size - position), block);
      }
      copy(block, index, entry);
      position++;
      return true;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException ignored) {
      // Nothing in the file is needed any more, and the system deletes it all the same.
    }
  }
}
