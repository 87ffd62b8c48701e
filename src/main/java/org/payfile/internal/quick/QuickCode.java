package org.payfile.internal.quick;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.payfile.internal.text.ByteBuilder;
import org.payfile.internal.text.Bytes;
import org.payfile.internal.text.Lookup;

/**
 * A code from a list in printable ASCII, or a boolean.
 *
 * @param keys by slot, a code of up to seven bytes with its length above it; a multiplication finds
 *     the slot
 * @param multiplier 0 if some code is longer, or no such multiplier has been found
 */
@SuppressWarnings("ArrayRecordComponent")
public record QuickCode(
    Lookup lookup,
    Map<String, Integer> positions,
    boolean yesNo,
    long[] keys,
    int[] slots,
    long multiplier,
    int shift)
    implements Quick {
  private static final int TRIES = 200;

  public static QuickCode of(List<String> codes, Lookup lookup, boolean yesNo) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < codes.size(); i++) {
      positions.put(codes.get(i), i);
    }
    int size = Integer.highestOneBit(codes.size()) * (codes.size() < 16 ? 4 : 16);
    int shift = 64 - Integer.numberOfTrailingZeros(size);
    SplittableRandom random = new SplittableRandom(1);
    boolean brief = IntStream.range(0, codes.size()).allMatch(i -> lookup.word(i).to < 8);
    for (int attempt = 0; brief && attempt < TRIES; attempt++) {
      QuickCode code =
          new QuickCode(
              lookup,
              positions,
              yesNo,
              new long[size],
              new int[size],
              random.nextLong() | 1,
              shift);
      if (IntStream.range(0, codes.size()).allMatch(code::place)) {
        return code;
      }
    }
    return new QuickCode(lookup, positions, yesNo, new long[0], new int[0], 0, 0);
  }

  /** Gives a code its slot, and returns whether that was free. */
  private boolean place(int position) {
    long key = key(lookup.word(position).bytes, 0, lookup.word(position).to);
    int slot = (int) ((key * multiplier) >>> shift);
    boolean free = keys[slot] == 0;
    keys[slot] = key;
    slots[slot] = position;
    return free;
  }

  private static long key(byte[] bytes, int from, int length) {
    return Bytes.word(bytes, from, length) | (long) length << 56;
  }

  @Override
  public long read(byte[] bytes, int from, int to, boolean plain) {
    if (multiplier == 0) {
      int found = lookup.find(bytes, from, to);
      return found < 0 ? REFUSED : found;
    }
    long key = key(bytes, from, to - from);
    int slot = (int) ((key * multiplier) >>> shift);
    return to - from < 8 && keys[slot] == key ? slots[slot] : REFUSED;
  }

  @Override
  public int usualLength(char delimiter, char quote) {
    int length = lookup.word(0).to;
    return length <= 8
            && IntStream.range(0, lookup.size())
                .mapToObj(lookup::word)
                .allMatch(
                    code ->
                        code.to == length
                            && code.chars().noneMatch(c -> c == delimiter || c == quote))
        ? length
        : 0;
  }

  @Override
  public long write(Object value, ByteBuilder out) {
    int position;
    if (yesNo) {
      position = value instanceof Boolean yes ? (yes ? 0 : 1) : -1;
    } else {
      position = value instanceof String ? positions.getOrDefault(value, -1) : -1;
    }
    if (position < 0 || position >= lookup.size()) {
      return REFUSED;
    }
    out.add(lookup.word(position));
    return position;
  }
}
