package org.payfile.internal.write;

import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.field.Encoder;
import org.payfile.internal.field.Fit;
import org.payfile.internal.field.Row;
import org.payfile.internal.field.TableValues;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.ByteBuilder;

/**
 * Sets the fields of a record that is being written from the cells of a user's table, which are
 * spelt as people do.
 */
public final class TableOutput {
  private TableOutput() {}

  /** Sets a field from a cell of a table with these conventions. */
  public static void put(Draft draft, Codec codec, Sheet.Cell cell, Conventions conventions) {
    Coding coding = draft.coding;
    coding.conventions = conventions;
    Object value = TableValues.read(codec, cell, coding);
    if (value == null) {
      draft.skip(codec);
    } else {
      draft.put(codec, value);
    }
  }

  /** Tries a cell in a field of a record or item, given also that field as the table has it. */
  public static Fit fit(
      RecordPlan record, Codec codec, FieldDef field, Sheet.Cell cell, Conventions conventions) {
    Coding trial = new Coding(conventions, true);
    Object value = TableValues.read(codec, cell, trial);
    if (value != null && !value.equals("")) {
      Encoder.put(codec, value, new ByteBuilder(), new Row(record.def), trial);
    }
    return Fit.of(
        field,
        cell.text(),
        trial.faults.blocking() > 0
            || (cell.text().isBlank() && field.required() && !field.derivable()));
  }

  /** Returns the number of errors so far in the record that has been begun. */
  public static int errors(Draft draft) {
    return draft.coding.faults.blocking();
  }
}
