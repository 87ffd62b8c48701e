package org.payfile.internal.model;

/** What ends a line. */
public enum LineEnding {
  CRLF("\r\n"),
  LF("\n"),
  CR("\r"),
  NONE("");

  private final String text;

  LineEnding(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }
}
