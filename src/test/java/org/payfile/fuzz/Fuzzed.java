package org.payfile.fuzz;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * What Jazzer calls: the target that a system property names, or the one that the last byte picks.
 */
public final class Fuzzed {
  static final String PROPERTY = "fuzz.target";

  private static final String ONLY = System.getProperty(PROPERTY, "").toUpperCase(Locale.ROOT);

  private Fuzzed() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 0) {
      Target target =
          ONLY.isEmpty()
              ? Target.values()[(input[input.length - 1] & 0xFF) % Target.values().length]
              : Target.valueOf(ONLY);
      target.check(Arrays.copyOf(input, input.length - 1));
    }
  }
}
