package org.payfile.internal.read;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.RecordCode;
import org.payfile.internal.plan.RecordPlan;

/**
 * Reads a record that follows itself with generated code, which cuts and checks its line in one
 * pass. At any doubt nothing is consumed, and the line is read like any other.
 */
final class Streak implements Tokenizer.Direct.Taker {
  /**
   * The most lines that are left alone after refusals, so that a file of unusual lines is not read
   * twice.
   */
  private static final int LONGEST_PAUSE = 256;

  private final Checker checker;
  private final Tokenizer.Direct tokenizer;
  private final Lookahead lines;
  private @Nullable Move move;
  private @Nullable RecordCode code;
  private int id;
  private int refusals;
  private int pause;

  Streak(Checker checker, Tokenizer.Direct tokenizer, Lookahead lines) {
    this.checker = checker;
    this.tokenizer = tokenizer;
    this.lines = lines;
  }

  /** Notes a move that has been made, which the next line may make again. */
  void follow(Move made, RecordPlan record) {
    code = checker.fast.of(record);
    id = record.id;
    boolean again =
        code != null
            && made.pivot.id() == id
            && made.closes.length == 0
            && record.def.maxOccurs() > 1
            && made.skips.isEmpty()
            && made.leaves.length == 0;
    move =
        again
                && --pause < 0
                && checker.plan.structure.headings(id) == null
                && !checker.plan.program.retained(record.def)
                && tokenizer.begin(record.shapes[0])
            ? made
            : null;
  }

  /**
   * Reads the next line as the same record and returns that, with its rules still to be run; or
   * returns null.
   */
  @Nullable RecordPlan next() {
    Move same = move;
    if (same == null) {
      return null;
    }
    Line line =
        checker.position() == id && same.hasRoom(checker.frame.occurrences) && lines.idle()
            ? tokenizer.take(this)
            : null;
    if (line == null) {
      move = null;
      refusals = Math.min(LONGEST_PAUSE, 2 * refusals + 1);
      pause = refusals - 1;
      return null;
    }
    refusals = 0;
    lines.passed(line);
    checker.again(same);
    Row row = checker.frame.rows[id];
    row.lines[0] = line;
    row.firstLine = line.number;
    return same.record;
  }

  @Override
  public int read(byte[] bytes, int from, int end) {
    return requireNonNull(code).read(bytes, from, end, checker.frame.rows[id], checker.coding);
  }
}
