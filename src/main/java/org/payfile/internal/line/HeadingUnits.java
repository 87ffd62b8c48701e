package org.payfile.internal.line;

import java.util.Currency;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Units;
import org.payfile.internal.text.Words;

/** Compares the unit that a heading names with that of the field under it. */
public final class HeadingUnits {
  private static final Pattern SUMMED = Pattern.compile("ytd|yeartodate|cumulative");
  private static final Pattern DATE_FORM = Pattern.compile("(ddmm|mmdd)yy");

  /** The parts of a title that can give the unit of what is below it. */
  private static final Pattern NOTE =
      Pattern.compile("(?i)\\bin\\s+\\S+|\\(.*?\\)|^\\s*\\p{Sc}\\S*\\s*$");

  private HeadingUnits() {}

  /**
   * Returns what else than the field a heading says that its column holds: a rate, a running total
   * or another form of date. Null if nothing.
   */
  public static @Nullable String otherMeaning(String heading, FieldDef field) {
    String key = Words.key(heading);
    String own = Words.key(names(field));
    if (field.spec() instanceof ValueSpec.Temporal dates) {
      Matcher form = DATE_FORM.matcher(key);
      if (!form.find() || key.contains("yymm")) {
        return null;
      }
      String opposite = form.group(1).equals("ddmm") ? "mmddyy" : "ddmmyy";
      boolean swapped = Words.key(dates.forms().get(0).toString()).startsWith(opposite);
      return swapped ? "the other order of day and month" : null;
    }
    if (!(field.spec() instanceof ValueSpec.Numeric)) {
      return null;
    }
    if (key.endsWith("rate") && !own.contains("rate") && of(field).isEmpty()) {
      return "the form of a rate";
    }
    return SUMMED.matcher(key).find() && !SUMMED.matcher(own).find()
        ? "totals for the year to date"
        : null;
  }

  /**
   * Returns the unit in which a title says that the amounts are, if that is not the usual one of
   * this currency; otherwise null.
   */
  public static @Nullable String inTitle(String title, @Nullable Currency currency) {
    for (MatchResult note : NOTE.matcher(title).results().toList()) {
      String sign = Units.currency(note.group());
      Set<String> units = Units.measures(note.group());
      units.retainAll(Set.of(Units.HUNDREDTHS, Units.THOUSANDS));
      if (!units.isEmpty()) {
        return units.iterator().next();
      }
      if (!sign.isEmpty() && currency != null && !Units.denotes(sign, currency)) {
        return sign;
      }
    }
    return null;
  }

  /** Returns the units other than currencies that a field's names give it. */
  public static Set<String> of(FieldDef field) {
    return Units.measures(names(field));
  }

  private static String names(FieldDef field) {
    return HeadingMatch.names(field).collect(Collectors.joining(" "));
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
