package org.payfile.internal.syntax;

import java.util.Currency;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Units;
import org.payfile.internal.text.Words;

/** Compares the unit that a heading names with that of the field under it. */
public final class HeadingUnits {
  private HeadingUnits() {}

  /** Returns the units other than currencies that a field's names give it. */
  public static Set<String> of(FieldDef field) {
    String names =
        field.name() + " " + field.label() + " " + String.join(" ", field.spelling().headings());
    return Units.measures(names);
  }

  /** Returns the unit of a heading that a field does not have, or null if the two agree. */
  public static @Nullable String foreign(
      String heading, FieldDef field, @Nullable Currency currency) {
    if (!(field.spec() instanceof ValueSpec.Numeric)) {
      return null;
    }
    Set<String> own = of(field);
    boolean rate = Words.key(field.label()).endsWith("rate");
    for (String unit : Units.measures(heading)) {
      if (!own.contains(unit) && !(rate && unit.equals(Units.PERCENT))) {
        return unit;
      }
    }
    String sign = Units.currency(heading);
    if (sign.isEmpty() || sign.equals(Units.currency(field.label()))) {
      return null;
    }
    return own.isEmpty() && (currency == null || Units.denotes(sign, currency)) ? null : sign;
  }
}
