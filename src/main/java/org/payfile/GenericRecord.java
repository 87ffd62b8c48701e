package org.payfile;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.payfile.bind.Coded;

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

  /** The kind of record that says which fields are sensitive, or null. */
  private final @Nullable RecordType type;

  private GenericRecord(String name, @Nullable RecordType type, Map<String, Object> fields) {
    this.type = type;
    this.name = requireNonNull(name, "name");
    this.fields = Collections.unmodifiableMap(fields);
  }

  /**
   * Makes a record. For writing, a value has the field's {@link Field#javaType} or is its text as
   * in JSON Lines, such as {@code "2026-12-18"} or {@code "60.15"}. A {@link Coded} value, such as
   * a constant of a generated enum, becomes its code. Null values are left out.
   */
  public static GenericRecord of(String name, Map<String, ? extends @Nullable Object> fields) {
    return new GenericRecord(name, null, present(fields));
  }

  /** Makes a record of a layout, whose {@link #toString} hides the values of sensitive fields. */
  public static GenericRecord of(RecordType type, Map<String, ? extends @Nullable Object> fields) {
    return new GenericRecord(type.name(), type, present(fields));
  }

  private static Map<String, Object> present(Map<String, ? extends @Nullable Object> fields) {
    Map<String, Object> copy = new LinkedHashMap<>();
    for (String field : fields.keySet()) {
      Object value = fields.get(field);
      if (value != null) {
        copy.put(field, plain(value));
      }
    }
    return copy;
  }

  private static Object plain(Object value) {
    return value instanceof Coded coded ? coded.code() : value;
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
   * Returns a field's value, or nothing if it is absent. A code can also be had as a {@link Coded}
   * enum.
   *
   * @throws IllegalArgumentException if the value is of another type
   */
  public <T> Optional<T> find(String field, Class<T> type) {
    Object value = fields.get(field);
    if (value instanceof String code && type.isEnum() && Coded.class.isAssignableFrom(type)) {
      return Optional.of(
          Arrays.stream(type.getEnumConstants())
              .filter(each -> ((Coded) each).code().equals(code))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          name + "." + field + " is no code of " + type.getSimpleName())));
    }
    if (value != null && !type.isInstance(value)) {
      String found = name + "." + field + " is a " + value.getClass().getSimpleName();
      throw new IllegalArgumentException(found + ", not a " + type.getSimpleName());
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
      copy.put(field, plain(value));
    }
    return new GenericRecord(name, type, copy);
  }

  /**
   * Returns the record as JSON Lines have it, with the keys {@code record} and {@code fields}.
   * Amounts and dates are text, and nothing is masked. Jackson writes this.
   */
  @JsonValue
  public Map<String, Object> toMap() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("record", name);
    keys.put("fields", requireNonNull(asJson(fields)));
    return keys;
  }

  private static @Nullable Object asJson(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Long
        || value instanceof Integer
        || value instanceof Boolean) {
      return value;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (value instanceof List<?> items) {
      return items.stream().map(GenericRecord::asJson).toList();
    }
    if (value instanceof Map<?, ?> members) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      members.forEach((key, member) -> copy.put(String.valueOf(key), asJson(member)));
      return copy;
    }
    return value instanceof GenericRecord item ? asJson(item.fields) : asText(plain(value));
  }

  private static String asText(Object value) {
    if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    if (value instanceof LocalDateTime moment) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
    }
    return value instanceof OffsetDateTime moment
        ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment)
        : value.toString();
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

  /**
   * Returns the name and the values. In a record that comes from a layout, those of sensitive
   * fields are hidden.
   */
  @Override
  public String toString() {
    Set<String> sensitive = new HashSet<>();
    if (type != null) {
      addSensitive(type, "", sensitive);
    }
    return name + shown(fields, "", sensitive);
  }

  /** Adds the paths of the sensitive fields. In that of a list's item, # stands for any number. */
  private static void addSensitive(RecordType record, String path, Set<String> paths) {
    record.fields().stream()
        .filter(Field::sensitive)
        .forEach(field -> paths.add((path + field.name()).toLowerCase(Locale.ROOT)));
    for (RecordList list : record.lists()) {
      if (list.ofValues() && list.item().fields().get(0).sensitive()) {
        paths.add((path + list.name() + "#").toLowerCase(Locale.ROOT));
      }
      addSensitive(list.item(), path + list.name() + "#", paths);
    }
  }

  private static boolean isList(String path, Set<String> sensitive) {
    return sensitive.stream()
        .anyMatch(each -> each.startsWith(path.toLowerCase(Locale.ROOT) + "#"));
  }

  /** Returns a value as text. The occurrences of a repeat are fields with numbered names. */
  private static String shown(@Nullable Object value, String path, Set<String> sensitive) {
    if (value instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .map(
              each -> each.getKey() + "=" + shown(each.getValue(), path + each.getKey(), sensitive))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> items) {
      return IntStream.range(0, items.size())
          .mapToObj(
              i -> shown(items.get(i), path + (isList(path, sensitive) ? "#" : i + 1), sensitive))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return value != null && sensitive.contains(path.toLowerCase(Locale.ROOT))
        ? "***"
        : String.valueOf(value);
  }
}
