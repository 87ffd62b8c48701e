package org.payfile.internal.expr;

import org.payfile.FieldType;

/** The type of an expression. */
public enum Kind {
  BOOLEAN("a condition"),
  NUMBER("a number"),
  TEXT("text"),
  DATE("a date"),
  TIME("a time");

  private final String words;

  Kind(String words) {
    this.words = words;
  }

  /** Returns the kind that a field's values have in expressions. */
  public static Kind of(FieldType type) {
    return switch (type) {
      case BOOLEAN -> BOOLEAN;
      case INTEGER, DECIMAL -> NUMBER;
      case TEXT, CODE, CUSTOM -> TEXT;
      case DATE -> DATE;
      case TIME -> TIME;
    };
  }

  @Override
  public String toString() {
    return words;
  }
}
