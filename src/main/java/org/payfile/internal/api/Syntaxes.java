package org.payfile.internal.api;

import org.payfile.internal.line.Input;
import org.payfile.internal.line.TableRows;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.syntax.csv.CsvRows;

/** The one table of syntaxes. Nothing else outside their own packages refers to one. */
public final class Syntaxes {
  private Syntaxes() {}

  /** Returns the rows of a user's table, which is delimited text without a layout. */
  static TableRows tableRows(Input input, Reporter reporter) {
    return CsvRows.ofAnyTable(input, reporter);
  }
}
