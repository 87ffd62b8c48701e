package org.payfile.spi;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;

/**
 * A named test of one text value. It runs on values that are present and within the field's own
 * limits. Immutable and thread-safe.
 *
 * <p>In the message, {@code {label}} is the field's label, {@code {value}} the value (masked if
 * sensitive) and {@code {value:2}} its first two characters.
 *
 * <pre>{@code
 * Check.matching("sort-code", "[0-9]{6}", "{label} must be six digits, but is {value}")
 * }</pre>
 */
public final class Check {
  private final String name;
  private final @Nullable String pattern;
  private final @Nullable Predicate<CharSequence> test;
  private final Severity severity;
  private final String message;

  private Check(
      String name,
      @Nullable String pattern,
      @Nullable Predicate<CharSequence> test,
      Severity severity,
      String message) {
    this.name = requireNonNull(name, "name");
    this.pattern = pattern;
    this.test = test;
    this.severity = requireNonNull(severity, "severity");
    this.message = requireNonNull(message, "message");
  }

  /** Makes a check that the whole value matches a pattern, in the syntax that layouts use. */
  public static Check matching(String name, String pattern, String message) {
    return new Check(name, requireNonNull(pattern, "pattern"), null, Severity.ERROR, message);
  }

  /** Makes a check from a pure test. The test must not keep its argument, which is reused. */
  public static Check testing(String name, Predicate<CharSequence> test, String message) {
    return new Check(name, null, requireNonNull(test, "test"), Severity.ERROR, message);
  }

  /**
   * Returns a copy that also needs the value to match a pattern, which is tried first. Sample data
   * is drawn from the pattern, so give one to a check digit.
   */
  public Check withPattern(String pattern) {
    return new Check(name, requireNonNull(pattern, "pattern"), test, severity, message);
  }

  /** Returns a copy with another severity. The default is error. */
  public Check withSeverity(Severity severity) {
    return new Check(name, pattern, test, severity, message);
  }

  /** Returns the name within its rule set. */
  public String name() {
    return name;
  }

  /** Returns the pattern that a value must match. */
  public Optional<String> pattern() {
    return Optional.ofNullable(pattern);
  }

  /** Returns the test that a value must pass. */
  public Optional<Predicate<CharSequence>> test() {
    return Optional.ofNullable(test);
  }

  /** Returns the severity of a failure. */
  public Severity severity() {
    return severity;
  }

  /** Returns the message of a failure. */
  public String message() {
    return message;
  }
}
