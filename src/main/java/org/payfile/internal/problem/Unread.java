package org.payfile.internal.problem;

import java.util.regex.Pattern;

/** What an input holds besides the records that are read from it, from the least to the most. */
public enum Unread {
  /** Nothing. */
  NOTHING,

  /** Notes that are no data, such as a cell's comment. The input may not be replaced. */
  NOTES,

  /** Data that is not the layout's, such as another sheet. The check is not complete either. */
  DATA,

  /**
   * Data that the format allows and the layout does not read. Copying the file without it is an
   * error.
   */
  CONTENT,
  /**
   * Data that holds amounts, such as an unknown column of them. Copying the file without it is an
   * error.
   */
  AMOUNTS,

  /** What may be records, such as a tape's second data set. Reading or copying it is an error. */
  RECORDS;

  private static final Pattern AMOUNT =
      Pattern.compile("[-\\p{Sc}]{0,2}(?=.*[1-9])[0-9][0-9,]*\\.[0-9]{2}");

  /** Returns what is lost with a value that is not read. */
  public static Unread of(String value) {
    if (value.isEmpty()) {
      return NOTHING;
    }
    return AMOUNT.matcher(value).matches() ? AMOUNTS : DATA;
  }
}
