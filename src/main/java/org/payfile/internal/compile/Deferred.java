package org.payfile.internal.compile;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Code that is generated once it has been needed often enough. Threads that meet here each generate
 * the same.
 */
public final class Deferred<T> {
  private final Supplier<@Nullable T> generator;
  private @Nullable T code;
  private long uses;

  public Deferred(Supplier<@Nullable T> generator) {
    this.generator = generator;
  }

  /**
   * Counts a use, and returns the code or null. The limit is {@link
   * org.payfile.Limits#compileAfter}.
   */
  public @Nullable T use(int after) {
    if (after == Integer.MAX_VALUE) {
      return null;
    }
    T known = code;
    if (known == null && ++uses >= after) {
      uses = Long.MIN_VALUE;
      known = generator.get();
      code = known;
    }
    return known;
  }
}
