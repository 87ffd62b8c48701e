package org.payfile.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Set;
import java.util.function.Function;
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
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/** One way of marking off lines and cells, for reading and for writing. Immutable. */
public interface Syntax {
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
        .filter(
            record -> record.fieldDefs().stream().anyMatch(field -> field.spelling().readDefault()))
        .map(record -> record.lines().get(0))
        .filter(line -> size.apply(line) > 1)
        .filter(line -> line.cells().stream().allMatch(cell -> cell.text() == null))
        .map(size)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns a name for the place of a field that a file holds only once, or else null. */
  default @Nullable String sharedPlace(LineDef line, int cell) {
    return null;
  }

  /** Returns the settings. */
  SyntaxDef def();

  /** Returns why a line could not be read back as it is, or null. */
  default @Nullable String objection(Line line, Shape shape) {
    return null;
  }

  /** Returns why a reader would refuse a line under these limits, or null. */
  default @Nullable Fault oversize(Line line, Shape shape, Limits limits) {
    return Oversize.ofCells(this, line, shape, limits);
  }

  /** Returns the size of a line as {@link Limits#lineLength} counts it. */
  default int size(Line line, Shape shape) {
    ByteBuilder text = new ByteBuilder();
    format(line, shape, text);
    return def().encoding().equals(UTF_8)
        ? text.length
        : Bytes.characters(text.bytes, 0, text.length);
  }

  /** Starts writing. */
  default Printer printer(OutputStream out, LineEnding ending) {
    return new TextPrinter(this, def().encoding(), ending, out);
  }

  /** Starts reading records whose bounds a container knows. */
  default Tokenizer open(Records records, Reporter reporter) {
    throw new UnsupportedOperationException("Only fixed-width records come in containers");
  }

  /** Starts reading the rows of a workbook. */
  default Tokenizer open(TableRows rows, Reporter reporter) {
    throw new UnsupportedOperationException("Only tables come in workbooks");
  }

  /** Starts reading. */
  Tokenizer open(Input input, Reporter reporter);

  /** Appends a line without its ending. Cells with a width come already padded. */
  void format(Line line, Shape shape, ByteBuilder out);
}
