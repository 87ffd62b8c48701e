package org.payfile.internal.beanio;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjuster;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.parser.Field;
import org.beanio.internal.parser.format.FieldPadding;
import org.beanio.internal.parser.format.flat.FlatFieldFormatSupport;
import org.beanio.internal.util.TypeUtil;
import org.beanio.types.DateTypeHandlerSupport;
import org.beanio.types.TypeConversionException;
import org.beanio.types.TypeHandler;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Converter;
import org.payfile.internal.text.Words;
import org.payfile.spi.CustomType;

/**
 * A mapping's field as a custom type: BeanIO's padding, its checks on the text, and the type
 * handler. A Date or Calendar is given as a class of java.time.
 */
final class HandlerType implements CustomType<Object>, Converter {
  private final String name;
  private final FieldConfig config;
  private final Field parser;
  private final TypeHandler handler;
  private final @Nullable FieldPadding padding;
  private final boolean fixed;
  private final boolean pads;
  private final @Nullable Pattern regex;
  private final Class<?> own;
  private final Class<?> type;
  private final ZoneId zone;

  /** The zone of a bean's Date or Calendar, or null for that of the JVM. */
  private final @Nullable ZoneId beanZone;

  /** Makes the type. It {@code pads} values if the engine cannot. */
  HandlerType(String name, FieldConfig config, Field parser, boolean fixed, boolean pads) {
    this.name = name;
    this.config = config;
    this.parser = parser;
    this.fixed = fixed;
    this.pads = pads;
    handler = parser.getHandler();
    padding = padding(parser);
    regex = config.getRegex() == null ? null : Pattern.compile(config.getRegex());
    own = TypeUtil.toWrapperClass(handler.getType());
    DateTypeHandlerSupport dates = handler instanceof DateTypeHandlerSupport each ? each : null;
    zone =
        dates == null || dates.getTimeZone() == null
            ? ZoneOffset.UTC
            : dates.getTimeZone().toZoneId();
    String pattern = dates == null ? null : dates.getPattern();
    String letters = pattern == null ? "yH" : pattern.replaceAll("'[^']*'", "");
    beanZone =
        zone.getId().equals(MappingLocale.UNSTATED_ZONE) && StringUtils.containsNone(letters, "zZX")
            ? null
            : zone;
    type = own == Date.class || own == Calendar.class ? timeClass(letters) : own;
  }

  private static Class<?> timeClass(String letters) {
    if (StringUtils.containsNone(letters, "HhkKmsSzZX")) {
      return LocalDate.class;
    }
    return StringUtils.containsAny(letters, "yYMdDzZX") ? LocalDateTime.class : LocalTime.class;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  @SuppressWarnings("unchecked") // The values are of this class, which is known only now.
  public Class<Object> javaType() {
    return (Class<Object>) type;
  }

  @Override
  public Object parse(String text) {
    return requireNonNull(read(text));
  }

  @Override
  public boolean meansNothing(String text) {
    try {
      return read(text) == null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private @Nullable Object read(String cell) {
    String text = unpad(cell);
    if (text.isEmpty()) {
      return null;
    }
    int least = config.getMinLength();
    int most = config.getMaxLength();
    require(text.length() >= least, "it needs at least ", least);
    require(text.length() <= most, "it may have at most ", most);
    if (regex != null && !regex.matcher(text).matches()) {
      throw new IllegalArgumentException("it must match the pattern " + regex);
    }
    try {
      return outward(handler.parse(text));
    } catch (TypeConversionException | RuntimeException e) {
      // The handler's message may repeat the text, which may be sensitive.
      throw new IllegalArgumentException(
          "it must be a valid "
              + type.getSimpleName()
              + (config.getFormat() == null ? "" : " in the format " + config.getFormat()),
          e);
    }
  }

  private static void require(boolean met, String demand, int characters) {
    if (!met) {
      throw new IllegalArgumentException(demand + Words.count(characters, "character"));
    }
  }

  private String unpad(String cell) {
    String text = cell;
    if (padding != null) {
      require(fixed || cell.length() == padding.getLength(), "it must have ", padding.getLength());
      // The engine has removed the spaces.
      boolean right = !pads && padding.getJustify() == FieldPadding.RIGHT;
      String whole =
          right
              ? StringUtils.leftPad(cell, padding.getLength())
              : StringUtils.rightPad(cell, padding.getLength());
      text = padding.unpad(whole);
      if (fixed && config.isKeepPadding() && !(config.isRequired() && text.isEmpty())) {
        text = whole;
      }
    }
    return config.isTrim() ? text.trim() : text;
  }

  private static @Nullable FieldPadding padding(Field parser) {
    return ((FlatFieldFormatSupport) parser.getFormat()).getPadding();
  }

  /** Pads text as BeanIO does, but never cuts it. */
  static String pad(Field parser, String text) {
    return pad(padding(parser), text);
  }

  private static String pad(@Nullable FieldPadding padding, String text) {
    return padding == null || text.length() >= padding.getLength() ? text : padding.pad(text);
  }

  @Override
  public String format(Object value) {
    String text = handler.format(inward(value));
    return text != null && pads ? pad(padding, text) : StringUtils.defaultString(text);
  }

  @Override
  public @Nullable Object convert(Object given) {
    if (!type.isInstance(given) && !PlainValues.known(type)) {
      return given instanceof String text ? pad(padding, text) : null;
    }
    Object value = type.isInstance(given) ? given : PlainValues.convert(given, type);
    try {
      // A value that the format would round or cut is refused. Any other fault shows on reading.
      Object back = value == null ? null : handler.parse(handler.format(inward(value)));
      return value != null
              && back != null
              && PlainValues.differ(value, requireNonNull(outward(back)))
          ? null
          : value;
    } catch (TypeConversionException | RuntimeException e) {
      return value != null && formats(value) ? value : null;
    }
  }

  private boolean formats(Object value) {
    try {
      return !format(value).isEmpty();
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** Returns the value of a blank field: its default, or what the handler makes of no text. */
  @Nullable Object fallback() {
    try {
      return outward(
          parser.getDefaultValue() != null || config.isRequired() || config.isLazy()
              ? parser.getDefaultValue()
              : handler.parse(""));
    } catch (TypeConversionException | RuntimeException e) {
      return null;
    }
  }

  /** Returns values for sample files that fit the field. */
  List<Object> examples(int room) {
    return PlainValues.examples(type).stream()
        .filter(value -> convert(value) != null && formats(value))
        .filter(value -> format(value).length() <= room && reads(format(value)))
        .toList();
  }

  private boolean reads(String text) {
    try {
      return read(fixed ? pad(padding, text) : text) != null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Returns a record's value as one of the handler's class. */
  @Nullable Object toBean(Object value) throws TypeConversionException {
    if (own.isInstance(value)) {
      return value;
    }
    if (type != own && value instanceof TemporalAdjuster) {
      return inward(value, beanZone());
    }
    Object converted = PlainValues.convert(value, own);
    return converted != null ? converted : handler.parse(value.toString());
  }

  /** Returns a bean's value as a record has it. A Date keeps only what its format shows. */
  @Nullable Object fromBean(Object value) throws TypeConversionException {
    if (type == own || !own.isInstance(value)) {
      return value;
    }
    Object shown = inward(requireNonNull(outward(value, beanZone())), zone);
    return outward(handler.parse(handler.format(shown)));
  }

  private ZoneId beanZone() {
    return beanZone == null ? ZoneId.systemDefault() : beanZone;
  }

  private @Nullable Object outward(@Nullable Object value) {
    return outward(value, zone);
  }

  @SuppressWarnings("JavaUtilDate") // The handler's class.
  private @Nullable Object outward(@Nullable Object value, ZoneId zone) {
    if (value == null || type == own) {
      return value;
    }
    long millis =
        value instanceof Calendar when ? when.getTimeInMillis() : ((Date) value).getTime();
    LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone);
    if (type == LocalDate.class) {
      return local.toLocalDate();
    }
    return type == LocalTime.class ? local.toLocalTime() : local;
  }

  private Object inward(Object value) {
    return inward(value, zone);
  }

  private Object inward(Object value, ZoneId zone) {
    if (type == own) {
      return value;
    }
    // A date or a time fills in its own part of the epoch.
    LocalDateTime local = LocalDate.EPOCH.atStartOfDay().with((TemporalAdjuster) value);
    return own == Date.class
        ? Date.from(local.atZone(zone).toInstant())
        : GregorianCalendar.from(local.atZone(zone));
  }
}
