package org.payfile.internal.field;

import static java.util.Objects.requireNonNull;

import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.quick.QuickUnless;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.TextPattern;

/**
 * Decodes and checks one field, and spells its values for the {@link Encoder}. Immutable and
 * thread-safe.
 *
 * <p>Decoding has two parts. {@link #accept} works on bytes, allocates nothing and says only yes or
 * no. After a no, {@link #explain} takes its time over a string: it finds the fault, repairs the
 * value, or accepts what the fast part does not handle.
 */
public abstract sealed class Codec
    permits TextCodec, NumberCodec, DateCodec, MomentCodec, CodeCodec, SignCodec {

  public final FieldDef def;
  final int index;
  final int cell;
  final int width;
  final boolean right;
  private final boolean required;
  private final boolean trims;

  /** Whether its padding is bytes of zero, so that spaces are part of its value. */
  final boolean lowValues;

  final @Nullable Slice absent;
  final @Nullable Slice prefix;

  private final @Nullable TextPattern form;

  Codec(FieldDef def) {
    this.def = def;
    index = def.index();
    cell = def.slot().cell();

    width = def.slot().width();
    right = def.slot().right();
    required = def.needed();
    form = def.spelling().form();
    lowValues = def.slot().pad() == 0;
    trims = def.slot().spaces() == FieldDef.Spaces.TRIM;
    prefix = def.spelling().prefix().isEmpty() ? null : Slice.of(def.spelling().prefix());
    absent = def.spelling().absent() == null ? null : Slice.of(def.spelling().absent());
  }

  /** Returns the codec for a field. */
  public static Codec of(FieldDef def) {
    if (def.spec() instanceof ValueSpec.Text text) {
      return new TextCodec(def, text);
    }
    if (def.spec() instanceof ValueSpec.Numeric numeric) {
      return numeric.signs() == null
          ? new NumberCodec(def, numeric)
          : new SignCodec(def, numeric, numeric.signs());
    }
    if (def.spec() instanceof ValueSpec.Temporal temporal) {
      return new DateCodec(def, temporal);
    }
    if (def.spec() instanceof ValueSpec.Moment moment) {
      return new MomentCodec(def, moment);
    }
    return new CodeCodec(def, (ValueSpec.Coded) def.spec());
  }

  /** Stores a valid value that is not empty, or returns false. */
  abstract boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding);

  /** Stores the value or reports why not. The text is not blank, and the field starts invalid. */
  abstract void explain(String text, Row row, Coding coding);

  /** Returns a present value as an object of the field's Java type. */
  public abstract Object value(Row row);

  /** Appends a value of the field's Java type, or reports why that cannot be done. */
  abstract boolean append(Object value, ByteBuilder out, Coding coding);

  /** Converts a value as a user may give it to the field's Java type, or returns null. */
  public abstract @Nullable Object convert(Object given);

  /** Returns what {@link #convert} takes, for a message. */
  abstract String wanted();

  /** Returns whether a cell with no value is nothing at all, and no fault. */
  public final boolean vanishes() {
    return width == 0 && !required && absent == null && !def.spelling().readDefault();
  }

  /**
   * Returns whether an empty cell, or one of spaces in a fixed width, is simply an absent value.
   */
  public final boolean blankIsAbsent() {
    return !required && !def.spelling().readDefault() && !lowValues && !coded();
  }

  /**
   * Returns what takes the usual values for generated code, or null if only this codec can. It
   * takes no value that this would not, and gives it the same meaning.
   */
  public final @Nullable Quick quick() {
    Quick plain = lowValues || (right && width == 0) ? null : usual();
    if (plain == null || (absent == null && prefix == null && form == null)) {
      return plain;
    }
    return new QuickUnless(plain, absent, prefix, form == null ? null : form.ascii());
  }

  /** Returns what takes the values of its type, or null. */
  @Nullable Quick usual() {
    return null;
  }

  /**
   * Returns whether that may be used only once {@link #columnSettled}, because 1.234 could be a
   * thousand and more.
   */
  public boolean dependsOnColumn() {
    return false;
  }

  public final boolean columnSettled(Coding coding) {
    return coding.conventions.usesPoint(def);
  }

  /** Returns whether that also writes a value as this codec does. */
  public boolean writesQuickly() {
    return prefix == null;
  }

  /**
   * Stores a value that is printable ASCII, has no padding on its right and needs no explaining; or
   * returns false.
   */
  public final boolean acceptsAsItStands(byte[] bytes, int from, int to, Row row, Coding coding) {
    return absent == null
        && prefix == null
        && form == null
        && !lowValues
        && bytes[from] != ' '
        && !coded()
        && Bytes.skipPrintable(bytes, from, to) == to
        && accept(bytes, from, to, true, row, coding);
  }

  /** Returns whether the bytes of its cell are something else than the text of its value. */
  private boolean coded() {
    return this instanceof SignCodec
        || (def.spec() instanceof ValueSpec.Temporal dates && dates.packed() != null);
  }

  /** Decodes its cell of a line that has been fitted. */
  public final void decodeIn(Line line, Row row, Coding coding) {
    decode(line.bytes, line.start[cell], line.end[cell], line.plain, row, coding);
  }

  /** Settles the field where a line has left its cell out. */
  public final void skipIn(Line line, Row row, Coding coding) {
    row.state[index] = line.lost(cell) ? Row.INVALID : Row.ABSENT;
    if (def.spelling().readDefault() && line.emptyIfSkipped(cell, def.slot().conditional())) {
      decode(line.bytes, 0, 0, true, row, coding);
    }
  }

  /** Decodes a cell into the row. */
  public void decode(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    int start = from;
    int end = to;
    if (width > 0) {
      end = lowValues ? Bytes.trimEnd(bytes, from, to, 0) : Bytes.trimEnd(bytes, from, to);
      // Only text can end in a space; after any other value, spaces are padding too.
      end =
          lowValues && (trims || !(this instanceof TextCodec))
              ? Bytes.trimEnd(bytes, from, end)
              : end;
      if (trims) {
        start = Bytes.trimStart(bytes, from, end);
      } else if (right && end > from) {
        if (end - from < width) {
          int before = coding.faults.size();
          misaligned(Bytes.string(bytes, from, to), row, coding);
          softenIfLenient(before, row, coding);
          return;
        }
        start = Bytes.trimStart(bytes, from, end);
        start = def.slot().pad() == ' ' ? start : from;
      }
    } else {
      start = afterPrefix(bytes, from, to);
    }
    if (start == end || (absent != null && absent.is(bytes, start, end))) {
      missing(row, coding);
    } else if (!(form == null || form.ascii().accepts(bytes, start, end))
        || !accept(bytes, start, end, plain, row, coding)) {
      int before = coding.faults.size();
      String text = Bytes.string(bytes, start, end);
      slow(text, row, coding);
      if (form != null && coding.faults.size() == before && row.state[index] == Row.PRESENT) {
        String meant = def.spelling().aliases().getOrDefault(text, text);
        checkForm(form, trims ? meant.strip() : meant, row, coding);
      }
      softenIfLenient(before, row, coding);
    }
  }

  /** Returns a spelling of the row's value to advise: this one, unless the pattern forbids it. */
  final String advisable(String text, Row row, Coding coding) {
    ByteBuilder usual = new ByteBuilder();
    return form == null
            || form.matches(text)
            || !append(requireNonNull(convert(value(row))), usual, coding)
        ? text
        : usual.toString();
  }

  /** Reports a valid value whose text does not match the field's pattern. */
  private void checkForm(TextPattern pattern, String text, Row row, Coding coding) {
    if (pattern.matches(text)) {
      return;
    }
    ByteBuilder usual = new ByteBuilder();
    if (append(requireNonNull(convert(value(row))), usual, coding)
        && pattern.matches(usual.toString())) {
      coding.repaired(
          def,
          EngineRule.FIELD_PATTERN,
          Severity.ERROR,
          " is %s, but must be written %s",
          quote(text),
          quote(usual.toString()));
    } else {
      row.state[index] = Row.INVALID;
      coding.error(
          def,
          EngineRule.FIELD_PATTERN,
          " must match the pattern %s, but is %s",
          pattern,
          quote(text));
    }
  }

  /** Returns where a value starts, after the prefix that it may have. */
  final int afterPrefix(byte[] bytes, int from, int to) {
    return prefix != null && to - from > prefix.to && prefix.is(bytes, from, from + prefix.to)
        ? from + prefix.to
        : from;
  }

  /** Takes a lenient field's faulty value as absent. */
  final void softenIfLenient(int faultsBefore, Row row, Coding coding) {
    if (def.spelling().lenient() && row.state[index] == Row.INVALID) {
      row.state[index] = Row.ABSENT;
      coding.faults.soften(faultsBefore, "; it is read as empty");
    }
  }

  /** Records that the field has no value. */
  public final void missing(Row row, Coding coding) {
    row.state[index] = required ? Row.INVALID : Row.ABSENT;
    if (required) {
      coding.error(def, EngineRule.FIELD_REQUIRED, " is missing; it must have a value");
    } else if (def.spelling().readDefault()) {
      readDefault(row, coding);
    }
  }

  private void readDefault(Row row, Coding coding) {
    ByteBuilder cell = new ByteBuilder();
    // A default may itself stand for no value.
    if (!defaultIsBlank()
        && Encoder.put(this, def.defaultValue().orElse(null), cell, row, coding)
        && this instanceof TextCodec
        && row.state[index] == Row.PRESENT) {
      row.detachText(index, cell.bytes);
    }
  }

  private boolean defaultIsBlank() {
    String text = def.defaultValue().orElse("");
    return (def.type() == FieldType.BOOLEAN && def.codes().size() == 1 && text.equals("false"))
        || (def.spec() instanceof ValueSpec.Text spec
            && spec.custom() instanceof Converter converter
            && converter.meansNothing(text));
  }

  /** Returns the end of a message about faulty text that would be right in another spelling. */
  String advice(String text) {
    return "";
  }

  private void misaligned(String text, Row row, Coding coding) {
    row.state[index] = Row.INVALID;
    String padding = def.slot().pad() == '0' ? "zeros" : "spaces";
    String message = " must fill its %s characters, with %s in front, but is %s";
    coding.error(def, EngineRule.FIELD_LENGTH, message, width, padding, quote(text));
  }

  /** Reports a value that is not what the field takes. */
  final void mustBe(Coding coding, EngineRule rule, String wanted, String found) {
    coding.error(def, rule, " must be %s, but is %s", wanted, found);
  }

  private void slow(String given, Row row, Coding coding) {
    row.state[index] = Row.INVALID;
    String text =
        def.spelling().aliases().isEmpty()
            ? given
            : def.spelling().aliases().getOrDefault(given, given);
    String trimmed = StringUtils.strip(text, " ");
    if (def.slot().spaces() == FieldDef.Spaces.EXACT) {
      explain(text, row, coding);
    } else if (trimmed.isEmpty()) {
      missing(row, coding);
    } else if (SpreadsheetDamage.report(def, trimmed, coding)) {
      row.state[index] = Row.INVALID;
    } else if (def.slot().spaces() == FieldDef.Spaces.KEEP || trimmed.equals(text)) {
      explain(text, row, coding);
    } else if (def.slot().spaces() == FieldDef.Spaces.TRIM) {
      explain(trimmed, row, coding);
    } else {
      int before = coding.faults.size();
      explain(text, row, coding);
      boolean refused =
          coding.faults.list().stream()
              .skip(before)
              .anyMatch(fault -> fault.severity() == Severity.ERROR);
      coding.faults.truncate(before);
      row.state[index] = Row.INVALID;
      explain(trimmed, row, coding);
      if (coding.faults.size() == before) {
        coding.repaired(
            def,
            EngineRule.FIELD_SPACES,
            refused ? Severity.ERROR : Severity.WARNING,
            " has spaces around its value; remove them");
      }
    }
  }

  /** Runs the fast part on text that the slow part has respelt. Not for text fields. */
  final boolean accept(String text, Row row, Coding coding) {
    Slice slice = Slice.of(text);
    return slice.to > 0 && accept(slice.bytes, 0, slice.to, false, row, coding);
  }

  /** Returns a present value as messages show it, masked if sensitive. */
  public final String show(Row row) {
    return Quoted.show(value(row), def.sensitive(), true);
  }

  final String quote(String text) {
    return Quoted.value(text, def.sensitive());
  }
}
