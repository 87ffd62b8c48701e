package org.payfile;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sum of what the replies say about a file.
 *
 * @param tallies one for each outcome
 * @param replies in the order in which they were given
 * @param skipped an error for each line of the sent file that is not a record, and so has no
 *     outcome
 * @param resent if the rejected records have been written as a new file, the problems that they
 *     still have there
 */
public record Reconciliation(
    Map<Answer.Outcome, Tally> tallies,
    List<Reply> replies,
    Report skipped,
    Optional<Report> resent) {
  /**
   * The records that have one outcome.
   *
   * @param money the sum of each of their amounts
   * @param unread how many of them have an amount that cannot be read, and is not in its sum
   */
  public record Tally(long records, Map<String, BigDecimal> money, long unread) {}

  /**
   * One reply.
   *
   * @param report its own problems, and its rows that match no record or several
   */
  public record Reply(Path file, String layout, Report report) {}

  /** Returns how many records have an outcome. */
  public long count(Answer.Outcome outcome) {
    Tally tally = tallies.get(outcome);
    return tally == null ? 0 : tally.records();
  }
}
