package org.payfile.internal.check;

import static java.util.Objects.requireNonNull;

import org.payfile.Limits;
import org.payfile.internal.expr.Expr;
import org.payfile.internal.expr.FieldRef;
import org.payfile.internal.expr.Frame;
import org.payfile.internal.expr.Kind;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.line.Oversize;
import org.payfile.internal.plan.CompiledRule;
import org.payfile.internal.plan.Plan;
import org.payfile.internal.problem.EngineRule;
import org.payfile.internal.problem.ProblemLog;
import org.payfile.internal.text.ByteBuilder;

/** Works out the keys of one file's rules on uniqueness, and looks them up. */
final class KeyCheck {
  private final Frame frame;
  private final ProblemLog log;
  private final int most;
  private final ByteBuilder entry = new ByteBuilder();
  final UniqueKeys keys;

  KeyCheck(Plan plan, Frame frame, Limits limits, ProblemLog log) {
    this.frame = frame;
    this.log = log;
    most = limits.uniqueKeys();
    keys = new UniqueKeys(plan.rules.size(), limits.keyMemory());
  }

  /** Returns the line that first had the rule's present key, or 0. The key is kept if asked. */
  long clash(CompiledRule rule, long line, boolean remember) {
    if (rule.local && rule.def.occurrence() == null && alone(rule)) {
      return 0;
    }
    entry.length = 0;
    for (Expr part : rule.key) {
      if (!append(part)) {
        return 0;
      }
    }
    int keyLength = entry.length;
    if (rule.keyOwner != null && !append(rule.keyOwner)) {
      return 0;
    }
    long first = keys.clash(rule.number, entry, keyLength, line, remember && !log.stopped());
    if (keys.count(rule.number) > most && !log.stopped()) {
      log.fatal(
          EngineRule.LIMIT_UNIQUE_KEYS,
          line,
          1,
          Oversize.message(
              EngineRule.LIMIT_UNIQUE_KEYS,
              "The rule " + rule.id() + " has more than " + most + " distinct values"));
    }
    return first;
  }

  /** Returns whether the item at hand is the only one that could have the key. */
  private boolean alone(CompiledRule rule) {
    Items list = requireNonNull(frame.rows[rule.owner.id()].list);
    return list.size == 1 && list.holder == frame.rows[rule.keyScope];
  }

  private boolean append(Expr part) {
    if (part.state(frame) != Row.PRESENT) {
      return false;
    }
    if (entry.length > 0) {
      // This byte never occurs in UTF-8, so parts cannot run into each other.
      entry.add(0xFF);
    }
    if (part.kind == Kind.TEXT) {
      entry.add(part.text(frame));
    } else if (part.kind == Kind.NUMBER && part instanceof FieldRef) {
      entry.addWord(part.number(frame), 8);
    } else if (part.kind == Kind.NUMBER) {
      entry.add(part.decimal(frame).stripTrailingZeros().toPlainString());
    } else {
      // A date, a time and a boolean each fit four bytes.
      entry.addWord(part.number(frame), 4);
    }
    return true;
  }
}
