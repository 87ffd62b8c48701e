package org.payfile.internal.convert;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.write.RecordOutput;

/**
 * The records that a conversion reads: those of a file of a layout, or the rows of a user's table.
 */
interface SourceFile extends Closeable {
  /** Takes each good record while it is in the frame. */
  interface Listener {
    void accept(RecordPlan record) throws IOException;
  }

  Frame frame();

  /** Reads to the end. */
  void read(Listener listener) throws IOException;

  /** Returns the line and column of a field of a record or item that is in the frame. */
  long line(RecordMapping.Input field);

  int column(RecordMapping.Input field);

  /** Returns what the lines of the latest record hold besides its values. */
  default List<Remainder> remainders(RecordPlan record) {
    return List.of();
  }

  default LocatedProblem.Where place(RecordMapping.Input field) {
    return LocatedProblem.Where.at(line(field), column(field), null);
  }

  /** Notes that a column of a record comes from a field. */
  default void locate(RecordMapping.Input field, Made made, int column) {
    made.lines[column] = line(field);
    made.columns[column] = column(field);
  }

  /** A file of a layout. */
  record OfLayout(RecordInput input) implements SourceFile {
    @Override
    public Frame frame() {
      return input.frame();
    }

    @Override
    public void read(Listener listener) throws IOException {
      while (!input.ended()) {
        RecordPlan record = input.step();
        if (record != null) {
          listener.accept(record);
        }
      }
    }

    @Override
    public long line(RecordMapping.Input field) {
      FieldDef.Slot slot = field.codec().def.slot();
      Line line = field.row(frame()).lines[slot.line()];
      return line == null ? field.row(frame()).firstLine : line.cut().number(slot.cell());
    }

    @Override
    public int column(RecordMapping.Input field) {
      FieldDef.Slot slot = field.codec().def.slot();
      Line line = field.row(frame()).lines[slot.line()];
      return line == null ? 1 : line.cut().column(slot.cell(), 0);
    }

    @Override
    public List<Remainder> remainders(RecordPlan record) {
      return input.remainders(record);
    }

    @Override
    public void close() {
      input.close();
    }
  }

  /** A user's table, whose rows are checked as the records of a layout that is written nowhere. */
  final class OfTable implements SourceFile {
    private final TableSource table;
    private final ProblemLog log;
    private final RecordOutput rows;
    private final TableImport columns;

    OfTable(TableSource table, Plan plan, Settings settings, ProblemLog log) {
      this.table = table;
      this.log = log;
      rows = RecordOutput.unwritten(plan, settings, log);
      columns = new TableImport(plan, settings, log, rows, Map.of());
      columns.needAllColumns();
    }

    @Override
    public Frame frame() {
      return rows.frame();
    }

    @Override
    public void read(Listener listener) throws IOException {
      rows.onRecord(
          record -> {
            try {
              listener.accept(record);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      try {
        columns.write(table);
        if (!log.stopped()) {
          rows.end();
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      log.placeWith(UnaryOperator.identity());
    }

    @Override
    public long line(RecordMapping.Input field) {
      return field.row(frame()).firstLine;
    }

    @Override
    public int column(RecordMapping.Input field) {
      return columns.columnOf(field.codec().def);
    }

    @Override
    public void close() throws IOException {
      rows.close();
    }
  }
}
