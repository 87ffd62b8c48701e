package org.payfile.internal.syntax.csv;

import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.payfile.FieldType;
import org.payfile.internal.load.CellLoader;
import org.payfile.internal.load.SyntaxLoader;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.problem.LayoutErrors;
import org.payfile.internal.yaml.Language;
import org.payfile.internal.yaml.Node;

/**
 * The layout keys of delimited files.
 *
 * @param delimiter that of the layout being loaded
 * @param templates whether its lines are given as text around their fields
 */
public record CsvLoader(char delimiter, boolean templates) implements SyntaxLoader {
  /** Makes the loader that is not yet for any layout. */
  public CsvLoader() {
    this(',', false);
  }

  @Override
  public String kind() {
    return "csv";
  }

  @Override
  public String keys() {
    return """
    csvSyntax:
      delimiter | text | One ASCII punctuation mark, or a tab. Default: a comma.
      quote | text | The character that values are quoted with. Default: a double quote.
      quotes | needed/always/none | When values are quoted.
      innerQuotes | doubled/bare | How a quote is written inside a quoted value.
      terminator | terminatorUse | Text that ends each row.
      continuation | continuationUse | The first cell of a line that carries on the row before.
      shortRows | error/allowed | Whether cells may be missing at the end of a row.
      extraCells | error/empty/allowed | Whether further cells may follow the last field.
      workbooks | error/allowed | Whether the receiver accepts a workbook too.
      + anySyntax
    terminator:
      text | text | The text that ends a row.
      optional | flag | Whether a line ending alone ends a row too.
    continuation:
      text | text | The first cell of a continuation line.
      length | count | The most characters that a writer puts in a line.
      lengthFrom | text | The integer field that gives that length, where it has a value.
    shapes:
      terminatorUse | text, terminator |
      continuationUse | text, continuation |
    """;
  }

  @Override
  public SyntaxLoader forLayout(Node layout) {
    char own = layout.get("syntax").character("delimiter", ',');
    return new CsvLoader(own, CsvLines.anyTemplate(layout, own));
  }

  @Override
  public SyntaxSettings settings(Node node) {
    char quote = node.character("quote", '"');
    node.refuseIf(
        Character.isLetterOrDigit(quote) || quote <= ' ',
        "quote",
        "the quote must be a punctuation mark");
    node.refuseIf(
        Character.isLetterOrDigit(delimiter) || (quote + " \r\n").indexOf(delimiter) >= 0,
        node.has("delimiter") ? "delimiter" : "quote",
        "the delimiter must be punctuation other than a quote, or a tab");
    if (templates) {
      for (String key :
          List.of(
              "quote",
              "quotes",
              "innerQuotes",
              "terminator",
              "continuation",
              "shortRows",
              "extraCells",
              "workbooks")) {
        node.refuseIf(
            node.has(key),
            key,
            key
                + " does not work with lines that are given as text around their fields; write"
                + " quotes and the like in that text");
      }
      return new TemplateSyntax.Settings(delimiter);
    }
    boolean workbooks = node.isSecond("workbooks", "error", "allowed");
    boolean ends = node.has("terminator") || node.has("continuation");
    node.refuseIf(
        ends && workbooks, "workbooks", "a workbook has no terminators or continuation lines");
    return new CsvSettings(
        delimiter,
        quote,
        node.isSecond("innerQuotes", "doubled", "bare"),
        node.isSecond("shortRows", "error", "allowed"),
        node.choice("extraCells", CsvSettings.ExtraCells.ERROR),
        workbooks,
        node.choice("quotes", CsvSettings.Quotes.NEEDED),
        ends ? ends(part(node, "terminator", quote), part(node, "continuation", quote)) : null);
  }

  private Node part(Node syntax, String key, char quote) {
    Node given = syntax.child(key);
    Node node = given.isText() ? given.under("text") : given;
    node.allow(key, table(key));
    node.refuseIf(
        syntax.has(key)
            && (!node.get("text").text().matches("[!-~]+")
                || StringUtils.containsAny(node.get("text").text(), delimiter, quote)),
        "the text of a " + key + " must be ASCII without spaces, the delimiter or the quote");
    return node;
  }

  private static RecordEnds ends(Node terminator, Node continuation) {
    return new RecordEnds(
        terminator.text("text", ""),
        terminator.flag("optional", false),
        continuation.text("text", ""),
        continuation.number("length", 1, Language.MAX_WIDTH, 0),
        continuation.text("lengthFrom", ""));
  }

  @Override
  public List<LineDef> lines(Node record, CellLoader cells) {
    record.refuseIf(
        templates && !record.has("lines"),
        "where some lines are given as text around their fields, every record needs such lines");
    return SyntaxLoader.super.lines(record, cells);
  }

  @Override
  public List<CellLoader.Entry> cells(Node line) {
    line.refuseIf(
        templates && !line.has("line"),
        "where some lines are given as text around their fields, all must be");
    if (!line.has("line")) {
      return SyntaxLoader.super.cells(line);
    }
    line.refuseIf(
        line.get("line").text().matches(".*\\{\\w+:\\d+}.*"),
        "line",
        "a delimited value has no width; write its name alone in { }, and limit it with maxLength");
    return templates ? CsvLines.literal(line) : CsvLines.delimited(line, delimiter);
  }

  @Override
  public SyntaxSettings complete(
      Node layout, GroupDef file, SyntaxSettings settings, LayoutErrors errors) {
    RecordEnds ends = settings instanceof CsvSettings csv ? csv.ends() : null;
    if (ends != null && !ends.lengthFrom().isEmpty() && !errors.any()) {
      List<FieldDef> named =
          file.all(RecordDef.class).stream()
              .map(record -> record.find(ends.lengthFrom()))
              .filter(Objects::nonNull)
              .toList();
      if (named.size() != 1 || named.get(0).type() != FieldType.INTEGER) {
        errors.add(
            layout
                .get("syntax")
                .get("continuation")
                .error("lengthFrom must name an integer field that one record has"));
      }
    }
    return settings;
  }
}
