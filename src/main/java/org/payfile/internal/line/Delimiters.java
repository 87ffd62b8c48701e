package org.payfile.internal.line;

import java.util.stream.IntStream;

/** Counts the characters in a text that could separate its cells, to guess which one does. */
public final class Delimiters {
  private static final char[] USUAL = {',', ';', '\t', '|'};

  private final int[] counts = new int[128];

  /** Counts them all, or with {@code quoting} only those outside quotes. */
  public Delimiters(String text, boolean quoting) {
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= quoting && c == '"';
      counts[quoted || c > '~' ? 0 : c]++;
    }
  }

  public int count(char delimiter) {
    return counts[delimiter];
  }

  /** Returns the number of all the usual delimiters together. */
  public int total() {
    return IntStream.range(0, USUAL.length).map(i -> counts[USUAL[i]]).sum();
  }

  /** Returns the expected delimiter, unless a usual one is more frequent. */
  public char likeliest(char expected) {
    char best = expected;
    for (char usual : USUAL) {
      best = counts[usual] > counts[best] ? usual : best;
    }
    return best;
  }
}
