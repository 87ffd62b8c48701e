package org.payfile.internal.model;

import java.nio.charset.Charset;
import java.util.List;
import org.payfile.internal.text.CharacterSet;

/**
 * How lines and cells are marked off.
 *
 * @param lineEndings those that the receiver accepts; the first is written by default
 * @param charset the characters that fields allow unless they say otherwise
 */
public record SyntaxDef(
    Charset encoding, List<LineEnding> lineEndings, CharacterSet charset, Kind kind) {
  /** The name of the parameter that picks the line ending to write. */
  public static final String LINE_ENDING = "lineEnding";

  /** The settings of one syntax. */
  public sealed interface Kind {}

  /** Cells of fixed widths. {@code length} is that of every line, or 0 if they differ. */
  public record Fixed(int length) implements Kind {}

  /**
   * Delimited cells.
   *
   * @param bareQuotes whether a quote inside a quoted value stands for itself
   * @param shortRows whether a row may end before its last cells
   * @param extraCells whether cells after the last known one are passed over
   */
  public record Csv(char delimiter, boolean bareQuotes, boolean shortRows, boolean extraCells)
      implements Kind {}
}
