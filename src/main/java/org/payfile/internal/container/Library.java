package org.payfile.internal.container;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.Reporter;

/** What the containers need from the layers above them. */
public interface Library {
  /** Returns a built-in layout, such as that of a tape's labels. */
  Plan plan(String id);

  /** Returns the layouts that a file plainly fits better than the given one, or null if none. */
  @Nullable String instead(Plan plan, Settings settings, Content content) throws IOException;

  /** Returns the rows of delimited text that has no layout. */
  TableRows rows(Input input, Reporter reporter);
}
