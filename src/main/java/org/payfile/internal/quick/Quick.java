package org.payfile.internal.quick;

import org.payfile.internal.text.ByteBuilder;

/**
 * Takes the values of one field that are valid and in their usual form. Whatever it refuses may
 * still be valid.
 */
public interface Quick {
  /** What is returned for a value that is left to the interpreter. */
  long REFUSED = Long.MIN_VALUE;

  /**
   * Returns what a row holds for a cell that is not empty and has no padding on its right.
   *
   * @param plain whether the line is all printable ASCII
   */
  long read(byte[] bytes, int from, int to, boolean plain);

  /**
   * Returns the length that all its values have, if none holds a delimiter or a quote; otherwise 0.
   */
  default int usualLength(char delimiter, char quote) {
    return 0;
  }

  /**
   * Appends a value without such padding, and returns what a row holds for it. After a refusal, the
   * text has to be cut back.
   */
  long write(Object value, ByteBuilder out);
}
