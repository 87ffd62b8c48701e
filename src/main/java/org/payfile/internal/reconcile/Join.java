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

  /**
   * A row of a reply.
   *
   * @param reply the position of its file among the replies
   * @param optional whether it may well concern another file
   */
  record ReplyRow(int reply, long line, String kind, boolean optional, Statement statement) {}

  /** Receives what has become of each row. */
  interface Listener {
    /**
     * The row is about one record, by its number; 0 for one that stands for the whole file, such as
     * a header.
     */
    void matched(long record, Statement statement) throws IOException;

    /** The row matches no record, or these lines and perhaps others. */
    void unmatched(ReplyRow row, List<Long> candidates);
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
  void addRow(ReplyRow row) throws IOException {
    byte[] key = wire.number(++count).number(0).take();
    wire.number(row.reply).number(row.line).text(row.kind).number(row.optional ? 1 : 0);
    rows.add(key, row.statement.write(wire).take());
  }

  /** Adds a key of the latest row; of those that find anything, that with the lowest rank holds. */
  void addKey(int way, List<String> values, int rank) throws IOException {
    keys.add(key(way, values, 2), wire.number(count).number(rank + 1L).take());
  }

  void run(Listener listener) throws IOException {
    findRecords();
    Sorter.Cursor entries = rows.sorted();
    for (Sorter.Entry entry = entries.next(); entry != null; ) {
      long number = new Wire.Reader(entry.key()).number();
      Wire.Reader in = new Wire.Reader(entry.value());
      ReplyRow row =
          new ReplyRow(in.count(), in.number(), in.text(), in.number() == 1, Statement.read(in));
      entry = entries.next();
      if (entry != null && new Wire.Reader(entry.key()).number() == number) {
        settle(row, new Wire.Reader(entry.value()), listener);
      } else {
        listener.unmatched(row, List.of());
      }
      while (entry != null && new Wire.Reader(entry.key()).number() == number) {
        entry = entries.next();
      }
    }
    rows.close();
  }

  private static void settle(ReplyRow row, Wire.Reader found, Listener listener)
      throws IOException {
    long record = found.number();
    long first = found.number();
    long second = found.number();
    if (second == 0) {
      listener.matched(record, row.statement);
    } else {
      listener.unmatched(row, List.of(first, second));
    }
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
