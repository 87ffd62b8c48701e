package org.payfile.internal.line;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Place;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.CharacterSet;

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
      return "The line would be nearly all "
          + block.filler().charAt(0)
          + ", and so be read as the filler of a block";
    }
    return printer.objection(line, shape);
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    lines++;
    printer.print(line, shape);
  }

  @Override
  public boolean takesComments() {
    return printer.takesComments();
  }

  @Override
  public void comment(String text) throws IOException {
    printer.comment(text);
  }

  @Override
  public long end() throws IOException {
    String filler = block.filler();
    Cell cell =
        new Cell(0, filler.length(), "Filler", Cell.Role.PLAIN, null, filler, Map.of(), null, ' ');
    Shape shape = new Shape(new LineDef("filler", List.of(cell), -1, 0, false, false, place));
    ByteBuilder text = new ByteBuilder();
    text.add(filler);
    Line line = new Line();
    line.useOwnCells(1);
    line.bytes = text.bytes;
    line.start[0] = 0;
    line.end[0] = text.length;
    while (block.fillersAfter(lines) > 0) {
      print(line, shape);
    }
    return printer.end();
  }
}
