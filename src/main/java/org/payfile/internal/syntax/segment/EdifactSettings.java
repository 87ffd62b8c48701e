package org.payfile.internal.syntax.segment;

import static java.util.Objects.requireNonNull;

import java.util.stream.Collectors;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Trait;

/**
 * The settings of segments of elements and components, as in ISO 9735.
 *
 * @param ownRepertoire whether the layout's character sets apply, whatever UNB names
 */
public record EdifactSettings(Una una, boolean ownRepertoire) implements Syntax.Factory {
  /** A cell's position is its element's number times this, plus its component's from 0. */
  public static final int ELEMENT = 1 << 16;

  /** What to do about the UNA segment, which every reader follows. */
  public enum Una {
    ACCEPT,
    REPORT,
    WRITE
  }

  @Override
  public String name() {
    return "edifact";
  }

  @Override
  public boolean has(Trait trait) {
    return switch (trait) {
      case SELF_DELIMITING, SPARSE_CELLS, UNGROUPED_NUMBERS -> true;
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
    return "UN";
  }

  @Override
  public int column(int position) {
    return position / ELEMENT;
  }

  @Override
  public Syntax compile(LayoutDef layout) {
    return new EdifactSyntax(
        layout.syntax(),
        this,
        Syntax.lines(layout)
            .map(line -> requireNonNull(line.cells().get(0).text()))
            .collect(Collectors.toUnmodifiableSet()));
  }
}
