package org.payfile;

import java.util.List;

/** One kind of record in a {@link Layout}, such as a header or an employee. Immutable. */
public interface RecordType {
  /** Returns the name used in binding and in JSON Lines. */
  String name();

  /** Returns the publisher's name for the record. */
  String label();

  /** Returns the section of the specification that defines it, or an empty string. */
  default String ref() {
    return "";
  }

  /** Returns the least number of these records in the file, or in one occurrence of their group. */
  long minOccurs();

  /** Returns the greatest number, or {@link Long#MAX_VALUE} for no limit. */
  long maxOccurs();

  /** Returns the fields in the layout's order. Fixed text and fillers are not fields. */
  List<Field> fields();

  /**
   * Returns the field with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  Field field(String name);

  /** Returns the lists inside the record, in the layout's order. */
  default List<RecordList> lists() {
    return List.of();
  }
}
