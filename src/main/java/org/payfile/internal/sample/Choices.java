package org.payfile.internal.sample;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.Part;
import org.payfile.internal.model.Run;
import org.payfile.internal.model.Section;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.write.Draft;
import org.payfile.internal.write.DryRun;

/**
 * The choices behind one record or item of a file of edges. Unlike a {@link Sketch}, it can be
 * copied, drawn again in another file, and held to goals while its other choices change.
 */
final class Choices {
  private final RecordPlan record;
  private final long[] seeds;

  /** For each field, how it gets its value; null to follow its hints. */
  private final @Nullable Way[] ways;

  /** For each field, the goal that it is held to. */
  private final @Nullable Goal[] pins;

  private final List<List<Choices>> lists = new ArrayList<>();
  private final BitSet pinnedLists = new BitSet();
  private final List<Run.Step> steps = new ArrayList<>();

  /** The sections of which only one alternative may be present. */
  private final List<Section> forks;

  private long partSeed;
  private @Nullable Row row;

  /** A field of a record or item. */
  private record Spot(Choices owner, FieldDef field) {}

  Choices(RecordPlan record, Scene scene) {
    this.record = record;
    seeds = new long[record.codecs.size()];
    ways = new Way[seeds.length];
    pins = new Goal[seeds.length];
    partSeed = scene.random.nextLong();
    forks =
        Stream.ofNullable(record.def.section())
            .flatMap(Section::all)
            .filter(each -> each.kind() == Section.Kind.CHOICE)
            .toList();
    for (FieldDef field : record.def.fieldDefs()) {
      String name = scene.sharing(field);
      seeds[field.index()] =
          name == null ? scene.random.nextLong() : Sampler.scramble(scene.seed + name.hashCode());
    }
    for (ListDef list : record.def.listDefs()) {
      lists.add(new ArrayList<>());
      List<Integer> sizes = list.sampleSizes().isEmpty() ? List.of(0, 1, 1, 2) : list.sampleSizes();
      resize(list, Recipe.pick(sizes, scene.random), scene);
    }
  }

  Choices(Choices other) {
    record = other.record;
    seeds = other.seeds.clone();
    ways = other.ways.clone();
    pins = other.pins.clone();
    for (List<Choices> items : other.lists) {
      lists.add(new ArrayList<>(items.stream().map(Choices::new).toList()));
    }
    pinnedLists.or(other.pinnedLists);
    steps.addAll(other.steps);
    partSeed = other.partSeed;
    forks = other.forks;
    row = other.row;
  }

  /** Returns the codec of a field, or null if the field is another record's. */
  @SuppressWarnings("ReferenceEquality") // Two records may have equal fields.
  static @Nullable Codec codec(RecordPlan record, FieldDef field) {
    Codec codec = field.index() < record.codecs.size() ? record.codecs.get(field.index()) : null;
    return codec != null && codec.def == field ? codec : null;
  }

  private void resize(ListDef list, int wanted, Scene scene) {
    List<Choices> items = lists.get(list.index());
    int least = wanted == 0 && list.conditional() ? 0 : list.min();
    int size = Math.min(list.maxItems(), Math.max(least, wanted));
    while (items.size() > size) {
      items.remove(items.size() - 1);
    }
    while (items.size() < size) {
      items.add(new Choices(record.items[list.index()], scene));
    }
  }

  /** Returns whether a goal's field is held to another goal, in the only place that it has. */
  boolean taken(Goal goal) {
    Goal pin =
        goal.codec() == null || !goal.path().isEmpty() ? null : pins[goal.codec().def.index()];
    return pin != null && pin.kind() != Goal.Kind.PRESENT;
  }

  /** Holds the record to a goal, and returns whether its earlier goals allow that. */
  boolean pin(Goal goal, Scene scene) {
    Choices owner = this;
    for (ListDef list : goal.path()) {
      List<Choices> items = owner.lists.get(list.index());
      boolean full = goal.kind() == Goal.Kind.FULL && list.item().id() == goal.record().id;
      owner.resize(list, full ? list.maxItems() : Math.max(1, items.size()), scene);
      owner.pinnedLists.set(list.index());
      owner = Recipe.pick(items, scene.random);
    }
    for (Run.Step step : goal.steps()) {
      owner.steps.add(step);
      if (step.part() instanceof Part.Choice choice) {
        owner.select(choice, choice.cases().get(step.index()), goal, scene.random);
      }
    }
    if (goal.codec() == null) {
      return true;
    }
    int index = goal.codec().def.index();
    Goal earlier = owner.pins[index];
    owner.pins[index] = goal;
    owner.ways[index] = goal.way();
    return earlier == null || earlier.kind() == Goal.Kind.PRESENT;
  }

  /** Gives the field that chooses a case one of the values for it. */
  private void select(Part.Choice choice, Part.Case wanted, Goal goal, Random random) {
    Codec by =
        choice.by() == null || choice.by().cell() < 0 ? null : record.codec(choice.by().cell());
    if (by != null && pins[by.def.index()] == null) {
      ways[by.def.index()] =
          wanted.values().isEmpty()
              ? Way.FREE
              : new Way.Fixed(Recipe.pick(wanted.values(), random));
      seeds[by.def.index()] = random.nextLong();
      pins[by.def.index()] = goal;
    }
  }

  /** Frees a field of this record from its goal. */
  void release(FieldDef field) {
    if (codec(record, field) != null) {
      pins[field.index()] = null;
    }
  }

  /** Follows another record in the fields that neither is held to. */
  void imitate(Choices other) {
    for (int i = 0; i < ways.length; i++) {
      Goal theirs = other.pins[i];
      if (pins[i] == null && (theirs == null || theirs.kind().essential())) {
        ways[i] = other.ways[i];
      }
    }
    for (int list = 0; list < lists.size(); list++) {
      for (int i = 0; i < Math.min(lists.get(list).size(), other.lists.get(list).size()); i++) {
        lists.get(list).get(i).imitate(other.lists.get(list).get(i));
      }
    }
  }

  /** Puts the values into an empty draft. */
  void draw(Draft draft, Scene scene) {
    row = draft.row();
    PartSketch parts =
        record.parts == null ? null : new PartSketch(record, draft, scene.frame, partSeed, steps);
    BitSet rivals = rivals();
    List<Recipe> recipes = scene.recipes.of(record);
    for (Recipe recipe : recipes) {
      FieldDef field = recipe.codec.def;
      int cell = field.slot().cell();
      if (parts == null) {
        if (!rivals.get(cell) && !excluded(cell, draft)) {
          put(recipe, draft, field.required(), scene);
        }
      } else if (parts.wants(field)) {
        String choosing = ways[field.index()] == null ? parts.choosing(field) : null;
        if (choosing == null) {
          put(recipe, draft, field.needed(), scene);
        } else {
          draft.put(recipe.codec, choosing);
        }
      }
    }
    for (ListDef list : record.def.listDefs()) {
      if (!rivals.get(list.cell()) && !excluded(list.cell(), draft)) {
        lists.get(list.index()).forEach(item -> item.draw(draft.lists.add(list), scene));
      }
    }
    drawComputed(draft, scene);
    if (record.def.section() != null) {
      drawNeeded(draft, recipes, scene);
    }
  }

  private boolean excluded(int cell, Draft draft) {
    for (Section fork : forks) {
      if (fork.holds(cell)) {
        return draft.excludes(cell);
      }
    }
    return false;
  }

  /** Fills in the optional computed fields that are wanted, which a writer would leave out. */
  private void drawComputed(Draft draft, Scene scene) {
    for (RecordPlan.Derived each : record.computed) {
      FieldDef field = each.codec().def;
      Way way = ways[field.index()];
      if (way != null && way != Way.ABSENT && !field.required()) {
        for (Codec earlier : record.codecs.subList(0, field.index())) {
          if (!earlier.def.slot().conditional()
              && !earlier.def.computed()
              && draft.row().absent(earlier.def)) {
            draft.derived.supplyEarly(earlier);
          }
        }
        draft.put(each.codec(), each.value().apply(scene.frame));
      }
    }
  }

  /** Returns the cells of the alternatives that the goals rule out. */
  private BitSet rivals() {
    BitSet rivals = new BitSet();
    if (forks.isEmpty()) {
      return rivals;
    }
    BitSet held = new BitSet();
    for (FieldDef field : record.def.fieldDefs()) {
      if (pins[field.index()] != null && ways[field.index()] != Way.ABSENT) {
        held.set(field.slot().cell());
      }
    }
    pinnedLists.stream().forEach(index -> held.set(record.def.listDefs().get(index).cell()));
    for (Section choice : forks) {
      if (held.stream().anyMatch(choice::holds)) {
        choice.inner().stream()
            .filter(alternative -> held.stream().noneMatch(alternative::holds))
            .forEach(alternative -> rivals.set(alternative.cell(), alternative.end()));
      }
    }
    return rivals;
  }

  /** Adds what the sections that have turned out to be present must have. */
  private void drawNeeded(Draft draft, List<Recipe> recipes, Scene scene) {
    boolean[] skipped = draft.skipped();
    for (Recipe recipe : recipes) {
      FieldDef field = recipe.codec.def;
      if (field.needed() && draft.row().absent(field) && !skipped[field.slot().cell()]) {
        put(recipe, draft, true, scene);
      }
    }
    for (ListDef list : record.def.listDefs()) {
      if (list.min() > 0 && lists.get(list.index()).isEmpty() && !skipped[list.cell()]) {
        resize(list, list.min(), scene);
        lists.get(list.index()).forEach(item -> item.draw(draft.lists.add(list), scene));
      }
    }
  }

  private void put(Recipe recipe, Draft draft, boolean needed, Scene scene) {
    FieldDef field = recipe.codec.def;
    Way way = field.computed() ? null : ways[field.index()];
    long seed = seeds[field.index()];
    String name = scene.sharing(field);
    Scene.Shared shared = name == null ? null : scene.shared.get(name);
    if (shared != null && (way == null || !field.sample().same())) {
      way = shared.way();
      seed = shared.seed();
    }
    scene.dice.setSeed(seed);
    draft.put(
        recipe.codec,
        way == null || (needed && way == Way.ABSENT)
            ? recipe.draw(scene.dice, scene.frame, scene.today, false, needed)
            : way.value(recipe, scene.dice, scene));
  }

  /** Keeps the values that later records must share. */
  void keep(Scene scene) {
    for (FieldDef field : record.def.fieldDefs()) {
      String name = scene.sharing(field);
      if (name != null && !field.computed()) {
        scene.shared.putIfAbsent(name, new Scene.Shared(ways[field.index()], seeds[field.index()]));
      }
    }
  }

  private Stream<Choices> withItems() {
    return Stream.concat(
        Stream.of(this), lists.stream().flatMap(List::stream).flatMap(Choices::withItems));
  }

  /**
   * Changes one choice that has a part in a failure, and returns whether there is any.
   *
   * @param gently whether to keep to the hints
   */
  boolean change(DryRun.Failure failure, boolean gently, Scene scene) {
    Random random = scene.random;
    Choices at =
        withItems().filter(each -> failure.row().equals(each.row)).findFirst().orElse(this);
    List<Spot> spots = new ArrayList<>();
    withItems()
        .filter(each -> each == at || each.record != at.record)
        .forEach(each -> failure.fields().forEach(field -> each.addSpots(field, spots, scene)));
    if (at.record.parts != null && random.nextInt(5) == 0) {
      at.partSeed = random.nextLong();
      return true;
    }
    if (failure.lists() && !at.lists.isEmpty() && (spots.isEmpty() || random.nextInt(3) == 0)) {
      at.changeList(scene);
      return true;
    }
    if (at != this && random.nextInt(12) == 0) {
      changeList(scene);
      return true;
    }
    if (spots.isEmpty()) {
      return false;
    }
    if (!gently && spots.size() > 2 && random.nextInt(5) == 0) {
      // A rule about a set of fields may be no nearer to passing until all of them have changed.
      Way way = random.nextInt(3) == 0 ? Way.SOME : Way.ABSENT;
      spots.stream()
          .filter(each -> !each.field.required())
          .forEach(each -> each.owner.change(each.field, way, random));
      return true;
    }
    Spot spot = Recipe.pick(spots, random);
    spot.owner.change(
        spot.field, gently ? null : Guesses.next(spot.field, failure.fields(), scene), random);
    return true;
  }

  /** Adds a field if it is this record's and may change, and those that its hints look at. */
  private void addSpots(FieldDef field, List<Spot> spots, Scene scene) {
    if (codec(record, field) == null) {
      return;
    }
    if (movable(field)) {
      spots.add(new Spot(this, field));
    }
    scene.goals.literals.sources(field).stream()
        .filter(this::movable)
        .forEach(source -> spots.add(new Spot(this, source)));
    if (scene.random.nextInt(3) == 0) {
      scene.recipes.of(record).stream()
          .filter(recipe -> recipe.codec.def.index() == field.index())
          .flatMap(recipe -> recipe.needs.stream())
          .filter(this::movable)
          .forEach(need -> spots.add(new Spot(this, need)));
    }
  }

  private boolean movable(FieldDef field) {
    Goal pin = pins[field.index()];
    Way way = ways[field.index()];
    if (field.computed()) {
      return pin == null && !field.required();
    }
    return pin == null
        || pin.kind() == Goal.Kind.PRESENT
        || !(way instanceof Way.Fixed || way == Way.ABSENT);
  }

  private void change(FieldDef field, @Nullable Way way, Random random) {
    int index = field.index();
    Goal pin = pins[index];
    seeds[index] = random.nextLong();
    if (pin == null || (pin.kind() == Goal.Kind.PRESENT && way != null && way != Way.ABSENT)) {
      ways[index] = way;
    }
  }

  private void changeList(Scene scene) {
    ListDef list = Recipe.pick(record.def.listDefs(), scene.random);
    List<Choices> items = lists.get(list.index());
    if (pinnedLists.get(list.index())) {
      items.removeIf(item -> items.size() > 1 && item.free() && scene.random.nextBoolean());
      resize(list, Math.max(1, items.size() + scene.random.nextInt(2)), scene);
    } else {
      items.clear();
      resize(list, scene.random.nextInt(3), scene);
    }
  }

  private boolean free() {
    return pinnedLists.isEmpty() && Stream.of(pins).allMatch(pin -> pin == null);
  }
}
