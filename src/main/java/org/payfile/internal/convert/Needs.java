package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.Words;

/** What a conversion's target needs that its source does not give. */
public final class Needs {
  /**
   * The conversion's mappings, and then one for each record that only the structure or the user's
   * values ask for.
   */
  final List<RecordMapping> mappings;

  /** The names of the fields and parameters that are still to be set. */
  public final List<String> missing = new ArrayList<>();

  /** Those fields, by record id, as columns. */
  final Map<Integer, BitSet> columns = new HashMap<>();

  private final List<String> labels = new ArrayList<>();

  /** Refuses given values that the conversion cannot take. */
  public static Needs check(ConversionPlan plan, GivenValues given, Settings settings) {
    return new Needs(plan, given, settings);
  }

  public Needs(ConversionPlan plan, GivenValues given, Settings settings) {
    Plan target = plan.target();
    mappings = new ArrayList<>(plan.mappings());
    for (RecordPlan record : target.records) {
      if (plan.mappings().stream().noneMatch(mapping -> mapping.target == record)) {
        addImplicit(plan, record, !given.of(record).isEmpty());
      }
    }
    for (RecordMapping mapping :
        mappings.stream().sorted(Comparator.comparingInt(each -> each.target.id)).toList()) {
      for (FieldDef column : mapping.copies ? List.<FieldDef>of() : mapping.columns.fieldDefs()) {
        int index = column.index();
        boolean wanted = mapping.asked.get(index) || (column.required() && !column.derivable());
        boolean supplied =
            !given.of(mapping.target).getOrDefault(index, "").isBlank()
                || mapping.afterwards.stream().anyMatch(slot -> slot.column() == index)
                || mappings.stream()
                    .anyMatch(
                        other ->
                            other.target == mapping.target
                                && other.mapped.get(index)
                                && (other == mapping || (other.merged && mapping.merged)));
        String name = mapping.target.def.name() + "." + column.name();
        if (wanted && !supplied && !missing.contains(name)) {
          add(name, column.label());
          columns.computeIfAbsent(mapping.target.id, id -> new BitSet()).set(index);
        }
      }
    }
    plan.neededParameters().stream()
        .filter(name -> !settings.parameters().containsKey(name))
        .forEach(name -> add(name, plan.source().def.parameters().field(name).description()));
  }

  private void add(String name, String label) {
    missing.add(name);
    labels.add(name + (label.isEmpty() || name.endsWith("." + label) ? "" : " (" + label + ")"));
  }

  private void addImplicit(ConversionPlan plan, RecordPlan record, boolean hasValues) {
    Plan target = plan.target();
    GroupDef group = target.program.parent(record.def);
    boolean needed = record.def.minOccurs() > 0 && !record.automatic();
    GroupDef around = group;
    while (around.id() != 0
        && (hasValues || around.minOccurs() > 0)
        && inside(plan, around).isEmpty()) {
      around = target.program.parent(around);
    }
    List<RecordMapping> near = inside(plan, around);
    if (plan.direct() && hasValues) {
      throw new IllegalArgumentException(
          record.def.name() + " is not in the source, so none of its fields can be set");
    }
    if (!plan.direct() && (hasValues || needed)) {
      for (RecordDef source :
          near.stream()
              .map(each -> each.source.id())
              .distinct()
              .map(id -> plan.source().record(id).def)
              .toList()) {
        RecordMapping mapping = new RecordMapping(mappings.size(), record, source, true);
        mapping.implicit = true;
        mapping.merged = true;
        mappings.add(mapping);
      }
    }
  }

  private static List<RecordMapping> inside(ConversionPlan plan, GroupDef group) {
    return plan.mappings().stream()
        .filter(each -> plan.target().program.within(each.target.def, group))
        .toList();
  }

  /** Reports, the first time, that a record needs a value which only the user can give. */
  void ask(ConversionPlan plan, Made made, int column, Consumer<LocatedProblem> problems) {
    FieldDef field = made.mapping.column(column);
    String name = made.mapping.target.def.name() + "." + field.name();
    if (!missing.contains(name)) {
      missing.add(name);
      problems.accept(
          LocatedProblem.of(
              EngineRule.CONVERT_MISSING,
              Severity.ERROR,
              made.place(column),
              Words.format(
                  "%s needs what the source does not have, here and perhaps later; set %s (%s)",
                  plan.target().def.about().id(), name, field.label())));
    }
  }

  /** Reports all that is missing, as one problem. */
  void report(ConversionPlan plan, ProblemLog log) {
    if (!missing.isEmpty()) {
      log.report(
          EngineRule.CONVERT_MISSING,
          1,
          1,
          Words.format(
              "%s needs what the source does not have; set %s",
              plan.target().def.about().id(), Words.list(labels, "and")));
    }
  }
}
