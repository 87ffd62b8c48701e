package org.payfile.internal.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.check.Checker;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Encoder;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * The record that is being written. Each value is encoded and then decoded as a reader would, so it
 * meets the same checks. Belongs to one thread.
 */
public final class Draft {
  public final RepeatOutput repeats;

  RecordPlan record;
  Row row;

  /** Whether no optional field is to be filled in. */
  boolean keepAbsent;

  private final Checker checker;
  private final Coding coding;
  private final Frame frame;
  private final Printer printer;

  /** The flags that were given as false, which may be an empty cell and yet takes no default. */
  private final BitSet blankOnPurpose = new BitSet();

  /** For each record, the text of its cells. */
  private final ByteBuilder[] texts;

  private ByteBuilder text;

  /** How much of the text is known to be printable ASCII. */
  private int plainUntil;

  private long linesBefore;
  private List<Remainder> remainders = List.of();

  Draft(Checker checker, Printer printer) {
    this.checker = checker;
    this.printer = printer;
    coding = checker.coding;
    frame = checker.frame;
    repeats = new RepeatOutput(this, coding);
    texts = Stream.generate(ByteBuilder::new).limit(frame.rows.length).toArray(ByteBuilder[]::new);
    record = checker.plan.records.get(0);
    row = frame.rows[record.id];
    text = texts[record.id];
  }

  /** Starts a record after a number of lines. */
  void begin(RecordPlan next, long lines) {
    record = next;
    row = frame.rows[next.id];
    text = texts[next.id];
    linesBefore = lines;
    clear();
  }

  /** Has the record written with what a reader left of its lines. */
  public void restore(List<Remainder> left) {
    remainders = left;
  }

  /** Empties the record. */
  public void clear() {
    remainders = List.of();
    coding.faults.truncate(0);
    text.length = 0;
    plainUntil = 0;
    share();
    repeats.clear();
    blankOnPurpose.clear();
    row.firstLine = linesBefore + 1;
    Arrays.fill(row.state, Row.ABSENT);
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

  /** Sets a field of the record. Null and empty text leave it absent. */
  public void put(Codec codec, @Nullable Object value) {
    if (value != null && !(value instanceof String text && text.isEmpty())) {
      set(codec, value);
    }
  }

  /** Leaves a field out without complaint, because its fault has been reported. */
  public void skip(Codec codec) {
    row.state[codec.def.index()] = Row.INVALID;
  }

  private void set(Codec codec, @Nullable Object value) {
    FieldDef.Slot slot = codec.def.slot();
    int start = text.length;
    boolean encoded = Encoder.encode(codec, value, text, coding);
    Line line = row.ownLine(slot.line());
    line.start[slot.cell()] = start;
    line.end[slot.cell()] = text.length;
    if (line.bytes != text.bytes) {
      share();
    }
    if (encoded) {
      codec.decode(text.bytes, start, text.length, false, row, coding);
      if (row.state[codec.def.index()] == Row.ABSENT) {
        blankOnPurpose.set(codec.def.index(), Boolean.FALSE.equals(value) || "false".equals(value));
      }
    } else {
      row.state[codec.def.index()] = Row.INVALID;
    }
  }

  private void share() {
    for (int part = 0; part < record.shapes.length; part++) {
      row.ownLine(part).bytes = text.bytes;
    }
  }

  /** Reports a name that the user gave and that is no field of the record. */
  public void unknownField(String name) {
    fault(EngineRule.FIELD_UNKNOWN, record.def.noField(name, Quoted.own(Words.visible(name))));
    // The field that was meant is not also reported as missing.
    FieldDef meant = record.def.find(String.valueOf(Words.nearest(name, record.def.fieldNames())));
    if (meant != null && row.state[meant.index()] == Row.ABSENT) {
      row.state[meant.index()] = Row.INVALID;
    }
  }

  void fault(EngineRule rule, String message) {
    coding.faults.add(Fault.of(rule, Severity.ERROR, Fault.Spot.RECORD, message));
  }

  /** Fills in what the user left out, and numbers the lines that will be written. */
  void complete(boolean automatic) {
    if (!record.repeats.isEmpty()) {
      row.ownLine(0).skipped = repeats.settle(record, row);
    }
    for (RecordPlan.Derived field : record.derived) {
      FieldDef def = field.codec().def;
      if (lacks(def)
          && !blankOnPurpose.get(def.index())
          && (def.required() || automatic || !keepAbsent)
          && (field.wanted() != null
              ? field.wanted().test(frame) == Expr.TRUE
              : def.required() || automatic || !def.computed())) {
        numberLines();
        Expr formula = field.formula();
        if (formula != null
            && formula.state(frame) == Row.INVALID
            && (checker.log.errors() > 0 || coding.faults.blocking() > 0)) {
          row.state[def.index()] = Row.INVALID;
        } else {
          put(field.codec(), field.value().apply(frame));
        }
      }
    }
    for (Codec codec : record.neverBlank) {
      if (lacks(codec.def)) {
        set(codec, null);
      }
    }
    numberLines();
    checkLines();
  }

  private boolean lacks(FieldDef field) {
    return row.state[field.index()] == Row.ABSENT
        && !(record.shapes[0].varies && row.ownLine(0).skipped[field.slot().cell()]);
  }

  private void numberLines() {
    long number = linesBefore;
    for (int part = 0; part < record.shapes.length; part++) {
      row.ownLine(part).number = written(part) ? ++number : row.firstLine;
    }
    frame.lines = number;
  }

  boolean written(int part) {
    LineDef def = record.order.lines[part];
    // An optional line that never has a value, such as a section break, is always written.
    return (def.optional() && record.anyFields(part))
        ? record.anyGiven(part, row) || restores(part)
        : def.parent() < 0 || written(def.parent());
  }

  /** Returns whether a line, or one under it, has text to be put back. */
  private boolean restores(int part) {
    return !remainders.isEmpty()
        && remainders.stream()
            .anyMatch(each -> each.part() >= part && each.part() < record.order.end[part]);
  }

  /** Checks what depends on the lines that carry the values. */
  private void checkLines() {
    for (int part = 0; part < record.shapes.length; part++) {
      if (!written(part)) {
        continue;
      }
      LineCodec codec = record.lines[part];
      CharacterSet repertoire = printer.repertoire(row.ownLine(part), record.shapes[part]);
      if (repertoire != null) {
        codec.restrict(repertoire, row.ownLine(part), row, coding);
      }
      if (record.joins) {
        codec.checkJoined(row.ownLine(part), row, coding);
      }
      if (record.mustSaySomething(part) && !record.anyGiven(part, row) && !restores(part)) {
        codec.demandValue(row, coding, checker.plan.def.syntax().lineNoun());
      }
    }
  }

  /** Returns whether a completed record would be an empty line. */
  boolean blank() {
    return record.blankable && (onlySpaces() || !record.lines[0].anyGiven(row)) && !restores(0);
  }

  /**
   * Returns whether the one cell of a delimited line is blank, though a reader would give it a
   * default.
   */
  private boolean onlySpaces() {
    Line line = row.ownLine(0);
    FieldDef field = record.shapes[0].cells == 1 ? record.shapes[0].field(0) : null;
    return field != null
        && field.slot().width() == 0
        && field.spelling().readDefault()
        && line.cell(0).isBlank();
  }

  /**
   * Adds a line's fixed text and what a reader left of it, and returns the shape that it then has.
   */
  Shape finishLine(int part) {
    Line line = row.ownLine(part);
    record.lines[part].addFixedText(line, text);
    Shape shape = record.shapes[part];
    for (Remainder left : remainders) {
      if (left.part() == part) {
        shape =
            RemainderOutput.restore(
                left, line, shape, text, checker.plan.def.syntax().countsBytes());
      }
    }
    share();
    plainUntil = Bytes.skipPrintable(text.bytes, plainUntil, text.length);
    line.plain = plainUntil == text.length;
    return shape;
  }
}
