package org.payfile.internal.syntax.segment;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Trait;

/**
 * The settings of segments of elements and components. EDIFACT is one such setting.
 *
 * @param separators those that are written, and that are read unless the file names others
 * @param header the tag of the segment that names the separators, or an empty string
 * @param ownRepertoire whether the layout's character sets apply, whatever UNB names
 * @param keepsEmpties whether a writer keeps the separators of the empty elements that end a
 *     segment
 */
public record SegmentSettings(
    String name,
    Separators separators,
    String header,
    Una una,
    boolean ownRepertoire,
    boolean keepsEmpties)
    implements Syntax.Factory {
  /** A cell's position is its element's number times this, plus its component's from 0. */
  public static final int ELEMENT = 1 << 16;

  /** The header of ISO 9735, which stands before an interchange and is no segment of it. */
  static final String UNA = "UNA";

  /** What to do about the UNA segment, which every reader follows. */
  public enum Una {
    ACCEPT,
    REPORT,
    WRITE
  }

  /** Returns whether UNA and UNB have the meaning that ISO 9735 gives them. */
  boolean edifact() {
    return header.equals(UNA);
  }

  @Override
  public boolean has(Trait trait) {
    return switch (trait) {
      case SELF_DELIMITING, SPARSE_CELLS, UNGROUPED_NUMBERS, PADDED_CELLS -> true;
      case DECLARED_CHARSET -> !ownRepertoire;
      default -> false;
    };
  }

  @Override
  public String lineNoun() {
    return "segment";
  }

  @Override
  public String opening() {
    return edifact() ? "UN" : header;
  }

  @Override
  public int column(int position) {
    return position / ELEMENT;
  }

  @Override
  public Syntax compile(LayoutDef layout) {
    Map<String, Integer> elements = new HashMap<>();
    Syntax.lines(layout)
        .forEach(
            line ->
                elements.merge(
                    requireNonNull(line.cells().get(0).text()),
                    column(line.cells().get(line.cells().size() - 1).position()),
                    Math::max));
    return new SegmentSyntax(layout.syntax(), this, Map.copyOf(elements));
  }
}
