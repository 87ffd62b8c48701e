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
    Place place) {}
