package org.payfile.internal.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.Severity;

/** A problem, as the engine makes it. */
record Finding(
    Severity severity,
    String rule,
    long line,
    int column,
    Optional<String> record,
    Optional<String> field,
    String message,
    boolean repairable,
    Optional<String> value,
    Optional<Problem.Excerpt> excerpt)
    implements Problem {

  /** Returns a problem that concerns no field. */
  static Finding of(
      Severity severity,
      String rule,
      long line,
      int column,
      @Nullable String record,
      String message,
      boolean repairable,
      Problem.@Nullable Excerpt excerpt) {
    return new Finding(
        severity,
        rule,
        Math.max(1, line),
        column,
        Optional.ofNullable(record),
        Optional.empty(),
        message,
        repairable,
        Optional.empty(),
        Optional.ofNullable(excerpt));
  }

  /** Returns a problem under another rule id. */
  static Finding renamed(Problem problem, String rule) {
    return new Finding(
        problem.severity(),
        rule,
        problem.line(),
        problem.column(),
        problem.record(),
        problem.field(),
        problem.message(),
        problem.repairable(),
        problem.value(),
        problem.excerpt());
  }

  @Override
  public String toString() {
    return line + ":" + column + ": " + severity + ": " + message + " [" + rule + "]";
  }
}
