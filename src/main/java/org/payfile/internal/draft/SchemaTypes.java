package org.payfile.internal.draft;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.Limits;
import org.payfile.internal.text.TextPattern;
import org.payfile.internal.yaml.Language;

/** Turns simple types into the keys of fields, and keeps the named ones for {@code types}. */
final class SchemaTypes {
  private static final int MOST_DIGITS = 18;
  private static final int MOST_PLACES = 9;

  /** The places of a decimal whose type allows more than a layout does. */
  private static final int SOME_PLACES = 6;

  private static final Pattern PLACES =
      Pattern.compile("\\\\\\.(?:\\[0-9]|\\\\d)\\{(?:[0-9],)?([1-9])}(\\)\\?)?$");

  /** The least and greatest value of each built-in integer type. */
  private static final Map<String, String> INTEGERS =
      Map.ofEntries(
          Map.entry("integer", ":"),
          Map.entry("long", ":"),
          Map.entry("int", "-2147483648:2147483647"),
          Map.entry("short", "-32768:32767"),
          Map.entry("byte", "-128:127"),
          Map.entry("nonNegativeInteger", "0:"),
          Map.entry("positiveInteger", "1:"),
          Map.entry("nonPositiveInteger", ":0"),
          Map.entry("negativeInteger", ":-1"),
          Map.entry("unsignedLong", "0:"),
          Map.entry("unsignedInt", "0:4294967295"),
          Map.entry("unsignedShort", "0:65535"),
          Map.entry("unsignedByte", "0:255"));

  final Map<String, Entry> types = new LinkedHashMap<>();

  /** The name of each character set, by its characters. */
  final Map<String, String> charsets = new LinkedHashMap<>();

  private final Map<QName, String> named = new HashMap<>();
  private final Map<String, SchemaPattern> translations = new HashMap<>();
  private final Names names = new Names();
  private final Limits limits;

  SchemaTypes(Limits limits) {
    this.limits = limits;
    Stream.of("text", "integer", "decimal", "date", "time", "datetime", "boolean", "code")
        .forEach(names::unique);
  }

  /** Returns the keys of a field whose type has a name in the schema. */
  Entry named(QName id, Facets facets) {
    // Generated schemas put the name of the whole before that of each type.
    String label = id.getLocalPart().replaceFirst("^[A-Za-z]{12,}_(?=[A-Z]\\w{4})(?!Simple)", "");
    String name = named.computeIfAbsent(id, key -> names.unique(Names.camel(label, "type")));
    types.computeIfAbsent(name, key -> keys(facets));
    return Entry.of("type", name);
  }

  /** Returns the keys of a field that restricts a named type: that type, and what differs. */
  Entry restricted(QName base, Facets ofBase, Facets facets) {
    Entry own = keys(facets);
    Entry inherited = keys(ofBase);
    if (own.keys.containsKey("min") && inherited.keys.containsKey("signed")) {
      own.put("signed", String.valueOf(own.keys.get("min")).startsWith("-"));
    }
    if (!own.keys.keySet().containsAll(inherited.keys.keySet())
        || own.keys.containsKey("codes")
        || (own.keys.containsKey("check") && inherited.keys.containsKey("check"))
        || !Objects.equals(own.keys.get("type"), inherited.keys.get("type"))) {
      return keys(facets);
    }
    own.keys.entrySet().removeAll(inherited.keys.entrySet());
    own.comments.removeAll(inherited.comments);
    return named(base, ofBase).putAll(own);
  }

  Entry keys(Facets facets) {
    Entry keys = new Entry();
    keys.comments.addAll(facets.comments);
    List<String> codes = facets.codes.stream().filter(code -> !code.isEmpty()).toList();
    if (!codes.isEmpty()) {
      return keys.put("codes", codes)
          .putIf(codes.size() < facets.codes.size(), "mayBeEmpty", true)
          .putIf(trims(facets), "spaces", "trim");
    }
    if (INTEGERS.containsKey(facets.base) || facets.base.equals("decimal")) {
      return number(facets, keys);
    }
    return switch (facets.base) {
      case "boolean" ->
          keys.put("type", "boolean")
              .put("codes", List.of("true", "false"))
              .put("aliases", new TreeMap<>(Map.of("1", "true", "0", "false")))
              .put("spaces", "trim");
      case "date", "time", "dateTime" -> temporal(facets, keys);
      default -> text(facets, keys);
    };
  }

  private static boolean trims(Facets facets) {
    return !facets.base.matches("string|normalizedString|anySimpleType")
        || "collapse".equals(facets.limits.get("WhiteSpace"));
  }

  private Entry text(Facets facets, Entry keys) {
    boolean counted = !facets.base.endsWith("Binary");
    boolean plain = facets.base.matches("string|normalizedString|token|anySimpleType|anyURI");
    if (!plain) {
      keys.comment(
          "Read as text: the form of the schema's type " + facets.base + " is not checked.");
    }
    facets.limits.forEach(
        (facet, value) -> {
          if (!facet.equals("WhiteSpace") && !(counted && facet.endsWith("Length"))) {
            notChecked(keys, facet, value);
          }
        });
    int least = counted ? facets.count("Length", facets.count("MinLength", 0)) : 0;
    int most = counted ? facets.count("Length", facets.count("MaxLength", 0)) : 0;
    if (most > Language.MAX_WIDTH) {
      notChecked(keys, "MaxLength", String.valueOf(most));
      most = 0;
    }
    keys.putIf(most > 0 && least == most, "length", most)
        .putIf(least > 1 && least != most, "minLength", least)
        .putIf(most > 0 && least != most, "maxLength", most);
    boolean mayBeEmpty = least == 0 && (plain || !counted);
    List<Object> checks = new ArrayList<>();
    List<String> sources = new ArrayList<>(facets.patterns);
    Collections.reverse(sources);
    for (String source : sources) {
      SchemaPattern pattern = translate(source, keys);
      if (pattern == null) {
        continue;
      }
      mayBeEmpty &= Pattern.matches(pattern.translated, "");
      if (pattern.charset != null && !keys.keys.containsKey("charset")) {
        keys.put(
            "charset",
            charsets.computeIfAbsent(pattern.charset, key -> "set" + (charsets.size() + 1)));
      } else if (keys.keys.putIfAbsent("pattern", pattern.translated) != null) {
        checks.add(
            Entry.of("id", "schema.pattern")
                .put("pattern", pattern.translated)
                .put("message", "{label} is {value}, which the schema does not allow"));
      }
    }
    return keys.putIf(!checks.isEmpty(), "check", checks)
        .putIf(mayBeEmpty, "mayBeEmpty", true)
        .putIf(trims(facets), "spaces", "trim");
  }

  private static void notChecked(Entry keys, String facet, String value) {
    keys.comment("Not checked: " + StringUtils.uncapitalize(facet) + " " + value);
  }

  private @Nullable SchemaPattern translate(String source, Entry keys) {
    try {
      SchemaPattern pattern = translations.get(source);
      if (pattern == null) {
        pattern = new SchemaPattern(source);
        TextPattern.matching(pattern.translated, limits.patternStates());
        translations.put(source, pattern);
      }
      if (pattern.widened()) {
        keys.comment("Every character beyond ASCII is accepted, where the schema has " + source);
      }
      return pattern;
    } catch (IllegalArgumentException e) {
      notChecked(keys, "pattern", source);
      return null;
    }
  }

  /** A number or date has one pattern, which is that of its last restriction. */
  private void lastPattern(Facets facets, Entry keys) {
    for (int i = 0; i < facets.patterns.size(); i++) {
      if (i < facets.patterns.size() - 1) {
        notChecked(keys, "pattern", facets.patterns.get(i));
      } else {
        Optional.ofNullable(translate(facets.patterns.get(i), keys))
            .ifPresent(pattern -> keys.put("pattern", pattern.translated));
      }
    }
  }

  private Entry number(Facets facets, Entry keys) {
    int scale = INTEGERS.containsKey(facets.base) ? 0 : scale(facets, keys);
    BigDecimal step = BigDecimal.ONE.movePointLeft(scale);
    String[] range = INTEGERS.getOrDefault(facets.base, ":").split(":", -1);
    BigDecimal min = bound(facets, "Min", range[0], step);
    BigDecimal max = bound(facets, "Max", range[1], step.negate());
    int digits = facets.count("TotalDigits", MOST_DIGITS);
    if (digits < MOST_DIGITS) {
      BigDecimal most = BigDecimal.TEN.pow(digits).subtract(BigDecimal.ONE);
      max = max == null ? most : max.min(most);
      min = min == null ? most.negate() : min.max(most.negate());
    }
    if ((digits < MOST_DIGITS && scale > 0) || digits > MOST_DIGITS) {
      notChecked(keys, "TotalDigits", String.valueOf(digits));
    }
    keys.put("type", scale > 0 ? "decimal" : "integer")
        .putIf(scale > 0, "scale", scale)
        .putIf(
            scale > 0 && facets.patterns.isEmpty(), "minScale", scale > 5 ? 0 : Math.min(2, scale))
        .putIf(min == null, "signed", true);
    if (keys.keys.getOrDefault("minScale", -1).equals(scale)) {
      keys.keys.remove("minScale");
    }
    limit(keys, "min", min, scale);
    limit(keys, "max", max, scale);
    if (scale > 0
        && digits > scale
        && digits < MOST_DIGITS
        && facets.limits.keySet().stream().noneMatch(facet -> facet.endsWith("clusive"))) {
      keys.put("sample", Entry.of("min", 0).put("max", "9".repeat(digits - scale)));
    }
    lastPattern(facets, keys);
    if (scale > 0 && keys.keys.get("pattern") instanceof String pattern) {
      hint(keys, pattern, BigDecimal.TEN.setScale(scale), min, max);
    }
    return keys;
  }

  /** Gives samples a whole amount, if the pattern takes that but no fraction. */
  private static void hint(
      Entry keys,
      String pattern,
      BigDecimal usual,
      @Nullable BigDecimal min,
      @Nullable BigDecimal max) {
    BigDecimal whole = min == null ? usual : usual.max(min);
    whole = max == null ? whole : whole.min(max);
    if (whole.toPlainString().matches(pattern)
        && !whole.add(usual.ulp()).toPlainString().matches(pattern)) {
      keys.put("sample", List.of(whole));
    }
  }

  private static void limit(Entry keys, String key, @Nullable BigDecimal value, int scale) {
    if (value != null && value.precision() - value.scale() + scale > MOST_DIGITS) {
      keys.comment(
          "The schema's "
              + key
              + " is "
              + value.toPlainString()
              + ", but a number has at most 18 digits.");
      keys.putIf(key.equals("min"), "signed", true);
    } else if (value != null) {
      keys.put(key, value);
    }
  }

  private static int scale(Facets facets, Entry keys) {
    int scale = facets.count("FractionDigits", Integer.MAX_VALUE);
    for (String pattern : facets.patterns) {
      Matcher places = PLACES.matcher(pattern);
      scale = places.find() ? Math.min(scale, Integer.parseInt(places.group(1))) : scale;
    }
    if (scale > MOST_PLACES) {
      keys.comment(
          "The schema allows more decimal places than a layout can. Set scale to those in use.");
      return SOME_PLACES;
    }
    return scale;
  }

  private static @Nullable BigDecimal bound(
      Facets facets, String end, String builtIn, BigDecimal step) {
    String inclusive = facets.limits.getOrDefault(end + "Inclusive", builtIn);
    String exclusive = facets.limits.get(end + "Exclusive");
    BigDecimal bound = inclusive.isEmpty() ? null : new BigDecimal(inclusive);
    if (exclusive == null) {
      return bound;
    }
    BigDecimal inside = new BigDecimal(exclusive).add(step);
    return bound == null || inside.compareTo(bound) == step.signum() ? inside : bound;
  }

  private Entry temporal(Facets facets, Entry keys) {
    keys.put("type", facets.base.toLowerCase(Locale.ROOT));
    if (facets.base.equals("dateTime")) {
      facets.patterns.forEach(pattern -> notChecked(keys, "pattern", pattern));
    } else {
      lastPattern(facets, keys);
    }
    List<String> conditions = new ArrayList<>();
    List<String> words = new ArrayList<>();
    Entry sample = new Entry();
    for (Map.Entry<String, String> limit :
        new TreeMap<>(facets.limits).descendingMap().entrySet()) {
      String facet = limit.getKey();
      if (!facet.endsWith("clusive") || !limit.getValue().matches("\\d{4}-\\d\\d-\\d\\d")) {
        notChecked(keys, facet, limit.getValue());
        continue;
      }
      boolean min = facet.startsWith("Min");
      LocalDate day = LocalDate.parse(limit.getValue());
      day = facet.endsWith("Exclusive") ? day.plusDays(min ? 1 : -1) : day;
      String date =
          "date(%s, %s, %s)".formatted(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
      conditions.add((min ? "value >= " : "value <= ") + date);
      words.add((min ? "on or after " : "on or before ") + day);
      sample.put(min ? "min" : "max", date);
    }
    if (conditions.isEmpty()) {
      return keys;
    }
    return keys.put(
            "check",
            Entry.of("id", "schema.date")
                .put("require", String.join(" && ", conditions))
                .put("message", "{label} must be " + String.join(" and ", words)))
        .putIf(sample.keys.containsKey("min"), "sample", sample);
  }
}
