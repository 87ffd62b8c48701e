package org.payfile.internal.model;

import org.payfile.LayoutException;

/** A line of a layout file. */
public record Place(String file, int line) {
  /** Returns the exception that refuses the layout for a fault here. */
  public LayoutException error(String message) {
    return new LayoutException(file, line, message);
  }
}
