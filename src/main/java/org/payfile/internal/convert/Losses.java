package org.payfile.internal.convert;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.payfile.FieldType;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Remainder;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.problem.Unread;
import org.payfile.internal.text.Words;

/** Names what a conversion does not carry over from one source. */
final class Losses {
  private final ConversionPlan plan;
  private final SourceFile source;
  private final ProblemLog log;
  private final Set<String> noted = new HashSet<>();

  /** By record or item, the fields that have no place in the target and have not been named yet. */
  private final Map<Integer, List<Codec>> unplaced = new HashMap<>();

  Losses(ConversionPlan plan, SourceFile source, ProblemLog log) {
    this.plan = plan;
    this.source = source;
    this.log = log;
    Set<FieldDef> counts = SourceNames.newSet();
    SourceNames.of(plan.source().def).stream()
        .filter(SourceNames.Named::counts)
        .forEach(each -> counts.add(each.field()));
    plan.source().records.stream()
        .flatMap(RecordPlan::withItems)
        .forEach(
            record ->
                unplaced.put(
                    record.id,
                    record.codecs.stream()
                        .filter(
                            codec ->
                                !plan.carried().contains(codec.def)
                                    && !plan.ignored().contains(codec.def)
                                    && !codec.def.computed()
                                    && !counts.contains(codec.def))
                        .collect(Collectors.toCollection(ArrayList::new))));
  }

  /** Looks at the record that is in the frame. */
  void check(RecordPlan record) {
    checkFields(record);
    boolean restored = plan.source() == plan.target();
    for (Remainder left : source.remainders(record)) {
      if (left.lost() || (!restored && !left.cells().isEmpty())) {
        note(
            LocatedProblem.Where.at(left.line(), left.column(), null),
            "The data in this unused or unreadable place is left out");
      }
      if (!restored && !left.surplus().isEmpty() && noted.add(record.def.name())) {
        note(
            LocatedProblem.Where.at(left.line(), left.column(), null),
            "What follows the last value that the layout knows is left out, here and later");
      }
    }
  }

  private void checkFields(RecordPlan record) {
    Frame frame = source.frame();
    Row row = frame.rows[record.id];
    requireNonNull(unplaced.get(record.id))
        .removeIf(
            codec ->
                row.present(codec.def)
                    && !record.implied(codec, frame)
                    && name(record, codec, row));
    for (Items items : row.lists) {
      RecordPlan item = record.items[items.def.index()];
      for (int i = 0; i < items.size; i++) {
        frame.show(item.id, items.get(i));
        checkFields(item);
      }
    }
  }

  /** Reports a value that is left out, and returns whether it has. */
  private boolean name(RecordPlan record, Codec codec, Row row) {
    FieldDef field = codec.def;
    LocatedProblem.Where where = source.place(new RecordMapping.Input(record.id, codec));
    String target = plan.target().def.about().id();
    // Within a family, the layouts themselves say that such a field is an extra.
    if (field.type() != FieldType.DECIMAL || plan.dropped().contains(field) || plan.direct()) {
      note(
          where,
          Words.format(
              "%s has no place in %s and is left out, here and later", field.label(), target));
      return true;
    }
    if (row.number[field.index()] != 0) {
      log.report(
          EngineRule.CONVERT_SKIPPED,
          where,
          Words.format(
              "%s is an amount that has no place in %s, and would be lost; use it in the"
                  + " conversion, or list it as unused",
              field.label(), target));
    }
    return row.number[field.index()] != 0;
  }

  private void note(LocatedProblem.Where where, String message) {
    log.unread(Unread.NOTES);
    log.report(EngineRule.CONVERT_DROPPED, where, message);
  }

  /** Reports the parts of the file that have not been read; the line is that of its last record. */
  void checkFile(long line) {
    switch (log.unread()) {
      case CONTENT ->
          log.report(
              EngineRule.CONVERT_SKIPPED,
              1,
              1,
              "The file has parts that the layout does not read, and they would be lost; remove"
                  + " them, or add them to a layout that extends this one");
      case AMOUNTS ->
          log.report(
              EngineRule.CONVERT_SKIPPED,
              1,
              1,
              "The file has amounts in a place that the layout does not know, and they would be"
                  + " lost; remove them, or move them to a field");
      case RECORDS ->
          log.report(
              EngineRule.CONVERT_SKIPPED,
              line,
              1,
              "The file has a part that is not read, and would be lost; move it to a file of its"
                  + " own");
      default -> {}
    }
  }
}
