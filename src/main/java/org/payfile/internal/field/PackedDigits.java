package org.payfile.internal.field;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The digits of a date or time as packed decimal: two to a byte, and a sign at the end if there is
 * room.
 */
final class PackedDigits {
  private PackedDigits() {}

  /**
   * Returns so many digits from a cell, nothing for a cell without a value, or null if it is not
   * packed. Zeros are no value, except in a time, where they are midnight.
   */
  static @Nullable String unpack(String cell, Charset encoding, int digits, boolean time) {
    String hex = HexFormat.of().formatHex(cell.getBytes(encoding));
    if (cell.chars().allMatch(c -> c == ' ') || (!time && hex.matches("0+[cf]?"))) {
      return "";
    }
    int end = hex.length() > digits ? hex.length() - 1 : hex.length();
    return hex.length() >= digits
            && hex.matches("0*[0-9]{" + digits + "}" + (end < hex.length() ? "[acef]" : ""))
        ? hex.substring(end - digits, end)
        : null;
  }

  /** Returns the cell of a width that holds some digits. */
  static String pack(String digits, Charset encoding, int width) {
    String hex =
        digits.length() < 2 * width ? StringUtils.leftPad(digits + "f", 2 * width, '0') : digits;
    return new String(HexFormat.of().parseHex(hex), encoding);
  }
}
