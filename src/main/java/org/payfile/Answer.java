package org.payfile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What has become of one record that was sent. Sensitive values are masked, unless {@link
 * Reconciler#withUnmasked} has asked for them.
 *
 * @param line that of the record in the file that was sent
 * @param record the name of its kind
 * @param who the person or payment that it is about, in a few words
 * @param reasons what the receiver has said of it
 * @param corrected the receiver's values for its fields where they differ, by the fields' names
 * @param money its amounts, by the names that the reply's layout gives them; one that cannot be
 *     read has no entry
 */
public record Answer(
    long line,
    String record,
    String who,
    Outcome outcome,
    List<String> reasons,
    Map<String, String> corrected,
    Map<String, BigDecimal> money) {
  /**
   * The receiver's word on a record. Where several replies speak of it, the one that comes later in
   * this list holds.
   */
  public enum Outcome {
    /** No reply has settled it. */
    UNANSWERED,
    /** A reply says so, or the specification says that its silence does. */
    ACCEPTED,
    /** It is not rejected, but something has changed, or must change before the next file. */
    CHANGED,
    /** The receiver has refused or returned it. */
    REJECTED;

    /** Returns the name in lower case, as reports spell it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
