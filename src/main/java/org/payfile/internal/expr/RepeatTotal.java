package org.payfile.internal.expr;

import java.math.BigDecimal;
import java.util.List;

/** A sum or count over the occurrences of a repeat, worked out each time that it is asked for. */
final class RepeatTotal extends Expr {
  private final Tracker.Sum[] terms;

  /** Makes one from a sum for each occurrence, which all have the same memo. */
  RepeatTotal(List<Tracker.Sum> terms) {
    super(Kind.NUMBER, terms.get(0).scale);
    this.terms = terms.toArray(Tracker.Sum[]::new);
  }

  @Override
  public int state(Frame frame) {
    terms[0].reset(frame);
    for (Tracker.Sum term : terms) {
      term.update(frame);
    }
    return terms[0].state(frame);
  }

  @Override
  public long number(Frame frame) {
    return terms[0].number(frame);
  }

  @Override
  public BigDecimal decimal(Frame frame) {
    return terms[0].decimal(frame);
  }
}
