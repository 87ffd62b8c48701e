package org.payfile.internal.problem;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.CheckDef;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.LooseDates;
import org.payfile.internal.text.Slice;

/** Whether a text could be a value of a field, in any of the spellings that people give it. */
public final class Likeness {
  /** The fewest digits by which an identifier or date can be told from other text. */
  private static final int TELLING_DIGITS = 6;

  /** Shorter text, such as a code, fits a field without a pattern only by chance. */
  private static final int TELLING_LENGTH = 3;

  private static final Pattern FIGURE = Pattern.compile("[^\\p{L}/0-9]*[0-9][^\\p{L}/]*");
  private static final Pattern AMOUNT =
      Pattern.compile("-?([A-Z]{0,2}\\p{Sc})?-?[0-9][0-9,]*\\.[0-9]{2,4}");
  private static final Pattern ISO_DATE =
      Pattern.compile("(19|20)[0-9]{2}-(0[1-9]|1[0-2])-[0-3][0-9]");
  private static final String GROUPING = " /-";

  private Likeness() {}

  /**
   * Returns whether a text could be the field's, even if that is only because the field takes
   * almost anything.
   */
  public static boolean possible(String given, FieldDef field) {
    String text = given.strip();
    if (text.isEmpty()) {
      return false;
    }
    if (field.spec() instanceof ValueSpec.Text spec) {
      // Text without any check may itself be a date, as where a file echoes what it was sent.
      return ((text.length() >= TELLING_LENGTH && fits(text, spec) && passes(text, spec))
              || nearly(text, spec))
          && !AMOUNT.matcher(text).matches()
          && (spec.checks().isEmpty() || !isIsoDate(text));
    }
    if (field.spec() instanceof ValueSpec.Coded spec) {
      return spec.list().codes().stream().anyMatch(text::equalsIgnoreCase);
    }
    if (field.spec() instanceof ValueSpec.Moment) {
      return digits(text) >= TELLING_DIGITS;
    }
    return field.spec() instanceof ValueSpec.Temporal spec
        ? moment(text, spec)
        : FIGURE.matcher(text).matches();
  }

  /**
   * Returns whether a text has the form that sets the field's values apart: that of an identifier
   * or a date.
   */
  public static boolean likely(String text, FieldDef field) {
    if (field.spec() instanceof ValueSpec.Text spec) {
      return digits(text) >= TELLING_DIGITS
          && possible(text, field)
          && (spec.minLength() >= TELLING_DIGITS
              || spec.checks().stream().anyMatch(check -> check.severity() == Severity.ERROR));
    }
    return field.spec() instanceof ValueSpec.Temporal
        && digits(text) >= 4
        && !(text.length() == 5 && digits(text) == 5)
        && possible(text, field);
  }

  /**
   * Returns whether a text is the field's but for case, grouping, lost zeros or one wrong digit.
   */
  private static boolean nearly(String text, ValueSpec.Text spec) {
    String bare = StringUtils.replaceChars(text, GROUPING, "").toUpperCase(Locale.ROOT);
    if (digits(bare) < TELLING_DIGITS || !plain(bare)) {
      return false;
    }
    if (digits(bare) == bare.length()
        && bare.length() < spec.minLength()
        && bare.length() + 2 >= spec.minLength()) {
      bare = StringUtils.leftPad(bare, spec.minLength(), '0');
    }
    if (!fits(bare, spec)) {
      return false;
    }
    return spec.checks().isEmpty()
        || spec.checks().get(0).passes(bare)
        || (spec.minLength() >= TELLING_DIGITS && !spec.charset().contains('A'));
  }

  private static boolean plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && (c < 'A' || c > 'Z')) {
        return false;
      }
    }
    return true;
  }

  static boolean isIsoDate(String text) {
    return ISO_DATE.matcher(text).matches();
  }

  private static boolean fits(String text, ValueSpec.Text spec) {
    int length = text.codePointCount(0, text.length());
    return length >= spec.minLength()
        && length <= spec.maxLength()
        && spec.charset().firstDisallowed(text) < 0;
  }

  private static boolean passes(String text, ValueSpec.Text spec) {
    for (CheckDef check : spec.checks()) {
      if (check.severity() == Severity.ERROR && !check.passes(text)) {
        return false;
      }
    }
    return true;
  }

  private static boolean moment(String text, ValueSpec.Temporal spec) {
    Slice slice = Slice.of(text);
    boolean separated = digits(text) < text.length();
    return spec.forms().stream()
            .anyMatch(
                form ->
                    separated
                        ? form.hasShape(slice.bytes, 0, slice.to)
                        : form.parse(slice.bytes, 0, slice.to) >= 0)
        || (spec.type() == FieldType.DATE && LooseDates.resembles(text));
  }

  private static int digits(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += Character.isDigit(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }
}
