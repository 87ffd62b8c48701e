package org.payfile.internal.field;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.Faults;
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

  /** The items of each of the record's lists. */
  public final Items[] lists;

  /** For each run of a line with repeats or choices, whether it is in use, as a state. */
  public final byte[] runs;

  /** For each cell of such a line, whether it is in no run that is in use. */
  public final boolean[] idle;

  /** For an item, its list and its position there from 0; otherwise null and 0. */
  public final @Nullable Items list;

  public final int position;

  private @Nullable Faults faults;
  private final Slice[] replaced;
  private final Line[] own;
  private final RecordDef def;

  /** Makes an empty row for a record. */
  public Row(RecordDef def) {
    this(def, null, 0);
  }

  /** Makes an empty row for an item. */
  Row(Items list, int position) {
    this(list.def.item(), list, position);
  }

  private Row(RecordDef def, @Nullable Items list, int position) {
    this.def = def;
    this.list = list;
    this.position = position;
    lists = def.listDefs().stream().map(each -> new Items(each, this)).toArray(Items[]::new);
    Run whole = def.parts();
    runs = new byte[whole == null ? 0 : whole.id() + 1];
    idle = new boolean[whole == null ? 0 : whole.to()];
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
    Arrays.fill(runs, to);
    Arrays.fill(lines, null);
    for (Items items : lists) {
      items.clear(to == INVALID);
    }
  }

  /** Returns whether an occurrence or a case is in use. */
  public boolean uses(Run run) {
    return runs[run.id()] == PRESENT;
  }

  /** Returns whether a value with a fault hides which occurrences or cases are in use. */
  public boolean doubtful() {
    return runs.length > 0 && ArrayUtils.contains(runs, INVALID);
  }

  /**
   * Returns the row's own faults, for when they are kept apart from those of the record at hand.
   */
  public Faults faults() {
    if (faults == null) {
      faults = new Faults();
    }
    return faults;
  }

  /** Returns whether any of its items, at any depth, has an error that cannot be repaired. */
  public boolean itemsFaulty() {
    for (Items items : lists) {
      for (int i = 0; i < items.size; i++) {
        if (items.get(i).faults().blocking() > 0 || items.get(i).itemsFaulty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Keeps everything in the row from being judged, because its fault has been reported. */
  public void invalidateAll() {
    Arrays.fill(state, INVALID);
    Arrays.fill(runs, INVALID);
    for (Items items : lists) {
      items.clear(true);
    }
  }

  /** Returns whether anything in the row can be judged. */
  public boolean anyPresent() {
    return ArrayUtils.contains(state, PRESENT)
        || Arrays.stream(lists).anyMatch(items -> items.size > 0);
  }

  /** Returns the name of the record that this row is, or is an item in. */
  public String recordName() {
    return list == null ? def.name() : list.holder.recordName();
  }

  /** Returns a field's name as seen from that record, as in {@code employments[0].payrollId}. */
  public @Nullable String path(@Nullable String field) {
    if (list == null) {
      return field;
    }
    String item = list.def.name() + "[" + position + "]";
    return list.holder.path(field == null || list.def.ofValues() ? item : item + "." + field);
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
    if (line == null || line == own[0] || line.lasts()) {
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
    return line == null ? "" : line.cut().cell(cell).strip();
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
