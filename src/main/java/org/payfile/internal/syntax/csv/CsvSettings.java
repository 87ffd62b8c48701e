package org.payfile.internal.syntax.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Trait;

/**
 * The settings of delimited cells.
 *
 * @param bareQuotes whether a quote inside a quoted value is an ordinary character
 * @param shortRows whether a row may end before its last cells
 * @param extraCells which cells after the last known one are skipped
 * @param workbooks whether the receiver accepts the rows in a workbook too
 * @param ends how rows end and go on, or null if by line endings alone
 */
public record CsvSettings(
    char delimiter,
    char quote,
    boolean bareQuotes,
    boolean shortRows,
    ExtraCells extraCells,
    boolean workbooks,
    Quotes quotes,
    @Nullable RecordEnds ends)
    implements Syntax.Factory {
  /** Which cells are written in quotes. With none, a quote is a character like any other. */
  public enum Quotes {
    NEEDED,
    ALWAYS,
    NONE
  }

  /** Whether a row may have further cells: none, empty ones, or any. */
  public enum ExtraCells {
    ERROR,
    EMPTY,
    ALLOWED
  }

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public boolean has(Trait trait) {
    return switch (trait) {
      case TABLE, QUOTING, REPEATS -> true;
      case ACCEPTS_WORKBOOKS -> workbooks;
      case CONTINUED -> ends != null && !ends.continuation().isEmpty();
      default -> false;
    };
  }

  @Override
  public Syntax compile(LayoutDef layout) {
    List<Shape> shapes = Syntax.lines(layout).map(Shape::new).toList();
    return new CsvSyntax(
        layout.syntax(),
        this,
        shapes.stream().mapToInt(shape -> shape.cells).max().orElse(1),
        shapes,
        Syntax.defaultLines(layout, line -> line.cells().size()));
  }
}
