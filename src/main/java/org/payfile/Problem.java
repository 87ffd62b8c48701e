package org.payfile;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One fault in a file, with its place. Immutable. The message, the excerpt and {@code toString}
 * mask sensitive values and are safe to log; {@link #value} is not masked.
 */
public interface Problem {
  /** Returns whether the receiver would refuse the file for this. */
  Severity severity();

  /** Returns the stable id of the rule, such as {@code uk.nino-prefix}. */
  String rule();

  /**
   * Returns the physical line, from 1; in EDIFACT the segment's number, and in other files without
   * line ends the record's.
   */
  long line();

  /** Returns the character position from 1, or in CSV the cell's number. */
  int column();

  /** Returns the name of the record, unless the problem concerns the file as a whole. */
  Optional<String> record();

  /** Returns the name of the field, if the problem concerns one. */
  Optional<String> field();

  /** Returns what was expected, what was found and what to do. */
  String message();

  /** Returns whether only the form is off, so that reading gives the clean file's records. */
  boolean repairable();

  /** Returns the text at fault as the file has it, sensitive or not, up to 1,000 characters. */
  Optional<String> value();

  /** Returns the line at fault, for display. */
  Optional<Excerpt> excerpt();

  /** Returns the line of the earlier record, if this one repeats a value that must be unique. */
  default OptionalLong otherLine() {
    return OptionalLong.empty();
  }

  /**
   * Returns the object at fault, if it is of this class and was given to a writer or to {@link
   * Layout#validate(Iterable)}. A problem of the whole file, or of a record that the writer adds,
   * has none.
   */
  default <T> Optional<T> object(Class<T> type) {
    return Optional.empty();
  }

  /**
   * Returns the path from the {@link #object} to the member at fault, such as {@code niNumber} or
   * {@code jobs[0].taxCode}, if a member stands for the field.
   */
  default Optional<String> member() {
    return Optional.empty();
  }

  /**
   * Returns the object at {@link #otherLine}, if it is of this class. Only {@code validate} is sure
   * to have it, because a writer does not keep the objects that it has written.
   */
  default <T> Optional<T> otherObject(Class<T> type) {
    return Optional.empty();
  }

  /** Returns the keys of a problem in a JSON report, without its value. Jackson writes these. */
  @JsonValue
  default Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("severity", severity().toString());
    keys.put("rule", rule());
    keys.put("line", line());
    keys.put("column", column());
    keys.put("record", record().orElse(null));
    keys.put("field", field().orElse(null));
    keys.put("message", message());
    keys.put("repairable", repairable());
    member().ifPresent(path -> keys.put("member", path));
    return keys;
  }

  /**
   * A line of the file, with sensitive values masked and control characters made visible.
   *
   * @param text the line, or of a very long line the part around the fault
   * @param start the index in {@code text} at which the fault starts
   * @param end the index after the fault; equal to {@code start} for a missing value
   */
  record Excerpt(String text, int start, int end) {}
}
