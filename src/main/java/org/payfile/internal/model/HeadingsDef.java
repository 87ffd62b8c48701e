package org.payfile.internal.model;

import java.util.List;

/**
 * A row of column headings. Users neither receive nor supply it.
 *
 * @param record the name of the record whose columns it heads
 * @param optional whether the receiver does not mind its absence
 * @param byName whether the receiver finds columns by their headings, in any order
 * @param above the cells of a row above the headings that is not checked, or none
 * @param unread the headings of known columns that are no part of the record, as bare lower case
 */
public record HeadingsDef(
    int id,
    String record,
    boolean optional,
    boolean byName,
    Spelling spelling,
    List<String> above,
    List<String> unread,
    Place place)
    implements NodeDef {
  /** How closely a heading must follow its field's label. */
  public enum Spelling {
    EXACT,
    /** Case, spaces and punctuation do not matter. */
    LOOSE,
    ANY
  }

  @Override
  public String name() {
    return record + " headings";
  }

  @Override
  public String label() {
    return "heading row";
  }

  @Override
  public long minOccurs() {
    return 0;
  }

  @Override
  public long maxOccurs() {
    return 1;
  }
}
