package org.payfile.internal.read;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.plan.Move;
import org.payfile.internal.plan.RecordPlan;

/** Finds the record that a line would be, but for its identifying text. */
final class Guesser {
  /** Guessing is costly, and after this many failures in a row the file is of some other kind. */
  private static final int PATIENCE = 100;

  private final Checker checker;
  private final LineDecoder decoder;
  private final Row[] scratch;
  private int failures;
  private long lastLine;

  Guesser(Checker checker, LineDecoder decoder, Row[] scratch) {
    this.checker = checker;
    this.decoder = decoder;
    this.scratch = scratch;
  }

  /** Returns false deep in a run of lines for which no guess has been right. */
  boolean willing(Line line) {
    failures = line.number - lastLine > 1 ? 0 : failures;
    lastLine = line.number;
    return failures < PATIENCE;
  }

  /** Returns the move to such a record that may come here, other than one already tried. */
  @Nullable Move guess(Line line, @Nullable RecordPlan tried) {
    if (!willing(line)) {
      return null;
    }
    Move found =
        first(
            tried,
            record ->
                !record.shapes[0].def.marks().isEmpty()
                    && decoder.passesAs(record, line, scratch[record.id]));
    failures = found == null ? failures + 1 : 0;
    return found;
  }

  /**
   * Returns the move to a record without identifying text, if the line is one but for a value that
   * happens to spell the text of another record.
   */
  @Nullable Move mistakenFor(RecordPlan claimed, Line line) {
    return first(
        claimed,
        record ->
            claimed.shapes.length == 1
                && record.shapes[0].unmarked()
                && decoder.errorsAs(record, line, scratch[record.id]) == 1
                && decoder.errorsAs(claimed, line, scratch[claimed.id]) > 1);
  }

  /** Returns the first move to another record of one line that may come here and passes a test. */
  private @Nullable Move first(@Nullable RecordPlan other, Predicate<RecordPlan> test) {
    for (Move move : checker.plan.structure.from(checker.position())) {
      RecordPlan record = move.record;
      if (record != null
          && record != other
          && record.shapes.length == 1
          && move.cost(checker.frame.occurrences) == 0
          && test.test(record)) {
        return move;
      }
    }
    return null;
  }
}
