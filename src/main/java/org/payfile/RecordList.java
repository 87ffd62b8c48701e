package org.payfile;

/**
 * A list inside a record, such as an employee's employments or forenames. Immutable.
 *
 * <p>In a {@link GenericRecord} it is a {@code List} under its name. An item is a value if the list
 * is {@link #ofValues}, and otherwise a {@code Map} of the item's values by name.
 */
public interface RecordList {
  /** Returns the name used in binding, in rules and in JSON Lines. */
  String name();

  /** Returns the publisher's name for an item. */
  String label();

  /** Returns the fewest items that every record has. Rules may ask for more. */
  int minItems();

  /** Returns the most items, or {@link Integer#MAX_VALUE} for no limit. */
  int maxItems();

  /** Returns the fields and lists of one item. */
  RecordType item();

  /** Returns whether an item is just the value of its one field. */
  boolean ofValues();

  /** Returns how many of the record's {@link RecordType#fields} come before it in the layout. */
  int position();

  /**
   * Returns how many of the record's {@link RecordType#fields}, from {@link #position} on, are the
   * values of its items under numbered names. A list in a flat line has such fields.
   */
  default int numberedFields() {
    return 0;
  }
}
