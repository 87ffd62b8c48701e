package org.payfile.internal.problem;

/** A rule that a file can break: an {@link EngineRule}, or one of a layout's own. */
public interface RuleId {
  String id();

  /**
   * A layout's own rule or check.
   *
   * @param otherLine for a rule on uniqueness, the line that first had the key; otherwise 0
   */
  record Declared(String id, long otherLine) implements RuleId {
    /** Names a rule that concerns no other line. */
    public Declared(String id) {
      this(id, 0);
    }
  }
}
