package org.payfile.internal.problem;

/** Says why the rest of an input cannot be read. The message is safe to log. */
public final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1;

  public final EngineRule rule;

  /** Both are from 1. The line is 0 if only the reader knows it. */
  final long line;

  final int column;

  /** Makes one whose place the reader will give. */
  public UnreadableException(EngineRule rule, String message) {
    this(rule, 0, 1, message);
  }

  /** Makes one with its place. */
  public UnreadableException(EngineRule rule, long line, int column, String message) {
    super(message, null, false, false);
    this.rule = rule;
    this.line = line;
    this.column = column;
  }
}
