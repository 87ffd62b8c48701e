package org.payfile.rules;

/** The arithmetic that check digits share. */
final class Digits {
  private Digits() {}

  /** Returns whether every character is from 0 to 9. */
  static boolean only(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Returns the sum of the leading digits, each times its weight. */
  static int weigh(CharSequence digits, int[] weights) {
    int sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += (digits.charAt(i) - '0') * weights[i];
    }
    return sum;
  }
}
