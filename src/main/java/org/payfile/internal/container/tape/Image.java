package org.payfile.internal.container.tape;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Words;

/** A way of keeping a tape's blocks and marks in a file. */
enum Image {
  /** AWSTAPE: chunks, each after a header of six bytes. */
  AWS {
    private static final int FIRST = 0x80;
    private static final int MARK = 0x40;
    private static final int LAST = 0x20;

    @Override
    Item read(Source in, ByteBuilder block) throws IOException, UnreadableException {
      block.length = 0;
      for (boolean open = false; ; open = true) {
        if (!open && in.atEnd()) {
          return Item.END;
        }
        int length = in.number(2);
        int previous = in.number(2);
        int flags = in.number(2);
        if ((flags & 0x8003) != 0) {
          throw new UnreadableException(
              EngineRule.TAPE_COMPRESSED,
              "The tape image is compressed ("
                  + ((flags & 3) == 2 ? "bzip2" : "zlib")
                  + "); unpack it first, as with hetupd -d");
        }
        boolean mark = (flags & MARK) != 0;
        String fault = null;
        if (previous != in.previous) {
          fault =
              "gives the length of the one before as " + previous + " instead of " + in.previous;
        } else if (mark && length > 0) {
          fault = "is a tape mark with a length";
        } else if (open == ((flags & (FIRST | MARK)) != 0)) {
          fault =
              open
                  ? "comes before the block that is open has ended"
                  : "continues a block that never started";
        }
        if (fault != null) {
          throw in.damaged(6, "the chunk there " + fault);
        }
        in.previous = length;
        in.take(length, block);
        if (mark || (flags & LAST) != 0) {
          return mark ? Item.MARK : Item.BLOCK;
        }
      }
    }

    @Override
    void write(ByteBuilder out, byte[] block, int length, int previous) {
      number(out, length, 2);
      number(out, previous, 2);
      number(out, length == 0 ? MARK : FIRST | LAST, 2);
      out.add(block, 0, length);
    }
  },

  /** SIMH: each block between two copies of its length. */
  SIMH {
    private static final int END_OF_MEDIUM = -1;
    private static final int ERASE_GAP = -2;

    /** Two bytes that are left of an overwritten gap, and the first half of the next gap. */
    private static final int HALF_GAP = 0xFFFEFFFF;

    @Override
    Item read(Source in, ByteBuilder block) throws IOException, UnreadableException {
      block.length = 0;
      int word = nextWord(in);
      for (; isPrivateMarker(word) || isAside(word); word = nextWord(in)) {
        in.asides = true;
        if (isAside(word)) {
          in.skip(padded(word));
          expectAgain(word, in);
        }
      }
      if (word == 0 || word == END_OF_MEDIUM) {
        return word == 0 ? Item.MARK : Item.END;
      }
      if (word >>> 24 != 0) {
        throw in.damaged(
            4,
            word >>> 24 == 0x80
                ? "the block there is marked as read with an error"
                : "the word there is not a block's length");
      }
      in.take(padded(word), block);
      block.length = word;
      expectAgain(word, in);
      return Item.BLOCK;
    }

    private int nextWord(Source in) throws IOException, UnreadableException {
      int word = ERASE_GAP;
      while (word == ERASE_GAP) {
        word = in.atEnd() ? END_OF_MEDIUM : in.number(4);
        word = word == HALF_GAP ? in.number(2) << 16 | HALF_GAP >>> 16 : word;
      }
      return word;
    }

    private void expectAgain(int word, Source in) throws IOException, UnreadableException {
      if (in.number(4) != word) {
        throw in.damaged(4, "the length there differs from the one before its block");
      }
    }

    @Override
    void write(ByteBuilder out, byte[] block, int length, int previous) {
      number(out, length, 4);
      if (length > 0) {
        out.add(block, 0, length);
        out.repeat(0, length % 2);
        number(out, length, 4);
      }
    }
  };

  /** In SIMH's extended format, the top four bits of a word are a class, and the rest a length. */
  private static final int CLASS_SHIFT = 28;

  private static final int PRIVATE_MARKER = 7;
  private static final int DESCRIPTION = 14;

  /** What comes next on a tape. */
  enum Item {
    BLOCK,
    MARK,
    END
  }

  /** Reads the next thing, leaving a block's bytes in the builder. */
  abstract Item read(Source in, ByteBuilder block) throws IOException, UnreadableException;

  /** Appends a block of up to 65,535 bytes, or for a length of 0, a tape mark. */
  abstract void write(ByteBuilder out, byte[] block, int length, int previous);

  /** Returns the kind of image that starts with these bytes, or null. Text has no zeros there. */
  static @Nullable Image startingWith(byte[] head) {
    if (startsWithAside(head)) {
      return SIMH;
    }
    String hex = HexFormat.of().formatHex(head, 0, Math.min(8, head.length));
    if (hex.matches("(?!0000)....0000[8a][0-2][08]0.*|000000004000(?!0000.).*")) {
      return AWS;
    }
    // UTF-32 is the one kind of text that could pass for a block's length.
    return hex.matches("(?!fffe|..000000[2-7].000000)....0[01][08]0.*|feffffff.*") ? SIMH : null;
  }

  /** Text can start as such a record does, so its length must be found again after it. */
  private static boolean startsWithAside(byte[] head) {
    ByteBuffer words = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + Integer.BYTES <= head.length; at += Integer.BYTES) {
      int word = words.getInt(at);
      if (!isPrivateMarker(word)) {
        int again = at + Integer.BYTES + padded(word);
        return (at > 0 || isAside(word))
            && padded(word) > 0
            && again + Integer.BYTES <= head.length
            && words.getInt(again) == word;
      }
    }
    return false;
  }

  private static boolean isPrivateMarker(int word) {
    return word >>> CLASS_SHIFT == PRIVATE_MARKER;
  }

  /** Returns whether a SIMH word starts a private or description record, which no tape held. */
  private static boolean isAside(int word) {
    int kind = word >>> CLASS_SHIFT;
    return (kind > 0 && kind < PRIVATE_MARKER) || kind == DESCRIPTION;
  }

  /** Returns the bytes between a SIMH record's two words. */
  private static int padded(int word) {
    int length = word & ((1 << CLASS_SHIFT) - 1);
    return length + length % 2;
  }

  static void number(ByteBuilder out, int value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      out.add(value >>> (8 * i));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** An image that is being read. */
  static final class Source {
    private final InputStream in;
    private final int limit;
    private int previous;
    long position;

    /** Whether records or markers that are about the image have been skipped. */
    boolean asides;

    Source(InputStream in, int limit) {
      this.in = new BufferedInputStream(in, 1 << 16);
      this.limit = limit;
    }

    private boolean atEnd() throws IOException {
      in.mark(1);
      boolean end = in.read() < 0;
      in.reset();
      return end;
    }

    /** Returns whether anything is left but the padding that a copy may add. */
    boolean holdsMore() throws IOException {
      for (int b = in.read(); b >= 0; b = in.read()) {
        if (b > ' ' && b != 0xFF) {
          return true;
        }
      }
      return false;
    }

    private void skip(int bytes) throws IOException, UnreadableException {
      for (int i = 0; i < bytes; i++) {
        number(1);
      }
    }

    private int number(int bytes) throws IOException, UnreadableException {
      int value = 0;
      for (int i = 0; i < bytes; i++, position++) {
        int b = in.read();
        if (b < 0) {
          throw Image.cutOff("after " + position + " bytes, inside a block");
        }
        value |= b << (8 * i);
      }
      return value;
    }

    private void take(int length, ByteBuilder block) throws IOException, UnreadableException {
      if (block.length + length > limit) {
        throw Oversize.refusal(
            EngineRule.LIMIT_LINE_LENGTH, "A block of the tape is longer than " + limit + " bytes");
      }
      block.reserve(length);
      int read = in.readNBytes(block.bytes, block.length, length);
      block.length += read;
      position += read;
      if (read < length) {
        throw Image.cutOff("after " + position + " bytes, inside a block");
      }
    }

    private UnreadableException damaged(int back, String why) {
      return new UnreadableException(
          EngineRule.TAPE_DAMAGED,
          Words.format(
              "The tape image is damaged at byte %s: %s; make the image again",
              position - back, why));
    }
  }

  /** Returns the refusal of an image that ends too early. */
  static UnreadableException cutOff(String where) {
    return new UnreadableException(
        EngineRule.TAPE_CUT_OFF,
        "The tape image ends " + where + ", so data may have been lost; copy it again in full");
  }
}
