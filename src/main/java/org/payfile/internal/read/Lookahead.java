package org.payfile.internal.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.check.Checker;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.plan.Kinds;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;

/** The current line of an input and, when recovery from a fault needs it, the one after. */
final class Lookahead {
  private final Tokenizer tokenizer;
  private final Kinds kinds;
  private final boolean skipsUnknown;
  private final ProblemLog log;
  private final Limits limits;
  private final @Nullable BlockFiller filler;
  private Line held = new Line();
  private @Nullable Line current;
  private @Nullable Line ahead;
  private boolean loaded;
  private boolean peeked;
  private int kind;
  private long lastNumber;

  Lookahead(Tokenizer tokenizer, Checker checker, Limits limits) {
    this.limits = limits;
    log = checker.log;
    this.tokenizer = tokenizer;
    checker.plan.requireReadable();
    kinds = checker.plan.kinds;
    skipsUnknown = checker.plan.def.recognition().skipsUnknown();
    SyntaxDef.Block block = checker.plan.def.syntax().block();
    filler = block == null ? null : new BlockFiller(block, checker);
  }

  private @Nullable Line fetch() throws IOException {
    Line line = fetchAny();
    while (skipsUnknown
        && line != null
        && line.fault == null
        && kinds.of(line, tokenizer) == Kinds.UNKNOWN) {
      log.unread(Unread.CONTENT);
      log.report(
          EngineRule.RECORD_SKIPPED, line.number, 1, "The line matches no record, and is skipped");
      line = fetchAny();
    }
    return line;
  }

  private @Nullable Line fetchAny() throws IOException {
    return log.stopped()
        ? null
        : Oversize.refuse(filler == null ? tokenizer.next() : filler.next(tokenizer), limits, log);
  }

  /** Checks what followed the last record. */
  void finish() {
    if (filler != null) {
      filler.finish(lastNumber);
    }
  }

  /** Returns the kind of the current line, reading it if need be. */
  int kind() throws IOException {
    if (!loaded) {
      current = peeked ? ahead : fetch();
      loaded = true;
      peeked = false;
      kind = kinds.of(current, tokenizer);
      lastNumber = current == null ? lastNumber : current.number;
    }
    return kind;
  }

  /**
   * Returns whether the tokenizer stands right after the last line that has been consumed, and its
   * next is needed as it is.
   */
  boolean idle() {
    return !loaded && !peeked && filler == null && !log.stopped();
  }

  /** Notes a line that has been taken from the tokenizer directly. */
  void passed(Line line) {
    lastNumber = line.number;
  }

  /** Returns the current line. Ask again after {@link #nextKind}, which moves it. */
  Line line() {
    return requireNonNull(current);
  }

  /** Lets go of the current line. Its text stays valid until the next is asked for. */
  void consume() {
    loaded = false;
  }

  /** Returns the kind of the line after the current one. */
  int nextKind() throws IOException {
    if (!peeked) {
      held = line().copyTo(held, 0);
      current = held;
      ahead = fetch();
      peeked = true;
    }
    return kinds.of(ahead, tokenizer);
  }

  /** Returns whether the line after the current one holds a record's column headings. */
  boolean headingsNext(RecordPlan record) throws IOException {
    return nextKind() != Kinds.END
        && tokenizer instanceof Tokenizer.Table table
        && table.namesColumns(requireNonNull(ahead), record.shapes[0]);
  }

  /** Returns whether the line after the current one could be a title. */
  boolean titleNext() throws IOException {
    return nextKind() != Kinds.END
        && tokenizer instanceof Tokenizer.Table table
        && table.isTitle(requireNonNull(ahead));
  }

  /**
   * Ends the check if the input starts with no known record and has no line end within the limit.
   * It is then one long line, not records that follow each other.
   */
  boolean refuseEndless() throws IOException {
    if (line().number > 1
        || !(tokenizer instanceof Tokenizer.Cutter cutter)
        || !cutter.cutsByLength()
        || nextKind() == Kinds.END) {
      return false;
    }
    if (nextKind() != Kinds.UNKNOWN && !kinds.fallback(nextKind())) {
      return false;
    }
    ahead = requireNonNull(ahead).copyTo(new Line(), 0);
    if (!cutter.refuseEndless()) {
      return false;
    }
    peeked = false;
    consume();
    return true;
  }

  /** Returns the number of the last line that held anything. */
  long lastNumber() {
    return lastNumber;
  }
}
