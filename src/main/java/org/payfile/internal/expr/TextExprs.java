package org.payfile.internal.expr;

import static java.util.Objects.requireNonNull;

import org.payfile.internal.line.Line;
import org.payfile.internal.model.FieldDef;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/** The functions on text that run on every record of common layouts, and so work on bytes. */
final class TextExprs {
  private TextExprs() {}

  /** The number of characters. */
  static final class Size extends Expr {
    private final Expr operand;

    Size(Expr operand) {
      super(Kind.NUMBER, 0);
      this.operand = operand;
    }

    @Override
    public int state(Frame frame) {
      return operand.state(frame);
    }

    @Override
    public long number(Frame frame) {
      Slice text = operand.text(frame);
      return Bytes.characters(text.bytes, text.from, text.to);
    }
  }

  /** The text with A to Z in one case. */
  static final class Folded extends Expr {
    private final Expr operand;
    private final char first;
    private final int memo;

    Folded(Expr operand, boolean upper, int memo) {
      super(Kind.TEXT, 0);
      this.operand = operand;
      first = upper ? 'a' : 'A';
      this.memo = memo;
    }

    @Override
    public int state(Frame frame) {
      return operand.state(frame);
    }

    @Override
    public Slice text(Frame frame) {
      ByteBuilder out = frame.memos[memo].buffer();
      out.add(operand.text(frame));
      for (int i = 0; i < out.length; i += 8) {
        long word = Bytes.word(out.bytes, i);
        long low = word & ~Bytes.HIGH;
        long letters =
            (low + Bytes.ONES * (0x80 - first))
                & ~(low + Bytes.ONES * (0x80 - 26 - first))
                & ~word
                & Bytes.HIGH;
        Bytes.put(out.bytes, i, word ^ (letters >>> 2));
      }
      return frame.memos[memo].slice.set(out.bytes, 0, out.length);
    }
  }

  /** What a code means, or the code itself if its list does not say. */
  static final class Meaning extends Expr {
    private final FieldRef field;
    private final int memo;

    Meaning(FieldRef field, int memo) {
      super(Kind.TEXT, 0);
      this.field = field;
      this.memo = memo;
    }

    @Override
    public int state(Frame frame) {
      return field.state(frame);
    }

    @Override
    public Slice text(Frame frame) {
      String code = field.text(frame).toString();
      String meaning = field.codec.def.codes().getOrDefault(code, "");
      Slice result = frame.memos[memo].slice;
      result.set(meaning.isEmpty() ? code : meaning);
      return result;
    }
  }

  /** A field's text as the file has it, without trailing spaces. */
  static final class Written extends Expr {
    private final FieldRef field;
    private final int memo;

    Written(FieldRef field, int memo) {
      super(Kind.TEXT, 0);
      this.field = field;
      this.memo = memo;
    }

    @Override
    public int state(Frame frame) {
      return field.state(frame);
    }

    @Override
    public Slice text(Frame frame) {
      FieldDef.Slot slot = field.codec.def.slot();
      Line line = requireNonNull(frame.rows[field.row].lines[slot.line()]).cut();
      int from = line.start[slot.cell()];
      return frame.memos[memo].slice.set(
          line.bytes, from, Bytes.trimEnd(line.bytes, from, line.end[slot.cell()]));
    }
  }
}
