package org.payfile.internal.beanio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beanio.BeanWriterException;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.parser.Aggregation;
import org.beanio.internal.parser.Field;
import org.beanio.internal.parser.FieldFormat;
import org.beanio.internal.parser.MarshallingContext;
import org.beanio.internal.parser.UnmarshallingContext;
import org.beanio.types.TypeConversionException;
import org.beanio.types.TypeHandler;
import org.jspecify.annotations.Nullable;

/** Passes one field's values between a generic record and BeanIO's parser, without any text. */
final class BeanField implements FieldFormat, TypeHandler {
  /** The value that BeanIO is about to ask the handler for, as a handler gets no context. */
  private static final ThreadLocal<@Nullable Object> EXTRACTED = new ThreadLocal<>();

  private final FieldConfig config;
  private final Field parser;
  private final TypeHandler handler;
  private final HandlerType type;
  private final boolean optional;
  private final @Nullable String name;
  private final List<Step> path;
  private final @Nullable List<String> together;

  /** A repeat around the field, or the field's own. It has no name if its values are not kept. */
  record Step(@Nullable String name, Aggregation repeat, boolean grouped) {}

  /**
   * Prepares a field.
   *
   * @param together the fields of the optional part that it is in, or null if it is in none
   */
  BeanField(Mapping mapping, FieldConfig config, List<Step> path, @Nullable List<String> together) {
    this.config = config;
    this.path = path;
    this.together = together;
    name = mapping.names.get(config);
    parser = mapping.parser(config);
    handler = parser.getHandler();
    optional = parser.isOptional();
    type = new HandlerType("", config, parser, mapping.fixed, false);
  }

  /** Takes the place of the field's format and handler. Its checks and default are the layout's. */
  void connect() {
    parser.setFormat(this);
    parser.setHandler(this);
    parser.setRequired(false);
    parser.setDefaultValue(null);
    parser.setTrim(false);
    parser.setMinLength(0);
    parser.setMaxLength(Integer.MAX_VALUE);
    parser.setRegex((String) null);
  }

  @Override
  public @Nullable String extract(UnmarshallingContext context, boolean reporting) {
    BeanSource source = (BeanSource) context;
    boolean listed = config.isRepeating() && name != null;
    Map<?, ?> values = members(listed ? path.subList(0, path.size() - 1) : path, source);
    if (together != null && !together.isEmpty() && allBlank(together, values)) {
      return null;
    }
    Object value =
        listed
            ? item(path.get(path.size() - 1), values, source)
            : values.get(requireNonNullElse(name, ""));
    if (reporting && value != null) {
      EXTRACTED.set(value);
    }
    if (config.getLiteral() != null) {
      return config.getLiteral();
    }
    return value == null ? "" : "?";
  }

  /** Returns the values of the record, or of the item of its repeats that the parser is at. */
  static Map<?, ?> members(List<Step> path, BeanSource source) {
    Map<?, ?> values = source.values();
    for (Step step : path) {
      if (step.name != null) {
        values = item(step, values, source) instanceof Map<?, ?> members ? members : Map.of();
      }
    }
    return values;
  }

  private static @Nullable Object item(Step step, Map<?, ?> values, BeanSource source) {
    int index = step.repeat.getIterationIndex(source);
    return values.get(step.name) instanceof List<?> items && index < items.size()
        ? items.get(index)
        : null;
  }

  private static boolean allBlank(List<String> names, Map<?, ?> values) {
    return names.stream().map(values::get).allMatch(each -> each == null || List.of().equals(each));
  }

  @Override
  public @Nullable Object parse(@Nullable String text) throws TypeConversionException {
    Object value = EXTRACTED.get();
    EXTRACTED.remove();
    return value == null ? handler.parse(text) : type.toBean(value);
  }

  /**
   * Returns the text by which BeanIO matches a bean to a record, or null if its regex refuses it.
   */
  @Override
  public @Nullable String format(Object value) {
    String text = handler.format(value);
    return text == null || config.getRegex() == null || text.matches(config.getRegex())
        ? text
        : null;
  }

  @Override
  public Class<?> getType() {
    return handler.getType();
  }

  @Override
  @SuppressWarnings("unchecked") // This method has made the lists and maps.
  public boolean insertValue(MarshallingContext context, @Nullable Object given) {
    Map<String, @Nullable Object> values = ((CheckedBeanWriter.Sink) context).values;
    Object value = name == null || given == null ? null : plain(given);
    for (Step step : path) {
      if (step.name != null) {
        List<@Nullable Object> items =
            (List<@Nullable Object>) values.computeIfAbsent(step.name, key -> new ArrayList<>());
        int index = step.repeat.getIterationIndex(context);
        if (!step.grouped) {
          items.add(value);
          return true;
        }
        if (index == items.size()) {
          items.add(new LinkedHashMap<>());
        }
        values = (Map<String, @Nullable Object>) requireNonNull(items.get(index));
      }
    }
    if (value != null) {
      values.put(name, value);
    }
    return true;
  }

  /** Returns a bean's value in a form that any field of its type takes. */
  private @Nullable Object plain(Object given) {
    if (MappingField.stock(handler)) {
      if (given instanceof Character || given instanceof String) {
        return given.toString().isEmpty() ? null : given.toString();
      }
      if (given instanceof Byte number) {
        return number.longValue();
      }
      if ((given instanceof Double || given instanceof Float)
          && Double.isFinite(((Number) given).doubleValue())) {
        return new BigDecimal(given.toString());
      }
    }
    try {
      return type.fromBean(given);
    } catch (TypeConversionException e) {
      throw new BeanWriterException(
          "The format of " + config.getName() + " cannot be read back", e);
    }
  }

  @Override
  public void insertField(MarshallingContext context, String literal) {
    insertValue(context, null);
  }

  @Override
  public int getSize() {
    return 1;
  }

  @Override
  public boolean isNillable() {
    return false;
  }

  @Override
  public boolean isLazy() {
    return optional;
  }
}
