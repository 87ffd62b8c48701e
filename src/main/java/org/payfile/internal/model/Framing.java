package org.payfile.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How records of fixed widths are stored.
 *
 * @param length that of every line, or 0 if they differ
 * @param inBytes whether widths count bytes rather than characters
 * @param prefix what stands in front of each record to give its length, or null
 * @param pad what fills the width of text, unless a field says otherwise
 */
public record Framing(
    int length,
    boolean inBytes,
    SyntaxDef.@Nullable Tape tape,
    SyntaxDef.@Nullable Block block,
    @Nullable Prefix prefix,
    char pad) {
  /** That of a syntax without fixed widths. */
  static final Framing NONE = new Framing(0, false, null, null, null, ' ');

  /**
   * The bytes that give a record's length, such as IBM's record descriptor word.
   *
   * @param length how many they are
   * @param offset the position of the first that holds the number; the others are zero
   * @param size how many hold the number
   * @param inclusive whether the number counts these bytes too
   */
  public record Prefix(int length, int offset, int size, boolean littleEndian, boolean inclusive) {
    /** Returns the length of the record after these bytes, or -1 if they give none. */
    public long decode(byte[] bytes) {
      long number = 0;
      for (int i = 0; i < size; i++) {
        number = number << 8 | (bytes[offset + (littleEndian ? size - 1 - i : i)] & 0xFF);
      }
      number -= inclusive ? length : 0;
      return Arrays.equals(bytes, encode(number)) ? number : -1;
    }

    /** Returns the bytes in front of a record of this length. */
    public byte[] encode(long recordLength) {
      byte[] bytes = new byte[length];
      for (int i = 0; i < size; i++) {
        bytes[offset + (littleEndian ? i : size - 1 - i)] =
            (byte) ((recordLength + (inclusive ? length : 0)) >>> (8 * i));
      }
      return bytes;
    }
  }
}
