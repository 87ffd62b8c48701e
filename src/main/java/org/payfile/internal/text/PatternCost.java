package org.payfile.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Refuses a pattern that is too complex before building its automaton can use up time or memory.
 */
final class PatternCost {
  private static final int DEEPEST = 100;
  private static final int LONGEST = 5_000;
  private static final int STEPS_A_STATE = 2_000;

  private final int mostStates;

  PatternCost(int mostStates) {
    // The tables hold a state in a char.
    this.mostStates = Math.min(mostStates, Character.MAX_VALUE - 1);
  }

  private IllegalArgumentException refusal() {
    String advice = "split it into several checks, or " + Words.raise("patternStates");
    return new IllegalArgumentException(
        "it is too complex for " + mostStates + " states; " + advice);
  }

  /** Checks the length that a pattern has with its counts written out. */
  void checkSource(String source) {
    Deque<Long> outer = new ArrayDeque<>();
    long size = 0;
    long last = 0;
    int operators = 0;
    for (int at = 0; at < source.length(); at++) {
      char c = source.charAt(at);
      operators = "?*+{".indexOf(c) >= 0 ? operators + 1 : 0;
      if (c == '(') {
        outer.push(size);
        size = 0;
        last = 0;
      } else if (c == ')' && !outer.isEmpty()) {
        last = size + 1;
        size = last + outer.pop();
      } else if (operators > 0) {
        long times = c == '+' ? 2 : 1;
        for (long number = 0; c == '{' && at + 1 < source.length() && source.charAt(at) != '}'; ) {
          char digit = source.charAt(++at);
          number =
              Character.isDigit(digit)
                  ? Math.min(1 << 20, number * 10 + Character.digit(digit, 10))
                  : 0;
          times = Math.max(times, digit == ',' ? times + 1 : number);
        }
        size += last * (times - 1);
        last *= times;
      } else {
        at = endOfAtom(source, at);
        last = 1;
        size++;
      }
      if (outer.size() > DEEPEST || operators > DEEPEST || at > LONGEST) {
        throw new IllegalArgumentException(
            "it is too long or too deeply nested; split it into several checks");
      }
      // Optional parts give transitions in proportion to the square of this size.
      if (size > Math.max(Math.min(mostStates, 2_000), mostStates / 5)) {
        throw refusal();
      }
    }
  }

  private static int endOfAtom(String source, int first) {
    if (source.charAt(first) != '[') {
      return source.charAt(first) == '\\' ? first + 1 : first;
    }
    // The first member of a class may be a bracket.
    int at = source.startsWith("[^", first) ? first + 2 : first + 1;
    do {
      at += source.startsWith("\\", at) ? 2 : 1;
    } while (at < source.length() && source.charAt(at) != ']');
    return at;
  }

  /** Refuses an automaton that has grown to too many states, or has taken too many steps. */
  void checkProgress(int states, long steps) {
    if (states > mostStates || steps > (long) STEPS_A_STATE * mostStates) {
      throw refusal();
    }
  }
}
