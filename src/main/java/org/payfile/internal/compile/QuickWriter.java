package org.payfile.internal.compile;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import java.util.function.UnaryOperator;
import org.objectweb.asm.Label;
import org.payfile.internal.quick.Quick;
import org.payfile.internal.quick.QuickText;
import org.payfile.internal.quick.Scan;
import org.payfile.internal.text.ByteBuilder;

/**
 * Writes the calls of a {@link Quick}. Text is taken step by step, because the JIT compiler would
 * not inline it whole.
 *
 * @param doubt where to go if the value is refused
 */
record QuickWriter(Code code, Quick quick, Label doubt) {
  /**
   * Reads the range between two variables, and returns the variable that has the value. The last
   * step pushes whether the range is known to be printable.
   */
  int read(int bytes, int from, int to, UnaryOperator<Code> plain) {
    UnaryOperator<Code> range = each -> each.load(bytes).loadInt(from).loadInt(to);
    if (!(quick instanceof QuickText text)) {
      return unlessRefused(
          plain.apply(range.apply(code.constant(quick, Quick.class))).call(Quick.class, "read"));
    }
    Label passed = new Label();
    range
        .apply(code.constant(text, QuickText.class))
        .call(QuickText.class, "fits")
        .jump(IFEQ, doubt);
    if (text.free()) {
      plain.apply(range.apply(code)).call(QuickText.class, "needsNoScan").jump(IFNE, passed);
    }
    range
        .apply(code.constant(text.scan(), Scan.class))
        .call(Scan.class, "accepts")
        .jump(IFEQ, doubt)
        .here(passed);
    if (text.rest() != null) {
      range
          .apply(code.constant(text, QuickText.class))
          .call(QuickText.class, "passesRest")
          .jump(IFEQ, doubt);
    }
    return code.loadInt(from).loadInt(to).call(QuickText.class, "range").store(LSTORE);
  }

  /**
   * Appends a value to a text that had some length, and returns the variable that has what a row
   * holds for it.
   */
  int write(int value, int out, int start) {
    if (!(quick instanceof QuickText text)) {
      return unlessRefused(
          code.constant(quick, Quick.class).load(value).load(out).call(Quick.class, "write"));
    }
    code.constant(text, QuickText.class)
        .load(value)
        .load(out)
        .call(QuickText.class, "append")
        .jump(IFEQ, doubt);
    int bytes = code.load(out).get(ByteBuilder.class, "bytes").store(ASTORE);
    int end = code.load(out).get(ByteBuilder.class, "length").store(ISTORE);
    return read(bytes, start, end, each -> each.push(0));
  }

  private int unlessRefused(Code called) {
    int value = called.store(LSTORE);
    code.variable(LLOAD, value).pushLong(Quick.REFUSED).op(LCMP).jump(IFEQ, doubt);
    return value;
  }
}
