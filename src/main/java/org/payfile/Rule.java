package org.payfile;

import java.util.List;

/** A named check or rule of a {@link Layout}, for documentation. Immutable. */
public interface Rule {
  /** Returns the stable id that its problems carry. */
  String id();

  /** Returns the severity of its problems. */
  Severity severity();

  /** Returns the name of the record or group that it concerns, or an empty string for the file. */
  String scope();

  /** Returns the names of the fields that its problems point at. */
  List<String> fields();

  /** Returns its message, with the placeholders for values left in. */
  String message();

  /** Returns the section of the specification that states it, or an empty string. */
  default String ref() {
    return "";
  }
}
