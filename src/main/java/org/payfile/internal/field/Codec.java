package org.payfile.internal.field;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.syntax.Line;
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
  abstract boolean accept(byte[] bytes, int from, int to, boolean plain, Row row, Faults faults);

  /** Stores the value or reports why not. The text is not blank, and the field starts invalid. */
  abstract void explain(String text, Row row, Faults faults);

  /** Returns a present value as an object of the field's Java type. */
  public abstract Object value(Row row);

  /** Appends a value of the field's Java type, or reports why that cannot be done. */
  abstract boolean append(Object value, ByteBuilder out, Faults faults);

  /** Converts a value as a user may give it to the field's Java type, or returns null. */
  public abstract @Nullable Object convert(Object given);

  /**
   * Returns what a person means by a table's cell, in a form for {@link #encode}, or null after
   * reporting why that is unclear.
   *
   * @param typed the number or date that a workbook holds behind the text, or null
   */
  public abstract @Nullable Object loosely(String text, @Nullable Object typed, Faults faults);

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
  public void decode(byte[] bytes, int from, int to, boolean plain, Row row, Faults faults) {
    int start = from;
    int end = to;
    if (width > 0) {
      end = Bytes.trimEnd(bytes, from, to);
      if (trims) {
        start = Bytes.trimStart(bytes, from, end);
      } else if (right && end > from) {
        if (end - from < width) {
          int before = faults.list().size();
          misaligned(Bytes.string(bytes, from, to), row, faults);
          excuse(before, row, faults);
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
      missing(row, faults);
    } else if (!accept(bytes, start, end, plain, row, faults)) {
      int before = faults.list().size();
      slow(Bytes.string(bytes, start, end), row, faults);
      excuse(before, row, faults);
    }
  }

  /** Takes a lenient field's faulty value as absent. */
  private void excuse(int faultsBefore, Row row, Faults faults) {
    if (def.spelling().lenient() && row.state[index] == Row.INVALID) {
      row.state[index] = Row.ABSENT;
      faults.soften(faultsBefore, "; it is read as empty");
    }
  }

  /** Records that the field has no value. */
  public final void missing(Row row, Faults faults) {
    row.state[index] = required ? Row.INVALID : Row.ABSENT;
    if (required) {
      error(faults, "field.required", " is missing; it must have a value");
    } else if (def.spelling().readDefault() && !faults.defaulting) {
      readDefault(row, faults);
    }
  }

  private void readDefault(Row row, Faults faults) {
    ByteBuilder cell = new ByteBuilder();
    faults.defaulting = true;
    if (encode(def.defaultValue().orElse(null), cell, faults)) {
      decode(cell.bytes, 0, cell.length, false, row, faults);
      if (this instanceof TextCodec && row.state[index] == Row.PRESENT) {
        row.detachText(index, cell.bytes);
      }
    }
    faults.defaulting = false;
  }

  /** Returns the end of a message about faulty text that would be right in another spelling. */
  String advice(String text) {
    return "";
  }

  private void misaligned(String text, Row row, Faults faults) {
    row.state[index] = Row.INVALID;
    error(
        faults,
        "field.length",
        " must fill its "
            + width
            + " characters, with "
            + (def.slot().pad() == '0' ? "zeros" : "spaces")
            + " in front, but is "
            + quote(text));
  }

  private void slow(String given, Row row, Faults faults) {
    row.state[index] = Row.INVALID;
    String text = def.aliases().isEmpty() ? given : def.aliases().getOrDefault(given, given);
    String trimmed = text.startsWith(" ") || text.endsWith(" ") ? strip(text) : text;
    if (trimmed.isEmpty()) {
      missing(row, faults);
    } else if (reportDamage(trimmed, faults)) {
      row.state[index] = Row.INVALID;
    } else if (def.slot().spaces() == FieldDef.Spaces.KEEP || trimmed.equals(text)) {
      explain(text, row, faults);
    } else if (def.slot().spaces() == FieldDef.Spaces.TRIM) {
      explain(trimmed, row, faults);
    } else {
      int before = faults.list().size();
      explain(text, row, faults);
      boolean refused =
          faults.list().stream().skip(before).anyMatch(fault -> fault.severity() == Severity.ERROR);
      faults.truncate(before);
      row.state[index] = Row.INVALID;
      explain(trimmed, row, faults);
      if (faults.list().size() == before) {
        faults.add(
            def,
            rule("field.spaces"),
            refused ? Severity.ERROR : Severity.WARNING,
            true,
            def.label() + " has spaces around its value; remove them");
      }
    }
  }

  /**
   * Reports a text that a spreadsheet has left in the place of a value, and returns whether it is
   * one.
   */
  public final boolean reportDamage(String text, Faults faults) {
    String cause = SpreadsheetDamage.cause(text);
    boolean damaged =
        cause != null
            && !def.codes().containsKey(text)
            && !def.aliases().containsKey(text)
            && !text.equals(def.absent())
            && !(def.spec() instanceof ValueSpec.Text spec && spec.charset() == CharacterSet.ANY);
    if (damaged) {
      error(
          faults,
          def.spec() instanceof ValueSpec.Numeric && text.indexOf('#') < 0
              ? "field.number"
              : "field.spreadsheet",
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
  final boolean accept(String text, Row row, Faults faults) {
    Slice slice = Slice.of(text);
    return slice.to > 0 && accept(slice.bytes, 0, slice.to, false, row, faults);
  }

  /**
   * Appends a cell, padded to its width, for a value as a user may give it.
   *
   * @return false, after reporting why, if the cell cannot hold the value
   */
  public boolean encode(@Nullable Object given, ByteBuilder out, Faults faults) {
    int start = out.length;
    if (given == null || "".equals(given)) {
      out.add(def.absent() == null ? "" : def.absent());
    } else {
      if (given instanceof String text && halfCharacter(text)) {
        error(
            faults, "field.character", " holds half of a surrogate pair, which no file can carry");
        return false;
      }
      Object value = convert(given);
      if (value == null) {
        error(
            faults,
            "field.type",
            " must be "
                + wanted()
                + ", but is "
                + quote(given.toString())
                + (given instanceof String ? "" : " (a " + given.getClass().getSimpleName() + ")"));
        return false;
      }
      if (prefix != null && def.spelling().prefixWritten()) {
        out.add(prefix);
      }
      int bare = out.length;
      if (!append(value, out, faults)) {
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
            faults,
            "field.range",
            " cannot be "
                + quote(given.toString())
                + ", which in this file means that there is no value");
        return false;
      }
    }
    return width == 0 || pad(out, start, faults);
  }

  private static boolean halfCharacter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
      }
    }
    return false;
  }

  private boolean pad(ByteBuilder out, int start, Faults faults) {
    out.length = Bytes.trimEnd(out.bytes, start, out.length);
    int bytes = out.length - start;
    int characters = Bytes.characters(out.bytes, start, out.length);
    int spare = width - (def.slot().inBytes() ? bytes : characters);
    if (spare < 0 && characters <= width) {
      error(faults, "field.length", " takes " + bytes + " bytes, but may take at most " + width);
      return false;
    }
    if (spare < 0) {
      tooLong(characters, width, faults);
      faults.extendLast(advice(Bytes.string(out.bytes, start, out.length)));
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

  /** Returns a present value as text, without calling on a custom type. */
  public final String text(Row row) {
    return this instanceof TextCodec ? row.string(index, def.slot().line()) : value(row).toString();
  }

  /** Reports the first character outside a set, and returns whether there is one. */
  final boolean reportStranger(String text, CharacterSet charset, Faults faults) {
    int stranger = charset.firstStranger(text);
    if (stranger >= 0) {
      int c = text.codePointAt(stranger);
      String what =
          def.sensitive() && Character.isLetterOrDigit(c)
              ? "a " + (Character.isDigit(c) ? "digit" : "letter")
              : Words.character(c);
      faults.add(
          new Fault(
              def.slot().line(),
              def.slot().cell(),
              text.codePointCount(0, stranger),
              rule("field.character"),
              Severity.ERROR,
              false,
              def.label() + " contains " + what + ", which is not allowed; use only " + charset));
    }
    return stranger >= 0;
  }

  final void tooLong(int length, int most, Faults faults) {
    error(faults, "field.length", " has " + length + " characters, but may have at most " + most);
  }

  /** Returns the id for a fault in the field's own limits. */
  public final String rule(String general) {
    return def.rule() == null ? general : def.rule();
  }

  final String quote(String text) {
    return def.sensitive() ? Words.quote(text, true) : Quoted.value(text);
  }

  /** Reports an error whose message follows the field's label. */
  final void error(Faults faults, String rule, String afterLabel) {
    faults.add(def, rule(rule), Severity.ERROR, false, def.label() + afterLabel);
  }

  /** Reports a value that has one meaning but the wrong form. */
  final void repaired(Faults faults, String rule, String afterLabel) {
    faults.add(def, rule(rule), Severity.ERROR, true, def.label() + afterLabel);
  }
}
