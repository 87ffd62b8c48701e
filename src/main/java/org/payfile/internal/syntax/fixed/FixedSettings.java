package org.payfile.internal.syntax.fixed;

import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.Framing;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.Trait;

/** The settings of cells with fixed widths. */
public record FixedSettings(Framing framing) implements Syntax.Factory {
  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public boolean has(Trait trait) {
    return switch (trait) {
      case FIXED_WIDTHS, REPEATS -> true;
      case SELF_DELIMITING -> framing.length() > 0 || framing.prefix() != null;
      default -> false;
    };
  }

  @Override
  public Syntax compile(LayoutDef layout) {
    return new FixedSyntax(layout.syntax(), Syntax.defaultLines(layout, LineDef::width));
  }
}
