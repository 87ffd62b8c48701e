package org.payfile.internal.reconcile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.payfile.InvalidDataException;
import org.payfile.Report;
import org.payfile.Severity;
import org.payfile.internal.container.AtomicFile;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.FileNames;
import org.payfile.internal.container.Library;
import org.payfile.internal.convert.GivenValues;
import org.payfile.internal.convert.TableSource;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.plan.ListValues;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.read.RecordInput;
import org.payfile.internal.write.Draft;
import org.payfile.internal.write.RecordOutput;

/**
 * Writes the rejected records of a file again, with the headers that they stand under and new
 * totals.
 *
 * @param answered the ids of the records that have outcomes
 * @param rejected the numbers of those that are rejected
 */
record Resender(
    Library library, Plan plan, Settings settings, Set<Integer> answered, BitSet rejected) {
  Report write(TableSource sent, Path path, Map<String, String> values) throws IOException {
    Map<Integer, BitSet> kept = keptGroups(sent);
    GivenValues given = new GivenValues(plan, values);
    ProblemLog log = new ProblemLog(plan.def, settings.limits(), problem -> {});
    log.tolerate();
    try (AtomicFile file = new AtomicFile(path)) {
      RecordOutput output =
          new Containers(library, plan, settings, log).write(file.stream(), FileNames.nameOf(path));
      try {
        new Pass(library, plan, settings)
            .read(
                sent,
                (input, record, number, good) -> {
                  GroupDef group = holder(record.def);
                  boolean wanted =
                      answered.contains(record.id)
                          ? rejected.get((int) number)
                          : requireNonNull(kept.get(group.id())).get((int) input.begun(group));
                  if (wanted
                      && !(record.automatic()
                          && record.def.minOccurs() > 0
                          && record.def.fieldDefs().stream()
                              .allMatch(
                                  field -> field.computed() || input.row(record).absent(field))
                          && given.byName(record).isEmpty())) {
                    copy(input, record, given.byName(record), output);
                  }
                });
        output.end();
      } finally {
        output.close();
      }
      file.commit();
    }
    return log.report();
  }

  /** Returns the innermost group around a node that holds records with outcomes. */
  private GroupDef holder(NodeDef node) {
    GroupDef group = plan.program.parent(node);
    return group.id() == 0
            || answered.stream().anyMatch(id -> plan.program.within(plan.record(id).def, group))
        ? group
        : holder(group);
  }

  /** Returns, by group, which of its occurrences hold a rejected record. */
  private Map<Integer, BitSet> keptGroups(TableSource sent) throws IOException {
    Map<Integer, BitSet> kept = new HashMap<>();
    List<GroupDef> groups = plan.def.file().all(GroupDef.class);
    groups.forEach(group -> kept.put(group.id(), new BitSet()));
    if (groups.size() == 1) {
      requireNonNull(kept.get(0)).set(1);
      return kept;
    }
    new Pass(library, plan, settings)
        .read(
            sent,
            (input, record, number, good) -> {
              for (GroupDef group : groups) {
                if (rejected.get((int) number) && plan.program.within(record.def, group)) {
                  requireNonNull(kept.get(group.id())).set((int) input.begun(group));
                }
              }
            });
    return kept;
  }

  private void copy(
      RecordInput input, RecordPlan record, Map<String, String> set, RecordOutput output)
      throws IOException {
    Row row = input.row(record);
    if (row.lines[0] == null && !record.automatic()) {
      throw new InvalidDataException(
          List.of(
              LocatedProblem.of(
                  EngineRule.RECONCILE_RESEND,
                  Severity.ERROR,
                  LocatedProblem.Where.at(row.firstLine, 1, record.def.name()),
                  "This line of the sent file cannot be divided into its fields, so it cannot be"
                      + " sent again; correct it there first")));
    }
    output.begin(record);
    Draft draft = output.draft;
    for (Codec codec : record.codecs) {
      FieldDef field = codec.def;
      if (set.containsKey(field.name())) {
        draft.put(codec, set.get(field.name()));
      } else if (field.computed()) {
        // The writer works it out again.
        continue;
      } else if (!row.absent(field) && row.lines[field.slot().line()] != null) {
        draft.putAsRead(codec, row);
      }
    }
    for (Items items : row.lists) {
      draft.lists.put(items.def, ListValues.of(record, items));
    }
    IntStream.range(0, row.runs.length)
        .filter(run -> row.runs[run] == Row.PRESENT)
        .forEach(draft.repeats::use);
    draft.restore(input.remainders(record).stream().filter(left -> !left.lost()).toList());
    output.finish();
  }
}
