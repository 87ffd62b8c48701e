package org.payfile.internal.expr;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.field.Codec;
import org.payfile.internal.model.RecordDef;
import org.payfile.internal.model.ValueSpec;
import org.payfile.internal.text.Lookup;
import org.payfile.internal.text.Slice;

/** The value of a field in the latest row of its record. */
public final class FieldRef extends Expr {
  public final RecordDef record;
  public final Codec codec;
  final int row;
  final int field;
  private final int line;
  private final int memo;
  private final boolean parameter;
  private final @Nullable Lookup codes;

  FieldRef(RecordDef record, Codec codec, int memo) {
    super(
        Kind.of(codec.def.type()),
        codec.def.spec() instanceof ValueSpec.Numeric numeric ? numeric.scale() : 0);
    this.record = record;
    this.codec = codec;
    this.memo = memo;
    row = record.id();
    field = codec.def.index();
    line = codec.def.slot().line();
    parameter = record.lines().isEmpty();
    codes = codec.def.spec() instanceof ValueSpec.Coded coded ? coded.list().lookup() : null;
  }

  /** Returns a demand on this field that is also met where the field's case does not apply. */
  public Expr whereChosen(Expr demand) {
    return Occurrence.inCaseOf(this, demand);
  }

  @Override
  public int state(Frame frame) {
    return frame.rows[row].state[field];
  }

  @Override
  public long number(Frame frame) {
    long number = frame.rows[row].number[field];
    return kind == Kind.BOOLEAN ? 1 - number : number;
  }

  @Override
  public Slice text(Frame frame) {
    return codes != null
        ? codes.word((int) frame.rows[row].number[field])
        : frame.rows[row].text(field, line, frame.memos[memo].slice);
  }

  @Override
  boolean constant() {
    return parameter;
  }
}
