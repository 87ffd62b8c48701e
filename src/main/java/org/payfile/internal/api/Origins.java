package org.payfile.internal.api;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.bind.RecordBinding;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.LocatedProblem;

/** Leads the problems of a writer back to the objects that it was given. Belongs to one thread. */
final class Origins implements UnaryOperator<LocatedProblem> {
  /** Every object by its first line; null if memory is to stay flat. */
  private final @Nullable TreeMap<Long, Given> all;

  /** The latest object of each kind of record, in which the end of a group may find a fault. */
  private final Map<String, Given> latest = new HashMap<>();

  private @Nullable Given current;

  private static final class Given {
    final Object object;
    final String record;
    final @Nullable RecordBinding binding;
    final long linesBefore;
    long first = Long.MAX_VALUE;
    long last = Long.MAX_VALUE;

    Given(Object object, String record, @Nullable RecordBinding binding, long linesBefore) {
      this.object = object;
      this.record = record;
      this.binding = binding;
      this.linesBefore = linesBefore;
    }

    boolean holds(long line) {
      return line >= first && line <= last;
    }
  }

  Origins(boolean keepAll) {
    all = keepAll ? new TreeMap<>() : null;
  }

  /** Notes the object that is about to be written; the binding is null for a generic record. */
  void offer(Object object, String record, @Nullable RecordBinding binding, long linesBefore) {
    current = new Given(object, record, binding, linesBefore);
  }

  /** Notes where the object starts, after any records that the writer has added before it. */
  void begun(long line) {
    if (current != null) {
      current.first = line;
      latest.put(current.record, current);
      if (all != null) {
        all.put(line, current);
      }
    }
  }

  void finished(long lines) {
    if (current != null) {
      current.last = lines;
    }
    current = null;
  }

  @Override
  public LocatedProblem apply(LocatedProblem problem) {
    Given given = owner(problem);
    if (given == null) {
      return problem;
    }
    RecordBinding binding = given.binding;
    String member =
        problem
            .field()
            .map(field -> binding == null ? field : binding.memberPath(field))
            .orElse(null);
    Given other = problem.otherLine().isPresent() ? at(problem.otherLine().getAsLong()) : null;
    return problem.from(
        new LocatedProblem.Origin(given.object, member, other == null ? null : other.object));
  }

  private @Nullable Given owner(LocatedProblem problem) {
    String record = problem.record().orElse(null);
    if (current != null && problem.line() > current.linesBefore) {
      boolean ofLine =
          record == null
              && (current.holds(problem.line()) || problem.source() == EngineRule.RECORD_UNKNOWN);
      if (ofLine || current.record.equals(record)) {
        return current;
      }
    }
    Given given = at(problem.line());
    return given != null && given.record.equals(record) ? given : null;
  }

  private @Nullable Given at(long line) {
    if (all == null) {
      return latest.values().stream().filter(each -> each.holds(line)).findFirst().orElse(null);
    }
    Map.Entry<Long, Given> entry = all.floorEntry(line);
    return entry != null && entry.getValue().holds(line) ? entry.getValue() : null;
  }
}
