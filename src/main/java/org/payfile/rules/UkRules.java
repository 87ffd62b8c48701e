package org.payfile.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.payfile.FieldType;
import org.payfile.spi.Check;
import org.payfile.spi.RuleFunction;
import org.payfile.spi.RuleSet;

/**
 * The {@code uk} rule set: National Insurance numbers, tax codes, postcodes and the tax year. The
 * static methods make the same checks without a layout. Thread-safe.
 */
public final class UkRules implements RuleSet {
  /** The prefixes that HMRC listed as issued in 2010. */
  private static final String ISSUED_2010 =
      "[AEHLTY][ABEHKLMPRSTWXYZ]|B[ABEHKLMT]|C[ABEHKLR]|GY|[JS][ABCEGHJKLMNPRSTWXYZ]"
          + "|K[ABEHKLMPRSTWXYZ]|M[AWX]|N[ABEHLMPRSWXYZ]|O[ABEHKLMPRSX]|P[ABCEGHJKLMNPRSTWXY]"
          + "|R[ABEHKMPRSTWXYZ]|W[ABEKLMP]|Z[ABEHKLMPRSTWXY]";

  /** No D, F, I, Q, U or V, no O in second place, and not BG, GB, KN, NK, NT, TN or ZZ. */
  private static final String RTI =
      "[ACEHJLMOPRSWXY][A-CEGHJ-NPR-TW-Z]|B[A-CEHJ-NPR-TW-Z]|G[ACEGHJ-NPR-TW-Z]"
          + "|[KT][A-CEGHJ-MPR-TW-Z]|N[A-CEGHJL-NPRSW-Z]|Z[A-CEGHJ-NPR-TW-Y]";

  private static final Pattern NINO = Pattern.compile("(" + RTI + ")[0-9]{6}[A-D ]?");
  private static final Pattern TAX_CODE =
      Pattern.compile("[1-9][0-9]{0,5}[LMNPTY]|K[1-9][0-9]{0,5}|BR|0T|NT|D[0-8]");
  private static final Pattern POSTCODE =
      Pattern.compile("([A-Za-z]{1,2}[0-9][0-9A-Za-z]?|[Gg][Ii][Rr]) ?[0-9][A-Za-z]{2}");

  private static final String BAD_PREFIX =
      "{label} starts with {value:2}, a prefix that HMRC does not issue; check it against a payslip"
          + " or P45";

  /** Called by {@link java.util.ServiceLoader}. */
  public UkRules() {}

  /**
   * Returns whether text is a National Insurance number by today's rules: a prefix that RTI allows,
   * six digits, and A to D or a space. The space may be left off, as files drop it.
   */
  public static boolean isNino(CharSequence text) {
    return NINO.matcher(text).matches();
  }

  /**
   * Returns whether text is a tax code by today's rules, such as 1257L. The S or C of a regime and
   * the week 1 or month 1 indicator are not part of it.
   */
  public static boolean isTaxCode(CharSequence text) {
    return TAX_CODE.matcher(text).matches();
  }

  /** Returns whether text has the shape of a UK postcode, in either case. */
  public static boolean isPostcode(CharSequence text) {
    return POSTCODE.matcher(text).matches();
  }

  /** Returns the calendar year in which a date's tax year ends, on 5 April. */
  public static int taxYear(LocalDate date) {
    return date.getYear() + (date.isBefore(LocalDate.of(date.getYear(), 4, 6)) ? 0 : 1);
  }

  @Override
  public String name() {
    return "uk";
  }

  @Override
  public List<Check> checks() {
    return List.of(
        Check.matching(
            "nino-shape",
            "[A-Z]{2}[0-9]{6}[A-D ]?",
            "{label} must be two capital letters, six digits and a final letter from A to D, as in"
                + " AB123456C, but is {value}"),
        Check.matching("nino-prefix", "(" + ISSUED_2010 + "|KC).*", BAD_PREFIX),
        Check.matching(
            "nino-prefix-2010",
            "(" + ISSUED_2010 + ").*",
            "{label} starts with {value:2}, which is not on HMRC's 2010 list of prefixes; check it"
                + " against a payslip or P45"),
        Check.matching("nino-prefix-rti", "(" + RTI + ").*", BAD_PREFIX),
        Check.matching(
            "nino",
            NINO.pattern(),
            "{label} must be a prefix that HMRC allows, six digits and a final letter from A to D,"
                + " as in AB123456C, but is {value}; check it against a payslip or P45"),
        Check.matching(
            "tax-code",
            TAX_CODE.pattern(),
            "{label} must be a tax code such as 1257L, K475, BR, 0T, NT or D0, without S or C in"
                + " front or a week 1 or month 1 indicator, but is {value}"),
        Check.matching(
            "postcode",
            POSTCODE.pattern(),
            "{label} must be a UK postcode such as LS1 4AB, but is {value}"));
  }

  @Override
  public List<RuleFunction> functions() {
    return List.of(
        new RuleFunction(
            "taxYear",
            List.of(FieldType.DATE),
            FieldType.INTEGER,
            args -> (long) taxYear((LocalDate) args.get(0))));
  }
}
