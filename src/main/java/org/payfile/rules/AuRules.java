package org.payfile.rules;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.payfile.Severity;
import org.payfile.spi.Check;
import org.payfile.spi.RuleSet;

/**
 * The {@code au} rule set: tax file numbers, business numbers, and the parts of Australian names
 * and addresses. Codes are upper case; give a field {@code case: ignore} to accept lower case too.
 * The static methods make the same checks without a layout. Thread-safe.
 */
public final class AuRules implements RuleSet {
  private static final int[] TFN_WEIGHTS = {1, 4, 3, 7, 5, 8, 6, 9, 10};
  private static final int[] SHORT_TFN_WEIGHTS = {10, 7, 8, 4, 6, 3, 5, 1};
  private static final int[] ABN_WEIGHTS = {10, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19};
  private static final Pattern STATE = Pattern.compile("AAT|ACT|NSW|NT|QLD|SA|TAS|VIC|WA");
  private static final Pattern POSTCODE = Pattern.compile("[0-9]{4}");

  /** The titles of AS 4590 that SuperStream uses. */
  private static final String TITLES =
      "2LT|AB|ABBOT|AC|ACM|ACW|ADML|AIRCDRE|ALD|AM|AMBSR|ARCHBISHOP|ARCHDEACON|ASSOC"
          + " PROF|AVM|BARON|BARONESS|BDR|BISHOP|BR|BRIG|CANON|CAPT|CAPT,"
          + " RAN|CARDNL|CDRE|CDT|CHAP|CMDR|CMM|COL|CONST|CONSUL|COUNT|COUNTESS|CPL|CPO|DAME|DEACON|DEACONESS|DEAN|DEPUTY"
          + " SUPT|DIRECTOR|DR|EARL|ENGR|FLGOFF|FLTLT|FR|FSGT|GEN|GOV|GP"
          + " CAPT|HON|JUDGE|JUSTICE|LAC|LACW|LADY|LBDR|LCDR|"
          + "LCPL|LEUT|LORD|LS|LT|LTCOL|LTGEN|LTGOV|MADAM|MADAME|MAJ|MAJGEN|MAYOR|MAYORESS|MGR|MIDN|MISS|MON|MOST"
          + " REV|MR|MRS|MS|MSTR|MTHR|NURSE|OCDT|PASTOR|PLTOFF|PO|PROF|PTE|RABBI|RADM|RECTOR|REV|RSM|RSM-A|RT"
          + " REV|RTHON|SBLT|SCDT|SEN|SGT|SIR|SISTER"
          + " SUP|SM|SMN|SNR|SQNLDR|SR|SSGT|SUPT|SWAMI|VADM|VCE"
          + " CMNDR|VISCOUNT|WCDR|WO|WO-N|WO1|WO2|WOFF|WOFF-AF";

  /** The name suffixes of AS 4590 that SuperStream uses. */
  private static final String SUFFIXES =
      "AC|AD|AK|AM|AO|BEM|BM|CH|COMDC|CV|DBE|DCB|DCMG|DCVO|DFM|DSC|DSM|ESQ|GC|JNR|JP|KB|KBE|KCB|"
          + "KCMG|KCVO|KG|KT|MBE|MC|MHA|MHR|MLA|MLC|MP|OAM|OBE|OC|OM|QC|SC|SNR|VC";

  /** Called by {@link java.util.ServiceLoader}. */
  public AuRules() {}

  /** Returns whether text is a tax file number: 8 or 9 digits with a correct check digit. */
  public static boolean isTfn(CharSequence text) {
    int[] weights = text.length() == TFN_WEIGHTS.length ? TFN_WEIGHTS : SHORT_TFN_WEIGHTS;
    return text.length() == weights.length
        && Digits.only(text)
        && Digits.weigh(text, weights) % 11 == 0;
  }

  /** Returns whether text is an Australian Business Number: 11 digits with correct check digits. */
  public static boolean isAbn(CharSequence text) {
    // The first digit counts one less than it is.
    return text.length() == ABN_WEIGHTS.length
        && Digits.only(text)
        && (Digits.weigh(text, ABN_WEIGHTS) - ABN_WEIGHTS[0]) % 89 == 0;
  }

  /** Returns whether text is the code of a state or territory, such as NSW. */
  public static boolean isState(CharSequence text) {
    return STATE.matcher(text).matches();
  }

  /** Returns whether text has the shape of a postcode: four digits. */
  public static boolean isPostcode(CharSequence text) {
    return POSTCODE.matcher(text).matches();
  }

  @Override
  public String name() {
    return "au";
  }

  @Override
  public List<Check> checks() {
    return List.of(
        Check.testing(
                "tfn",
                AuRules::isTfn,
                "{label} must be a tax file number, 8 or 9 digits with a correct check digit, but"
                    + " is {value}; check it against the employee's declaration")
            .withPattern("[0-9]{8,9}"),
        Check.testing(
                "abn",
                AuRules::isAbn,
                "{label} is {value}, but an Australian Business Number is 11 digits with correct"
                    + " check digits; check for a typo")
            .withPattern("[0-9]{11}"),
        Check.matching(
            "state",
            STATE.pattern(),
            "{label} must be AAT, ACT, NSW, NT, QLD, SA, TAS, VIC or WA, but is {value}"),
        Check.matching(
            "postcode",
            POSTCODE.pattern(),
            "{label} must be four digits, as in 2000, but is {value}"),
        postcodesOf("ACT", "02[0-9]{2}|2[69](0[0-9]|1[0-8])|2919|2920"),
        postcodesOf("NSW", "(1[0-9]|2[0-578])[0-9]{2}|2619|26[2-9][0-9]|292[1-9]|29[3-9][0-9]"),
        postcodesOf("NT", "0[89][0-9]{2}"),
        postcodesOf("QLD", "[49][0-9]{3}"),
        postcodesOf("SA", "5[0-9]{3}"),
        postcodesOf("TAS", "7[0-9]{3}"),
        postcodesOf("VIC", "[38][0-9]{3}"),
        postcodesOf("WA", "6[0-9]{3}"),
        Check.matching(
            "country",
            String.join("|", Locale.getISOCountries()),
            "{label} must be a two-letter code from ISO 3166, such as AU or NZ, but is {value}"),
        Check.matching(
            "title",
            TITLES,
            "{label} must be a title from AS 4590, such as MR, MRS, MS, MISS or DR, but is"
                + " {value}"),
        Check.matching(
            "name-suffix",
            SUFFIXES,
            "{label} must be a suffix from AS 4590, such as JNR, SNR, JP or OAM, but is {value}"));
  }

  /** Makes a warning, because some places near a border have a postcode of the state next door. */
  private static Check postcodesOf(String state, String pattern) {
    return Check.matching(
            "postcode-" + state.toLowerCase(Locale.ROOT),
            pattern,
            "{label} is {value}, which is not a usual postcode for "
                + state
                + "; check the address")
        .withSeverity(Severity.WARNING);
  }
}
