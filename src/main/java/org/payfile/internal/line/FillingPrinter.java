package org.payfile.internal.line;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Words;

/** Passes lines on to another printer, and fills up the last block. */
public final class FillingPrinter implements Printer {
  private final Printer printer;
  private final SyntaxDef.Block block;
  private final Place place;
  private long lines;

  private FillingPrinter(Printer printer, SyntaxDef.Block block, Place place) {
    this.printer = printer;
    this.block = block;
    this.place = place;
  }

  /** Returns a printer that fills blocks if the layout has them. */
  public static Printer around(Printer printer, LayoutDef layout) {
    SyntaxDef.Block block = layout.syntax().block();
    return block == null ? printer : new FillingPrinter(printer, block, layout.file().place());
  }

  @Override
  public @Nullable CharacterSet repertoire(Line line, Shape shape) {
    return printer.repertoire(line, shape);
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    int fillers = 0;
    int length = 0;
    for (int i = 0; i < shape.cells; i++) {
      length += line.end[i] - line.start[i];
      for (int at = line.start[i]; at < line.end[i]; at++) {
        fillers += line.bytes[at] == block.filler().charAt(0) ? 1 : 0;
      }
    }
    if (4 * fillers > 3 * Math.max(length, shape.width)) {
      return Words.format(
          "The line would be nearly all %s, and so be read as the filler of a block",
          block.filler().charAt(0));
    }
    return printer.objection(line, shape);
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    lines++;
    printer.print(line, shape);
  }

  @Override
  public @Nullable TextOutput comments() {
    return printer.comments();
  }

  @Override
  public long end() throws IOException {
    String filler = block.filler();
    Cell cell = Cell.ofText(0, filler.length(), "Filler", filler);
    Shape shape = new Shape(LineDef.of("filler", List.of(cell), place));
    Line line = Line.ofCells(List.of(filler), 1);
    while (block.fillersAfter(lines) > 0) {
      print(line, shape);
    }
    return printer.end();
  }

  @Override
  public void release() throws IOException {
    printer.release();
  }
}
