package org.payfile.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A single-byte encoding made one to one with ISO 8859-1, so that binary data survives as text.
 * Bytes that have no character of their own there take the ones that are left over.
 */
public final class ByteCharset extends Charset {
  private final char[] chars = new char[256];
  private final byte[] bytes = new byte[256];

  /** Makes the one-to-one form of an encoding. */
  public ByteCharset(Charset base) {
    super(base.name() + "-binary", null);
    BitSet used = new BitSet();
    List<Integer> left = new ArrayList<>();
    for (int b = 0; b < 256; b++) {
      chars[b] = new String(new byte[] {(byte) b}, base).charAt(0);
      if (chars[b] > 0xFF || used.get(chars[b])) {
        left.add(b);
      } else {
        used.set(chars[b]);
      }
    }
    for (int b : left) {
      chars[b] = (char) used.nextClearBit(0);
      used.set(chars[b]);
    }
    IntStream.range(0, 256).forEach(b -> bytes[chars[b]] = (byte) b);
  }

  /** Returns the character of a byte from 0 to 255. */
  public char character(int b) {
    return chars[b];
  }

  /** Returns the byte, from 0 to 255, of a character up to U+00FF. */
  public int octet(int c) {
    return bytes[c] & 0xFF;
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (in.hasRemaining() && out.hasRemaining()) {
          out.put(chars[in.get() & 0xFF]);
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    return new CharsetEncoder(this, 1, 1, new byte[] {bytes['?']}) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (in.hasRemaining() && out.hasRemaining()) {
          if (in.charAt(0) > 0xFF) {
            return CoderResult.unmappableForLength(1);
          }
          out.put(bytes[in.get()]);
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }
}
