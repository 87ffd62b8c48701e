package org.payfile.internal.syntax.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.line.Input;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.line.Printer;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Syntax;
import org.payfile.internal.line.TextOutput;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Reporter;

/** Records as XML elements, which may take values from the elements around them. */
record XmlSyntax(SyntaxDef def, XmlSettings xml, List<XmlForm> forms)
    implements Syntax.SharingPlaces {
  @Override
  public Tokenizer open(Input input, Reporter reporter) {
    return new XmlTokenizer(input, this, reporter);
  }

  @Override
  public @Nullable String sharedPlace(LineDef line, int cell) {
    XmlForm form = new XmlForm(line);
    boolean once =
        form.shared(cell)
            && form.spine.subList(0, form.level[cell] + 1).stream().noneMatch(each -> each.repeats);
    return once ? line.cells().get(cell).label() : null;
  }

  @Override
  public @Nullable Fault oversize(Line line, Shape shape, Limits limits) {
    // The first cell is the record's own element.
    for (int cell = 0; cell < shape.cells; cell++) {
      String path = shape.label(cell);
      if (line.start[cell] < line.end[cell]
          && path.length() >= limits.xmlDepth()
          && path.split("/(?!@)", -1).length + (path.startsWith("@") ? 0 : 1) > limits.xmlDepth()) {
        String what = "Elements would be nested more than " + limits.xmlDepth() + " deep";
        return Oversize.unwritable(EngineRule.LIMIT_XML_DEPTH, what);
      }
    }
    return SharingPlaces.super.oversize(line, shape, limits);
  }

  /** Counts every value as if it were, escaped, in one tag. */
  @Override
  public int size(Line line, Shape shape) {
    int size = 0;
    for (int cell = 1; cell < shape.cells; cell++) {
      size += XmlPrinter.inQuotes(line.cell(cell)).length();
    }
    return size;
  }

  @Override
  public Printer printer(OutputStream out, LineEnding ending) {
    return new XmlPrinter(this, new TextOutput(UTF_8, ending, out));
  }
}
