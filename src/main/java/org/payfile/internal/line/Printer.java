package org.payfile.internal.line;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.CharacterSet;

/** Writes the lines of one output. Belongs to one thread. */
public interface Printer {
  /**
   * Looks at a line before it is checked, and returns the only characters that it may hold, if they
   * are fewer than the layout's.
   */
  default @Nullable CharacterSet repertoire(Line line, Shape shape) {
    return null;
  }

  /** Returns why a line with no other fault cannot be written here, or null if it can. */
  default @Nullable String objection(Line line, Shape shape) {
    return null;
  }

  /** Returns how many lines of the file a line whose cells are set will take. */
  default int lines(Line line, Shape shape) {
    return 1;
  }

  /** Writes a line whose cells are set. Cells with a width come already padded. */
  void print(Line line, Shape shape) throws IOException;

  /** Returns where comment lines go, or null if the output cannot hold any. */
  default @Nullable TextOutput comments() {
    return null;
  }

  /** Completes the output, and returns its size in bytes. */
  long end() throws IOException;

  /** Deletes any temporary files. The output stays open. */
  default void release() throws IOException {}
}
