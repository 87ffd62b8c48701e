package org.payfile.rules;

import java.util.List;
import java.util.regex.Pattern;
import org.payfile.FieldType;
import org.payfile.spi.Check;
import org.payfile.spi.RuleFunction;
import org.payfile.spi.RuleSet;

/**
 * The {@code us} rule set: Social Security numbers, employer identification numbers, routing
 * numbers and states. Numbers are bare digits, without hyphens. The static methods make the same
 * checks without a layout. Thread-safe.
 */
public final class UsRules implements RuleSet {
  private static final int[] ROUTING_WEIGHTS = {3, 7, 1, 3, 7, 1, 3, 7};

  private static final Pattern SSN =
      Pattern.compile(
          "(00[1-9]|0[1-9][0-9]|[1-578][0-9]{2}|6[0-57-9][0-9]|66[0-57-9])"
              + "(0[1-9]|[1-9][0-9])"
              + "(000[1-9]|00[1-9][0-9]|0[1-9][0-9]{2}|[1-9][0-9]{3})");
  private static final Pattern EIN =
      Pattern.compile("(0[1-6]|1[0-6]|[27][1-7]|20|[359][0-9]|[468][0-8])[0-9]{7}");
  private static final Pattern STATE =
      Pattern.compile(
          "A[AEKLPRSZ]|C[AOT]|D[CE]|FL|G[AU]|HI|I[ADLN]|K[SY]|LA|M[ADEINOPST]|N[CDEHJMVY]|O[HKR]"
              + "|P[AR]|RI|S[CD]|T[NX]|UT|V[AIT]|W[AIVY]");

  /** Called by {@link java.util.ServiceLoader}. */
  public UsRules() {}

  /**
   * Returns whether text is a Social Security number that could have been issued: nine digits that
   * do not start with 000, 666 or 9, have no 00 in the middle and do not end in 0000.
   */
  public static boolean isSsn(CharSequence text) {
    return SSN.matcher(text).matches();
  }

  /** Returns whether text is an employer identification number: nine digits, prefix in use. */
  public static boolean isEin(CharSequence text) {
    return EIN.matcher(text).matches();
  }

  /** Returns whether text is a routing number: nine digits, the last a correct check digit. */
  public static boolean isRoutingNumber(CharSequence text) {
    return text.length() == 9
        && Digits.only(text)
        && text.charAt(8) - '0' == checkDigitOfFirstEight(text);
  }

  /** Returns whether text is the postal code of a state, DC, a territory or a military post. */
  public static boolean isState(CharSequence text) {
    return STATE.matcher(text).matches();
  }

  /**
   * Returns the check digit that follows the first eight digits of a routing number.
   *
   * @throws IllegalArgumentException if the text is not eight digits
   */
  public static int routingCheckDigit(CharSequence firstEight) {
    if (!isEightDigits(firstEight)) {
      throw new IllegalArgumentException("A routing number's check digit needs eight digits");
    }
    return checkDigitOfFirstEight(firstEight);
  }

  @Override
  public String name() {
    return "us";
  }

  @Override
  public List<Check> checks() {
    return List.of(
        Check.matching(
            "ssn",
            SSN.pattern(),
            "{label} is {value}, but a Social Security number is nine digits that do not start with"
                + " 000, 666 or 9, have no 00 in the middle and do not end in 0000; check it"
                + " against the card"),
        Check.matching(
            "ein",
            EIN.pattern(),
            "{label} is {value}, but an EIN is nine digits that do not start with 00, 07, 08, 09,"
                + " 17, 18, 19, 28, 29, 49, 69, 70, 78, 79 or 89"),
        Check.testing(
                "routing-number",
                UsRules::isRoutingNumber,
                "{label} is {value}, but a routing number is nine digits with a correct check"
                    + " digit; check for a typo")
            .withPattern("[0-9]{9}"),
        Check.testing(
                "luhn",
                UsRules::endsInLuhnDigit,
                "{label} is {value}, but must be digits that end in a correct check digit; check"
                    + " for a typo")
            .withPattern("[0-9][0-9]+"),
        Check.matching(
            "state",
            STATE.pattern(),
            "{label} must be the postal code of a state or territory, such as MO, but is {value}"));
  }

  @Override
  public List<RuleFunction> functions() {
    return List.of(
        new RuleFunction(
            "routingCheckDigit",
            List.of(FieldType.TEXT),
            FieldType.INTEGER,
            args -> checkDigitOrMinusOne((String) args.get(0))));
  }

  /** An expression must not throw, so text that has no check digit gives what no digit equals. */
  private static long checkDigitOrMinusOne(String text) {
    return isEightDigits(text) ? checkDigitOfFirstEight(text) : -1;
  }

  private static boolean endsInLuhnDigit(CharSequence digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int term = (digits.charAt(digits.length() - 1 - i) - '0') * (1 + i % 2);
      sum += term / 10 + term % 10;
    }
    return sum % 10 == 0;
  }

  private static boolean isEightDigits(CharSequence text) {
    return text.length() == ROUTING_WEIGHTS.length && Digits.only(text);
  }

  private static int checkDigitOfFirstEight(CharSequence digits) {
    return (10 - Digits.weigh(digits, ROUTING_WEIGHTS) % 10) % 10;
  }
}
