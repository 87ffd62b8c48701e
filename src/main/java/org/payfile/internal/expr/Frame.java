package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Row;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.Slice;

/** Everything that expressions can see while one file is read or written. */
public final class Frame {
  /** The latest row of each record, by node id; the parameters have one too. */
  public final Row[] rows;

  /** How often each node has occurred in the current occurrence of its group. */
  public final long[] occurrences;

  /**
   * For each group, the value of {@link #lines} before its current occurrence began, or -1 if lines
   * have been lost since.
   */
  public final long[] linesBefore;

  /** The number of lines that have gone into records. */
  public long lines;

  public @Nullable String fileName;
  public long fileSize;

  final long today;
  private final LocalDateTime now;
  public final Memo[] memos;

  /** Makes a frame for a compiled layout. */
  public Frame(Program program, LocalDateTime now) {
    int nodes = program.rows;
    this.now = now;
    rows = new Row[nodes];
    occurrences = new long[nodes];
    linesBefore = new long[nodes];
    today = Dates.pack(now.toLocalDate());
    memos = Stream.generate(Memo::new).limit(program.memos).toArray(Memo[]::new);
  }

  /** Makes an item of a list the one that expressions see. */
  public void show(int id, Row item) {
    rows[id] = item;
    occurrences[id] = item.position + 1L;
  }

  /** Returns the time at which the file was begun, as ISO text to the second. */
  String now() {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(now.truncatedTo(ChronoUnit.SECONDS));
  }

  /** One expression's working space: a running total, a remembered value or a scratch slice. */
  public static final class Memo {
    public int state;
    public long number;
    public @Nullable BigDecimal big;
    public final Slice slice = new Slice();
    private @Nullable ByteBuilder buffer;

    /** Points the slice at a copy of some text. */
    public void keep(Slice text) {
      ByteBuilder copy = buffer();
      copy.add(text);
      if (slice.bytes != copy.bytes) {
        slice.set(copy.bytes, 0, 0);
      }
      slice.to = copy.length;
    }

    /** Returns this memo's own buffer, emptied. */
    ByteBuilder buffer() {
      if (buffer == null) {
        buffer = new ByteBuilder();
      }
      buffer.length = 0;
      return buffer;
    }
  }
}
