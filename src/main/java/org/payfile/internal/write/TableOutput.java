package org.payfile.internal.write;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Conventions;
import org.payfile.internal.field.Fit;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Sheet;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.plan.RecordPlan;
import org.payfile.internal.text.ByteBuilder;

/**
 * Sets the fields of a record that is being written from the cells of a user's table, which are
 * spelt as people do.
 */
public final class TableOutput {
  private final RecordOutput output;
  private final Coding coding;

  TableOutput(RecordOutput output, Coding coding) {
    this.output = output;
    this.coding = coding;
  }

  /** Sets a field from a cell of a table with these conventions. */
  public void put(Codec codec, Sheet.Cell cell, Conventions conventions) {
    Object value = value(codec, cell, conventions, coding);
    if (value == null) {
      output.skip(codec);
    } else {
      output.put(codec, value);
    }
  }

  private static @Nullable Object value(
      Codec codec, Sheet.Cell cell, Conventions conventions, Coding coding) {
    String text = cell.text().replace('\u00A0', ' ').isBlank() ? "" : cell.text().strip();
    coding.conventions = conventions;
    if (text.isEmpty()) {
      return text;
    }
    return codec.reportDamage(text, coding) ? null : codec.loosely(text, cell.value(), coding);
  }

  /** Tries a cell in a field of a record. */
  public static Fit fit(
      RecordPlan record, FieldDef field, Sheet.Cell cell, Conventions conventions) {
    Codec codec = record.codecs.get(field.index());
    Coding trial = new Coding(conventions, true);
    ByteBuilder text = new ByteBuilder();
    Object value = value(codec, cell, conventions, trial);
    if (value != null && !value.equals("") && codec.encode(value, text, trial)) {
      codec.decode(text.bytes, 0, text.length, false, new Row(record.def), trial);
    }
    return Fit.of(
        field,
        cell.text(),
        trial.faults.blocking() > 0
            || (cell.text().isBlank() && field.required() && !field.derivable()));
  }

  /** Returns the number of errors so far in the record that has been begun. */
  public int errors() {
    return coding.faults.blocking();
  }
}
