package org.payfile.internal.field;

import java.text.Normalizer;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.CharacterSet;

/** Text as word processors and spreadsheets leave it. */
final class LooseText {
  /** The end of a message about digits that would be right with zeros before them. */
  static final String LOST_ZEROS =
      "; a spreadsheet may have dropped leading zeros, so format the column as text and put them"
          + " back";

  /**
   * Letters and marks that do not come apart into a plain one and an accent, each before its plain
   * form.
   */
  private static final String PLAIN_FORMS =
      "‘' ’' ‚' ‛' ʼ' ´' `' ′' “\" ”\" „\" ″\" ‐- ‑- ‒- –- —- −- ßss æae ÆAE œoe ŒOE øo ØO łl ŁL đd"
          + " ĐD ðd ÐD þth ÞTH ıi ħh ĦH";

  private static final Map<Integer, String> PLAIN =
      Stream.of(PLAIN_FORMS.split(" "))
          .collect(
              Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

  private LooseText() {}

  /**
   * Returns the text with plain forms for the characters outside a set, or null if one has none.
   */
  static @Nullable String plain(String text, CharacterSet allowed) {
    int first = allowed.firstDisallowed(text);
    if (first >= 0 && text.charAt(first) < 0x80 && text.charAt(first) != '`') {
      return null;
    }
    StringBuilder out = new StringBuilder();
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      String own = Character.toString(c);
      String plain = allowed.contains(c) ? own : PLAIN.getOrDefault(c, withoutAccent(c));
      if (allowed.firstDisallowed(plain) >= 0) {
        return null;
      }
      out.append(plain);
    }
    return out.toString();
  }

  private static String withoutAccent(int c) {
    String own = Character.toString(c);
    return Character.isLetter(c) || Character.isSpaceChar(c) || c == '…'
        ? StringUtils.stripAccents(own)
        : own;
  }

  /**
   * Returns text that is mostly digits without the marks that group them, and other text as it is.
   */
  static String bareNumber(String text) {
    String bare = StringUtils.replaceChars(text, " -./", "");
    return 2 * StringUtils.getDigits(bare).length() > bare.length() ? bare : text;
  }

  /** Returns whether a text is digits that pass a test once some zeros stand before them. */
  static boolean lostZeros(String text, Predicate<String> valid) {
    return text.length() < 20
        && !text.startsWith("0")
        && text.chars().allMatch(c -> c >= '0' && c <= '9')
        && IntStream.rangeClosed(1, Math.min(4, text.length() + 1))
            .anyMatch(zeros -> valid.test("0".repeat(zeros) + text));
  }
}
