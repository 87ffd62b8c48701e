package org.payfile.internal.problem;

import org.payfile.internal.model.FieldDef;

/** The values of one record, as far as masking needs to know them. */
public interface RecordText {
  /** Returns a field's text as the file has it, without spaces around it. */
  String text(FieldDef field);

  /** Returns whether a field has no value, neither a good nor a faulty one. */
  boolean absent(FieldDef field);

  /** Returns whether a field has a value that rules can use. */
  boolean present(FieldDef field);

  /** Keeps rules from using a field's value. */
  void invalidate(FieldDef field);
}
