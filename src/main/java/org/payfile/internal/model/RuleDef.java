package org.payfile.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;

/**
 * A rule across fields or records. It has either {@code require} or keys that are {@code unique}.
 *
 * @param each the fields to apply it to in turn, as {@code value}; or empty
 * @param owner what may share a unique key: records that agree in this expression
 * @param within the group in which keys are unique; null for the file
 * @param skip whether a failure means that the rest of the record's group is of another format
 * @param occurrence that of a repeat, for a rule that holds in each; otherwise null
 */
public record RuleDef(
    String id,
    String ref,
    Severity severity,
    @Nullable Source when,
    @Nullable Source require,
    List<Source> unique,
    @Nullable Source owner,
    @Nullable Source within,
    List<Source> each,
    @Nullable Source at,
    Source message,
    boolean skip,
    @Nullable Run occurrence,
    Place place) {
  /** Returns a copy that holds in one occurrence of a repeat. */
  public RuleDef in(Run run) {
    return new RuleDef(
        id, ref, severity, when, require, unique, owner, within, each, at, message, skip, run,
        place);
  }
}
