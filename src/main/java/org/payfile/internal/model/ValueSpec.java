package org.payfile.internal.model;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Words;
import org.payfile.spi.CustomType;

/** How the values of a field are written and limited. */
public sealed interface ValueSpec {
  /** Returns the kind of value. */
  FieldType type();

  /** Returns the class of the values. */
  Class<?> javaType();

  /** Returns the limits in words. */
  String limits();

  /** What to make of letters in the wrong case. */
  enum Case {
    STRICT,
    WARN,
    IGNORE
  }

  /** Text, or a custom type carried as text. {@code maxLength} is MAX_VALUE for no limit. */
  record Text(
      int minLength,
      int maxLength,
      CharacterSet charset,
      List<CheckDef> checks,
      Case letters,
      @Nullable CustomType<?> custom)
      implements ValueSpec {
    @Override
    public FieldType type() {
      return custom == null ? FieldType.TEXT : FieldType.CUSTOM;
    }

    @Override
    public Class<?> javaType() {
      return custom == null ? String.class : custom.javaType();
    }

    @Override
    public String limits() {
      if (maxLength == Integer.MAX_VALUE) {
        return (minLength > 1 ? "at least " + minLength + " of " : "") + charset;
      }
      String range = minLength > 1 ? minLength + " to " : "up to ";
      return (minLength == maxLength ? "exactly " : range) + maxLength + " of " + charset;
    }
  }

  /** The ways of carrying a sign that come from COBOL. */
  enum SignForm {
    LEADING("+ or - in front"),
    TRAILING("+ or - at the end"),
    TRAILING_MINUS("- or a space at the end"),
    OVERPUNCH("sign punched over the last digit"),
    LEADING_OVERPUNCH("sign punched over the first digit"),
    PACKED("packed decimal"),
    BINARY("binary"),
    BINARY_LITTLE_ENDIAN("binary, least significant byte first");

    public final String words;

    SignForm(String words) {
      this.words = words;
    }

    public boolean binary() {
      return this == BINARY || this == BINARY_LITTLE_ENDIAN;
    }
  }

  /** A form of sign, with the encoding whose bytes give it its meaning. */
  record Signs(SignForm form, Charset encoding) {}

  /**
   * An integer or exact decimal.
   *
   * @param implied whether the file leaves the decimal point out
   * @param signs how the sign is carried, where that is not by a minus in front
   * @param digits the least number of digits written before the point
   * @param minScale the least number of digits written after it
   * @param comma whether the point is written as a comma
   */
  record Numeric(
      FieldType type,
      int scale,
      boolean implied,
      boolean signed,
      @Nullable BigDecimal min,
      @Nullable BigDecimal max,
      int maxLength,
      int digits,
      int minScale,
      boolean comma,
      @Nullable Signs signs)
      implements ValueSpec {
    @Override
    public Class<?> javaType() {
      return type == FieldType.INTEGER ? Long.class : BigDecimal.class;
    }

    /** Returns the allowed range in words, or an empty string. */
    public String range() {
      if (min == null) {
        return max == null ? "" : "at most " + max.toPlainString();
      }
      String least = min.toPlainString();
      return max == null ? "at least " + least : "from " + least + " to " + max.toPlainString();
    }

    @Override
    public String limits() {
      return Stream.of(
              scale > 0
                  ? Words.count(scale, "decimal place")
                      + (implied ? ", implied" : "")
                      + (comma ? ", after a comma" : "")
                  : "",
              range(),
              signed && (min == null || min.signum() < 0) ? "may be negative" : "",
              signs == null ? "" : signs.form().words,
              maxLength < Integer.MAX_VALUE ? "up to " + Words.count(maxLength, "character") : "")
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining("; "));
    }
  }

  /**
   * A date or time in one of several forms, of which the first is written.
   *
   * @param oneForm whether all such fields of a file must keep to the same one
   * @param packed if its digits are packed decimal, the encoding whose bytes hold them; else null
   */
  record Temporal(
      FieldType type, List<DatePattern> forms, boolean oneForm, @Nullable Charset packed)
      implements ValueSpec {
    @Override
    public Class<?> javaType() {
      return type == FieldType.DATE ? LocalDate.class : LocalTime.class;
    }

    @Override
    public String limits() {
      return Words.list(forms.stream().map(DatePattern::toString).toList(), "or")
          + (packed == null ? "" : " in packed decimal");
    }
  }

  /**
   * A date with a time of day.
   *
   * @param formatter that of its format; null for ISO 8601, which may also have an offset
   */
  record Moment(String format, @Nullable DateTimeFormatter formatter) implements ValueSpec {
    @Override
    public FieldType type() {
      return FieldType.CUSTOM;
    }

    @Override
    public Class<?> javaType() {
      return formatter == null ? java.time.temporal.Temporal.class : LocalDateTime.class;
    }

    @Override
    public String limits() {
      return formatter == null
          ? "YYYY-MM-DDTHH:MM:SS, with an optional fraction and offset"
          : format.toUpperCase(Locale.ROOT);
    }
  }

  /** A code from a list. A boolean is a list of the code for true and perhaps one for false. */
  record Coded(FieldType type, CodeList list, Case letters) implements ValueSpec {
    private static final int LISTED = 20;

    @Override
    public Class<?> javaType() {
      return type == FieldType.BOOLEAN ? Boolean.class : String.class;
    }

    @Override
    public String limits() {
      int size = list.codes().size();
      return size > LISTED
          ? "one of the " + size + " listed values"
          : Words.list(list.codes(), "or");
    }
  }
}
