package org.payfile.internal.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.quick.QuickNumber;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.LooseNumbers;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/** Integers and exact decimals, held as a long at the field's scale. */
final class NumberCodec extends Codec {
  private static final long[] TENS = LongStream.iterate(1, n -> n * 10).limit(19).toArray();
  private static final long LARGEST = TENS[18] - 1;

  private final ValueSpec.Numeric spec;
  final int scale;

  /** The number of digits that may follow a point in the file. */
  private final int places;

  private final int maxLength;
  private final boolean signed;
  private final boolean zeroFilled;
  private final boolean comma;
  private final long min;
  private final long max;

  /**
   * Whether other spellings are read: not in a fixed width, and not where 120.00 or £120 could
   * become 120 pence.
   */
  private final boolean loose;

  /** Whether 1.234 is valid as it stands, and would also be as a thousand and more. */
  private final boolean couldGroup;

  NumberCodec(FieldDef def, ValueSpec.Numeric spec) {
    super(def);
    this.spec = spec;
    scale = spec.scale();
    places = spec.implied() ? 0 : scale;
    maxLength = spec.maxLength();
    signed = spec.signed();
    zeroFilled = width > 0 && def.slot().pad() == '0';
    min = bound(spec.min(), -LARGEST, RoundingMode.CEILING);
    max = bound(spec.max(), LARGEST, RoundingMode.FLOOR);
    loose = width == 0 && !spec.implied() && spec.signs() == null && !spec.comma();
    comma = spec.comma();
    couldGroup = loose && places > 2 && max / TENS[scale] >= 1000;
  }

  private long bound(@Nullable BigDecimal limit, long fallback, RoundingMode rounding) {
    if (limit == null) {
      return fallback;
    }
    BigInteger unscaled = limit.setScale(scale, rounding).unscaledValue();
    return unscaled.abs().compareTo(BigInteger.valueOf(LARGEST)) > 0
        ? unscaled.signum() * LARGEST
        : unscaled.longValue();
  }

  @Override
  boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    if (comma) {
      ByteBuilder pointed = coding.pointed;
      pointed.length = 0;
      for (int i = from; i < to; i++) {
        pointed.add(exchanged(bytes[i]));
      }
      return acceptPlain(pointed.bytes, 0, pointed.length, row);
    }
    boolean doubtful = couldGroup && to - from >= 5 && to - from <= 8 && bytes[to - 4] == '.';
    return (!doubtful || coding.writing || coding.conventions.usesPoint(def))
        && acceptPlain(bytes, from, to, row);
  }

  /** Exchanges the comma and the point. */
  private static int exchanged(int c) {
    return c == ',' || c == '.' ? c ^ ',' ^ '.' : c;
  }

  private boolean acceptPlain(String text, Row row) {
    Slice slice = Slice.of(text);
    return slice.to > 0 && acceptPlain(slice.bytes, 0, slice.to, row);
  }

  @Override
  @Nullable Quick usual() {
    int digits = zeroFilled ? width - (places > 0 ? places + 1 : 0) : spec.digits();
    return comma || places > 6
        ? null
        : QuickNumber.of(scale, places, min, max, maxLength, Math.max(1, digits));
  }

  @Override
  public boolean dependsOnColumn() {
    return couldGroup;
  }

  @Override
  public boolean writesQuickly() {
    return super.writesQuickly() && (places == 0 || width > 0 || spec.minScale() >= places);
  }

  private boolean acceptPlain(byte[] bytes, int from, int to, Row row) {
    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int point = -1;
    long value = 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9 && value <= LARGEST / 10) {
        value = value * 10 + digit;
      } else if (bytes[i] == '.' && point < 0 && i > first && i + 1 < to) {
        point = i;
      } else {
        return false;
      }
    }
    int missing = places - (point < 0 ? 0 : to - point - 1);
    // In a fixed width, digits without their point are too easily pence to be taken as pounds.
    if (first == to
        || missing < 0
        || (missing > 0 && width > 0)
        || value >= TENS[18 - missing]
        || (negative && !signed)) {
      return false;
    }
    value *= negative ? -TENS[missing] : TENS[missing];
    if (value < min
        || value > max
        || (zeroFilled ? significant(bytes, first, to) : to - (spec.signs() == null ? from : first))
            > maxLength) {
      return false;
    }
    row.set(index, value);
    return true;
  }

  /** Returns the length of a padded number without its padding, where that could matter. */
  private int significant(byte[] bytes, int from, int to) {
    int start = from;
    while (to - start > maxLength && bytes[start] == '0') {
      start++;
    }
    return to - start;
  }

  @Override
  void explain(String text, Row row, Coding coding) {
    String plain =
        zeroFilled && signed && spec.signs() == null
            ? LooseNumbers.ZEROS_BEFORE_SIGN.matcher(text).replaceFirst("-$1")
            : text;
    String exact = comma ? StringUtils.replaceChars(text, ",.", ".,") : text;
    plain = comma ? StringUtils.replaceChars(plain, ",.", ".,") : plain;
    if (loose && !coding.writing) {
      plain = LooseAmounts.plain(this, text, places, coding);
    }
    if (plain == null) {
      return;
    }
    String rounded = loose && !coding.writing ? rounded(plain, coding) : plain;
    if (acceptPlain(rounded, row)) {
      if (!rounded.equals(exact)) {
        boolean same = rounded.equals(plain);
        String advice =
            (same ? "; write " : "; rounded, it is ")
                + quote(advisable(comma ? rounded.replace('.', ',') : rounded, row, coding));
        EngineRule rule = same ? EngineRule.FIELD_NUMBER : EngineRule.FIELD_SCALE;
        coding.repaired(
            def, rule, Severity.ERROR, " must be %s, but is %s", form(), quote(text) + advice);
      }
    } else if (!LooseNumbers.PLAIN.matcher(plain).matches()) {
      mustHaveForm(text, EngineRule.FIELD_NUMBER, coding);
    } else if (plain.length() > 1000) {
      coding.tooLong(def, plain.length(), Math.min(18, maxLength));
    } else {
      BigDecimal number = new BigDecimal(rounded);
      if (number.scale() > places || (width > 0 && number.scale() < places)) {
        mustHaveForm(text, EngineRule.FIELD_SCALE, coding);
      } else if (inRange(
          spec.implied() ? number.movePointLeft(scale) : number, plain.startsWith("-"), coding)) {
        coding.tooLong(
            def, zeroFilled ? number.abs().toPlainString().length() : plain.length(), maxLength);
      }
    }
  }

  /**
   * Returns a plain number rounded half up to the field's scale, if the user allows that; otherwise
   * the text.
   */
  String rounded(String text, Coding coding) {
    if (!coding.leeway().rounding()
        || spec.type() != FieldType.DECIMAL
        || text.length() > 1000
        || !LooseNumbers.PLAIN.matcher(text).matches()) {
      return text;
    }
    BigDecimal number = new BigDecimal(text);
    return number.scale() > scale
        ? number.setScale(scale, RoundingMode.HALF_UP).toPlainString()
        : text;
  }

  private void mustHaveForm(String text, EngineRule rule, Coding coding) {
    if (coding.wordless(def)) {
      coding.error(def, rule, "");
    } else {
      mustBe(coding, rule, form(), quote(text));
    }
  }

  private String form() {
    if (places == 0) {
      return scale == 0
          ? "a whole number in plain digits"
          : "plain digits, of which the last " + scale + " are decimals";
    }
    return "a plain number with "
        + (width > 0 ? (comma ? "a comma and " : "a point and ") : "at most ")
        + Words.count(places, "decimal place")
        + (comma && width == 0 ? " after a comma" : "");
  }

  private boolean inRange(BigDecimal number, boolean negative, Coding coding) {
    String fault = null;
    if (negative && !signed) {
      fault = " cannot be negative";
    } else if ((spec.min() != null && number.compareTo(spec.min()) < 0)
        || (spec.max() != null && number.compareTo(spec.max()) > 0)) {
      fault = " must be " + spec.range();
    } else if (number.signum() != 0 && (long) number.precision() - number.scale() + scale > 18) {
      fault =
          " may have at most " + (18 - scale) + " digits" + (scale > 0 ? " before the point" : "");
    }
    if (fault != null) {
      coding.error(
          def,
          EngineRule.FIELD_RANGE,
          fault
              + ", but is "
              + quote(Math.abs(number.scale()) > 40 ? number.toString() : number.toPlainString()));
    }
    return fault == null;
  }

  @Override
  public Object value(Row row) {
    return spec.type() == FieldType.INTEGER
        ? (Object) row.number[index]
        : BigDecimal.valueOf(row.number[index], scale);
  }

  @Override
  public @Nullable Object convert(Object given) {
    if (given instanceof BigDecimal) {
      return given;
    }
    if (given instanceof Long || given instanceof Integer || given instanceof Short) {
      return BigDecimal.valueOf(((Number) given).longValue());
    }
    boolean plain =
        given instanceof BigInteger
            || (given instanceof String text
                && text.length() < 1000
                && LooseNumbers.PLAIN.matcher(text).matches());
    return plain ? new BigDecimal(given.toString()) : null;
  }

  @Override
  String wanted() {
    return scale == 0 ? "a whole number" : "an exact number such as 12.50";
  }

  @Override
  boolean append(Object value, ByteBuilder out, Coding coding) {
    BigDecimal number = (BigDecimal) value;
    int lacking = scale - number.scale();
    if (lacking >= 0
        && lacking <= scale
        && number.signum() >= 0
        && number.precision() + lacking <= 18) {
      long unscaled = number.scaleByPowerOfTen(number.scale()).longValue() * TENS[lacking];
      if (unscaled >= min && unscaled <= max) {
        spell(unscaled, 0, out);
        return true;
      }
    }
    if (number.scale() > scale && number.stripTrailingZeros().scale() > scale) {
      coding.error(
          def,
          EngineRule.FIELD_SCALE,
          " may have %s, but is %s; round it first",
          scale == 0 ? "no decimals" : "at most " + Words.count(scale, "decimal place"),
          quote(number.toString()));
      return false;
    }
    if (!inRange(number, number.signum() < 0, coding)) {
      return false;
    }
    spell(
        Math.abs(number.movePointRight(scale).longValueExact()), number.signum() < 0 ? 1 : 0, out);
    return true;
  }

  private void spell(long unscaled, int sign, ByteBuilder out) {
    int start = out.length;
    out.repeat('-', sign);

    long units = places == 0 ? unscaled : places == 2 ? unscaled / 100 : unscaled / TENS[places];
    out.digits(units, zeroFilled ? width - sign - (places > 0 ? places + 1 : 0) : spec.digits());
    if (places > 0) {
      int point = out.length;
      out.add(comma ? ',' : '.');
      out.digits(unscaled - units * TENS[places], places);
      // Trailing zeros give way, without changing the value, where they are not wanted or the limit
      // is tight.
      while (width == 0
          && (out.length - start > maxLength || out.length - point - 1 > spec.minScale())
          && out.length > point
          && (out.bytes[out.length - 1] == '0' || out.length == point + 1)) {
        out.length -= out.length == point + 2 ? 2 : 1;
      }
    }
  }
}
