package org.payfile.internal.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;

/** Makes the text of a cell from a value as a user may give it. */
public final class Encoder {
  private Encoder() {}

  /**
   * Appends a cell, and decodes it into a row as a reader would. Returns false, after reporting
   * why, if the cell cannot hold the value.
   */
  public static boolean put(
      Codec codec, @Nullable Object given, ByteBuilder out, Row row, Coding coding) {
    int start = out.length;
    boolean encoded = encode(codec, given, out, coding);
    if (encoded) {
      codec.decode(out.bytes, start, out.length, false, row, coding);
    }
    return encoded;
  }

  /** Appends a cell, padded to its width. */
  public static boolean encode(
      Codec codec, @Nullable Object given, ByteBuilder out, Coding coding) {
    FieldDef def = codec.def;
    int start = out.length;
    if (given == null || "".equals(given)) {
      out.add(def.spelling().absent() == null ? "" : def.spelling().absent());
      return codec.width == 0 || pad(codec, out, start, coding);
    }
    if (given instanceof String text && halfCharacter(text)) {
      coding.error(
          def,
          EngineRule.FIELD_CHARACTER,
          " holds half of a surrogate pair, which no file can carry");
      return false;
    }
    Object value = codec.convert(given);
    if (value == null) {
      String name = given.getClass().getSimpleName();
      String article = name.matches("[AEIO].*") ? "an" : "a";
      String type = given instanceof String ? "" : " (" + article + " " + name + ")";
      codec.mustBe(
          coding, EngineRule.FIELD_TYPE, codec.wanted(), codec.quote(given.toString()) + type);
      return false;
    }
    if (codec.width > 0 && codec instanceof SignCodec) {
      // The sign has its own place in the width, so the codec does the padding.
      return codec.append(value, out, coding);
    }
    if (codec.prefix != null && def.spelling().prefixWritten()) {
      out.add(codec.prefix);
    }
    if (!codec.append(value, out, coding)) {
      return false;
    }
    if (codec.absent != null
        && codec.absent.is(
            out.bytes, codec.afterPrefix(out.bytes, start, out.length), out.length)) {
      coding.error(
          def,
          EngineRule.FIELD_RANGE,
          " cannot be %s, which in this file means that there is no value",
          codec.quote(given.toString()));
      return false;
    }
    return codec.width == 0 || pad(codec, out, start, coding);
  }

  private static boolean halfCharacter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
      }
    }
    return false;
  }

  private static boolean pad(Codec codec, ByteBuilder out, int start, Coding coding) {
    FieldDef def = codec.def;
    int width = codec.width;
    out.length = codec.lowValues ? out.length : Bytes.trimEnd(out.bytes, start, out.length);
    int bytes = out.length - start;
    int characters = Bytes.characters(out.bytes, start, out.length);
    int spare = width - (def.slot().inBytes() ? bytes : characters);
    if (characters > width) {
      coding.tooLong(def, characters, width);
      coding.faults.extendLast(codec.advice(Bytes.string(out.bytes, start, out.length)));
    } else if (spare < 0) {
      coding.error(
          def, EngineRule.FIELD_LENGTH, " takes %s bytes, but may take at most %s", bytes, width);
    }
    out.repeat(codec.lowValues ? 0 : ' ', spare);
    if (codec.right && spare > 0) {
      System.arraycopy(out.bytes, start, out.bytes, start + spare, bytes);
      Arrays.fill(out.bytes, start, start + spare, (byte) (bytes == 0 ? ' ' : def.slot().pad()));
    }
    return spare >= 0;
  }
}
