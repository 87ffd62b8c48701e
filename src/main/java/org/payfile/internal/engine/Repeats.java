package org.payfile.internal.engine;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.payfile.Problem;
import org.payfile.internal.text.Words;

/** Makes one problem of a repairable fault that a program has made in record after record. */
final class Repeats {
  private final Map<String, Run> open = new HashMap<>();
  private final IdentityHashMap<Problem, Run> listed = new IdentityHashMap<>();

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
  boolean repeats(Problem problem, String key, long record, boolean kept) {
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
  Problem counted(Problem problem) {
    Run run = listed.get(problem);
    return run == null || run.more == 0
        ? problem
        : Finding.reworded(
            problem,
            problem.rule(),
            problem.message()
                + " (and likewise "
                + Words.count(run.more, "more time")
                + " from here on)");
  }
}
