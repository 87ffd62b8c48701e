package org.payfile.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A workbook's texts, joined in blocks, because a string for each would cost five times as much.
 */
final class SharedStrings {
  private static final int BLOCK = 256;

  private final List<String> blocks = new ArrayList<>();
  private final List<int[]> ends = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();
  private int count;

  void add(String text) {
    if (count % BLOCK == 0) {
      ends.add(new int[BLOCK]);
    }
    ends.get(count / BLOCK)[count % BLOCK] = last.append(text).length();
    if (++count % BLOCK == 0) {
      blocks.add(last.toString());
      last.setLength(0);
    }
  }

  String get(int index) {
    int block = Objects.checkIndex(index, count) / BLOCK;
    int place = index % BLOCK;
    int from = place == 0 ? 0 : ends.get(block)[place - 1];
    int to = ends.get(block)[place];
    return block < blocks.size() ? blocks.get(block).substring(from, to) : last.substring(from, to);
  }
}
