package org.payfile.internal.field;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.LooseDates;
import org.payfile.internal.text.Slice;

/** Reads a date or time in a user's table, in the order of day and month that its column shows. */
final class TableDates {
  private final DateCodec codec;
  private final FieldDef def;
  private final Coding coding;

  TableDates(DateCodec codec, Coding coding) {
    this.codec = codec;
    this.coding = coding;
    def = codec.def;
  }

  /**
   * Returns the value, or null after reporting why it is unclear; {@code typed} is what a workbook
   * holds behind the text.
   */
  @Nullable Object read(String text, @Nullable Object typed) {
    if (typed instanceof LocalDateTime moment) {
      return codec.time ? moment.toLocalTime() : dateOfCell(moment);
    }
    Slice slice = Slice.of(text);
    DatePattern own = codec.form(slice.bytes, 0, slice.to);
    long value = own == null ? -1 : own.parse(slice.bytes, 0, slice.to);
    if (codec.time) {
      return own == null ? text : LocalTime.ofSecondOfDay(value);
    }
    DateOrder ownOrder = own == null ? DateOrder.UNKNOWN : LooseDates.order(own);
    DateOrder order = coding.conventions.order(def, ownOrder);
    DateOrder shown = LooseDates.order(text);
    List<LocalDate> readings = new ArrayList<>(LooseDates.readings(text, DateOrder.UNKNOWN));
    if (own != null && !readings.contains(Dates.unpack(value))) {
      readings.add(Dates.unpack(value));
    }
    if (readings.isEmpty()) {
      String found = codec.quote(text) + LooseDates.cause(text);
      codec.mustBe(coding, EngineRule.FIELD_DATE, "a real date such as 2026-04-06", found);
      return null;
    }
    if (coding.leeway().dateOrder() == DateOrder.UNKNOWN
        ? coding.conventions.clashes(def, shown)
        : shown != DateOrder.UNKNOWN && shown != order) {
      codec.reportClash(text, shown, coding);
      return null;
    }
    LocalDate first = readings.get(0);
    if (order != DateOrder.UNKNOWN
        && swappable(first)
        && ownOrder != DateOrder.UNKNOWN
        && coding.conventions.assumesOrder(def)) {
      coding.warning(
          def,
          EngineRule.FIELD_AMBIGUOUS_DATE,
          " is read as %s, the field's own form, since no date in the table shows whether the"
              + " day or the month comes first; confirm that with withDateOrder",
          own);
    }
    if (readings.size() == 1
        && ownOrder != DateOrder.UNKNOWN
        && order != ownOrder
        && swappable(first)) {
      // A form that only this field has, such as DDMMYY, has both readings too.
      readings.add(ownOrder == DateOrder.DAY_FIRST ? 1 : 0, swapped(first));
      return order == DateOrder.UNKNOWN ? ambiguous(text, readings) : swapped(first);
    }
    List<LocalDate> ordered = readings.size() == 1 ? readings : LooseDates.readings(text, order);
    return ordered.size() == 1
            && (readings.size() == 1
                || !ordered.equals(LooseDates.readings(text, DateOrder.UNKNOWN)))
        ? ordered.get(0)
        : ambiguous(text, readings);
  }

  private @Nullable LocalDate ambiguous(String text, List<LocalDate> readings) {
    codec.reportAmbiguous(" is " + codec.quote(text), readings, coding);
    return null;
  }

  private static boolean swappable(LocalDate date) {
    return date.getDayOfMonth() <= 12 && date.getDayOfMonth() != date.getMonthValue();
  }

  private static LocalDate swapped(LocalDate date) {
    return LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue());
  }

  /** Returns the date that a workbook has stored, or null after reporting why it is in doubt. */
  private @Nullable LocalDate dateOfCell(LocalDateTime moment) {
    LocalDate date = moment.toLocalDate();
    if (swappable(date) && coding.conventions.maySwap(def)) {
      coding.error(
          def,
          EngineRule.FIELD_AMBIGUOUS_DATE,
          " is %s in a column whose other dates are text, so a spreadsheet may have exchanged"
              + " its day and month; check it, and make the whole column dates, or confirm it"
              + " with withDateOrder",
          codec.quote(date.toString()));
      return null;
    }
    if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      coding.warning(def, EngineRule.FIELD_DATE, " has a time of day, which is left out");
    }
    return date;
  }
}
