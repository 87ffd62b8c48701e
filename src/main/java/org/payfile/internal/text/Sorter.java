package org.payfile.internal.text;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Sorts entries by their keys in a fixed amount of memory, with private temporary files for what
 * does not fit. Entries with equal keys keep their order. Belongs to one thread.
 */
public final class Sorter implements Closeable {
  private static final int IN_MEMORY = 4 << 20;
  private static final int OVERHEAD = 72;
  private static final int MOST_RUNS = 100;
  private static final Comparator<Entry> BY_KEY = (a, b) -> Arrays.compareUnsigned(a.key, b.key);

  private final List<Entry> held = new ArrayList<>();
  private final List<Spool> runs = new ArrayList<>();
  private final int room;
  private long size;

  /** A key and what goes with it. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Entry(byte[] key, byte[] value) {}

  /** Gives entries in order. */
  public interface Cursor {
    /** Returns the next entry, or null at the end. */
    @Nullable Entry next() throws IOException;
  }

  private record Head(Entry entry, int run, Cursor rest) {}

  public Sorter() {
    this(IN_MEMORY);
  }

  /** Makes one that holds about this many bytes in memory. */
  public Sorter(int room) {
    this.room = room;
  }

  public void add(byte[] key, byte[] value) throws IOException {
    held.add(new Entry(key, value));
    size += key.length + value.length + OVERHEAD;
    if (size >= room) {
      spill();
    }
  }

  private Cursor inMemory() {
    held.sort(BY_KEY);
    Iterator<Entry> rest = held.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }

  private void spill() throws IOException {
    Spool run = new Spool();
    runs.add(run);
    write(inMemory(), run);
    held.clear();
    size = 0;
    if (runs.size() == MOST_RUNS) {
      List<Spool> all = List.copyOf(runs);
      Spool merged = new Spool();
      runs.add(merged);
      write(merge(all), merged);
      for (Spool each : all) {
        each.close();
      }
      runs.removeAll(all);
    }
  }

  private static void write(Cursor entries, Spool run) throws IOException {
    DataOutputStream out = new DataOutputStream(run);
    for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
      out.writeInt(entry.key.length);
      out.write(entry.key);
      out.writeInt(entry.value.length);
      out.write(entry.value);
    }
    out.writeInt(-1);
    run.release();
  }

  private static Cursor read(Spool run) throws IOException {
    DataInputStream in = new DataInputStream(run.read());
    return () -> {
      int length = in.readInt();
      return length < 0 ? null : new Entry(bytes(in, length), bytes(in, in.readInt()));
    };
  }

  private static byte[] bytes(DataInputStream in, int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  private static Cursor merge(List<Spool> runs) throws IOException {
    PriorityQueue<Head> heads =
        new PriorityQueue<>(Comparator.comparing(Head::entry, BY_KEY).thenComparingInt(Head::run));
    for (int run = 0; run < runs.size(); run++) {
      advance(heads, run, read(runs.get(run)));
    }
    return () -> {
      Head least = heads.poll();
      if (least == null) {
        return null;
      }
      advance(heads, least.run, least.rest);
      return least.entry;
    };
  }

  private static void advance(PriorityQueue<Head> heads, int run, Cursor rest) throws IOException {
    Entry entry = rest.next();
    if (entry != null) {
      heads.add(new Head(entry, run, rest));
    }
  }

  /** Returns all the entries. No more may be added. */
  public Cursor sorted() throws IOException {
    if (runs.isEmpty()) {
      return inMemory();
    }
    spill();
    return merge(runs);
  }

  /** Forgets the entries, and deletes any files. */
  @Override
  public void close() throws IOException {
    held.clear();
    while (!runs.isEmpty()) {
      runs.remove(runs.size() - 1).close();
    }
  }
}
