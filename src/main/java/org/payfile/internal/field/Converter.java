package org.payfile.internal.field;

import org.jspecify.annotations.Nullable;

/** A custom type that knows more about its values than the public interface can say. */
public interface Converter {
  /** Returns whether text that is not blank nevertheless means no value. */
  boolean meansNothing(String text);

  /**
   * Converts a value as a user or JSON may give it to the type's class or to the file's text, or
   * returns null.
   */
  @Nullable Object convert(Object given);
}
