package org.payfile.laws.fields;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.payfile.laws.layouts.Drawing;

/** A date with a time of day, spelt with {@link DateTimeFormatter}. */
final class MomentField extends DrawnField {
  /** Null for ISO 8601. */
  private final String format;

  MomentField(Drawing drawing) {
    super(drawing);
    format =
        medium.sized() || dice.flip()
            ? dice.pick("yyyyMMddHHmm", "dd/MM/yyyy HH:mm:ss", "yyyy-MM-dd'T'HH.mm")
            : null;
    keys.set("type", "datetime").setIf(format != null, "format", format);
    size(format == null ? 35 : format.replace("'", "").length(), false);
    reads(spell(LocalDateTime.of(2028, 2, 29, 0, 0)).replace("2028", "2027"), null, "field.date");
    unwritable.add(LocalDateTime.of(10_000, 1, 1, 0, 0));
    if (format != null) {
      unwritable.add(LocalDateTime.of(2026, 1, 1, 0, 0, 1, 1));
      unwritable.add(OffsetDateTime.of(2026, 1, 1, 0, 0, 0, 0, ZoneOffset.ofHours(1)));
    }
  }

  @Override
  public Object plain() {
    LocalDateTime value =
        LocalDateTime.of(dice.pick(1970, 2024, 2069), 1, 1, 0, 0)
            .plusDays(dice.between(0, 364))
            .plusSeconds(dice.pick(0, 86_399, dice.between(0, 86_399)));
    if (format != null) {
      return format.contains("ss") ? value : value.withSecond(0);
    }
    value = value.withNano(dice.pick(0, 0, 500_000_000, 1));
    return dice.flip() ? value : value.atOffset(ZoneOffset.of(dice.pick("Z", "+05:30", "-14:00")));
  }

  @Override
  public String spell(Object value) {
    DateTimeFormatter form =
        format == null
            ? DateTimeFormatter.ISO_DATE_TIME
            : DateTimeFormatter.ofPattern(format, Locale.ROOT);
    return form.format((TemporalAccessor) value);
  }
}
