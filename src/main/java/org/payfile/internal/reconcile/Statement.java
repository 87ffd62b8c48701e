package org.payfile.internal.reconcile;

import java.util.ArrayList;
import java.util.List;
import org.payfile.Answer;
import org.payfile.internal.text.Wire;

/**
 * What one row of a reply says.
 *
 * @param reason empty if it gives none
 */
record Statement(Answer.Outcome outcome, String reason, List<Correction> corrections) {
  /**
   * The receiver's value for a field.
   *
   * @param value in the form in which values are compared
   * @param shown as a report may show it
   */
  record Correction(String field, String value, String shown) {}

  Wire write(Wire out) {
    out.text(outcome.name()).text(reason).number(corrections.size());
    corrections.forEach(each -> out.text(each.field).text(each.value).text(each.shown));
    return out;
  }

  static Statement read(Wire.Reader in) {
    Answer.Outcome outcome = Answer.Outcome.valueOf(in.text());
    String reason = in.text();
    List<Correction> corrections = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      corrections.add(new Correction(in.text(), in.text(), in.text()));
    }
    return new Statement(outcome, reason, corrections);
  }
}
