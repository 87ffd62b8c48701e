package org.payfile.internal.text;

import static java.util.Objects.requireNonNull;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;

/** A regular expression that matches whole values in linear time. Immutable and thread-safe. */
public final class TextPattern {

  private final String source;

  /** For each state, its transitions as lowest character, highest character and target. */
  private final int[][] edges;

  private final boolean[] accepting;
  private final Dfa ascii;

  private TextPattern(String source, Automaton automaton) {
    this.source = source;
    // Numbered breadth first in character order, so that samples do not depend on hash codes.
    List<State> states = new ArrayList<>(List.of(new State(), automaton.getInitialState()));
    IdentityHashMap<State, Integer> ids = new IdentityHashMap<>();
    ids.put(states.get(1), Dfa.START);
    List<int[]> found = new ArrayList<>();
    for (int id = 0; id < states.size(); id++) {
      List<Transition> transitions = states.get(id).getSortedTransitions(false);
      int[] row = new int[3 * transitions.size()];
      int at = 0;
      for (Transition transition : transitions) {
        if (ids.putIfAbsent(transition.getDest(), states.size()) == null) {
          states.add(transition.getDest());
        }
        row[at++] = transition.getMin();
        row[at++] = transition.getMax();
        row[at++] = requireNonNull(ids.get(transition.getDest()));
      }
      found.add(row);
    }

    edges = found.toArray(new int[0][]);
    accepting = new boolean[edges.length];
    char[] table = new char[edges.length << 7];
    for (int id = 0; id < edges.length; id++) {
      accepting[id] = states.get(id).isAccept();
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
    return new TextPattern(source, cost.minimal(compile(source, cost)));
  }

  /** Compiles a pattern for the values in which no part matches the source. */
  public static TextPattern forbidding(String source, int mostStates) {
    PatternCost cost = new PatternCost(mostStates);
    Automaton any = Automaton.makeAnyString();
    Automaton free =
        cost.minimal(Automaton.concatenate(List.of(any, compile(source, cost), any))).complement();
    free.minimize();
    return new TextPattern(source, free);
  }

  private static Automaton compile(String source, PatternCost cost) {
    StringBuilder out = new StringBuilder();
    boolean inClass = false;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == '\\' && i + 1 < source.length()) {
        char escaped = source.charAt(++i);
        if (escaped == 'd') {
          out.append(inClass ? "0-9" : "[0-9]");
        } else if (Character.isLetterOrDigit(escaped)) {
          throw new IllegalArgumentException(
              "\\" + escaped + " is not supported; list the characters in [ ]");
        } else {
          out.append(c).append(escaped);
        }
      } else if (!inClass && (c == '^' || c == '$')) {
        throw new IllegalArgumentException(
            "leave out "
                + c
                + ", as a pattern always covers the whole value, or write \\"
                + c
                + " for the character");
      } else if (!inClass && source.startsWith("(?", i)) {
        throw new IllegalArgumentException("(? is not supported; use plain ( ) groups");
      } else {
        boolean literal = c == '"' || (inClass && c == '-' && source.startsWith("]", i + 1));
        out.append(literal ? "\\" : "").append(c);
        inClass = inClass ? c != ']' : c == '[';
      }
    }
    cost.checkSource(out.toString());
    return new RegExp(out.toString(), RegExp.NONE).toAutomaton(false);
  }

  /** Returns the automaton for ASCII values. */
  public Dfa ascii() {
    return ascii;
  }

  /** Returns whether the text matches. */
  public boolean matches(String text) {
    int state = Dfa.START;
    for (int at = 0; at < text.length() && state != 0; at++) {
      int[] row = edges[state];
      state = 0;
      for (int i = 0; i < row.length && row[i] <= text.charAt(at); i += 3) {
        state = text.charAt(at) <= row[i + 1] ? row[i + 2] : 0;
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

  /** Returns a random walk of printable ASCII through the pattern, which nearly always matches. */
  public String generate(Random random) {
    StringBuilder out = new StringBuilder();
    int state = Dfa.START;
    while (out.length() < 200 && !(accepting[state] && !out.isEmpty() && random.nextInt(6) == 0)) {
      int[] row = edges[state];
      List<int[]> choices = new ArrayList<>();
      for (int i = 0; i < row.length; i += 3) {
        for (int c = Math.max(' ', row[i]); c <= Math.min('~', row[i + 1]); c++) {
          choices.add(new int[] {c, row[i + 2]});
        }
      }
      if (choices.isEmpty()) {
        break;
      }
      int[] choice = choices.get(random.nextInt(choices.size()));
      out.append((char) choice[0]);
      state = choice[1];
    }
    return out.toString();
  }

  @Override
  public String toString() {
    return source;
  }
}
