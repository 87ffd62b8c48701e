package org.payfile.internal.model;

import java.util.Collection;
import org.payfile.LayoutException;
import org.payfile.internal.text.Words;

/** A line of a layout file. */
public record Place(String file, int line) {
  /** Returns the exception that refuses the layout for a fault here. */
  public LayoutException error(String message) {
    return new LayoutException(file, line, message);
  }

  /** Returns the exception for a name that is none of the known ones. */
  public LayoutException unknown(String what, String name, Collection<String> known) {
    return error("unknown " + what + " " + name + Words.suggest(name, known));
  }
}
