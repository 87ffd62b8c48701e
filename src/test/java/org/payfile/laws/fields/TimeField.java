package org.payfile.laws.fields;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.payfile.laws.layouts.Drawing;
import org.payfile.laws.layouts.Medium;
import org.payfile.support.Keys;

/** A date or time, spelt with {@link DateTimeFormatter}. */
public final class TimeField extends DrawnField {
  private static final List<String> MONTHS =
      List.of("ION CHWE MAW EBR MAI MEH GORFF AWST MEDI HYD TACH RHAG".split(" "));

  public final boolean time;
  public final String format;

  public TimeField(Drawing drawing) {
    this(drawing, drawing.dice.oneIn(4));
  }

  public TimeField(Drawing drawing, boolean time) {
    super(drawing);
    this.time = time;
    String usual = time ? "HH:mm:ss" : "yyyy-MM-dd";
    boolean packed = medium.binary() && dice.oneIn(3);
    boolean spelt = !packed && medium.holds("May") && dice.oneIn(4);
    if (packed) {
      format = time ? dice.pick("HHmm", "HHmmss") : dice.pick("yyyyMMdd", "yyDDD", "ddMMyy");
    } else if (spelt) {
      format =
          time ? "H:mm" : dice.pick("M/d/yyyy", "d.M.yy", "dd-MMM-yyyy", "d MMMM yyyy", "yyyyMM");
    } else {
      format = dice.oneIn(4) ? usual : form();
    }
    keys.set("type", time ? "time" : "date").setIf(!format.equals(usual), "format", format);
    if (packed) {
      width = format.length() / 2 + Math.max(format.length() % 2, dice.between(0, 1));
      keys.set("storage", "packed").set("width", width);
    } else if (spelt) {
      keys.setIf(format.contains("-MMM-") && dice.flip(), "monthNames", MONTHS);
      size(format.length() + 6, false);
      unwritable.add(
          time ? LocalTime.of(9, 30, 1) : LocalDate.of(format.contains("d") ? 10_000 : 2026, 1, 2));
    } else {
      fixedForm();
    }
  }

  private void fixedForm() {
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
  public DateTimeFormatter formatter(String format) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    for (Matcher part = Pattern.compile("([A-Za-z])\\1*|.").matcher(format); part.find(); ) {
      switch (part.group()) {
        case "yyyy" -> builder.appendValue(ChronoField.YEAR_OF_ERA, 4);
        case "yy" -> builder.appendValueReduced(ChronoField.YEAR_OF_ERA, 2, 2, 1970);
        case "MMM" -> {
          if (keys.has("monthNames")) {
            Map<Long, String> names =
                LongStream.rangeClosed(1, 12)
                    .boxed()
                    .collect(
                        Collectors.toMap(
                            month -> month, month -> MONTHS.get(month.intValue() - 1)));
            builder.appendText(ChronoField.MONTH_OF_YEAR, names);
          } else {
            builder.appendPattern("MMM");
          }
        }
        default -> builder.appendPattern(part.group());
      }
    }
    if (format.equals("yyyyMM")) {
      builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
    }
    return builder
        .parseDefaulting(ChronoField.ERA, 1)
        .toFormatter(Locale.US)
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
    LocalDate date =
        start.withDayOfYear(dice.pick(1, 59, 60, start.lengthOfYear(), dice.between(1, 365)));
    return format.equals("yyyyMM") ? date.withDayOfMonth(1) : date;
  }

  @Override
  public Object edge() {
    return format.contains("yyyy")
        ? ((LocalDate) plain()).withYear(dice.pick(1, 999, 1582, 1900, 2100, 9999))
        : plain();
  }

  @Override
  public String spell(Object value) {
    String text = formatter(format).format((TemporalAccessor) value);
    if (!keys.has("storage")) {
      return text;
    }
    String nibbles = text.length() == 2 * width ? text : text + "f";
    return Medium.raw(HexFormat.of().parseHex("0".repeat(2 * width - nibbles.length()) + nibbles));
  }
}
