package org.payfile.internal.syntax.xml;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Line;
import org.payfile.internal.text.CharacterSet;

/** Finds what would keep a record from being read back as it is. */
final class TreeObjections {
  private TreeObjections() {}

  /** Returns the first such thing in a part that is written from a line, or null. */
  static @Nullable String of(Particle part, Line line) {
    for (int cell = 0; part.form != null && !line.plain && cell < line.skipped.length; cell++) {
      if (CharacterSet.XML.firstDisallowed(line.cell(cell)) >= 0) {
        return part.form.names().get(cell) + " holds a character that XML cannot carry; remove it";
      }
    }
    for (Particle inner : part.parts) {
      if (inner.section) {
        for (Line each : inner.occurrences(line)) {
          String objection =
              inner.list >= 0 || !inner.attributes.isEmpty() ? mistaken(inner, each, line) : null;
          objection = objection != null ? objection : of(inner, each);
          if (objection != null) {
            return objection;
          }
        }
      }
    }
    return null;
  }

  /** Objects to an element whose attribute is that by which an earlier one with room is known. */
  private static @Nullable String mistaken(Particle element, Line own, Line holder) {
    for (Particle other = requireNonNull(element.parent).children.get(element.name);
        other != null && other != element;
        other = other.namesake) {
      Particle.Selector selector = requireNonNull(other.selector);
      if (element.attributes.stream()
              .anyMatch(
                  value ->
                      value.attribute().equals(selector.attribute())
                          && own.cell(value.cell()).equals(selector.value()))
          && ((other.member != element.member && element.parent.holdsRecords)
              || other.occurrences(holder).size() < other.max)) {
        return "This "
            + element.name
            + " would be read as the "
            + other.title()
            + "; give its value to that field instead";
      }
    }
    return null;
  }
}
