package org.payfile.internal.container.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are appended and then read in any order. Up to 4 MiB stay in memory, and the rest go
 * to a private temporary file. Belongs to one thread.
 */
final class Spill implements Closeable {
  private static final int PAGE = 4096;
  private static final int SLOTS = 1024;

  /** Each page has one slot that it can be in, and is in the file whenever it is not there. */
  private final byte[][] slots = new byte[SLOTS][];

  private final long[] pageIn = new long[SLOTS];
  private final boolean[] changed = new boolean[SLOTS];
  private @Nullable FileChannel file;
  private long size;

  Spill() {
    Arrays.fill(pageIn, -1);
  }

  long size() {
    return size;
  }

  /** Appends a buffer's bytes up to its position. */
  void append(ByteBuffer bytes) throws IOException {
    for (int done = 0; done < bytes.position(); ) {
      int slot = slotOf(size);
      int offset = (int) (size % PAGE);
      int count = Math.min(bytes.position() - done, PAGE - offset);
      bytes.get(done, slots[slot], offset, count);
      changed[slot] = true;
      done += count;
      size += count;
    }
  }

  ByteBuffer read(long from, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      long at = from + bytes.position();
      int slot = slotOf(at);
      int offset = (int) (at % PAGE);
      bytes.put(slots[slot], offset, Math.min(bytes.remaining(), PAGE - offset));
    }
    return bytes.flip();
  }

  private int slotOf(long position) throws IOException {
    long page = position / PAGE;
    int slot = (int) (page % SLOTS);
    if (pageIn[slot] == page) {
      return slot;
    }
    if (pageIn[slot] < 0) {
      slots[slot] = new byte[PAGE];
    }
    for (ByteBuffer out = ByteBuffer.wrap(slots[slot]); changed[slot] && out.hasRemaining(); ) {
      file().write(out, pageIn[slot] * PAGE + out.position());
    }
    changed[slot] = false;
    for (ByteBuffer in = ByteBuffer.wrap(slots[slot]); page * PAGE < size && in.hasRemaining(); ) {
      if (file().read(in, page * PAGE + in.position()) < 0) {
        throw new IOException("A temporary file has been truncated");
      }
    }
    pageIn[slot] = page;
    return slot;
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("payfile", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
