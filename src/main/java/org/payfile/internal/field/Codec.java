package org.payfile.internal.field;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.payfile.FieldType;
import org.payfile.Severity;
import org.payfile.internal.line.Line;
import org.payfile.internal.model.Converter;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.Quoted;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/**
 * Decodes, checks and encodes one field. Immutable and thread-safe.
 *
 * <p>Decoding has two parts. {@link #accept} works on bytes, allocates nothing and says only yes or
 * no. After a no, {@link #explain} takes its time over a string: it finds the fault, repairs the
 * value, or accepts what the fast part does not handle.
 */
public abstract sealed class Codec permits TextCodec, NumberCodec, DateCodec, CodeCodec, SignCodec {
  static final int DONE = -1;
  static final int UNUSUAL = -2;

  public final FieldDef def;
  final int index;
  final int cell;
  final int width;
  private final boolean right;
  private final boolean required;
  private final boolean trims;
  private final @Nullable Slice absent;
  private final @Nullable Slice prefix;
  private final int prefixStart;

  Codec(FieldDef def) {
    this.def = def;
    index = def.index();
    cell = def.slot().cell();
    prefixStart =
        def.spelling().prefix().isEmpty()
            ? Integer.MAX_VALUE
            : Slice.of(def.spelling().prefix()).bytes[0];
    width = def.slot().width();
    right = def.slot().right();
    required = def.required();
    trims = def.slot().spaces() == FieldDef.Spaces.TRIM;
    prefix = def.spelling().prefix().isEmpty() ? null : Slice.of(def.spelling().prefix());
    absent = def.absent() == null ? null : Slice.of(def.absent());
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

  /**
   * Returns what a person means by a table's cell, in a form for {@link #encode}, or null after
   * reporting why that is unclear.
   *
   * @param typed the number or date that a workbook holds behind the text, or null
   */
  public abstract @Nullable Object loosely(String text, @Nullable Object typed, Coding coding);

  /** Returns what {@link #convert} takes, for a message. */
  abstract String wanted();

  /** Does as {@link #value}, without a virtual call for the commonest types. */
  public final Object quickValue(Row row) {
    if (this instanceof TextCodec text) {
      return text.value(row);
    }
    if (this instanceof NumberCodec number) {
      return number.value(row);
    }
    return this instanceof DateCodec date ? date.value(row) : value(row);
  }

  /** Returns whether a cell with no value is nothing at all, and no fault. */
  public final boolean vanishes() {
    return width == 0 && !required && absent == null && !def.spelling().readDefault();
  }

  /** Returns whether {@link #valueEnd} and {@link #accept} can stand in for {@link #decode}. */
  final boolean direct() {
    return absent == null
        && !(this instanceof SignCodec)
        && !trims
        && !def.spelling().readDefault()
        && (!right || def.slot().pad() == '0');
  }

  /**
   * Returns the end of the value without its padding; or DONE after noting that there is none, or
   * UNUSUAL.
   */
  final int valueEnd(Line line, Row row) {
    int from = line.start[cell];
    int to = line.end[cell];
    if (width > 0) {
      to = Bytes.trimEnd(line.bytes, from, to);
      if (right && to - from != width) {
        return UNUSUAL;
      }
    }
    if (to == from) {
      row.state[index] = Row.ABSENT;
      return required ? UNUSUAL : DONE;
    }
    return line.bytes[from] == prefixStart ? UNUSUAL : to;
  }

  /** Decodes a cell into the row. */
  public void decode(byte[] bytes, int from, int to, boolean plain, Row row, Coding coding) {
    int start = from;
    int end = to;
    if (width > 0) {
      end = Bytes.trimEnd(bytes, from, to);
      if (trims) {
        start = Bytes.trimStart(bytes, from, end);
      } else if (right && end > from) {
        if (end - from < width) {
          int before = coding.faults.size();
          misaligned(Bytes.string(bytes, from, to), row, coding);
          excuse(before, row, coding);
          return;
        }
        start = Bytes.trimStart(bytes, from, end);
        start = def.slot().pad() == ' ' ? start : from;
      }
    } else if (prefix != null
        && to - from > prefix.to
        && prefix.is(bytes, from, from + prefix.to)) {
      start += prefix.to;
    }
    if (start == end || (absent != null && absent.is(bytes, start, end))) {
      missing(row, coding);
    } else if (!accept(bytes, start, end, plain, row, coding)) {
      int before = coding.faults.size();
      slow(Bytes.string(bytes, start, end), row, coding);
      excuse(before, row, coding);
    }
  }

  /** Takes a lenient field's faulty value as absent. */
  private void excuse(int faultsBefore, Row row, Coding coding) {
    if (def.spelling().lenient() && row.state[index] == Row.INVALID) {
      row.state[index] = Row.ABSENT;
      coding.faults.soften(faultsBefore, "; it is read as empty");
    }
  }

  /** Records that the field has no value. */
  public final void missing(Row row, Coding coding) {
    row.state[index] = required ? Row.INVALID : Row.ABSENT;
    if (required) {
      error(coding, EngineRule.FIELD_REQUIRED, " is missing; it must have a value");
    } else if (def.spelling().readDefault()) {
      readDefault(row, coding);
    }
  }

  private void readDefault(Row row, Coding coding) {
    ByteBuilder cell = new ByteBuilder();
    // A default may itself stand for no value.
    if (!defaultIsBlank() && encode(def.defaultValue().orElse(null), cell, coding)) {
      decode(cell.bytes, 0, cell.length, false, row, coding);
      if (this instanceof TextCodec && row.state[index] == Row.PRESENT) {
        row.detachText(index, cell.bytes);
      }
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
    error(
        coding,
        EngineRule.FIELD_LENGTH,
        Words.format(
            " must fill its %s characters, with %s in front, but is %s",
            width, def.slot().pad() == '0' ? "zeros" : "spaces", quote(text)));
  }

  private void slow(String given, Row row, Coding coding) {
    row.state[index] = Row.INVALID;
    String text = def.aliases().isEmpty() ? given : def.aliases().getOrDefault(given, given);
    String trimmed = text.startsWith(" ") || text.endsWith(" ") ? strip(text) : text;
    if (trimmed.isEmpty()) {
      missing(row, coding);
    } else if (reportDamage(trimmed, coding)) {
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
        repaired(
            coding,
            EngineRule.FIELD_SPACES,
            refused ? Severity.ERROR : Severity.WARNING,
            " has spaces around its value; remove them");
      }
    }
  }

  /**
   * Reports a text that a spreadsheet has left in the place of a value, and returns whether it is
   * one.
   */
  public final boolean reportDamage(String text, Coding coding) {
    String cause = SpreadsheetDamage.cause(text);
    boolean damaged =
        cause != null
            && !def.codes().containsKey(text)
            && !def.aliases().containsKey(text)
            && !text.equals(def.absent())
            && !(def.spec() instanceof ValueSpec.Text spec && spec.charset() == CharacterSet.ANY);
    if (damaged) {
      error(
          coding,
          def.spec() instanceof ValueSpec.Numeric && text.indexOf('#') < 0
              ? EngineRule.FIELD_NUMBER
              : EngineRule.FIELD_SPREADSHEET,
          " is " + quote(text) + cause);
    }
    return damaged;
  }

  private static String strip(String text) {
    Slice slice = Slice.of(text);
    int end = Bytes.trimEnd(slice.bytes, 0, slice.to);
    return Bytes.string(slice.bytes, Bytes.trimStart(slice.bytes, 0, end), end);
  }

  /** Runs the fast part on text that the slow part has mended. Not for text fields. */
  final boolean accept(String text, Row row, Coding coding) {
    Slice slice = Slice.of(text);
    return slice.to > 0 && accept(slice.bytes, 0, slice.to, false, row, coding);
  }

  /**
   * Appends a cell, padded to its width, for a value as a user may give it.
   *
   * @return false, after reporting why, if the cell cannot hold the value
   */
  public boolean encode(@Nullable Object given, ByteBuilder out, Coding coding) {
    int start = out.length;
    if (given == null || "".equals(given)) {
      out.add(def.absent() == null ? "" : def.absent());
    } else {
      if (given instanceof String text && halfCharacter(text)) {
        error(
            coding,
            EngineRule.FIELD_CHARACTER,
            " holds half of a surrogate pair, which no file can carry");
        return false;
      }
      Object value = convert(given);
      if (value == null) {
        error(
            coding,
            EngineRule.FIELD_TYPE,
            Words.format(
                " must be %s, but is %s%s",
                wanted(),
                quote(given.toString()),
                given instanceof String ? "" : " (a " + given.getClass().getSimpleName() + ")"));
        return false;
      }
      if (prefix != null && def.spelling().prefixWritten()) {
        out.add(prefix);
      }
      int bare = out.length;
      if (!append(value, out, coding)) {
        return false;
      }
      if (prefix != null
          && bare == start
          && out.length - bare > prefix.to
          && prefix.is(out.bytes, bare, bare + prefix.to)) {
        bare += prefix.to;
      }
      if (absent != null && absent.is(out.bytes, bare, out.length)) {
        error(
            coding,
            EngineRule.FIELD_RANGE,
            " cannot be "
                + quote(given.toString())
                + ", which in this file means that there is no value");
        return false;
      }
    }
    return width == 0 || pad(out, start, coding);
  }

  private static boolean halfCharacter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
      }
    }
    return false;
  }

  private boolean pad(ByteBuilder out, int start, Coding coding) {
    out.length = Bytes.trimEnd(out.bytes, start, out.length);
    int bytes = out.length - start;
    int characters = Bytes.characters(out.bytes, start, out.length);
    int spare = width - (def.slot().inBytes() ? bytes : characters);
    if (spare < 0 && characters <= width) {
      error(
          coding,
          EngineRule.FIELD_LENGTH,
          " takes " + bytes + " bytes, but may take at most " + width);
      return false;
    }
    if (spare < 0) {
      tooLong(characters, width, coding);
      coding.faults.extendLast(advice(Bytes.string(out.bytes, start, out.length)));
      return false;
    }
    out.repeat(' ', spare);
    if (right && spare > 0) {
      System.arraycopy(out.bytes, start, out.bytes, start + spare, bytes);
      Arrays.fill(out.bytes, start, start + spare, (byte) (bytes == 0 ? ' ' : def.slot().pad()));
    }
    return true;
  }

  /** Returns a present value as messages show it, masked if sensitive. */
  public final String show(Row row) {
    return show(value(row));
  }

  /** Returns a value of this field as messages show it, masked if sensitive. */
  public final String show(Object value) {
    String text = value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    return value instanceof String || def.sensitive()
        ? quote(text)
        : Quoted.own(Words.visible(text));
  }

  /** Reports the first character outside a set, and returns whether there is one. */
  final boolean reportDisallowed(String text, CharacterSet charset, Coding coding) {
    int stranger = charset.firstDisallowed(text);
    if (stranger >= 0) {
      int c = text.codePointAt(stranger);
      String what =
          def.sensitive() && Character.isLetterOrDigit(c)
              ? "a " + (Character.isDigit(c) ? "digit" : "letter")
              : Words.character(c);
      coding.faults.add(
          Fault.of(
              EngineRule.FIELD_CHARACTER,
              Severity.ERROR,
              Fault.Spot.inCell(def.slot().line(), cell, text.codePointCount(0, stranger)),
              def.label() + " contains " + what + ", which is not allowed; use only " + charset));
    }
    return stranger >= 0;
  }

  final void tooLong(int length, int most, Coding coding) {
    error(
        coding,
        EngineRule.FIELD_LENGTH,
        " has " + length + " characters, but may have at most " + most);
  }

  final String quote(String text) {
    return def.sensitive() ? Words.quote(text, true) : Quoted.value(text);
  }

  /** Reports an error whose message follows the field's label. */
  final void error(Coding coding, EngineRule rule, String afterLabel) {
    coding.faults.add(def, rule, Severity.ERROR, def.label() + afterLabel);
  }

  /** Reports a value that has one meaning but the wrong form. */
  final void repaired(Coding coding, EngineRule rule, String afterLabel) {
    repaired(coding, rule, Severity.ERROR, afterLabel);
  }

  final void repaired(Coding coding, EngineRule rule, Severity severity, String afterLabel) {
    coding.faults.add(
        Fault.of(rule, severity, Fault.Spot.of(def), def.label() + afterLabel).asRepairable());
  }
}
