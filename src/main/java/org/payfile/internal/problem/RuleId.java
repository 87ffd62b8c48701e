package org.payfile.internal.problem;

/** A rule that a file can break: an {@link EngineRule}, or one of a layout's own. */
public interface RuleId {
  String id();

  /** A layout's own rule or check. */
  record Declared(String id) implements RuleId {}
}
