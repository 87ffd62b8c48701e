package org.payfile.internal.syntax.xml;

import org.payfile.internal.line.Syntax;
import org.payfile.internal.model.LayoutDef;
import org.payfile.internal.model.Trait;

/**
 * The settings of elements under one root. A cell's label is its path from the root, with a star
 * after each element that may repeat.
 *
 * @param namespace that of every element, or an empty string
 */
public record XmlSettings(String root, String namespace) implements Syntax.Factory {
  @Override
  public String name() {
    return "xml";
  }

  @Override
  public boolean has(Trait trait) {
    return trait == Trait.MARKUP;
  }

  @Override
  public String opening() {
    return "<";
  }

  @Override
  public Syntax compile(LayoutDef layout) {
    return new XmlSyntax(layout.syntax(), this, Syntax.lines(layout).map(XmlForm::new).toList());
  }
}
