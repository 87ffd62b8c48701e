package org.payfile.bench;

import java.io.InputStream;

/** A CPF request file of any length, made by repeating the details of a short one. */
final class CpfStream extends InputStream {
  private static final int COUNTER_WIDTH = 9;
  private static final int COUNT_OFFSET = 29;

  private final byte[] file;
  private final int trailer;
  private final int details;
  private int numbered;
  private int at;
  private int end = CpfLoop.LINE;

  /** Takes the short file, and the number of detail records to give. */
  CpfStream(byte[] sample, int details) {
    this.details = details;
    file = sample.clone();
    trailer = file.length - CpfLoop.LINE;
    put(trailer + COUNT_OFFSET, details);
  }

  @Override
  public int read() {
    return ready() ? file[at++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    if (!ready()) {
      return -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(file, at, buffer, offset, count);
    at += count;
    return count;
  }

  /** Moves on to the next run of details, or to the trailer, once all before it has been read. */
  private boolean ready() {
    if (at < end) {
      return true;
    }
    if (numbered < details) {
      at = CpfLoop.LINE;
      for (end = at; end < trailer && numbered < details; end += CpfLoop.LINE) {
        put(end, ++numbered);
      }
    } else if (end < file.length) {
      at = trailer;
      end = file.length;
    }
    return at < end;
  }

  private void put(int offset, int number) {
    int rest = number;
    for (int i = offset + COUNTER_WIDTH - 1; i >= offset; i--) {
      file[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
  }
}
