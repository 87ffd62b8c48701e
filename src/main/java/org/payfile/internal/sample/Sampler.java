package org.payfile.internal.sample;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.Stream;
import org.payfile.GenericRecord;
import org.payfile.LayoutException;
import org.payfile.Problem;
import org.payfile.Severity;
import org.payfile.internal.field.Codec;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.Repeat;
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
  private static final int TRIES_AS_HINTED = 20;
  private static final int TRIES_WITHOUT_WARNINGS = 500;
  private static final int TRIES = 2000;

  private final Plan plan;
  private final Recipes recipes;
  private final Random random;
  private final long seed;
  private final LocalDate today;
  private final ProblemLog log;
  private final RecordOutput output;
  private final Deque<GenericRecord> ready = new ArrayDeque<>();
  private final Iterator<RecordPlan> schedule;

  /** The fields whose value a file holds once for all its records, with their places. */
  private final IdentityHashMap<FieldDef, String> sharedPlaces = new IdentityHashMap<>();

  private final Map<String, Long> sharedSeeds = new HashMap<>();
  private boolean ended;

  /** Prepares a file in which the layout's main record occurs this many times. */
  public Sampler(Plan plan, Recipes recipes, Settings settings, long records, long seed) {
    this.plan = plan;
    this.recipes = recipes;
    this.seed = seed;
    random = new Random(scramble(seed));
    today = LocalDate.now(settings.clock());
    log = new ProblemLog(plan.def, settings.limits(), problem -> {});
    Printer nowhere = plan.syntax.printer(OutputStream.nullOutputStream(), LineEnding.NONE);
    output = new RecordOutput(plan, settings, log, nowhere, null);
    output.onRecord(record -> ready.add(record.generic(output.frame().rows[record.id])));
    schedule = new Schedule(plan, records);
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

  /** Spreads near seeds apart, which {@link Random} does not do for its first numbers. */
  private static long scramble(long seed) {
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

  private void make(RecordPlan record) throws IOException {
    output.begin(record);
    List<Recipe> fields = recipes.of(record);
    long[] seeds = new long[fields.size()];
    boolean[] freely = new boolean[fields.size()];
    for (Recipe recipe : fields) {
      int index = recipe.codec.def.index();
      String place = sharedPlaces.get(recipe.codec.def);
      if (place != null) {
        seeds[index] = sharedSeeds.computeIfAbsent(place, key -> random.nextLong());
      } else {
        seeds[index] =
            recipe.hint.same() ? scramble(seed + 1009L * record.id + index + 1) : random.nextLong();
      }
    }
    Random dice = new Random();
    for (int attempt = 0; ; attempt++) {
      boolean[] unused = sizeRepeats(record);
      for (Recipe recipe : fields) {
        int index = recipe.codec.def.index();
        dice.setSeed(seeds[index]);
        if (!unused[index]) {
          output.draft.put(recipe.codec, recipe.draw(dice, output.frame(), today, freely[index]));
        }
      }
      DryRun.Failure failure = DryRun.of(output, attempt < TRIES_WITHOUT_WARNINGS);
      if (failure == null) {
        for (FieldDef field : record.def.fieldDefs()) {
          if (sharedPlaces.containsKey(field)) {
            sharedSeeds.put(sharedPlaces.get(field), seeds[field.index()]);
          }
        }
        output.finish();
        return;
      }
      if (attempt == TRIES) {
        throw giveUp(record.def, failure.message());
      }
      // Now and then every field changes, as the cause may be one that a hint looks at.
      for (FieldDef field : attempt % 5 == 4 ? record.def.fieldDefs() : failure.fields()) {
        if (!(field.sample().same() || sharedPlaces.containsKey(field))
            || attempt >= TRIES_AS_HINTED) {
          seeds[field.index()] = random.nextLong();
          freely[field.index()] = attempt >= TRIES_AS_HINTED && failure.fields().contains(field);
        }
      }
      output.draft.clear();
    }
  }

  /** Chooses how often each repeat occurs, and returns the fields that are not to be drawn. */
  private boolean[] sizeRepeats(RecordPlan record) {
    boolean[] unused = new boolean[record.codecs.size()];
    int more = record.repeats.isEmpty() ? 0 : random.nextInt(4);
    for (Repeat repeat : record.repeats) {
      int times = Math.min(repeat.max(), Math.max(repeat.min(), more));
      output.draft.repeats.begin(record, repeat, times);
      for (Codec codec : record.codecs) {
        int cell = codec.def.slot().cell();
        unused[codec.def.index()] |=
            cell == repeat.count()
                || (cell >= repeat.cell(times, 0) && cell < repeat.cell(repeat.max(), 0));
      }
    }
    return unused;
  }

  private static LayoutException giveUp(NodeDef node, String why) {
    String message = "cannot generate a valid %s (%s); add sample hints to the fields concerned";
    return node.place().error(message, node.name(), why);
  }
}
