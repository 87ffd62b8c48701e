package org.payfile.spi;

import java.util.List;

/**
 * A named bundle of checks, functions and field types. A layout lists it under {@code rulesets} and
 * uses its members as {@code name.member}. Implementations must be thread-safe.
 *
 * <p>Register one with {@link java.util.ServiceLoader}, or pass it to {@code Layouts.load}.
 *
 * <pre>{@code
 * public final class Acme implements RuleSet {
 *   public String name() { return "acme"; }
 *   public List<Check> checks() {
 *     return List.of(Check.matching("staff-id", "S[0-9]{5}", "{label} must be S and five digits"));
 *   }
 * }
 * }</pre>
 */
public interface RuleSet {
  /** Returns the name, in lower-case letters and digits. */
  String name();

  /** Returns the checks on single values. */
  default List<Check> checks() {
    return List.of();
  }

  /** Returns the functions for expressions. */
  default List<RuleFunction> functions() {
    return List.of();
  }

  /** Returns the field types. */
  default List<CustomType<?>> types() {
    return List.of();
  }
}
