package org.payfile.internal.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.GenericRecord;
import org.payfile.LayoutException;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.write.DryRun;
import org.payfile.internal.write.RecordOutput;

/**
 * Generates the records of one file. Each record is drawn, tried against the writer's checks, and
 * drawn again in the fields that a failed rule involves. Belongs to one thread.
 */
public final class Sampler implements Iterator<GenericRecord> {

  private static final int TRIES_WITHOUT_WARNINGS = 500;
  private static final int TRIES = 2000;

  private final Plan plan;
  private final Sketch.Context context;
  private final ProblemLog log;
  private final RecordOutput output;
  private final Deque<GenericRecord> ready = new ArrayDeque<>();
  private final Iterator<RecordPlan> schedule;

  /** Makes the same file again. */
  private final Function<RecordPlan, Sampler> twin;

  /** For each record that looks ahead, a twin that runs on to where its values are known. */
  private final Map<Integer, Sampler> scouts = new HashMap<>();

  private boolean ended;

  /** Prepares a file in which the layout's main record occurs this many times. */
  public Sampler(Plan plan, Recipes recipes, Settings settings, long records, long seed) {
    this(plan, recipes, settings, records, seed, null);
  }

  /**
   * Does the same. A scout gives only the occurrences of one record, each when its group has ended.
   */
  private Sampler(
      Plan plan,
      Recipes recipes,
      Settings settings,
      long records,
      long seed,
      @Nullable RecordPlan scouted) {
    this.plan = plan;
    twin = record -> new Sampler(plan, recipes, settings, records, seed, record);
    log = new ProblemLog(plan.def, settings.limits(), problem -> {});
    output =
        RecordOutput.dry(
            plan,
            settings,
            log,
            record -> {
              if (record == scouted) {
                ready.add(values(record));
              }
            });
    if (scouted == null) {
      output.onRecord(
          record ->
              ready.add(
                  plan.lookaheads.groupOf(record.def) == null ? values(record) : scout(record)));
    }
    schedule = new Schedule(plan, records);
    IdentityHashMap<FieldDef, String> sharedPlaces = new IdentityHashMap<>();
    context =
        new Sketch.Context(
            recipes,
            new Random(scramble(seed)),
            new Random(),
            seed,
            output.frame(),
            LocalDate.now(settings.clock()),
            sharedPlaces,
            new HashMap<>());
    for (RecordDef record : plan.def.records()) {
      for (FieldDef field : record.fieldDefs()) {
        String place =
            plan.syntax instanceof Syntax.SharingPlaces sharing
                ? sharing.sharedPlace(record.lines().get(field.slot().line()), field.slot().cell())
                : null;
        if (place != null && !field.sample().same()) {
          sharedPlaces.put(field, place);
        }
      }
    }
  }

  /** Returns whether the records so far have a warning that could not be avoided. */
  boolean warned() {
    return log.report().warnings() > 0;
  }

  private GenericRecord values(RecordPlan record) {
    return record.generic(output.frame().rows[record.id]);
  }

  private GenericRecord scout(RecordPlan record) {
    return scouts.computeIfAbsent(record.id, id -> twin.apply(record)).next();
  }

  /** Spreads near seeds apart, which {@link Random} does not do for its first numbers. */
  static long scramble(long seed) {
    long mixed = (seed ^ seed >>> 30) * 0xBF58476D1CE4E5B9L;
    return (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
  }

  @Override
  public boolean hasNext() {
    try {
      while (ready.isEmpty() && !ended) {
        ended = !schedule.hasNext();
        if (ended) {
          output.end();
        } else {
          make(schedule.next());
        }
        if (log.errors() > 0) {
          Stream<Problem> errors =
              log.report().problems().stream().filter(each -> each.severity() == Severity.ERROR);
          throw giveUp(plan.def.file(), errors.findFirst().orElseThrow().message());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return !ready.isEmpty();
  }

  @Override
  public GenericRecord next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  /** Returns whether a record is optional, and the records before it leave it no place. */
  private boolean isRuledOut(RecordPlan record) {
    return record.def.minOccurs() == 0
        && plan.rules.stream()
            .anyMatch(rule -> rule.owner.id() == record.id && rule.forbids(output.frame()))
        && record != plan.main();
  }

  private void make(RecordPlan record) throws IOException {
    if (isRuledOut(record)) {
      return;
    }
    output.begin(record);
    Sketch sketch = new Sketch(record, context);
    for (int attempt = 0; ; attempt++) {
      sketch.draw(output.draft);
      DryRun.Failure failure = DryRun.of(output, attempt < TRIES_WITHOUT_WARNINGS);
      if (failure == null) {
        sketch.keep();
        output.finish();
        return;
      }
      if (attempt == TRIES) {
        throw giveUp(record.def, failure.message());
      }
      sketch.change(failure, attempt);
      output.draft.clear();
    }
  }

  private static LayoutException giveUp(NodeDef node, String why) {
    String message = "cannot generate a valid %s (%s); add sample hints to the fields concerned";
    return node.place().error(message, node.name(), why);
  }
}
