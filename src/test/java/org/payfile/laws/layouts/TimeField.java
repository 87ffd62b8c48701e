package org.payfile.laws.layouts;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.payfile.support.Keys;

/** A date or time, spelt with {@link DateTimeFormatter}. */
public final class TimeField extends DrawnField {
  public final boolean time;
  public final String format;

  public TimeField(Drawing drawing) {
    this(drawing, drawing.dice.oneIn(4));
  }

  public TimeField(Drawing drawing, boolean time) {
    super(drawing);
    this.time = time;
    String usual = time ? "HH:mm:ss" : "yyyy-MM-dd";
    format = dice.oneIn(4) ? usual : form();
    keys.set("type", time ? "time" : "date").setIf(!format.equals(usual), "format", format);
    String other = time ? "HH.mm.ss." : "dd.MM.yyyy.";
    boolean several = dice.oneIn(5);
    size(Math.max(format.length(), several ? other.length() : 0) + dice.pick(0, 0, 2), false);
    if (several) {
      keys.set("format", List.of(format, other))
          .setIf(dice.oneIn(3) && drawing.once("oneForm"), "oneForm", true);
      Object value = plain();
      boolean barred = !medium.sized() && dice.oneIn(3);
      keys.setIf(barred, "pattern", ".*[0-9]");
      reads(
          formatter(other).format((TemporalAccessor) value),
          value,
          barred ? "field.pattern" : null);
    }
    reads(format.replaceAll("[A-Za-z]", "9"), null, time ? "field.time" : "field.date");
    if (time) {
      unwritable.add(LocalTime.of(9, 30, 1, format.contains("ss") || several ? 1 : 0));
    } else {
      unwritable.add(LocalDate.of(format.contains("yyyy") ? 10_000 : dice.pick(1969, 2070), 1, 1));
      keys.setIf(dice.oneIn(8), "sample", new Keys("hint").set("value", "today - days(1)"));
    }
  }

  private String form() {
    List<String> parts =
        new ArrayList<>(time ? List.of("HH", "mm") : List.of(dice.pick("yyyy", "yy")));
    if (time) {
      parts.addAll(dice.flip() ? List.of("ss") : List.of());
    } else {
      parts.addAll(dice.oneIn(4) ? List.of("DDD") : List.of("MM", "dd"));
    }
    return String.join(dice.pick("", "", "-", "/", ".", ":", " ", " - "), dice.shuffled(parts));
  }

  /** Returns java.time's strict reading of a form, with the manual's century for two digits. */
  public static DateTimeFormatter formatter(String format) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    for (Matcher part = Pattern.compile("yyyy|yy|DDD|[A-Za-z]{2}|.").matcher(format);
        part.find(); ) {
      switch (part.group()) {
        case "yyyy" -> builder.appendValue(ChronoField.YEAR_OF_ERA, 4);
        case "yy" -> builder.appendValueReduced(ChronoField.YEAR_OF_ERA, 2, 2, 1970);
        default -> builder.appendPattern(part.group());
      }
    }
    return builder
        .parseDefaulting(ChronoField.ERA, 1)
        .toFormatter(Locale.ROOT)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  @Override
  public Object plain() {
    if (time) {
      LocalTime value = LocalTime.ofSecondOfDay(dice.pick(0, 86_399, dice.between(0, 86_399)));
      return format.contains("ss") ? value : value.withSecond(0);
    }
    LocalDate start =
        LocalDate.of(dice.pick(1970, 2000, 2024, 2069, dice.between(1970, 2069)), 1, 1);
    return start.withDayOfYear(dice.pick(1, 59, 60, start.lengthOfYear(), dice.between(1, 365)));
  }

  @Override
  public Object edge() {
    return format.contains("yyyy")
        ? ((LocalDate) plain()).withYear(dice.pick(1, 999, 1582, 1900, 2100, 9999))
        : plain();
  }

  @Override
  public String spell(Object value) {
    return formatter(format).format((TemporalAccessor) value);
  }
}
