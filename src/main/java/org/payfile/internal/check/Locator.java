package org.payfile.internal.check;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.problem.Excerpts;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.Privacy;
import org.payfile.internal.text.Bytes;

/** Turns the faults of one record into problems. */
final class Locator {
  private static final int LONGEST_VALUE = 1000;

  private Locator() {}

  /**
   * Gives a fault its line and column, its field's id for the rule, and a message that is safe to
   * show.
   */
  static LocatedProblem locate(
      RecordDef record, Row row, Fault fault, Privacy.Screen screen, boolean writing) {
    int index = fault.cell();
    LineDef def = record.lines().get(fault.part());
    Cell cell = index < 0 ? null : def.cells().get(index);
    FieldDef field = cell == null ? null : cell.field();
    Line line = cell == null ? null : row.lines[fault.part()];
    LocatedProblem.Where where =
        place(record, row, fault, writing)
            .in(row.path(field == null ? listAt(record, index) : field.name()));
    String value = "";
    if (line != null) {
      value =
          Bytes.string(
              line.bytes,
              line.start[index],
              Bytes.trimEnd(line.bytes, line.start[index], line.end[index]));
      String text = value.isEmpty() ? null : StringUtils.left(value, LONGEST_VALUE);
      Supplier<Problem.Excerpt> excerpt =
          writing || line.leftOut(index) ? null : excerpt(line, def, fault, screen);
      where =
          new LocatedProblem.Where(
              where.line(), where.column(), where.record(), where.field(), text, excerpt);
    }
    String id =
        field != null && fault.ofField() && field.rule() != null ? field.rule() : fault.rule().id();
    String message = screen.message(fault, cell, value);
    return new LocatedProblem(
        fault.rule(), id, fault.severity(), fault.repairable(), message, where);
  }

  /** Gives a fault that nobody will see only its line and column. */
  static LocatedProblem wordless(RecordDef record, Row row, Fault fault, boolean writing) {
    return new LocatedProblem(
        fault.rule(),
        fault.rule().id(),
        fault.severity(),
        fault.repairable(),
        "",
        place(record, row, fault, writing));
  }

  /** Returns a fault's line and column, and leaves that line cut into its cells. */
  private static LocatedProblem.Where place(
      RecordDef record, Row row, Fault fault, boolean writing) {
    int index = fault.cell();
    Line line = index < 0 ? null : row.lines[fault.part()];
    if (line == null) {
      return LocatedProblem.Where.at(row.firstLine, 1, row.recordName());
    }
    line.cut();
    FieldDef field = record.lines().get(fault.part()).cells().get(index).field();
    long number = writing ? line.number : line.number(index);
    int own = field == null ? 1 : field.column();
    int column = writing ? own : line.column(index, Math.max(0, fault.offset()));
    return new LocatedProblem.Where(number, column, row.recordName(), null, null, null);
  }

  private static @Nullable String listAt(RecordDef record, int cell) {
    return record.listDefs().stream()
        .filter(list -> list.cell() == cell)
        .map(ListDef::name)
        .findFirst()
        .orElse(null);
  }

  private static Supplier<Problem.Excerpt> excerpt(
      Line line, LineDef def, Fault fault, Privacy.Screen screen) {
    int cell = fault.cell();
    String element = line.element(cell);
    if (element != null) {
      return Excerpts.ofElement(
          element, screen.cell(fault.part(), cell, def.cells().get(cell), line.cell(cell)));
    }
    int start = line.textStart(cell);
    int end = line.textEnd(cell);
    int from =
        fault.offset() < 0 ? start : Bytes.skipCharacters(line.bytes, start, end, fault.offset());
    int to =
        fault.offset() < 0
            ? Bytes.trimEnd(line.bytes, from, end)
            : Bytes.skipCharacters(line.bytes, from, end, 1);
    int[] ranges = new int[2 * def.cells().size()];
    for (int i = 0; i < def.cells().size(); i++) {
      if (line.start[i] < line.end[i]) {
        ranges[2 * i] = line.textStart(i) - line.from;
        ranges[2 * i + 1] = line.textEnd(i) - line.from;
      }
    }
    return Excerpts.ofCells(
        Arrays.copyOfRange(line.bytes, line.from, line.to),
        ranges,
        from - line.from,
        to - line.from,
        (i, text) -> screen.cell(fault.part(), i, def.cells().get(i), text),
        !line.unplaced.isEmpty() && def.extent().moves() ? screen::unplaced : screen::outside);
  }
}
