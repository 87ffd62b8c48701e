package org.payfile.internal.reconcile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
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
    Set<String> leftOut = new LinkedHashSet<>();
    try (AtomicFile file = new AtomicFile(path)) {
      RecordOutput output =
          new Containers(library, plan, settings, log).write(file.stream(), FileNames.nameOf(path));
      try {
        new Pass(library, plan, settings)
            .read(
                sent,
                (input, record, number, good) -> {
                  GroupDef group = holder(record.def);
                  Map<String, String> set = given.byName(record);
                  if (answered.contains(record.id)) {
                    if (rejected.get((int) number)) {
                      copy(input, record, set, output);
                    }
                  } else if (!requireNonNull(kept.get(group.id())).get((int) input.begun(group))) {
                    return;
                  } else if (!belongs(record, group)) {
                    leftOut.add(record.def.name());
                  } else if (!set.isEmpty() || !addedByWriter(record, input.row(record))) {
                    copy(input, record, set, output);
                  }
                });
        output.end();
      } finally {
        output.close();
      }
      file.commit();
    }
    for (String name : leftOut) {
      log.add(
          LocatedProblem.of(
              EngineRule.RECONCILE_RESEND,
              Severity.WARNING,
              LocatedProblem.Where.at(1, 1, name),
              "The "
                  + name
                  + " records are left out, because no reply says whether they were taken; add any"
                  + " that must be sent again"));
    }
    return log.report();
  }

  /**
   * Returns whether a record without an outcome goes with the rejected ones of its group: as their
   * header or trailer, or as the addenda of the only one. Others could be paid twice.
   */
  private boolean belongs(RecordPlan record, GroupDef group) {
    return !plan.program.repeatsIn(record.def, group)
        || answered.stream()
            .map(id -> plan.record(id).def)
            .noneMatch(
                def -> plan.program.within(def, group) && plan.program.repeatsIn(def, group));
  }

  /** Returns whether a record holds nothing but what the writer works out when it adds one. */
  private static boolean addedByWriter(RecordPlan record, Row row) {
    return record.automatic()
        && record.def.minOccurs() > 0
        && record.def.fieldDefs().stream().allMatch(field -> field.computed() || row.absent(field));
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
      } else if (!field.computed()
          && !row.absent(field)
          && row.lines[field.slot().line()] != null) {
        // The writer works a computed field out again.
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
