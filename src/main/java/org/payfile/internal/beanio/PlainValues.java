package org.payfile.internal.beanio;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that type handlers commonly give, and how JSON Lines spells their values. */
final class PlainValues {
  private static final Map<Class<?>, Function<String, @Nullable Object>> PARSERS =
      Map.ofEntries(
          entry(String.class, text -> text),
          entry(Character.class, text -> text.length() == 1 ? text.charAt(0) : null),
          entry(Boolean.class, text -> text.matches("true|false") ? Boolean.valueOf(text) : null),
          entry(Byte.class, Byte::valueOf),
          entry(Short.class, Short::valueOf),
          entry(Integer.class, Integer::valueOf),
          entry(Long.class, Long::valueOf),
          entry(Float.class, Float::valueOf),
          entry(Double.class, Double::valueOf),
          entry(BigInteger.class, BigInteger::new),
          entry(BigDecimal.class, BigDecimal::new),
          entry(LocalDate.class, LocalDate::parse),
          entry(LocalTime.class, LocalTime::parse),
          entry(LocalDateTime.class, LocalDateTime::parse),
          entry(OffsetDateTime.class, OffsetDateTime::parse),
          entry(ZonedDateTime.class, ZonedDateTime::parse),
          entry(UUID.class, UUID::fromString));

  private static final String EXAMPLES =
      "true false 3 7 42 250 12.50 1875.25 2024-01-01 2025-03-01 2025-04-06 09:00 17:30"
          + " 2025-04-06T09:00 2025-04-30T17:30 2025-04-06T09:00Z A Ab Abc Sample"
          + " 3f2b8c1e-5a47-4d09-9c61-7e0a2b4d6f18";

  private PlainValues() {}

  static boolean known(Class<?> type) {
    return PARSERS.containsKey(type) || Enum.class.isAssignableFrom(type);
  }

  /** Converts text or a number to a known class, or returns null. */
  static @Nullable Object convert(Object given, Class<?> type) {
    String text =
        given instanceof BigDecimal number && Math.abs(number.scale()) < 1000
            ? number.toPlainString()
            : given.toString();
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(each -> ((Enum<?>) each).name().equals(text) || each.toString().equals(text))
          .findFirst()
          .orElse(null);
    }
    Function<String, @Nullable Object> parser = PARSERS.get(type);
    try {
      return parser == null || type == String.class ? null : parser.apply(text);
    } catch (IllegalArgumentException | DateTimeException e) {
      return null;
    }
  }

  /** Returns whether two numbers, dates or times differ. Other values are not compared. */
  static boolean differ(Object a, Object b) {
    if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
      return x.compareTo(y) != 0;
    }
    if (a instanceof OffsetDateTime x && b instanceof OffsetDateTime y) {
      return !x.isEqual(y);
    }
    if (a instanceof ZonedDateTime x && b instanceof ZonedDateTime y) {
      return !x.isEqual(y);
    }
    return (a instanceof Number || a instanceof Temporal) && !a.equals(b);
  }

  /** Returns a few values of a class; none if it is not known. */
  static List<Object> examples(Class<?> type) {
    if (type.isEnum()) {
      return List.of(type.getEnumConstants());
    }
    return Stream.of(EXAMPLES.split(" ", -1))
        .filter(text -> type != String.class || text.matches("[A-Z].*|[0-9]+"))
        .map(text -> type == String.class ? text : convert(text, type))
        .filter(Objects::nonNull)
        .toList();
  }
}
