package org.payfile.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.check.Checker;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Faults;
import org.payfile.internal.problem.Unread;

/**
 * Reads the records of a syntax that follows the file's structure itself. Belongs to one thread.
 */
final class NestedInput {
  private final Checker checker;
  private final Tokenizer.Nested tokenizer;
  private final Coding coding;

  NestedInput(Checker checker, Tokenizer.Nested tokenizer) {
    this.checker = checker;
    this.tokenizer = tokenizer;
    coding = checker.coding;
  }

  /** Prepares for a move. What that skips, the tokenizer has reported. */
  void beforeMove() {
    checker.recovery.suppressMissing();
    if (tokenizer.lostRecords()) {
      checker.recovery.invalidateTotals();
    }
  }

  /** Checks the record of the tokenizer's latest line, and returns it if it is a good one. */
  @Nullable RecordPlan read(Line line) {
    RecordPlan record = checker.plan.record(tokenizer.record());
    beforeMove();
    checker.enter(checker.plan.structure.to(checker.position(), record, line.opens), line.number);
    checker.recovery.countLine();
    tokenizer.reportFindings();
    decode(record, line, checker.frame.rows[record.id]);
    return checker.rules.finish(record) && !line.rejected() ? record : null;
  }

  /**
   * Names the text of a record or item that no value stands for, and that a copy therefore lacks.
   */
  void reportUnread(RecordPlan record, Row row) {
    Line line = requireNonNull(row.lines[0]);
    for (int cell : record.lines[0].unread(line, row).keySet()) {
      checker.log.unread(Unread.NOTES);
      checker.log.report(
          EngineRule.CONVERT_DROPPED,
          line.number(cell),
          line.column(cell, 0),
          "The text of " + record.shapes[0].label(cell) + " is not read, and is left out");
    }
    for (Items items : row.lists) {
      for (int i = 0; i < items.size; i++) {
        reportUnread(record.items[items.def.index()], items.get(i));
      }
    }
  }

  private void decode(RecordPlan record, Line line, Row row) {
    row.lines[0] = line;
    row.firstLine = line.number;
    checker.fast.decode(record, 0, line, row, coding);
    Faults own = coding.faults;
    for (Items items : row.lists) {
      items.clear(line.lost(items.def.cell()));
      List<Line> lines = line.lists.get(items.def.index());
      for (int i = 0; i < lines.size(); i++) {
        Row item = items.add();
        coding.faults = item.faults();
        decode(record.items[items.def.index()], lines.get(i), item);
      }
    }
    coding.faults = own;
  }
}
