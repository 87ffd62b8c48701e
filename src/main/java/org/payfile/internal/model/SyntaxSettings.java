package org.payfile.internal.model;

/**
 * The settings of one syntax, as a record in that syntax's package. The core asks them what the
 * syntax can do, and never which one it is.
 */
public interface SyntaxSettings {
  /** Returns the name that a layout gives as its syntax's {@code kind}. */
  String name();

  /** Returns whether the syntax, with these settings, has a trait. */
  boolean has(Trait trait);

  /** Returns what messages call one line. */
  default String lineNoun() {
    return "line";
  }

  /** Returns the text that files in the syntax start with, if there is one. */
  default String opening() {
    return "";
  }

  /** Returns the number that documentation shows for a cell's position. */
  default int column(int position) {
    return position + 1;
  }

  /** Returns how records of fixed widths are stored. */
  default Framing framing() {
    return Framing.NONE;
  }
}
