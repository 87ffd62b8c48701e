package org.payfile.internal.container.tape;

import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.UnreadableException;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Slice;
import org.payfile.internal.text.Words;

/** Splits blocks into records. */
final class Deblocker {
  private static final int SHORTEST_BLOCK = 18;

  /** F, V or U, as a label spells it. */
  final char format;

  private final int length;
  private final int prefix;
  private final boolean icl;
  private final int limit;
  private final ByteBuilder spanned = new ByteBuilder();
  private ByteBuilder block = new ByteBuilder();
  private boolean spanning;
  private long number;
  private int at;

  /**
   * Prepares to split.
   *
   * @param length of each record, for format F
   * @param prefix the bytes before the first record of an ICL block, or 0 for other tapes
   */
  Deblocker(char format, int length, int prefix, int limit) {
    this.format = format;
    this.length = length;
    this.prefix = prefix;
    this.limit = limit;
    icl = prefix > 0;
  }

  /** Returns whether a block starts with its own length and that of a record, as format V does. */
  static boolean describesItself(ByteBuilder block) {
    return block.length >= 2 * Standard.WORD
        && declared(block) == block.length
        && big(block, Standard.WORD, 2) <= block.length - Standard.WORD;
  }

  private static int declared(ByteBuilder block) {
    int word = big(block, 0, 4);
    if (word < 0) {
      return word & Integer.MAX_VALUE;
    }
    return (word & 0xFFFF) == 0 ? word >>> 16 : -1;
  }

  private static int big(ByteBuilder block, int from, int bytes) {
    int value = 0;
    for (int i = from; i < from + bytes; i++) {
      value = value << 8 | (block.bytes[i] & 0xFF);
    }
    return value;
  }

  void start(ByteBuilder next) throws UnreadableException {
    block = next;
    number++;
    at = !icl && format == 'V' ? Standard.WORD : prefix;
    if (block.length == SHORTEST_BLOCK && !icl && format != 'U') {
      unpad();
    }
    if (block.length < at
        || (at > 0 && (icl ? big(block, 4, 2) : declared(block)) != block.length)) {
      throw fault("has " + block.length + " bytes, but does not start by saying so");
    }
    if (format == 'F' && (block.length - at) % length != 0) {
      throw fault(
          "has %s bytes of data, which is not a whole number of %s-byte records",
          block.length - at, length);
    }
  }

  /** Removes the 0x80 and zeros with which some systems fill a very short block. */
  private void unpad() {
    int end = block.length - 1;
    while (end > 0 && block.bytes[end] == 0) {
      end--;
    }
    if (block.bytes[end] == (byte) 0x80
        && (format == 'V' ? declared(block) == end : end % length == 0)) {
      block.length = end;
    }
  }

  /** Points the slice at the next record, or returns false if that needs another block. */
  boolean next(Slice record) throws UnreadableException {
    while (at < block.length) {
      int from = at;
      if (format != 'V') {
        at = format == 'F' ? at + length : block.length;
        record.set(block.bytes, from, at);
        return true;
      }
      int size = block.length - from < Standard.WORD ? 0 : big(block, from, 2);
      if (size < Standard.WORD || size > block.length - from) {
        throw fault("has a record whose descriptor word, at byte %s, does not fit the block", from);
      }
      at += size;
      // 0 is a whole record; 1, 3 and 2 are the first, a middle and the last part of one.
      int part = icl ? 0 : block.bytes[from + 2] & 3;
      if (spanning != (part > 1) || spanned.length > limit) {
        throw fault("has the parts of a spanned record out of order");
      }
      if (part == 0) {
        record.set(block.bytes, from + Standard.WORD, at);
        return true;
      }
      spanned.length = spanning ? spanned.length : 0;
      spanned.add(block.bytes, from + Standard.WORD, at);
      spanning = part != 2;
      if (!spanning) {
        record.set(spanned.bytes, 0, spanned.length);
        return true;
      }
    }
    return false;
  }

  /** Ends the data. */
  void end() throws UnreadableException {
    if (spanning) {
      throw fault("ends inside a spanned record");
    }
  }

  private UnreadableException fault(String what, Object... values) {
    String message = "Data block " + number + " of the tape " + Words.format(what, values);
    return new UnreadableException(EngineRule.TAPE_BLOCK, message + "; write the tape again");
  }
}
