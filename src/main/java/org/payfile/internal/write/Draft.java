package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.check.Checker;
import org.payfile.internal.compile.ObjectCode;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Encoder;
import org.payfile.internal.field.Respelling;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Section;
import org.payfile.internal.plan.RecordCode;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * The record that is being written. Each value is encoded and then decoded as a reader would, so it
 * meets the same checks. Belongs to one thread.
 */
public final class Draft {
  public final RepeatOutput repeats;
  public final ListOutput lists = new ListOutput(this);
  public final DerivedValues derived = new DerivedValues(this);
  final DraftLines lines = new DraftLines(this);

  RecordPlan record;
  Row row;

  /** Whether no optional field is to be filled in. */
  boolean keepAbsent;

  final Checker checker;
  final Coding coding;
  private final Frame frame;
  private final Printer printer;

  /** The flags that were given as false, which may be an empty cell and yet takes no default. */
  final BitSet blankOnPurpose = new BitSet();

  /** For each record, the text of its cells. */
  private final ByteBuilder[] texts;

  private ByteBuilder text;

  /** The generated code of the record, or null. */
  private @Nullable RecordCode code;

  /** How much of the text is known to be printable ASCII. */
  private int plainUntil;

  private long linesBefore;
  List<Remainder> remainders = List.of();

  /** The draft that this is an item of, or null. */
  private final @Nullable Draft holder;

  /** For each record whose line has sections, which of them it has. */
  private final @Nullable Sections[] allSections;

  @Nullable Sections sections;

  /** For each record whose line has repeats or choices, which of them the latest has. */
  private final @Nullable PartOutput[] parts;

  Draft(Checker checker, Printer printer) {
    this.checker = checker;
    this.printer = printer;
    coding = checker.coding;
    frame = checker.frame;
    repeats = new RepeatOutput(this);
    texts = Stream.generate(ByteBuilder::new).limit(frame.rows.length).toArray(ByteBuilder[]::new);
    record = checker.plan.records.get(0);
    row = frame.rows[record.id];
    text = texts[record.id];
    holder = null;
    allSections = new Sections[texts.length];
    parts = new PartOutput[texts.length];
    checker.plan.records.forEach(
        each -> allSections[each.id] = sections(each, frame.rows[each.id]));
  }

  /** Makes the draft of the items that one row holds in turn. */
  Draft(Draft holder, RecordPlan item, Row row) {
    this.holder = holder;
    checker = holder.checker;
    printer = holder.printer;
    frame = holder.frame;
    coding = new Coding(holder.coding.conventions, true);
    coding.faults = row.faults();
    repeats = new RepeatOutput(this);
    texts = holder.texts;
    allSections = holder.allSections;
    parts = holder.parts;
    record = item;
    this.row = row;
    text = new ByteBuilder();
    sections = sections(item, row);
  }

  private static @Nullable Sections sections(RecordPlan record, Row row) {
    Section whole = record.def.section();
    return whole == null ? null : new Sections(record, row, whole);
  }

  /** Starts an item. */
  void beginItem() {
    Draft around = requireNonNull(holder);
    keepAbsent = around.keepAbsent;
    linesBefore = around.linesBefore;
    frame.show(record.id, row);
    clear();
  }

  /** Starts a record after a number of lines. */
  void begin(RecordPlan next, long lines) {
    select(next);
    linesBefore = lines;
    clear();
  }

  private void select(RecordPlan next) {
    record = next;
    row = frame.rows[next.id];
    text = texts[next.id];
    sections = allSections[next.id];
    code = checker.fast.of(next);
  }

  public Row row() {
    return row;
  }

  /** Has the record written with what a reader left of its lines. */
  public void restore(List<Remainder> left) {
    remainders = left;
  }

  /** Empties the record. */
  public void clear() {
    remainders = List.of();
    coding.faults.truncate(0);
    code = checker.fast.of(record);
    text.length = 0;
    plainUntil = 0;
    share();
    repeats.clear();
    blankOnPurpose.clear();
    row.firstLine = linesBefore + 1;
    derived.clear();
    row.clear(Row.ABSENT);
    for (int part = 0; part < record.shapes.length; part++) {
      Line line = row.ownLine(part);
      line.useOwnCells(record.shapes[part].cells);
      Arrays.fill(line.end, 0);
      Arrays.fill(line.start, 0);
      line.plain = false;
      line.number = row.firstLine;
      row.lines[part] = line;
    }
  }

  /** Returns after how many records code is generated. */
  public int compileAfter() {
    return checker.fast.after;
  }

  /** Sets fields from an object, with the code of its class. */
  public void putWith(ObjectCode.Writer<Draft> writer, Object object) {
    writer.put(object, row, text, this);
    if (row.ownLine(0).bytes != text.bytes) {
      share();
    }
  }

  /** Sets a field of the record. Null and empty text leave it absent. */
  public void put(Codec codec, @Nullable Object value) {
    if (value != null && !(value instanceof String text && text.isEmpty())) {
      set(codec, Respelling.of(codec, value, coding));
    }
  }

  /**
   * Sets a field from a row that has been read: to its value, or to its text as it stands if that
   * has a fault.
   */
  public void putAsRead(Codec codec, Row read) {
    FieldDef.Slot slot = codec.def.slot();
    if (read.present(codec.def)) {
      put(codec, codec.value(read));
      return;
    }
    int start = text.length;
    text.add(
        StringUtils.rightPad(
            requireNonNull(read.lines[slot.line()]).cut().cell(slot.cell()), slot.width()));
    place(codec, start, true);
  }

  /**
   * Sets the record's fields, repeats and lists from values by name, and reports any other names.
   */
  public void putAll(Map<?, ?> values) {
    int known = 0;
    for (Codec codec : record.codecs) {
      Object value = values.get(codec.def.name());
      // A repeat called pay2 shares its name with the second value of one called pay.
      value = value instanceof List && record.def.repeat(codec.def.name()) != null ? null : value;
      known += value == null ? 0 : 1;
      put(codec, value);
    }
    for (Map.Entry<?, ?> each : known < values.size() ? values.entrySet() : Map.of().entrySet()) {
      String name = String.valueOf(each.getKey());
      Object value = each.getValue();
      ListDef list = record.def.list(name);
      Part.Repeat repeat = record.def.repeat(name);
      if (value != null && list != null) {
        lists.put(list, value);
      } else if (value != null
          && repeat != null
          && (value instanceof List || record.def.find(name) == null)) {
        repeats.put(repeat, value);
      } else if (value != null && record.def.find(name) == null) {
        unknownField(name);
      }
    }
  }

  /** Sets the flag of a section that is present. */
  void confirm(Codec flag) {
    if (blankOnPurpose.get(flag.def.index())) {
      fault(
          EngineRule.FIELD_RANGE,
          Fault.Spot.of(flag.def),
          flag.def.name() + " is false, but its element has to be written");
    } else if (row.absent(flag.def)) {
      put(flag, true);
    }
  }

  /** Returns whether a cell is in a choice of which another alternative has a value. */
  public boolean excludes(int cell) {
    return sections != null && sections.excludes(cell);
  }

  /** Returns which cells would be left out of a line with sections, given its values so far. */
  public boolean[] skipped() {
    requireNonNull(sections).settle();
    return row.ownLine(0).skipped;
  }

  /** Leaves a field out without complaint, because its fault has been reported. */
  public void skip(Codec codec) {
    row.state[codec.def.index()] = Row.INVALID;
  }

  private void set(Codec codec, @Nullable Object value) {
    if (code != null && code.put(codec.def.index(), value, row, text)) {
      if (row.ownLine(0).bytes != text.bytes) {
        share();
      }
      return;
    }
    int start = text.length;
    boolean encoded = Encoder.encode(codec, value, text, coding);
    boolean isFalse = Boolean.FALSE.equals(value) || "false".equals(value);
    // A flag that is false must not make its section present, where it would be required.
    boolean nothing = encoded && sections != null && text.length == start && isFalse;
    place(codec, start, encoded && !nothing);
    if (nothing) {
      row.state[codec.def.index()] = Row.ABSENT;
    }
    if (row.absent(codec.def)) {
      blankOnPurpose.set(codec.def.index(), isFalse);
    }
  }

  /** Makes the text from a position on a field's cell, and decodes it if it is whole. */
  private void place(Codec codec, int start, boolean encoded) {
    FieldDef.Slot slot = codec.def.slot();
    Line line = row.ownLine(slot.line());
    line.start[slot.cell()] = start;
    line.end[slot.cell()] = text.length;
    if (line.bytes != text.bytes) {
      share();
    }
    if (encoded) {
      codec.decode(text.bytes, start, text.length, false, row, coding);
    } else {
      row.state[codec.def.index()] = Row.INVALID;
    }
  }

  /** Points the record's lines at its text, which may have moved as it grew. */
  public void share() {
    for (int part = 0; part < record.shapes.length; part++) {
      row.ownLine(part).bytes = text.bytes;
    }
  }

  /** Reports a name that the user gave and that is no field of the record. */
  private void unknownField(String name) {
    fault(EngineRule.FIELD_UNKNOWN, record.def.noField(name, Quoted.own(Words.visible(name))));
    // The field that was meant is not also reported as missing.
    FieldDef meant = record.def.find(String.valueOf(Words.nearest(name, record.def.fieldNames())));
    if (meant != null && row.state[meant.index()] == Row.ABSENT) {
      row.state[meant.index()] = Row.INVALID;
    }
  }

  void fault(EngineRule rule, String message) {
    fault(rule, Fault.Spot.RECORD, message);
  }

  void fault(EngineRule rule, Fault.Spot spot, String message) {
    coding.faults.add(Fault.of(rule, Severity.ERROR, spot, message));
  }

  /** Fills in what the user left out, and numbers the lines that will be written. */
  void complete(boolean automatic) {
    PartOutput settled = record.parts == null ? null : new PartOutput(this, record.parts, frame);
    parts[record.id] = settled;
    if (sections == null) {
      derived.fillIn(automatic, true);
    } else {
      completeTree(sections, automatic);
    }
    for (Codec codec : record.neverBlank) {
      if (lacks(codec.def)) {
        set(codec, null);
      }
    }
    numberLines();
    lines.check(printer, checker.plan.def.syntax().lineNoun());
    if (settled != null) {
      settled.check();
    }
  }

  private void completeTree(Sections tree, boolean automatic) {
    if (holder != null) {
      frame.show(record.id, row);
    }
    tree.settle();
    derived.fillIn(automatic, false);
    lists.complete();
    if (record.derived.length > 0) {
      // A value that has been filled in may have brought in a section, and that its own defaults.
      tree.settle();
      derived.fillIn(automatic, true);
      tree.settle();
    }
    tree.check(this);
  }

  /** Returns whether the record has an error, in an item or outside them. */
  boolean faulty() {
    return holder != null ? holder.faulty() : coding.faults.blocking() > 0 || row.itemsFaulty();
  }

  /** Goes back to a record, and fills in its values that look ahead. */
  void resume(DerivedValues.Suspended rest) {
    select(rest.record());
    remainders = rest.remainders();
    plainUntil = 0;
    for (RecordPlan.Derived field : rest.pending()) {
      row.state[field.codec().def.index()] = Row.ABSENT;
      derived.supply(field);
      if (row.absent(field.codec().def)) {
        set(field.codec(), null);
      }
    }
  }

  boolean lacks(FieldDef field) {
    return row.state[field.index()] == Row.ABSENT
        && !record.lines[0].idle(row.ownLine(0), row, field.slot().cell());
  }

  void numberLines() {
    if (holder != null) {
      return;
    }
    long number = linesBefore;
    for (int part = 0; part < record.shapes.length; part++) {
      row.ownLine(part).number = lines.written(part) ? ++number : row.firstLine;
    }
    frame.lines = number;
  }

  /**
   * Adds a line's fixed text and what a reader left of it, and returns the shape that it then has.
   */
  Shape finishLine(int part) {
    Line line = row.ownLine(part);
    record.lines[part].addFixedText(line, text);
    PartOutput settled = parts[record.id];
    if (settled != null) {
      settled.pad(line, text);
    }
    Shape shape = record.shapes[part];
    for (Remainder left : remainders) {
      if (left.part() == part) {
        shape =
            RemainderOutput.restore(
                left, line, shape, text, checker.plan.def.syntax().countsBytes());
      }
    }
    if (row.lists.length > 0) {
      line.lists = lists.finishLines();
    }
    share();
    plainUntil = Bytes.skipPrintable(text.bytes, plainUntil, text.length);
    line.plain = plainUntil == text.length;
    return shape;
  }
}
