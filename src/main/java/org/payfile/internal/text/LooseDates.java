package org.payfile.internal.text;

import java.time.LocalDate;
import java.time.Month;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.payfile.DateOrder;

/** Dates as people and spreadsheets write them. */
public final class LooseDates {
  private static final Pattern MIDNIGHT = Pattern.compile("[ T]0?0:00(:00(\\.0+)?)?Z?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("([0-9]{4})(?:([-/. ])([0-9]{1,2})\\2([0-9]{1,2})|([0-9]{2})([0-9]{2}))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("([0-9]{1,2})([-/. ])([0-9]{1,2})\\2([0-9]{4})");
  private static final Pattern DAY_NAME =
      Pattern.compile(
          "(?<day>[0-9]{1,2})(?:st|nd|rd|th)?[-/ ](?<month>[A-Za-z]{3,9})[-/ ](?<year>[0-9]{4})");
  private static final Pattern NAME_DAY =
      Pattern.compile("(?<month>[A-Za-z]{3,9}) (?<day>[0-9]{1,2}),? (?<year>[0-9]{4})");
  private static final Pattern STARTS_WITH_YEAR = Pattern.compile("(19|20).*");
  private static final Pattern ENDS_WITH_YEAR = Pattern.compile(".{4}(19|20)..");
  private static final Pattern SHORT_YEAR =
      Pattern.compile("[0-9]{1,2}[-/. ]([0-9]{1,2}|[A-Za-z]{3,9})[-/. ][0-9]{2}");
  private static final Pattern DAY_NUMBER = Pattern.compile("[0-9]{5}(\\.0+)?");
  private static final Pattern TWO_NUMBERS_FIRST =
      Pattern.compile("([0-9]{1,2})([-/. ])([0-9]{1,2})\\2([0-9]{4}|(?<![-. ])[0-9]{2})( .*)?");
  private static final Pattern ANY_DATE =
      Pattern.compile(
          "[0-9]{4}([-/.])[0-9]{1,2}\\1[0-9]{1,2}|[0-9]{1,2}([-/.])[0-9]{1,2}\\2[0-9]{4}");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?i)\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\W{1,2}([0-9]{1,2}(st|nd|rd|th)?\\W{1,2})?[0-9]{2,4}\\b");

  private LooseDates() {}

  /** Returns the dates that a text can mean: none, one, or the day-first and month-first ones. */
  public static List<LocalDate> readings(String given, DateOrder order) {
    String text = MIDNIGHT.matcher(given).replaceFirst("");
    Set<LocalDate> dates = new LinkedHashSet<>();
    Matcher found = YEAR_FIRST.matcher(text);
    if (found.matches()) {
      boolean compact = found.group(2) == null;
      // Eight digits that do not start with a likely year may well end with one.
      if (!compact
          || (STARTS_WITH_YEAR.matcher(text).matches()
              && !ENDS_WITH_YEAR.matcher(text).matches())) {
        add(dates, found.group(1), found.group(compact ? 5 : 3), found.group(compact ? 6 : 4));
      }
    } else if (found.usePattern(YEAR_LAST).matches()) {
      if (order != DateOrder.MONTH_FIRST) {
        add(dates, found.group(4), found.group(3), found.group(1));
      }
      if (order != DateOrder.DAY_FIRST) {
        add(dates, found.group(4), found.group(1), found.group(3));
      }
    } else if (found.usePattern(DAY_NAME).matches() || found.usePattern(NAME_DAY).matches()) {
      for (Month month : Month.values()) {
        if (month.name().startsWith(found.group("month").toUpperCase(Locale.ROOT))) {
          add(dates, found.group("year"), String.valueOf(month.getValue()), found.group("day"));
        }
      }
    }
    return List.copyOf(dates);
  }

  /** Returns the order of day and month that a text proves, as 25/12/2026 and 12/25/26 do. */
  public static DateOrder order(String text) {
    Matcher found = TWO_NUMBERS_FIRST.matcher(text);
    if (!found.matches()) {
      return DateOrder.UNKNOWN;
    }
    int first = Integer.parseInt(found.group(1));
    int second = Integer.parseInt(found.group(3));
    if (Math.min(first, second) == 0
        || Math.min(first, second) > 12
        || Math.max(first, second) <= 12
        || Math.max(first, second) > 31) {
      return DateOrder.UNKNOWN;
    }
    return first > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  /** Returns the order of a form that ends with the year; otherwise there is none to confuse. */
  public static DateOrder order(DatePattern form) {
    String text = form.toString();
    if (!text.endsWith("Y") || !text.contains("M") || !text.contains("D") || text.contains("MMM")) {
      return DateOrder.UNKNOWN;
    }
    return text.indexOf('D') < text.indexOf('M') ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  /** Returns whether a text has the look of a date, real or not. */
  public static boolean resembles(String text) {
    return !readings(text, DateOrder.UNKNOWN).isEmpty()
        || SHORT_YEAR.matcher(text).matches()
        || ANY_DATE.matcher(text).lookingAt()
        || NAMED_MONTH.matcher(text).find()
        || (DAY_NUMBER.matcher(text).matches() && text.compareTo("5") < 0);
  }

  private static void add(Set<LocalDate> dates, String year, String month, String day) {
    long packed =
        Dates.pack(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
    if (packed >= 0) {
      dates.add(Dates.unpack(packed));
    }
  }

  /** Returns the end of a message that names the likely cause of an unreadable date, if any. */
  public static String cause(String text) {
    if (SHORT_YEAR.matcher(text).matches()) {
      return "; a year of two digits is ambiguous, so write all four";
    }
    return DAY_NUMBER.matcher(text).matches()
        ? "; that looks like a spreadsheet's day number, so format the column as dates"
        : "";
  }

  /** Returns a date as in "3 April 2026". */
  public static String spell(LocalDate date) {
    return date.getDayOfMonth()
        + " "
        + StringUtils.capitalize(date.getMonth().name().toLowerCase(Locale.ROOT))
        + " "
        + date.getYear();
  }
}
