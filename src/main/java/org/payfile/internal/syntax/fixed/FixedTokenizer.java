package org.payfile.internal.syntax.fixed;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.line.Occurrences;
import org.payfile.internal.line.Shape;
import org.payfile.internal.line.Tokenizer;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.SyntaxDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/** Cuts lines at fixed character positions. */
abstract class FixedTokenizer implements Tokenizer {
  /** Whether each line has a line ending, so that it may have lost its padding. */
  boolean terminated;

  /** Whether a problem of form has been reported that accounts for wrong padding too. */
  boolean formReported;

  private final SyntaxDef syntax;
  private final boolean inBytes;

  FixedTokenizer(SyntaxDef syntax) {
    this.syntax = syntax;
    inBytes = syntax.countsBytes();
  }

  @Override
  public boolean matches(Line line, Shape shape) {
    for (int i = 0; i < shape.mark.length; i++) {
      Slice mark = shape.mark[i];
      int at = skip(line, line.from, shape.markPosition[i]);
      // A line that lost its padding may end inside the mark's own trailing spaces.
      int present = Math.min(mark.to, line.to - at);
      if (!Bytes.same(line.bytes, at, mark.bytes, 0, present)
          || Bytes.trimStart(mark.bytes, present, mark.to) < mark.to) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Fault fit(Line line, Shape shape) {
    line.surplus = List.of();
    line.useOwnCells(shape.cells);
    if (shape.varies) {
      return fitRepeats(line, shape);
    }
    int[] start = line.start;
    int[] end = line.end;
    int count = line.to - line.from;
    // Someone who pads UTF-8 to a number of bytes has made one mistake, not two.
    boolean byBytes =
        line.plain || inBytes || (count == shape.width && syntax.encoding().equals(US_ASCII));
    count = byBytes ? count : Bytes.characters(line.bytes, line.from, line.to);
    int at = line.from;
    for (int i = 0; i < shape.cells; i++) {
      int width = (i + 1 < shape.cells ? shape.position[i + 1] : shape.width) - shape.position[i];
      start[i] = at;
      at =
          byBytes
              ? Math.min(line.to, at + width)
              : Bytes.skipCharacters(line.bytes, at, line.to, width);
      end[i] = at;
    }
    for (int i = 1; inBytes && count == shape.width && i < shape.cells; i++) {
      if (start[i] < line.to && (line.bytes[start[i]] & 0xC0) == 0x80) {
        return Fault.inLine(
            EngineRule.RECORD_CUT_CHARACTER,
            "A character of several bytes is cut by the end of "
                + shape.label(i - 1)
                + "; each value must fit its width in bytes",
            shape.position[i],
            start[i] - 1 - line.from);
      }
    }
    for (int cell : shape.joined) {
      int to = Bytes.trimEnd(line.bytes, start[cell - 1], end[cell - 1]);
      int space = start[cell - 1];
      while (space < to && line.bytes[space] != ' ') {
        space++;
      }
      end[cell - 1] = space;
      start[cell] = Math.min(to, space + 1);
      end[cell] = to;
    }
    boolean fits =
        count == shape.width
            || (shape.def.lengths().contains(count)
                && Bytes.trimEnd(line.bytes, at, line.to) == at);
    return fits ? null : wrongLength(line, shape, shape.position, shape.width, count, at);
  }

  private @Nullable Fault fitRepeats(Line line, Shape shape) {
    int count =
        line.plain || inBytes
            ? line.to - line.from
            : Bytes.characters(line.bytes, line.from, line.to);
    Occurrences cells =
        new Occurrences(
            line,
            shape,
            count,
            new Occurrences.Texts() {
              @Override
              public String at(int position, int width) {
                int from = skip(line, line.from, position);
                return Bytes.string(line.bytes, from, skip(line, from, width));
              }

              @Override
              public int room(String text) {
                return inBytes ? Slice.of(text).to : Occurrences.Texts.super.room(text);
              }
            });
    int at = line.from;
    int position = 0;
    for (int i = 0; i < shape.cells; i++) {
      line.start[i] = cells.position[i] < 0 ? at : skip(line, at, cells.position[i] - position);
      at = skip(line, line.start[i], cells.size[i]);
      line.end[i] = at;
      position = cells.position[i] < 0 ? position : cells.position[i] + cells.size[i];
    }
    at = skip(line, at, cells.length - position);
    Fault fault = cells.fault();
    return fault != null || cells.adrift || count == cells.length
        ? fault
        : wrongLength(line, shape, cells.position, cells.length, count, at);
  }

  private int skip(Line line, int from, int width) {
    return line.plain || inBytes
        ? Math.min(line.to, from + width)
        : Bytes.skipCharacters(line.bytes, from, line.to, width);
  }

  /** Returns whether a line ends inside a cell that has no padding on its right to lose. */
  private static boolean cutsValue(Shape shape, int[] position, int count) {
    for (int i = 0; i < shape.cells; i++) {
      Cell cell = shape.def.cells().get(i);
      FieldDef field = cell.field();
      if (field != null
          && field.slot().right()
          && position[i] >= 0
          && position[i] < count
          && count < position[i] + cell.width()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Fault wrongLength(
      Line line, Shape shape, int[] position, int width, int count, int at) {
    boolean cut = cutsValue(shape, position, count);
    if (!cut && shape.def.extent().allows(count - width)) {
      if (Bytes.trimEnd(line.bytes, at, line.to) > at) {
        line.surplus = List.of(Bytes.string(line.bytes, at, line.to));
      }
      return null;
    }

    String found =
        Words.format(
            "The %s has %s, but must have %s",
            terminated ? "line" : "record",
            Words.count(count, inBytes ? "byte" : "character"),
            shape.def.lengths().stream().allMatch(length -> length >= width)
                ? width
                : Words.list(shape.def.lengths().stream().map(String::valueOf).toList(), "or"));
    String cause =
        !terminated
            ? "; the file is truncated, or an earlier record has the wrong length"
            : Words.format(
                "; look for a value that is too %s and has moved the rest",
                count < width ? "short" : "long");
    Fault fault =
        Fault.inLine(
            EngineRule.RECORD_LENGTH, found + cause, Math.min(count, width) + 1, at - line.from);
    if (!terminated || cut || Bytes.trimEnd(line.bytes, at, line.to) > at) {
      return fault;
    }
    if (formReported) {
      return fault.unlessReadable(count > width ? 0 : 1, null, "", false);
    }
    if (count > width) {
      return fault.unlessReadable(
          0,
          EngineRule.RECORD_PADDING,
          found + "; remove the spare spaces at its end, here and in any later lines",
          true);
    }
    // A program that trims lines trims them all, and one bad value among them is no sign of a
    // shift.
    return fault.unlessReadable(
        line.bytes[line.to - 1] == ' ' ? 0 : 1,
        EngineRule.RECORD_PADDING,
        found + "; fill this and any later short lines with spaces",
        true);
  }
}
