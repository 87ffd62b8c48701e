package org.payfile.bind;

/**
 * A value that stands for one code of a field. The generated enums implement it, and so may yours,
 * whose constants can then have any names.
 */
public interface Coded {
  /** Returns the code as the file has it. */
  String code();

  /** Returns what the code means, in words for people. */
  default String meaning() {
    return code();
  }
}
