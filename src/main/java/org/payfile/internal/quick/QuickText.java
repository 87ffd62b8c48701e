package org.payfile.internal.quick;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Slice;

/**
 * Text in ASCII.
 *
 * @param trimmed whether a space at its start or end is unusual
 * @param scan what its characters must pass
 * @param free whether printable ASCII always passes that
 * @param rest what is left to test, or null
 */
public record QuickText(
    int minLength,
    int maxLength,
    boolean trimmed,
    Scan scan,
    boolean free,
    @Nullable Predicate<Slice> rest)
    implements Quick {
  /**
   * The characters by which a spreadsheet's damage shows, and that are therefore left to the
   * interpreter.
   */
  public static final String SUSPECT = "#+:";

  @Override
  public long read(byte[] bytes, int from, int to, boolean plain) {
    int length = to - from;
    if (length > maxLength
        || length < minLength
        || (trimmed && (bytes[from] == ' ' || bytes[to - 1] == ' '))
        || exponent(bytes, from, to)) {
      return REFUSED;
    }
    boolean passes =
        free && plain && length > 8
            ? bytes[from] != '#' && !suspect(Bytes.word(bytes, to - 8))
            : scan.accepts(bytes, from, to);
    return passes && (rest == null || rest.test(new Slice().set(bytes, from, to)))
        ? (long) from << 32 | to
        : REFUSED;
  }

  /** Returns whether it may end as a number in exponent form does. */
  private static boolean exponent(byte[] bytes, int from, int to) {
    return to - from > 4
        && (bytes[to - 2] == 'E' || bytes[to - 3] == 'E')
        && bytes[to - 1] <= '9'
        && bytes[to - 4] <= '9';
  }

  private static boolean suspect(long word) {
    return (Bytes.equalBytes(word, Bytes.ONES * '+')
            | Bytes.equalBytes(word, Bytes.ONES * '#')
            | Bytes.equalBytes(word, Bytes.ONES * ':'))
        != 0;
  }

  @Override
  public long write(Object value, ByteBuilder out) {
    if (!(value instanceof String text) || text.isEmpty() || text.length() > maxLength) {
      return REFUSED;
    }
    int from = out.length;
    return out.addAscii(text) && out.bytes[out.length - 1] != ' '
        ? read(out.bytes, from, out.length, false)
        : REFUSED;
  }
}
