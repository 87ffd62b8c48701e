package org.payfile;

import java.util.List;

/**
 * Records of a {@link Layout} that occur together, such as a batch with its header and control.
 * Immutable.
 */
public interface RecordGroup {
  /** Returns the name used in whole-file binding, in rules and in verdicts. */
  String name();

  /** Returns the publisher's name for the group. */
  String label();

  /**
   * Returns the least number of these groups in the file, or in one occurrence of an outer group.
   */
  long minOccurs();

  /** Returns the greatest number, or {@link Long#MAX_VALUE} for no limit. */
  long maxOccurs();

  /** Returns the kinds of record in it, in file order, with those of inner groups. */
  List<RecordType> records();
}
