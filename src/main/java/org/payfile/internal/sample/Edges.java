package org.payfile.internal.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;

/**
 * Searches for valid files that show a layout's {@linkplain Goal edges}. A file starts small and
 * grows by records that are kept only if the whole file still breaks no rule. Effort is counted in
 * records drawn, so the result depends only on the seed. Belongs to one thread.
 */
public final class Edges {
  private static final int IDLE_DRAWS_FOR_FILE = 1000;
  private static final int IDLE_DRAWS = 30_000;

  /** How often a goal is the reason for a new record or file before it is given up. */
  private static final int TURNS = 32;

  private static final int TURNS_IN_FILE = 3;

  /** The size at which a file stops growing, because each new record costs a pass through it. */
  private static final int VALUES_IN_FILE = 5000;

  private static final int STARTS = 30;
  private static final int GOALS_FOR_RECORD = 8;

  final Plan plan;
  final Recipes recipes;
  final Settings settings;
  final LocalDate today;
  final Goals goals;
  final Coverage coverage;
  final Random random;

  /** Whether the aim is to reach every goal, and not a random few. */
  final boolean covering;

  /**
   * Whether warnings are avoided. They are unless an ordinary sample has some too, or all the edges
   * that can be had without one have been found.
   */
  boolean strict;

  private final long seed;
  private final Attempts attempts = new Attempts(this);
  private int files;

  /** A valid file. */
  record Made(Occurrence root, long seed, List<GenericRecord> records, BitSet shown) {}

  private Edges(Plan plan, Recipes recipes, Settings settings, long seed, boolean covering) {
    this.plan = plan;
    this.recipes = recipes;
    this.settings = settings;
    this.seed = seed;
    this.covering = covering;
    today = LocalDate.now(settings.clock());
    goals = recipes.goals(plan, today);
    coverage = new Coverage(goals.all.size());
    random = new Random(Sampler.scramble(seed));
    // This also names the cause, if the layout has no valid file that can be found.
    Sampler plain = new Sampler(plan, recipes, settings, Math.max(1, Schedule.least(plan)), seed);
    plain.forEachRemaining(record -> {});
    strict = !plain.warned();
  }

  /** Returns files that together show every edge that can be found. Each adds at least one. */
  public static Stream<List<GenericRecord>> all(
      Plan plan, Recipes recipes, Settings settings, long seed) {
    Edges edges = new Edges(plan, recipes, settings, seed, true);
    return Stream.generate(edges::nextFile).takeWhile(file -> !file.isEmpty());
  }

  /** Returns one file with a random choice of edges, and this many of the main record. */
  public static List<GenericRecord> some(
      Plan plan, Recipes recipes, Settings settings, long records, long seed) {
    Schedule.check(plan, records);
    return new Edges(plan, recipes, settings, seed, false).ofSize(records);
  }

  private List<GenericRecord> ordinary(long records) {
    List<GenericRecord> all = new ArrayList<>();
    new Sampler(plan, recipes, settings, records, seed).forEachRemaining(all::add);
    return all;
  }

  private List<GenericRecord> ofSize(long records) {
    RecordPlan main = plan.main();
    for (int start = 0; start < STARTS; start++) {
      // Large numbers may overflow a total, so later starts do without them.
      boolean bold = start < 2;
      Predicate<Goal> allowed = goal -> bold || goal.kind() != Goal.Kind.EXTREME;
      Occurrence root = fresh(plan.def.file(), records == 0 ? null : main);
      Made file = attempts.attempt(root, random.nextLong(), someGoals(allowed));
      for (int idle = 0;
          file != null && main != null && count(file, main) < records && idle < 6; ) {
        long burst = Math.max(1, (records - count(file, main)) >> (2 * idle));
        Predicate<Goal> now = idle == 0 ? allowed : goal -> goal.kind() != Goal.Kind.EXTREME;
        Made more = grow(file, main, burst, someGoals(now));
        boolean grown =
            more != null && count(more, main) > count(file, main) && count(more, main) <= records;
        file = grown ? more : file;
        idle = grown ? idle / 2 : idle + 1;
      }
      if (file != null && (main == null || count(file, main) == records)) {
        return file.records;
      }
    }
    return ordinary(records);
  }

  private Trial.Aim someGoals(Predicate<Goal> allowed) {
    return new Trial.Aim(null, 1 + random.nextInt(GOALS_FOR_RECORD), allowed, new BitSet());
  }

  private static long count(Made file, RecordPlan record) {
    return file.records.stream().filter(each -> each.name().equals(record.def.name())).count();
  }

  /** Returns the next file that shows something new, or an empty list. */
  private List<GenericRecord> nextFile() {
    List<GenericRecord> file = search();
    if (file.isEmpty() && strict) {
      strict = false;
      coverage.restart();
      file = search();
    }
    return file;
  }

  private List<GenericRecord> search() {
    long limit = coverage.draws + IDLE_DRAWS;
    for (int start = 0; coverage.draws++ < limit; start++) {
      Goal target = target(new BitSet(), goal -> true);
      if (target == null) {
        break;
      }
      // The first file is often the only one that is used, so it must have room to grow.
      Predicate<Goal> modest = goal -> files > 0 || goal.kind() != Goal.Kind.EXTREME;
      boolean first = files == 0 && start < STARTS;
      Trial.Aim aim =
          first
              ? new Trial.Aim(
                  null,
                  Integer.MAX_VALUE,
                  goal ->
                      !goal.kind().essential() && goal.top() != plan.main() && modest.test(goal),
                  new BitSet())
              : aim(target, modest, new BitSet(), start % 4 == 3);
      Made file =
          attempts.attempt(
              fresh(plan.def.file(), first ? plan.main() : target.top()), random.nextLong(), aim);
      if (file != null) {
        file = file.shown.isEmpty() && files > 0 && start % 2 == 1 ? file : fill(file, modest);
        file = files == 0 ? fill(file, goal -> true) : file;
        if (!file.shown.isEmpty()) {
          coverage.reached.or(file.shown);
          files++;
          return file.records;
        }
      }
    }
    return files++ == 0 ? ordinary(Math.max(1, Schedule.least(plan))) : List.of();
  }

  private Trial.Aim aim(Goal target, Predicate<Goal> allowed, BitSet shown, boolean alone) {
    coverage.turns[target.id()]++;
    coverage.misses[target.id()]++;
    return new Trial.Aim(target, alone ? 0 : Integer.MAX_VALUE, allowed, shown);
  }

  /** Returns the open goal that has had the fewest turns, or null. */
  private @Nullable Goal target(BitSet shown, Predicate<Goal> allowed) {
    List<Goal> open =
        goals.all.stream()
            .filter(
                goal ->
                    coverage.open(goal, shown)
                        && coverage.turns[goal.id()] < (strict ? TURNS / 4 : TURNS))
            .filter(allowed)
            .toList();
    return coverage.inOrder(open, random).stream()
        .min(
            Comparator.comparingInt(
                goal -> coverage.turns[goal.id()] + (goal.kind().essential() ? 0 : 1)))
        .orElse(null);
  }

  /** Adds records to a file for as long as they show something new. */
  private Made fill(Made start, Predicate<Goal> allowed) {
    Made file = start;
    long limit = coverage.draws + IDLE_DRAWS_FOR_FILE;
    int[] before = coverage.turns.clone();
    int gains = 0;
    boolean alone = false;
    while (coverage.draws++ < limit
        && file.records.stream().mapToInt(each -> each.fields().size()).sum() < VALUES_IN_FILE) {
      Occurrence root = file.root;
      List<RecordPlan> roomy =
          plan.records.stream().filter(each -> !places(root, each).isEmpty()).toList();
      // A goal that this file's header rules out must keep most of its turns for other files.
      Goal target =
          target(
              file.shown,
              allowed.and(
                  goal ->
                      roomy.contains(goal.top())
                          && !coverage.refused(goal)
                          && coverage.turns[goal.id()] < before[goal.id()] + TURNS_IN_FILE));
      if (target == null) {
        break;
      }
      long burst = Math.min(1L << Math.min(gains / 2, 6), rowsWanted(target.top(), file.shown));
      Made more = grow(file, target.top(), burst, aim(target, allowed, file.shown, alone));
      if (more != null && more.shown.cardinality() > file.shown.cardinality()) {
        file = more;
        gains++;
        limit = coverage.draws + IDLE_DRAWS_FOR_FILE + 10L * file.records.size();
      } else {
        gains = 0;
      }
      alone = more == null && !alone;
    }
    return file;
  }

  /** Returns half the number of rows that the field with the most untried codes would need. */
  private long rowsWanted(RecordPlan record, BitSet shown) {
    return goals.of(record).stream()
        .filter(
            goal ->
                goal.codec() != null
                    && coverage.open(goal, shown)
                    && coverage.misses[goal.id()] == 0)
        .collect(
            Collectors.groupingBy(
                goal -> Objects.requireNonNull(goal.codec()), Collectors.counting()))
        .values()
        .stream()
        .mapToLong(count -> count / 2)
        .reduce(1, Math::max);
  }

  /** The occurrences of a member within one occurrence of its group. */
  private record Place(NodeDef node, List<Occurrence> siblings) {}

  /** Returns where a record, or a group around it, could be added; the outermost place first. */
  private List<Place> places(Occurrence root, RecordPlan record) {
    List<Place> places = new ArrayList<>();
    Occurrence at = root;
    while (at.node instanceof GroupDef group) {
      int index = 0;
      while (!plan.program.within(record.def, group.members().get(index))) {
        index++;
      }
      NodeDef member = group.members().get(index);
      List<Occurrence> siblings = at.members.get(index);
      if (siblings.size() < member.maxOccurs() && !automatic(member)) {
        places.add(new Place(member, siblings));
      }
      if (siblings.isEmpty()) {
        break;
      }
      at =
          random.nextInt(3) == 0
              ? Recipe.pick(siblings, random)
              : siblings.get(siblings.size() - 1);
    }
    return places;
  }

  private @Nullable Made grow(Made file, RecordPlan record, long count, Trial.Aim aim) {
    Occurrence root = file.root.copy();
    for (long i = 0; i < count; i++) {
      List<Place> places = places(root, record);
      if (places.isEmpty()) {
        break;
      }
      Place place =
          random.nextInt(3) == 0 ? Recipe.pick(places, random) : places.get(places.size() - 1);
      if (i == 0 && random.nextBoolean()) {
        place =
            places.stream()
                .filter(each -> obstructs(each.node, aim.target()))
                .reduce(place, (outer, inner) -> inner);
      }
      place.siblings.add(fresh(place.node, record));
    }
    return attempts.attempt(root, file.seed, aim);
  }

  /** Returns whether a group holds a field that has stood in the way of a goal. */
  private boolean obstructs(NodeDef node, @Nullable Goal goal) {
    return goal != null
        && node instanceof GroupDef group
        && group.all(RecordDef.class).stream()
            .anyMatch(
                record ->
                    coverage.obstacles(goal).stream()
                        .anyMatch(field -> Choices.codec(plan.record(record.id()), field) != null));
  }

  /** Returns whether the writer adds a record, and leaves nothing in it to choose. */
  private boolean automatic(NodeDef node) {
    return node instanceof RecordDef record
        && node.minOccurs() > 0
        && plan.record(node.id()).automatic()
        && record.listDefs().isEmpty()
        && record.fieldDefs().stream().allMatch(FieldDef::computed);
  }

  /** Returns a new occurrence that holds a record, and a random choice of optional members. */
  private Occurrence fresh(NodeDef node, @Nullable RecordPlan wanted) {
    Occurrence made = new Occurrence(node);
    if (node instanceof GroupDef group) {
      double chance = Recipe.pick(List.of(0.0, 0.5, 1.0, 1.0), random);
      for (NodeDef member : group.members()) {
        long times = member.minOccurs();
        if (automatic(member) || !(member instanceof GroupDef || member instanceof RecordDef)) {
          times = 0;
        } else if ((wanted != null && plan.program.within(wanted.def, member))
            || random.nextDouble() < chance) {
          times = Math.max(1, times);
        }
        made.members.add(
            new ArrayList<>(Stream.generate(() -> fresh(member, wanted)).limit(times).toList()));
      }
    }
    return made;
  }
}
