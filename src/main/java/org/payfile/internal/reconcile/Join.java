package org.payfile.internal.reconcile;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.payfile.internal.text.Sorter;
import org.payfile.internal.text.Wire;

/**
 * Finds the sent record that each row of a reply is about, by sorting both in a fixed amount of
 * memory.
 */
final class Join implements Closeable {
  /** The keys of both sides, those of the sent records first. */
  private final Sorter keys = new Sorter();

  /** Each row, followed by what each of its ways to match has found. */
  private final Sorter rows = new Sorter();

  private final Wire wire = new Wire();
  private long count;

  /** Receives what has become of each row. */
  interface Listener {
    /**
     * The row is about one record, by its number; 0 for one that stands for the whole file, such as
     * a header.
     */
    void matched(long record, Verdict verdict) throws IOException;

    /** The row matches no record, or these lines and perhaps others. */
    void unmatched(int reply, long line, List<Long> candidates, Verdict verdict);
  }

  private byte[] key(int way, List<String> values, int side) {
    wire.number(way);
    values.forEach(wire::text);
    return wire.number(side).take();
  }

  /** Adds one key of a sent record. */
  void addSent(int way, List<String> values, long record, long line) throws IOException {
    keys.add(key(way, values, 1), wire.number(record).number(line).take());
  }

  /** Adds a row of a reply, whose keys follow. */
  void addRow(int reply, long line, Verdict verdict) throws IOException {
    rows.add(
        wire.number(++count).number(0).take(),
        verdict.write(wire.number(reply).number(line)).take());
  }

  /**
   * Adds a key of the latest row; of those that find one record, that with the lowest rank holds.
   */
  void addKey(int way, List<String> values, int rank) throws IOException {
    keys.add(key(way, values, 2), wire.number(count).number(rank + 1L).take());
  }

  void run(Listener listener) throws IOException {
    findRecords();
    Sorter.Cursor entries = rows.sorted();
    for (Sorter.Entry entry = entries.next(); entry != null; ) {
      long row = new Wire.Reader(entry.key()).number();
      Wire.Reader in = new Wire.Reader(entry.value());
      int reply = in.count();
      long line = in.number();
      Verdict verdict = Verdict.read(in);
      long record = -1;
      List<Long> several = List.of();
      for (entry = entries.next();
          entry != null && new Wire.Reader(entry.key()).number() == row;
          entry = entries.next()) {
        Wire.Reader found = new Wire.Reader(entry.value());
        long number = found.number();
        long first = found.number();
        long second = found.number();
        record = record < 0 && second == 0 ? number : record;
        several = several.isEmpty() && second > 0 ? List.of(first, second) : several;
      }
      if (record >= 0) {
        listener.matched(record, verdict);
      } else {
        listener.unmatched(reply, line, several, verdict);
      }
    }
    rows.close();
  }

  private void findRecords() throws IOException {
    Sorter.Cursor entries = keys.sorted();
    byte[] held = {};
    long record = 0;
    long first = 0;
    long second = 0;
    for (Sorter.Entry entry = entries.next(); entry != null; entry = entries.next()) {
      // The last byte of a key is its side.
      int last = entry.key().length - 1;
      boolean same = held.length == last + 1 && Arrays.equals(held, 0, last, entry.key(), 0, last);
      Wire.Reader in = new Wire.Reader(entry.value());
      if (entry.key()[last] == 1 && !same) {
        held = entry.key();
        record = in.number();
        first = in.number();
        second = 0;
      } else if (entry.key()[last] == 1 && second == 0) {
        in.number();
        second = in.number();
      } else if (entry.key()[last] == 2 && same) {
        rows.add(entry.value(), wire.number(record).number(first).number(second).take());
      }
    }
    keys.close();
  }

  @Override
  public void close() throws IOException {
    try (keys) {
      rows.close();
    }
  }
}
