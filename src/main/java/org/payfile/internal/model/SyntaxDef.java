package org.payfile.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.CharacterSet;

/**
 * How lines and cells are delimited.
 *
 * @param lineEndings those that the receiver accepts; the first is written by default
 * @param endOfLine the character that ends each line in their place, or an empty string
 * @param finalEnding whether a writer ends the last line too
 * @param charset the characters that fields allow unless they say otherwise
 * @param zipped whether the receiver accepts the file in a zip
 * @param comments the texts that begin a line which is not read
 */
public record SyntaxDef(
    Charset encoding,
    List<LineEnding> lineEndings,
    String endOfLine,
    boolean finalEnding,
    CharacterSet charset,
    boolean zipped,
    List<String> comments,
    SyntaxSettings settings) {
  /** The name of the parameter that picks the line ending to write. */
  public static final String LINE_ENDING = "lineEnding";

  /** The name of the parameter that picks between CSV and a workbook. */
  public static final String FILE_TYPE = "fileType";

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

  /**
   * What the receiver asks of a tape.
   *
   * @param labelled whether it must have a volume label, and say how its blocks are made
   * @param labelsOnly whether the layout describes the labels rather than the data
   * @param undefined whether HDR2 may give the record format U
   */
  public record Tape(int maxBlockSize, boolean labelled, boolean labelsOnly, boolean undefined) {
    /** Asks nothing. */
    public static final Tape ANY = new Tape(Integer.MAX_VALUE, false, false, true);
  }

  /** Returns a copy with other settings. */
  public SyntaxDef with(SyntaxSettings other) {
    return new SyntaxDef(
        encoding, lineEndings, endOfLine, finalEnding, charset, zipped, comments, other);
  }

  public boolean has(Trait trait) {
    return settings.has(trait);
  }

  /** Returns what messages call one line. */
  public String lineNoun() {
    return settings.lineNoun();
  }

  /** Returns the length of every line, or 0 if they may differ. */
  public int lineLength() {
    return settings.framing().length();
  }

  /** Returns whether widths count bytes, in an encoding where that differs from characters. */
  public boolean countsBytes() {
    return settings.framing().inBytes() && encoding.equals(UTF_8);
  }

  /** Returns the blocks that the file must fill, or null. */
  public @Nullable Block block() {
    return settings.framing().block();
  }

  /** Returns what the receiver asks of a tape, or null if the records cannot be on one. */
  public @Nullable Tape tape() {
    return settings.framing().tape();
  }

  /** Returns whether the records may be the data on a tape. */
  public boolean isTapeData() {
    Tape tape = tape();
    return tape != null && !tape.labelsOnly();
  }
}
