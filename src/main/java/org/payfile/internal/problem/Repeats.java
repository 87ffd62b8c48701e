package org.payfile.internal.problem;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.payfile.Problem;
import org.payfile.internal.text.Words;

/** Makes one problem of a repairable fault that a program has made in record after record. */
final class Repeats {
  private final Map<String, Run> open = new HashMap<>();
  private final IdentityHashMap<Problem, Run> listed = new IdentityHashMap<>();

  /** The line of the last empty row in mid-file. */
  private long lastGap = Long.MIN_VALUE;

  private static final class Run {
    long lastRecord;
    long more;
  }

  /**
   * Returns whether a problem only repeats one of this record or the record before.
   *
   * @param record the number of the record that it is in
   * @param kept whether a new problem will be listed
   */
  boolean repeats(LocatedProblem problem, long record, boolean kept) {
    // Each of a user's objects is corrected on its own, so each needs its own problem.
    if (!problem.repairable()
        || problem.origin() != null
        || !(problem.source() instanceof EngineRule rule)) {
      return false;
    }
    return switch (rule) {
      case FILE_EMPTY_ROW -> {
        boolean everyOtherLine = problem.line() == lastGap + 2;
        lastGap = problem.line();
        yield everyOtherLine;
      }

      case FIELD_SPACES -> continues(problem, rule.id() + problem.severity(), record, kept);
      case FIELD_NUMBER, FIELD_DATE, FIELD_CASE, FIELD_CONSTANT ->
          continues(problem, rule.id() + problem.record() + problem.column(), record, kept);
      default -> false;
    };
  }

  private boolean continues(LocatedProblem problem, String key, long record, boolean kept) {
    Run run = open.get(key);
    boolean again = run != null && record - run.lastRecord <= 1;
    if (run == null || !again) {
      run = new Run();
      open.put(key, run);
      if (kept) {
        listed.put(problem, run);
      }
    }
    run.more += again ? 1 : 0;
    run.lastRecord = record;
    return again;
  }

  /** Returns a problem with the number of those that it stands for. */
  LocatedProblem counted(LocatedProblem problem) {
    Run run = listed.get(problem);
    if (run == null || run.more == 0) {
      return problem;
    }
    String more = " (and likewise " + Words.count(run.more, "more time") + " from here on)";
    return problem.reworded(problem.rule(), problem.message() + more);
  }
}
