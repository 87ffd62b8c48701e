package org.payfile.internal.syntax.csv;

import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.yaml.Node;

/** The layout keys of delimited files. */
public final class CsvLoader implements SyntaxLoader {
  @Override
  public String kind() {
    return "csv";
  }

  @Override
  public String keys() {
    return """
    csvSyntax:
      delimiter | text | One ASCII punctuation mark, or a tab. Default: a comma.
      quotes | needed/always/none | When values are quoted.
      innerQuotes | doubled/bare | How a quote is written inside a quoted value.
      shortRows | error/allowed | Whether cells may be missing at the end of a row.
      extraCells | error/empty/allowed | Whether further cells may follow the last field.
      workbooks | error/allowed | Whether the receiver accepts a workbook too.
      + anySyntax
    """;
  }

  @Override
  public SyntaxSettings settings(Node node) {
    char delimiter = node.character("delimiter", ',');
    node.refuseIf(
        Character.isLetterOrDigit(delimiter) || "\" \r\n".indexOf(delimiter) >= 0,
        "delimiter",
        "the delimiter must be punctuation other than a quote, or a tab");
    return new CsvSettings(
        delimiter,
        node.isSecond("innerQuotes", "doubled", "bare"),
        node.isSecond("shortRows", "error", "allowed"),
        node.choice("extraCells", CsvSettings.ExtraCells.ERROR),
        node.isSecond("workbooks", "error", "allowed"),
        node.choice("quotes", CsvSettings.Quotes.NEEDED));
  }
}
