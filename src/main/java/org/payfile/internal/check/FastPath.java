package org.payfile.internal.check;

import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.compile.Generator;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordCode;
import org.payfile.internal.plan.RecordPlan;

/**
 * Decides when the records of one file have generated code. A layout keeps its counts and its code
 * from file to file.
 */
public final class FastPath {
  private final Plan plan;

  /** After how many records code is generated. */
  public final int after;

  FastPath(Plan plan, Limits limits) {
    this.plan = plan;
    after = limits.compileAfter();
  }

  /** Returns the code of a record or item, or null while the interpreter does all its work. */
  public @Nullable RecordCode of(RecordPlan record) {
    if (after == Integer.MAX_VALUE) {
      return null;
    }
    RecordCode code = record.code;
    if (code == null && record.seen + 1 >= after) {
      // Threads that meet here each generate the same code.
      record.seen = Long.MIN_VALUE;
      code = Generator.of(plan, record);
      record.code = code;
    }
    return code;
  }

  /** Decodes one of a record's lines. */
  public void decode(RecordPlan record, int part, Line line, Row row, Coding coding) {
    RecordCode code = of(record);
    if (code == null) {
      record.lines[part].decode(line, row, coding);
    } else {
      code.decode(part, line, row, coding);
    }
  }
}
