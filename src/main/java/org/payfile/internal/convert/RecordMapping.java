package org.payfile.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.payfile.Severity;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.RuleMessage;
import org.payfile.internal.field.Codec;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.model.ListDef;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.plan.RecordPlan;

/**
 * How records of one kind in the target are made. It does not change once its conversion is loaded.
 */
final class RecordMapping {
  /** Its position among those of its conversion. */
  final int number;

  final RecordPlan target;

  /** The target's fields, with those of its lists' items, as the columns of one row. */
  final RecordDef columns;

  /** The record of the source that it is made from, and the lists to go through in that. */
  final RecordDef source;

  final List<ListDef> path = new ArrayList<>();

  /** One for the record or item, or one for each occurrence of a repeat. */
  final List<Reading> readings = new ArrayList<>();

  final Combine[] combine;

  /** The columns that get a value from the source, and those that may then be changed to fit. */
  final BitSet mapped = new BitSet();

  final BitSet fitted = new BitSet();

  /** The columns that the user must give, and those whose values are sensitive in the source. */
  final BitSet asked = new BitSet();

  final BitSet sensitive = new BitSet();

  /** The columns that take the user's value only in the records that ask for it. */
  final BitSet askedIfNeeded = new BitSet();

  /** Values that are worked out from the target's record, where it still lacks them. */
  final List<Slot> afterwards = new ArrayList<>();

  boolean merged;
  boolean again;

  /** Whether all its records are merged into one, as for a header that every row gives. */
  boolean once;

  /** Whether it copies a record of the same name in a layout of the same family, lists included. */
  boolean copies;

  /** Whether nothing asks for it but the target's structure or the user's values. */
  boolean implicit;

  /** What merging does with the values of one field. */
  enum Combine {
    SAME,
    /** At most one of the records may have an amount other than zero. */
    ONLY,
    SUM,
    FIRST,
    LAST,
    MIN,
    MAX
  }

  /** The expressions that make one record. */
  record Reading(
      @Nullable Expr inUse,
      @Nullable Expr when,
      List<Expr> mergeKey,
      List<Expr> outputKey,
      List<Slot> slots,
      List<Check> checks,
      List<Check> otherwise) {}

  /** A column, and the ways to its value, of which the first that gives one counts. */
  record Slot(int column, List<Option> options) {}

  /**
   * One way to a value.
   *
   * @param value gives it, or null, or {@link Wire#FAULTY}
   * @param codes the target's value for each that it may give; empty to keep them
   * @param inputs the fields that it comes from
   * @param fallback whether it gives way to any other value in a merge
   */
  record Option(
      @Nullable Expr when,
      Function<Frame, @Nullable Object> value,
      Map<String, String> codes,
      List<Input> inputs,
      Basis basis,
      boolean fallback) {}

  /** What an option's value is. */
  enum Basis {
    EXPRESSION,
    /** Amounts that are added up, so that one which is absent would hide the others. */
    SUM,
    FIXED,
    /** What the user gives. */
    ASKED
  }

  /** A field of the record or item with an id. */
  record Input(int record, Codec codec) {
    Row row(Frame frame) {
      return frame.rows[record];
    }
  }

  /** A rule on the source. */
  record Check(
      String id,
      Severity severity,
      @Nullable Expr when,
      Expr require,
      @Nullable Input at,
      RuleMessage message) {}

  RecordMapping(int number, RecordPlan target, RecordDef source, boolean wide) {
    this.number = number;
    this.target = target;
    this.source = source;
    columns = wide ? new FlatRecord(target).def : target.def;
    combine = new Combine[columns.fieldDefs().size()];
    Arrays.fill(combine, Combine.SAME);
  }

  FieldDef column(int index) {
    return columns.fieldDefs().get(index);
  }

  /** Returns whether a problem must not show a column's value. */
  boolean secret(int index) {
    return sensitive.get(index) || column(index).sensitive();
  }
}
