package org.payfile.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.TextPattern;

/**
 * Advice on generating a field's value.
 *
 * @param values texts to choose from
 * @param pattern a pattern to draw from
 * @param min an expression for the least number or date
 * @param max an expression for the greatest
 * @param value an expression for the value itself
 * @param when a condition for having a value
 * @param chance how often there is a value, from 0 to 1; null to decide from the rest
 * @param same whether all records of the file share one value
 */
public record SampleHint(
    List<String> values,
    @Nullable TextPattern pattern,
    @Nullable Source min,
    @Nullable Source max,
    @Nullable Source value,
    @Nullable Source when,
    @Nullable Double chance,
    boolean same) {
  public static final SampleHint NONE =
      new SampleHint(List.of(), null, null, null, null, null, null, false);
}
