package org.payfile.internal.syntax;

/** What an input holds besides the records that are read from it, from the least to the most. */
public enum Unread {
  /** Nothing. */
  NOTHING,

  /** Notes that are no data, such as a cell's comment. The input may not be replaced. */
  NOTES,

  /** Data that is not the layout's, such as another sheet. The check is not complete either. */
  DATA,

  /** What may be records, such as a tape's second data set. Reading or copying it is an error. */
  RECORDS
}
