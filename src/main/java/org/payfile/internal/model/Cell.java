package org.payfile.internal.model;

import org.jspecify.annotations.Nullable;
import org.payfile.Severity;

/**
 * One place in a line: a field, fixed text or a filler.
 *
 * @param position from 0, in the syntax's terms: a character offset or a cell number
 * @param width the number of characters; 0 where values are delimited
 * @param text the fixed text, or null
 * @param identifies whether the fixed text tells this line from others
 * @param severity of other text than the fixed text, or of data in a filler; null to allow it
 * @param fill the character that a filler is written with
 */
public record Cell(
    int position,
    int width,
    String label,
    @Nullable FieldDef field,
    @Nullable String text,
    boolean identifies,
    @Nullable Severity severity,
    char fill) {}
