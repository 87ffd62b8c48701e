package org.payfile.internal.model;

import java.util.List;

/** What a layout says of itself. */
public record About(
    String id,
    String title,
    String source,
    boolean provisional,
    List<String> assumptions,
    List<String> notChecked) {}
