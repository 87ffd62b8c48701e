package org.payfile.internal.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.write.DryRun;
import org.payfile.internal.write.RecordOutput;

/**
 * One pass through a file of edges, against the writer's checks. A record that has been made before
 * is drawn again. A new one is made valid, and then moved towards one goal after another: each is
 * pinned, and the other fields change until the rules pass again.
 */
final class Trial {
  private static final int TRIES = 150;
  private static final int TRIES_AS_HINTED = 8;
  private static final int TRIES_FOR_TARGET = 120;
  private static final int TRIES_FOR_ESSENTIAL = 40;
  private static final int TRIES_FOR_OTHER = 10;
  private static final int DRAWS_FOR_RECORD = 500;

  /**
   * What new records aim for.
   *
   * @param target the goal that comes first, if any
   * @param most the most further goals for each record
   * @param allowed which goals those may be
   * @param shown the goals that the file had before
   */
  record Aim(@Nullable Goal target, int most, Predicate<Goal> allowed, BitSet shown) {}

  /** A new record, what it was before it was moved towards goals, and those goals. */
  record Moved(Occurrence occurrence, Choices plain, List<Goal> goals) {}

  final List<GenericRecord> records = new ArrayList<>();
  final BitSet shown = new BitSet();

  final List<Moved> moved = new ArrayList<>();

  /** The goals to which the latest new record has been held. */
  private final List<Goal> pinned = new ArrayList<>();

  /** The record that could not be made valid, if that is why the pass failed. */
  @Nullable Occurrence stuck;

  /** The fields that were read by the rules which that record broke. */
  final Set<FieldDef> culprits = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The fields that were read by the rules which refused the target. */
  final List<FieldDef> obstacles = new ArrayList<>();

  private final Edges edges;
  private final Coverage coverage;
  private final Aim aim;
  private final RecordOutput output;
  private final Scene scene;
  private final Random random;

  /** For each record that looks ahead, the position of its latest occurrence. */
  private final Map<Integer, Integer> waiting = new HashMap<>();

  private final ProblemLog log;
  private boolean warned;
  private boolean unchanged;
  private List<DryRun.Failure> failures = List.of();

  Trial(Edges edges, Aim aim, long seed) {
    this.edges = edges;
    this.aim = aim;
    coverage = edges.coverage;
    random = edges.random;
    log = new ProblemLog(edges.plan.def, edges.settings.limits(), problem -> warned = true);
    output = RecordOutput.dry(edges.plan, edges.settings, log, this::settled);
    output.onRecord(this::finished);
    scene = new Scene(edges, output.frame(), seed);
  }

  private void finished(RecordPlan record) {
    if (edges.plan.lookaheads.groupOf(record.def) == null) {
      records.add(observe(record));
    } else {
      waiting.put(record.id, records.size());
      records.add(GenericRecord.of(record.def, Map.of()));
    }
  }

  private void settled(RecordPlan record) {
    Integer position = waiting.remove(record.id);
    if (position != null) {
      records.set(position, observe(record));
    }
  }

  private GenericRecord observe(RecordPlan record) {
    Row row = scene.frame.rows[record.id];
    for (Goal goal : scene.goals.of(record)) {
      if (coverage.open(goal, shown) && goal.anyRow(row, goal.shown())) {
        shown.set(goal.id());
      }
    }
    return record.generic(row);
  }

  private boolean first(RecordPlan record) {
    return records.stream().noneMatch(each -> each.name().equals(record.def.name()));
  }

  private boolean faulty() {
    return log.errors() > 0 || (edges.strict && warned);
  }

  /**
   * Goes through a file, and returns whether it breaks no rule.
   *
   * @param known whether the records before the first new one have passed as they are
   */
  boolean run(Occurrence file, boolean known) {
    unchanged = known;
    try {
      try {
        for (Occurrence each : file.all().filter(one -> one.node instanceof RecordDef).toList()) {
          if (!make(each, edges.plan.record(each.node.id()), file) || faulty()) {
            return false;
          }
        }
        output.end();
        return !faulty();
      } finally {
        output.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean make(Occurrence occurrence, RecordPlan record, Occurrence file)
      throws IOException {
    if (record.def.minOccurs() == 0 && ruledOut(record)) {
      return file.remove(occurrence);
    }
    output.begin(record);
    if (faulty()) {
      return false;
    }
    Choices before = occurrence.choices;
    unchanged &= before != null && occurrence.obstacles.isEmpty();
    if (before != null && unchanged) {
      coverage.draws++;
      before.draw(output.draft, scene);
      before.keep(scene);
      output.finish();
      return true;
    }
    Choices choices = solve(before == null ? new Choices(record, scene) : before, TRIES, true);
    if (choices == null) {
      failures.forEach(failure -> blame(record, failure.fields()));
      failures.forEach(failure -> culprits.addAll(failure.fields()));
      stuck = occurrence;
      return false;
    }
    if (!occurrence.obstacles.isEmpty()) {
      choices = new Choices(choices);
      occurrence.obstacles.forEach(choices::release);
      choices = makeWay(choices, scene.goals.of(record), occurrence.obstacles);
      occurrence.obstacles = List.of();
    } else if (before == null) {
      Choices plain = choices;
      pinned.clear();
      choices = improve(record, plain);
      if (choices != plain) {
        moved.add(new Moved(occurrence, plain, List.copyOf(pinned)));
      }
    }
    // The draft must hold the choices that were kept, and not the last that were tried.
    if (choices != before && !check(choices).isEmpty()) {
      return false;
    }
    occurrence.choices = choices;
    choices.keep(scene);
    output.finish();
    return true;
  }

  private boolean ruledOut(RecordPlan record) {
    for (CompiledRule rule : edges.plan.rules) {
      if (rule.owner.id() == record.id && rule.forbids(scene.frame)) {
        blame(record, rule.reads);
        return true;
      }
    }
    return false;
  }

  private void blame(RecordPlan record, List<FieldDef> fields) {
    Goal target = aim.target;
    if (target != null && target.top() == record) {
      blame(target, fields);
    }
  }

  private void blame(Goal goal, List<FieldDef> fields) {
    coverage.blame(goal, fields);
    if (aim.target != null && aim.target.id() == goal.id()) {
      obstacles.addAll(fields);
    }
  }

  private List<DryRun.Failure> check(Choices choices) {
    coverage.draws++;
    output.draft.clear();
    choices.draw(output.draft, scene);
    return DryRun.all(output, edges.strict);
  }

  /** Changes choices, keeping each change that makes nothing worse, until the record is valid. */
  private @Nullable Choices solve(Choices start, int tries, boolean hinted) {
    Choices best = start;
    failures = check(best);
    int dead = 0;
    for (int attempt = 0; !failures.isEmpty(); attempt++) {
      if (attempt == tries || dead == 3) {
        return null;
      }
      Choices next = new Choices(best);
      if (!next.change(Recipe.pick(failures, random), hinted && attempt < TRIES_AS_HINTED, scene)) {
        dead++;
        continue;
      }
      List<DryRun.Failure> found = check(next);
      // Now and then a step back is the only way on.
      if (cost(found) <= cost(failures) + (random.nextInt(8) == 0 ? 2 : 0)) {
        best = next;
        failures = found;
      }
    }
    return best;
  }

  /** A value that is malformed hides the rules, so it counts for more than they would. */
  private static int cost(List<DryRun.Failure> failures) {
    return failures.stream().mapToInt(failure -> failure.malformed() ? 20 : 1).sum();
  }

  private Choices improve(RecordPlan record, Choices valid) {
    Choices choices = valid;
    List<Goal> goals = scene.goals.of(record);
    Goal target = aim.target;
    if (target != null && target.top() == record && !shown.get(target.id())) {
      choices = pursue(choices, target, TRIES_FOR_TARGET);
    } else if (target != null) {
      List<FieldDef> fields = new ArrayList<>(scene.goals.literals.selectors(target));
      fields.addAll(coverage.obstacles(target));
      choices = makeWay(choices, goals, fields);
    }
    BitSet known = (BitSet) aim.shown.clone();
    known.or(shown);
    List<Goal> open =
        goals.stream().filter(aim.allowed).filter(goal -> coverage.open(goal, known)).toList();
    long limit = coverage.draws + DRAWS_FOR_RECORD;
    int left = aim.most;
    for (Goal goal : edges.covering ? coverage.inOrder(open, random) : byField(open)) {
      if (left == 0 || coverage.draws > limit) {
        break;
      }
      int suspicion = coverage.suspicion[goal.id()];
      if (!choices.taken(goal)
          && !coverage.refused(goal)
          && random.nextInt(1 + suspicion * suspicion) == 0) {
        left--;
        choices =
            pursue(choices, goal, goal.kind().essential() ? TRIES_FOR_ESSENTIAL : TRIES_FOR_OTHER);
      }
    }
    return choices;
  }

  /** Returns one goal of each field in random order, so that a long code list counts as one. */
  private List<Goal> byField(List<Goal> goals) {
    Map<Object, List<Goal>> fields = new LinkedHashMap<>();
    for (Goal goal : goals) {
      Codec codec = goal.codec();
      fields.computeIfAbsent(codec == null ? goal.id() : codec, key -> new ArrayList<>()).add(goal);
    }
    List<Goal> chosen = new ArrayList<>();
    fields.values().forEach(each -> chosen.add(Recipe.pick(each, random)));
    Collections.shuffle(chosen, random);
    return chosen;
  }

  /** Varies the fields of this record that have stood in the way of a later record's goal. */
  private Choices makeWay(Choices valid, List<Goal> goals, List<FieldDef> obstacles) {
    Choices choices = valid;
    for (FieldDef field : obstacles) {
      List<Goal> own =
          goals.stream()
              .filter(
                  goal ->
                      goal.codec() != null && goal.codec() == Choices.codec(goal.record(), field))
              .toList();
      if (!own.isEmpty() && !choices.taken(own.get(0)) && random.nextInt(3) > 0) {
        // A value that has been reached before is known to be possible.
        List<Goal> known =
            own.stream()
                .filter(
                    goal ->
                        goal.kind() == Goal.Kind.CODE
                            && (coverage.reached.get(goal.id()) || aim.shown.get(goal.id())))
                .toList();
        Goal goal = Recipe.pick(known.isEmpty() ? own : known, random);
        Way way =
            !known.isEmpty() || random.nextInt(4) == 0
                ? goal.way()
                : Guesses.other(field, obstacles, scene);
        List<String> choosing =
            aim.target == null ? List.of() : scene.goals.literals.choosing(aim.target, field);
        if (!choosing.isEmpty()) {
          way = new Way.Fixed(Recipe.pick(choosing, random));
        }
        Goal varied =
            new Goal(
                goal.id(),
                Goal.Kind.VALUE,
                goal.top(),
                goal.path(),
                goal.record(),
                goal.codec(),
                way,
                goal.steps(),
                row -> true);
        Choices next = new Choices(choices);
        next = next.pin(varied, scene) ? solve(next, TRIES_FOR_ESSENTIAL, false) : null;
        choices = next == null ? choices : next;
      }
    }
    return choices;
  }

  /** Returns choices that also reach a goal, or else the same ones. */
  private Choices pursue(Choices choices, Goal goal, int tries) {
    Choices next = new Choices(choices);
    if (!next.pin(goal, scene)) {
      return choices;
    }
    Codec codec = goal.way() == Way.ABSENT ? null : goal.codec();
    Choices example = codec == null ? null : coverage.examples.get(codec);
    if (example != null) {
      // What made room for one value of a field is likely to do so for another.
      int before = cost(check(next));
      Choices alike = new Choices(next);
      alike.imitate(example);
      next = before > 0 && cost(check(alike)) < before ? alike : next;
    }
    next = solve(next, tries, false);
    if (next != null && goal.anyRow(output.draft.row(), goal.shown())) {
      if (codec != null) {
        coverage.examples.put(codec, next);
      }
      pinned.add(goal);
      return next;
    }
    // A value that is refused for itself will be refused anywhere.
    boolean alone =
        failures.stream().allMatch(failure -> failure.malformed() || failure.fields().size() == 1);
    coverage.misses[goal.id()] += alone ? 4 : 1;
    if (goal.way() instanceof Way.Fixed
        && failures.stream()
            .anyMatch(
                failure ->
                    !failure.lists()
                        && failure.fields().size() == 1
                        && goal.codec() == Choices.codec(goal.record(), failure.fields().get(0)))) {
      coverage.refuse(goal, first(goal.top()));
    }
    failures.forEach(failure -> blame(goal, failure.fields()));
    blame(goal, scene.goals.literals.selectors(goal));
    return choices;
  }
}
