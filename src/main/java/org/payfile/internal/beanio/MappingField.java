package org.payfile.internal.beanio;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beanio.internal.config.FieldConfig;
import org.beanio.internal.config.PropertyConfig;
import org.beanio.internal.config.RecordConfig;
import org.beanio.internal.parser.Field;
import org.beanio.internal.util.LocaleUtil;
import org.beanio.types.DateTypeHandlerSupport;
import org.beanio.types.NumberTypeHandler;
import org.beanio.types.StringTypeHandler;
import org.beanio.types.TypeHandler;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.yaml.Keys;
import org.payfile.internal.yaml.Language;

/**
 * Translates a mapping's field. It gets one of the engine's types where that reads the same values
 * as BeanIO's handler, and otherwise a custom type that calls the handler.
 */
final class MappingField {
  private static final Pattern NUMBER = Pattern.compile("#+|#*(0{1,18})(?:\\.(0{1,9}))?");

  private static final Pattern DATE_PART = Pattern.compile("yyyy|MM|dd|HH|mm|ss");

  /** The width of a field with {@code length="unbounded"} and no maxLength. */
  private static final int UNBOUNDED = 4000;

  private final Mapping mapping;
  private final MappingSyntax syntax;
  private final FieldConfig config;
  private final Field parser;
  private final TypeHandler handler;
  private final Keys keys;
  private final boolean right;
  private final char pad;
  private final int maxLength;

  MappingField(Mapping mapping, MappingSyntax syntax, RecordConfig record, FieldConfig config) {
    this.mapping = mapping;
    this.syntax = syntax;
    this.config = config;
    parser = mapping.parser(config);
    handler = parser.getHandler();
    keys = new Keys(mapping.place(config)).set("label", mapping.label(record, config));
    right = FieldConfig.RIGHT.equals(config.getJustify()) && !unbounded(mapping, config);
    pad = Objects.requireNonNullElse(config.getPadding(), ' ');
    maxLength = config.getMaxLength() < room() ? config.getMaxLength() : 0;
    if (mapping.fixed) {
      keys.set("width", room());
    }
  }

  static boolean unbounded(Mapping mapping, PropertyConfig part) {
    return mapping.fixed && part instanceof FieldConfig field && field.getLength() < 0;
  }

  /** Returns the most characters that the field's place holds. */
  int room() {
    if (unbounded(mapping, config)) {
      return config.getMaxLength() <= Language.MAX_WIDTH ? config.getMaxLength() : UNBOUNDED;
    }
    return mapping.fixed ? config.getLength() : Language.MAX_WIDTH;
  }

  /** Returns whether nobody gets the field, and nothing is asked of it. */
  boolean unused() {
    return mapping.ignored(config)
        && !config.isRef()
        && !config.isRequired()
        && config.getRegex() == null
        && config.getDefault() == null
        && config.getMinLength() == 0
        && maxLength == 0
        && handler instanceof StringTypeHandler;
  }

  Keys filler() {
    return keys.set("filler", "any");
  }

  Keys literal(boolean identifies) {
    String text = HandlerType.pad(parser, config.getLiteral());
    return identifies
        ? keys.set("is", text).set("identifies", true)
        : keys.set("is", config.isRequired() ? List.of(text) : List.of(text, ""));
  }

  Keys value(String name) {
    boolean unbounded = unbounded(mapping, config);
    // A line is only this record if the regex of its rid matches.
    boolean required =
        config.isRequired()
            || (config.isIdentifier()
                && config.getRegex() != null
                && !"".matches(config.getRegex()));
    keys.set("name", name).setIf(required, "required", true).setIf(unbounded, "restOfLine", true);
    boolean spaces = pad == ' ' && !(unbounded && FieldConfig.RIGHT.equals(config.getJustify()));
    boolean ownPadding =
        mapping.fixed ? spaces || (pad == '0' && right) : config.getLength() == null;
    if (mapping.fixed) {
      keys.set("align", ownPadding && right ? "right" : "left");
      keys.set("pad", ownPadding ? pad : ' ');
    }
    boolean trims =
        config.isTrim() || (stock() && handler instanceof StringTypeHandler text && text.isTrim());
    if (trims && ownPadding && !config.isKeepPadding()) {
      keys.set("spaces", "trim");
    } else if (!mapping.fixed && (handler.getType() == String.class || !ownPadding)) {
      keys.set("spaces", "keep");
    }
    HandlerType type = new HandlerType("", config, parser, mapping.fixed, !ownPadding);
    if (!(ownPadding
        && stock()
        && (codes() || text() || (!unbounded && (number() || temporal() || flag()))))) {
      keys.set(
          "type",
          mapping.register(id -> new HandlerType(id, config, parser, mapping.fixed, !ownPadding)));
      keys.setIf(syntax.multiline && handler.getType() == String.class, "verbatim", true);
      hint(type);
    }
    if (unbounded && !keys.node().has("sample")) {
      // BeanIO takes an empty one for a missing field.
      keys.set("sample", new Keys(mapping.place(config)).set("chance", 1));
    }
    Object fallback = type.fallback();
    if (fallback != null && !spell(fallback).isBlank()) {
      keys.set("default", spell(fallback)).setIf(!required, "readDefault", true);
    }
    return keys;
  }

  private String spell(Object value) {
    if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
      String text = value.toString();
      return text.contains("E") ? new BigDecimal(text).toPlainString() : text;
    }
    return PlainValues.known(value.getClass()) ? value.toString() : handler.format(value);
  }

  /** Returns whether the handler is one of BeanIO's own. */
  private boolean stock() {
    return stock(handler);
  }

  static boolean stock(TypeHandler handler) {
    Class<?> type = handler.getClass();
    return type.getPackageName().equals(TypeHandler.class.getPackageName())
        || MappingLocale.standsIn(handler);
  }

  /** Makes codes of a rid's regex such as {@code A|B}, which are easier to tell from a literal. */
  private boolean codes() {
    String regex = config.getRegex();
    if (!config.isIdentifier()
        || regex == null
        || !regex.matches("[A-Za-z0-9]+(\\|[A-Za-z0-9]+)*")
        || handler.getType() != String.class
        || pad != ' '
        || config.isKeepPadding()
        || unbounded(mapping, config)) {
      return false;
    }
    keys.set("codes", Stream.of(regex.split("\\|", -1)).distinct().toList());
    return true;
  }

  private boolean text() {
    Class<?> type = handler.getType();
    String pattern = pattern();
    if ((type != String.class && type != Character.class)
        || (config.getRegex() != null && pattern == null)
        // The engine keeps the zeros in front of text, and drops spaces.
        || (mapping.fixed && config.isKeepPadding() != (pad == '0'))
        || config.getMinLength() > room()) {
      return false;
    }
    keys.setIf(config.getMinLength() > 1, "minLength", config.getMinLength())
        .setIf(maxLength > 0, "maxLength", maxLength)
        .setIf(type == Character.class, "maxLength", 1)
        .setIf(syntax.multiline, "verbatim", true);
    if (pattern != null) {
      keys.set("pattern", pattern);
    }
    return true;
  }

  /** Returns the regex as a layout's pattern, or null if it has none that means the same. */
  private @Nullable String pattern() {
    if (config.getRegex() == null) {
      return null;
    }
    String pattern = config.getRegex().replaceFirst("^\\^", "").replaceFirst("(?<!\\\\)\\$$", "");
    try {
      // A large count would take long to become an automaton.
      return pattern.matches(".*\\{[0-9,]*[0-9]{3}.*")
          ? null
          : TextPattern.matching(pattern, Limits.defaults().patternStates()).toString();
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Returns whether nothing is asked of the text that a value of this length could not meet. */
  private boolean unconstrained(int length) {
    return config.getRegex() == null
        && config.getMinLength() <= length
        && (maxLength == 0 || maxLength >= length)
        && !config.isKeepPadding();
  }

  private boolean number() {
    if (!(handler instanceof NumberTypeHandler number) || !unconstrained(1)) {
      return false;
    }
    DecimalFormatSymbols symbols =
        DecimalFormatSymbols.getInstance(LocaleUtil.parseLocale(number.getLocale()));
    Matcher format = NUMBER.matcher(Objects.requireNonNullElse(number.getPattern(), "#"));
    if (!format.matches()) {
      return false;
    }
    Class<?> type = handler.getType();
    int size = List.<Class<?>>of(Byte.class, Short.class, Integer.class, Long.class).indexOf(type);
    String places = format.group(2);
    if (size >= 0 && places == null) {
      long max = size < 3 ? (1L << ((8 << size) - 1)) - 1 : 0;
      keys.set("type", "integer");
      if (max > 0 && room() >= String.valueOf(max).length()) {
        keys.set("min", -max - 1).set("max", max);
        keys.set("sample", new Keys(mapping.place(config)).set("min", 0));
      }
    } else if (size < 0 && places != null && symbols.getDecimalSeparator() == '.') {
      keys.set("type", "decimal").set("scale", places.length());
    } else {
      return false;
    }
    int digits = format.group(1) == null ? 1 : format.group(1).length();
    keys.set("signed", true)
        .setIf(digits > 1, "digits", digits)
        .setIf(maxLength > 0, "maxLength", maxLength);
    return true;
  }

  private boolean temporal() {
    Class<?> type = handler.getType();
    String format = config.getFormat();
    if (handler instanceof DateTypeHandlerSupport dates) {
      format = dates.isLenient() ? null : dates.getPattern();
    } else if (type == LocalDate.class) {
      format = format == null ? "yyyy-MM-dd" : format.replace("uuuu", "yyyy");
    } else if (type != LocalTime.class) {
      return false;
    }
    if (format == null
        || !unconstrained(format.length())
        || format.length() > room()
        || pad == '0'
        // A year of two digits is left to the handler, whose century differs from the engine's.
        || !format.matches("(yyyy|MM|dd|HH|mm|ss|[-/.:_ ])+")) {
      return false;
    }
    boolean time = !format.contains("yyyy");
    List<String> parts =
        DATE_PART.matcher(format).results().map(MatchResult::group).sorted().toList();
    if (!List.of("[MM, dd, yyyy]", "[HH, mm]", "[HH, mm, ss]").contains(parts.toString())) {
      return false;
    }
    keys.set("type", time ? "time" : "date").set("format", format);
    return true;
  }

  private boolean flag() {
    if (handler.getType() != Boolean.class || !unconstrained(4) || room() < 5 || pad == '0') {
      return false;
    }
    keys.set("type", "boolean").set("codes", List.of("true", "false")).set("case", "ignore");
    return true;
  }

  /** Says how to generate values of a custom type. */
  private void hint(HandlerType type) {
    Keys sample = new Keys(mapping.place(config));
    String pattern = pattern();
    List<String> values = type.examples(room()).stream().map(this::spell).toList();
    if (!values.isEmpty()) {
      sample.set("values", values);
    } else if (pattern != null) {
      sample.set("pattern", pattern);
    } else {
      sample.set("chance", 0);
    }
    keys.set("sample", sample);
  }
}
