package org.payfile.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a layout says of itself.
 *
 * @param family the name shared by the layouts that carry the same records in other syntaxes
 */
public record About(
    String id,
    String family,
    String title,
    String source,
    boolean provisional,
    List<String> assumptions,
    List<String> notChecked,
    @Nullable Marks marks) {}
