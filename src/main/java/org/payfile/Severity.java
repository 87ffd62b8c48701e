package org.payfile;

/** How much a {@link Problem} matters. */
public enum Severity {
  /** The receiver would refuse it. */
  ERROR,
  /** The receiver accepts, trims or ignores it, the specification only advises, or it is unsure. */
  WARNING;

  /** Returns the name in lower case, as layouts and reports spell it. */
  @Override
  public String toString() {
    return this == ERROR ? "error" : "warning";
  }
}
