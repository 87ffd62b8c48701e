package org.payfile.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * How records of fixed widths are stored.
 *
 * @param length that of every line, or 0 if they differ
 * @param inBytes whether widths count bytes rather than characters
 */
public record Framing(
    int length, boolean inBytes, SyntaxDef.@Nullable Tape tape, SyntaxDef.@Nullable Block block) {
  /** That of a syntax without fixed widths. */
  static final Framing NONE = new Framing(0, false, null, null);
}
