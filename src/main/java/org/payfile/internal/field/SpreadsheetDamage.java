package org.payfile.internal.field;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Quoted;

/** The texts that a spreadsheet leaves in the place of a value. */
final class SpreadsheetDamage {
  /** The error values of Excel in its commoner languages, and of other spreadsheets. */
  private static final Pattern ERROR =
      Pattern.compile(
          "0*(#(N/[ADB]|NV|GETTING_DATA|Error|Name\\?|[¡¿]?[\\p{Lu}][\\p{Lu}/0._]{2,12}[!?]|###+)|Err:5[0-9]{2})");

  private static final Pattern ROUNDED =
      Pattern.compile("0*-?[0-9](([.,][0-9]+)?[Ee]\\+[0-9]{1,3}|\\.[0-9]+E[0-9]{1,2})");

  /** Digits that have been formatted as a number, and those that may have been. */
  static final Pattern FORMATTED =
      Pattern.compile("[1-9][0-9]{0,2}([,\u00A0\u202F][0-9]{3})+([.,]0+)?|[0-9]{3,}[.,]0+");

  static final Pattern PERHAPS_FORMATTED =
      Pattern.compile("[1-9][0-9]{0,2}(\\.[0-9]{3})+|[0-9]+[.,]0+");

  /** What programs and people put where they have no value. */
  static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)n/?a|null|nil|nan|none|tb[acd]|unknown|undefined|[-?.]+");

  private SpreadsheetDamage() {}

  /**
   * Returns whether a value that is not empty could be such a text. It looks at a few bytes only.
   */
  static boolean suspect(byte[] bytes, int from, int to) {
    long word = Bytes.word(bytes, Math.max(from, to - 8), Math.min(8, to - from));
    return bytes[from] == '#'
        || (Bytes.equalBytes(word, Bytes.ONES * '+')
                | Bytes.equalBytes(word, Bytes.ONES * '#')
                | Bytes.equalBytes(word, Bytes.ONES * ':'))
            != 0
        || (to - from > 4
            && bytes[to - 1] <= '9'
            && bytes[to - 4] <= '9'
            && (bytes[to - 2] == 'E' || bytes[to - 3] == 'E'));
  }

  /**
   * Reports a text that a spreadsheet has left in the place of a value, and returns whether it is
   * one.
   */
  static boolean report(FieldDef def, String text, Coding coding) {
    String cause = cause(text);
    boolean damaged =
        cause != null
            && !def.codes().containsKey(text)
            && !def.spelling().aliases().containsKey(text)
            && !text.equals(def.spelling().absent())
            && !(def.spec() instanceof ValueSpec.Text spec && spec.charset() == CharacterSet.ANY);
    if (damaged) {
      coding.error(
          def,
          def.spec() instanceof ValueSpec.Numeric && text.indexOf('#') < 0
              ? EngineRule.FIELD_NUMBER
              : EngineRule.FIELD_SPREADSHEET,
          " is " + Quoted.value(text, def.sensitive()) + cause);
    }
    return damaged;
  }

  /** Returns the end of a message that names the damage, or null if the text shows none. */
  private static @Nullable String cause(String given) {
    String text = given.strip();
    if (text.length() < 3 || text.length() > 40) {
      return null;
    }
    if ((text.indexOf('#') >= 0 || text.indexOf(':') >= 0) && ERROR.matcher(text).matches()) {
      return text.contains("####")
          ? ": a spreadsheet shows that when a column is too narrow; widen it, and export again"
          : ", which is a spreadsheet's error value; correct the formula or lookup that gave it";
    }
    return text.charAt(0) <= '9'
            && (text.indexOf('E') > 0 || text.indexOf('e') > 0)
            && ROUNDED.matcher(text).matches()
        ? ": a spreadsheet has turned it into a rounded number and lost digits; export it again"
            + " with the column formatted as text"
        : null;
  }
}
