package org.payfile;

import java.util.Map;
import java.util.Optional;

/** A field of a {@link RecordType}, or a parameter of a {@link Layout}. Immutable. */
public interface Field {
  /** Returns the name used in binding, in rules and in JSON Lines. */
  String name();

  /** Returns the publisher's name for the field. */
  String label();

  /** Returns what the field means, or an empty string. */
  String description();

  /** Returns the section of the specification that defines it, or an empty string. */
  default String ref() {
    return "";
  }

  /** Returns the kind of value. */
  FieldType type();

  /** Returns the class of the field's values in a {@link GenericRecord}. */
  Class<?> javaType();

  /** Returns whether every record must have a value. Rules may require one in further cases. */
  boolean required();

  /** Returns whether the value follows from other data, so that a writer fills it in. */
  boolean computed();

  /** Returns whether a writer can supply the value, because it is computed or has a default. */
  boolean derivable();

  /** Returns whether messages mask the value. */
  boolean sensitive();

  /** Returns the allowed codes, each with its meaning or an empty string; empty if not coded. */
  Map<String, String> codes();

  /** Returns the value used when none is given, as the layout spells it. */
  Optional<String> defaultValue();

  /** Returns the field's limits in words, such as {@code up to 35 characters}. */
  String limits();

  /** Returns the column at which the field starts: in CSV its cell, and in EDIFACT its element. */
  int column();
}
