package org.payfile.spi;

/**
 * A field type supplied by a rule set, used as {@code type: ruleset.name}. The field's text limits
 * and checks apply first, and expressions see the text. Implementations must be thread-safe.
 *
 * @param <T> the class of the values
 */
public interface CustomType<T> {
  /** Returns the name within its rule set. */
  String name();

  /** Returns the class of the values. */
  Class<T> javaType();

  /**
   * Converts the file's text, without padding, to a value.
   *
   * @throws IllegalArgumentException with a message that says what was expected and does not repeat
   *     the text, which may be sensitive
   */
  T parse(String text);

  /** Converts a value to the file's text. */
  String format(T value);
}
