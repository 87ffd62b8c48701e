package org.payfile.internal.container.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.payfile.internal.problem.UnreadableException;

/** The texts that a workbook's cells refer to by number. */
final class SharedStrings implements Closeable {
  private final Spill texts = new Spill();

  /** Where each text starts and ends. */
  private final Spill bounds = new Spill();

  private int count;

  void add(String text) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * text.length());
    bytes.asCharBuffer().put(text);
    long start = texts.size();
    texts.append(bytes.position(bytes.limit()));
    bounds.append(ByteBuffer.allocate(2 * Long.BYTES).putLong(start).putLong(texts.size()));
    count++;
  }

  String get(int index) throws IOException, UnreadableException {
    if (index < 0 || index >= count) {
      throw Refusals.damaged();
    }
    ByteBuffer range = bounds.read(2L * Long.BYTES * index, 2 * Long.BYTES);
    long start = range.getLong();
    return texts.read(start, (int) (range.getLong() - start)).asCharBuffer().toString();
  }

  @Override
  public void close() throws IOException {
    try (bounds) {
      texts.close();
    }
  }
}
