package org.payfile.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;

/**
 * A range of UTF-8 bytes with {@link Bytes#SLACK} after it. One instance is pointed at value after
 * value. As a {@code CharSequence} it serves ASCII ranges only.
 */
public final class Slice implements CharSequence {
  private static final byte[] NONE = new byte[Bytes.SLACK];

  public byte[] bytes = NONE;
  public int from;
  public int to;

  /** Returns a new slice that holds the text. */
  public static Slice of(String text) {
    return new Slice().set(text);
  }

  /** Points this slice at a range. */
  public Slice set(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    return this;
  }

  /** Points this slice at a copy of the text. */
  public Slice set(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    return set(Arrays.copyOf(utf8, utf8.length + Bytes.SLACK), 0, utf8.length);
  }

  /** Returns whether the range holds the same bytes as this slice. */
  public boolean is(byte[] other, int start, int end) {
    return end - start == to - from && Bytes.same(bytes, from, other, start, to - from);
  }

  /** Returns whether the two slices hold the same bytes. */
  public boolean is(Slice other) {
    return is(other.bytes, other.from, other.to);
  }

  @Override
  public int length() {
    return to - from;
  }

  @Override
  public char charAt(int index) {
    return (char) bytes[from + Objects.checkIndex(index, to - from)];
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    return Bytes.string(bytes, from, to);
  }
}
