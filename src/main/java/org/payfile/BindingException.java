package org.payfile;

/** A Java class does not fit the layout. Thrown before any data is read or written through it. */
public final class BindingException extends PayfileException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message names the component and suggests a fix. */
  public BindingException(String message) {
    super(message);
  }
}
