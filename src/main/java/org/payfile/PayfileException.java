package org.payfile;

/** The base of Payfile's own exceptions. Failures of input and output are {@code IOException}s. */
public abstract class PayfileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PayfileException(String message) {
    super(message);
  }
}
