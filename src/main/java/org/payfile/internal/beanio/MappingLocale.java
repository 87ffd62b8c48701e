package org.payfile.internal.beanio;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DateFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.beanio.internal.config.TypeHandlerConfig;
import org.beanio.internal.util.BeanUtil;
import org.beanio.internal.util.LocaleUtil;
import org.beanio.internal.util.Settings;
import org.beanio.internal.util.TypeHandlerFactory;
import org.beanio.types.CalendarTypeHandler;
import org.beanio.types.ConfigurableTypeHandler;
import org.beanio.types.DateTypeHandler;
import org.beanio.types.DateTypeHandlerSupport;
import org.beanio.types.LocaleSupport;
import org.beanio.types.TemporalAccessorTypeHandler;
import org.beanio.types.TypeConversionException;
import org.beanio.types.TypeHandler;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the JVM's locale and time zone away from BeanIO's type handlers. One that names none of its
 * own gets US English and UTC.
 */
final class MappingLocale {
  /** UTC, by a rare name that tells it from a zone that a mapping states. */
  static final String UNSTATED_ZONE = "Etc/Universal";

  private static final List<Class<?>> NUMBERS =
      List.of(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class);
  private static final List<Class<?>> TEMPORALS =
      List.of(
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          ZonedDateTime.class,
          OffsetDateTime.class);

  private MappingLocale() {}

  private static String locale() {
    return Objects.requireNonNullElse(setting("org.beanio.defaultTypeHandlerLocale"), "en_US");
  }

  private static @Nullable String setting(String name) {
    return Settings.getInstance().getProperty(name);
  }

  /** Returns whether a handler stands in for one of BeanIO's own. */
  static boolean standsIn(TypeHandler handler) {
    return handler.getClass().getNestHost() == MappingLocale.class;
  }

  /** Returns handlers to take the place of those of BeanIO's defaults that look at the JVM. */
  static List<TypeHandlerConfig> defaults(ClassLoader classes) {
    List<TypeHandlerConfig> all = new ArrayList<>();
    for (Class<?> type : NUMBERS) {
      String name = TypeHandlerFactory.getDefault().getTypeHandlerFor(type).getClass().getName();
      all.add(config(type.getName(), (TypeHandler) BeanUtil.createBean(classes, name)));
    }
    for (Class<?> type : TEMPORALS) {
      TypeHandler own = TypeHandlerFactory.getDefault().getTypeHandlerFor(type);
      all.add(config(type.getName(), new Temporals((TemporalAccessorTypeHandler) own)));
    }
    String both = setting("org.beanio.defaultDateTimeFormat");
    all.add(config("datetime", new DateTypeHandler(both)));
    all.add(config("calendar-datetime", new CalendarTypeHandler(both)));
    for (boolean time : new boolean[] {false, true}) {
      String type = time ? "time" : "date";
      String pattern = setting("org.beanio.default" + (time ? "Time" : "Date") + "Format");
      TypeHandler dates =
          new DateTypeHandler(pattern) {
            @Override
            protected DateFormat createDefaultDateFormat() {
              return unpatterned(this, time);
            }
          };
      TypeHandler calendars =
          new CalendarTypeHandler(pattern) {
            @Override
            protected DateFormat createDefaultDateFormat() {
              return unpatterned(this, time);
            }
          };
      all.add(config(type, dates));
      all.add(config("calendar-" + type, calendars));
    }
    return all;
  }

  private static DateFormat unpatterned(DateTypeHandlerSupport handler, boolean time) {
    DateFormat format =
        time
            ? DateFormat.getTimeInstance(DateFormat.DEFAULT, LocaleUtil.parseLocale(locale()))
            : DateFormat.getDateInstance(DateFormat.DEFAULT, LocaleUtil.parseLocale(locale()));
    format.setTimeZone(handler.getTimeZone());
    return format;
  }

  private static TypeHandlerConfig config(String type, TypeHandler handler) {
    TypeHandlerConfig config = new TypeHandlerConfig();
    config.setType(type);
    config.setInstance(settle(handler, new Properties()));
    return config;
  }

  /** Gives the handlers that a mapping declares what they leave to the JVM. */
  static void settle(List<TypeHandlerConfig> declared, ClassLoader classes) {
    for (TypeHandlerConfig config : declared) {
      Properties given = Objects.requireNonNullElseGet(config.getProperties(), Properties::new);
      if (BeanUtil.createBean(classes, config.getClassName(), given) instanceof TypeHandler made) {
        config.setInstance(settle(made, given));
      }
    }
  }

  private static TypeHandler settle(TypeHandler handler, Properties given) {
    // A class of the user's may have set a locale for itself.
    if (handler instanceof LocaleSupport local
        && !given.containsKey("locale")
        && LocaleUtil.getDefaultLocale().toString().equals(local.getLocale())) {
      local.setLocale(locale());
    }
    if (handler instanceof DateTypeHandlerSupport dates && dates.getTimeZone() == null) {
      dates.setTimeZoneId(UNSTATED_ZONE);
    }
    return handler.getClass() == TemporalAccessorTypeHandler.class
        ? new Temporals((TemporalAccessorTypeHandler) handler)
        : handler;
  }

  /** The handler for java.time, which has no setting for a locale. */
  private record Temporals(TemporalAccessorTypeHandler own) implements ConfigurableTypeHandler {
    @Override
    public TypeHandler newInstance(Properties properties) {
      String pattern = properties.getProperty(FORMAT_SETTING, "");
      if (pattern.isEmpty()) {
        return own;
      }
      return new TemporalAccessorTypeHandler(
          own.getType(),
          DateTimeFormatter.ofPattern(pattern, LocaleUtil.parseLocale(locale()))
              .withResolverStyle(own.isStrict() ? ResolverStyle.STRICT : ResolverStyle.SMART));
    }

    @Override
    public @Nullable Object parse(String text) throws TypeConversionException {
      return own.parse(text);
    }

    @Override
    public @Nullable String format(Object value) {
      return own.format(value);
    }

    @Override
    public Class<?> getType() {
      return own.getType();
    }
  }
}
