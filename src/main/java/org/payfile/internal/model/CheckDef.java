package org.payfile.internal.model;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.text.TextPattern;

/** A named test of one text value: a pattern, a predicate or both. */
public record CheckDef(
    String id,
    Severity severity,
    String message,
    @Nullable TextPattern pattern,
    @Nullable Predicate<CharSequence> test) {
  /** Returns whether the text passes. */
  public boolean passes(String text) {
    return (pattern == null || pattern.matches(text)) && (test == null || test.test(text));
  }
}
