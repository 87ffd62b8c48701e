package org.payfile.internal.line;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a table, each split into tokens. Belongs to one thread. */
public interface TableRows {
  /**
   * Returns the next row that holds something, or with {@code evenEmpty} any row; null at the end.
   */
  @Nullable TableLine next(boolean evenEmpty) throws IOException;

  /** Returns the number of bytes read so far. */
  long size();
}
