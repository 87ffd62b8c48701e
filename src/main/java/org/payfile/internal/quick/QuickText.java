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
    return fits(bytes, from, to)
            && ((free && needsNoScan(bytes, from, to, plain)) || scan.accepts(bytes, from, to))
            && passesRest(bytes, from, to)
        ? range(from, to)
        : REFUSED;
  }

  /** Returns whether text has a right length, and nothing unusual at its ends. */
  public boolean fits(byte[] bytes, int from, int to) {
    int length = to - from;
    return length <= maxLength
        && length >= minLength
        && !(trimmed && (bytes[from] == ' ' || bytes[to - 1] == ' '))
        && !exponent(bytes, from, to);
  }

  /**
   * Returns whether free text is printable, and too long to be a spreadsheet's damage but at its
   * ends.
   */
  public static boolean needsNoScan(byte[] bytes, int from, int to, boolean plain) {
    return plain && to - from > 8 && bytes[from] != '#' && !suspect(Bytes.word(bytes, to - 8));
  }

  public boolean passesRest(byte[] bytes, int from, int to) {
    return rest == null || rest.test(new Slice().set(bytes, from, to));
  }

  /** Returns what a row holds for text. */
  public static long range(int from, int to) {
    return (long) from << 32 | to;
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
    int from = out.length;
    return append(value, out) ? read(out.bytes, from, out.length, false) : REFUSED;
  }

  /**
   * Appends a value that is still to be read, and returns whether it is ASCII text that does not
   * end in a space.
   */
  public boolean append(Object value, ByteBuilder out) {
    return value instanceof String text
        && !text.isEmpty()
        && text.length() <= maxLength
        && out.addAscii(text)
        && out.bytes[out.length - 1] != ' ';
  }
}
