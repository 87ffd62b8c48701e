package org.payfile.internal.text;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** A regular expression that matches whole values in linear time. Immutable and thread-safe. */
public final class TextPattern {

  private final String source;

  /** For each state, its transitions as lowest character, highest character and target. */
  private final int[][] edges;

  private final boolean[] accepting;
  private final Dfa ascii;

  private final PatternParser parser;

  private TextPattern(String source, PatternParser parser, MinimalAutomaton automaton) {
    this.source = source;
    this.parser = parser;
    edges = automaton.edges();
    accepting = automaton.accepting();
    char[] table = new char[edges.length << 7];
    for (int id = 0; id < edges.length; id++) {
      for (int i = 0; i < edges[id].length && edges[id][i] < 128; i += 3) {
        int last = Math.min(127, edges[id][i + 1]);
        Arrays.fill(table, id << 7 | edges[id][i], (id << 7 | last) + 1, (char) edges[id][i + 2]);
      }
    }
    ascii = new Dfa(table, accepting);
  }

  /**
   * Compiles a pattern that whole values must match.
   *
   * @throws IllegalArgumentException with the reason, if it is not a valid pattern
   */
  public static TextPattern matching(String source, int mostStates) {
    PatternCost cost = new PatternCost(mostStates);
    PatternParser parser = parse(source, cost);
    return new TextPattern(source, parser, MinimalAutomaton.of(compile(parser), false, cost));
  }

  /** Compiles a pattern for the values in which no part matches the source. */
  public static TextPattern forbidding(String source, int mostStates) {
    PatternCost cost = new PatternCost(mostStates);
    PatternParser parser = parse(source, cost);
    Automaton any = Automaton.makeAnyString();
    Automaton holding = Automaton.concatenate(List.of(any, compile(parser), any));
    return new TextPattern(source, parser, MinimalAutomaton.of(holding, true, cost));
  }

  private static PatternParser parse(String source, PatternCost cost) {
    cost.checkSource(source);
    return new PatternParser(source);
  }

  private static Automaton compile(PatternParser parser) {
    return new RegExp(parser.translate(), RegExp.NONE).toAutomaton(false);
  }

  /** Returns the automaton for ASCII values. */
  public Dfa ascii() {
    return ascii;
  }

  /** Returns whether the text matches. */
  public boolean matches(String text) {
    int state = Dfa.START;
    for (int at = 0; at < text.length() && state != 0; ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      char c = parser.symbol(point);
      int[] row = edges[state];
      state = 0;
      for (int i = 0; i < row.length && row[i] <= c; i += 3) {
        state = c <= row[i + 1] ? row[i + 2] : 0;
      }
    }
    return accepting[state];
  }

  /** Returns whether the slice matches. */
  public boolean matches(Slice text) {
    return ascii.accepts(text.bytes, text.from, text.to)
        || (Bytes.skipPrintable(text.bytes, text.from, text.to) < text.to
            && matches(text.toString()));
  }

  /** Returns the lengths, up to a limit, that a matching text can have. */
  public BitSet lengths(int most) {
    BitSet lengths = new BitSet();
    BitSet states = new BitSet();
    states.set(Dfa.START);
    for (int length = 0; length <= most && !states.isEmpty(); length++) {
      BitSet next = new BitSet();
      for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
        if (accepting[state]) {
          lengths.set(length);
        }
        for (int i = 0; i < edges[state].length; i += 3) {
          next.set(edges[state][i + 2]);
        }
      }
      states = next;
    }
    return lengths;
  }

  /** Returns whether a character can be anywhere in a matching text. */
  public boolean admits(int character) {
    for (int[] row : edges) {
      for (int i = 0; i < row.length; i += 3) {
        if (row[i] <= character && character <= row[i + 1]) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a random walk through the pattern, which nearly always matches. */
  public String generate(Random random) {
    return generate(random, 1);
  }

  /**
   * Returns a walk that does not stop short of a length, and keeps to printable ASCII if it can.
   */
  public String generate(Random random, int least) {
    StringBuilder out = new StringBuilder();
    int state = Dfa.START;
    while (out.length() < least + 199
        && !(accepting[state] && out.length() >= least && random.nextInt(6) == 0)) {
      int[] row = edges[state];
      int plain = 0;
      for (int i = 0; i < row.length; i += 3) {
        plain += printable(row, i);
      }
      int edge = 0;
      if (plain > 0) {
        int choice = random.nextInt(plain);
        for (; choice >= printable(row, edge); edge += 3) {
          choice -= printable(row, edge);
        }
        out.append((char) (Math.max(' ', row[edge]) + choice));
      } else {
        while (edge < row.length
            && (row[edge] <= 0xA0 || Character.isSurrogate((char) row[edge]))) {
          edge += 3;
        }
        if (edge == row.length) {
          break;
        }
        // Each character takes one number, whether or not there is a choice.
        random.nextInt();
        out.append((char) row[edge]);
      }
      state = row[edge + 2];
    }
    return out.toString();
  }

  /** Returns how many characters of printable ASCII an edge has. */
  private static int printable(int[] row, int edge) {
    return Math.max(0, Math.min('~', row[edge + 1]) - Math.max(' ', row[edge]) + 1);
  }

  @Override
  public String toString() {
    return source;
  }
}
