package org.payfile.internal.quick;

import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Dfa;
import org.payfile.internal.text.Slice;

/**
 * Takes what another does, but for a few spellings.
 *
 * @param absent the text that stands for no value, or null
 * @param prefix text that may stand before a value, or null
 * @param form what the text must pass, or null
 */
public record QuickUnless(
    Quick usual, @Nullable Slice absent, @Nullable Slice prefix, @Nullable Dfa form)
    implements Quick {
  @Override
  public long read(byte[] bytes, int from, int to, boolean plain) {
    return unusual(bytes, from, to) ? REFUSED : usual.read(bytes, from, to, plain);
  }

  private boolean unusual(byte[] bytes, int from, int to) {
    return (absent != null && absent.is(bytes, from, to))
        || (prefix != null && bytes[from] == prefix.bytes[0])
        || (form != null && !form.accepts(bytes, from, to));
  }

  @Override
  public long write(Object value, ByteBuilder out) {
    int from = out.length;
    long number = usual.write(value, out);
    return number == REFUSED || unusual(out.bytes, from, out.length) ? REFUSED : number;
  }
}
