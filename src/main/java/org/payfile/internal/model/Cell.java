package org.payfile.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;

/**
 * One place in a line: a field, fixed text or a filler.
 *
 * @param position from 0, in the syntax's terms: a character offset, a cell number, or an element
 *     and component
 * @param width the number of characters; 0 where values are delimited
 * @param text the fixed text, or null
 * @param variants other texts that may replace the fixed text, each with whether it earns a warning
 * @param severity of other text than the fixed text, or of data in a filler; null to allow it
 * @param fill the character that a filler is written with
 */
public record Cell(
    int position,
    int width,
    String label,
    Role role,
    @Nullable FieldDef field,
    @Nullable String text,
    Map<String, Boolean> variants,
    @Nullable Severity severity,
    char fill) {
  /** What sets a cell apart from others of its sort. */
  public enum Role {
    PLAIN,
    /** Fixed text that tells this line from others. */
    MARK,
    /** A field that shares the width of the one before it, after a space. */
    JOINED,
    /** A filler that may hold any bytes. */
    BINARY
  }

  /** Returns the cell of a field. */
  public static Cell ofField(int position, int width, Role role, FieldDef field) {
    return new Cell(position, width, field.label(), role, field, null, Map.of(), null, ' ');
  }

  /** Returns a cell of fixed text that has no variants and is not checked. */
  public static Cell ofText(int position, int width, String label, String text) {
    return new Cell(position, width, label, Role.PLAIN, null, text, Map.of(), null, ' ');
  }

  /** Returns a filler, in which data has this severity or, if that is null, is allowed. */
  public static Cell filler(
      int position, int width, String label, Role role, @Nullable Severity severity, char fill) {
    return new Cell(position, width, label, role, null, null, Map.of(), severity, fill);
  }

  /** Returns whether the cell is fixed text that tells its line from others. */
  public boolean identifies() {
    return role == Role.MARK;
  }

  /** Returns a copy with another label. */
  public Cell labelled(String other) {
    return new Cell(position, width, other, role, field, text, variants, severity, fill);
  }
}
