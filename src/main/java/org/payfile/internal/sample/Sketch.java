package org.payfile.internal.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;
import org.payfile.internal.write.DryRun;

/**
 * The random choices behind one record or item: a seed for each field, and the items of each list.
 * The same choices give the same values, so those that broke a rule can be changed alone.
 */
final class Sketch {
  private static final int TRIES_AS_HINTED = 20;

  private final RecordPlan record;
  private final Context context;
  private final long[] seeds;

  /** Whether each field is left out at random, because its usual choice broke a rule. */
  private final boolean[] freely;

  private final List<List<Sketch>> lists = new ArrayList<>();
  private @Nullable Row row;

  /**
   * What all the sketches of a file share.
   *
   * @param places the fields whose value a file holds once for all its records, with their places
   * @param sharedSeeds the seed of each such place
   */
  record Context(
      Recipes recipes,
      Random random,
      Random dice,
      long seed,
      Frame frame,
      LocalDate today,
      IdentityHashMap<FieldDef, String> places,
      Map<String, Long> sharedSeeds) {}

  Sketch(RecordPlan record, Context context) {
    this.record = record;
    this.context = context;
    seeds = new long[record.codecs.size()];
    freely = new boolean[seeds.length];
    for (Recipe recipe : context.recipes.of(record)) {
      int index = recipe.codec.def.index();
      String place = context.places.get(recipe.codec.def);
      if (place != null) {
        seeds[index] = context.sharedSeeds.computeIfAbsent(place, key -> context.random.nextLong());
      } else {
        seeds[index] =
            recipe.hint.same()
                ? Sampler.scramble(context.seed + 1009L * record.id + index + 1)
                : context.random.nextLong();
      }
    }
    sizeLists(false);
  }

  private void sizeLists(boolean ignoringHints) {
    lists.clear();
    Random random = context.random;
    for (ListDef list : record.def.listDefs()) {
      List<Integer> sizes =
          ignoringHints || list.sampleSizes().isEmpty()
              ? List.of(0, 1, 1, 2, 3)
              : list.sampleSizes();
      int size = sizes.get(random.nextInt(sizes.size()));
      size =
          size == 0 && list.conditional()
              ? 0
              : Math.min(list.maxItems(), Math.max(list.min(), size));
      lists.add(sketches(list, size));
    }
  }

  private List<Sketch> sketches(ListDef list, int size) {
    return Stream.generate(() -> new Sketch(record.items[list.index()], context))
        .limit(size)
        .toList();
  }

  /** Puts the values into an empty draft. */
  void draw(Draft draft) {
    row = draft.row();
    PartSketch parts =
        record.parts == null
            ? null
            : new PartSketch(record, draft, context.frame, context.random.nextLong(), List.of());
    List<Recipe> recipes = context.recipes.of(record);
    for (Recipe recipe : recipes) {
      FieldDef field = recipe.codec.def;
      if (parts == null && !(field.slot().conditional() && draft.excludes(field.slot().cell()))) {
        put(recipe, draft, field.required());
      } else if (parts != null && parts.wants(field)) {
        String choosing = parts.choosing(field);
        if (choosing == null) {
          put(recipe, draft, field.needed());
        } else {
          draft.put(recipe.codec, choosing);
        }
      }
    }
    for (ListDef list : record.def.listDefs()) {
      if (!(list.conditional() && draft.excludes(list.cell()))) {
        lists.get(list.index()).forEach(item -> item.draw(draft.lists.add(list)));
      }
    }
    if (record.def.section() != null) {
      drawNeeded(draft, recipes);
    }
  }

  /** Adds what the sections that have turned out to be present must have. */
  private void drawNeeded(Draft draft, List<Recipe> recipes) {
    boolean[] skipped = draft.skipped();
    for (Recipe recipe : recipes) {
      FieldDef field = recipe.codec.def;
      if (field.needed() && draft.row().absent(field) && !skipped[field.slot().cell()]) {
        put(recipe, draft, true);
      }
    }
    for (ListDef list : record.def.listDefs()) {
      if (list.min() > 0 && lists.get(list.index()).isEmpty() && !skipped[list.cell()]) {
        lists.set(list.index(), sketches(list, list.min()));
        lists.get(list.index()).forEach(item -> item.draw(draft.lists.add(list)));
      }
    }
  }

  private void put(Recipe recipe, Draft draft, boolean needed) {
    int index = recipe.codec.def.index();
    context.dice.setSeed(seeds[index]);
    draft.put(
        recipe.codec,
        recipe.draw(context.dice, context.frame, context.today, freely[index], needed));
  }

  /** Keeps the values that later records must share. */
  void keep() {
    for (FieldDef field : record.def.fieldDefs()) {
      String place = context.places.get(field);
      if (place != null) {
        context.sharedSeeds.put(place, seeds[field.index()]);
      }
    }
  }

  /** Changes the choices that have a part in a failure. */
  void change(DryRun.Failure failure, int attempt) {
    boolean own = failure.row().equals(row);
    // Now and then every field changes, as the cause may be one that a hint looks at.
    boolean all = attempt % 5 == 4;
    List<FieldDef> involved = own ? failure.ownFields() : List.of();
    for (FieldDef field : all ? record.def.fieldDefs() : involved) {
      if (!(field.sample().same() || context.places.containsKey(field))
          || attempt >= TRIES_AS_HINTED) {
        seeds[field.index()] = context.random.nextLong();
        freely[field.index()] = attempt >= TRIES_AS_HINTED && involved.contains(field);
      }
    }
    if (own ? failure.lists() || all : attempt % 50 == 49) {
      sizeLists(attempt >= TRIES_AS_HINTED);
    } else if (!own) {
      lists.stream()
          .flatMap(List::stream)
          .filter(item -> item.holds(failure.row()))
          .forEach(item -> item.change(failure, attempt));
    }
  }

  private boolean holds(Row other) {
    return other.equals(row)
        || lists.stream().flatMap(List::stream).anyMatch(item -> item.holds(other));
  }
}
