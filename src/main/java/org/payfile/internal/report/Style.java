package org.payfile.internal.report;

import java.util.function.UnaryOperator;
import org.payfile.Problem;

/**
 * How a report is shown.
 *
 * @param unmasked whether each invalid value is shown, even a sensitive one
 * @param colour whether text has a terminal's colours
 * @param wording what is done to each message
 */
public record Style(boolean unmasked, boolean colour, UnaryOperator<String> wording) {
  String message(Problem problem) {
    return wording.apply(problem.message());
  }

  /** Returns how to have more problems listed. */
  String listMore() {
    return wording.apply("(raise Limits.problems)");
  }
}
