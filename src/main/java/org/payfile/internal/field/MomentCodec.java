package org.payfile.internal.field;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/** Dates with a time of day. The row holds them as ISO text, which is what expressions see. */
final class MomentCodec extends Codec {
  /** ISO 8601 as XML Schema has it, to nanoseconds. */
  private static final Pattern ISO =
      Pattern.compile(
          "([0-9]{4}-[0-9]{2}-[0-9]{2})T([0-9]{2}:[0-9]{2}:[0-9]{2}(?:\\.[0-9]{1,9})?)0*"
              + "(Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?");

  private static final Pattern END_OF_DAY = Pattern.compile("24:00:00(\\.0+)?");
  private static final Pattern WITHOUT_SECONDS = Pattern.compile("(T[0-9]{2}:[0-9]{2})(?!:)");

  private final ValueSpec.Moment spec;

  MomentCodec(FieldDef def, ValueSpec.Moment spec) {
    super(def);
    this.spec = spec;
  }

  @Override
  boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    Temporal value = parse(Bytes.string(bytes, from, to));
    if (value != null) {
      row.setText(index, iso(value));
    }
    return value != null;
  }

  /** Reads a text in the field's own form, or returns null. */
  @Nullable Temporal parse(String text) {
    DateTimeFormatter form = spec.formatter();
    try {
      return form == null ? parseIso(text) : withYear(LocalDateTime.parse(text, form));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static @Nullable LocalDateTime withYear(LocalDateTime moment) {
    return moment.getYear() >= 1 && moment.getYear() <= 9999 ? moment : null;
  }

  private static @Nullable Temporal parseIso(String text) {
    Matcher parts = ISO.matcher(text);
    if (!parts.matches()
        || (parts.end(2) - parts.start(2) == 8 && text.startsWith("0", parts.end(2)))) {
      return null;
    }
    LocalDate date = LocalDate.parse(parts.group(1));
    LocalDateTime local =
        withYear(
            END_OF_DAY.matcher(parts.group(2)).matches()
                ? date.plusDays(1).atStartOfDay()
                : date.atTime(LocalTime.parse(parts.group(2))));
    return local == null || parts.group(3) == null
        ? local
        : local.atOffset(ZoneOffset.of(parts.group(3)));
  }

  private static String iso(Temporal value) {
    return value instanceof OffsetDateTime
        ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(value)
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(value);
  }

  @Override
  void explain(String text, Row row, Coding coding) {
    if (!accept(text, row, coding)) {
      mustBe(
          coding,
          EngineRule.FIELD_DATE,
          "a real date and time, written " + def.limits(),
          quote(text));
    }
  }

  @Override
  public Object value(Row row) {
    return requireNonNull(parseIso(row.string(index, def.slot().line())));
  }

  @Override
  public @Nullable Object convert(Object given) {
    if (given instanceof String text) {
      try {
        // Java prints a whole minute without its seconds, and people put a space for the T.
        return parseIso(WITHOUT_SECONDS.matcher(text.replace(' ', 'T')).replaceFirst("$1:00"));
      } catch (DateTimeException e) {
        return null;
      }
    }
    return given instanceof LocalDateTime || given instanceof OffsetDateTime ? given : null;
  }

  @Override
  String wanted() {
    return "a real date and time such as 2026-04-06T09:30:00";
  }

  @Override
  boolean append(Object value, ByteBuilder out, Coding coding) {
    DateTimeFormatter form = spec.formatter();
    String text = form == null ? iso((Temporal) value) : form.format((Temporal) value);
    if (!value.equals(parse(text))) {
      String message = " is %s, which the form %s cannot hold; truncate it or leave out its offset";
      coding.error(def, EngineRule.FIELD_DATE, message, quote(iso((Temporal) value)), def.limits());
      return false;
    }
    out.add(text);
    return true;
  }
}
