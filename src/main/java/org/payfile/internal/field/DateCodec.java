package org.payfile.internal.field;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.DateOrder;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.quick.QuickDate;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Dates;
import org.payfile.internal.text.LooseDates;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/** Dates and times. */
final class DateCodec extends Codec {
  private final DatePattern[] forms;
  private final @Nullable DatePattern only;
  final boolean time;
  private final boolean oneForm;
  private final EngineRule rule;
  final @Nullable Charset packedIn;

  DateCodec(FieldDef def, ValueSpec.Temporal spec) {
    super(def);
    forms = spec.forms().toArray(new DatePattern[0]);
    time = spec.type() == FieldType.TIME;
    oneForm = spec.oneForm();
    rule = time ? EngineRule.FIELD_TIME : EngineRule.FIELD_DATE;
    only = forms.length == 1 && !oneForm ? forms[0] : null;
    packedIn = spec.packed();
  }

  @Override
  public void decode(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    if (packedIn == null) {
      super.decode(bytes, from, to, plain, row, coding);
      return;
    }
    String digits =
        PackedDigits.unpack(Bytes.string(bytes, from, to), packedIn, forms[0].length(), time);
    if (digits != null) {
      Slice text = Slice.of(digits);
      super.decode(text.bytes, 0, text.to, true, row, coding);
      return;
    }
    int before = coding.faults.size();
    row.state[index] = Row.INVALID;
    coding.error(def, rule, " must be " + def.limits());
    softenIfLenient(before, row, coding);
  }

  @Override
  boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    if (only == null) {
      return acceptAnyForm(bytes, from, to, row, coding);
    }
    long value = only.parse(bytes, from, to);
    if (value >= 0) {
      row.set(index, value);
    }
    return value >= 0;
  }

  @Override
  @Nullable Quick usual() {
    return only == null || time || packedIn != null ? null : QuickDate.of(only.form());
  }

  private boolean acceptAnyForm(byte[] bytes, int from, int to, Row row, Coding coding) {
    DatePattern form = forms[0];
    if (forms.length > 1) {
      form = oneForm && coding.dateForm != null ? coding.dateForm : form(bytes, from, to);
    }
    long value = form == null ? -1 : form.parse(bytes, from, to);
    if (value < 0 || (forms.length > 1 && !likely(value) && form != form(bytes, from, to))) {
      return false;
    }
    coding.dateForm = oneForm ? form : coding.dateForm;
    row.set(index, value);
    return true;
  }

  /** Returns the form that reads a value, or null. Where two could, it needs a likely year. */
  @Nullable DatePattern form(byte[] bytes, int from, int to) {
    DatePattern unlikely = null;
    int shapes = 0;
    for (DatePattern form : forms) {
      long value = form.parse(bytes, from, to);
      if (value >= 0 && likely(value)) {
        return form;
      }
      unlikely = value >= 0 && unlikely == null ? form : unlikely;
      shapes += form.hasShape(bytes, from, to) ? 1 : 0;
    }
    return shapes == 1 ? unlikely : null;
  }

  private boolean likely(long value) {
    return time || (value >> 9 >= 1900 && value >> 9 < 2100);
  }

  @Override
  void explain(String text, Row row, Coding coding) {
    Slice slice = Slice.of(text);
    if (only != null
        && coding.wordless(def)
        && only.hasShape(slice.bytes, 0, slice.to)
        && only.parse(slice.bytes, 0, slice.to) < 0) {
      coding.error(def, rule, "");
      return;
    }
    if (accept(text, row, coding)) {
      return;
    }
    DatePattern other = form(slice.bytes, 0, slice.to);
    if (other != null) {
      row.set(index, other.parse(slice.bytes, 0, slice.to));
      String message =
          Words.format(
              "%s is written %s, but the file's first date is %s; keep to one form, here and in"
                  + " later dates",
              def.label(), other, coding.dateForm);
      coding.faults.add(
          Fault.of(EngineRule.FIELD_DATE_FORM, Severity.ERROR, Fault.Spot.of(def), message)
              .asRepairable()
              .onceFor(other.toString()));
      return;
    }
    String shapes = shapes(slice);
    if (!shapes.isEmpty()) {
      String message = " is %s, which is not a real %s in the form %s";
      coding.error(def, rule, message, quote(text), time ? "time" : "date", shapes);
      return;
    }
    String wrong = " must be written " + def.limits() + ", but is " + quote(text);
    List<LocalDate> readings =
        time || width > 0 ? List.of() : LooseDates.readings(text, coding.leeway().dateOrder());
    DateOrder shown = LooseDates.order(text);
    if (readings.size() == 1
        && (againstOwnOrder(shown) || coding.conventions.clashes(def, shown))) {
      reportClash(text, shown, coding);
    } else if (readings.size() == 1 && forms[0].holds(Dates.pack(readings.get(0)))) {
      row.set(index, Dates.pack(readings.get(0)));
      ByteBuilder proper = new ByteBuilder();
      (oneForm && coding.dateForm != null ? coding.dateForm : forms[0])
          .format(row.number[index], proper);
      coding.repaired(
          def,
          rule,
          Severity.ERROR,
          wrong + (def.sensitive() ? "" : Quoted.aside("; write " + proper)));
    } else if (readings.size() == 2) {
      reportAmbiguous(wrong, readings, coding);
    } else if (width == 0
        && StringUtils.isNumeric(text)
        && form(Slice.of("0" + text).bytes, 0, text.length() + 1) != null) {
      coding.error(def, rule, wrong + LooseText.LOST_ZEROS);
    } else {
      coding.error(def, rule, wrong + (time || width > 0 ? "" : LooseDates.cause(text)));
    }
  }

  /** Returns the names of the forms whose shape a text has, or an empty text. */
  private String shapes(Slice text) {
    String names = "";
    for (DatePattern form : forms) {
      if (form.hasShape(text.bytes, 0, text.to)) {
        names = names.isEmpty() ? form.toString() : names + " or " + form;
      }
    }
    return names;
  }

  /**
   * Returns whether the field's forms take only the other order, so that a date in this one casts
   * doubt on those that were valid.
   */
  private boolean againstOwnOrder(DateOrder shown) {
    List<DateOrder> own =
        Arrays.stream(forms)
            .map(LooseDates::order)
            .filter(order -> order != DateOrder.UNKNOWN)
            .toList();
    return shown != DateOrder.UNKNOWN && !own.isEmpty() && !own.contains(shown);
  }

  void reportClash(String text, DateOrder shown, Coding coding) {
    coding.error(
        def,
        EngineRule.FIELD_AMBIGUOUS_DATE,
        " is %s, with the %s first, but other dates in its column are read the other way; write"
            + " them all as %s",
        quote(text),
        shown == DateOrder.DAY_FIRST ? "day" : "month",
        forms[0]);
  }

  void reportAmbiguous(String wrong, List<LocalDate> readings, Coding coding) {
    String both = LooseDates.spell(readings.get(0)) + " or " + LooseDates.spell(readings.get(1));
    coding.error(
        def,
        EngineRule.FIELD_AMBIGUOUS_DATE,
        "%s, which has two readings, day first and month first%s; rewrite it, or choose the order"
            + " with withDateOrder",
        wrong,
        def.sensitive() ? "" : Quoted.aside(" (" + both + ")"));
  }

  @Override
  public Object value(Row row) {
    return time ? LocalTime.ofSecondOfDay(row.number[index]) : Dates.unpack(row.number[index]);
  }

  @Override
  public @Nullable Object convert(Object given) {
    try {
      if (given instanceof String text) {
        return time ? LocalTime.parse(text) : LocalDate.parse(text);
      }
      return def.javaType().isInstance(given) ? given : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  @Override
  String wanted() {
    return time ? "a time such as 09:30:00" : "a real date in the form YYYY-MM-DD";
  }

  @Override
  boolean append(Object value, ByteBuilder out, Coding coding) {
    long packed =
        value instanceof LocalTime clock ? clock.toSecondOfDay() : Dates.pack((LocalDate) value);
    // Only a time goes on to a later form. For a date, one with other years could change its
    // meaning.
    DatePattern form =
        time && !oneForm
            ? Arrays.stream(forms).filter(each -> each.holds(packed)).findFirst().orElse(forms[0])
            : forms[0];
    if (!form.holds(packed)
        || (value instanceof LocalTime clock && !clock.equals(clock.withNano(0)))) {
      String message =
          " is %s, which the form %s cannot hold" + (time ? "; truncate it first" : "");
      coding.error(def, rule, message, quote(value.toString()), forms[0]);
      return false;
    }
    int start = out.length;
    form.format(packed, out);
    if (packedIn != null) {
      String digits = Bytes.string(out.bytes, start, out.length);
      out.length = start;
      out.add(PackedDigits.pack(digits, packedIn, width));
    }
    return true;
  }
}
