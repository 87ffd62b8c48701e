package org.payfile.internal.field;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Ebcdic;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.ByteCharset;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.LooseNumbers;
import org.payfile.internal.text.Slice;

/**
 * Numbers that are packed or binary, or whose sign is leading, trailing or overpunched. It respells
 * them for the plain codec.
 */
final class SignCodec extends Codec {
  final NumberCodec number;
  private final ValueSpec.Numeric spec;
  private final ValueSpec.SignForm form;
  private final Charset encoding;

  /** The overpunched digits 0 to 9, positive and then negative. */
  private final String punched;

  SignCodec(FieldDef def, ValueSpec.Numeric spec, ValueSpec.Signs signs) {
    super(def);
    number = new NumberCodec(def, spec);
    this.spec = spec;
    form = signs.form();
    encoding = signs.encoding();
    byte[] zones = new byte[20];
    for (int i = 0; i < zones.length; i++) {
      zones[i] = (byte) ((i < 10 ? 0xC0 : 0xD0) + i % 10);
    }
    // In EBCDIC the byte decides, and code pages show it as different characters.
    punched = Ebcdic.is(encoding) ? new String(zones, encoding) : "{ABCDEFGHI}JKLMNOPQR";
  }

  @Override
  public void decode(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    if (width == 0) {
      super.decode(bytes, from, to, plain, row, coding);
    } else if (form.binary()
        ? from == to
        : Bytes.trimEnd(bytes, from, to) == from
            || (form == ValueSpec.SignForm.PACKED
                && Bytes.trimEnd(bytes, from, to, 0) == from
                && !def.needed())) {
      missing(row, coding);
    } else if (!accept(bytes, from, to, plain, row, coding)) {
      int before = coding.faults.size();
      String text = Bytes.string(bytes, from, to);
      row.state[index] = Row.INVALID;
      explain(def.spelling().aliases().getOrDefault(text.strip(), text), row, coding);
      softenIfLenient(before, row, coding);
    }
  }

  /**
   * Puts a minus and the digits in {@code coding.digits}, and returns where the number starts
   * there; or -1 if the text does not have this form of sign.
   */
  private int respell(byte[] bytes, int from, int to, Coding coding) {
    ByteBuilder digits = coding.digits;
    digits.length = 0;
    digits.add('-');
    if (form.binary()) {
      BigInteger value = binary(Bytes.string(bytes, from, to).getBytes(encoding));
      digits.add(value.abs().toString());
      return value.signum() < 0 ? 0 : 1;
    }
    int sign =
        form == ValueSpec.SignForm.PACKED
            ? unpack(bytes, from, to, digits)
            : unfold(bytes, from, to, digits);
    if (sign == 0 || digits.length == 1 || digits.bytes[1] == '-') {
      return -1;
    }
    return sign < 0 ? 0 : 1;
  }

  private BigInteger binary(byte[] octets) {
    if (form == ValueSpec.SignForm.BINARY_LITTLE_ENDIAN) {
      ArrayUtils.reverse(octets);
    }
    return spec.signed() ? new BigInteger(octets) : new BigInteger(1, octets);
  }

  private String binary(long value) {
    byte[] octets = new byte[width];
    for (int i = 0; i < width; i++) {
      octets[form == ValueSpec.SignForm.BINARY ? width - 1 - i : i] = (byte) (value >> (8 * i));
    }
    return new String(octets, encoding);
  }

  /**
   * Returns the character at an index, in text that has none above U+07FF; others come out as
   * nonsense.
   */
  private static int character(byte[] bytes, int at) {
    return bytes[at] >= 0 ? bytes[at] : (bytes[at] & 0x3F) << 6 | (bytes[at + 1] & 0x3F);
  }

  /** Appends the digits, and returns 1 or -1 for the sign, or 0 if there is none. */
  private int unfold(byte[] bytes, int from, int to, ByteBuilder digits) {
    boolean leading =
        form == ValueSpec.SignForm.LEADING || form == ValueSpec.SignForm.LEADING_OVERPUNCH;
    int at = leading ? from : to - ((bytes[to - 1] & 0xC0) == 0x80 && to - from > 1 ? 2 : 1);
    int mark = character(bytes, at);
    boolean digit = mark >= '0' && mark <= '9';
    boolean over =
        form == ValueSpec.SignForm.OVERPUNCH || form == ValueSpec.SignForm.LEADING_OVERPUNCH;
    boolean unmarked =
        form == ValueSpec.SignForm.TRAILING_MINUS
            && digit
            && (width == 0 || to - from == width - 1);
    int zone = over ? punched.indexOf(mark) : -1;
    digits.add(bytes, from, at);
    if (unmarked || (over && (digit || zone >= 0))) {
      digits.add(digit ? mark : '0' + zone % 10);
    }
    digits.add(bytes, Math.min(to, at + (mark < 0x80 ? 1 : 2)), to);
    if (over) {
      return zone >= 10 ? -1 : digit || zone >= 0 ? 1 : 0;
    }
    return mark == '-'
        ? -1
        : unmarked || mark == (form == ValueSpec.SignForm.TRAILING_MINUS ? ' ' : '+') ? 1 : 0;
  }

  private int unpack(byte[] bytes, int from, int to, ByteBuilder digits) {
    int sign = 0;
    for (int at = from; at < to; at += bytes[at] < 0 ? 2 : 1) {
      int pair = ((ByteCharset) encoding).octet(character(bytes, at) & 0xFF);
      if (sign != 0 || pair >> 4 > 9) {
        return 0;
      }
      digits.add('0' + (pair >> 4));
      if ((pair & 15) <= 9) {
        digits.add('0' + (pair & 15));
      } else {
        sign = (pair & 15) == 0xB || (pair & 15) == 0xD ? -1 : 1;
      }
    }
    return sign;
  }

  @Override
  boolean append(Object value, ByteBuilder out, Coding coding) {
    ByteBuilder text = new ByteBuilder();
    if (!number.append(value, text, coding)) {
      return false;
    }
    boolean negative = text.bytes[0] == '-';
    String digits = text.toString().substring(negative ? 1 : 0);
    if (width > 0 && !form.binary()) {
      digits = digits.replaceFirst("^0+(?=[0-9])", "");
      if (digits.length() > spec.maxLength()) {
        coding.tooLong(def, digits.length(), spec.maxLength());
        return false;
      }
      int room =
          form == ValueSpec.SignForm.PACKED
              ? 2 * width - 1
              : form.name().endsWith("OVERPUNCH") ? width : width - 1;
      digits = StringUtils.leftPad(digits, room, '0');
    }
    int last = digits.length() - 1;
    out.add(
        switch (form) {
          case LEADING -> (negative ? "-" : "+") + digits;
          case TRAILING -> digits + (negative ? "-" : "+");
          case TRAILING_MINUS -> digits + (negative ? "-" : width > 0 ? " " : "");
          case OVERPUNCH -> digits.substring(0, last) + punch(digits.charAt(last), negative);
          case LEADING_OVERPUNCH -> punch(digits.charAt(0), negative) + digits.substring(1);
          case BINARY, BINARY_LITTLE_ENDIAN -> binary(Long.parseLong(text.toString()));
          case PACKED ->
              new String(
                  HexFormat.of().parseHex(digits + (negative ? "d" : spec.signed() ? "c" : "f")),
                  encoding);
        });
    return true;
  }

  private char punch(char digit, boolean negative) {
    return punched.charAt(digit - '0' + (negative ? 10 : 0));
  }

  @Override
  boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    int first = respell(bytes, from, to, coding);
    return first >= 0
        && number.accept(coding.digits.bytes, first, coding.digits.length, false, row, coding);
  }

  @Override
  void explain(String text, Row row, Coding coding) {
    Slice slice = Slice.of(text);
    int first = text.isEmpty() ? -1 : respell(slice.bytes, 0, slice.to, coding);
    String plain = first < 0 ? "" : Bytes.string(coding.digits.bytes, first, coding.digits.length);
    // Other text is quoted as the file has it, so that masking knows it.
    if (LooseNumbers.PLAIN.matcher(spec.comma() ? plain.replace(',', '.') : plain).matches()) {
      number.explain(plain, row, coding);
    } else {
      coding.error(
          def,
          EngineRule.FIELD_NUMBER,
          " must be a number with "
              + form.words
              + (form == ValueSpec.SignForm.PACKED || form.binary()
                  ? ""
                  : ", but is " + quote(text)));
    }
  }

  @Override
  public Object value(Row row) {
    return number.value(row);
  }

  @Override
  public @Nullable Object convert(Object given) {
    return number.convert(given);
  }

  @Override
  String wanted() {
    return number.wanted();
  }
}
