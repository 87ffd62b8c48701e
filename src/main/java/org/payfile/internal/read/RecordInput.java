package org.payfile.internal.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Checker;
import org.payfile.internal.check.Shift;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.line.SummaryRow;
import org.payfile.internal.line.TableLine;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.plan.Kinds;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.plan.Wording;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.Privacy;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/**
 * Reads one file record by record. After a fault in the structure it finds its place again, so that
 * one fault gives one problem. Belongs to one thread.
 */
public final class RecordInput {
  /** A line without identifying text and with this many faults may be another record, damaged. */
  private static final int SUSPICIOUS = 2;

  private final Plan plan;
  private final Checker checker;
  private final ProblemLog log;

  private final Tokenizer tokenizer;
  private final Lookahead lines;
  private final LineDecoder decoder;
  private final Guesser guesser;
  private final Preamble preamble;
  private final GroupSkipper skipper;
  private final @Nullable NestedInput nested;
  private final @Nullable Streak streak;
  private final @Nullable Assembler[] assemblers;

  /** For each record, the row that the next one is decoded into. */
  private final Row[] spare;

  private boolean ended;
  private long lastIndented = -1;
  private long straysBefore;

  /** Starts reading; the file's name is null if it has none. */
  public RecordInput(
      Plan plan,
      Settings settings,
      ProblemLog log,
      Tokenizer tokenizer,
      @Nullable String fileName) {
    this.plan = plan;
    this.log = log;
    checker = new Checker(plan, settings, log, fileName, false);
    this.tokenizer = tokenizer;
    lines = new Lookahead(tokenizer, checker, settings.limits());
    decoder = new LineDecoder(checker, tokenizer, settings.leeway().dateOrder());
    spare = new Row[checker.frame.rows.length];
    guesser = new Guesser(checker, decoder, spare);
    preamble = new Preamble(checker, tokenizer, lines, decoder, spare);
    assemblers = new Assembler[spare.length];
    skipper = new GroupSkipper(checker, lines, decoder, assemblers);
    nested = tokenizer instanceof Tokenizer.Nested tree ? new NestedInput(checker, tree) : null;
    streak =
        tokenizer instanceof Tokenizer.Direct direct
                && plan.records.stream()
                    .allMatch(record -> record.shapes[0].cells <= settings.limits().cells())
            ? new Streak(checker, direct, lines)
            : null;
    for (RecordPlan record : plan.records) {
      spare[record.id] = new Row(record.def);
      assemblers[record.id] =
          record.shapes.length > 1 ? new Assembler(checker, lines, decoder, record) : null;
    }
  }

  /** Returns whether the input has been used up. */
  public boolean ended() {
    return ended;
  }

  /** Returns the row of the record that {@link #step} has just returned. */
  public Row row(RecordPlan record) {
    return checker.frame.rows[record.id];
  }

  public Frame frame() {
    return checker.frame;
  }

  /** Returns the record that the last step has read, even if it has errors; or null. */
  public @Nullable RecordPlan latest() {
    return checker.rules.finished;
  }

  /** Returns whether the last step has met a line that belongs nowhere. */
  public boolean strayed() {
    return decoder.strays > straysBefore;
  }

  /** Returns the number of the latest line that belongs nowhere. */
  public long strayLine() {
    return decoder.strayLine;
  }

  /** Returns how many times a group has begun. */
  public long begun(GroupDef group) {
    return checker.begun(group);
  }

  /** Reports that a record cannot be made into the user's class. */
  public void reject(RecordPlan record, String message) {
    log.report(
        EngineRule.RECORD_REJECTED,
        LocatedProblem.Where.at(row(record).firstLine, 1, record.def.name()),
        Privacy.foreign(message, record.def, row(record)));
  }

  /** Returns whether the last record has shown the rest of its group to be of another format. */
  public boolean skipping() {
    return checker.rules.skipping();
  }

  /** Deletes any temporary files. */
  public void close() {
    checker.rules.close();
  }

  /** Deals with the next record or stray line, and returns the record if it is a good one. */
  public @Nullable RecordPlan step() throws IOException {
    boolean failed = true;
    checker.rules.finished = null;
    straysBefore = decoder.strays;
    try {
      RecordPlan record = next();
      failed = false;
      return record;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      if (failed || ended) {
        close();
      }
    }
  }

  private @Nullable RecordPlan next() throws IOException {
    RecordPlan same = streak == null || checker.rules.skipping() ? null : streak.next();
    if (same != null) {
      return checker.rules.finish(same) ? same : null;
    }
    return interpret();
  }

  private @Nullable RecordPlan interpret() throws IOException {
    if (checker.rules.skipping()) {
      skipper.skip();
    }
    Move headings = plan.structure.headings(checker.position());
    if (headings != null && preamble.bannerExpected((HeadingsDef) headings.target)) {
      ((Tokenizer.Table) tokenizer).keepNext();
    }
    int kind = lines.kind();
    if (kind == Kinds.END) {
      ended = true;
      checker.frame.fileSize = tokenizer.size();
      if (log.stopped()) {
        checker.abandon();
      } else {
        if (nested != null) {
          nested.beforeMove();
        }
        checker.enter(plan.structure.end(checker.position()), lines.lastNumber());
        lines.finish();
      }
      return null;
    }
    if (nested != null) {
      lines.consume();
      return nested.read(lines.line());
    }
    if (headings != null && preamble.takeHeadings(headings)) {
      return null;
    }
    Move move = checker.clean(kind);
    return move != null ? read(move, plan.kinds.fallback(kind)) : recover(kind);
  }

  /**
   * Returns what the lines of the record that {@link #step} has just returned hold besides its
   * values.
   */
  public List<Remainder> remainders(RecordPlan record) {
    if (nested != null) {
      nested.reportUnread(record, row(record));
      return List.of();
    }
    List<Remainder> all = new ArrayList<>();
    for (int part = 0; part < record.shapes.length; part++) {
      Line line = row(record).lines[part];
      if (line != null) {
        Map<Integer, String> cells = record.lines[part].unread(line.cut(), row(record));
        int column =
            cells.keySet().stream().findFirst().map(cell -> line.column(cell, 0)).orElse(1);
        all.add(new Remainder(part, cells, line.surplus, line.overfull, line.number, column));
      }
    }
    all.removeIf(Remainder::isEmpty);
    return all;
  }

  /** Returns whether the last record's line runs on past the cells that the layout knows. */
  public boolean hasSurplus(RecordPlan record) {
    Line line = row(record).lines[0];
    return line != null && !line.surplus.isEmpty();
  }

  /**
   * Deals with a record of totals that are wrong, as they are if it has come before the last of
   * what it adds up.
   */
  private @Nullable RecordPlan readEarly(Move move, RecordPlan record) throws IOException {
    int next = lines.nextKind();
    Move other = checker.clean(next);
    if (next < 0
        || record.has(next)
        || other == null
        || other.target.id() > record.id
        || plan.structure.canFollow(record.id, next)) {
      return read(move, false, false);
    }
    checker.recovery.invalidateTotals();
    return skip(
        EngineRule.RECORD_UNEXPECTED,
        record,
        Words.format(
            "%s is out of place, since %s follows it; move it down",
            StringUtils.capitalize(Wording.describe(record.def)),
            Wording.describe(requireNonNull(other.record).def)));
  }

  private @Nullable RecordPlan read(Move move, boolean unsure) throws IOException {
    return read(move, unsure, true);
  }

  private @Nullable RecordPlan read(Move move, boolean unsure, boolean suspicious)
      throws IOException {
    RecordPlan record = requireNonNull(move.record);
    Line line = lines.line();
    Assembler assembler = assemblers[record.id];
    if (assembler != null) {
      checker.enter(move, line.number);
      boolean whole = assembler.read(row(record));
      return checker.rules.finish(record) && whole ? record : null;
    }
    // The frame's row stays as it is for now: the rules of a group that ends here may need it.
    Row row = spare[record.id];
    Fault misfit = decoder.decode(record, 0, line, row, checker.coding);
    if (unsure
        && (checker.coding.faults.blocking() >= SUSPICIOUS || row.lines[0] == null)
        && guesser.willing(line)) {
      checker.coding.faults.truncate(0);
      return readDoubtful(move, record, line);
    }
    if (suspicious
        && record.computed.length > 0
        && record.def.maxOccurs() == 1
        && misfit == null
        && move.closes.length + move.opens.length == 0
        && (plan.def.syntax().block() == null || !plan.structure.canFollow(record.id, Kinds.END))
        && checker.rules.disagrees(record, row)) {
      checker.coding.faults.truncate(0);
      return readEarly(move, record);
    }
    checker.enter(move, line.number);
    spare[record.id] = row(record);
    checker.frame.rows[record.id] = row;
    checker.recovery.countLines(line);
    checker.recovery.resynchronised();
    row.firstLine = line.number;
    lines.consume();
    if (streak != null) {
      streak.follow(move, record);
    }
    boolean readable =
        (misfit == null || decoder.report(misfit, record, 0, line, row)) && !line.rejected();
    return checker.rules.finish(record) && readable ? record : null;
  }

  private @Nullable RecordPlan readDoubtful(Move move, RecordPlan record, Line line)
      throws IOException {
    if (tokenizer instanceof Tokenizer.Table table && table.namesColumns(line, record.shapes[0])) {
      decoder.stray(
          EngineRule.RECORD_UNEXPECTED,
          line,
          record,
          "This row holds column headings, not data; delete it");
      lines.consume();
      return null;
    }
    if (checker.position() == 0 && preamble.skipMissing(move, line)) {
      return null;
    }
    Move other = guesser.guess(line, record);
    if (other == null && line instanceof TableLine row && SummaryRow.labelled(row)) {
      decoder.stray(EngineRule.RECORD_UNEXPECTED, line, record, SummaryRow.UNWANTED);
      lines.consume();
      return null;
    }
    if (checker.position() == 0 && preamble.takeTitle(line)) {
      return null;
    }
    if (other == null
        && tokenizer instanceof Tokenizer.Table table
        && table.isTitle(line)
        && record.def.fieldDefs().stream().filter(FieldDef::required).count() > 4) {
      return skip(
          EngineRule.RECORD_UNEXPECTED,
          record,
          "This row looks like a title or a note, not data; delete it");
    }
    return other == null && damagedOpener(record)
        ? recover(Kinds.UNKNOWN)
        : read(other == null ? move : other, false);
  }

  /** Returns whether the next line carries on a longer record, which this line must have begun. */
  private boolean damagedOpener(@Nullable RecordPlan tried) throws IOException {
    if (plan.records.stream().allMatch(record -> record.shapes.length == 1)) {
      return false;
    }
    int next = lines.nextKind();
    return Arrays.stream(plan.structure.from(checker.position()))
        .map(move -> move.missing == 0 && move.record != tried ? move.record : null)
        .anyMatch(record -> record != null && record.shapes.length > 1 && record.kinds[1] == next);
  }

  /** Deals with a line that cannot come here. */
  private @Nullable RecordPlan recover(int kind) throws IOException {
    if (kind == Kinds.UNKNOWN || plan.kinds.fallback(kind)) {
      if (lines.refuseEndless()) {
        return null;
      }
      if (kind == Kinds.UNKNOWN && indented(lines.line())) {
        boolean again = lines.line().number == lastIndented + 1;
        lastIndented = lines.line().number;
        if (!again) {
          decoder.stray(
              Shift.RULE,
              lines.line(),
              null,
              "The line starts with a space or an empty cell, which shifts its values to the right;"
                  + " remove that, here and in any lines like it that follow");
        }
        checker.recovery.suppressMissing();
        checker.recovery.invalidateTotals();
        lines.consume();
        return null;
      }
      Move guess = guesser.guess(lines.line(), null);
      if (guess != null) {
        return read(guess, false);
      }

      if (checker.position() == 0
          && (plan.structure.canFollow(0, lines.nextKind())
              || (lines.nextKind() == Kinds.UNKNOWN && lines.titleNext()))
          && preamble.takeTitle(lines.line())) {
        return null;
      }
    }
    if (kind == Kinds.UNKNOWN || (plan.kinds.fallback(kind) && damagedOpener(null))) {
      // The headings may have come early, because the record above them is missing.
      for (Move move : plan.structure.from(checker.position())) {
        if (move.target instanceof HeadingsDef def
            && tokenizer instanceof Tokenizer.Table table
            && table.namesColumns(lines.line(), requireNonNull(plan.find(def.record())).shapes[0])
            && preamble.takeHeadings(move)) {
          return null;
        }
      }
      String unknown = "The " + plan.def.syntax().lineNoun() + " is not recognised; expected ";
      return skip(EngineRule.RECORD_UNKNOWN, null, unknown + checker.expected());
    }
    int next = lines.nextKind();
    boolean nextFitsHere = checker.clean(next) != null;
    Move move =
        plan.structure.cheapest(
            checker.position(), record -> record.has(kind), checker.frame.occurrences);
    RecordPlan record = move != null ? requireNonNull(move.record) : plan.ownerOf(kind);
    Move meant = guesser.mistakenFor(record, lines.line());
    if (meant != null) {
      return read(meant, false);
    }
    boolean nextFitsThere =
        plan.structure.canFollow(record.id, next) || (record.shapes.length > 1 && record.has(next));
    if (move != null && (nextFitsThere || !nextFitsHere)) {
      return read(move, false);
    }
    String message =
        Words.format(
            "Expected %s, but found %s",
            checker.expected(),
            Wording.describe(record.def).replaceFirst("^the", move == null ? "another" : "the"));
    if (move != null || nextFitsHere || !nextFitsThere) {
      return skip(EngineRule.RECORD_UNEXPECTED, record, message + "; move or remove it");
    }
    // The lines carry on from an earlier place, as when two files have been joined. Go back there.
    decoder.stray(
        EngineRule.RECORD_UNEXPECTED,
        lines.line(),
        record,
        message + "; a file may hold only one set of records, in order");
    Move back = requireNonNull(plan.structure.cheapest(0, record.itself, new long[spare.length]));
    checker.restart(back);
    return read(back, false);
  }

  /**
   * Returns whether a line would start with the text that identifies a record, but for something
   * blank in front.
   */
  private boolean indented(Line line) {
    String text = Bytes.string(line.bytes, line.from, Math.min(line.to, line.from + 40));
    String rest = text.replaceFirst("^( {1,3}|[,;\t]{1,3})", "");
    boolean tooLong = line.to - line.from > plan.def.records().get(0).lines().get(0).width();
    return rest.length() < text.length()
        && plan.records.stream()
            .map(record -> record.shapes[0].def.cells().get(0))
            .filter(first -> first.identifies() && rest.startsWith(requireNonNull(first.text())))
            .anyMatch(first -> first.width() > 0 ? tooLong : !text.startsWith(" "));
  }

  private @Nullable RecordPlan skip(EngineRule rule, @Nullable RecordPlan record, String message) {
    decoder.stray(rule, lines.line(), record, message);
    if (record != null) {
      checker.recovery.misplaced(record);
    }
    if (record == null || record.def.maxOccurs() > 1) {
      checker.recovery.invalidateTotals();
    }
    lines.consume();
    return null;
  }
}
