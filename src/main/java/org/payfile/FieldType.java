package org.payfile;

/** The kinds of value that a field can hold. */
public enum FieldType {
  /** A {@code String}. Identifiers are text and keep their leading zeros. */
  TEXT,
  /** A {@code Long}. */
  INTEGER,
  /** An exact {@code BigDecimal} at the field's scale; money is in pounds or dollars. */
  DECIMAL,
  /** A {@code LocalDate}. */
  DATE,
  /** A {@code LocalTime}. */
  TIME,
  /** A {@code Boolean}. */
  BOOLEAN,
  /** A {@code String} from a closed list. */
  CODE,
  /** A value of the field's {@link Field#javaType}: a date-time, or a type from a rule set. */
  CUSTOM
}
