package org.payfile.internal.convert;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Items;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.RuleId;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Wire;
import org.payfile.internal.text.Words;

/** Makes records of the target from each record of one source. Belongs to one thread. */
final class Mapper {
  private final ConversionPlan plan;
  private final List<RecordMapping> mappings;
  private final SourceFile source;
  private final ProblemLog log;
  private final Sink sink;
  private final Frame frame;

  /** The records that a filter has kept out of every output. */
  long leftOut;

  /** Takes the records that are made. */
  interface Sink {
    /** Takes one, with the keys by which it is merged and given to an output. */
    void add(Made made, List<String> mergeKey, List<String> outputKey) throws IOException;
  }

  Mapper(
      ConversionPlan plan,
      List<RecordMapping> mappings,
      SourceFile source,
      ProblemLog log,
      Sink sink) {
    this.plan = plan;
    this.mappings = mappings;
    this.source = source;
    this.log = log;
    this.sink = sink;
    frame = source.frame();
  }

  /** Makes what comes of the record that is in the frame. */
  void map(RecordPlan record) throws IOException {
    boolean offered = false;
    boolean taken = false;
    List<String> outputKey = null;
    for (RecordMapping mapping : mappings) {
      if (mapping.source.id() == record.id && !mapping.implicit) {
        offered |= !mapping.once;
        List<String> key = map(mapping, record, record.id, 0);
        taken |= key != null && !mapping.once;
        outputKey = key == null ? outputKey : key;
      } else if (mapping.source.id() == record.id && outputKey != null) {
        sink.add(new Made(mapping, frame.rows[record.id].firstLine), List.of(), outputKey);
      }
    }
    leftOut += offered && !taken ? 1 : 0;
  }

  /**
   * Maps the items under a row from one step of the path on; returns the output key of the last
   * that is made, or null.
   */
  private @Nullable List<String> map(RecordMapping mapping, RecordPlan record, int row, int step)
      throws IOException {
    List<String> outputKey = null;
    if (step < mapping.path.size()) {
      ListDef list = mapping.path.get(step);
      Items items = frame.rows[row].lists[list.index()];
      for (int i = 0; i < items.size; i++) {
        frame.show(list.item().id(), items.get(i));
        List<String> key = map(mapping, record, list.item().id(), step + 1);
        outputKey = key == null ? outputKey : key;
      }
      return outputKey;
    }
    for (RecordMapping.Reading reading : mapping.readings) {
      if (!holds(reading.inUse())) {
        continue;
      }
      long line = frame.rows[row].firstLine;
      if (holds(reading.when())) {
        Made made = make(mapping, reading, record, line);
        outputKey = key(reading.outputKey());
        sink.add(made, mergeKey(reading, made), outputKey);
      } else {
        check(reading.otherwise(), line);
      }
    }
    return outputKey;
  }

  private boolean holds(@Nullable Expr condition) {
    return condition == null || condition.test(frame) == Expr.TRUE;
  }

  private List<String> key(List<Expr> parts) {
    List<String> key = new ArrayList<>(parts.size());
    parts.forEach(part -> key.add(Words.comparable(part.value(frame))));
    return key;
  }

  /** Returns the key of a merge. A record that has none of its parts is merged with no other. */
  private List<String> mergeKey(RecordMapping.Reading reading, Made made) {
    List<String> key = key(reading.mergeKey());
    if (!key.isEmpty() && key.stream().allMatch(String::isEmpty)) {
      key.add(String.valueOf(made.line));
    }
    return key;
  }

  /** Runs rules on the record of a line, and returns whether none has found an error. */
  private boolean check(List<RecordMapping.Check> checks, long line) {
    boolean sound = true;
    for (RecordMapping.Check check : checks) {
      if (holds(check.when()) && check.require().test(frame) == Expr.FALSE) {
        log.add(
            LocatedProblem.of(
                new RuleId.Declared(check.id()),
                check.severity(),
                check.at() == null
                    ? LocatedProblem.Where.at(line, 1, null)
                    : source.place(check.at()),
                check.message().render(frame, 0)));
        sound &= check.severity() != Severity.ERROR;
      }
    }
    return sound;
  }

  private Made make(
      RecordMapping mapping, RecordMapping.Reading reading, RecordPlan record, long line) {
    Made made = new Made(mapping, line);
    boolean sound = check(reading.checks(), line);
    for (RecordMapping.Slot slot : reading.slots()) {
      fill(made, slot, sound);
    }
    if (mapping.copies) {
      Copies.finish(made, record, source);
    }
    return made;
  }

  private void fill(Made made, RecordMapping.Slot slot, boolean sound) {
    int column = slot.column();
    for (RecordMapping.Option option : slot.options()) {
      boolean applies = holds(option.when());
      Object value = applies ? option.value().apply(frame) : null;
      boolean asks = applies && option.basis() == RecordMapping.Basis.ASKED;
      RecordMapping.Input origin = value != null || made.lines[column] == 0 ? origin(option) : null;
      if (origin != null) {
        source.locate(origin, made, column);
      }
      if (value == null && applies && option.basis() == RecordMapping.Basis.SUM) {
        value = refuseLoss(made, column, option);
      }
      if (value != null || asks) {
        made.values[column] =
            value == null || !sound ? null : translate(made, column, option, value);
        made.yielding.set(
            column, sound && (asks || (option.fallback() && made.values[column] != null)));
        break;
      }
    }
    // What breaks a rule of the conversion is not judged again by the target.
    if (!sound) {
      made.values[column] = Wire.FAULTY;
    }
  }

  /** Returns the first field of an option that has a value, or else its first. */
  private RecordMapping.@Nullable Input origin(RecordMapping.Option option) {
    for (int i = 0; option.inputs().size() > 1 && i < option.inputs().size(); i++) {
      RecordMapping.Input input = option.inputs().get(i);
      if (input.row(frame).present(input.codec().def)) {
        return input;
      }
    }
    return option.inputs().isEmpty() ? null : option.inputs().get(0);
  }

  private @Nullable Object translate(
      Made made, int column, RecordMapping.Option option, Object value) {
    if (value == Wire.FAULTY) {
      return log.errors() > 0 ? value : null;
    }
    if (option.codes().isEmpty()) {
      return "".equals(value) ? empty(made, column) : value;
    }
    String code = option.codes().get(Words.comparable(value));
    if (code == null) {
      log.report(
          EngineRule.CONVERT_CODE,
          made.place(column),
          Words.format(
              "%s has no %s for %s; the conversion takes %s",
              plan.target().def.about().id(),
              made.mapping.column(column).label(),
              Quoted.show(value, made.mapping.secret(column), false),
              Words.list(new TreeSet<>(option.codes().keySet()), "or")));
      return Wire.FAULTY;
    }
    return code.isEmpty() ? empty(made, column) : code;
  }

  /** Returns a value that is stated to be empty, which counts in a merge that takes the last. */
  private static @Nullable Object empty(Made made, int column) {
    return made.mapping.combine[column] == RecordMapping.Combine.LAST ? Merger.CLEARED : null;
  }

  /** Reports an amount that is lost because it is added to one that is absent. */
  private @Nullable Object refuseLoss(Made made, int column, RecordMapping.Option option) {
    for (RecordMapping.Input input : option.inputs()) {
      FieldDef field = input.codec().def;
      if (field.type() == FieldType.DECIMAL
          && input.row(frame).present(field)
          && input.row(frame).number[field.index()] != 0) {
        log.report(
            EngineRule.CONVERT_SKIPPED,
            source.place(input),
            Words.format(
                "%s would be lost, because another part of %s is empty; fill that in, or use orElse"
                    + " in the conversion",
                field.label(), made.mapping.column(column).label()));
        return Wire.FAULTY;
      }
    }
    return null;
  }
}
