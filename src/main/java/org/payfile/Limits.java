package org.payfile;

/**
 * Bounds on what one file may cost. Immutable and thread-safe.
 *
 * <pre>{@code
 * layout.withLimits(Limits.defaults().withProblems(100))
 * }</pre>
 */
public final class Limits {
  private static final Limits DEFAULTS = new Limits(1 << 20, 10_000);

  private final int lineLength;
  private final int problems;

  private Limits(int lineLength, int problems) {
    if (lineLength < 1 || problems < 1) {
      throw new IllegalArgumentException("A limit must be at least 1");
    }
    this.lineLength = lineLength;
    this.problems = problems;
  }

  /** Returns the limits that apply unless others are set. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns the most bytes in one line; a longer one ends the check. The default is 1 MiB. */
  public int lineLength() {
    return lineLength;
  }

  /**
   * Returns how many errors, and how many warnings, a {@link Report} lists; the rest are counted.
   * The default is 10,000. A problem handler sees every problem.
   */
  public int problems() {
    return problems;
  }

  /** Returns a copy with another {@link #lineLength}. */
  public Limits withLineLength(int bytes) {
    return new Limits(bytes, problems);
  }

  /** Returns a copy with another number of {@link #problems}. */
  public Limits withProblems(int count) {
    return new Limits(lineLength, count);
  }
}
