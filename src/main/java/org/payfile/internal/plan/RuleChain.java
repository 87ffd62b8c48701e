package org.payfile.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.payfile.internal.expr.Branch;
import org.payfile.internal.expr.Expr;

/**
 * The rules of one record or group as one graph, which a walk leaves only where there is something
 * to do. Immutable.
 */
public final class RuleChain {
  /** The outcome of a walk that has passed every rule. */
  public static final int DONE = Integer.MAX_VALUE;

  public final Branch start;

  /** By outcome: a clause that has failed, or whose key is to be checked. */
  public final Stop[] stops;

  /** A clause, and the way on after it. */
  public record Stop(CompiledRule rule, CompiledRule.Clause clause, Branch next) {}

  RuleChain(CompiledRule[] rules) {
    List<Stop> all = new ArrayList<>();
    Branch next = new Branch(DONE);
    for (int i = rules.length - 1; i >= 0; i--) {
      CompiledRule rule = rules[i];
      Branch after = next;
      for (int j = rule.clauses.length - 1; j >= 0; j--) {
        Branch stop = new Branch(all.size());
        all.add(new Stop(rule, rule.clauses[j], next));
        Expr require = rule.clauses[j].require();
        next = require == null ? stop : Branch.of(require, false, stop, next);
      }
      next = rule.when == null ? next : Branch.of(rule.when, true, next, after);
    }
    start = next;
    stops = all.toArray(new Stop[0]);
  }
}
