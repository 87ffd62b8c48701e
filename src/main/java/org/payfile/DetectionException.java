package org.payfile;

import java.util.List;

/** No layout, or more than one, fits a file. The message lists the nearest. */
public final class DetectionException extends PayfileException {
  private static final long serialVersionUID = 1;

  private final String[] candidates;

  /** Makes an exception with the ids of the layouts that come nearest. */
  public DetectionException(String message, List<String> candidates) {
    super(message);
    this.candidates = candidates.toArray(new String[0]);
  }

  /** Returns the ids of the nearest layouts, the likeliest first; there may be none. */
  public List<String> candidates() {
    return List.of(candidates);
  }
}
