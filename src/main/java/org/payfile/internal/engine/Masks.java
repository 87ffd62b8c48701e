package org.payfile.internal.engine;

import java.util.regex.Pattern;
import org.payfile.Severity;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/**
 * Finds sensitive values that stand in the wrong place, as after a lost separator or in swapped
 * columns.
 */
final class Masks {
  private static final int LEAST_DIGITS = 6;
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+(?:[-/.][0-9]+)*");

  private Masks() {}

  /**
   * Returns a message about a value that is not sensitive, with the value masked if it could be
   * another field's that is.
   */
  static String strays(String message, String value, RecordDef record) {
    return couldBeSensitive(value, record, true)
        ? message.replace('"' + value + '"', Words.quote(value, true))
        : message;
  }

  /** Masks the words of a line that are valid values of a sensitive field with a pattern. */
  static String inLine(String text, RecordDef record) {
    return WORD.matcher(text)
        .replaceAll(
            word ->
                couldBeSensitive(word.group(), record, false)
                    ? Words.mask(word.group())
                    : word.group());
  }

  /**
   * Returns whether a text is a valid value of one of a record's sensitive identifiers, or dates.
   */
  static boolean couldBeSensitive(String value, RecordDef record, boolean datesToo) {
    int digits = 0;
    for (int i = 0; i < value.length(); i++) {
      digits += value.charAt(i) >= '0' && value.charAt(i) <= '9' ? 1 : 0;
    }
    return digits >= LEAST_DIGITS
        && record.fieldDefs().stream()
            .anyMatch(field -> field.sensitive() && fits(value, field.spec(), datesToo));
  }

  private static boolean fits(String value, ValueSpec spec, boolean datesToo) {
    if (spec instanceof ValueSpec.Text text) {
      return !text.checks().isEmpty()
          && value.length() >= text.minLength()
          && value.length() <= text.maxLength()
          && text.checks().stream()
              .allMatch(check -> check.severity() != Severity.ERROR || check.passes(value));
    }
    Slice slice = Slice.of(value);
    return datesToo
        && spec instanceof ValueSpec.Temporal temporal
        && temporal.forms().stream().anyMatch(form -> form.parse(slice.bytes, 0, slice.to) >= 0);
  }
}
