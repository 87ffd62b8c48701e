package org.payfile.internal.engine;

import org.payfile.Problem;
import org.payfile.internal.field.Fault;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.text.Bytes;

/** Turns the faults of a record into problems. */
final class Locator {
  private static final int LONGEST_VALUE = 1000;

  private Locator() {}

  /** Gives a fault its line and column. */
  static Problem locate(
      RecordDef record, Row row, Fault fault, Privacy.Screen screen, boolean writing) {
    int cell = fault.cell();
    if (cell < 0) {
      return Finding.of(
          fault.severity(),
          fault.rule(),
          row.firstLine,
          1,
          record.name(),
          screen.message(fault, null, ""),
          fault.repairable(),
          null);
    }
    Line line = row.lines[fault.line()];
    LineDef def = record.lines().get(fault.line());
    FieldDef field = def.cells().get(cell).field();
    String value =
        line == null
            ? ""
            : Bytes.string(
                line.bytes,
                line.start[cell],
                Bytes.trimEnd(line.bytes, line.start[cell], line.end[cell]));
    String message = screen.message(fault, def.cells().get(cell), value);
    long number = line == null ? row.firstLine : writing ? line.number : line.number(cell);
    int column =
        line == null
            ? 1
            : !writing
                ? line.column(cell, Math.max(0, fault.offset()))
                : field == null ? 1 : field.column();
    return new Finding(
        fault.severity(),
        fault.rule(),
        number,
        column,
        record.name(),
        field == null ? null : field.name(),
        message,
        fault.repairable(),
        value.isEmpty() ? null : value.substring(0, Math.min(value.length(), LONGEST_VALUE)),
        line == null || writing ? null : Excerpts.ofCell(line, def, fault, screen));
  }
}
