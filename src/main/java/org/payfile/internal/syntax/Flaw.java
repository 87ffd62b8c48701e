package org.payfile.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FormRule;

/**
 * Something wrong with a line as a whole. Where the values may still be in their places, the fields
 * decide: with more than {@code tolerance} faulty fields, the flaw is the line's one error;
 * otherwise the line is read and only its form is reported.
 *
 * @param offset the fault's distance in bytes from the start of the line
 * @param tolerance negative if the line cannot be read at all
 * @param form the rule on form that a readable line breaks, or null
 * @param once whether that is reported only for the first such line of a file
 */
public record Flaw(
    String rule,
    String message,
    int column,
    int offset,
    int tolerance,
    @Nullable FormRule form,
    String formMessage,
    boolean once) {
  /** Returns the flaw of a line that cannot be read. */
  public static Flaw broken(String rule, String message, int column, int offset) {
    return new Flaw(rule, message, column, offset, -1, null, "", false);
  }

  /** Returns this flaw with more said at the end of its message. */
  public Flaw extended(String more) {
    return new Flaw(rule, message + more, column, offset, tolerance, form, formMessage, once);
  }

  /** Returns this flaw for a line that is readable if its fields are. */
  Flaw unlessReadable(int faultyFields, @Nullable FormRule rule, String text, boolean firstOnly) {
    return new Flaw(this.rule, message, column, offset, faultyFields, rule, text, firstOnly);
  }
}
