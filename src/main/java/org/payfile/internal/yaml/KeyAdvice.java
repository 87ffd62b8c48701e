package org.payfile.internal.yaml;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.Words;

/**
 * Explains a key that is not allowed where it stands. A similar key is suggested only for what may
 * be a typing mistake, because a key that is spelt well asks for something else.
 */
final class KeyAdvice {
  /** Keys, a key that must be allowed in the same place or {@code *}, and the advice. */
  private static final String ADVICE =
      """
      width | maxLength | this value has no fixed width; limit it with maxLength
      width align pad | * | only a value of a fixed width has it
      length size | width | in a fixed-width line, give the value a width
      length | digits | a number has no exact length; use digits for the fewest and maxLength for the most
      min max | format | limit a date or time with a check, such as require: value <= today
      min max | minLength | limit text with minLength and maxLength, or make the field a number
      scale minScale point | digits | an integer has no decimal places; use type: decimal
      scale minScale point digits signed sign | minLength | it is for a number; give the field a type
      format | digits | a number has no format; its form is set by keys such as scale, point, sign and digits
      format | minLength | it is for a date or time; text takes a pattern
      storage | minLength | only a number, date or time can be packed or binary
      maxScale decimals | scale | scale is the most decimal places
      maxDigits precision | digits | limit a number with max or maxLength
      occurs minOccurs maxOccurs | repeat | a field takes repeat in a one-line record or XML; elsewhere, make it a record of its own
      occurs repeat | then | a line occurs once in its record; make a line that repeats a record of its own
      repeat | occurs | a record or group occurs several times with occurs, such as occurs: 1..*
      repeat | * | only fields can repeat, and only in a one-line fixed-width or CSV record or in XML
      choose cases otherwise | * | a choice is an entry of its own among the fields of a one-line fixed-width or CSV record
      optional nullable | required | a field is optional unless it has required: true
      optional required | occurs | use occurs: 0..1 for a record or group that may be absent
      redefines | required | in a one-line record, fields that depend on a value take choose and cases
      when | required | use a rule to require a field on a condition
      position offset | start | fields follow each other in the order listed; use a filler for a gap
      rules | check | a field takes check; rules belong to its record
      delimiter separator | component | the character between elements is element
      element component terminator release delimiter | una | those of EDIFACT are fixed; for others, use kind: segment
      repetition repetitionSeparator | encoding | elements that repeat are not supported
      escape | quote | CSV has no escape character; a quote inside a value is doubled
      header headings skipLines skipRows | delimiter | a heading row is an entry under records, such as {headings: payment}
      decimal decimalSeparator | encoding | a decimal comma is point: comma on a field or type
      thousands grouping | * | thousands separators cannot be written
      locale | * | there are no locales; a field has point and monthNames
      """;

  private KeyAdvice() {}

  /** Returns the key that was probably intended, or null. */
  static @Nullable String intended(String key, Collection<String> known) {
    String nearest = advice(key, known) == null ? Words.nearest(key, known) : null;
    if (nearest == null || nearest.equals(key + "s") || key.equals(nearest + "s")) {
      return nearest;
    }
    boolean opposite =
        (key.startsWith("min") && nearest.startsWith("max"))
            || (key.startsWith("max") && nearest.startsWith("min"));
    boolean speltWell = Language.TABLES.values().stream().anyMatch(t -> t.keys().containsKey(key));
    return opposite || speltWell ? null : nearest;
  }

  /**
   * Returns the end of the message about a key that is not one of those known.
   *
   * @param elsewhere says where the key belongs, or is null
   */
  static String of(String key, Collection<String> known, @Nullable String elsewhere) {
    String advice = advice(key, known);
    if (advice != null || elsewhere != null) {
      return "; " + (advice != null ? advice : elsewhere);
    }
    String intended = intended(key, known);
    if (intended != null) {
      return "; did you mean " + intended + "?";
    }
    return known.isEmpty() ? "; there are none" : "; expected " + Words.list(known, "or");
  }

  private static @Nullable String advice(String key, Collection<String> known) {
    return ADVICE
        .lines()
        .map(line -> line.split(" \\| ", -1))
        .filter(row -> List.of(row[0].split(" ", -1)).contains(key))
        .filter(row -> row[1].equals("*") || known.contains(row[1]))
        .map(row -> row[2])
        .findFirst()
        .orElse(null);
  }
}
