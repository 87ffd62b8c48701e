package org.payfile.internal.plan;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.field.Coding;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Line;
import org.payfile.internal.text.ByteBuilder;

/**
 * What is generated for one record. It does what the interpreter does with values and rules that
 * are in order, and hands anything else over to it. It holds no state.
 */
public abstract class RecordCode {
  /** The interpreter's part in the checks of a record. */
  public interface Interpreter {
    /** Runs a rule that may be broken. */
    void run(CompiledRule rule);

    /** Looks up the key of a rule on uniqueness whose condition holds. */
    void lookUp(CompiledRule rule);

    /** Checks a computed field that may be wrong. */
    void check(RecordPlan.Derived field);

    /** Notes that a sequence number is right. */
    void inSequence();
  }

  /** Does as {@link LineCodec#decode} for one of the record's lines. */
  public abstract void decode(int part, Line line, Row row, Coding coding);

  /**
   * Reads a whole line that starts at a position, if it is this record's and all its values are in
   * order. It leaves the line uncut, and the row undefined after a refusal.
   *
   * @param end that of the bytes, where a zero stands
   * @return the position after its last cell, or a negative number
   */
  public int read(byte[] bytes, int from, int end, Row row, Coding coding) {
    return -1;
  }

  /** Checks the computed fields, and then the rules that do not look ahead. */
  public abstract void check(Frame frame, Interpreter interpreter);

  /** Adds the record to the counts and totals. */
  public abstract void track(Frame frame);

  /**
   * Appends a field's cell and sets the row, or returns false and leaves the text to be cut back. A
   * value of null is an absent one.
   */
  public abstract boolean put(int field, @Nullable Object value, Row row, ByteBuilder text);
}
