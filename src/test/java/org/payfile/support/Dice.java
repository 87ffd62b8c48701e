package org.payfile.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random choices that follow from a seed. */
public final class Dice {
  private final Random random;

  public Dice(long seed) {
    // Random gives near seeds nearly the same first numbers.
    random = new Random(new Random(seed).nextLong() * 0x9E3779B97F4A7C15L);
  }

  public boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  public boolean flip() {
    return random.nextBoolean();
  }

  public int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  public long between(long least, long most) {
    return random.nextLong(least, most + 1);
  }

  @SafeVarargs
  public final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public <T> T among(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns this many characters of an alphabet. */
  public String text(String alphabet, int length) {
    int[] points = alphabet.codePoints().toArray();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.appendCodePoint(points[random.nextInt(points.length)]);
    }
    return text.toString();
  }

  public <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
