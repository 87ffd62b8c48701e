package org.payfile.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Program;
import org.payfile.internal.model.GroupDef;
import org.payfile.internal.model.HeadingsDef;
import org.payfile.internal.model.NodeDef;
import org.payfile.internal.text.Words;

/** Every move from every position, worked out once. A position is a node id, or 0 at the start. */
public final class Structure {
  private static final Move[] NONE = {};

  private final Program program;
  private final @Nullable RecordPlan[] records;
  private final Move[][] moves;

  /** By position and kind of line, the moves that skip no required record. */
  private final Move[][][] direct;

  private final @Nullable Move[] headings;

  /** What a move has gathered so far. */
  record Route(
      List<GroupDef> closes, List<GroupDef> opens, List<NodeDef> leaves, List<NodeDef> skips) {
    Route copy() {
      return new Route(
          new ArrayList<>(closes),
          new ArrayList<>(opens),
          new ArrayList<>(leaves),
          new ArrayList<>(skips));
    }
  }

  Structure(GroupDef file, Program program, @Nullable RecordPlan[] records, int kinds) {
    this.program = program;
    this.records = records;
    moves = new Move[records.length][];
    direct = new Move[records.length][kinds][];
    headings = new Move[records.length];
    for (NodeDef node : file.all()) {
      int id = node.id();
      moves[id] = id != 0 && node instanceof GroupDef ? NONE : movesFrom(node, file);
      for (int kind = 0; kind < kinds; kind++) {
        int wanted = kind;
        direct[id][kind] =
            Arrays.stream(moves[id])
                .filter(move -> move.missing == 0 && opensWith(move.record, wanted))
                .toArray(Move[]::new);
      }
      headings[id] =
          Arrays.stream(moves[id])
              .filter(move -> move.missing == 0 && move.target instanceof HeadingsDef)
              .findFirst()
              .orElse(null);
    }
  }

  private static boolean opensWith(@Nullable RecordPlan record, int kind) {
    return record != null
        && record.has(kind)
        && Arrays.stream(record.order.openers()).anyMatch(line -> record.kinds[line] == kind);
  }

  private Move[] movesFrom(NodeDef start, GroupDef file) {
    List<Move> found = new ArrayList<>();
    Route route = new Route(List.of(), List.of(), List.of(), List.of()).copy();
    if (start.id() == 0) {
      file.runs().forEach(run -> enterOrSkip(run, null, route, found));
    }
    for (NodeDef node = start; node.id() != 0; node = program.parent(node)) {
      if (node instanceof GroupDef group) {
        route.closes.add(group);
      }
      if (node.maxOccurs() > 1) {
        enter(node, node, route.copy(), found);
      }
      for (List<NodeDef> run : program.parent(node).runs()) {
        if (run.get(0).id() > node.id()) {
          enterOrSkip(run, null, route, found);
        } else if (run.get(run.size() - 1).id() >= node.id()) {
          leave(node, run, route, found);
        }
      }
    }
    route.closes.add(file);
    found.add(new Move(file, file, route, records));
    return found.toArray(NONE);
  }

  /** Moves from a node to the others of its run, and then past them all. */
  private void leave(NodeDef node, List<NodeDef> run, Route route, List<Move> found) {
    run.stream()
        .filter(peer -> peer.id() != node.id())
        .forEach(peer -> enter(peer, peer, route.copy(), found));
    run.stream()
        .filter(peer -> peer.minOccurs() > (peer.id() == node.id() ? 1 : 0))
        .forEach(route.leaves::add);
  }

  /** Enters each node of a run, as its own pivot unless one is given, and then skips them. */
  private void enterOrSkip(
      List<NodeDef> run, @Nullable NodeDef pivot, Route route, List<Move> found) {
    run.forEach(node -> enter(node, pivot == null ? node : pivot, route.copy(), found));
    run.forEach(node -> skip(node, route));
  }

  private void enter(NodeDef node, NodeDef pivot, Route route, List<Move> found) {
    if (node instanceof GroupDef group) {
      route.opens.add(group);
      group.runs().forEach(run -> enterOrSkip(run, pivot, route, found));
    } else {
      found.add(new Move(node, pivot, route, records));
    }
  }

  private static void skip(NodeDef node, Route route) {
    if (node instanceof GroupDef group && group.minOccurs() > 0) {
      group.members().forEach(member -> skip(member, route));
    } else if (node instanceof HeadingsDef || node.minOccurs() > 0) {
      route.skips.add(node);
    }
  }

  public Move[] from(int position) {
    return moves[position];
  }

  public Move end(int position) {
    return moves[position][moves[position].length - 1];
  }

  /** Returns the move to a heading row that may come next, or null. */
  public @Nullable Move headings(int position) {
    return headings[position];
  }

  /** Returns the move that a line of this kind makes without any fault, or null. */
  public @Nullable Move clean(int position, int kind, long[] occurrences) {
    if (kind < 0) {
      return kind == Kinds.END && end(position).cost(occurrences) == 0 ? end(position) : null;
    }
    for (Move move : direct[position][kind]) {
      if (move.cost(occurrences) == 0) {
        return move;
      }
    }
    return null;
  }

  /** Returns whether a line of this kind can follow a position, whatever the counts. */
  public boolean canFollow(int position, int kind) {
    return kind == Kinds.END
        ? end(position).missing == 0
        : kind >= 0 && direct[position][kind].length > 0;
  }

  /** Returns the move with the fewest faults to a record that passes the test, or null. */
  public @Nullable Move cheapest(int position, Predicate<RecordPlan> wanted, long[] occurrences) {
    Move best = null;
    for (Move move : moves[position]) {
      if (move.record != null
          && wanted.test(move.record)
          && (best == null || move.cost(occurrences) < best.cost(occurrences))) {
        best = move;
      }
    }
    return best;
  }

  /** Returns the move to a record that begins this group and none around it; with 0, no group. */
  public Move to(int position, RecordPlan record, int group) {
    for (Move move : moves[position]) {
      if (move.record == record && move.outermost() == group) {
        return move;
      }
    }
    throw new IllegalStateException("no way leads to " + record.def.name());
  }

  /** Returns the move for a writer, which would rather start a new group than overfill one. */
  public @Nullable Move towards(int position, RecordPlan record, long[] occurrences) {
    for (Move move : moves[position]) {
      if (move.record == record && move.hasRoom(occurrences) && move.fillable) {
        return move;
      }
    }
    return cheapest(position, record.itself, occurrences);
  }

  /** Returns an optional record that a writer is to add before it takes a move, or null. */
  public @Nullable RecordPlan wantedBefore(int position, Move move, Frame frame) {
    for (Move earlier : moves[position]) {
      if (earlier == move) {
        break;
      }
      RecordPlan record = earlier.record;
      if (record != null
          && record.wanted != null
          && earlier.opens.length == 0
          && earlier.skips.isEmpty()
          && record.wanted.test(frame) == Expr.TRUE) {
        return record;
      }
    }
    return null;
  }

  /** Returns in words what may come next. */
  public String expected(int position, long[] occurrences) {
    List<String> names =
        Arrays.stream(moves[position])
            .filter(move -> move.cost(occurrences) == 0 && !(move.target instanceof HeadingsDef))
            .map(
                move ->
                    move.record == null ? "the end of the file" : Wording.describe(move.record.def))
            .distinct()
            .toList();
    return Words.list(names, "or");
  }
}
