package org.payfile.internal.model;

import org.payfile.LayoutException;

/** An expression or message as the layout spells it, with its place. */
public record Source(String text, Place place) {
  /** Returns the exception for a fault in this expression. */
  public LayoutException error(String message) {
    return Subject.needing(place.error(message), text.split("\\W+", -1));
  }
}
