package org.payfile.internal.bind;

import java.lang.invoke.MethodHandle;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.reflect.ConstructorUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.bind.Binding;

/** Converts between a member's class and one that its field takes. */
final class ConvertedValues {
  private ConvertedValues() {}

  /** Returns the converter that a member has or that its class needs, or null. */
  static Binding.@Nullable Converter<?, ?> of(
      Component component, Class<?> fieldType, Scope scope) {
    Binding.Converter<?, ?> given = scope.converter(component.source());
    Class<?> type =
        ClassUtils.primitiveToWrapper(
            component.list() ? component.source().raw() : component.type());
    if (given != null
        && !type.isAssignableFrom(ClassUtils.primitiveToWrapper(given.memberType()))) {
      throw component.error(
          "is a %s, but its converter is for %s",
          type.getSimpleName(), given.memberType().getSimpleName());
    }
    if (given != null) {
      return given;
    }
    if (fieldType == LocalDate.class
        && (type == Date.class || type.getName().equals("java.sql.Date"))) {
      MethodHandle make = Handles.of(ConstructorUtils.getAccessibleConstructor(type, long.class));
      return new Binding.Converter<Object, Object>(
          Object.class,
          Object.class,
          ConvertedValues::day,
          day ->
              Handles.make(
                  make,
                  new Object[] {
                    ((LocalDate) day)
                        .atStartOfDay(ZoneId.systemDefault())
                        .toInstant()
                        .toEpochMilli()
                  }));
    }
    return null;
  }

  /**
   * Returns the day that a Date starts in the JVM's zone, as JDBC makes them. Any other instant
   * could be on either of two days, so it is left for the field to refuse.
   */
  @SuppressWarnings("JavaUtilDate") // The class is the user's choice.
  private static Object day(Object date) {
    ZonedDateTime moment =
        Instant.ofEpochMilli(((Date) date).getTime()).atZone(ZoneId.systemDefault());
    return moment.equals(moment.with(LocalTime.MIDNIGHT)) ? moment.toLocalDate() : date;
  }

  @SuppressWarnings("unchecked") // The classes were compared when the member was bound.
  static <M, F> @Nullable Object toField(Binding.Converter<M, F> converter, Object value) {
    return converter.toField().apply((M) value);
  }

  @SuppressWarnings("unchecked") // As above.
  static <M, F> @Nullable Object toMember(Binding.Converter<M, F> converter, Object value) {
    return converter.toMember().apply((F) value);
  }
}
