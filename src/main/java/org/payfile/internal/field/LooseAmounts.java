package org.payfile.internal.field;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.LooseNumbers;

/** Reads a field's number in another spelling, by the conventions of its column. */
final class LooseAmounts {
  private LooseAmounts() {}

  /**
   * Returns the plain form of a number, any other text unchanged, or null after reporting why its
   * meaning is unclear.
   */
  static @Nullable String plain(Codec codec, String text, int places, Coding coding) {
    LooseNumbers.Amount amount = LooseNumbers.read(text);
    if (amount == null) {
      return text;
    }
    Conventions conventions = coding.conventions;
    if (!signFits(codec, amount.currency(), text, coding)) {
      return null;
    }
    if (amount.mark() != 0 && conventions.clashes(codec.def, amount.mark())) {
      coding.error(
          codec.def,
          EngineRule.FIELD_NUMBER,
          " is %s, with a decimal %s, but other amounts are written the other way; write them"
              + " all plainly, as in 1234.50",
          codec.quote(text),
          amount.mark() == ',' ? "comma" : "point");
      return null;
    }
    String byPoint = amount.byPoint();
    String plain =
        amount.doubtful()
            ? conventions.settle(codec.def, amount, places)
            : Objects.requireNonNullElse(byPoint, amount.byComma());
    if (plain != null) {
      return LooseNumbers.trim(plain, places);
    }
    boolean point = byPoint != null && byPoint.indexOf('.') >= 0;
    if (byPoint != null
        && point
        && places < 3
        && !byPoint.endsWith("0")
        && !conventions.leeway.rounding()) {
      // Read with its point, it has too many decimal places, which is the plainer thing to say.
      return byPoint;
    }
    coding.error(
        codec.def,
        point ? EngineRule.FIELD_SCALE : EngineRule.FIELD_NUMBER,
        " is %s, whose %s may mark decimals or thousands; write it plainly",
        codec.quote(text),
        point ? "point" : "comma");
    return null;
  }

  /** Returns whether a field can have a currency's sign, and reports it if not. */
  static boolean signFits(Codec codec, String sign, String text, Coding coding) {
    String refusal = coding.conventions.refuseSign(sign, codec.def);
    if (refusal != null) {
      coding.error(codec.def, EngineRule.FIELD_CURRENCY, " is " + codec.quote(text) + refusal);
    }
    return refusal == null;
  }
}
