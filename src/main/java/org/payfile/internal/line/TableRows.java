package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.Reporter;
import org.payfile.internal.syntax.csv.CsvRows;
import org.payfile.internal.syntax.csv.CsvSettings;
import org.payfile.internal.syntax.csv.CsvSyntax;
import org.payfile.internal.text.CharacterSet;

/** The rows of a table, each split into tokens. Belongs to one thread. */
public interface TableRows {
  /**
   * Returns the next row that holds something, or with {@code evenEmpty} any row; null at the end.
   */
  @Nullable Line next(boolean evenEmpty) throws IOException;

  /** Returns the number of bytes read so far. */
  long size();

  /**
   * Spells a row's typed cells as a shape's fields do, and returns whether it has no cell count of
   * its own.
   */
  default boolean adapt(Line line, Shape shape, int @Nullable [] tokenOfCell) {
    return false;
  }

  /**
   * Returns the rows of delimited text with any usual separator, for a table that has no layout.
   */
  static TableRows of(Input input, Reporter reporter) {
    CsvSettings csv =
        new CsvSettings(
            ',', false, true, CsvSettings.ExtraCells.ALLOWED, true, CsvSettings.Quotes.NEEDED);
    return new CsvRows(
        input,
        new CsvSyntax(
            new SyntaxDef(
                UTF_8,
                List.of(LineEnding.values()),
                CharacterSet.printable(UTF_8),
                true,
                List.of(),
                csv),
            csv,
            2),
        reporter);
  }
}
