package org.payfile.internal.api;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.container.Content;
import org.payfile.internal.container.Library;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.plan.Settings;
import org.payfile.internal.problem.Reporter;

/** Gives the containers the built-in layouts and syntaxes. */
enum BuiltIns implements Library {
  LIBRARY;

  @Override
  public Plan plan(String id) {
    return CompiledLayout.builtIn(id).plan;
  }

  @Override
  public @Nullable String instead(Plan plan, Settings settings, Content content)
      throws IOException {
    return Detector.instead(plan, settings, content);
  }

  @Override
  public TableRows rows(Input input, Reporter reporter) {
    return Syntaxes.tableRows(input, reporter);
  }
}
