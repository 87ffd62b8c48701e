package org.payfile.internal.field;

import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;

/** How well a text would do in a cell. */
public enum Fit {
  /** It would be an error. */
  WRONG,

  /** It would pass, as would most other text. */
  HARMLESS,

  /** It would pass in a cell that takes few texts. */
  TELLING;

  /** Returns the fit of a text that has been tried in a field, with or without an error. */
  public static Fit of(FieldDef field, String text, boolean error) {
    if (error) {
      return WRONG;
    }
    boolean free =
        field.spec() instanceof ValueSpec.Text spec
            && spec.checks().isEmpty()
            && spec.charset().contains('A');
    return free || text.isBlank() || field.spelling().lenient() ? HARMLESS : TELLING;
  }
}
