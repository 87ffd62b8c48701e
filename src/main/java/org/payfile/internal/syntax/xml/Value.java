package org.payfile.internal.syntax.xml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.Cell;
import org.payfile.internal.model.FieldDef;

/**
 * The text of an element, or one of its attributes: a field or a fixed value.
 *
 * @param attribute the attribute's name, or an empty string for the text
 * @param field null for a fixed value
 * @param optional for a fixed value, whether a file may leave it out
 */
record Value(String attribute, int cell, @Nullable FieldDef field, boolean optional) {

  /** Returns whether it cannot be empty. */
  boolean needed() {
    return field == null || field.needed();
  }

  /** Returns whether its attribute or element must be in the file. */
  boolean required() {
    return field == null
        ? !optional
        : field.needed() || field.spelling().empty() == FieldDef.Empty.KEPT;
  }

  /** Returns whether a schema would accept it without any text. */
  boolean mayBeEmpty() {
    return field != null && field.spelling().empty() != FieldDef.Empty.REFUSED;
  }

  /** Returns whether a writer can do without being given a value. */
  boolean bare() {
    return field == null || !field.needed() || field.derivable();
  }

  /** Returns whether its attribute or element is written. */
  boolean written(Line line) {
    return line.end[cell] > line.start[cell] || required();
  }

  /** Returns a copy with the field that has been loaded for its cell. */
  Value in(List<Cell> cells) {
    return new Value(attribute, cell, cells.get(cell).field(), optional);
  }
}
