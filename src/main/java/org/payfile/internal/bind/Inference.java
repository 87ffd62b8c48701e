package org.payfile.internal.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.payfile.BindingException;
import org.payfile.bind.Bound;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.Words;

/** Finds the kind of record that a class stands for when the user has not said. */
final class Inference {
  private Inference() {}

  static RecordPlan recordOf(Plan plan, Class<?> type) {
    Bound annotation = type.getAnnotation(Bound.class);
    if (annotation != null && !annotation.value().isEmpty()) {
      return RecordBinding.named(plan, annotation.value());
    }
    String simple = type.getSimpleName().replaceFirst("_+$", "");
    for (RecordPlan record : plan.records) {
      // Records whose names differ only in case are told apart first.
      if (record.def.name().equalsIgnoreCase(simple)
          && simple.endsWith(record.def.name().substring(1))) {
        return record;
      }
    }
    Map<Long, List<RecordPlan>> byScore = new TreeMap<>(Comparator.reverseOrder());
    for (RecordPlan record : plan.records) {
      if (Words.key(record.def.name()).equals(Words.key(type.getSimpleName()))) {
        return record;
      }
      byScore.computeIfAbsent(shared(record, type), score -> new ArrayList<>()).add(record);
    }
    List<RecordPlan> best = byScore.values().iterator().next();
    if (best.size() > 1) {
      throw new BindingException(
          Words.format(
              "%s could be %s; say which with bind(name, %s.class)",
              type.getSimpleName(),
              Words.list(best.stream().map(record -> record.def.name()).toList(), "or"),
              type.getSimpleName()));
    }
    return best.get(0);
  }

  /** Returns how many of a record's fields a class has members for. */
  static long shared(RecordPlan record, Class<?> type) {
    return record.def.fieldNames().stream().filter(leaves(type, 0)::contains).count();
  }

  private static List<String> leaves(Class<?> type, int depth) {
    List<String> names = new ArrayList<>();
    for (Property each : Property.of(type)) {
      Class<?> inside = Component.inside(each.generic(), type);
      Class<?> held = inside == null ? each.raw() : inside;
      boolean nested =
          (type.isRecord() && held.isRecord()) || (Scope.embedded(each) && !Property.isValue(held));
      if (Scope.unbound(each)) {
        continue;
      }
      names.addAll(
          nested && depth < Matcher.MAX_DEPTH
              ? leaves(held, depth + 1)
              : List.of(Scope.annotated(each).filter(name -> !name.isEmpty()).orElse(each.name())));
    }
    return names;
  }
}
