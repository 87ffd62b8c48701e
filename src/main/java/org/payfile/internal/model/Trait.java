package org.payfile.internal.model;

/** Something that a syntax can do, or is like, and that the core takes into account. */
public enum Trait {
  /** Every cell has a width, and its position is a character offset. */
  FIXED_WIDTHS,
  /** Lines are rows of a table, which may have headings and totals, or come from a workbook. */
  TABLE,
  /** The receiver accepts the rows in a workbook too. */
  ACCEPTS_WORKBOOKS,
  /** A value may be quoted, and so hold any text, including line breaks. */
  QUOTING,
  /** A line may have repeats, and a minimum and maximum length. */
  REPEATS,
  /** Records are trees: they have lists and sections, and the file shows where a group begins. */
  NESTED,
  /** Text is taken exactly as it stands, with any spaces and line breaks. */
  EXACT_TEXT,
  /** The end of a line can be found without a line ending. */
  SELF_DELIMITING,
  /** Empty cells are left out of a line, so a misplaced separator shows only in its fixed text. */
  SPARSE_CELLS,
  /** A delimited cell may have a width, to which its value is padded. */
  PADDED_CELLS,
  /** A record may go on in further lines, and a writer decides how many it takes. */
  CONTINUED,
  /** Numbers never have a thousands separator. */
  UNGROUPED_NUMBERS,
  /** The file names its own character set, which replaces the layout's. */
  DECLARED_CHARSET,
  /** The file is markup, so it may resemble a web page or a spreadsheet's export. */
  MARKUP
}
