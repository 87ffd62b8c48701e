package org.payfile.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.payfile.Problem;
import org.payfile.Severity;

/** A problem, as the engine makes it. */
record Finding(
    Severity severity,
    String rule,
    long line,
    int column,
    @Nullable String recordName,
    @Nullable String fieldName,
    String message,
    boolean repairable,
    @Nullable String text,
    @Nullable Supplier<Problem.Excerpt> shown)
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
        record,
        null,
        message,
        repairable,
        null,
        excerpt == null ? null : () -> excerpt);
  }

  /** Returns a problem under another rule id, or in other words. */
  static Finding reworded(Problem problem, String rule, String message) {
    return new Finding(
        problem.severity(),
        rule,
        problem.line(),
        problem.column(),
        problem.record().orElse(null),
        problem.field().orElse(null),
        message,
        problem.repairable(),
        problem.value().orElse(null),
        ((Finding) problem).shown);
  }

  @Override
  public Optional<String> record() {
    return Optional.ofNullable(recordName);
  }

  @Override
  public Optional<String> field() {
    return Optional.ofNullable(fieldName);
  }

  @Override
  public Optional<String> value() {
    return Optional.ofNullable(text);
  }

  @Override
  public Optional<Excerpt> excerpt() {
    return Optional.ofNullable(shown).map(Supplier::get);
  }

  private List<Object> parts() {
    return List.of(
        severity, rule, line, column, record(), field(), message, repairable, value(), excerpt());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, line, column, message);
  }

  @Override
  public String toString() {
    return line + ":" + column + ": " + severity + ": " + message + " [" + rule + "]";
  }
}
