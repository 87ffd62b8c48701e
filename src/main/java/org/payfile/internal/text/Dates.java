package org.payfile.internal.text;

import java.time.LocalDate;
import java.time.Year;

/** Dates packed into numbers that sort as the dates do and need no arithmetic to make. */
public final class Dates {
  private static final int[] DAYS = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

  private Dates() {}

  /** Returns the packed date, or -1 if the calendar has no such day. */
  public static long pack(int year, int month, int day) {
    if (year < 1 || month < 1 || month > 12 || day < 1) {
      return -1;
    }
    boolean exists = day <= DAYS[month] || (month == 2 && day == 29 && Year.isLeap(year));
    return exists ? (long) year << 9 | (long) month << 5 | day : -1;
  }

  /** Packs a date. */
  public static long pack(LocalDate date) {
    return (long) date.getYear() << 9 | (long) date.getMonthValue() << 5 | date.getDayOfMonth();
  }

  /** Returns the packed date of a day counted from 1 January, or -1 if the year has no such day. */
  static long packDayOfYear(int year, int day) {
    return year < 1 || day < 1 || day > Year.of(year).length()
        ? -1
        : pack(LocalDate.ofYearDay(year, day));
  }

  /** Unpacks a date. */
  public static LocalDate unpack(long packed) {
    return LocalDate.of((int) (packed >> 9), (int) (packed >> 5 & 15), (int) (packed & 31));
  }
}
