package org.payfile.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.syntax.csv.CsvSettings;
import org.payfile.internal.syntax.fixed.FixedSettings;
import org.payfile.internal.syntax.segment.EdifactSettings;
import org.payfile.internal.syntax.xml.XmlSettings;
import org.payfile.internal.text.CharacterSet;

/**
 * How lines and cells are delimited.
 *
 * @param lineEndings those that the receiver accepts; the first is written by default
 * @param zipped whether the receiver accepts the file in a zip
 * @param comments the texts that begin a line which is not read
 * @param charset the characters that fields allow unless they say otherwise
 */
public record SyntaxDef(
    Charset encoding,
    List<LineEnding> lineEndings,
    CharacterSet charset,
    boolean zipped,
    List<String> comments,
    SyntaxSettings settings) {
  /** Describes a syntax by its old kind of settings. */
  public SyntaxDef(
      Charset encoding,
      List<LineEnding> lineEndings,
      CharacterSet charset,
      boolean zipped,
      List<String> comments,
      Kind kind) {
    this(encoding, lineEndings, charset, zipped, comments, upgrade(kind));
  }

  private static SyntaxSettings upgrade(Kind kind) {
    if (kind instanceof Fixed f) {
      return new FixedSettings(new Framing(f.length, f.inBytes, f.tape, f.block));
    }
    if (kind instanceof Edifact e) {
      return new EdifactSettings(EdifactSettings.Una.valueOf(e.una.name()), e.ownRepertoire);
    }
    if (kind instanceof Xml x) {
      return new XmlSettings(x.root, x.namespace);
    }
    Csv c = (Csv) kind;
    return new CsvSettings(
        c.delimiter,
        c.bareQuotes,
        c.shortRows,
        CsvSettings.ExtraCells.valueOf(c.extraCells.name()),
        c.workbooks,
        CsvSettings.Quotes.valueOf(c.quotes.name()));
  }

  /** Returns the settings in their old form, for code that has yet to ask for traits. */
  public Kind kind() {
    Framing f = settings.framing();
    if (f != null) {
      return new Fixed(f.length(), f.inBytes(), f.tape(), f.block());
    }
    if (settings instanceof EdifactSettings e) {
      return new Edifact(Una.valueOf(e.una().name()), e.ownRepertoire());
    }
    if (settings instanceof XmlSettings x) {
      return new Xml(x.root(), x.namespace());
    }
    CsvSettings c = (CsvSettings) settings;
    return new Csv(
        c.delimiter(),
        c.bareQuotes(),
        c.shortRows(),
        ExtraCells.valueOf(c.extraCells().name()),
        c.workbooks(),
        Quotes.valueOf(c.quotes().name()));
  }

  /** Returns whether the syntax has a trait. */
  public boolean has(Trait trait) {
    return settings.has(trait);
  }

  /** Returns the length of every line, or 0 if they may differ. */
  public int lineLength() {
    Framing framing = settings.framing();
    return framing == null ? 0 : framing.length();
  }

  /** Returns what the receiver asks of a tape, or null if the records cannot be on one. */
  public @Nullable Tape tape() {
    Framing framing = settings.framing();
    return framing == null ? null : framing.tape();
  }

  /** Returns whether the records may be the data on a tape. */
  public boolean isTapeData() {
    Tape tape = tape();
    return tape != null && !tape.labelsOnly();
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
    Framing framing = settings.framing();
    return framing == null ? null : framing.block();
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
    Framing framing = settings.framing();
    return framing != null && framing.inBytes() && encoding.equals(UTF_8);
  }

  /** Returns what messages call one line. */
  public String lineNoun() {
    return settings.lineNoun();
  }

  /**
   * Delimited cells.
   *
   * @param bareQuotes whether a quote inside a quoted value stands for itself
   * @param shortRows whether a row may end before its last cells
   * @param workbooks whether the receiver accepts the rows in a workbook too
   * @param extraCells which cells after the last known one are skipped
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
