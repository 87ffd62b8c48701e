package org.payfile.internal.syntax.csv;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.TextPrinter;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineEnding;
import org.payfile.internal.text.CharacterSet;

/**
 * Writes rows with their terminators, and goes on in continuation lines where a row is long or its
 * text has a line break.
 */
final class TerminatedPrinter extends TextPrinter {
  private final CsvSyntax syntax;
  private final RecordEnds settings;
  private final RowEnds ends;
  private final char delimiter;
  private int length;

  TerminatedPrinter(CsvSyntax syntax, LineEnding ending, OutputStream out) {
    super(syntax, ending, out);
    this.syntax = syntax;
    settings = requireNonNull(syntax.csv().ends());
    ends = new RowEnds(syntax);
    delimiter = syntax.csv().delimiter();
    length = settings.length();
  }

  @Override
  public @Nullable CharacterSet repertoire(Line line, Shape shape) {
    for (int i = 0; i < shape.cells && !settings.lengthFrom().isEmpty(); i++) {
      FieldDef field = shape.field(i);
      if (field != null && field.name().equals(settings.lengthFrom())) {
        length = NumberUtils.toInt(line.cell(i), settings.length());
      }
    }
    return null;
  }

  @Override
  public int lines(Line line, Shape shape) {
    return texts(line, shape).size();
  }

  /** Returns the lines of a row, without their terminators. */
  private List<String> texts(Line line, Shape shape) {
    // A row that counts lines stays in one, or it would change its own count.
    boolean wraps =
        length > 0
            && shape.def.cells().stream()
                .noneMatch(cell -> cell.field() != null && cell.field().computed());
    String lead = settings.continuation();
    List<String> texts = new ArrayList<>();
    StringBuilder text = null;
    for (int i = 0; i < shape.cells; i++) {
      if (shape.varies && line.skipped[i]) {
        continue;
      }
      String[] pieces =
          CsvSyntax.takesRest(shape, i) && !lead.isEmpty()
              ? line.cell(i).split("\n", -1)
              : new String[] {syntax.cell(line, i)};
      for (int piece = 0; piece < pieces.length; piece++) {
        if (text == null) {
          text = new StringBuilder(pieces[piece]);
          continue;
        }
        if (piece > 0
            || (wraps
                && text.length() + 1 + pieces[piece].length() + ends.terminator.length()
                    > length)) {
          texts.add(text.toString());
          text = new StringBuilder(lead);
        }
        text.append(delimiter).append(pieces[piece]);
      }
    }
    texts.add(String.valueOf(text));
    return texts;
  }

  @Override
  public @Nullable String objection(Line line, Shape shape) {
    List<String> texts = texts(line, shape);
    if (ends.continues(texts.get(0))) {
      return "The row would start with "
          + settings.continuation()
          + ", and so be read as the rest of the row before";
    }
    for (String text : texts) {
      if (StringUtils.containsAny(text, '\r', '\n')) {
        return "A value holds a line break, which this format cannot carry there; remove it";
      }
      if (!ends.terminator.isEmpty() && ends.next(text + ends.terminator, 0) != text.length()) {
        return "A value holds " + ends.terminator + " where that would end the row; remove it";
      }
    }
    int last = shape.cells - 1;
    if (!settings.continuation().isEmpty() && CsvSyntax.takesRest(shape, last)) {
      String rest = line.cell(last);

      boolean quoting =
          syntax.csv().quotes() != CsvSettings.Quotes.NONE
              && rest.indexOf(syntax.csv().quote()) >= 0;
      boolean blank = StringUtils.containsOnly(rest, ' ', '\n', delimiter);
      if (quoting || (blank && StringUtils.containsAny(rest, '\n', delimiter))) {
        return shape.label(last)
            + " cannot hold a quote, or be only separators and line breaks; remove that";
      }
    }
    return super.objection(line, shape);
  }

  @Override
  public void print(Line line, Shape shape) throws IOException {
    for (String text : texts(line, shape)) {
      print(text + ends.terminator);
    }
  }
}
