package org.payfile.internal.expr;

import org.jspecify.annotations.Nullable;

/** The sums from which check digits are made. Each gives null for text that it cannot add up. */
final class CheckDigits {
  private CheckDigits() {}

  /** Returns the remainder by 97 of digits and capitals, with A as 10 and Z as 35 (ISO 7064). */
  static @Nullable Integer mod97(String text) {
    int remainder = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 'A' && c <= 'Z') {
        remainder = (remainder * 100 + c - 'A' + 10) % 97;
      } else if (c >= '0' && c <= '9') {
        remainder = (remainder * 10 + c - '0') % 97;
      } else {
        return null;
      }
    }
    return text.isEmpty() ? null : remainder;
  }

  /** Returns the sum of the digits times their weights, which start again when they run out. */
  static @Nullable Long weightedSum(String text, int[] weights) {
    long sum = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      sum += (long) digit * weights[i % weights.length];
    }
    return text.isEmpty() ? null : sum;
  }

  /** Returns Luhn's sum, in which every second digit from the right is doubled and cross-summed. */
  static @Nullable Long luhnSum(String text) {
    long sum = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(text.length() - 1 - i) - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      sum += i % 2 == 0 ? digit : 2 * digit % 10 + digit / 5;
    }
    return text.isEmpty() ? null : sum;
  }
}
