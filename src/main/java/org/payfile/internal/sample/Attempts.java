package org.payfile.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.sample.Edges.Made;

/** Turns the outline of a file into a valid one, in as many {@linkplain Trial passes} as needed. */
final class Attempts {
  private static final int ROUNDS = 4;
  private static final int PASSES = 12;

  private final Edges edges;

  Attempts(Edges edges) {
    this.edges = edges;
  }

  /**
   * Makes the new records of a file. While an essential target is refused for the values of earlier
   * new records, it varies just those values and makes the rest again.
   */
  @Nullable Made attempt(Occurrence root, long fileSeed, Trial.Aim aim) {
    Goal target = aim.target();
    Occurrence template = root.copy();
    List<Occurrence> latest = root.all().toList();
    List<FieldDef> obstacles = new ArrayList<>();
    Made first = complete(root, fileSeed, aim, obstacles);
    if (target == null
        || !target.kind().essential()
        || (first != null && first.shown().get(target.id()))) {
      return first;
    }
    Trial.Aim alone = new Trial.Aim(target, 0, aim.allowed(), aim.shown());
    for (int round = 0; round < ROUNDS; round++) {
      Occurrence again = template.copy();
      List<Occurrence> next = again.all().toList();
      if (!carryOver(latest, next, target, obstacles)) {
        break;
      }
      latest = next;
      obstacles.clear();
      Made made = complete(again, fileSeed, alone, obstacles);
      if (made != null && made.shown().get(target.id())) {
        return made;
      }
    }
    return first;
  }

  /** Keeps the new records that come before a target's, and returns whether any is in its way. */
  private boolean carryOver(
      List<Occurrence> from, List<Occurrence> to, Goal target, List<FieldDef> obstacles) {
    boolean any = false;
    for (int i = 0; i < to.size(); i++) {
      Occurrence each = to.get(i);
      if (each.choices == null && each.node instanceof RecordDef) {
        RecordPlan record = edges.plan.record(each.node.id());
        if (record == target.top()) {
          break;
        }
        each.choices = from.get(i).choices;
        each.obstacles =
            obstacles.stream()
                .filter(field -> Choices.codec(record, field) != null)
                .distinct()
                .toList();
        any |= !each.obstacles.isEmpty();
      }
    }
    return any;
  }

  /** Makes the new records of a file, without those that prove to have no place in it. */
  private @Nullable Made complete(
      Occurrence root, long fileSeed, Trial.Aim aim, List<FieldDef> obstacles) {
    List<Trial.Moved> moved = new ArrayList<>();
    for (int pass = 0; pass < PASSES; pass++) {
      Trial trial = new Trial(edges, aim, fileSeed);
      boolean valid = trial.run(root, pass == 0);
      obstacles.addAll(trial.obstacles);
      if (valid) {
        return new Made(root, fileSeed, List.copyOf(trial.records), trial.shown);
      }
      moved.addAll(trial.moved);
      if ((trial.stuck == null || !root.remove(trial.stuck)) && !retreat(moved, trial.culprits)) {
        break;
      }
    }
    return null;
  }

  /** Takes back the goals of the records that may have spoilt a file, if there are any. */
  private boolean retreat(List<Trial.Moved> moved, Set<FieldDef> culprits) {
    List<Trial.Moved> suspects =
        moved.stream()
            .filter(each -> each.goals().stream().anyMatch(goal -> goal.concerns(culprits)))
            .toList();
    if (suspects.isEmpty()) {
      suspects =
          moved.stream()
              .filter(
                  each -> each.goals().stream().anyMatch(goal -> goal.kind() == Goal.Kind.EXTREME))
              .toList();
    }
    if (suspects.isEmpty()) {
      suspects = moved;
    }
    suspects = List.copyOf(suspects.subList(suspects.size() / 2, suspects.size()));
    for (Trial.Moved each : suspects) {
      each.occurrence().choices = each.plain();
      edges.coverage.suspect(each.goals(), culprits, edges.random);
    }
    return moved.removeAll(suspects);
  }
}
