package org.payfile;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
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

  /**
   * Returns the keys of a JSON report, other than {@code file} and {@code layout}, with sensitive
   * values masked. Jackson writes these.
   */
  @JsonValue
  default Map<String, Object> toMap() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("valid", valid());
    if (!complete()) {
      keys.put("complete", false);
    }
    keys.put("records", records());
    keys.put("problems", problems().stream().map(Problem::toMap).toList());
    if (!verdicts().isEmpty()) {
      keys.put("verdicts", verdicts().stream().map(Verdict::toMap).toList());
    }
    tape().ifPresent(figures -> keys.put("tape", figures.toMap()));
    long unlisted = errors() + warnings() - problems().size();
    if (unlisted > 0) {
      keys.put("unlisted", unlisted);
    }
    return keys;
  }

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
  record Verdict(String group, long line, Map<String, String> references, Outcome outcome) {
    private Map<String, Object> toMap() {
      Map<String, Object> keys = new LinkedHashMap<>();
      keys.put("group", group);
      keys.put("line", line);
      keys.put("outcome", outcome.toString());
      keys.put("references", references);
      return keys;
    }
  }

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
      long records) {
    private Map<String, Object> toMap() {
      Map<String, Object> keys = new LinkedHashMap<>();
      keys.put("image", image);
      keys.put("labels", labels);
      keys.put("serial", serial);
      keys.put("variable", variable);
      keys.put("blockSize", blockSize);
      keys.put("blocks", blocks);
      keys.put("records", records);
      return keys;
    }
  }
}
