package org.payfile.internal.problem;

import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.Quoted;

/**
 * Something wrong with a record, one of its lines or one of its cells, before it is placed in the
 * file.
 *
 * @param marked the message, with the file's values {@link Quoted}
 * @param tolerance for a line whose values may still be in their places, when it can be read
 * @param once if only the first of its sort in a part of the file is reported, what that sort is
 */
public record Fault(
    RuleId rule,
    Severity severity,
    boolean repairable,
    String marked,
    Spot spot,
    @Nullable Tolerance tolerance,
    @Nullable String once) {
  /**
   * Where in a record a fault lies.
   *
   * @param part the position of the line among the record's lines
   * @param cell the position of the cell in that line, or -1 if the fault is in none
   * @param offset characters into the cell, or -1 for all of it; without a cell, bytes into the
   *     line
   */
  public record Spot(int part, int cell, int column, int offset) {
    public static final Spot RECORD = new Spot(0, -1, 1, 0);

    /** Returns the spot of a field's whole value. */
    public static Spot of(FieldDef field) {
      return inCell(field.slot().line(), field.slot().cell(), -1);
    }

    public static Spot inCell(int part, int cell, int offset) {
      return new Spot(part, cell, 1, offset);
    }
  }

  /**
   * How many faulty fields a line may have and still be read.
   *
   * @param instead the lesser fault that the line then has, or null if none
   */
  public record Tolerance(int faultyFields, @Nullable Fault instead) {}

  /** Returns a fault that cannot be repaired. */
  public static Fault of(RuleId rule, Severity severity, Spot spot, String message) {
    return new Fault(rule, severity, false, message, spot, null, null);
  }

  /** Returns an error in a line as a whole, at a column that is some bytes into it. */
  public static Fault inLine(EngineRule rule, String message, int column, int offset) {
    return of(rule, Severity.ERROR, new Spot(0, -1, column, offset), message);
  }

  /** Returns a fault at a column of a row, with the severity of its rule. */
  public static Fault atColumn(EngineRule rule, int column, String message) {
    return of(rule, rule.severity(), new Spot(0, -1, column, 0), message);
  }

  /** Returns this fault as one whose value has one meaning all the same. */
  public Fault asRepairable() {
    return new Fault(rule, severity, true, marked, spot, tolerance, once);
  }

  /** Returns this fault with more said at the end of its message. */
  public Fault extended(String more) {
    return new Fault(rule, severity, repairable, marked + more, spot, tolerance, once);
  }

  /**
   * Returns this fault for a line that is readable if its fields are; it may be reported for the
   * first such line only.
   */
  public Fault unlessReadable(
      int faultyFields, @Nullable EngineRule instead, String message, boolean first) {
    Fault lesser = instead == null ? null : of(instead, instead.severity(), spot, message);
    // Faults with the same remedy are of one sort.
    lesser =
        lesser != null && first
            ? lesser.onceFor(message.substring(message.indexOf(';') + 1))
            : lesser;
    return new Fault(
        rule, severity, repairable, marked, spot, new Tolerance(faultyFields, lesser), once);
  }

  /** Returns this fault as one of a sort that is reported only once. */
  public Fault onceFor(String sort) {
    return new Fault(rule, severity, repairable, marked, spot, tolerance, sort);
  }

  /** Returns the lesser fault that a line with this one has if it is readable, or null. */
  public @Nullable Fault instead() {
    return tolerance == null ? null : tolerance.instead;
  }

  /** Returns the message with every value shown, for text that is no part of a data file. */
  public String message() {
    return Quoted.plain(marked);
  }

  /** Returns whether the fault keeps the record from being read. */
  public boolean blocks() {
    return severity == Severity.ERROR && !repairable;
  }

  /** Returns whether one of the engine's rules on fields is broken. */
  public boolean ofField() {
    return rule instanceof EngineRule own && own.subject() == EngineRule.Subject.FIELD;
  }

  public int part() {
    return spot.part;
  }

  public int cell() {
    return spot.cell;
  }

  public int column() {
    return spot.column;
  }

  public int offset() {
    return spot.offset;
  }
}
