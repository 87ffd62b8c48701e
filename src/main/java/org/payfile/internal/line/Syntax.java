package org.payfile.internal.line;

import java.io.OutputStream;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.model.SyntaxSettings;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;

/** One way of delimiting lines and cells, for reading and for writing. Immutable. */
public interface Syntax {
  /**
   * How a line without quotes or escapes is cut into cells.
   *
   * @param delimiter 0 where cells have fixed widths
   * @param shortRows whether empty cells may be left off the end
   */
  record Cuts(char delimiter, char quote, boolean shortRows) {
    public boolean fixed() {
      return delimiter == 0;
    }
  }

  /** Returns how generated code may cut a line for itself, or null if it may not. */
  default @Nullable Cuts cuts() {
    return null;
  }

  /** The settings of a syntax, which can make it. Every {@link SyntaxSettings} is one. */
  interface Factory extends SyntaxSettings {
    /** Returns the syntax for a layout that has these settings. */
    Syntax compile(LayoutDef layout);
  }

  /** Returns the syntax that a layout describes. */
  static Syntax of(LayoutDef layout) {
    return ((Factory) layout.syntax().settings()).compile(layout);
  }

  /** Returns the lines of all a layout's records. */
  static Stream<LineDef> lines(LayoutDef layout) {
    return layout.records().stream().flatMap(record -> record.lines().stream());
  }

  /** Returns the sizes at which a blank line is a record, because it is read as its defaults. */
  static Set<Integer> defaultLines(LayoutDef layout, Function<LineDef, Integer> size) {
    return layout.records().stream()
        .filter(record -> record.fieldDefs().stream().noneMatch(FieldDef::required))
        .filter(each -> each.fieldDefs().stream().anyMatch(field -> field.spelling().readDefault()))
        .map(record -> record.lines().get(0))
        .filter(line -> size.apply(line) > 1)
        .filter(line -> line.cells().stream().allMatch(cell -> cell.text() == null))
        .map(size)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the settings. */
  SyntaxDef def();

  /** Starts reading. */
  Tokenizer open(Input input, Reporter reporter);

  /** Starts writing. */
  Printer printer(OutputStream out, LineEnding ending);

  /** Returns a printer that makes the same objections, for lines that go nowhere. */
  default Printer dryPrinter() {
    return printer(OutputStream.nullOutputStream(), LineEnding.NONE);
  }

  /** Returns the size of a line as {@link Limits#lineLength} counts it. */
  int size(Line line, Shape shape);

  /** Returns why a reader would refuse a line under these limits, or null. */
  default @Nullable Fault oversize(Line line, Shape shape, Limits limits) {
    return Oversize.ofCells(this, line, shape, limits);
  }

  /** One whose records can be in a container that knows their bounds, such as a tape. */
  interface OfRecords extends TextSyntax {
    /** Starts reading, given also the number of bytes that the container has read so far. */
    Tokenizer open(Records records, LongSupplier size, Reporter reporter);
  }

  /** One whose lines can be the rows of a workbook. */
  interface OfRows extends Syntax {
    Tokenizer open(TableRows rows, Reporter reporter);
  }

  /** One in which several records can take a value from the same place. */
  interface SharingPlaces extends Syntax {
    /** Returns a name for the place of a cell that a file holds only once, or else null. */
    @Nullable String sharedPlace(LineDef line, int cell);
  }
}
