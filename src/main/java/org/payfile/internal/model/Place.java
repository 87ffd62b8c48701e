package org.payfile.internal.model;

import java.util.Collection;
import org.payfile.LayoutException;
import org.payfile.internal.text.Words;

/** A line of a layout file. */
public record Place(String file, int line) {
  /** Returns the exception that refuses the layout for a fault here. Values fill each %s. */
  public LayoutException error(String message, Object... values) {
    return new LayoutException(file, line, Words.format(message, values));
  }

  /** Returns the exception for a name that is none of the known ones. */
  public LayoutException unknown(String what, String name, Collection<String> known) {
    return Subject.needing(error("unknown %s %s%s", what, name, Words.suggest(name, known)), name);
  }
}
