package org.payfile;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record without a class of its own: a name and values by field name. Immutable and thread-safe.
 * Absent fields have no entry.
 *
 * <pre>{@code
 * GenericRecord header = GenericRecord.of("header", Map.of("processType", "ME"));
 * Optional<LocalDate> born = detail.find("birthDate", LocalDate.class);
 * }</pre>
 */
public final class GenericRecord {
  private final String name;
  private final Map<String, Object> fields;

  private GenericRecord(String name, Map<String, Object> fields) {
    this.name = requireNonNull(name, "name");
    this.fields = Collections.unmodifiableMap(fields);
  }

  /**
   * Makes a record. For writing, a value has the field's {@link Field#javaType} or is its text as
   * in JSON Lines, such as {@code "2026-12-18"} or {@code "60.15"}. Null values are left out.
   */
  public static GenericRecord of(String name, Map<String, ? extends @Nullable Object> fields) {
    Map<String, Object> copy = new LinkedHashMap<>();
    for (String field : fields.keySet()) {
      Object value = fields.get(field);
      if (value != null) {
        copy.put(field, value);
      }
    }
    return new GenericRecord(name, copy);
  }

  /** Returns the name of the {@link RecordType}. */
  public String name() {
    return name;
  }

  /** Returns the values that are present, unmodifiable. */
  public Map<String, Object> fields() {
    return fields;
  }

  /**
   * Returns a field's value, or nothing if it is absent.
   *
   * @throws IllegalArgumentException if the value is of another type
   */
  public <T> Optional<T> find(String field, Class<T> type) {
    Object value = fields.get(field);
    if (value != null && !type.isInstance(value)) {
      throw new IllegalArgumentException(
          name
              + "."
              + field
              + " is a "
              + value.getClass().getSimpleName()
              + ", not a "
              + type.getSimpleName());
    }
    return Optional.ofNullable(type.cast(value));
  }

  /**
   * Returns a field's value.
   *
   * @throws NoSuchElementException if it is absent
   * @throws IllegalArgumentException if it is of another type
   */
  public <T> T get(String field, Class<T> type) {
    return find(field, type)
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    name + " has no value for " + field + "; it has " + fields.keySet()));
  }

  /** Returns a copy with one field set, or with null, absent. */
  public GenericRecord with(String field, @Nullable Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(fields);
    if (value == null) {
      copy.remove(field);
    } else {
      copy.put(field, value);
    }
    return new GenericRecord(name, copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GenericRecord that
        && name.equals(that.name)
        && fields.equals(that.fields);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + fields.hashCode();
  }

  /** Returns the name and the values, sensitive ones included. */
  @Override
  public String toString() {
    return name + fields;
  }
}
