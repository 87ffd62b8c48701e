package org.payfile.internal.engine;

import org.payfile.Problem;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.LineDef;
import org.payfile.internal.syntax.Line;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Words;

/** Shows a line for a problem, without its sensitive values. */
final class Excerpts {
  private static final int LONGEST = 2000;

  private Excerpts() {}

  /** Shows a line whose cells are known, and marks one of them. */
  static Problem.Excerpt ofCell(Line line, LineDef def, int cell, int offset) {
    Line.Origin origin = line.originOf(cell);
    if (origin != null) {
      FieldDef field = def.cells().get(cell).field();
      String value = Bytes.string(line.bytes, line.start[cell], line.end[cell]);
      String tag = "<" + origin.element() + ">";
      return window(
          tag
              + (field != null && field.sensitive() ? Words.mask(value) : value)
              + "</"
              + tag.substring(1),
          tag.length(),
          tag.length() + value.length());
    }
    char[] text = Bytes.string(line.bytes, line.from, line.to).toCharArray();
    for (int i = 0; i < def.cells().size(); i++) {
      FieldDef field = def.cells().get(i).field();
      if (field != null && field.sensitive()) {
        int[] span = line.span(i);
        int from = index(line, span[0]);
        int length = Math.min(text.length, index(line, span[1])) - from;
        Words.mask(new String(text, from, length)).getChars(0, length, text, from);
      }
    }
    int[] span = line.span(cell);
    int from = offset < 0 ? span[0] : Bytes.skipCharacters(line.bytes, span[0], span[1], offset);
    int to =
        offset < 0
            ? Bytes.trimEnd(line.bytes, from, span[1])
            : Bytes.skipCharacters(line.bytes, from, span[1], 1);
    return window(new String(text), index(line, from), index(line, to));
  }

  /** Shows a line whose cells are not known. Any digit in it could be a sensitive one. */
  static Problem.Excerpt ofLine(Line line, int offset, boolean sensitive) {
    char[] text = Bytes.string(line.bytes, line.from, line.to).toCharArray();
    for (int i = 0; sensitive && i < text.length; i++) {
      text[i] = Character.isDigit(text[i]) ? '*' : text[i];
    }
    int at = index(line, Math.min(line.to, line.from + offset));
    return window(new String(text), at, at + 1);
  }

  private static int index(Line line, int at) {
    return line.plain ? at - line.from : Bytes.string(line.bytes, line.from, at).length();
  }

  private static Problem.Excerpt window(String text, int start, int end) {
    int from =
        text.length() <= LONGEST ? 0 : Math.max(0, Math.min(start, text.length()) - LONGEST / 2);
    int to = Math.min(text.length(), from + LONGEST);
    return new Problem.Excerpt(
        Words.visible(text.substring(from, to)),
        Math.min(start, to) - from,
        Math.min(end, to) - from);
  }
}
