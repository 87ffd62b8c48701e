package org.payfile.internal.field;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.RecordText;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/**
 * The values of one record, unboxed and reused from record to record. Text stays in its line;
 * everything else is a number: an unscaled amount, a packed date, seconds, or a code's position.
 */
public final class Row implements RecordText {
  public static final byte ABSENT = 0;
  public static final byte PRESENT = 1;

  /** A problem has been reported for the value, so nothing that depends on it is judged. */
  public static final byte INVALID = 2;

  public final byte[] state;

  /** The values; for text, its start in the high half and its end in the low half. */
  public final long[] number;

  /** The line that fills each of the record's lines, or null while that is missing. */
  public final @Nullable Line[] lines;

  /** The line on which the record begins. */
  public long firstLine;

  private final Slice[] replaced;
  private final Line[] own;
  private final RecordDef def;

  /** Makes an empty row for a record. */
  public Row(RecordDef def) {
    this.def = def;
    int fields = def.fieldDefs().size();
    state = new byte[fields];
    number = new long[fields];
    replaced = new Slice[fields];
    own = Stream.generate(Line::new).limit(Math.max(1, def.lines().size())).toArray(Line[]::new);
    lines = new Line[own.length];
  }

  /** Gives every field one state, and forgets the lines. */
  public void clear(byte to) {
    Arrays.fill(state, to);
    Arrays.fill(lines, null);
  }

  /** Returns a line that belongs to this row. */
  public Line ownLine(int index) {
    return own[index];
  }

  /** Returns a copy of a line, which belongs to this row. */
  public Line ownCopy(int index, Line line) {
    own[index] = line.copyTo(own[index], 0);
    return own[index];
  }

  /** Copies the row's line out of the input buffer, so that later records can refer to it. */
  public void retain() {
    Line line = lines[0];
    if (line == null || line == own[0]) {
      return;
    }
    long shift = -line.from;
    own[0] = line.copyTo(own[0], def.lines().get(0).cells().size());
    lines[0] = own[0];
    for (FieldDef field : def.fieldDefs()) {
      if (field.spec() instanceof ValueSpec.Text && number[field.index()] >= 0) {
        number[field.index()] += (shift << 32) + shift;
      }
    }
  }

  @Override
  public String text(FieldDef field) {
    Line line = lines[field.slot().line()];
    int cell = field.slot().cell();
    return line == null ? "" : Bytes.string(line.bytes, line.start[cell], line.end[cell]).strip();
  }

  @Override
  public boolean absent(FieldDef field) {
    return state[field.index()] == ABSENT;
  }

  @Override
  public boolean present(FieldDef field) {
    return state[field.index()] == PRESENT;
  }

  @Override
  public void invalidate(FieldDef field) {
    state[field.index()] = INVALID;
  }

  void set(int field, long value) {
    state[field] = PRESENT;
    number[field] = value;
  }

  void setText(int field, int from, int to) {
    set(field, (long) from << 32 | to);
  }

  /** Sets text that differs from the line's. */
  void setText(int field, String text) {
    replaced[field] = Slice.of(text);
    set(field, -1);
  }

  /** Copies text that was set from other bytes than the line's. */
  void detachText(int field, byte[] bytes) {
    long range = number[field];
    if (range >= 0) {
      setText(field, Bytes.string(bytes, (int) (range >>> 32), (int) range));
    }
  }

  /** Returns a present text field, in the given slice or in one of its own. */
  public Slice text(int field, int line, Slice scratch) {
    long range = number[field];
    return range < 0
        ? replaced[field]
        : scratch.set(requireNonNull(lines[line]).bytes, (int) (range >>> 32), (int) range);
  }

  /** Returns a present text field. */
  @SuppressWarnings("deprecation") // The constructor that takes ASCII without decoding it.
  public String string(int field, int line) {
    long range = number[field];
    if (range < 0) {
      return replaced[field].toString();
    }
    // Values that are not ASCII are always replaced, as only the slow path accepts them.
    int from = (int) (range >>> 32);
    return new String(requireNonNull(lines[line]).bytes, 0, from, (int) range - from);
  }
}
