package org.payfile.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A growing range of UTF-8 bytes that keeps {@link Bytes#SLACK} after its end. */
public final class ByteBuilder {
  public byte[] bytes = new byte[128];
  public int length;

  /** Makes room for more bytes. */
  public void reserve(int more) {
    if (length + more + Bytes.SLACK > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more + Bytes.SLACK));
    }
  }

  /** Appends one byte. */
  public void add(int b) {
    reserve(1);
    bytes[length++] = (byte) b;
  }

  /** Appends a range, which may lie in this builder. */
  public void add(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, bytes, length, to - from);
    length += to - from;
  }

  /** Appends a slice. */
  public void add(Slice slice) {
    addShort(slice.bytes, slice.from, slice.to);
  }

  /** Appends a range that is likely to be short, and has {@link Bytes#SLACK} after it. */
  public void addShort(byte[] source, int from, int to) {
    reserve(to - from);
    Bytes.copy(source, from, to, bytes, length);
    length += to - from;
  }

  /** Appends the lowest bytes of a word. */
  public void addWord(long word, int count) {
    reserve(8);
    Bytes.put(bytes, length, word);
    length += count;
  }

  /** Appends text. Half a surrogate pair becomes U+FFFD, which no character set allows. */
  public void add(String text) {
    reserve(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        StringBuilder whole = new StringBuilder();
        for (int p : text.substring(i).codePoints().toArray()) {
          whole.appendCodePoint(Character.getType(p) == Character.SURROGATE ? 0xFFFD : p);
        }
        byte[] rest = whole.toString().getBytes(UTF_8);
        add(rest, 0, rest.length);
        return;
      }
      bytes[length++] = (byte) c;
    }
  }

  /** Appends text and returns true if it is all ASCII; otherwise returns false. */
  public boolean addAscii(String text) {
    int size = text.length();
    reserve(size);
    byte[] target = bytes;
    int start = length;
    int all = 0;
    for (int i = 0; i < size; i++) {
      char c = text.charAt(i);
      all |= c;
      target[start + i] = (byte) c;
    }
    length += all < 0x80 ? size : 0;
    return all < 0x80;
  }

  /** Appends a range of characters, as {@link #add(String)} does. */
  public void add(char[] chars, int from, int to) {
    reserve(to - from);
    byte[] target = bytes;
    int offset = length - from;
    int all = 0;
    for (int i = from; i < to; i++) {
      all |= chars[i];
      target[offset + i] = (byte) chars[i];
    }
    if (all < 0x80) {
      length += to - from;
    } else {
      add(new String(chars, from, to - from));
    }
  }

  /** Appends a byte a number of times; none if the number is not positive. */
  public void repeat(int b, int count) {
    if (count > 0) {
      reserve(count);
      Arrays.fill(bytes, length, length + count, (byte) b);
      length += count;
    }
  }

  /** Appends a number that is not negative, with leading zeros up to a width. */
  public void digits(long value, int width) {
    int count = 1;
    for (long rest = value / 10; rest > 0; rest /= 10) {
      count++;
    }
    count = Math.max(count, width);
    reserve(count);
    long rest = value;
    for (int i = length + count - 1; i >= length; i--) {
      bytes[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    length += count;
  }

  @Override
  public String toString() {
    return Bytes.string(bytes, 0, length);
  }
}
