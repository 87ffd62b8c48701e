package org.payfile.internal.expr;

import java.math.BigDecimal;
import org.payfile.internal.field.Items;
import org.payfile.internal.field.Row;
import org.payfile.internal.model.ListDef;

/** A sum or count over the items of a list, worked out each time that it is asked for. */
final class ListTotal extends Expr {
  private final int holder;
  private final int list;
  private final int item;
  private final Tracker.Sum sum;

  /** Makes one for a list of the record with this id; the sum is over the list's items. */
  ListTotal(int holder, ListDef list, Tracker.Sum sum) {
    super(Kind.NUMBER, sum.scale);
    this.holder = holder;
    this.list = list.index();
    this.sum = sum;
    item = list.item().id();
  }

  @Override
  public int state(Frame frame) {
    Items items = frame.rows[holder].lists[list];
    if (items.faulty) {
      return Row.INVALID;
    }
    Row current = frame.rows[item];
    sum.reset(frame);
    for (int i = 0; i < items.size; i++) {
      frame.show(item, items.get(i));
      sum.update(frame);
    }
    frame.show(item, current);
    return sum.state(frame);
  }

  @Override
  public long number(Frame frame) {
    return sum.number(frame);
  }

  @Override
  public BigDecimal decimal(Frame frame) {
    return sum.decimal(frame);
  }
}
