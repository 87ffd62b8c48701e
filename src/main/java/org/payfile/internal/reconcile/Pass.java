package org.payfile.internal.reconcile;

import java.io.IOException;
import org.payfile.InvalidDataException;
import org.payfile.internal.container.Containers;
import org.payfile.internal.container.Content;
import org.payfile.internal.container.Library;
import org.payfile.internal.convert.TableSource;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.read.RecordInput;

/** One reading of a file, which goes by its faulty records too. */
record Pass(Library library, Plan plan, Settings settings, ProblemLog log) {
  /** Takes each record while it is in the frame. */
  interface Listener {
    /** Takes one, with its number in the file from 1, and whether it has no error. */
    void accept(RecordInput input, RecordPlan record, long number, boolean good) throws IOException;

    /** Takes a line that is not a record where it stands. */
    default void skip(long line) {}
  }

  Pass(Library library, Plan plan, Settings settings) {
    this(library, plan, settings, new ProblemLog(plan.def, settings.limits(), problem -> {}));
  }

  /** Reads a file to its end, and returns the frame as that leaves it. */
  Frame read(TableSource file, Listener listener) throws IOException {
    try (Content content = file.opener().open()) {
      RecordInput input = new Containers(library, plan, settings, log).read(content);
      try {
        for (long number = 0; !input.ended(); ) {
          boolean good = input.step() != null;
          RecordPlan record = input.latest();
          number += record != null || input.strayed() ? 1 : 0;
          if (record != null) {
            listener.accept(input, record, number, good);
          } else if (input.strayed()) {
            listener.skip(input.strayLine());
          }
        }
      } finally {
        input.close();
      }
      if (log.stopped()) {
        throw new InvalidDataException(log.blocking());
      }
      return input.frame();
    }
  }
}
