package org.payfile.internal.sample;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.Plan;

/** What the records share while one file of edges is drawn. Belongs to one thread. */
final class Scene {
  final Plan plan;
  final Recipes recipes;
  final Goals goals;
  final Frame frame;
  final LocalDate today;
  final Random random;
  final Random dice = new Random();

  /** The seed of the values that all records share. */
  final long seed;

  /** How the first record came by each value that later ones share. */
  final Map<String, Shared> shared = new HashMap<>();

  record Shared(@Nullable Way way, long seed) {}

  Scene(Edges edges, Frame frame, long seed) {
    plan = edges.plan;
    recipes = edges.recipes;
    goals = edges.goals;
    today = edges.today;
    random = edges.random;
    this.frame = frame;
    this.seed = seed;
  }

  /** Returns the name under which records share a field's value, or null if they do not. */
  @Nullable String sharing(FieldDef field) {
    return goals.sharing.get(field);
  }
}
