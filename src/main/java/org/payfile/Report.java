package org.payfile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The outcome of checking a file. Immutable. */
public interface Report {
  /** Returns whether the file has no error. Repairable errors count: the receiver refuses them. */
  boolean valid();

  /**
   * Returns whether all of the file was checked. It was not if the check stopped early, or if the
   * file holds data that is not read, such as another sheet or a message of another type; a problem
   * names that part.
   */
  boolean complete();

  /** Returns the number of records, good and bad. Heading rows are not records. */
  long records();

  /** Returns the problems in order of line and column, up to {@link Limits#problems}. */
  List<Problem> problems();

  /** Returns the number of errors, listed or not. */
  long errors();

  /** Returns how many of the errors are {@link Problem#repairable}. */
  long repairableErrors();

  /** Returns the number of warnings, listed or not. */
  long warnings();

  /**
   * Returns the outcome for each part of the file that the receiver judges on its own, such as an
   * EDIFACT message, up to {@link Limits#problems} of them. Empty if the layout has no such parts.
   */
  List<Verdict> verdicts();

  /** Returns the figures of the tape, if the file is a tape image. */
  Optional<Tape> tape();

  /** What becomes of one part of a file. */
  enum Outcome {
    /** Neither it nor what encloses it has an error. */
    ACCEPTED,
    /** It, or the envelope around it, has an error. */
    REJECTED,
    /** It is of a kind that the layout does not describe, and has not been checked. */
    SKIPPED;

    /** Returns the name in lower case, as reports spell it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The outcome for one part of a file.
   *
   * @param group the name of the layout's group
   * @param line the line on which the part begins
   * @param references the values that the receiver would quote for it, by name
   */
  record Verdict(String group, long line, Map<String, String> references, Outcome outcome) {}

  /**
   * What a note that travels with a tape has to state.
   *
   * @param image {@code aws} or {@code simh}
   * @param labels {@code ibm}, {@code icl} or {@code none}
   * @param serial the volume serial number; empty without labels
   * @param variable whether the records have descriptor words
   * @param blockSize the most bytes that a block may have
   * @param blocks the number of data blocks
   * @param records the number of data records
   */
  record Tape(
      String image,
      String labels,
      String serial,
      boolean variable,
      int blockSize,
      long blocks,
      long records) {}
}
