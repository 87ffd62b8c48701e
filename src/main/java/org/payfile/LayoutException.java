package org.payfile;

import java.util.List;
import java.util.stream.Collectors;

/** A layout is broken or cannot be found. The message has the file, the line and a suggestion. */
public final class LayoutException extends PayfileException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final LayoutException[] faults;

  /** Makes an exception for a place in a layout file; line 0 stands for no particular line. */
  public LayoutException(String file, int line, String message) {
    super(file + (line > 0 ? ":" + line : "") + ": " + message);
    this.file = file;
    this.line = line;
    faults = new LayoutException[0];
  }

  /** Makes an exception for one or more faults, whose message has a line for each. */
  public LayoutException(List<LayoutException> faults) {
    super(faults.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")));
    file = faults.get(0).file;
    line = faults.get(0).line;
    this.faults = faults.toArray(new LayoutException[0]);
  }

  /**
   * Returns each fault that was found, in the order of files and lines. The place of this exception
   * is the first one's.
   */
  public List<LayoutException> faults() {
    return faults.length == 0 ? List.of(this) : List.of(faults);
  }

  /** Returns the layout file, or the id that was not found. */
  public String file() {
    return file;
  }

  /** Returns the line from 1, or 0 if the fault is on no particular line. */
  public int line() {
    return line;
  }
}
