package org.payfile.internal.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.Severity;
import org.payfile.internal.check.Checker;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.LineCodec;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.FillingPrinter;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.line.Shape;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.plan.Wording;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Words;

/**
 * Makes one file record by record. Each value is encoded and then decoded as a reader would, so it
 * meets the same checks. Belongs to one thread.
 */
public final class RecordOutput {

  public final RepeatOutput repeats;
  public final TableOutput table;

  private final Plan plan;
  private final Checker checker;
  private final ProblemLog log;
  private final Printer printer;
  private final Limits limits;
  private final Seams seams = new Seams();

  /** The flags that were given as false, which may be an empty cell and yet takes no default. */
  private final BitSet blankOnPurpose = new BitSet();

  private final IntPredicate isWritten = this::written;

  /** For each record, the text of its cells. */
  private final ByteBuilder[] texts;

  private RecordPlan record;
  private Row row;
  private long lines;
  private boolean automatic;
  private boolean keepAbsent;

  /** What is to be put back into the lines of the record that has been begun. */
  private List<Remainder> remainders = List.of();

  private Consumer<RecordPlan> onRecord = each -> {};

  /** Starts writing; the file's name is null if it has none. */
  public RecordOutput(
      Plan plan, Settings settings, ProblemLog log, Printer printer, @Nullable String fileName) {
    this.plan = plan;
    this.log = log;
    limits = settings.limits();
    this.printer = FillingPrinter.around(printer, plan.def);
    checker = new Checker(plan, settings, log, fileName, true);
    repeats = new RepeatOutput(this, checker.coding);
    table = new TableOutput(this, checker.coding);

    texts =
        Stream.generate(ByteBuilder::new)
            .limit(checker.frame.rows.length)
            .toArray(ByteBuilder[]::new);
    record = plan.records.get(0);
    row = checker.frame.rows[record.id];
  }

  public Frame frame() {
    return checker.frame;
  }

  /** Has each finished record announced, the automatic ones too, while its row is in the frame. */
  public void onRecord(Consumer<RecordPlan> listener) {
    onRecord = listener;
  }

  /** Begins a record, after any heading rows and automatic records that must come before it. */
  public void begin(RecordPlan next) throws IOException {
    Move move;
    do {
      move = plan.structure.towards(checker.position(), next, checker.frame.occurrences);
    } while (move != null && supply(move));
    if (move == null) {
      refuse(
          EngineRule.RECORD_UNEXPECTED,
          next.def.name(),
          "Expected " + checker.expected() + ", but was given " + Wording.describe(next.def));
    } else {
      checker.enter(move, lines + 1);
    }
    record = next;
    row = checker.frame.rows[next.id];
    automatic = false;
    clear();
  }

  /**
   * Returns the first record that must come before another, and that cannot be made unasked; or
   * null.
   */
  public @Nullable RecordPlan lacking(RecordPlan next) {
    Move move = plan.structure.towards(checker.position(), next, checker.frame.occurrences);
    return move == null
        ? null
        : move.skips.stream()
            .filter(RecordDef.class::isInstance)
            .map(node -> plan.record(node.id()))
            .filter(each -> !each.automatic())
            .findFirst()
            .orElse(null);
  }

  /** Writes the first thing that a move would skip, if that can be done unasked. */
  private boolean supply(Move move) throws IOException {
    RecordPlan wanted =
        keepAbsent ? null : plan.structure.wantedBefore(checker.position(), move, checker.frame);
    if (wanted == null && move.skips.isEmpty()) {
      return false;
    }
    NodeDef skipped = wanted == null ? move.skips.get(0) : wanted.def;
    if (skipped instanceof HeadingsDef headings) {
      writeHeadings(headings);
      return true;
    }
    if (!plan.record(skipped.id()).automatic()) {
      return false;
    }
    begin(plan.record(skipped.id()));
    automatic = true;
    finish();
    return true;
  }

  private void writeHeadings(HeadingsDef headings) throws IOException {
    checker.enter(
        Arrays.stream(plan.structure.from(checker.position()))
            .filter(move -> move.target.id() == headings.id())
            .findFirst()
            .orElseThrow(),
        lines + 1);
    Shape shape = requireNonNull(plan.find(headings.record())).shapes[0];
    if (!headings.above().isEmpty()) {
      writeTexts(headings.above(), shape);
    }
    writeTexts(shape.def.cells().stream().map(Cell::label).toList(), shape);
  }

  private void writeTexts(List<String> cells, Shape shape) throws IOException {
    checker.frame.lines = ++lines;
    emit(Line.ofCells(cells, shape.cells), shape);
  }

  /** From now on, adds no optional record, and no optional field to a record that is given. */
  public void keepAbsent() {
    keepAbsent = true;
  }

  /** Has the record that has been begun written with what a reader left of its lines. */
  public void restore(List<Remainder> left) {
    remainders = left;
  }

  /** Empties the record that has been begun. */
  public void clear() {
    remainders = List.of();
    checker.coding.faults.truncate(0);
    texts[record.id].length = 0;
    share(texts[record.id]);
    repeats.clear();
    blankOnPurpose.clear();
    row.firstLine = lines + 1;
    Arrays.fill(row.state, Row.ABSENT);
    for (int part = 0; part < record.shapes.length; part++) {
      Line line = row.ownLine(part);
      line.useOwnCells(record.shapes[part].cells);
      Arrays.fill(line.end, 0);
      Arrays.fill(line.start, 0);
      line.number = row.firstLine;
      row.lines[part] = line;
    }
  }

  /** Sets a field of the record that has been begun. Null and empty text leave it absent. */
  public void put(Codec codec, @Nullable Object value) {
    if (value != null && !(value instanceof String text && text.isEmpty())) {
      set(codec, value);
    }
  }

  /** Writes a comment line before the next record, and returns whether the output can hold one. */
  public boolean comment(String text) throws IOException {
    if (log.errors() == 0) {
      printer.comment(text);
    }
    return printer.takesComments();
  }

  /** Leaves a field out without complaint, because its fault has been reported. */
  public void skip(Codec codec) {
    row.state[codec.def.index()] = Row.INVALID;
  }

  private void set(Codec codec, @Nullable Object value) {
    ByteBuilder text = texts[record.id];
    FieldDef.Slot slot = codec.def.slot();
    int start = text.length;
    boolean encoded = codec.encode(value, text, checker.coding);
    Line line = row.ownLine(slot.line());
    line.start[slot.cell()] = start;
    line.end[slot.cell()] = text.length;
    if (line.bytes != text.bytes) {
      share(text);
    }
    if (encoded) {
      codec.decode(text.bytes, start, text.length, false, row, checker.coding);
      blankOnPurpose.set(codec.def.index(), Boolean.FALSE.equals(value) || "false".equals(value));
    } else {
      row.state[codec.def.index()] = Row.INVALID;
    }
  }

  private void share(ByteBuilder text) {
    for (int part = 0; part < record.shapes.length; part++) {
      row.ownLine(part).bytes = text.bytes;
    }
  }

  /** Reports a name that the user gave and that is no field of the record that has been begun. */
  public void unknownField(String name) {
    fault(
        EngineRule.FIELD_UNKNOWN,
        record
            .def
            .noField(name)
            .replace(" field " + name + ";", " field " + Quoted.own(name) + ";"));
    // The field that was meant is not also reported as missing.
    FieldDef meant = record.def.find(String.valueOf(Words.nearest(name, record.def.fieldNames())));
    if (meant != null && row.state[meant.index()] == Row.ABSENT) {
      row.state[meant.index()] = Row.INVALID;
    }
  }

  private void fault(EngineRule rule, String message) {
    checker.coding.faults.add(Fault.of(rule, Severity.ERROR, Fault.Spot.RECORD, message));
  }

  /** Reports something that the user gave and that is no record of this layout. */
  public void refuse(EngineRule rule, @Nullable String recordName, String message) {
    log.report(rule, LocatedProblem.Where.at(lines + 1, 1, recordName), message);
    checker.recovery.invalidateTotals();
  }

  /** Fills in what the user left out, and numbers the lines that will be written. */
  private void complete() {
    if (!record.repeats.isEmpty()) {
      row.ownLine(0).skipped = repeats.settle(record, row);
    }
    for (RecordPlan.Derived field : record.derived) {
      FieldDef def = field.codec().def;
      if (lacks(def)
          && !blankOnPurpose.get(def.index())
          && (def.required() || automatic || !keepAbsent)
          && (field.wanted() != null
              ? field.wanted().test(checker.frame) == Expr.TRUE
              : def.required() || automatic || !def.computed())) {
        numberLines();
        Expr formula = field.formula();
        if (formula != null
            && formula.state(checker.frame) == Row.INVALID
            && (log.errors() > 0 || checker.coding.faults.blocking() > 0)) {
          row.state[def.index()] = Row.INVALID;
        } else {
          put(field.codec(), field.value().apply(checker.frame));
        }
      }
    }
    for (Codec codec : record.spelt) {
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
    long number = lines;
    for (int part = 0; part < record.shapes.length; part++) {
      row.ownLine(part).number = written(part) ? ++number : row.firstLine;
    }
    checker.frame.lines = number;
  }

  private boolean written(int part) {
    LineDef def = record.order.lines[part];
    // An optional line that never has a value, such as a section mark, is always written.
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
        codec.restrict(repertoire, row.ownLine(part), row, checker.coding);
      }
      if (record.joins) {
        codec.checkJoined(row.ownLine(part), row, checker.coding);
      }
      if (record.mustSaySomething(part) && !record.anyGiven(part, row) && !restores(part)) {
        codec.demandValue(row, checker.coding, plan.def.syntax().lineNoun());
      }
    }
  }

  /**
   * Tries the record without writing it or remembering anything of it.
   *
   * @return its first problem and the fields that have a part in it, or null if there is none
   */
  public @Nullable Objection dryRun(boolean warningsToo) {
    complete();
    for (Fault fault : checker.coding.faults.list()) {
      FieldDef field = record.def.lines().get(fault.part()).cells().get(fault.cell()).field();
      if (warningsToo || fault.severity() == Severity.ERROR) {
        return new Objection(
            fault.message(),
            field == null || field.derivable() ? record.def.fieldDefs() : List.of(field));
      }
    }
    String unprintable = unprintable();
    if (unprintable != null) {
      return new Objection(unprintable, record.def.fieldDefs());
    }
    List<Objection> objections = new ArrayList<>();
    checker.rules.run(
        record.id,
        row.firstLine,
        false,
        (rule, at, message) -> {
          if (warningsToo || rule.severity() == Severity.ERROR) {
            objections.add(
                new Objection(
                    Quoted.plain(message),
                    record.def.fieldDefs().stream().filter(rule.inputs::contains).toList()));
          }
        });
    return objections.isEmpty() ? null : objections.get(0);
  }

  /** Returns why the lines of a completed record could not be written, or null. */
  private @Nullable String unprintable() {
    if (record.blankable && !record.lines[0].anyGiven(row)) {
      return "it has no values";
    }
    for (int part = 0; part < record.shapes.length; part++) {
      if (written(part)) {
        record.lines[part].addFixedText(row.ownLine(part), texts[record.id]);
        share(texts[record.id]);
        Fault flaw = flaw(row.ownLine(part), record.shapes[part]);
        if (flaw != null) {
          return flaw.message();
        }
      }
    }
    return seams.objection(record, isWritten);
  }

  /** A problem found in a rehearsal. */
  public record Objection(String message, List<FieldDef> fields) {}

  /** Checks the record that has been begun and, unless the file has an error, writes it. */
  public void finish() throws IOException {
    complete();
    if (record.blankable && !record.lines[0].anyGiven(row) && !restores(0)) {
      fault(
          EngineRule.RECORD_EMPTY,
          "The "
              + Wording.noun(record.def)
              + " has no values, so it would be read as an empty line");
    }
    String seam = seams.objection(record, isWritten);
    if (seam != null && checker.coding.faults.blocking() == 0) {
      fault(EngineRule.RECORD_ORDER, seam);
    }
    seams.note(record, isWritten);
    try {
      checker.rules.finish(record);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    ByteBuilder text = texts[record.id];
    for (int part = 0; part < record.shapes.length; part++) {
      if (written(part)) {
        lines++;
        record.lines[part].addFixedText(row.ownLine(part), text);
        Shape shape = record.shapes[part];
        for (Remainder left : remainders) {
          if (left.part() == part) {
            shape =
                RemainderOutput.restore(
                    left, row.ownLine(part), shape, text, plan.def.syntax().countsBytes());
          }
        }
        share(text);
        emit(row.ownLine(part), shape);
      }
    }
    if (log.errors() == 0) {
      onRecord.accept(record);
    }
  }

  /** Returns why a line would not be read back as it is, or null. */
  private @Nullable Fault flaw(Line line, Shape shape) {
    String objection = printer.objection(line, shape);
    return objection == null
        ? plan.syntax.oversize(line, shape, limits)
        : Fault.inLine(EngineRule.RECORD_UNEXPECTED, objection, 1, 0);
  }

  private void emit(Line line, Shape shape) throws IOException {
    Fault flaw = log.errors() == 0 ? flaw(line, shape) : null;
    if (flaw != null) {
      log.add(
          LocatedProblem.of(
              flaw.rule(),
              Severity.ERROR,
              LocatedProblem.Where.at(lines, 1, record.def.name()),
              flaw.marked()));
    }
    if (log.errors() == 0) {
      printer.print(line, shape);
    }
  }

  /** Adds the automatic records that end the file, runs the file rules and writes what is left. */
  public void end() throws IOException {
    Move end;
    do {
      end = plan.structure.end(checker.position());
    } while (supply(end));
    if (log.errors() == 0) {
      checker.frame.fileSize = printer.end();
    }
    checker.enter(end, lines);
    close();
  }

  /** Deletes any temporary files. */
  public void close() {
    checker.rules.close();
  }
}
