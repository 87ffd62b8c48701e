package org.payfile.internal.engine;

import java.util.Optional;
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
  private Locator() {}

  /** Gives a fault its line and column. */
  static Problem locate(RecordDef record, Row row, Fault fault, boolean writing) {
    Line line = row.lines[fault.line()];
    if (fault.cell() < 0) {
      return Finding.of(
          fault.severity(),
          fault.rule(),
          row.firstLine,
          1,
          record.name(),
          fault.message(),
          fault.repairable(),
          null);
    }
    LineDef def = record.lines().get(fault.line());
    FieldDef field = def.cells().get(fault.cell()).field();
    Optional<String> name = Optional.ofNullable(field).map(FieldDef::name);
    Optional<String> value =
        Optional.ofNullable(line)
            .map(
                text ->
                    Bytes.string(
                        text.bytes,
                        text.start[fault.cell()],
                        Bytes.trimEnd(
                            text.bytes, text.start[fault.cell()], text.end[fault.cell()])))
            .filter(text -> !text.isEmpty());
    if (line == null || writing) {
      int column = line == null || field == null ? 1 : field.column();
      return new Finding(
          fault.severity(),
          fault.rule(),
          line == null ? row.firstLine : line.number,
          column,
          Optional.of(record.name()),
          name,
          fault.message(),
          fault.repairable(),
          value,
          Optional.empty());
    }
    return new Finding(
        fault.severity(),
        fault.rule(),
        line.number(fault.cell()),
        line.column(fault.cell(), Math.max(0, fault.offset())),
        Optional.of(record.name()),
        name,
        fault.message(),
        fault.repairable(),
        value,
        Optional.of(Excerpts.ofCell(line, def, fault.cell(), fault.offset())));
  }
}
