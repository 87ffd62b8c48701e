package org.payfile;

/** A layout is broken or cannot be found. The message has the file, the line and a suggestion. */
public final class LayoutException extends PayfileException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;

  /** Makes an exception for a place in a layout file; line 0 stands for no particular line. */
  public LayoutException(String file, int line, String message) {
    super(file + (line > 0 ? ":" + line : "") + ": " + message);
    this.file = file;
    this.line = line;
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
