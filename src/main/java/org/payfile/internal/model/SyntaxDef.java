package org.payfile.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.CharacterSet;

/**
 * How lines and cells are marked off.
 *
 * @param lineEndings those that the receiver accepts; the first is written by default
 * @param zipped whether the receiver takes the file in a zip
 * @param comments the texts that begin a line which is not read
 * @param charset the characters that fields allow unless they say otherwise
 */
public record SyntaxDef(
    Charset encoding,
    List<LineEnding> lineEndings,
    CharacterSet charset,
    boolean zipped,
    List<String> comments,
    Kind kind) {
  /** Describes a syntax without comments. */
  public SyntaxDef(
      Charset encoding,
      List<LineEnding> lineEndings,
      CharacterSet charset,
      boolean zipped,
      Kind kind) {
    this(encoding, lineEndings, charset, zipped, List.of(), kind);
  }

  /** The name of the parameter that picks the line ending to write. */
  public static final String LINE_ENDING = "lineEnding";

  /** The name of the parameter that picks between CSV and a workbook. */
  public static final String FILE_TYPE = "fileType";

  /** The settings of one syntax. */
  public sealed interface Kind {}

  /**
   * Cells of fixed widths.
   *
   * @param length that of every line, or 0 if they differ
   * @param inBytes whether widths count bytes rather than characters
   */
  public record Fixed(int length, boolean inBytes, Tape tape, @Nullable Block block)
      implements Kind {}

  /**
   * A demand that the file hold whole blocks.
   *
   * @param lines the number in a block
   * @param filler the text of each line that fills up the last block
   */
  public record Block(int lines, String filler) {
    /** Returns how many filler lines must follow this many others. */
    public int fillersAfter(long others) {
      return Math.floorMod(-others, lines);
    }
  }

  /** Returns the blocks that the file must fill, or null. */
  public @Nullable Block block() {
    return kind instanceof Fixed fixed ? fixed.block() : null;
  }

  /**
   * What the receiver asks of a tape.
   *
   * @param labelled whether it must have a volume label, and say how its blocks are made
   * @param labelsOnly whether the layout describes the labels rather than the data
   * @param undefined whether HDR2 may give the record format U
   */
  public record Tape(int maxBlockSize, boolean labelled, boolean labelsOnly, boolean undefined) {}

  /**
   * Segments of elements and components, as in ISO 9735.
   *
   * @param ownRepertoire whether the layout's character sets hold, whatever UNB names
   */
  public record Edifact(Una una, boolean ownRepertoire) implements Kind {
    /** A cell's position is its element's number times this, plus its component's from 0. */
    public static final int ELEMENT = 1 << 16;
  }

  /**
   * Elements under one root. A cell's label is its path from the root, with a star after each
   * element that may repeat.
   *
   * @param namespace that of every element, or an empty string
   */
  public record Xml(String root, String namespace) implements Kind {}

  /** What to do about the UNA segment, which every reader follows. */
  public enum Una {
    ACCEPT,
    REPORT,
    WRITE
  }

  /** Returns whether widths count bytes, in an encoding where that differs from characters. */
  public boolean countsBytes() {
    return kind instanceof Fixed fixed && fixed.inBytes && encoding.equals(UTF_8);
  }

  /** Returns what messages call one line. */
  public String lineNoun() {
    return kind instanceof Edifact ? "segment" : "line";
  }

  /**
   * Delimited cells.
   *
   * @param bareQuotes whether a quote inside a quoted value stands for itself
   * @param shortRows whether a row may end before its last cells
   * @param workbooks whether the receiver takes the rows in a workbook too
   * @param extraCells which cells after the last known one are passed over
   */
  public record Csv(
      char delimiter,
      boolean bareQuotes,
      boolean shortRows,
      ExtraCells extraCells,
      boolean workbooks,
      Quotes quotes)
      implements Kind {}

  /** Which cells are written in quotes. With none, a quote is a character like any other. */
  public enum Quotes {
    NEEDED,
    ALWAYS,
    NONE
  }

  /** Whether a row may have further cells: none, empty ones, or any. */
  public enum ExtraCells {
    ERROR,
    EMPTY,
    ALLOWED
  }
}
