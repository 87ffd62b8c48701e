package org.payfile.internal.field;

import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.Fault;
import org.payfile.internal.problem.Faults;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.CharacterSet;
import org.payfile.internal.text.DatePattern;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/** What the codecs share while one file is read or written. Belongs to one thread. */
public final class Coding {
  /** Those of the record or item at hand. */
  public Faults faults = new Faults();

  /** Those of the file that the values come from. */
  public Conventions conventions;

  /** Whether the text is what will be written, so that it has to stand as it is. */
  public final boolean writing;

  /** Whether the report is full, and nobody else is told of errors. */
  public boolean errorsOnlyCounted;

  final Slice scratch = new Slice();

  /** Where a number is spelt plainly on its way to being parsed. */
  final ByteBuilder digits = new ByteBuilder();

  /** Where a decimal comma becomes a point. */
  final ByteBuilder pointed = new ByteBuilder();

  /** The form of the file's first date, where all must keep to one. */
  @Nullable DatePattern dateForm;

  /** Starts with no faults. */
  public Coding(Conventions conventions, boolean writing) {
    this.conventions = conventions;
    this.writing = writing;
  }

  /** Returns one for reading values that come from no file, such as defaults. */
  public static Coding strict() {
    return new Coding(new Conventions(Leeway.NONE), false);
  }

  Leeway leeway() {
    return conventions.leeway;
  }

  /**
   * Returns whether an error in a field needs no message. In a lenient one it becomes a warning.
   */
  boolean wordless(FieldDef field) {
    return errorsOnlyCounted && !field.spelling().lenient();
  }

  /**
   * Reports an error. The message follows the field's label, and takes values as {@link
   * Words#format} does.
   */
  void error(FieldDef field, EngineRule rule, String message, @Nullable Object... values) {
    String whole = wordless(field) ? "" : field.label() + Words.format(message, values);
    faults.add(field, rule, Severity.ERROR, whole);
  }

  void warning(FieldDef field, EngineRule rule, String message, @Nullable Object... values) {
    faults.add(field, rule, Severity.WARNING, field.label() + Words.format(message, values));
  }

  /** Reports a value that has one meaning but the wrong form. */
  void repaired(
      FieldDef field, EngineRule rule, Severity severity, String message, Object... values) {
    String whole = field.label() + Words.format(message, values);
    faults.add(Fault.of(rule, severity, Fault.Spot.of(field), whole).asRepairable());
  }

  void tooLong(FieldDef field, int length, int most) {
    String message = " has %s characters, but may have at most %s";
    error(field, EngineRule.FIELD_LENGTH, message, length, most);
  }

  /** Reports the first character outside a set, and returns whether there is one. */
  boolean disallowed(FieldDef field, String text, CharacterSet charset) {
    int at = charset.firstDisallowed(text);
    if (at < 0) {
      return false;
    }
    if (wordless(field)) {
      error(field, EngineRule.FIELD_CHARACTER, "");
      return true;
    }
    int c = text.codePointAt(at);
    String what = Words.character(c);
    if (field.sensitive() && Character.isLetterOrDigit(c)) {
      what = Character.isDigit(c) ? "a digit" : "a letter";
    }
    Fault.Spot spot =
        Fault.Spot.inCell(field.slot().line(), field.slot().cell(), text.codePointCount(0, at));
    disallowed(field.label(), spot, what, charset);
    return true;
  }

  void disallowed(String label, Fault.Spot spot, String what, CharacterSet charset) {
    String message = label + " contains " + what + ", which is not allowed; use only " + charset;
    faults.add(Fault.of(EngineRule.FIELD_CHARACTER, Severity.ERROR, spot, message));
  }
}
