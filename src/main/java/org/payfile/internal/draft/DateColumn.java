package org.payfile.internal.draft;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;

/** The formats of date and time that every value of a column has had so far. */
final class DateColumn {
  private static final String ISO_MOMENT = "";
  private static final List<Form> FORMS = forms();

  /** A date before this year is more likely a birth date than a date of payment. */
  private static final int RECENT = 2008;

  private final List<Form> left = new ArrayList<>(FORMS);
  private boolean old;

  private record Form(String type, String format, DateTimeFormatter parser) {
    DateOrder order() {
      if (!format.matches("[dM].*") || format.contains("MMM") || !format.contains("d")) {
        return DateOrder.UNKNOWN;
      }
      return format.startsWith("d") ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    boolean shortYear() {
      return format.contains("yy") && !format.contains("yyyy");
    }
  }

  /** Lists each form with leading zeros before the one without. */
  private static List<Form> forms() {
    List<String> dates = new ArrayList<>(List.of("yyyyMMdd", "ddMMyyyy", "MMddyyyy", "yyyyMM"));
    for (String form :
        "yyyy-MM-dd yyyy-M-d dd-MM-yyyy MM-dd-yyyy d-M-yyyy M-d-yyyy dd-MM-yy MM-dd-yy d-M-yy M-d-yy"
            .split(" ", -1)) {
      Stream.of("-", "/", ".").forEach(mark -> dates.add(form.replace("-", mark)));
    }
    for (String form : List.of("dd-MMM-yyyy", "d-MMM-yyyy", "dd-MMM-yy", "d-MMM-yy", "MMM-yyyy")) {
      Stream.of("-", "/", " ", "").forEach(mark -> dates.add(form.replace("-", mark)));
    }
    dates.addAll(List.of("yyyy-MM", "yyyy/MM", "MM/yyyy", "MMM d, yyyy"));
    List<Form> forms = new ArrayList<>();
    dates.forEach(format -> forms.add(form("date", format)));
    for (String time : List.of("HH:mm:ss", "HH:mm")) {
      forms.add(form("time", time));
      for (String date : List.of("yyyy-MM-dd ", "dd/MM/yyyy ", "MM/dd/yyyy ")) {
        forms.add(form("datetime", date + time));
      }
    }
    forms.add(form("datetime", "yyyy-MM-dd'T'HH:mm"));
    forms.add(new Form("datetime", ISO_MOMENT, DateTimeFormatter.ISO_DATE_TIME));
    return List.copyOf(forms);
  }

  private static Form form(String type, String format) {
    DateTimeFormatterBuilder builder =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(format.replace('y', 'u'));
    if (type.equals("date") && !format.contains("d")) {
      builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
    }
    return new Form(
        type, format, builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT));
  }

  void add(String text) {
    left.removeIf(form -> !fits(form, text));
  }

  private boolean fits(Form form, String text) {
    ParsePosition position = new ParsePosition(0);
    if (form.parser.parseUnresolved(text, position) == null
        || position.getIndex() < text.length()) {
      return false;
    }
    try {
      TemporalAccessor value = form.parser.parse(text);
      int year = value.isSupported(ChronoField.YEAR) ? value.get(ChronoField.YEAR) : RECENT;
      boolean likely = year >= 1900 && (year < 2100 || year == 9999);
      old |= likely && year < RECENT;
      return likely;
    } catch (DateTimeException e) {
      return false;
    }
  }

  /** Returns whether the column may hold birth dates. */
  boolean old() {
    return old;
  }

  /**
   * Returns the keys of the field, or null if the column holds no dates. Where the values have more
   * than one meaning, there is only a comment.
   */
  @Nullable Entry keys(String label, DateOrder given) {
    List<Form> forms = new ArrayList<>(left);
    forms.removeIf(form -> form.format.equals("yyyyMM") && !Names.isPeriod(label));
    if (forms.isEmpty()) {
      return null;
    }
    Form form =
        forms.stream().filter(each -> each.order() == given).findFirst().orElse(forms.get(0));
    Form other =
        forms.stream().filter(each -> each.order() != form.order()).findFirst().orElse(null);
    if (form.shortYear() && (given == DateOrder.UNKNOWN || Names.isBirth(label))) {
      return new Entry()
          .comment(
              "Dates with a two-digit year, left as text. If they lie in 1970 to 2069, add type:"
                  + " date and a format such as "
                  + form.format
                  + ".");
    }
    if (other != null && (given == DateOrder.UNKNOWN || form.order() != given)) {
      return new Entry()
          .comment(
              "Left as text, as the sample fits both %s and %s. Add type: %s and the format, or use DraftOptions.withDateOrder."
                  .formatted(form.format, other.format, form.type));
    }
    Entry keys = Entry.of("type", form.type);
    if (given != DateOrder.UNKNOWN && form.order() != DateOrder.UNKNOWN && form.order() != given) {
      keys.comment(
          "The values of this column do not fit the order that DraftOptions.withDateOrder gave.");
    }
    boolean usual = List.of("yyyy-MM-dd", "HH:mm:ss", ISO_MOMENT).contains(form.format);
    return keys.putIf(!usual, "format", form.format);
  }
}
