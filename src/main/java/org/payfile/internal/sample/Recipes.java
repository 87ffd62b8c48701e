package org.payfile.internal.sample;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Program;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;

/** The recipes for all the fields of a layout. Thread-safe after {@link #compile}. */
public final class Recipes {
  private final Map<Integer, List<Recipe>> byRecord = new HashMap<>();

  private volatile @Nullable Goals latest;

  /** Returns the layout's edges, which are found once for each day. */
  Goals goals(Plan plan, LocalDate today) {
    Goals goals = latest;
    if (goals == null || !goals.today.equals(today)) {
      goals = new Goals(plan, today);
      latest = goals;
    }
    return goals;
  }

  /** Compiles the hints, as part of compiling the layout. */
  public void compile(LayoutDef layout, Program program) {
    for (RecordDef record : layout.recordsAndItems()) {
      List<Recipe> all =
          program.codecs(record).stream().map(codec -> new Recipe(codec, record, program)).toList();
      Set<Recipe> ordered = new LinkedHashSet<>();
      all.forEach(recipe -> place(recipe, all, ordered, 0));
      byRecord.put(record.id(), List.copyOf(ordered));
    }
  }

  private static void place(Recipe recipe, List<Recipe> all, Set<Recipe> ordered, int depth) {
    if (depth > all.size()) {
      FieldDef field = recipe.codec.def;
      throw field.place().error("the sample hint of %s depends on itself; remove the cycle", field);
    }
    if (!ordered.contains(recipe)) {
      recipe.needs.forEach(need -> place(all.get(need.index()), all, ordered, depth + 1));
      ordered.add(recipe);
    }
  }

  /** Returns a record's recipes, each after those that it looks at. */
  List<Recipe> of(RecordPlan record) {
    return requireNonNull(byRecord.get(record.id));
  }
}
