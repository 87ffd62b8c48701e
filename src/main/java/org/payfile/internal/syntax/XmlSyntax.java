package org.payfile.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.text.ByteBuilder;

/** Records as XML elements, which may take values from the elements around them. */
record XmlSyntax(SyntaxDef def, SyntaxDef.Xml xml, List<XmlForm> forms) implements Syntax {
  @Override
  public Tokenizer open(Input input, Notices notices) {
    return new XmlTokenizer(input, this, notices);
  }

  @Override
  public Printer printer(OutputStream out, LineEnding ending) {
    return new XmlPrinter(this, new TextPrinter(this, UTF_8, ending, out));
  }

  @Override
  public void format(Line line, Shape shape, ByteBuilder out) {
    throw new UnsupportedOperationException("An element's text depends on the records before it");
  }
}
